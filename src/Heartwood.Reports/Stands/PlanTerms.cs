using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>How the reports read a plan.</summary>
internal static class PlanTerms
{
    public const string NeverThinName = "Never thin";

    extension(StandPlan plan)
    {
        public bool IsForCarbon => plan.Problem.Objective == Objective.Carbon;

        public bool FightsFire => plan.HasFire && plan.Problem.Fire.Suppression is not null;

        public bool IsWorthwhile => plan.Advice != Advice.DoNotThin;

        /// <summary>Whether the best policy thins in any history of fire. If not, it is never thinning.</summary>
        public bool EverThins => plan.Schedule.Any(step => step.ThinPct > 0 || step.ThinningChance > 0);

        public Measure ValueMeasure => plan.IsForCarbon ? Measure.CarbonPerArea : Measure.MoneyPerArea;

        /// <summary>What the objective measures.</summary>
        public string ValueName => plan.IsForCarbon ? Text.Of($"Expected carbon at year {plan.Problem.Years}") : "Expected net present value";

        public string OptimumName => plan.IsWorthwhile || !plan.EverThins ? "Best policy" : "Best policy (not advised)";

        /// <summary>The extra decimals that keep the gain from reading as zero, or as the worthwhile gain, when it is not.</summary>
        public int GainDecimals(UnitFormat format) =>
            Math.Max(format.DecimalsToPart(plan.ValueMeasure, plan.Gain, 0), format.DecimalsToPart(plan.ValueMeasure, plan.Gain, plan.Problem.WorthwhileGain));
    }

    /// <summary>Worthwhile gains first, and then the largest. Ties keep the input's order.</summary>
    /// <exception cref="ArgumentException">There is no plan, or the plans cannot be added up.</exception>
    public static List<StandPlan> Ranked(IReadOnlyList<StandPlan> plans)
    {
        ArgumentOutOfRangeException.ThrowIfZero(plans.Count, nameof(plans));
        var first = plans[0].Problem;
        return plans.Any(plan => plan.Problem.Objective != first.Objective || plan.Problem.Years != first.Years || plan.Problem.StageYears != first.StageYears)
            ? throw new ArgumentException("The plans of one report must share their objective, horizon and stages.", nameof(plans))
            : plans.Count == 1 ? [plans[0]] : [.. plans.OrderByDescending(plan => plan.IsWorthwhile).ThenByDescending(plan => plan.Gain)];
    }

    /// <summary>The mean over stands, by area.</summary>
    public static double Mean(IReadOnlyList<StandPlan> plans, Func<StandPlan, double> perHa) =>
        plans.Sum(plan => plan.Stand.CountedHa * perHa(plan)) / AreaHa(plans);

    public static double AreaHa(IReadOnlyList<StandPlan> plans) => plans.Sum(plan => plan.Stand.CountedHa);
}
