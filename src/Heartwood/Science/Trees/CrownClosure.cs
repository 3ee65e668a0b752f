using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>The percent of the ground that crowns cover at the height of each tree's top (CCH), from 41 levels.</summary>
internal sealed class CrownClosure<T>(TreeEquations<T>[] equations)
    where T : struct, ILanes<T>
{
    private const int Intervals = 40;

    private readonly T[] byLane = new T[Intervals];
    private readonly float[] atLevel = new float[Intervals + 1];

    /// <summary>By slot. Only major species use it, so only theirs is right.</summary>
    public float[] AtTop { get; } = new float[equations.Length * T.Count];

    [MethodImpl(Compile.Kernel)]
    public void Measure(TreeList trees)
    {
        T tallest = 0, shortestNegated = -float.MaxValue;
        foreach (int i in trees.Blocks<T>())
        {
            T height = T.Load(trees.HeightFt, i), alive = T.Load(trees.PerAcre, i) > 0;
            tallest = T.Max(tallest, T.Select(alive, height, 0));
            shortestNegated = T.Max(shortestNegated, T.Select(alive & (equations[i / T.Count].IsMajor > 0), -height, -float.MaxValue));
        }

        float spacing = (float)T.Greatest(tallest) / Intervals, perFoot = 1 / spacing;
        int lowest = (int)Math.Min(-(float)T.Greatest(shortestNegated) * perFoot, Intervals - 1);
        byLane.AsSpan(lowest).Clear();
        AddCrowns(trees, spacing, lowest);
        for (int level = lowest; level < Intervals; level++)
        {
            atLevel[level] = (float)T.Sum(byLane[level]);
        }

        foreach (int slot in trees.ThickestFirst)
        {
            float place = trees.HeightFt[slot] * perFoot;
            int below = Math.Min(float.ConvertToIntegerNative<int>(place), Intervals - 1);
            AtTop[slot] = float.MaxNative(0, atLevel[below] + (place - below) * (atLevel[below + 1] - atLevel[below]));
        }
    }

    /// <summary>Slots are near diameter order, so a block's crowns taper over few levels and the rest cost almost nothing.</summary>
    [MethodImpl(Compile.Kernel)]
    private void AddCrowns(TreeList trees, float spacing, int lowest)
    {
        T[] sums = byLane;
        foreach (int i in trees.Blocks<T>())
        {
            ref readonly var crown = ref equations[i / T.Count].CrownWidth;
            T dbh = T.Load(trees.DbhIn, i), height = T.Load(trees.HeightFt, i), ratio = T.Load(trees.CrownRatio, i), count = T.Load(trees.PerAcre, i);
            T width = crown.LargestFt(dbh, height, ratio), taperLength = crown.TaperLengthFt(height, ratio);
            T area = CrownWidth<T>.PercentOfAcre * width * width * count, shape = crown.ProfileShape(dbh, height), perTaper = 1 / taperLength;
            double top = T.Greatest(T.Select(count > 0, height, 0));
            double taperStart = -T.Greatest(T.Select(count > 0, taperLength - height, -float.MaxValue));
            int firstTapered = (int)(taperStart / spacing) + 1, end = Math.Min((int)(top / spacing) + 1, Intervals);
            int level = lowest;
            for (; level < Math.Min(firstTapered, end); level++)
            {
                sums[level] += area;
            }

            for (; level < end; level++)
            {
                T depth = (height - level * spacing) * perTaper;
                sums[level] += T.Select(depth > 0, area * crown.AreaShare(Lanes.Unit(depth), shape), 0);
            }
        }
    }
}
