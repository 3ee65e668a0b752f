using Heartwood.Cli.Settings;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning;
using Heartwood.Planning.Stands;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

/// <summary><c>heartwood basal-area</c>.</summary>
internal sealed class BasalAreaCommand() : SweptCommand<BasalAreaProblem, BasalAreaPlan>("basal-area", "Solve the thesis's teaching example, in which a stand is only a basal area.")
{
    /// <summary>Those of the thesis's figures 2.3 to 2.6.</summary>
    private static readonly string[] Sensitivities = ["untreated_mortality=0:1:0.01", "fire_interval=1:250:1", "thinned_share=0:1:0.01", "utilisation=0:1:0.01"];

    protected override CsvTable<BasalAreaPlan> SummaryTable => BasalAreaTables.Summary;

    protected override SettingList<BasalAreaProblem> DeclareOwnSettings() => new()
    {
        { "basal_area", Syntax.Number("M2_HA"), "Basal area at the start, in m²/ha.", p => p.BasalAreaM2Ha, (p, v) => p with { BasalAreaM2Ha = v } },
        { "stages", Syntax.Integer("N"), "The number of decisions. Fire can come after each stage but the last.", p => p.Stages, (p, v) => p with { Stages = v } },
        { "stage_years", Syntax.Integer("YEARS"), "The length of a stage.", p => p.StageYears, (p, v) => p with { StageYears = v } },
        { "growth_factor", Syntax.Number("FACTOR"), "What basal area is multiplied by in a stage.", p => p.GrowthFactor, (p, v) => p with { GrowthFactor = v } },
        { "thinned_share", Syntax.Number("SHARE"), "Share of basal area that a thinning removes.", p => p.ThinnedShare, (p, v) => p with { ThinnedShare = v } },
        { "fire_interval", FireSettings.Interval, "Mean years between fires, or none.", p => p.FireIntervalYears, (p, v) => p with { FireIntervalYears = v } },
        { "untreated_mortality", Syntax.Number("SHARE"), "Share of basal area that a fire kills in a stage with no thinning.", p => p.UntreatedMortality, (p, v) => p with { UntreatedMortality = v } },
        { "treated_mortality", Syntax.Number("SHARE"), "Share of basal area that a fire kills after a thinning.", p => p.TreatedMortality, (p, v) => p with { TreatedMortality = v } },
        { "utilisation", Syntax.Number("SHARE"), "Share of the wood cut that is used.", p => p.Utilisation, (p, v) => p with { Utilisation = v } },
        { "perishable_share", Syntax.Number("SHARE"), "Share of used wood that decays. The rest lasts for ever.", p => p.PerishableShare, (p, v) => p with { PerishableShare = v } },
        { "product_decay", Syntax.Number("RATE"), "Share of its first amount that this wood loses each year.", p => p.ProductDecayRate, (p, v) => p with { ProductDecayRate = v } },
        { "residue_decay", Syntax.Number("RATE"), "The same for cut wood that is not used.", p => p.ResidueDecayRate, (p, v) => p with { ResidueDecayRate = v } },
        { "carbon_per_basal_area", Syntax.Number("T_C_M2"), "Tonnes of carbon for each m² of basal area.", p => p.CarbonTM2, (p, v) => p with { CarbonTM2 = v } },
    };

    protected override IEnumerable<string> OwnTableNames(BasalAreaProblem study) => BasalAreaTables.Names;

    protected override Findings ComputeOne(BasalAreaProblem study, RunContext run)
    {
        var plan = BasalAreaPlan.Solve(study);
        Sweep[] sweeps = [.. Sensitivities.Select(axis => Solve(study, [AxisOf(axis)], run))];
        return new(Reading.Nothing, [], BasalAreaTables.Of(plan, sweeps), BasalAreaReport.Lines(plan, run.Options.Units), context => BasalAreaReport.Html(plan, sweeps, context));
    }

    protected override Prepared<BasalAreaPlan> Prepare(BasalAreaProblem study, IReadOnlyCollection<string> swept, RunContext run) => new(Reading.Nothing, _ => [BasalAreaPlan.Solve(study)]);

    protected override Verdict VerdictOf(BasalAreaPlan result) => BasalAreaReport.VerdictOf(result);

    protected override SweepTerms TermsOf(IReadOnlyList<BasalAreaPlan> results, UnitSystem units) => BasalAreaReport.Terms;
}
