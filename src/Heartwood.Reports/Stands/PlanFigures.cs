using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>One stand's key figures, and what its risk means.</summary>
internal static class PlanFigures
{
    private const double LeastBufferShare = 0.1;
    private const double MostBufferShare = 0.6;

    public static Section Section(StandPlan plan, UnitFormat format)
    {
        var measure = plan.ValueMeasure;
        Fact Figure(string name, double value, double error, string note, int more = 0) => new(
            name,
            format.Amount(measure, value, more),
            error > 0 ? $"{note}; standard error {format.Number(measure, error, format.DecimalsToPart(measure, error, 0))}" : note);

        string verdict = plan.IsWorthwhile ? "Over never thinning" : plan.EverThins ? "Too small or too uncertain to act on" : "The best policy is never to thin";
        var figures = Blocks.KeyFigures(
            Figure(PlanTerms.NeverThinName, plan.NeverThin.Value, plan.NeverThin.StandardError, plan.ValueName),
            Figure(plan.OptimumName, plan.Optimum.Value, plan.Optimum.StandardError, plan.ValueName),
            Figure("Gain", plan.Gain, plan.GainStandardError, verdict, plan.GainDecimals(format)),
            plan.HasFire ? new("Share at risk", UnitFormat.Percent(plan.Advised.ShareAtRisk), "If the advice is followed") : new("Share at risk", "Not assessed", "Fire was left out"));
        return new("Key figures", figures, plan.HasFire ? Blocks.Grid(Spread(plan, format), Meaning(plan)) : null);
    }

    private static Markup Spread(StandPlan plan, UnitFormat format)
    {
        Row Carbon(string name, Func<PolicyOutcome, double> value) => new(name, outcome => format.Number(Measure.CarbonPerArea, value(outcome)));

        Row[] rows =
        [
            Carbon("If no fire comes", outcome => outcome.Spread[^1].NoFireTCHa),
            Carbon("Expected", outcome => outcome.FinalCarbonTHa),
            Carbon("95th percentile", outcome => outcome.Spread[^1].P95TCHa),
            Carbon("50th percentile", outcome => outcome.Spread[^1].P50TCHa),
            Carbon("5th percentile", outcome => outcome.Spread[^1].P5TCHa),
            new("Share at risk", outcome => UnitFormat.Percent(outcome.ShareAtRisk)),
            new("Share at risk, live trees alone", outcome => UnitFormat.Percent(outcome.LiveShareAtRisk)),
            new("Expected loss", outcome => UnitFormat.Percent(outcome.ExpectedLossShare)),
        ];
        var table = new Table<Row>(Text.Of($"Carbon at year {plan.Problem.Years} ({format.UnitOf(Measure.CarbonPerArea).Label})"), rows, format)
            .Words("Outcome", row => row.Name)
            .Figures(PlanTerms.NeverThinName, row => row.Value(plan.NeverThin));
        return (plan.EverThins ? table.Figures(plan.OptimumName, row => row.Value(plan.Optimum)) : table).Html();
    }

    private static Markup Meaning(StandPlan plan)
    {
        double share = plan.Advised.ShareAtRisk;
        string place = Math.Round(share, 2) switch { < LeastBufferShare => "below", > MostBufferShare => "above", _ => "within" };
        return Blocks.Definitions(
            new("Share at risk", "How far the 5th percentile falls short of the same policy with no fire. One future in twenty loses that much or more. The share for live trees alone also shows late fires, whose dead wood has not yet decayed."),
            new("Expected loss", "The average shortfall: what a large pool of such stands would lose."),
            new(
                "Against a buffer pool",
                $"Offset programmes hold back about {UnitFormat.Percent(LeastBufferShare)} to {UnitFormat.Percent(MostBufferShare)} of credits. The share at risk here, {UnitFormat.Percent(share)}, is {place} that range.",
                "This is not any protocol's risk rating. It covers fire alone, is a share of the stock and not of credits, is taken only at the horizon, and counts trees killed by fire as stored until they decay."));
    }

    private sealed record Row(string Name, Func<PolicyOutcome, string> Value);
}
