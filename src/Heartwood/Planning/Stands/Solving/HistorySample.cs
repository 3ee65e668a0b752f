using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>Whole histories of fire, drawn from a stand's tree of them, with the carbon of both policies along each. Histories share their rows until they part.</summary>
/// <param name="Places">For each history and then each stage, the place of its row.</param>
/// <param name="NeverThin">The rows of never thinning, for one hectare.</param>
/// <param name="Optimum">Those of the best policy.</param>
internal sealed record HistorySample(int[] Places, LedgerRow[] NeverThin, LedgerRow[] Optimum)
{
    /// <returns>The ends of stages that some history passes, each as its node times the number of branches plus its branch, in rising order; and the places.</returns>
    public static (int[] Ends, int[] Places) Draw(FireHistories histories, StandProblem problem, string standId)
    {
        var random = new RandomStream(problem.Seed, problem.StandsBurnTogether ? "replicates" : $"replicates of {standId}");
        int[] passed = new int[problem.Replicates * problem.Stages];
        for (int i = 0, node = 0; i < passed.Length; i++)
        {
            // The worst fire takes the lowest draws, so that stands which share their draws burn in the same stages.
            ref readonly var history = ref histories[node];
            double left = random.Next() * history.Weight;
            int branch = 0;
            for (int other = StandSetup.Branches - 1; other >= 0 && left >= 0; other--)
            {
                (branch, left) = (history.BranchWeights[other] > 0 ? other : branch, left - history.BranchWeights[other]);
            }
            (passed[i], node) = (node * StandSetup.Branches + branch, history.Next[branch]);
        }
        int[] ends = [.. passed.Distinct()];
        Array.Sort(ends);
        return (ends, Array.ConvertAll(passed, end => Array.BinarySearch(ends, end)));
    }

    /// <summary>The replicates of never thinning and then those of the optimum, summed over stands by area.</summary>
    public static List<Ledger> Total(IReadOnlyList<StandPlan> plans)
    {
        var (count, stages, means) = (plans[0].Problem.Replicates, plans[0].Problem.Stages, StandPlan.TotalLedgers(plans));
        if (plans.Any(plan => plan.Problem.Replicates != count))
        {
            throw new ArgumentException("The plans differ in their number of replicates.", nameof(plans));
        }
        LedgerRow[][] sums = [.. Enumerable.Range(0, 2 * count).Select(i => (LedgerRow[])[means[i / count].Rows[0], .. new LedgerRow[stages]])];
        foreach (var plan in plans)
        {
            var (places, neverThin, optimum) = plan.Sample();
            for (int i = 0; i < places.Length; i++)
            {
                var (replicate, stage) = Math.DivRem(i, stages);
                sums[replicate][stage + 1] = sums[replicate][stage + 1].Plus(neverThin[places[i]], plan.Stand.CountedHa);
                sums[count + replicate][stage + 1] = sums[count + replicate][stage + 1].Plus(optimum[places[i]], plan.Stand.CountedHa);
            }
        }
        return [.. sums.Select((rows, i) => new Ledger(means[i / count].Scenario, rows) { Replicate = i % count + 1 })];
    }
}
