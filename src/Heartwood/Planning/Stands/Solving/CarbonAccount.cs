using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>Carries dead wood and products down every history of a walked policy, for its ledger and the spread of its carbon.</summary>
internal static class CarbonAccount
{
    public static (LedgerRow[] Rows, CarbonSpread[] Spread) Of(StandSetup setup, FireHistories histories, StageRecord[] records)
    {
        var problem = setup.Problem;
        var rows = new LedgerRow[problem.Stages + 1];
        rows[0] = new(0, setup.InitialLiveCarbon, problem.Wood.InitialDeadTCHa, 0, 0, 0, 0);
        var noFire = new double[problem.Stages];
        var samples = Tally(problem, histories, records, rows, noFire);

        double start = rows[0].StockTC;
        var spread = new CarbonSpread[rows.Length];
        spread[0] = new(0, start, start, start, start);
        for (int stage = 0; stage < problem.Stages; stage++)
        {
            var sample = samples[stage];
            spread[stage + 1] = new(rows[stage + 1].Year, noFire[stage], sample.Quantile(0.05), sample.Quantile(0.5), sample.Quantile(0.95));
        }

        return (rows, spread);
    }

    [MethodImpl(Compile.Kernel)]
    private static WeightedSample[] Tally(StandProblem problem, FireHistories histories, StageRecord[] records, LedgerRow[] rows, double[] noFire)
    {
        var nodesAt = new int[problem.Stages];
        for (int node = 0; node < histories.Count; node++)
        {
            nodesAt[histories[node].Stage]++;
        }

        var samples = Array.ConvertAll(nodesAt, nodes => new WeightedSample(nodes * StandSetup.Branches));
        var wood = problem.Wood;
        double deadKept = Math.Exp(-wood.DeadDecayRate * problem.StageYears), productsKept = Math.Exp(-wood.ProductDecayRate * problem.StageYears);
        var pools = new (double Dead, double Products)[histories.Count];
        pools[0] = (wood.InitialDeadTCHa, 0);
        for (int node = 0; node < histories.Count; node++)
        {
            ref readonly var history = ref histories[node];
            ref readonly var record = ref records[node];
            double made = wood.Utilisation * record.CutStemWood, products = pools[node].Products + made;
            double emitted = record.CutCarbon - made + products * (1 - productsKept) + pools[node].Dead * (1 - deadKept) + record.Growth.Decayed;
            for (int branch = 0; branch < StandSetup.Branches; branch++)
            {
                ref readonly var loss = ref record.Losses[branch];
                double burnt = problem.Fire.EmittedShare * loss.Killed, weight = history.BranchWeights[branch];
                var row = new LedgerRow(
                    (history.Stage + 1) * problem.StageYears,
                    loss.Live,
                    pools[node].Dead * deadKept + record.Growth.NewDead + (loss.Killed - burnt),
                    products * productsKept,
                    record.Growth.Gained + loss.Regenerated,
                    emitted + burnt,
                    record.CutVolume);
                if (weight > 0)
                {
                    rows[history.Stage + 1] = rows[history.Stage + 1].Plus(row, weight);
                    samples[history.Stage].Add(row.StockTC, weight);
                }

                if (history.Next[branch] > 0)
                {
                    pools[history.Next[branch]] = (row.DeadTC, row.ProductsTC);
                }

                // No fire is the first branch, so the history without one is the first nodes.
                if (branch == 0 && node == history.Stage)
                {
                    noFire[node] = row.StockTC;
                }
            }
        }

        return samples;
    }
}
