using Heartwood.Cli.Settings;
using Heartwood.Formats.Carbon;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning;
using Heartwood.Planning.Selection;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

internal sealed record SelectionStudy
{
    public string? SpeciesPath { get; init; }

    public string? VolumesPath { get; init; }

    public string? ProductsPath { get; init; }

    public double? AreaHa { get; init => field = value is { } area ? (Problem with { AreaHa = area }).AreaHa : null; }

    public double? CurrentRate { get; init => field = value is { } rate ? (Problem with { CurrentRate = rate }).CurrentRate : null; }

    /// <summary>All but what the other members give.</summary>
    public SelectionProblem Problem { get; init; } = new([], 1);

    public TableOptions Tables { get; init; } = new();
}

/// <summary><c>heartwood selection</c>.</summary>
internal sealed class SelectionCommand() : SweptCommand<SelectionStudy, SelectionPlan>("selection", "Find the best share of a forest's trees to cut each year.")
{
    protected override CsvTable<SelectionPlan> SummaryTable => SelectionTables.Summary;

    protected override IEnumerable<string> FixedKeys => ["objective"];

    protected override SettingList<SelectionStudy> DeclareOwnSettings() => new()
    {
        { InputKey, Syntax.FilePath("SPECIES"), "A table with a row for each species. The example selection has one.", s => s.SpeciesPath, (s, v) => s with { SpeciesPath = v } },
        { "volumes", Syntax.FilePath("FILE"), "A table of species, age and volume_m3 of one tree, to fit growth to.", s => s.VolumesPath, (s, v) => s with { VolumesPath = v } },
        { "area", Syntax.Number("HA").Optional(), "The forest's hectares. Required.", s => s.AreaHa, (s, v) => s with { AreaHa = v }, "area" },
        { "current_rate", Syntax.Number("SHARE").Optional(), "Share of the trees cut each year today. Required.", s => s.CurrentRate, (s, v) => s with { CurrentRate = v }, "current_rate" },
        { "products", Syntax.FilePath("FILE"), "A table of wood products: product, share and half_life_years.", s => s.ProductsPath, (s, v) => s with { ProductsPath = v }, nameof(SelectionProblem.Products) },
        { Forest(), s => s.Problem, (s, v) => s with { Problem = v } },
        { TableOptions.Settings, s => s.Tables, (s, v) => s with { Tables = v } },
    };

    protected override IEnumerable<string> OwnTableNames(SelectionStudy study) => SelectionTables.Names;

    protected override Findings ComputeOne(SelectionStudy study, RunContext run)
    {
        var (problem, reading) = Read(study, run.Options);
        var plan = SelectionPlan.Solve(problem, run.Cancellation);
        return new(reading, plan.Notices, SelectionTables.Of(plan), SelectionAnswer.Lines(plan, run.Options.Units), context => SelectionReport.Html(plan, context));
    }

    protected override Prepared<SelectionPlan> Prepare(SelectionStudy study, IReadOnlyCollection<string> swept, RunContext run)
    {
        var (problem, reading) = Read(study, run.Options);
        return new(reading, _ => [SelectionPlan.Solve(problem, run.Cancellation)]);
    }

    protected override Verdict VerdictOf(SelectionPlan result) => SelectionAnswer.VerdictOf(result);

    protected override IEnumerable<Notice> NoticesOf(SelectionPlan result) => result.Notices;

    protected override SweepTerms TermsOf(IReadOnlyList<SelectionPlan> results, UnitSystem units) => SelectionAnswer.Terms(results[0].Problem.Objective);

    private static SettingList<SelectionProblem> Forest() => new()
    {
        { "objective", Syntax.Choice(("value", SelectionObjective.Value), ("carbon", SelectionObjective.Carbon)), "What the rate is chosen for.", p => p.Objective, (p, v) => p with { Objective = v } },
        { "rates", ValueList.Numbers("SHARE"), "The cutting rates to try, beside today's: a list or a range.", p => p.Rates, (p, v) => p with { Rates = v } },
        { Floors(), p => p.Floors, (p, v) => p with { Floors = v } },
        { "growth_factor", Syntax.Number("FACTOR"), "Multiplies every species' rate of growth, for the site's climate.", p => p.GrowthFactor, (p, v) => p with { GrowthFactor = v } },
        { "soil_carbon", Syntax.Number("T_C_HA"), "Carbon in the soil, in t C/ha.", p => p.SoilTCHa, (p, v) => p with { SoilTCHa = v } },
        { "usable_share", Syntax.Number("SHARE"), "Share of a felled tree sent to be made into products. The rest is burnt.", p => p.UsableShare, (p, v) => p with { UsableShare = v } },
        { "least_loss", Syntax.Number("SHARE"), "The least that processing loses.", p => p.LeastLoss, (p, v) => p with { LeastLoss = v }, nameof(SelectionProblem.LeastLoss) },
        { "most_loss", Syntax.Number("SHARE"), "The most that it loses.", p => p.MostLoss, (p, v) => p with { MostLoss = v } },
        { "draws", Syntax.Integer("N"), "How many times the losses are drawn, for the bands.", p => p.Draws, (p, v) => p with { Draws = v } },
        { Values(), p => p.Values, (p, v) => p with { Values = v } },
        { "years", Syntax.Integer("N"), "The years over which the change of rate is followed.", p => p.Years, (p, v) => p with { Years = v } },
        { "plantation_yield", Syntax.Number("M3_HA"), "What fast-growing trees would yield, in m³/ha a year.", p => p.PlantationYieldM3HaYear, (p, v) => p with { PlantationYieldM3HaYear = v } },
    };

    private static SettingList<ValueFloors> Floors() => new()
    {
        {
            "forest_class", Syntax.Choice([.. Enum.GetValues<ForestClass>().Select(kind => (Text.Word(kind).Replace('_', '-'), kind))]), "It sets the floors. The last three are never cut.",
            f => f.Class, (f, v) => f with { Class = v }
        },
        { "economic_floor", Syntax.Number("MULTIPLE").Optional(), "The least timber value, as a multiple of today's. If not given: the class's.", f => f.Economic, (f, v) => f with { Economic = v } },
        { "ecological_floor", Syntax.Number("MULTIPLE").Optional(), "The same for water, soil and carbon.", f => f.Ecological, (f, v) => f with { Ecological = v } },
        { "social_floor", Syntax.Number("MULTIPLE").Optional(), "The same for recreation and jobs.", f => f.Social, (f, v) => f with { Social = v } },
    };

    private static SettingList<ForestValues> Values() => new()
    {
        { "carbon_price", Syntax.Number("PER_T_CO2"), "Dollars for a tonne of CO₂.", f => f.CarbonPrice, (f, v) => f with { CarbonPrice = v } },
        { "carbon_rent", Syntax.Number("SHARE"), "Share of that price which a stored tonne earns each year. 1 is the paper's equation.", f => f.CarbonRent, (f, v) => f with { CarbonRent = v } },
        { "water_price", Syntax.Number("PER_M3"), "Dollars for a cubic metre of water held.", f => f.WaterPrice, (f, v) => f with { WaterPrice = v } },
        { "rain", Syntax.Number("MM"), "Millimetres a year.", f => f.RainMm, (f, v) => f with { RainMm = v } },
        { "evaporation", Syntax.Number("MM"), "Millimetres a year, with transpiration.", f => f.EvaporationMm, (f, v) => f with { EvaporationMm = v } },
        { "young_age", Syntax.Integer("YEARS"), "Trees below this age hold less water.", f => f.YoungAge, (f, v) => f with { YoungAge = v } },
        { "erosion", Syntax.Number("T_HA"), "Tonnes of soil a hectare would lose each year without forest.", f => f.ErosionTHaYear, (f, v) => f with { ErosionTHaYear = v } },
        { "soil_depth", Syntax.Number("METRES"), "The soil's depth in metres.", f => f.SoilDepthM, (f, v) => f with { SoilDepthM = v } },
        { "land_price", Syntax.Number("PER_HA"), "Dollars for a hectare saved from erosion.", f => f.LandPricePerHa, (f, v) => f with { LandPricePerHa = v } },
        { "wage", Syntax.Number("DOLLARS"), "A year's wage.", f => f.Wage, (f, v) => f with { Wage = v } },
        { "felling_jobs", Syntax.Number("PER_HA"), "Jobs for each hectare's worth of trees felled in a year.", f => f.FellingJobsPerHa, (f, v) => f with { FellingJobsPerHa = v } },
        { "tending_jobs", Syntax.Number("PER_HA"), "Jobs for each hectare of forest.", f => f.TendingJobsPerHa, (f, v) => f with { TendingJobsPerHa = v } },
    };

    private static (SelectionProblem Problem, Reading Reading) Read(SelectionStudy study, RunOptions options)
    {
        var reader = study.Tables.NewReader();
        var products = study.ProductsPath is null ? study.Problem.Products : reader.Gather(() => ProductTable.Read(reader, study.ProductsPath));
        var problem = study.Problem with
        {
            AreaHa = study.AreaHa ?? throw new InputException(new Place("area"), "the forest's area was not given.", "Add --area HA."),
            CurrentRate = study.CurrentRate ?? throw new InputException(new Place("current_rate"), "today's cutting rate was not given, and the floors and the transition start from it.", "Add one such as --current-rate 0.02, or 0 for no cutting."),
            Products = products,
            Species = reader.Gather(() => SpeciesTable.Read(reader, study.SpeciesPath!, study.VolumesPath, products)),
            Seed = options.Seed,
        };
        return (problem, Reading.Of("a table of species", reader.Files, reader.Notices));
    }
}
