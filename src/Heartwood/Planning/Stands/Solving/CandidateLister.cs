using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>A stand and an allowed action, described by the trees that the action leaves.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal struct Candidate
{
    /// <summary>Roots of eight sums: carbon, basal area, volume, vigour, thin bark, canopy density, number and ladder fuel.</summary>
    public Vector256<float> Descriptors;
    public float CutReward;
    public StandCondition Condition;
}

/// <summary>Describes a stand after every action in one walk down the diameter order, without thinning it.</summary>
internal sealed class CandidateLister<T>(StandSetup setup, TreeEquations<T>[] equations, float[] bark)
    where T : struct, ILanes<T>
{
    private const int Squares = 1, Volume = 2, Count = 6;

    private readonly float[] carbon = new float[bark.Length], squares = new float[bark.Length], volume = new float[bark.Length];
    private readonly float[] vigour = new float[bark.Length], thinBark = new float[bark.Length], canopy = new float[bark.Length];
    private readonly float[] ladder = new float[bark.Length], stemWood = new float[bark.Length];
    private readonly float[] sharesLeft = Array.ConvertAll(setup.ActionsPct, pct => (float)(1 - pct / 100));
    private readonly double leastIndex = setup.Problem.MinimumDensityIndex;

    /// <summary>The thesis tests the least density before the cut, and not after it.</summary>
    private readonly bool testsBeforeCut = setup.Problem.IsThesis;

    [MethodImpl(Compile.Kernel)]
    public int List(StandState state, int stage, Span<Candidate> candidates)
    {
        // Until the end, each candidate holds plain sums, and the stem wood left in place of its reward.
        float allSquares = Weigh(state.Trees);
        SumFromThickest(state.Trees, allSquares, candidates);
        var (all, allStemWood) = (candidates[0].Descriptors, candidates[0].CutReward);
        candidates[0] = new() { Descriptors = Roots(all), Condition = state.Condition };
        int allowed = 1;
        for (; allowed < sharesLeft.Length && allSquares > 0; allowed++)
        {
            var (left, stemWoodLeft) = (candidates[allowed].Descriptors, candidates[allowed].CutReward);
            var tested = testsBeforeCut ? all : left;
            if (!new Stocking(tested[Count], tested[Squares]).IsAtLeast(leastIndex))
            {
                break;
            }

            const double PerHa = 1 / Units.HectaresPerAcre;
            double reward = setup.Valuation.CutReward(stage, (allStemWood - stemWoodLeft) * PerHa, (all[Volume] - left[Volume]) * PerHa);
            candidates[allowed] = new() { Descriptors = Roots(left), CutReward = (float)reward, Condition = StandCondition.Thinned };
        }

        return allowed;
    }

    /// <summary>Fourth roots of number and ladder fuel, which range most widely, and square roots of the rest.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector256<float> Roots(Vector256<float> sums)
    {
        var roots = Vector256.Sqrt(sums);
        return Vector256.ConditionalSelect(Vector256.Create(0, 0, 0, 0, 0, 0, -1, -1).AsSingle(), Vector256.Sqrt(roots), roots);
    }

    [MethodImpl(Compile.Kernel)]
    private float Weigh(TreeList trees)
    {
        T allSquares = 0;
        foreach (int i in trees.Blocks<T>())
        {
            ref readonly var block = ref equations[i / T.Count];
            T n = T.Load(trees.PerAcre, i), dbh = T.Load(trees.DbhIn, i), height = T.Load(trees.HeightFt, i), ratio = T.Load(trees.CrownRatio, i);
            T held = n * T.Load(trees.CarbonT, i), square = n * dbh * dbh;
            allSquares += square;
            T.Store(held, carbon, i);
            T.Store(square, squares, i);
            T.Store(n * block.Allometry.VolumeM3(dbh, height), volume, i);
            T.Store(n * dbh * ratio, vigour, i);
            T.Store(square * T.Exp(-T.Load(bark, i) * dbh), thinBark, i);
            T.Store(block.IsConifer * square / (ratio * height), canopy, i);
            T.Store(block.IsConifer * n * dbh * T.Exp(0.1 * (ratio - 1) * height), ladder, i);
            T.Store(held * block.Allometry.StemWoodShare(dbh), stemWood, i);
        }

        return (float)T.Sum(allSquares);
    }

    [MethodImpl(Compile.Kernel)]
    private void SumFromThickest(TreeList trees, float allSquares, Span<Candidate> candidates)
    {
        Vector256<float> sums = default;
        float squaresSoFar = 0, stemWoodSoFar = 0;
        int action = sharesLeft.Length - 1;
        float wanted = action > 0 ? sharesLeft[action] * allSquares : float.MaxValue;
        foreach (int slot in trees.ThickestFirst)
        {
            float n = trees.PerAcre[slot];
            if (n > 0)
            {
                float square = squares[slot];
                var record = Vector256.Create(carbon[slot], square, volume[slot], vigour[slot], thinBark[slot], canopy[slot], n, ladder[slot]);
                while (squaresSoFar + square > wanted)
                {
                    float part = (wanted - squaresSoFar) / square;
                    candidates[action--] = new() { Descriptors = sums + record * part, CutReward = stemWoodSoFar + part * stemWood[slot] };
                    wanted = action > 0 ? sharesLeft[action] * allSquares : float.MaxValue;
                }

                sums += record;
                (squaresSoFar, stemWoodSoFar) = (squaresSoFar + square, stemWoodSoFar + stemWood[slot]);
            }
        }

        candidates[0] = new() { Descriptors = sums, CutReward = stemWoodSoFar };
    }
}
