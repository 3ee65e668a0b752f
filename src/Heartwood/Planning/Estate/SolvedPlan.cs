using Heartwood.Numerics;

namespace Heartwood.Planning.Estate;

/// <summary>What the linear program of one plan found, in plain numbers, so that any estate of the same model can follow it again.</summary>
/// <param name="Case">The case that was solved in the end. Its cut may have been found, or its salvage eased.</param>
/// <param name="Gain">The optimum.</param>
/// <param name="Actions">For each period from 1.</param>
/// <param name="LandValues">By place among the classes at the start.</param>
internal sealed record SolvedPlan(EstateCase Case, double Gain, IReadOnlyList<SolvedPlan.Step[]> Actions, (int Land, double Value)[] LandValues)
{
    public IReadOnlyList<(Variable Level, double Value)> Levels { get; init; } = [];

    public IReadOnlyList<ShadowPrice> ShadowPrices { get; init; } = [];

    public IReadOnlyList<(string Goal, double Miss)> Misses { get; init; } = [];

    /// <summary>Follows an optimum to the horizon.</summary>
    public static SolvedPlan Of(EstateCase plan, Optimum optimum, History history, double burntShare)
    {
        Dictionary<AreaClass, int> Places() => history.Land[^1].Keys.Index().ToDictionary(land => land.Item, land => land.Index);
        var (start, actions) = (Places(), new List<Step[]>());
        while (history.Next <= history.Estate.Periods)
        {
            var (places, flows) = (Places(), optimum.Actions(history).ToList());
            actions.Add([.. flows.Select(flow => new Step(places[flow.Treatment.Source], history.Estate.Options(flow.Treatment.Source, history.Next).AsSpan().IndexOf(flow.Treatment), flow.AreaHa))]);
            history.Advance(flows, burntShare);
        }
        return new(plan, optimum.Gain, actions, [.. optimum.LandValues().Select(land => (start[land.Key], land.Value))])
        {
            Levels = [.. optimum.Variables.Where(level => level.Key.Owner is string).Select(level => (level.Key, level.Value))],
        };
    }

    /// <summary>Null stands for a plan that is infeasible.</summary>
    public static SolvedPlan? Read(BinaryReader reader, EstateCase asked) => !reader.ReadBoolean() ? null : new(
        asked with { CutM3Year = reader.ReadAll<double>() is [var cut] ? cut : null, LetsSalvageExceed = reader.ReadBoolean() },
        reader.ReadDouble(),
        reader.ReadEach(reader.ReadAll<Step>),
        reader.ReadAll<(int, double)>())
    {
        Levels = reader.ReadEach(() => (new Variable(reader.ReadString(), reader.ReadInt32(), reader.ReadString()), reader.ReadDouble())),
        ShadowPrices = reader.ReadEach(() => new ShadowPrice(reader.ReadString(), reader.ReadInt32(), reader.ReadString(), reader.ReadDouble())),
        Misses = reader.ReadEach(() => (reader.ReadString(), reader.ReadDouble())),
    };

    public static void Write(BinaryWriter writer, SolvedPlan? plan)
    {
        writer.Write(plan is not null);
        if (plan is null)
        {
            return;
        }
        writer.WriteAll<double>(plan.Case.CutM3Year is { } cut ? [cut] : []);
        writer.Write(plan.Case.LetsSalvageExceed);
        writer.Write(plan.Gain);
        writer.WriteEach(plan.Actions, steps => writer.WriteAll(steps));
        writer.WriteAll(plan.LandValues);
        void WriteEntry(string name, int period, string part, double value)
        {
            writer.Write(name);
            writer.Write(period);
            writer.Write(part);
            writer.Write(value);
        }
        writer.WriteEach(plan.Levels, one => WriteEntry((string)one.Level.Owner, one.Level.Period, one.Level.Part, one.Value));
        writer.WriteEach(plan.ShadowPrices, price => WriteEntry(price.Constraint, price.Period, price.Side, price.Price));
        writer.WriteEach(plan.Misses, goal =>
        {
            writer.Write(goal.Goal);
            writer.Write(goal.Miss);
        });
    }

    public History Follow(Estate estate, double burntShare)
    {
        var history = new History(estate);
        foreach (var steps in Actions)
        {
            AreaClass[] lands = [.. history.Land[^1].Keys];
            history.Advance([.. steps.Select(step => new Flow(estate.Options(lands[step.Land], history.Next)[step.Option], step.AreaHa))], burntShare);
        }
        return history;
    }

    /// <summary>An action, by the place of its class among those of its period, and its own among that class's options.</summary>
    public readonly record struct Step(int Land, int Option, double AreaHa);
}
