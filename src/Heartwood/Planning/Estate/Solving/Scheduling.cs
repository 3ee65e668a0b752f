namespace Heartwood.Planning.Estate;

/// <summary>A period's actions, where they are not optimised.</summary>
internal static class Scheduling
{
    /// <summary>Schedules are rounded, often to a hundredth of a hectare, and what one line leaves over or short is passed on to later ones.</summary>
    private const double RoundingHa = 0.05, RoundingShare = 1e-6;

    /// <summary>A line that asks for what is not there adds a fault, and takes what is.</summary>
    public static List<Flow> Replayed(History history, IEnumerable<ScheduleLine> lines, FaultList faults)
    {
        var (estate, period, left) = (history.Estate, history.Next, new Dictionary<AreaClass, double>(history.Land[^1]));
        var byAge = left.Keys.OrderBy(land => land.Lock).ToLookup(land => (land.Type, land.Age));
        List<Flow> flows = [];
        foreach (var line in lines)
        {
            var there = byAge[(estate.TypeOf(line.Codes), line.Age)].Where(land => line.Lock == 0 || land.Lock == line.Lock).ToList();
            double wanted = line.AreaHa, standing = there.Sum(land => left[land]);
            foreach (var treatment in there.SelectMany(land => estate.Options(land, period)).Where(option => option.Action == line.Action))
            {
                double taken = Math.Min(wanted, left[treatment.Source]);
                (wanted, left[treatment.Source]) = (wanted - taken, left[treatment.Source] - taken);
                flows.Add(new(treatment, taken));
            }
            if (wanted > RoundingHa + RoundingShare * line.AreaHa)
            {
                string what = Text.Of($"{line.AreaHa:0.###} ha of {estate.Model.Describe(line.Codes)} at age {line.Age} in period {period}");
                faults.Add(
                    line.Place,
                    standing > line.AreaHa - RoundingHa ? $"it asks for {what}, which is locked, excluded or not operable for {line.Action.Name}." : Text.Of($"it asks for {what}, and there is only {standing:0.###} ha."),
                    "Check that the schedule was made for this model, with the same fire cycle and the same unit of age.");
            }
        }
        return flows;
    }

    /// <summary>Meets each target in turn from the oldest land down; at one age, as in Woodstock, the later type first. What is expected to be salvaged counts toward it.</summary>
    public static (List<Flow> Flows, bool IsShort) OldestFirst(History history, IReadOnlyList<CutTarget> targets, double burntShare)
    {
        var (estate, period, left, reader) = (history.Estate, history.Next, new Dictionary<AreaClass, double>(history.Land[^1]), new OutputReader(history));
        var (flows, isShort) = (new List<Flow>(), false);
        foreach (var target in targets.Where(target => target.Periods.Contains(period, estate.Periods)))
        {
            var output = reader.Read(target.Output, period);
            if (output.Terms.Keys.Any(unknown => unknown is not Reading { Quantity.Standing: null }) || reader.Value(target.Amount, period) is not { } amount)
            {
                throw new InputException(target.Place, "a target must be a number, for an output that counts only actions.", "To keep an inventory, optimise.");
            }
            double Gives(Treatment treatment) => output.Terms.Sum(term => term.Value * ((Reading)term.Key).Of(estate, treatment));
            double Idle(AreaClass land) => estate.Options(land, period)[0] is { Action: not null } death ? Gives(death) : burntShare > 0 ? burntShare * Gives(estate.Burning(land)) : 0;

            double wanted = amount - output.Constant - flows.Sum(flow => flow.AreaHa * Gives(flow.Treatment)) - left.Sum(land => land.Value * Idle(land.Key));
            foreach (var treatment in left.Keys.Reverse().OrderByDescending(land => land.Age).SelectMany(land => estate.Options(land, period)).Where(option => target.Actions.Contains(option.Action)).ToList())
            {
                if (wanted > 0 && Gives(treatment) - Idle(treatment.Source) is > 0 and var perHa)
                {
                    double taken = Math.Min(wanted / perHa, left[treatment.Source]);
                    (wanted, left[treatment.Source]) = (taken < left[treatment.Source] ? 0 : wanted - taken * perHa, left[treatment.Source] - taken);
                    flows.Add(new(treatment, taken));
                }
            }
            isShort |= wanted > 1e-9 * amount;
        }
        return (flows, isShort);
    }
}
