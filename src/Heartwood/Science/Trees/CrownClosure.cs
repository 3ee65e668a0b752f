using System.Numerics;
using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>The percent of the ground that crowns cover at the height of each tree's top (CCH), from 41 levels.</summary>
internal sealed class CrownClosure<T>(StandLayout layout, TreeEquations<T>[] equations)
    where T : struct, ILanes<T>
{
    private const int Intervals = 40;

    private readonly T[] byLane = new T[Intervals];
    private readonly T[] exponents = new T[Intervals];
    private readonly float[] atLevel = new float[Intervals + 1];

    /// <summary>By slot. Only major species use it, so only theirs is right.</summary>
    public float[] AtTop { get; } = new float[layout.Slots];

    [MethodImpl(Compile.Kernel)]
    public void Measure(TreeList trees)
    {
        T tallest = 0;
        foreach (int i in trees.Blocks<T>())
        {
            tallest = T.Max(tallest, T.Select(T.Load(trees.PerAcre, i) > 0, T.Load(trees.HeightFt, i), 0));
        }

        // Only the levels on either side of some tree's top are worked out: one bit each.
        float spacing = (float)T.Greatest(tallest) / Intervals, perFoot = 1 / spacing;
        float[] heights = trees.HeightFt, atTop = AtTop, closures = atLevel;
        bool[] isMajor = layout.IsMajor;
        ulong wanted = 0;
        foreach (int slot in trees.ThickestFirst)
        {
            wanted |= (isMajor[slot] ? 3UL : 0) << LevelBelow(heights[slot] * perFoot);
        }

        wanted &= Below(Intervals);
        AddCrowns(trees, spacing, wanted);
        for (ulong levels = wanted; levels != 0; levels &= levels - 1)
        {
            int level = BitOperations.TrailingZeroCount(levels);
            (closures[level], byLane[level]) = ((float)T.Sum(byLane[level]), 0);
        }

        foreach (int slot in trees.ThickestFirst)
        {
            float place = heights[slot] * perFoot;
            int below = LevelBelow(place);
            atTop[slot] = float.MaxNative(0, closures[below] + (place - below) * (closures[below + 1] - closures[below]));
        }
    }

    [MethodImpl(Compile.Inline)]
    private static int LevelBelow(float place) => float.ConvertToIntegerNative<int>(float.MinNative(place, Intervals - 1));

    /// <summary>The bits of the levels under one.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong Below(int level) => (1UL << level) - 1;

    /// <summary>
    /// Slots are near diameter order, so a block's crowns taper over few levels and the rest cost almost nothing.
    /// The logarithm and the exponential have a loop each, because the processor overlaps short loops better.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    private void AddCrowns(TreeList trees, float spacing, ulong wanted)
    {
        const double Nothing = FloatSeries.LeastExponent;
        T[] sums = byLane, lnShares = exponents;
        float perFoot = 1 / spacing;
        foreach (int i in trees.Blocks<T>())
        {
            ref readonly var crown = ref equations[i / T.Count].CrownWidth;
            T dbh = T.Load(trees.DbhIn, i), height = T.Load(trees.HeightFt, i), ratio = T.Load(trees.CrownRatio, i), count = T.Load(trees.PerAcre, i);
            T taperLength = crown.TaperLengthFt(height, ratio), shape = crown.ProfileShape(dbh, height), perTaper = 1 / taperLength;
            ulong reached = wanted & Below(LevelBelow((float)T.Greatest(T.Select(count > 0, height, 0)) * perFoot) + 1);
            ulong whole = reached & Below(LevelBelow((float)-T.Greatest(T.Select(count > 0, taperLength - height, -float.MaxValue)) * perFoot) + 1);
            T width = crown.LargestFt(dbh, height, ratio), area = CrownWidth<T>.PercentOfAcre * width * width * count;
            for (ulong levels = reached & ~whole; levels != 0; levels &= levels - 1)
            {
                int level = BitOperations.TrailingZeroCount(levels);
                T depth = (height - level * spacing) * perTaper;
                lnShares[level] = T.Select(depth > 0, crown.LnAreaShare(Lanes.Unit(depth), shape), Nothing);
            }

            for (ulong levels = reached & ~whole; levels != 0; levels &= levels - 1)
            {
                int level = BitOperations.TrailingZeroCount(levels);
                sums[level] += area * T.Exp(lnShares[level]);
            }

            for (ulong levels = whole; levels != 0; levels &= levels - 1)
            {
                sums[BitOperations.TrailingZeroCount(levels)] += area;
            }
        }
    }
}
