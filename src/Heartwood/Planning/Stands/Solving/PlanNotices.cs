namespace Heartwood.Planning.Stands.Solving;

/// <summary>Reasons to doubt one plan, beyond the limits that hold for all.</summary>
internal static class PlanNotices
{
    /// <summary>How much more of its basal area a fire must kill today than at the end of the first stage to be worth a notice.</summary>
    private const double NotableGap = 0.3;

    /// <param name="plan">The plan.</param>
    /// <param name="model">Its stand's model.</param>
    /// <param name="histories">What it was judged on.</param>
    /// <param name="doubtedEstimate">The search's estimate, if it does not agree with the plan's value.</param>
    public static List<Notice> For(StandPlan plan, StageModel model, FireHistories histories, double? doubtedEstimate)
    {
        List<Notice> notices = [];
        void Add(NoticeKind kind, FormattableString message) => notices.Add(new(kind, Text.Of(message), plan.Stand.Id));

        var problem = plan.Problem;
        if (doubtedEstimate is { } estimate)
        {
            Add(NoticeKind.Doubtful, $"The search expected {estimate:0.0}, but its policy is worth {plan.Optimum.Value:0.0}. That value is right for the policy, yet a better one may exist: raise search_states to look harder.");
        }

        double gainWithNoFire = plan.Optimum.Spread[^1].NoFireTCHa - plan.NeverThin.Spread[^1].NoFireTCHa;
        if (problem.Objective == Objective.Carbon && plan.Advice == Advice.Thin && gainWithNoFire > 0.5 * plan.Gain)
        {
            Add(NoticeKind.Doubtful, $"This schedule gains {gainWithNoFire:0.0} t C/ha even if no fire comes. Unless products or fast-decaying dead wood explain that, it rests on ORGANON's limit to stand density, which is weak ground.");
        }

        if (histories.Drawn > 0)
        {
            Add(NoticeKind.Assumed, $"{problem.Stages} stages have too many histories of fire to walk them all. Values and percentiles are estimates from {histories.Drawn:N0} drawn at random; see the standard errors.");
        }

        if (double.IsFinite(problem.Fire.IntervalYears))
        {
            var state = model.Setup.Start();
            double now = KilledShare(model, state);
            model.Grow(state);
            if (KilledShare(model, state) is var later && now - later > NotableGap)
            {
                Add(NoticeKind.Assumed, $"A fire today would kill {100 * now:0}% of the basal area, but the model's first fire comes at year {problem.StageYears}, when it kills {100 * later:0}%. The early risk is understated.");
            }
        }

        return notices;
    }

    private static double KilledShare(StageModel model, StandState state)
    {
        var effects = model.Effects(state);
        return double.Lerp(effects.Moderate.BasalAreaKilledShare, effects.Severe.BasalAreaKilledShare, model.Setup.Problem.Fire.SevereShare);
    }
}
