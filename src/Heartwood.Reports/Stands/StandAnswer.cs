using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>Whether to thin a stand, in plain words.</summary>
internal static class StandAnswer
{
    public const string NoFire = "Fire was left out, so no carbon is shown at risk. That does not mean that the carbon is safe.";

    /// <summary>Without this, a stand that is sure to burn down late in the run would read as safe.</summary>
    public static string KilledTreesCount(StandPlan plan) => $"Trees that it kills count as stored until {(plan.Problem.IsThesis ? "the next stage" : "they decay")}.";

    private const int MostCutsInHeadline = 3;

    /// <summary>The answer for a terminal.</summary>
    public static IReadOnlyList<string> Lines(IReadOnlyList<StandPlan> plans, UnitSystem units, IReadOnlyList<RoadComparison>? roads = null)
    {
        var (ranked, format) = (PlanTerms.Ranked(plans), new UnitFormat(units));
        return ranked.Count == 1 ? Of(ranked[0], format, roads).Lines() : ManyStandsAnswer.Lines(ranked, format, roads ?? []);
    }

    public static Answer Of(StandPlan plan, UnitFormat format, IReadOnlyList<RoadComparison>? roads = null) => new(
        Headline(plan),
        [
            .. plan.IsWorthwhile ? [Gain(plan, format), .. CarbonCost(plan, format)] : new[] { $"Left alone, it {Worth(plan, plan.NeverThin, format)}. {WhyNot(plan, format)}" },
            Risk(plan),
            .. SuppressionFigures.Sentences([plan], roads ?? [], format),
        ],
        PlanAssumptions.Cautions([plan]),
        PlanAssumptions.Of([plan], format));

    /// <summary>Why a stand is best left alone, even if the best policy thins.</summary>
    public static string WhyNot(StandPlan plan, UnitFormat format)
    {
        if (!plan.EverThins)
        {
            return "No thinning policy was found that does better.";
        }

        var measure = plan.ValueMeasure;
        double threshold = plan.Problem.WorthwhileGain;
        int more = plan.GainDecimals(format);
        string gain = format.Number(measure, plan.Gain, more) == format.Number(measure, 0, more) ? "next to nothing" : $"only {format.Amount(measure, plan.Gain, more)}";
        string policy = $"The best policy found {(plan.Thinnings.Count > 0 ? "does thin" : "thins after some fires")}, but it gains {gain}";
        return plan.Gain < threshold
            ? $"{policy}, less than the {format.Amount(measure, threshold, more)} set as worthwhile."
            : $"{policy}, which is within two standard errors ({format.Amount(measure, plan.GainStandardError, more)} each) of no gain.";
    }

    /// <summary>"12.0 t C/ha less", "3.1 t C/ha more".</summary>
    public static string Difference(double carbonTHa, UnitFormat format) => $"{format.Amount(Measure.CarbonPerArea, Math.Abs(carbonTHa))} {(carbonTHa < 0 ? "less" : "more")}";

    /// <summary>What fire does, as a clause. The new trees that follow a fire can outweigh the loss.</summary>
    public static string AverageLoss(double share, int year) =>
        Text.Of($"{(share < -1e-6 ? $"adds {UnitFormat.Percent(-share)} to" : $"takes {UnitFormat.Percent(share)} of")} the year-{year} carbon on average");

    private static string Headline(StandPlan plan)
    {
        var (name, cuts) = (StandWords.Name(plan.Stand), plan.Thinnings);
        return plan.Advice switch
        {
            Advice.DoNotThin => $"Do not thin stand {name}.",
            Advice.ThinOnlyAfterFire => $"Thin stand {name} only after a fire.",
            _ when cuts.Count <= MostCutsInHeadline => $"Thin stand {name}: remove {StandWords.Cuts(cuts)}.",
            _ => Text.Of($"Thin stand {name}: remove {StandWords.Cuts(cuts.Take(1))}, and thin {cuts.Count - 1} more times by year {cuts[^1].Year}."),
        };
    }

    private static string Worth(StandPlan plan, PolicyOutcome outcome, UnitFormat format) => plan.IsForCarbon
        ? Text.Of($"is expected to store {format.Amount(plan.ValueMeasure, outcome.Value)} at year {plan.Problem.Years}")
        : $"has an expected net present value of {format.Amount(plan.ValueMeasure, outcome.Value)}";

    private static string Gain(StandPlan plan, UnitFormat format)
    {
        string Shown(double value) => format.Amount(plan.ValueMeasure, value, format.DecimalsToPart(plan.ValueMeasure, value, 0));

        string error = plan.GainStandardError > 0 ? $" (standard error {Shown(plan.GainStandardError)})" : "";
        return $"This policy {Worth(plan, plan.Optimum, format)}, which is {Shown(plan.Gain)} more than never thinning{error}.";
    }

    /// <summary>What the objective hides: the carbon that money costs, or the years before a gain in carbon appears.</summary>
    private static List<string> CarbonCost(StandPlan plan, UnitFormat format)
    {
        if (!plan.IsForCarbon)
        {
            double change = plan.Optimum.FinalCarbonTHa - plan.NeverThin.FinalCarbonTHa;
            return [Text.Of($"It is expected to store {format.Amount(Measure.CarbonPerArea, plan.Optimum.FinalCarbonTHa)} at year {plan.Problem.Years}, which is {Difference(change, format)} than never thinning.")];
        }

        var (deepest, lastBehind) = (0.0, 0);
        for (int i = 0; i < plan.Optimum.Ledger.Rows.Count; i++)
        {
            double behind = plan.NeverThin.Ledger.Rows[i].StockTC - plan.Optimum.Ledger.Rows[i].StockTC;
            (deepest, lastBehind) = (Math.Max(deepest, behind), behind > 0 ? plan.Optimum.Ledger.Rows[i].Year : lastBehind);
        }

        bool Shows(double loss) => loss > 0 && format.Number(Measure.CarbonPerArea, loss) != format.Number(Measure.CarbonPerArea, 0);
        double noFireLoss = plan.NeverThin.Spread[^1].NoFireTCHa - plan.Optimum.Spread[^1].NoFireTCHa;
        List<string> costs = [];
        if (Shows(deepest))
        {
            costs.Add(Text.Of($"The gain takes time: the policy first holds up to {Difference(-deepest, format)}, and is ahead only from year {lastBehind + plan.Problem.StageYears}."));
        }

        if (Shows(noFireLoss))
        {
            costs.Add($"If no fire comes, it ends with {Difference(-noFireLoss, format)} than never thinning.");
        }

        return costs;
    }

    private static string Risk(StandPlan plan)
    {
        if (!plan.HasFire)
        {
            return NoFire;
        }

        var (advised, baseline) = (plan.Advised, plan.NeverThin);
        string risk = $"{AverageLoss(advised.ExpectedLossShare, plan.Problem.Years)}, and {(advised.ExpectedLossShare < -1e-6 ? "takes " : "")}" + (advised.ShareAtRisk > 1e-6
            ? $"{(advised.ShareAtRisk < 0.005 ? "a little" : $"{UnitFormat.Percent(advised.ShareAtRisk)} or more")} in one future out of twenty"
            : "none in at least nineteen futures out of twenty");
        string baselineLoss = advised.ExpectedLossShare < 0 || baseline.ExpectedLossShare < 0
            ? $"it {AverageLoss(baseline.ExpectedLossShare, plan.Problem.Years)}, and takes"
            : $"{UnitFormat.Percent(baseline.ExpectedLossShare)} and";
        string against = plan.IsWorthwhile ? $" (never thinned: {baselineLoss} {UnitFormat.Percent(baseline.ShareAtRisk)})" : "";
        return $"Fire {risk}{against}. {KilledTreesCount(plan)} Of live trees alone, {UnitFormat.Percent(advised.LiveShareAtRisk)} is at risk.";
    }
}
