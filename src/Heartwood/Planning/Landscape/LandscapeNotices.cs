namespace Heartwood.Planning.Landscape;

/// <summary>What a user should know of a landscape's inputs and runs.</summary>
internal static class LandscapeNotices
{
    public static IEnumerable<Notice> For(LandscapeResult result)
    {
        var model = result.Model;
        (NoticeKind, string?)[] general =
        [
            (NoticeKind.Assumed, model.Ecosystems is null ? "No natural disturbance was given, so uncut forest ages for ever. That overstates its carbon, and the gain from protecting it. Set ronv, or give ecosystems." : null),
            (NoticeKind.Assumed, model is { Roads: null, Water: null } ? "No roads or water were given, so all land is taken to be in reach, and no road is built." : null),
            (NoticeKind.Doubtful, Array.Find(model.Units, unit => unit.RetainedShare != model.Units[unit.AfterHarvest].RetainedShare && model.Units[unit.AfterHarvest].RetainedShare > 0) is { } unit
                ? $"Retained trees are set aside once and for good, by a cell's first unit. So the retained share of {model.Units[unit.AfterHarvest].Name} does not apply where it follows {unit.Name}."
                : null),
        ];
        return general.Concat(result.Outcomes.SelectMany(outcome => Of(result, outcome))).Where(notice => notice.Item2 is not null).Select(notice => new Notice(notice.Item1, notice.Item2!));
    }

    private static (NoticeKind, string?)[] Of(LandscapeResult result, LandscapeOutcome outcome)
    {
        var (model, name) = (result.Model, outcome.Scenario.Name);
        int[] missed = [.. Enumerable.Range(0, result.Problem.Years + 1).Where(year => outcome.Mean(year, one => one.ShortfallM3) > 0)];
        var blocks = outcome.First.Blocks;
        double small = blocks.Count == 0 ? 0 : blocks.Average(block => block.Cells.Length * model.Grid.CellHa < outcome.Scenario.LeastBlockHa ? 1 : 0);
        return
        [
            (NoticeKind.Doubtful, missed.Length == 0 ? null : Text.Of(
                $"In {name}, the cut is not met in {Text.Count(missed.Length, "year")}{(result.Problem.Replicates > 1 ? " of some replicate" : "")}, first in year {missed[0]}. What is missed is not made up later. cuts.csv has each year.")),
            (NoticeKind.Doubtful, outcome.Netdowns[^1].AreasHa.Sum() > 0 ? null : $"In {name}, no land is harvestable."),
            (NoticeKind.Doubtful, model.Grid.CellHa > outcome.Scenario.MostBlockHa && blocks.Count > 0 ? Text.Of($"A cell is {model.Grid.CellHa:0.#} ha, so every block of {name} is one cell, and larger than was asked.") : null),
            (NoticeKind.Assumed, small > 0.25 ? Text.Of($"In {name}, {100 * small:0}% of blocks are below {outcome.Scenario.LeastBlockHa:0.#} ha, for want of more beside them to cut. Some would not pay to log.") : null),
            (NoticeKind.Doubtful, outcome.Zones.Where(zone => zone.ForestHa == 0).Select(zone => zone.Rule).Distinct().Where(rule => outcome.Zones.All(zone => zone.Rule != rule || zone.ForestHa == 0)).ToList() is { Count: > 0 } empty
                ? $"In {name}, there is no forest under {Text.List(empty, most: 5)}."
                : null),
        ];
    }
}
