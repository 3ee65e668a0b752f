using Heartwood.Cli.Settings;
using Heartwood.Formats.Carbon;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning;
using Heartwood.Planning.Rotation;
using Heartwood.Reports;
using Heartwood.Science.Yield;

namespace Heartwood.Cli.Commands;

internal sealed record RotationStudy
{
    public RotationProblem Problem { get; init; } = new();

    public string? YieldPath { get; init; }

    public CarbonSource Carbon { get; init; } = new();

    public bool CreditsProducts { get; init; }

    public ProductSource Products { get; init; } = new();

    public bool WritesDetail { get; init; }

    public TableOptions Tables { get; init; } = new();
}

/// <summary><c>heartwood rotation</c>.</summary>
internal sealed class RotationCommand() : SweptCommand<RotationStudy, (RotationResult Result, RotationPlan Plan)>("rotation", "Find the age to clearcut when carbon is paid for, and whether that market pays.")
{
    private static readonly Syntax<ChapmanRichards> Curve = new(
        "MOST,RATE,SHAPE",
        given => Syntax.Number("").List().Read(given) is [var most, var rate, var shape] ? new(most, rate, shape) : throw new InputException(given.Place, "a curve has three figures.", "Write it like 500,0.027,4."),
        (curve, folder) => Syntax.Number("").List().Write([curve.Asymptote, curve.Rate, curve.Shape], folder),
        IsList: true);

    protected override CsvTable<(RotationResult Result, RotationPlan Plan)> SummaryTable => RotationTables.Summary;

    protected override IEnumerable<string> FixedKeys => ["detail"];

    protected override SettingList<RotationStudy> DeclareOwnSettings() => new()
    {
        { "yield", Syntax.FilePath("FILE"), "A table of age and volume_m3_ha, in place of the volume curve.", s => s.YieldPath, (s, v) => s with { YieldPath = v }, nameof(RotationProblem.YieldTable) },
        { Stand(), s => s.Problem, (s, v) => s with { Problem = v } },
        { CarbonSource.Settings, s => s.Carbon, (s, v) => s with { Carbon = v } },
        { Market(), s => s.Problem, (s, v) => s with { Problem = v } },
        { "credit_products", Syntax.Switch, "Pay for the carbon in wood products too.", s => s.CreditsProducts, (s, v) => s with { CreditsProducts = v } },
        { ProductSource.CarbonSettings, s => s.Products, (s, v) => s with { Products = v } },
        { "detail", Syntax.Switch, "Write values.csv and paths.csv even for more than 100 combinations of prices.", s => s.WritesDetail, (s, v) => s with { WritesDetail = v } },
        { TableOptions.Settings, s => s.Tables, (s, v) => s with { Tables = v } },
    };

    protected override IEnumerable<string> OwnTableNames(RotationStudy study) => RotationTables.Names;

    protected override void Rehearse() => RotationReport.Html(RotationResult.Solve(new() { CarbonPrices = [10] }));

    protected override Findings ComputeOne(RotationStudy study, RunContext run)
    {
        var (problem, reading) = Read(study);
        var result = RotationResult.Solve(problem, run.Cancellation);
        bool hasDetail = study.WritesDetail || result.Plans.Count <= RotationTables.MostDetailed;
        return new(
            hasDetail ? reading : reading with { Notices = [.. reading.Notices, new(NoticeKind.Skipped, "With so many prices, values.csv and paths.csv were not written. Add --detail for them.")] },
            result.Notices,
            RotationTables.Of(result, hasDetail),
            RotationAnswer.Lines(result, run.Options.Units),
            context => RotationReport.Html(result, context));
    }

    protected override Prepared<(RotationResult Result, RotationPlan Plan)> Prepare(RotationStudy study, IReadOnlyCollection<string> swept, RunContext run)
    {
        var (problem, reading) = Read(study);
        var result = RotationResult.Solve(problem, run.Cancellation);
        return new(reading, _ => [.. result.Plans.Select(plan => (result, plan))]);
    }

    protected override Verdict VerdictOf((RotationResult Result, RotationPlan Plan) result) => RotationAnswer.VerdictOf(result.Result, result.Plan);

    protected override IEnumerable<Notice> NoticesOf((RotationResult Result, RotationPlan Plan) result) => result.Result.Notices;

    protected override SweepTerms TermsOf(IReadOnlyList<(RotationResult Result, RotationPlan Plan)> results, UnitSystem units) => RotationAnswer.Terms;

    private static SettingList<RotationProblem> Stand() => new()
    {
        { "yield_model", Syntax.Choice(("fitted", true), ("table", false)), "Fit a Chapman-Richards curve to that table, or join its points.", p => p.FitsYield, (p, v) => p with { FitsYield = v } },
        { "volume_curve", Curve, "Merchantable m³/ha as MOST × (1 - exp(-RATE × age))^SHAPE.", p => p.VolumeCurve, (p, v) => p with { VolumeCurve = v } },
        { "age", Syntax.Integer("YEARS"), "The stand's age now. 0 is bare land.", p => p.Age, (p, v) => p with { Age = v } },
        { "dom", Syntax.Number("T_C_HA").Optional(), "Dead organic matter now, soil included, in t C/ha. If not given: the engine's, or 370.", p => p.DomTCHa, (p, v) => p with { DomTCHa = v } },
        { "oldest_age", Syntax.Integer("YEARS"), "The age at which growth is taken to stop.", p => p.OldestAge, (p, v) => p with { OldestAge = v } },
        { "biomass_curve", Curve, "Live t C/ha, in the same form.", p => p.BiomassCurve, (p, v) => p with { BiomassCurve = v } },
        { "decay_rate", Syntax.Number("RATE"), "Share of dead organic matter that decays in a year.", p => p.DecayRate, (p, v) => p with { DecayRate = v } },
        { "litterfall_rate", Syntax.Number("RATE"), "Share of live carbon that becomes dead organic matter in a year.", p => p.LitterfallRate, (p, v) => p with { LitterfallRate = v } },
        { "wood_carbon", Syntax.Number("T_C_M3"), "Tonnes of carbon in a cubic metre of timber.", p => p.WoodCarbonTM3, (p, v) => p with { WoodCarbonTM3 = v } },
        { "species", Syntax.Words("NAME"), "A species of CBM-CFS3. The carbon engine then gives the biomass curve, the two rates and wood_carbon.", p => p.Species, (p, v) => p with { Species = v }, nameof(RotationProblem.Species) },
        { "spatial_unit", Syntax.Words("UNIT"), "Where it grows: a spatial unit's number, or \"province, ecozone\".", p => p.SpatialUnit, (p, v) => p with { SpatialUnit = v }, nameof(RotationProblem.SpatialUnit) },
        { Fire(), p => p.Fire, (p, v) => p with { Fire = v } },
    };

    private static SettingList<StandReplacingFire> Fire() => new()
    {
        { "fire_interval", FireSettings.Interval, "Mean years between fires that destroy the stand, or none.", f => f.IntervalYears, (f, v) => f with { IntervalYears = v } },
        { "biomass_burnt", Syntax.Number("SHARE").Optional(), "Share of live carbon that a fire emits. If not given: the engine's, or 0.2.", f => f.BiomassBurnt, (f, v) => f with { BiomassBurnt = v } },
        { "dom_burnt", Syntax.Number("SHARE").Optional(), "Share of dead organic matter that it emits. If not given: the engine's, or 0.1.", f => f.DomBurnt, (f, v) => f with { DomBurnt = v } },
    };

    private static SettingList<RotationProblem> Market() => new()
    {
        { "discount_rate", Syntax.Number("RATE"), "Yearly, as a fraction: 5% is 0.05.", p => p.DiscountRate, (p, v) => p with { DiscountRate = v } },
        { "carbon_price", ValueList.Numbers("PER_T_CO2"), "Dollars for a tonne of CO₂: a list, or a range such as 0:50:5.", p => p.CarbonPrices, (p, v) => p with { CarbonPrices = v }, nameof(RotationProblem.CarbonPrices) },
        { "pools", Syntax.Choice(("ecosystem", CountedPools.Ecosystem), ("biomass", CountedPools.Biomass)).List(), "What the market pays for. Each is solved.", p => p.Pools, (p, v) => p with { Pools = v } },
        { Timber(), p => p.Timber, (p, v) => p with { Timber = v } },
    };

    private static SettingList<TimberPrices> Timber() => new()
    {
        { "lumber_price", ValueList.Numbers("PER_MBF"), "Dollars for a thousand board feet: a list or a range.", t => t.LumberPrices, (t, v) => t with { LumberPrices = v } },
        { "chip_price", Syntax.Number("PER_BDU"), "Dollars for a bone-dry unit of chips.", t => t.ChipPrice, (t, v) => t with { ChipPrice = v } },
        { "lumber_recovery", Syntax.Number("MBF_M3"), "Thousand board feet from a cubic metre.", t => t.LumberRecovery, (t, v) => t with { LumberRecovery = v } },
        { "chip_recovery", Syntax.Number("BDU_M3"), "Bone-dry units from a cubic metre.", t => t.ChipRecovery, (t, v) => t with { ChipRecovery = v } },
        { "conversion_cost", Syntax.Number("PER_M3"), "Dollars a cubic metre for hauling, milling and overhead.", t => t.ConversionCostPerM3, (t, v) => t with { ConversionCostPerM3 = v } },
        { "stumpage", ValueList.Numbers("PER_M3").OrNone(), "Dollars for a standing cubic metre, in place of lumber and chips: a list or a range.", t => t.Stumpages, (t, v) => t with { Stumpages = v } },
        { "harvest_cost", Syntax.Number("PER_HA").Optional(), "Dollars a hectare for roads and logging. If not given: 6,250, or 0 with a stumpage.", t => t.HarvestCostPerHa, (t, v) => t with { HarvestCostPerHa = v } },
        { "planting_cost", Syntax.Number("PER_HA"), "Dollars a hectare, on bare land and after each harvest or fire.", t => t.PlantingCostPerHa, (t, v) => t with { PlantingCostPerHa = v } },
    };

    private static (RotationProblem Problem, Reading Reading) Read(RotationStudy study)
    {
        var reader = study.Tables.NewReader();
        if (!study.CreditsProducts && ProductSource.CarbonSettings.Changed(study.Products, new()) is { Length: > 0 } products)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"Without credit_products, these have no effect: {products}."));
        }
        if (study.Problem.Species is null && CarbonSource.Settings.Changed(study.Carbon, new()) is { Length: > 0 } engine)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"Without a species, the carbon engine is not run, so these have no effect: {engine}."));
        }
        if (study.Problem.Timber is { Stumpages: not null } timber && Timber().Changed(timber with { Stumpages = null, HarvestCostPerHa = null }, new() { PlantingCostPerHa = timber.PlantingCostPerHa }) is { Length: > 0 } mill)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"With a stumpage, these have no effect: {mill}."));
        }
        var problem = study.Problem with
        {
            YieldTable = study.YieldPath is null ? null : reader.Gather(() => YieldPoints.Read(reader, study.YieldPath)),
            Model = study.Problem.Species is null ? new() : study.Carbon.Read(reader, study.Carbon.ReadParameters()),
            Products = study.CreditsProducts ? study.Products.Read(reader) : null,
        };
        return (problem, Reading.Of("", reader.Files, reader.Notices));
    }
}
