using Heartwood.Planning.Selection;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>selection</c>.</summary>
internal static class SelectionTables
{
    private const string TransitionName = "transition.csv";

    private static readonly CsvTable<RateOutcome> Rates = new("rates.csv")
    {
        { "cut_rate", rate => rate.Rate },
        { "carbon_t_c", rate => rate.CarbonTC },
        { "economic_value", rate => rate.EconomicValue },
        { "ecological_value", rate => rate.EcologicalValue },
        { "social_value", rate => rate.SocialValue },
        { "feasible", rate => rate.IsFeasible ? "true" : "false" },
        { "broken_floors", rate => string.Join(' ', rate.BrokenFloors) },
        { "total_value", rate => rate.TotalValue },
        { "felling_cycle_years", rate => rate.FellingCycleYears },
        { "harvest_m3", rate => rate.HarvestM3 },
        { "live_t_c", rate => rate.LiveTC },
        { "soil_t_c", rate => rate.SoilTC },
        { "products_t_c", rate => rate.ProductsTC },
        { "carbon_p5_t_c", rate => rate.CarbonBandTC.Low },
        { "carbon_p95_t_c", rate => rate.CarbonBandTC.High },
        { "total_value_p5", rate => rate.ValueBand.Low },
        { "total_value_p95", rate => rate.ValueBand.High },
        { "water_value", rate => rate.WaterValue },
        { "soil_value", rate => rate.SoilValue },
        { "carbon_value", rate => rate.CarbonValue },
        { "recreation_value", rate => rate.RecreationValue },
        { "employment_value", rate => rate.EmploymentValue },
    };

    private static readonly CsvTable<LocalOptimum> Optima = new("optima.csv") { { "objective", optimum => Text.Word(optimum.Objective) }, { Rates, optimum => optimum.Outcome } };

    private static readonly CsvTable<SelectionSpecies> Growth = new("growth.csv")
    {
        { "species", species => species.Name },
        { "max_volume_m3", species => species.Growth.Most },
        { "growth_rate", species => species.Growth.Rate },
        { "initial_ratio", species => species.Growth.InitialRatio },
        { "fit_error_m3", species => species.Fit?.RootMeanSquareError },
    };

    public static CsvTable<SelectionPlan> Summary { get; } = new("summary.csv")
    {
        { "best_rate", plan => plan.Best.Rate },
        { "felling_cycle_years", plan => plan.Best.FellingCycleYears },
        { "binding_floors", plan => string.Join(' ', plan.BindingFloors) },
        { "carbon_t_c", plan => plan.Best.CarbonTC },
        { "total_value", plan => plan.Best.TotalValue },
        { "current_rate", plan => plan.Current.Rate },
        { "current_carbon_t_c", plan => plan.Current.CarbonTC },
        { "current_total_value", plan => plan.Current.TotalValue },
        { "best_rate_for_carbon", plan => plan.BestFor(SelectionObjective.Carbon).Rate },
        { "best_rate_for_value", plan => plan.BestFor(SelectionObjective.Value).Rate },
        { "shortfall_m3", plan => plan.Cover?.ShortfallM3 ?? 0 },
        { "extra_area_ha", plan => plan.Cover?.ExtraAreaHa },
        { "plantation_ha", plan => plan.Cover?.PlantationHa },
        { "covering_growth_factor", plan => plan.Cover?.GrowthFactor },
    };

    public static IEnumerable<string> Names => [Summary.Name, Rates.Name, Optima.Name, TransitionName, Growth.Name, LedgerTable.Name];

    public static IEnumerable<ResultFile> Of(SelectionPlan plan) =>
    [
        Summary.Of([plan]),
        Rates.Of(plan.Rates),
        Optima.Of(plan.LocalOptima),
        new CsvTable<int>(TransitionName)
        {
            { "year", year => year },
            { "current_harvest_m3", year => plan.Staying.Ledger.Rows[year].HarvestM3 },
            { "best_harvest_m3", year => plan.Changing.Ledger.Rows[year].HarvestM3 },
            { "shortfall_m3", year => plan.ShortfallM3(year) },
            { "current_carbon_t_c", year => plan.Staying.Ledger.Rows[year].StockTC },
            { "best_carbon_t_c", year => plan.Changing.Ledger.Rows[year].StockTC },
            { "best_carbon_p5_t_c", year => plan.Changing.CarbonBandTC[year].Low },
            { "best_carbon_p95_t_c", year => plan.Changing.CarbonBandTC[year].High },
        }.Of(Enumerable.Range(0, plan.Problem.Years + 1)),
        Growth.Of(plan.Problem.Species),
        LedgerTable.Of([plan.Staying.Ledger, plan.Changing.Ledger]),
    ];
}
