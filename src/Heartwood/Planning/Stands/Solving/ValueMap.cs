using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Heartwood.Numerics;
using Heartwood.Science.Fire;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>
/// The estimated value of any candidate x at one stage: E(x) = value(x′) + g(x) - g(x′), where x′ is the state kept in its
/// cell and g is a quadratic fitted to all kept states. The correction stops a merge from creating or destroying stock.
/// </summary>
internal sealed class ValueMap
{
    private const int Size = 8;

    /// <summary>A constant, the descriptors, their squares and products, and for thinned and burnt a flag alone and times carbon.</summary>
    private const int Terms = 1 + Size + Size * (Size + 1) / 2 + 4;

    /// <summary>With a tenth of this, the search has been seen to mistake its own value by a quarter.</summary>
    private const double Ridge = 0.001;

    private readonly Merging merging;
    private readonly double constant;
    private readonly Vector256<float>[] quadratic = new Vector256<float>[Size];
    private readonly Vector256<float>[] linearByCondition = new Vector256<float>[3];
    private readonly float[] levelByCondition = new float[3];
    private readonly double[] residuals;

    /// <param name="merging">The stage's cells.</param>
    /// <param name="table">Its candidates.</param>
    /// <param name="values">By cell: the value of the kept state.</param>
    [MethodImpl(Compile.Kernel)]
    public ValueMap(Merging merging, CandidateTable table, double[] values)
    {
        this.merging = merging;
        var fit = new RidgeRegression(Terms);
        var terms = new double[Terms];
        for (int cell = 0; cell < values.Length; cell++)
        {
            ref readonly var kept = ref table.Candidates[merging.Kept[cell]];
            Expand(merging.Position(kept), kept.Condition, terms);
            fit.Add(terms, values[cell], Math.Sqrt(Math.Sqrt(merging.Weights[cell])));
        }

        double[] coefficients = fit.Solve(Ridge);
        constant = coefficients[0];
        Pack(coefficients);
        residuals = new double[values.Length];
        for (int cell = 0; cell < values.Length; cell++)
        {
            ref readonly var kept = ref table.Candidates[merging.Kept[cell]];
            residuals[cell] = values[cell] - Trend(merging.Position(kept), kept.Condition);
        }
    }

    /// <summary>The cut reward plus E of each of a stand's candidates. Returns the greatest; the lighter action wins a tie.</summary>
    /// <param name="candidates">The stand's allowed actions.</param>
    /// <param name="worths">Receives each one's worth.</param>
    /// <param name="bestAction">The action that has the greatest.</param>
    /// <param name="cells">Their cells, if known.</param>
    [MethodImpl(Compile.Kernel)]
    public double Worth(ReadOnlySpan<Candidate> candidates, Span<double> worths, out int bestAction, ReadOnlySpan<int> cells = default)
    {
        Span<Vector256<float>> positions = stackalloc Vector256<float>[candidates.Length];
        Span<int> found = stackalloc int[candidates.Length];
        for (int action = 0; action < candidates.Length; action++)
        {
            (positions[action], found[action]) = (merging.Position(candidates[action]), cells.IsEmpty ? (int)candidates[action].Condition : cells[action]);
        }

        if (cells.IsEmpty)
        {
            merging.Tree.Find(positions, found);
        }

        bestAction = 0;
        for (int action = 0; action < candidates.Length; action++)
        {
            ref readonly var candidate = ref candidates[action];
            worths[action] = candidate.CutReward + (found[action] < 0 ? constant : residuals[found[action]]) + Trend(positions[action], candidate.Condition);
            bestAction = worths[action] > worths[bestAction] ? action : bestAction;
        }

        return worths[bestAction];
    }

    [MethodImpl(Compile.Kernel)]
    private static void Expand(Vector256<float> position, StandCondition condition, double[] terms)
    {
        int next = 1 + Size;
        terms[0] = 1;
        for (int i = 0; i < Size; i++)
        {
            terms[1 + i] = position[i];
            for (int j = 0; j <= i; j++)
            {
                terms[next++] = terms[1 + i] * terms[1 + j];
            }
        }

        for (var flagged = StandCondition.Thinned; flagged <= StandCondition.Burnt; flagged++)
        {
            terms[next++] = condition == flagged ? 1 : 0;
            terms[next++] = condition == flagged ? position[0] : 0;
        }
    }

    /// <summary>Lays the coefficients out for <see cref="Trend"/>, reading them in the order of <see cref="Expand"/>.</summary>
    private void Pack(double[] coefficients)
    {
        float[] all = Array.ConvertAll(coefficients, coefficient => (float)coefficient);
        int next = 1 + Size;
        for (int i = 0; i < Size; next += ++i)
        {
            var row = new float[Size];
            Array.Copy(all, next, row, 0, i + 1);
            quadratic[i] = Vector256.Create(row);
        }

        var linear = linearByCondition[(int)StandCondition.Undisturbed] = Vector256.Create(all, 1);
        for (var flagged = StandCondition.Thinned; flagged <= StandCondition.Burnt; flagged++)
        {
            levelByCondition[(int)flagged] = all[next++];
            linearByCondition[(int)flagged] = linear + Vector256.CreateScalar(all[next++]);
        }
    }

    /// <summary>g, less its constant.</summary>
    [MethodImpl(Compile.Inline)]
    private float Trend(Vector256<float> position, StandCondition condition)
    {
        var slope = linearByCondition[(int)condition];
        for (int i = 0; i < Size; i++)
        {
            slope += quadratic[i] * Vector256.ShuffleNative(position, Vector256.Create(i));
        }

        return levelByCondition[(int)condition] + Vector256.Dot(slope, position);
    }
}
