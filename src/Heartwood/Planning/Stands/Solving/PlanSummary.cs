using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Fire;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>Boils a walked policy, with its tens of thousands of decisions, down to what a person can use.</summary>
internal static class PlanSummary
{
    public static StandPlan Of(StandSetup setup, FireHistories histories, PolicyWalk walk, Workers<StageModel> workers)
    {
        var (ends, places) = HistorySample.Draw(histories, setup.Problem, setup.Stand.Id);
        var (outcomes, sample) = (new PolicyOutcome[2], new HistorySample(places, new LedgerRow[ends.Length], new LedgerRow[ends.Length]));
        workers.For(outcomes.Length, (_, i) => outcomes[i] = i == 0
            ? CarbonAccount.Of("never_thin", setup, histories, walk, walk.NeverThin, (ends, sample.NeverThin))
            : CarbonAccount.Of("optimum", setup, histories, walk, walk.Policy, (ends, sample.Optimum)));
        return new(
            setup.Stand,
            setup.Problem,
            outcomes[0],
            outcomes[1],
            walk.StandardErrorOf(walk.Policy, walk.NeverThin),
            Schedule(workers.First, histories, walk.Policy),
            Responses(setup, histories, walk.Policy),
            [])
        {
            Shelter = setup.Problem.Fire.Suppression is null ? null : workers.First.Effects(setup.Start()).WindAdjustmentFactor,
            Sample = () => sample,
        };
    }

    public static List<FuelAttack> Attacks(StandProblem problem, double shelter)
    {
        var (fire, chances) = (problem.Fire, problem.BranchChances());
        return
        [
            .. from severity in Enum.GetValues<Severity>()
               where chances[1 + (int)severity] > 0
               from fuel in fire.Fuels.Models.OrderBy(fuel => fuel.Code, StringComparer.Ordinal)
               select FuelAttack.Of(fire, fire.Suppression!, severity, fuel, shelter),
        ];
    }

    /// <summary>The history with no fire is the first nodes, one for each stage.</summary>
    private static List<ScheduleStep> Schedule(StageModel model, FireHistories histories, StageRecord[] policy)
    {
        var (setup, state) = (model.Setup, model.Setup.Start());
        double[] thinningChances = ThinningChances(setup.Problem.Stages, histories, policy);
        List<ScheduleStep> steps = [];
        for (int stage = 0; stage < setup.Problem.Stages; stage++)
        {
            double pct = setup.ActionsPct[policy[stage].Action];
            steps.Add(new(state.Trees.Year, pct, model.Totals(state), model.Thin(state, pct), Math.Pow(setup.Chances[0], stage), thinningChances[stage]));
            model.Grow(state);
        }

        return steps;
    }

    [MethodImpl(Compile.Kernel)]
    private static double[] ThinningChances(int stages, FireHistories histories, StageRecord[] policy)
    {
        var chances = new double[stages];
        for (int node = 0; node < histories.Count; node++)
        {
            chances[histories[node].Stage] += policy[node].Action > 0 ? histories[node].Weight : 0;
        }

        return chances;
    }

    private static List<FireResponse> Responses(StandSetup setup, FireHistories histories, StageRecord[] policy)
    {
        int years = setup.Problem.StageYears;
        List<FireResponse> responses = [];
        for (int stage = 0; stage < setup.Problem.Stages; stage++)
        {
            for (int branch = 1; branch < StandSetup.Branches; branch++)
            {
                List<Thinning> thinnings = [];
                for (int node = histories[stage].Next[branch]; node > 0; node = histories[node].Next[0])
                {
                    if (policy[node].Action > 0)
                    {
                        thinnings.Add(new(histories[node].Stage * years, setup.ActionsPct[policy[node].Action]));
                    }
                }

                if (histories[stage].Next[branch] > 0)
                {
                    double chance = Math.Pow(setup.Chances[0], stage) * setup.Chances[branch];
                    responses.Add(new((Severity)(branch - 1), stage * years, (stage + 1) * years, chance, policy[stage].Losses[branch].BasalAreaKilledShare, thinnings));
                }
            }
        }

        return responses;
    }
}
