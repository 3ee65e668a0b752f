using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>
/// The candidates of one stage of the search. Stand s is branch s % 3 of the state s / 3 kept at the stage before, and its
/// candidates start at s times the number of actions. So threads fill it without meeting, in an order that never varies.
/// </summary>
internal sealed class CandidateTable(int stands, int actions, Loans loans)
{
    public Candidate[] Candidates { get; } = loans.Borrow<Candidate>(stands * actions);

    /// <summary>By candidate: how likely and how promising it is.</summary>
    public double[] Weights { get; } = loans.Borrow<double>(stands * actions);

    /// <summary>By candidate: the cell that it was merged into.</summary>
    public int[] Cells { get; } = loans.Borrow<int>(stands * actions);

    /// <summary>By stand: how many actions are allowed; 0 for a branch that cannot happen.</summary>
    public int[] Allowed { get; } = new int[stands];

    public int Actions => actions;

    /// <summary>Lists a stand's candidates, and shares its weight among them by what <paramref name="guide"/> thinks they are worth.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Fill(int stand, StageModel model, StandState state, int stage, double weight, ValueMap? guide)
    {
        var candidates = Candidates.AsSpan(stand * actions, actions);
        candidates = candidates[..(Allowed[stand] = model.ListCandidates(state, stage, candidates))];
        var shares = Weights.AsSpan(stand * actions, candidates.Length);
        if (guide is null || shares.Length == 1)
        {
            shares.Fill(1);
            shares[0] = 5;
        }
        else
        {
            double best = guide.Worth(candidates, shares, out _), scale = 0.01 * Math.Abs(shares[0]) + 1e-9;
            foreach (ref double share in shares)
            {
                double shortfall = (best - share) / scale;
                share = 1 / (1 + shortfall * shortfall);
            }
        }

        double total = 0;
        foreach (double share in shares)
        {
            total += share;
        }

        foreach (ref double share in shares)
        {
            share *= weight / total;
        }
    }
}
