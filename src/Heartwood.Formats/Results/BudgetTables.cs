using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>budget</c>.</summary>
internal static class BudgetTables
{
    private const string IndicatorsName = "indicators.csv", TotalsName = "totals.csv", ShortfallsName = "shortfalls.csv";

    private static readonly CsvTable<EventTotal> Events = new("events.csv")
    {
        { "timestep", total => total.Year },
        { "disturbance_type", total => total.Disturbance },
        { "area_ha", total => total.AreaHa },
        { "shortfall_ha", total => total.ShortfallHa },
        { "shortfall_tc", total => total.ShortfallTC },
    };

    public static CsvTable<BudgetResult> Summary { get; } = new("summary.csv")
    {
        { "years", result => result.Problem.Years },
        { "area_ha", result => result.Years[0].AreaHa },
        { "start_t_c", result => result.Years[0][PoolSet.Ecosystem] },
        { "end_t_c", result => result.Years[^1][PoolSet.Ecosystem] },
        { "nbp_t_c", result => result.Years.Sum(year => year.NbpTC) },
        { "products_t_c", result => result.Products[^1].StoredTC },
        { "harvest_m3", result => result.Years.Sum(year => year.HarvestM3) },
        { "disturbed_ha", result => result.Events.Sum(total => total.AreaHa) },
        { "shortfall_ha", result => result.Events.Sum(total => total.ShortfallHa) },
        { "shortfall_tc", result => result.Events.Sum(total => total.ShortfallTC) },
        { "net_t_co2e", result => result.NetEmissionTCO2e },
    };

    public static IEnumerable<string> Names(bool isGrouped) =>
    [
        Summary.Name, CarbonTables.PoolsName, CarbonTables.FluxesName, Events.Name, IndicatorsName, CarbonTables.ProductsName, CarbonTables.AgesName, ShortfallsName, LedgerTable.Name,
        .. isGrouped ? [TotalsName] : Array.Empty<string>(),
    ];

    public static IEnumerable<ResultFile> Of(BudgetResult result)
    {
        var potentials = result.Problem.Potentials;
        var indicators = new CsvTable<int>("")
        {
            { CarbonTables.Indicators(potentials), year => result.Years[year] },
            { "products_t_c", year => result.Products[year].StoredTC },
            { "products_t_co2e", year => potentials.Of(result.Products[year].EmittedTC, result.Products[year].MethaneTC).TotalTCO2e },
            { "net_t_co2e", year => result.EmissionsIn(year).TotalTCO2e },
        };
        var shortfalls = new CsvTable<Shortfall>(ShortfallsName)
        {
            { "timestep", row => row.Event.Year },
            { "disturbance_type", row => result.Project.DisturbanceTypes[row.Event.Disturbance].Id },
            { "event_row", row => row.Event.Place.Line },
            { "classifiers", row => string.Join(' ', row.Event.Pattern.Texts) },
            { "unit", row => row.Event.Kind == TargetKind.Carbon ? "t C" : "ha" },
            { "target", row => row.Event.Target },
            { "shortfall", row => row.Amount },
        };
        return
        [
            Summary.Of([result]),
            CarbonTables.ByYear(CarbonTables.PoolsName, CarbonTables.Pools, result.Years),
            CarbonTables.ByYear(CarbonTables.FluxesName, CarbonTables.Fluxes, result.Years),
            Events.Of(result.Events),
            CarbonTables.ByYear(IndicatorsName, indicators, Enumerable.Range(0, result.Years.Count)),
            CarbonTables.Products(result.Problem.Products, result.Products),
            CarbonTables.Ages(result.Ages),
            shortfalls.Of(result.Shortfalls),
            LedgerTable.Of([result.Ledger]),
            .. result.GroupedBy.Count > 0 ? [Totals(result)] : Array.Empty<ResultFile>(),
        ];
    }

    /// <summary>A classifier's heading, which must not pass for another column's.</summary>
    public static string HeadingOf(string classifier, IEnumerable<string> others) => others.Contains(classifier, StringComparer.OrdinalIgnoreCase) ? $"classifier_{classifier}" : classifier;

    private static ResultFile Totals(BudgetResult result)
    {
        var figures = new CsvTable<CarbonYear>("") { { CarbonTables.Indicators(result.Problem.Potentials), year => year }, { CarbonTables.Pools, year => year }, { CarbonTables.Fluxes, year => year } };
        var table = new CsvTable<(BudgetGroup Group, int Year)>(TotalsName);
        foreach (var (index, name) in result.GroupedBy.Index())
        {
            table.AddCopied(HeadingOf(name, figures.Append("timestep")), row => row.Group.Values[index]);
        }
        table.Add("timestep", row => row.Year);
        table.Add(figures, row => row.Group.Years[row.Year]);
        return table.Of(result.Groups.SelectMany(group => Enumerable.Range(0, group.Years.Count).Select(year => (group, year))));
    }
}
