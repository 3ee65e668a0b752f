namespace Heartwood.Planning.Landscape;

/// <summary>What a user should know of a landscape's inputs and runs.</summary>
internal static class LandscapeNotices
{
    public static IEnumerable<Notice> For(LandscapeResult result)
    {
        var model = result.Model;
        (NoticeKind, string?)[] general =
        [
            (NoticeKind.Assumed, model is { Ecosystems: null, Fire: null } ? "No natural disturbance was given, so uncut forest ages for ever. That overstates its carbon, and the gain from protecting it. Set ronv or fire_cycle." : null),
            (NoticeKind.Assumed, model is { Roads: null, Water: null } ? "No roads or water were given, so all land is taken to be in reach, and no road is built." : null),
            (NoticeKind.Doubtful, Array.Find(model.Units, unit => unit.RetainedShare != model.Units[unit.AfterHarvest].RetainedShare && model.Units[unit.AfterHarvest].RetainedShare > 0) is { } unit
                ? $"Retained trees are set aside once and for good, by a cell's first unit. So the retained share of {model.Units[unit.AfterHarvest].Name} does not apply where it follows {unit.Name}."
                : null),
        ];
        return general.Concat(OfFire(result)).Concat(result.Outcomes.SelectMany(outcome => Of(result, outcome))).Where(notice => notice.Item2 is not null).Select(notice => new Notice(notice.Item1, notice.Item2!));
    }

    private static IEnumerable<(NoticeKind, string?)> OfFire(LandscapeResult result)
    {
        if (result.Model.Fire is not { } map)
        {
            yield break;
        }
        var (first, spreads) = (result.Outcomes[0], result.Problem.Scenarios.Any(scenario => scenario.Fire == FireMode.Spread));
        yield return (NoticeKind.Doubtful, result.Model.Ecosystems is null ? null : "Both fire and ronv kill stands. If the ronv already allows for fire, that is counted twice.");
        yield return (NoticeKind.Doubtful, spreads && result.Problem.Replicates < 10 ? $"A few large fires do most of the burning, so {Text.Count(result.Problem.Replicates, "replicate")} may be far from the mean. Run 100 or more." : null);
        yield return (NoticeKind.Doubtful, spreads && !map.Weather.Any(day => day.RainMm >= result.Problem.Spread.StoppingRainMm) ? "No day has rain enough to end a fire, so one stops only when it finds nothing more to burn. Give days of all kinds, and not only dry ones." : null);
        yield return (NoticeKind.Doubtful, spreads && map.ObservedHa.Length > 0 && first.FireSizes.MeanLargeHa / new FireSizes().Add(map.ObservedHa).MeanLargeHa is (< 0.5 or > 2) and var ratio
            ? Text.Of($"Fires of 200 ha or more are on average {ratio:0.0#} times the size of those observed, so the spread between replicates may be too {(ratio < 1 ? "narrow" : "wide")}. Try {(ratio < 1 ? "more" : "fewer")} burn_hours.")
            : null);
        foreach (var (index, zone) in first.FireZones.Index().Where(zone => zone.Item is { ForestHa: > 0, TargetCycleYears: not null }))
        {
            string where = first.FireZones.Count > 1 ? $"In the fire zone {zone.Name}" : "In the landscape";
            double expected = result.FireRates[index] * zone.TargetCycleYears!.Value;
            yield return (NoticeKind.Doubtful, expected > 1.1 ? Text.Of($"{where}, fires from other zones alone give a cycle of {1 / result.FireRates[index]:#,0} years, so its target of {zone.TargetCycleYears:#,0} cannot be reached.")
                : first.Scenario.Fire != FireMode.None && Math.Abs((zone.TargetCycleYears / zone.CycleYears ?? 0) - 1) > 0.1
                ? Text.Of($"{where}, {(zone.CycleYears is null ? "nothing burnt" : Text.Of($"the fire cycle came to {zone.CycleYears:#,0} years"))}, against a target of {zone.TargetCycleYears:#,0}. More replicates or years should bring it closer.")
                : null);
            yield return (NoticeKind.Doubtful, result.Ignitions[index] > 5 ? Text.Of($"{where}, the cycle takes {result.Ignitions[index]:0.#} ignitions in 100 km² a year, where 0.6 is high. Its fires are then many and small. Try more burn_hours.") : null);
        }
    }

    private static (NoticeKind, string?)[] Of(LandscapeResult result, LandscapeOutcome outcome)
    {
        var (model, name) = (result.Model, outcome.Scenario.Name);
        int[] missed = [.. Enumerable.Range(0, result.Problem.Years + 1).Where(year => outcome.Means[year].IsShort)];
        var blocks = outcome.First.Blocks;
        double small = blocks.Count == 0 || outcome.Scenario.FireEmulation > 0 ? 0 : blocks.Average(block => block.Cells.Length * model.Grid.CellHa < outcome.Scenario.LeastBlockHa ? 1 : 0);
        return
        [
            (NoticeKind.Doubtful, missed.Length == 0 ? null : Text.Of(
                $"In {name}, the cut is not met in {Text.Count(missed.Length, "year")}{(result.Problem.Replicates > 1 ? " of some replicate" : "")}, first in year {missed[0]}. What is missed is not made up later. cuts.csv has each year.")),
            (NoticeKind.Doubtful, model.Fire is null && outcome.Scenario is { Suppression: > 0 } or { Fire: FireMode.NonSpatial } ? $"There is no fire regime, so in {name} fire and suppression have no effect. Set fire_cycle." : null),
            (NoticeKind.Doubtful, model.Fire is not null && outcome.Scenario is { Suppression: > 0, Fire: FireMode.Spread } && outcome.Scenario.EscapeHa <= model.Grid.CellHa ? $"In {name}, a fire has escaped once it has burnt one cell, so suppression has no effect." : null),
            (NoticeKind.Assumed, model.Fire is not null && outcome.Scenario.Fire == FireMode.NonSpatial && outcome.Scenario.Suppression != result.Problem.Scenarios[0].Suppression ? $"In {name}, fire is non-spatial, and has the first scenario's cycle whatever its own suppression." : null),
            (NoticeKind.Assumed, outcome.Scenario is { FireEmulation: > 0, Cuts: [{ M3Year: > 0 }, ..] } ? $"In {name}, harvest emulates fire, so its cut and block sizes are not used." : null),
            (NoticeKind.Doubtful, outcome.Scenario.SalvageShare > 0 && outcome.CutsM3Year.Sum() == 0 ? $"Salvage is part of the cut, and {name} has none, so nothing is salvaged." : null),
            (NoticeKind.Doubtful, outcome.Netdowns[^1].AreasHa.Sum() > 0 ? null : $"In {name}, no land is harvestable."),
            (NoticeKind.Doubtful, model.Grid.CellHa > outcome.Scenario.MostBlockHa && blocks.Count > 0 && outcome.Scenario.FireEmulation == 0 ? Text.Of($"A cell is {model.Grid.CellHa:0.#} ha, so every block of {name} is one cell, and larger than was asked.") : null),
            (NoticeKind.Assumed, small > 0.25 ? Text.Of($"In {name}, {100 * small:0}% of blocks are below {outcome.Scenario.LeastBlockHa:0.#} ha, for want of more beside them to cut. Some would not pay to log.") : null),
            (NoticeKind.Doubtful, outcome.Zones.Where(zone => zone.ForestHa == 0).Select(zone => zone.Rule).Distinct().Where(rule => outcome.Zones.All(zone => zone.Rule != rule || zone.ForestHa == 0)).ToList() is { Count: > 0 } empty
                ? $"In {name}, there is no forest under {Text.List(empty, most: 5)}."
                : null),
        ];
    }
}
