using Heartwood.Planning.Stands.Solving;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands;

/// <summary>A stand at the start of a stage if no fire has come, after any thinning in that year.</summary>
/// <param name="Year">Years from the start.</param>
/// <param name="Totals">The live trees in sum.</param>
/// <param name="Trees">The live records.</param>
/// <param name="Fire">The stand as fuel, and what a fire would do to it.</param>
public sealed record StandView(int Year, StandTotals Totals, IReadOnlyList<LiveTree> Trees, FireEffects Fire)
{
    /// <summary>The stand at every stage and at the horizon, under the plan's schedule.</summary>
    public static IReadOnlyList<StandView> OfOptimum(StandPlan plan) => Replay(plan, stage => plan.Schedule[stage].ThinPct);

    /// <summary>The stand at every stage and at the horizon, never thinned.</summary>
    public static IReadOnlyList<StandView> OfNeverThin(StandPlan plan) => Replay(plan, _ => 0);

    private static List<StandView> Replay(StandPlan plan, Func<int, double> thinPct)
    {
        var setup = new StandSetup(plan.Stand, plan.Problem);
        var (model, state) = (setup.NewModel(), setup.Start());
        List<StandView> views = [];
        for (int stage = 0; stage <= plan.Problem.Stages; stage++)
        {
            if (stage > 0)
            {
                model.Grow(state);
            }

            model.Thin(state, stage < plan.Problem.Stages ? thinPct(stage) : 0);
            views.Add(new(state.Trees.Year, model.Totals(state), LiveTree.AllOf(state.Trees, setup.Layout), model.Effects(state)));
        }

        return views;
    }
}
