using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Reports;

/// <summary>The page for a carbon budget.</summary>
public static class BudgetReport
{
    private const int MostRows = 200;

    /// <summary>One HTML page that needs no network.</summary>
    public static string Html(BudgetResult result, ReportContext? context = null)
    {
        context ??= new();
        var format = new UnitFormat(context.Units);
        bool hasYears = result.Problem.Years > 0;
        Section?[] sections =
        [
            new("Stocks", hasYears ? KeyFigures(result, format) : null, hasYears ? CarbonFigures.Stocks(result.Years, result.Products, format) : null, CarbonFigures.StockTable(result.Years, result.Products, format)),
            hasYears ? new("Sink or source", CarbonFigures.Balance(result.Years, year => result.EmissionsIn(year), format)) : null,
            hasYears ? new("Flows", FlowDiagram.Of(result.Years, result.Products, result.AnnualFlows, result.DisturbanceFlows, format)) : null,
            result.Ages.Any(survey => survey.AreasHa.Count > 0) ? new("Age classes", CarbonFigures.Ages(result.Ages, format)) : null,
            result.Events.Count > 0 ? Disturbances(result, format) : null,
            result.Groups.Count > 0 ? Groups(result, format) : null,
        ];
        return new Page("Carbon budget", BudgetAnswer.Of(result, format), [.. sections.OfType<Section>()]) { Notices = result.Notices, Limits = CarbonWords.Limits }.Html(context);
    }

    private static Markup KeyFigures(BudgetResult result, UnitFormat format)
    {
        string Mean(Func<CarbonYear, double> flow) => format.Amount(Measure.CarbonRatePerArea, result.Years.Sum(flow) / result.Years[0].AreaHa / result.Problem.Years);
        return Blocks.KeyFigures(
            new("Net primary production", Mean(year => year.NppTC), "NPP: what trees take up"),
            new("Net ecosystem production", Mean(year => year.NepTC), "NEP: that, less decay"),
            new("Net biome production", Mean(year => year.NbpTC), "NBP: that, less fire and harvest"),
            new("Net emission", format.Rounded(Measure.CO2e, result.NetEmissionTCO2e), "Over the whole run; below 0 is a removal"));
    }

    private static Section Disturbances(BudgetResult result, UnitFormat format)
    {
        var types = result.Events.GroupBy(total => total.Disturbance).OrderByDescending(type => type.Sum(total => total.AreaHa)).ToList();
        (DisturbanceType Type, int Index) TypeOf(string id) => result.Project.DisturbanceTypes.Select((type, index) => (type, index)).First(one => one.type.Id == id);
        string NameOf(string id) => Text.Printable(TypeOf(id).Type.Name);
        Markup? ByYear(string caption, Measure measure, Func<EventTotal, double> value) => result.Events.All(total => value(total) < 1e-6) ? null : new Chart(
            caption,
            Axis.Time with { Most = result.Problem.Years },
            new(measure == Measure.Area ? "Area" : "Carbon", measure),
            [
                .. types.Select((type, rank) => (Totals: type, Ink: Ink.First + Math.Min(rank, Ink.Eighth - Ink.First)))
                    .GroupBy(type => type.Ink, type => type.Totals)
                    .Where(same => same.SelectMany(totals => totals).Any(total => value(total) > 0))
                    .Select(same => Series.Of(
                        same.Count() == 1 ? NameOf(same.First().Key) : "Others", Shape.Stacked, same.Key, [.. same.SelectMany(totals => totals).GroupBy(total => total.Year)], year => year.Key, year => year.Sum(value))),
            ]).Html(format);

        var table = new Table<IGrouping<string, EventTotal>>("Over the whole run", types, format)
            .Words("Disturbance", type => NameOf(type.Key))
            .Words("In the parameters", type => result.Project.Mapping.Disturbances[TypeOf(type.Key).Index]!.Name)
            .Numbers("Disturbed", Measure.Area, type => type.Sum(total => total.AreaHa))
            .Numbers("Area shortfall", Measure.Area, type => type.Sum(total => total.ShortfallHa))
            .Numbers("Carbon shortfall", Measure.Carbon, type => type.Sum(total => total.ShortfallTC));
        return new(
            "Disturbances",
            Blocks.Grid(
                ByYear("Area disturbed", Measure.Area, total => total.AreaHa),
                ByYear("Shortfall of area targets", Measure.Area, total => total.ShortfallHa),
                ByYear("Shortfall of carbon targets", Measure.Carbon, total => total.ShortfallTC)),
            table.Html(),
            Blocks.Note(result.Shortfalls.Count == 0 ? "Every target was met." : "A shortfall is the part of a target for which no stand was eligible. shortfalls.csv names each event's row."));
    }

    private static Section Groups(BudgetResult result, UnitFormat format)
    {
        var largest = result.Groups.OrderByDescending(group => Math.Max(group.Years[0].AreaHa, group.Years[^1].AreaHa)).Take(MostRows).ToList();
        var table = new Table<BudgetGroup>(largest.Count < result.Groups.Count ? "The largest groups" : "Each group", largest, format);
        foreach (var (index, name) in result.GroupedBy.Index())
        {
            table.Words(Text.Printable(name), group => Text.Printable(group.Values[index]));
        }
        table.Numbers("Area at the start", Measure.Area, group => group.Years[0].AreaHa)
            .Numbers("Area at the end", Measure.Area, group => group.Years[^1].AreaHa)
            .Numbers("Carbon at the start", Measure.Carbon, group => group.Years[0][PoolSet.Ecosystem])
            .Numbers("Carbon at the end", Measure.Carbon, group => group.Years[^1][PoolSet.Ecosystem])
            .Numbers("NBP", Measure.Carbon, group => group.Years.Sum(year => year.NbpTC))
            .Numbers("Harvest", Measure.Carbon, group => group.Years.Sum(year => year.HarvestTC));
        return new(
            "By classifier",
            table.Html(sortable: true),
            Blocks.Note("Land that a transition moves takes its carbon with it, and that year's disturbance counts in its new group. So a group's stock can change by more than its NBP. totals.csv has every year."));
    }
}
