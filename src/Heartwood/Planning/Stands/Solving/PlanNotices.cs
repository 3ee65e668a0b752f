using Heartwood.Science.Fire;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>Reasons to doubt one plan, beyond the limits that hold for all.</summary>
internal static class PlanNotices
{
    /// <summary>How much more of its basal area a fire must kill today than at the end of the first stage to be worth a notice.</summary>
    private const double NotableKillGap = 0.3;

    /// <summary>How far a policy that is not advised must lower the share at risk to be worth a notice.</summary>
    private const double NotableRiskGap = 0.1;

    private const int UsualStageYears = 10;

    /// <param name="plan">The plan.</param>
    /// <param name="model">Its stand's model.</param>
    /// <param name="histories">What it was judged on.</param>
    /// <param name="doubtedEstimate">The search's estimate, if it does not agree with the plan's value.</param>
    public static IEnumerable<Notice> For(StandPlan plan, StageModel model, FireHistories histories, double? doubtedEstimate) =>
        OfAnswer(plan, model, doubtedEstimate)
            .Concat(plan.HasFire ? OfFire(plan.Problem, model, histories).Concat(OfSuppression(plan)) : [])
            .Select(notice => new Notice(notice.Kind, Text.Of(notice.Message), plan.Stand.Id));

    private static IEnumerable<(NoticeKind Kind, FormattableString Message)> OfAnswer(StandPlan plan, StageModel model, double? doubtedEstimate)
    {
        if (doubtedEstimate is { } estimate)
        {
            yield return (NoticeKind.Doubtful, $"The search expected {estimate:0.0}, but its policy is worth {plan.Optimum.Value:0.0}. That value is right for the policy, yet a better one may exist: raise search_states to look harder.");
        }

        double gainWithNoFire = plan.Optimum.Spread[^1].NoFireTCHa - plan.NeverThin.Spread[^1].NoFireTCHa;
        if (plan.Problem.Objective == Objective.Carbon && !plan.Problem.IsThesis && plan.Advice == Advice.Thin && gainWithNoFire > 0.5 * plan.Gain)
        {
            yield return (NoticeKind.Doubtful, $"This schedule gains {gainWithNoFire:0.0} t C/ha even if no fire comes. Unless products or fast-decaying dead wood explain that, it rests on ORGANON's limit to stand density, which is weak ground.");
        }

        if (plan.Advised.ShareAtRisk - plan.Optimum.ShareAtRisk > NotableRiskGap)
        {
            yield return (NoticeKind.Doubtful, $"The best policy gains too little to be advised, but at no expected cost it would lower the share at risk from {100 * plan.Advised.ShareAtRisk:0}% to {100 * plan.Optimum.ShareAtRisk:0}%. Consider it if risk matters to you.");
        }

        if (plan.Advised.ExpectedLossShare < -0.005)
        {
            yield return (NoticeKind.Doubtful, $"Futures with fire end with more carbon than the one without, so the risk figures mean little here. Either the policy cuts less after a fire, or the cause is that only fire brings new trees, at no cost; regeneration = 0 shows which.");
        }

        if (plan.Gain == 0 && !CanEverThin(model))
        {
            yield return (NoticeKind.Doubtful, $"No thinning was allowed, so none was tried: no action is above 0, or even the lightest would leave the stand below the minimum density.");
        }
    }

    private static IEnumerable<(NoticeKind Kind, FormattableString Message)> OfFire(StandProblem problem, StageModel model, FireHistories histories)
    {
        if (problem.StageYears > UsualStageYears)
        {
            yield return (NoticeKind.Doubtful, $"Stages of {problem.StageYears} years understate what fire takes: it comes only at the end of a stage, and several fires count as one. Use {UsualStageYears} years or 5.");
        }

        if (problem.Fire.SevereShare is > 0 and < 1 && IsModerateHarsher(problem.Fire))
        {
            yield return (NoticeKind.Doubtful, $"Moderate weather is harsher than severe weather in wind, heat, moisture or conditional share. Each has its own settings, so change both.");
        }

        if (histories.Drawn > 0)
        {
            yield return (NoticeKind.Assumed, $"{problem.Stages} stages have too many histories of fire to walk them all. Values and percentiles are estimates from {histories.Drawn:N0} drawn at random; see the standard errors.");
        }

        var state = model.Setup.Start();
        double now = KilledShare(model, state);
        model.Grow(state);
        if (KilledShare(model, state) is var later && now - later > NotableKillGap)
        {
            yield return (NoticeKind.Assumed, $"A fire today would kill {100 * now:0}% of the basal area, but the model's first fire comes at year {problem.StageYears}, when it kills {100 * later:0}%. The early risk is understated.");
        }
    }

    private static IEnumerable<(NoticeKind Kind, FormattableString Message)> OfSuppression(StandPlan plan)
    {
        if (plan.Problem.Fire.Suppression is not { } crews)
        {
            yield break;
        }
        if (crews.IsPerfect)
        {
            yield return (NoticeKind.Assumed, $"Every fire is taken to be put out at once and at no cost, as in the thesis's zero-mortality scenario. That is a limit, not a forecast.");
            yield break;
        }
        var toll = plan.Advised.Toll;
        if (toll.EscapedFires > 0.99 * toll.Fires)
        {
            yield return (NoticeKind.Doubtful, $"Crews contain hardly any fire in this stand of {crews.StandAreaHa:0.##} ha. Check its area, the distance to the road and the resources.");
        }
        if (crews.Escape == EscapeRule.Thesis)
        {
            yield return (NoticeKind.Doubtful, $"An escaped fire burns only an ellipse up to the end of the stand, as in the thesis, while a fire that nobody fights burns all of it. So not all of the difference is the crews' work.");
        }
    }

    /// <summary>Whether the stand, left to grow, allows a thinning at any stage.</summary>
    private static bool CanEverThin(StageModel model)
    {
        var (state, candidates) = (model.Setup.Start(), new Candidate[model.Setup.ActionsPct.Length]);
        for (int stage = 0; stage < model.Setup.Problem.Stages; stage++)
        {
            if (model.ListCandidates(state, stage, candidates) > 1)
            {
                return true;
            }

            model.Grow(state);
        }

        return false;
    }

    private static bool IsModerateHarsher(FireRegime fire)
    {
        static double[] Harshness(FireWeather weather, double conditionalShare) =>
        [
            weather.Wind6mKmH, weather.AirTemperatureC, conditionalShare, -weather.OneHourMoisturePct, -weather.TenHourMoisturePct,
            -weather.HundredHourMoisturePct, -weather.HerbMoisturePct, -weather.WoodyMoisturePct, -weather.FoliarMoisturePct,
        ];
        return Harshness(fire.Moderate, fire.ModerateConditionalShare).Zip(Harshness(fire.Severe, fire.SevereConditionalShare), (moderate, severe) => moderate > severe).Contains(true);
    }

    private static double KilledShare(StageModel model, StandState state)
    {
        var effects = model.Effects(state);
        return double.Lerp(effects.Moderate.BasalAreaKilledShare, effects.Severe.BasalAreaKilledShare, model.Setup.Problem.Fire.SevereShare);
    }
}
