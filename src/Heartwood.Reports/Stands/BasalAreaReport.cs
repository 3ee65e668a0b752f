using Heartwood.Planning;
using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>The answer and the page for the thesis's teaching example.</summary>
internal static class BasalAreaReport
{
    public static SweepTerms Terms { get; } = new("stand", Measure.CarbonPerArea, "Expected carbon", PlanTerms.NeverThinName, StandSweep.DoNotThin)
    {
        Cautions = ["This is a teaching example. Its stand is made up, and its answer follows from the two shares that fire is assumed to kill. For a real stand, use the stand command."],
        Limits =
        [
            new("Growth", "Basal area grows by one factor in every stage, whatever its density."),
            new("Fire", "It kills one share after any thinning, however light, and another without. Killed trees hold no carbon. No fire follows the last stage."),
            new("The chance of fire", "It is that of exactly one fire in a stage. Two fires count as none, so very frequent fire looks harmless."),
        ],
    };

    public static Verdict VerdictOf(BasalAreaPlan plan) =>
        new("", plan.Schedule.Any(step => step.Thins) ? StandSweep.Thin : StandSweep.DoNotThin, plan.NeverThinTCHa, plan.OptimumTCHa) { Detail = plan.Decisions };

    public static List<string> Lines(BasalAreaPlan plan, UnitSystem units) => AnswerOf(plan, new(units)).Lines();

    public static string Html(BasalAreaPlan plan, IReadOnlyList<Sweep> sensitivities, ReportContext context)
    {
        var format = new UnitFormat(context.Units);
        string Carbon(double value) => format.Amount(Measure.CarbonPerArea, value);
        var figures = Blocks.KeyFigures(
            new("At the start", Carbon(plan.InitialTCHa)),
            new(PlanTerms.NeverThinName, Carbon(plan.NeverThinTCHa), "Expected at the horizon"),
            new("Best choice", Carbon(plan.OptimumTCHa), "Expected at the horizon"),
            new("Gain", Carbon(plan.GainTCHa), "Over never thinning"));
        var schedule = new Table<BasalAreaStep>("The stand if no fire comes. A fire changes no decision.", plan.Schedule, format)
            .Words("Year", step => Text.Of($"{step.Year}"))
            .Words("Decision", step => step.Thins ? "Thin" : "Leave")
            .Numbers("Basal area before", Measure.BasalArea, step => step.BeforeM2Ha)
            .Numbers("Basal area cut", Measure.BasalArea, step => step.CutM2Ha);
        var charts = sensitivities.Select(sweep => (SweepFigures.Values(sweep.Axes[0].Meaning, sweep, 0, Terms) with { Note = SweepAnswer.Spans(sweep, 0) }).Html(format));
        Section[] sections =
        [
            new("Key figures", figures, schedule.Html()),
            new("Sensitivity", Blocks.Paragraph("Each chart varies one setting and holds the others, as in the thesis's figures 2.3 to 2.6. Where the lines meet, the best choice is never to thin."), Blocks.Grid(charts)),
        ];
        return new Page("Basal-area example", AnswerOf(plan, format), sections) { Limits = Terms.Limits }.Html(context);
    }

    private static Answer AnswerOf(BasalAreaPlan plan, UnitFormat format)
    {
        var problem = plan.Problem;
        string stored = Text.Of($"is expected to store {format.Amount(Measure.CarbonPerArea, plan.OptimumTCHa)} at year {problem.Stages * problem.StageYears}");
        return new(
            $"{char.ToUpperInvariant(plan.Decisions[0])}{plan.Decisions[1..]}.",
            [
                plan.GainTCHa > 0 ? $"With these decisions the stand {stored}, which is {StandAnswer.Difference(plan.GainTCHa, format)} than never thinning." : $"Left alone, the stand {stored}. No thinning does better.",
                $"That is {StandAnswer.Difference(plan.OptimumTCHa - plan.InitialTCHa, format)} than it starts with.",
            ],
            Terms.Cautions,
            [
                new("Decisions", Text.Of($"every {problem.StageYears} years, whether to remove {UnitFormat.GivenPercent(problem.ThinnedShare)} of basal area")),
                new("Chance of fire", $"{UnitFormat.Percent(problem.FireChance)} after each stage but the last"),
                new("Fire kills", $"{UnitFormat.GivenPercent(problem.TreatedMortality)} after a thinning, {UnitFormat.GivenPercent(problem.UntreatedMortality)} without"),
                new("Carbon counted", $"live trees and cut wood, of which {UnitFormat.GivenPercent(problem.Utilisation)} is used"),
            ]);
    }
}
