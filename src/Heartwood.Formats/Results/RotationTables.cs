using Heartwood.Planning.Rotation;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>rotation</c>.</summary>
internal static class RotationTables
{
    /// <summary>With more plans than this, the two long tables are written only on request.</summary>
    public const int MostDetailed = 100;

    private const string ValuesName = "values.csv", PathsName = "paths.csv", StandName = "stand.csv", FiguresName = "figures.csv";
    private const int PathYears = 500;

    public static CsvTable<(RotationResult Result, RotationPlan Plan)> Summary { get; } = new("rotations.csv")
    {
        { "carbon_price", row => row.Plan.CarbonPrice },
        { "pools", row => Text.Word(row.Plan.Pools) },
        { "rotation_years", row => row.Plan.RotationYears },
        { "land_value_per_ha", row => row.Plan.LandValuePerHa },
        { "break_even_dom_t_ha", row => row.Plan.BreakEvenDomTCHa },
        { "lumber_price", row => row.Result.Problem.Timber.Stumpages is null ? row.Plan.TimberPrice : null },
        { "margin_per_m3", row => row.Plan.MarginPerM3 },
        { "stand_value_per_ha", row => row.Plan.StandValuePerHa },
        { "market_gain_per_ha", row => row.Plan.MarketGainPerHa },
        { "value_per_t_dom", row => row.Plan.ValuePerDomTC },
        { "equilibrium_dom_t_ha", row => row.Plan.EquilibriumDomTCHa },
    };

    public static IEnumerable<string> Names => [Summary.Name, ValuesName, PathsName, StandName, FiguresName];

    public static IEnumerable<ResultFile> Of(RotationResult result, bool hasDetail)
    {
        var (stand, problem) = (result.Stand, result.Problem);
        var prices = new CsvTable<RotationPlan>("") { { "carbon_price", plan => plan.CarbonPrice }, { "pools", plan => Text.Word(plan.Pools) }, { problem.Timber.Stumpages is null ? "lumber_price" : "stumpage", plan => plan.TimberPrice } };
        double[] dom = stand.UncutDom(stand.EngineDomTCHa?[0] ?? stand.DomTCHa);
        (string Name, double? Value)[] figures =
        [
            ("volume_asymptote_m3_ha", stand.YieldFit?.Curve.Asymptote), ("volume_rate", stand.YieldFit?.Curve.Rate), ("volume_shape", stand.YieldFit?.Curve.Shape),
            ("volume_error_m3_ha", stand.YieldFit?.RootMeanSquareError), ("decay_rate", stand.DecayRate), ("litterfall_rate", stand.LitterfallRate), ("wood_carbon_t_m3", stand.WoodCarbonTM3),
            ("dom_t_ha", stand.DomTCHa), ("dom_error_t_ha", stand.Unit is null ? null : stand.DomError), ("biomass_burnt", stand.BiomassBurnt), ("dom_burnt", stand.DomBurnt), ("product_credit_share", result.ProductShare),
        ];
        yield return Summary.Of(result.Plans.Select(plan => (result, plan)));
        yield return new CsvTable<(string Name, double? Value)>(FiguresName) { { "figure", row => row.Name }, { "value", row => row.Value } }.Of(figures.Where(figure => figure.Value is not null));
        yield return new CsvTable<int>(StandName)
        {
            { "age", age => age }, { "volume_m3_ha", age => stand.VolumeM3Ha[age] }, { "biomass_t_c_ha", age => stand.BiomassTCHa[age] }, { "dom_t_c_ha", age => dom[age] }, { "engine_dom_t_c_ha", age => stand.EngineDomTCHa?[age] },
        }.Of(Enumerable.Range(0, stand.OldestAge + 1));
        if (!hasDetail)
        {
            yield break;
        }
        yield return new CsvTable<(RotationPlan Plan, int Age)>(ValuesName)
        {
            { prices, row => row.Plan },
            { "age", row => row.Age },
            { "decision", row => row.Plan.Cuts(row.Age) ? "harvest" : "leave" },
            { "value_per_ha", row => row.Plan.ValuePerHa(row.Age, stand.DomTCHa) },
            { "value_at_no_dom_per_ha", row => row.Plan.ValuePerHa(row.Age, 0) },
            { "value_per_t_dom", row => row.Plan.ValuePerDomTC },
        }.Of(result.Plans.SelectMany(plan => Enumerable.Range(0, stand.OldestAge + 1).Select(age => (plan, age))));
        yield return new CsvTable<(RotationPlan Plan, PathStep Step)>(PathsName)
        {
            { prices, row => row.Plan },
            { "year", row => row.Step.Year },
            { "age", row => row.Step.Age },
            { "biomass_t_c_ha", row => row.Step.BiomassTCHa },
            { "dom_t_c_ha", row => row.Step.DomTCHa },
            { "harvest_m3_ha", row => row.Step.IsCut ? stand.VolumeM3Ha[Math.Min(row.Step.Age, stand.OldestAge)] : 0 },
        }.Of(result.Plans.SelectMany(plan => plan.Path(problem.Age, stand.DomTCHa, PathYears).Select(step => (plan, step))));
    }
}
