using Heartwood.Planning.Landscape;
using Heartwood.Science.Carbon;

namespace Heartwood.Reports;

/// <summary>The page for a landscape.</summary>
public static class LandscapeReport
{
    /// <summary>So many scenarios have their own maps and details.</summary>
    private const int MostDetailed = 4;

    /// <summary>One HTML page that needs no network.</summary>
    public static string Html(LandscapeResult result, ReportContext? context = null)
    {
        context ??= new();
        var format = new UnitFormat(context.Units);
        var (words, charts, shown) = (new LandscapeAnswer(result, format), new LandscapeCharts(result, format), result.Outcomes.Take(MostDetailed).ToList());
        var (maps, fire) = (new LandscapeMapFigures(result, shown, format), new LandscapeFireFigures(result, charts, format));
        Markup Each(LandscapeOutcome outcome, string what, Markup body) => result.Outcomes.Count == 1 ? body : Markup.Of($"<details><summary>{what} of {outcome.Scenario.Name}</summary>{body}</details>");
        Section?[] sections =
        [
            new("Carbon", [
                words.Scenarios().Html(),
                Blocks.Note(shown.Count < result.Outcomes.Count ? Text.Of($"The first {shown.Count} scenarios have maps and details here, and the first {charts.Shown.Count} are in the charts. The tables in scenarios/ have them all.") : ""),
                charts.Carbon(),
                .. shown.Select(outcome => Each(outcome, "The pools", Markup.Of($"{CarbonFigures.Stocks(outcome.Carbon, outcome.Products, format)}{ByStatus(outcome, format)}"))),
            ]),
            result.Model.Fire is null ? null : fire.Fire(maps.Burns()),
            result.Model.Fire is null ? null : fire.Risk(),
            maps.OverTime(),
            new("Timber", charts.Timber(), Blocks.Grid(maps.Harvests()), Cuts(result, format)),
            new("Land base", Blocks.Grid(maps.Land()), Netdowns(result, format)),
            new("Age classes", [.. shown.Select(outcome => Markup.Of($"{(result.Outcomes.Count > 1 ? Markup.Of($"<h4>{outcome.Scenario.Name}</h4>") : null)}{CarbonFigures.Ages(outcome.First.Ages, format)}"))]),
            result.Outcomes.Any(outcome => outcome.Zones.Count > 0) ? Constraints(result, charts, format) : null,
        ];
        return new Page("Landscape", words.Answer, [.. sections.OfType<Section>()]) { Notices = result.Notices, Limits = words.Limits }.Html(context);
    }

    private static Markup ByStatus(LandscapeOutcome outcome, UnitFormat format)
    {
        CarbonYear Total(Index year, LandStatus status) => CarbonYear.Total(outcome.Groups[year].Where((_, group) => group % CellCarbon.Statuses == (int)status));
        return new Table<LandStatus>("By the status of the land", [.. Enum.GetValues<LandStatus>().Where(status => Total(^1, status).AreaHa > 0)], format)
            .Words("Status", status => status == LandStatus.NonContributing ? "Not worth logging, or retained" : status == LandStatus.Road ? "New road" : status.ToString())
            .Numbers("Area at the end", Measure.WholeArea, status => Total(^1, status).AreaHa)
            .Numbers("At the start", Measure.Carbon, status => Total(0, status)[PoolSet.Ecosystem])
            .Numbers("At the end", Measure.Carbon, status => Total(^1, status)[PoolSet.Ecosystem])
            .Numbers("At the end", Measure.CarbonPerArea, status => Total(^1, status)[PoolSet.Ecosystem] / Total(^1, status).AreaHa)
            .Html();
    }

    private static Markup Cuts(LandscapeResult result, UnitFormat format) =>
        new Table<(LandscapeOutcome Outcome, int Unit)>("The cut of each management unit", [.. from unit in result.Model.ManagementUnits.Index() from outcome in result.Outcomes select (outcome, unit.Index)], format)
            .Words("Unit", row => Text.Printable(result.Model.ManagementUnits[row.Unit]))
            .Words("Scenario", row => row.Outcome.Scenario.Name)
            .Words("It was", row => row.Outcome.Scenario.FireEmulation > 0 ? "by area" : row.Outcome.WasSearched[row.Unit] ? "found" : "given")
            .Numbers("Harvestable", Measure.WholeArea, row => row.Outcome.Netdowns[^1].AreasHa[row.Unit])
            .Numbers("Cut a year", Measure.Volume, row => row.Outcome.CutsM3Year[row.Unit])
            .Numbers("Years missed", Measure.Index, row => row.Outcome.Means.Any(year => year.IsShort) ? row.Outcome.Replicates.Average(own => own.Units.Where((taken, i) => i % row.Outcome.CutsM3Year.Count == row.Unit && taken.Shortfall > 0).Count()) : 0)
            .Html();

    private static Markup Netdowns(LandscapeResult result, UnitFormat format)
    {
        // A step that only a later scenario has comes after the one that it follows there.
        List<string> steps = [];
        foreach (var own in result.Outcomes.Select(outcome => outcome.Netdowns.Select(step => step.Name).Distinct().ToList()))
        {
            Array.ForEach([.. own.Index().Where(step => !steps.Contains(step.Item))], step => steps.Insert(step.Index == 0 ? 0 : steps.IndexOf(own[step.Index - 1]) + 1, step.Item));
        }
        var table = new Table<string?>("From the whole map to the harvestable land", [null, .. steps], format).Words("Land", step => step is null ? "The whole map" : (step == steps[^1] ? "" : "less: ") + Text.Printable(step));
        foreach (var outcome in result.Outcomes)
        {
            table.Numbers(outcome.Scenario.Name, Measure.WholeArea, name => outcome.Netdowns.Where(step => step.Name == (name ?? step.Name)).ToList() is { Count: > 0 } own ? own.Sum(step => step.AreasHa.Sum()) : null);
        }
        return Markup.Of($"{table.Html()}{Blocks.Note("Each hectare is counted once, at the first step that takes it. netdowns.csv has each management unit.")}");
    }

    private static Section Constraints(LandscapeResult result, LandscapeCharts charts, UnitFormat format)
    {
        int[] years = [.. Enumerable.Range(0, result.Problem.Years + 1)];
        Markup Count(string caption, Func<ZoneStatus, int, bool> isSo) => new Chart(caption, Axis.Time, new("Zones", Measure.Count),
            [.. charts.Shown.Select(outcome => Series.Of(charts.NameOf(outcome), Shape.Line, charts.InkOf(outcome), years, year => year, year => outcome.Zones.Count(zone => isSo(zone, year))))]).Html(format);
        static string Rule(ZoneStatus zone) => zone.Kind == CoverKind.NoHarvest ? "No harvest"
            : Text.Of($"{(zone.Kind == CoverKind.MaxYoung ? "At most" : "At least")} {UnitFormat.GivenPercent(zone.Limit)} {(zone.Kind == CoverKind.MaxYoung ? "under" : "from")} age {zone.Age}");
        var table = new Table<(string Scenario, ZoneStatus Zone)>("Every zone", [.. result.Outcomes.SelectMany(outcome => outcome.Zones.Select(zone => (outcome.Scenario.Name, zone)))], format)
            .Words("Constraint", row => Text.Printable(row.Zone.Rule))
            .Words("Zone", row => Text.Printable(row.Zone.Zone));
        (result.Outcomes.Count > 1 ? table.Words("Scenario", row => row.Scenario) : table)
            .Words("Rule", row => Rule(row.Zone))
            .Numbers("Forest", Measure.WholeArea, row => row.Zone.ForestHa)
            .Shares("Start", row => row.Zone.ForestHa > 0 ? row.Zone.Shares[0] : null)
            .Shares("End", row => row.Zone.ForestHa > 0 ? row.Zone.Shares[^1] : null)
            .Numbers("Binding", Measure.Year, row => row.Zone.Binds.Count(binds => binds))
            .Numbers("Not met", Measure.Year, row => years.Count(year => !row.Zone.IsMet(year)));
        return new(
            "Constraints",
            Blocks.Grid(Count("Zones that hold back harvest", (zone, year) => zone.Binds[year]), Count("Zones past their limit", (zone, year) => !zone.IsMet(year))),
            table.Html(sortable: true),
            Blocks.Note($"Start and end are the share that the rule limits; under a ban, the share that has been cut.{(result.Problem.Replicates > 1 ? " These are of the first replicate." : "")} constraints.csv has every year."));
    }
}
