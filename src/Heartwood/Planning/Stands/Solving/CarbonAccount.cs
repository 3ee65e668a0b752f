using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>Carries dead wood and products down every history of a walked policy, for its ledger and the spread of its carbon.</summary>
internal static class CarbonAccount
{
    /// <summary>It also fills in the rows of <paramref name="sample"/>, at the ends that <see cref="HistorySample.Draw"/> gave.</summary>
    public static PolicyOutcome Of(string scenario, StandSetup setup, FireHistories histories, PolicyWalk walk, StageRecord[] records, (int[] Ends, LedgerRow[] Rows) sample)
    {
        var problem = setup.Problem;
        using var loans = setup.NewLoans();
        var totals = Array.ConvertAll(histories.NodesAt, nodes => new WeightedSample(nodes * StandSetup.Branches, loans));
        var finalLive = new WeightedSample(histories.NodesAt[^1] * StandSetup.Branches, loans);
        var (expected, noFire) = (new LedgerRow[problem.Stages + 1], new LedgerRow[problem.Stages + 1]);
        expected[0] = new(0, setup.InitialLiveCarbon, problem.Wood.InitialDeadTCHa, 0, 0, 0, 0);
        Tally(setup, histories, records, expected, noFire, totals, finalLive, loans.Borrow<(double, double)>(histories.Count), sample);

        double start = expected[0].StockTC;
        var spread = new CarbonSpread[expected.Length];
        spread[0] = new(0, start, start, start, start);
        for (int time = 1; time < spread.Length; time++)
        {
            var stocks = totals[time - 1];
            spread[time] = new(expected[time].Year, noFire[time].StockTC, stocks.Quantile(0.05), stocks.Quantile(0.5), stocks.Quantile(0.95));
        }

        return new(
            walk.ValueOf(records),
            walk.StandardErrorOf(records, null),
            new Ledger(scenario, expected),
            spread,
            PolicyOutcome.Shortfall(finalLive.Quantile(0.05), noFire[^1].LiveTC))
        {
            Toll = FireToll.Of(problem, histories, records),
        };
    }

    [MethodImpl(Compile.Kernel)]
    private static void Tally(
        StandSetup setup,
        FireHistories histories,
        StageRecord[] records,
        LedgerRow[] expected,
        LedgerRow[] noFire,
        WeightedSample[] totals,
        WeightedSample finalLive,
        (double Lasting, double Vanishing)[] deadWood,
        (int[] Ends, LedgerRow[] Rows) sample)
    {
        var (problem, wood, deadKept, productsLeft) = (setup.Problem, setup.Problem.Wood, setup.Decay.DeadKept, setup.Decay.ProductsLeft);

        // Nodes come depth first, so the entries up to a node's stage are those of its own history.
        var made = new double[problem.Stages];
        deadWood[0] = (wood.InitialDeadTCHa, 0);
        for (int node = 0, sampled = 0; node < histories.Count; node++)
        {
            ref readonly var history = ref histories[node];
            ref readonly var record = ref records[node];
            made[history.Stage] = wood.Utilisation * record.CutStemWood;
            double products = 0, dead = deadWood[node].Lasting * deadKept + record.Growth.NewDead;
            double emitted = record.CutCarbon - made[history.Stage] + deadWood[node].Lasting * (1 - deadKept) + deadWood[node].Vanishing + record.Growth.Decayed;
            for (int age = 0; age <= history.Stage; age++)
            {
                products += made[history.Stage - age] * productsLeft[age + 1];
                emitted += made[history.Stage - age] * (productsLeft[age] - productsLeft[age + 1]);
            }
            for (int branch = 0; branch < StandSetup.Branches; branch++)
            {
                ref readonly var loss = ref record.Losses[branch];
                double burnt = problem.Fire.EmittedShare * loss.Killed, weight = history.BranchWeights[branch];
                var row = new LedgerRow(
                    (history.Stage + 1) * problem.StageYears,
                    loss.Live,
                    dead + (loss.Killed - burnt),
                    products,
                    record.Growth.Gained + loss.Regenerated,
                    emitted + burnt,
                    record.CutVolume);
                if (weight > 0)
                {
                    expected[history.Stage + 1] = expected[history.Stage + 1].Plus(row, weight);
                    totals[history.Stage].Add(row.StockTC, weight);
                }

                if (sampled < sample.Ends.Length && sample.Ends[sampled] == node * StandSetup.Branches + branch)
                {
                    sample.Rows[sampled++] = row;
                }

                if (history.Next[branch] > 0)
                {
                    deadWood[history.Next[branch]] = setup.Decay.CarriesFireKill ? (row.DeadTC, 0) : (dead, loss.Killed - burnt);
                }
                else if (weight > 0)
                {
                    finalLive.Add(row.LiveTC, weight);
                }

                // No fire is the first branch, so the history without one is the first nodes.
                if (branch == 0 && node == history.Stage)
                {
                    noFire[node + 1] = row;
                }
            }
        }
    }
}
