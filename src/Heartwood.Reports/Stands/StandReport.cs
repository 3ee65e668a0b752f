using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>The page for thinning plans.</summary>
public static class StandReport
{
    /// <summary>One HTML file that needs no network. The same arguments give the same text.</summary>
    /// <param name="plans">One plan, or many with the same objective, horizon and stages.</param>
    /// <param name="context">The units, and what to say about the run.</param>
    /// <exception cref="ArgumentException">There is no plan, or the plans differ in objective, horizon or stages.</exception>
    public static string Html(IReadOnlyList<StandPlan> plans, ReportContext? context = null) => Html(plans, [], context ?? new());

    internal static string Html(IReadOnlyList<StandPlan> plans, IReadOnlyList<RoadComparison> roads, ReportContext context)
    {
        var (ranked, format) = (PlanTerms.Ranked(plans), new UnitFormat(context.Units));
        var page = ranked is [var only]
            ? new Page("Stand plan", StandAnswer.Of(only, format, roads), SectionsOf(only, roads, format))
            : new Page("Stand plans", ManyStandsAnswer.Of(ranked, format, roads), [PlanTotals.Section(ranked, format), .. RoadFigures.Sections(roads, format), Overview(ranked, roads, context, format)]);
        return (page with { Notices = [.. plans.SelectMany(plan => plan.Notices)], Limits = PlanAssumptions.Limits(plans), Scripts = ["side-view.js"] }).Html(context);
    }

    private static Section[] SectionsOf(StandPlan plan, IReadOnlyList<RoadComparison> roads, UnitFormat format) =>
    [
        PlanFigures.Section(plan, format),
        PlanSchedule.Section(plan, format),
        .. SuppressionFigures.Sections(plan, format),
        .. RoadFigures.Sections(roads, format),
        CarbonCharts.Section(plan, format),
        StandStructure.Section(plan, format),
    ];

    private static Section Overview(List<StandPlan> ranked, IReadOnlyList<RoadComparison> roads, ReportContext context, UnitFormat format)
    {
        RoadComparison[] RoadsOf(StandPlan plan) => [.. roads.Where(stand => stand.Unfought.Stand == plan.Stand)];

        var overview = new StandOverview<StandPlan>(ranked, plan => plan.Stand, plan => plan.Notices, context);
        var (first, measure) = (ranked[0], ranked[0].ValueMeasure);
        var table = overview.Table($"{first.ValueName}, by stand", format)
            .Words("Advice", ManyStandsAnswer.Verdict)
            .Numbers(PlanTerms.NeverThinName, measure, plan => plan.NeverThin.Value)
            .Numbers("Best policy", measure, plan => plan.Optimum.Value)
            .Numbers("Gain", measure, plan => plan.Gain);
        if (ranked.Exists(plan => plan.GainStandardError > 0))
        {
            table.Numbers("Standard error", measure, plan => plan.GainStandardError);
        }

        if (!first.IsForCarbon)
        {
            table.Numbers("Change in carbon", Measure.CarbonPerArea, plan => plan.Optimum.FinalCarbonTHa - plan.NeverThin.FinalCarbonTHa);
        }

        table.Numbers("Fire interval", Measure.Year, plan => plan.HasFire ? plan.Problem.Fire.IntervalYears : null)
            .Shares("Share at risk", plan => plan.HasFire ? plan.Advised.ShareAtRisk : null)
            .Shares("Expected loss", plan => plan.HasFire ? plan.Advised.ExpectedLossShare : null);
        if (ranked.Exists(plan => plan.FightsFire))
        {
            table.Shares("Area burned", plan => plan.Advised.Toll.BurnedShare).Numbers("Suppression", Measure.MoneyPerArea, plan => plan.Advised.Toll.CostPerHa);
        }
        return overview.Section(
            table,
            "Where the advice is not to thin, any gain is too small or too uncertain to act on. Share at risk and expected loss are for following the advice.",
            "with the largest gains",
            plan => StandAnswer.Of(plan, format, RoadsOf(plan)),
            plan => SectionsOf(plan, RoadsOf(plan), format));
    }
}
