using Heartwood.Planning;
using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>Thinning plans as the runs of a sweep.</summary>
internal static class StandSweep
{
    public const string Thin = "Thin", DoNotThin = "Do not thin";

    /// <summary>The decision is the advice, so a gain too small to be worthwhile flips nothing.</summary>
    public static Verdict VerdictOf(StandPlan plan) =>
        new(plan.Stand.Id, plan.Advice == Advice.Thin ? Thin : ManyStandsAnswer.Verdict(plan), plan.NeverThin.Value, plan.Optimum.Value) { Detail = ManyStandsAnswer.Verdict(plan) };

    public static SweepTerms Terms(IReadOnlyList<StandPlan> plans, UnitSystem units)
    {
        var first = plans[0];
        string name = plans.All(plan => plan.ValueName == first.ValueName) ? first.ValueName : "Expected carbon at the horizon";
        return new("stand", first.ValueMeasure, name, PlanTerms.NeverThinName, DoNotThin)
        {
            Cautions = PlanAssumptions.Cautions(plans),
            Assumptions = PlanAssumptions.Of(plans, new(units)),
            Limits = PlanAssumptions.Limits(plans),
        };
    }
}
