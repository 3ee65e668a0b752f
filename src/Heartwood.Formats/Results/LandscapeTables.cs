using Heartwood.Planning.Landscape;
using Heartwood.Science.Carbon;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>landscape</c>.</summary>
internal static class LandscapeTables
{
    private const string CutsName = "cuts.csv", TotalsName = "totals.csv", NetdownsName = "netdowns.csv";

    private static readonly CsvTable<(LandscapeResult Result, LandscapeOutcome Outcome)> Summary = new("summary.csv")
    {
        { "scenario", row => row.Outcome.Scenario.Name },
        { "forest_ha", row => row.Result.Model.ForestHa },
        { "harvestable_ha", row => row.Outcome.Netdowns[^1].AreasHa.Sum() },
        { "cut_m3_year", row => row.Outcome.CutsM3Year.Sum() },
        { "harvest_m3", row => row.Outcome.Total(year => year.HarvestM3) },
        { "shortfall_m3", row => row.Outcome.Total(year => year.ShortfallM3) },
        { "burned_ha", row => row.Outcome.Total(year => year.BurnedHa) },
        { "lost_m3", row => row.Outcome.Total(year => year.KilledM3 - year.SalvageM3) },
        { "road_km", row => row.Outcome.Total(year => year.RoadKm) },
        { "start_t_c", row => row.Outcome.Ledger.Rows[0].StockTC },
        { "end_t_c", row => row.Outcome.Carbon[^1][PoolSet.Ecosystem] },
        { "products_t_c", row => row.Outcome.Products[^1].StoredTC },
        { "difference_t_c", row => row.Outcome.Ledger.Rows[^1].StockTC - row.Result.Outcomes[0].Ledger.Rows[^1].StockTC },
        { "chance_cut_missed", row => (double)row.Outcome.ReplicatesShort / row.Outcome.Replicates.Count },
        { "chance_source", row => row.Outcome.Risk.SourceSinceStart[^1] },
    };

    private static readonly CsvTable<(int Replicate, int Number, LandscapeYear Year)> Years = new("years.csv")
    {
        { "replicate", row => row.Replicate },
        { "year", row => row.Number },
        { "harvest_ha", row => row.Year.HarvestHa },
        { "harvest_m3", row => row.Year.HarvestM3 },
        { "burned_ha", row => row.Year.BurnedHa },
        { "shortfall_m3", row => row.Year.ShortfallM3 },
        { "shortfall_ha", row => row.Year.ShortfallHa },
        { "insect_ha", row => row.Year.InsectHa },
        { "killed_m3", row => row.Year.KilledM3 },
        { "salvage_m3", row => row.Year.SalvageM3 },
        { "blocks", row => row.Year.Blocks },
        { "helicopter_ha", row => row.Year.HelicopterHa },
        { "road_km", row => row.Year.RoadKm },
        { "road_ha", row => row.Year.RoadHa },
        { "growing_stock_m3", row => row.Year.GrowingStockM3 },
        { "harvestable_stock_m3", row => row.Year.HarvestableStockM3 },
        { "mean_age_years", row => row.Year.MeanAgeYears },
        { "live_t_c", row => row.Year.LiveTC },
        { "dead_t_c", row => row.Year.DeadTC },
        { "products_t_c", row => row.Year.ProductsTC },
        { "uptake_t_c", row => row.Year.UptakeTC },
        { "emitted_t_c", row => row.Year.EmittedTC },
        { "delivered_m3", row => row.Year.DeliveredM3 },
        { "sequestration_t_c", row => row.Year.SequestrationTC },
        { "release_t_c", row => row.Year.ReleaseTC },
        { "sink_t_c", row => row.Year.SinkTC },
    };

    private static readonly CsvTable<(ZoneStatus Zone, int Year)> Constraints = new("constraints.csv")
    {
        { "constraint", row => row.Zone.Rule },
        { "zone", row => row.Zone.Zone },
        { "kind", row => Text.Word(row.Zone.Kind) },
        { "year", row => row.Year },
        { "forest_ha", row => row.Zone.ForestHa },
        { "limit", row => row.Zone.Limit },
        { "share", row => row.Zone.ForestHa > 0 ? row.Zone.Shares[row.Year] : null },
        { "status", row => !row.Zone.IsMet(row.Year) ? "not_met" : row.Zone.Binds[row.Year] ? "binding" : "met" },
    };

    /// <summary>Those for the whole study.</summary>
    public static string[] Names => [Summary.Name, .. LedgerTable.Names];

    public static string[] ScenarioNames =>
        [CarbonTables.PoolsName, CarbonTables.FluxesName, CarbonTables.ProductsName, CarbonTables.AgesName, Years.Name, CutsName, TotalsName, NetdownsName, Constraints.Name, .. LandscapeFireTables.Names];

    public static ResultFile[] Of(LandscapeResult result) =>
    [
        Summary.Of(result.Outcomes.Select(outcome => (result, outcome))),
        LedgerTable.Of([.. result.Outcomes.Select(outcome => outcome.Ledger)]),
        .. LedgerTable.OfReplicates(result.Problem.Replicates, () => result.Outcomes.SelectMany(outcome => outcome.ReplicateLedgers)),
    ];

    public static ResultFile[] Of(LandscapeResult result, LandscapeOutcome outcome)
    {
        var years = outcome.Replicates.SelectMany((replicate, i) => replicate.Years.Select((year, number) => (i + 1, number, year)));
        return
        [
            CarbonTables.ByYear(CarbonTables.PoolsName, CarbonTables.Pools, outcome.Carbon),
            CarbonTables.ByYear(CarbonTables.FluxesName, CarbonTables.Fluxes, outcome.Carbon),
            CarbonTables.Products(result.Problem.Products, outcome.Products),
            CarbonTables.Ages(outcome.First.Ages),
            Years.Of(years),
            .. LandscapeFireTables.Of(result, outcome),
            Cuts(result, outcome),
            Totals(result, outcome),
            Netdowns(result.Model, outcome),
            Constraints.Of(outcome.Zones.SelectMany(zone => zone.Shares.Select((_, year) => (zone, year)))),
        ];
    }

    private static ResultFile Cuts(LandscapeResult result, LandscapeOutcome outcome) => new CsvTable<(int Replicate, int Year, int Unit, UnitHarvest Taken)>(CutsName)
    {
        { "replicate", row => row.Replicate },
        { "year", row => row.Year },
        { "management_unit", row => result.Model.ManagementUnits[row.Unit] },
        { "cut_m3", row => outcome.CutsM3Year[row.Unit] },
        { "harvest_m3", row => row.Taken.HarvestM3 },
        { "shortfall_m3", row => outcome.Scenario.FireEmulation > 0 ? null : row.Taken.Shortfall },
        { "shortfall_ha", row => outcome.Scenario.FireEmulation > 0 ? row.Taken.Shortfall : null },
    }.Of(outcome.Replicates.SelectMany((replicate, number) => replicate.Units.Select((taken, i) => (number + 1, i / outcome.CutsM3Year.Count + 1, i % outcome.CutsM3Year.Count, taken))));

    private static ResultFile Totals(LandscapeResult result, LandscapeOutcome outcome) => new CsvTable<(int Group, int Year)>(TotalsName)
    {
        { "management_unit", row => result.Model.ManagementUnits[row.Group / CellCarbon.Statuses] },
        { "status", row => Text.Word((LandStatus)(row.Group % CellCarbon.Statuses)) },
        { "timestep", row => row.Year },
        { CarbonTables.Indicators(new()), row => outcome.Groups[row.Year][row.Group] },
        { CarbonTables.Pools, row => outcome.Groups[row.Year][row.Group] },
    }.Of(from index in Enumerable.Range(0, outcome.Groups[0].Length) where outcome.Groups.Any(year => year[index].AreaHa > 0) from year in Enumerable.Range(0, outcome.Groups.Count) select (index, year));

    private static ResultFile Netdowns(LandscapeModel model, LandscapeOutcome outcome) => new CsvTable<(int Unit, NetdownStep Step)>(NetdownsName)
    {
        { "management_unit", row => model.ManagementUnits.ElementAtOrDefault(row.Unit) },
        { "step", row => row.Step.Name },
        { "area_ha", row => row.Step.AreasHa[row.Unit] },
    }.Of(from unit in Enumerable.Range(0, model.ManagementUnits.Count + 1) from step in outcome.Netdowns where unit < model.ManagementUnits.Count || step.AreasHa[unit] > 0 select (unit, step));
}
