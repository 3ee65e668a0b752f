using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>The diameter and height that each record adds in one step.</summary>
internal sealed class Increments<T>(StandLayout layout, TreeEquations<T>[] equations)
    where T : struct, ILanes<T>
{
    private readonly CrownClosure<T> closure = new(layout, equations);

    public float[] DbhIn { get; } = new float[layout.Slots];

    public float[] HeightFt { get; } = new float[layout.Slots];

    /// <summary>1 - exp(-(25 CR)²): the brake on the growth and survival of a tree with almost no crown.</summary>
    public float[] ShortCrownFactor { get; } = new float[layout.Slots];

    /// <summary>Works out the increments, and says whether the stand has alder old enough to be dying off.</summary>
    [MethodImpl(Compile.Kernel)]
    public bool Find(TreeList trees, Competition competition)
    {
        GrowDiameters(trees, competition);
        closure.Measure(trees);
        if (layout.Variant == Variant.Swo)
        {
            FindSouthwestPotentials(trees);
        }
        else
        {
            FindNorthwestPotentials(trees);
        }

        GrowMajorHeights(trees);
        GrowMinorHeights(trees);
        return layout.HasAlder && GrowAlderHeights(trees);
    }

    [MethodImpl(Compile.Kernel)]
    private void GrowDiameters(TreeList trees, Competition competition)
    {
        T thinningEffect = trees.Thinnings.DiameterEffect(trees.Year), rootBasalArea = Math.Sqrt(competition.BasalAreaFt2);
        foreach (int i in trees.Blocks<T>())
        {
            T ratio = T.Load(trees.CrownRatio, i);
            T brake = 1 - T.Exp(-625 * ratio * ratio);
            T growth = equations[i / T.Count].DiameterGrowth.Inches(T.Load(trees.DbhIn, i), ratio, T.Load(competition.Bal, i), rootBasalArea, thinningEffect);
            T.Store(brake, ShortCrownFactor, i);
            T.Store(brake * growth, DbhIn, i);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void FindSouthwestPotentials(TreeList trees)
    {
        foreach (int i in trees.Blocks<T>())
        {
            T.Store(equations[i / T.Count].HannScrivani.PotentialFt(T.Load(trees.HeightFt, i)), HeightFt, i);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void FindNorthwestPotentials(TreeList trees)
    {
        foreach (int i in trees.Blocks<T>())
        {
            ref readonly var block = ref equations[i / T.Count];
            T height = T.Load(trees.HeightFt, i), potential = block.Bruce.PotentialFt(height);
            T hemlock = block.FollowsFlewelling * T.Load(trees.PerAcre, i) > 0;
            if (T.Any(hemlock))
            {
                // Other lanes pose as tall trees, so that they do not call for the costly early curve.
                potential = T.Select(hemlock, HemlockPotentialFt(block, T.Select(hemlock, height, 100)), potential);
            }

            T.Store(potential, HeightFt, i);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private static T HemlockPotentialFt(in TreeEquations<T> block, T heightFt) => block.Flewelling.PotentialFt(heightFt);

    [MethodImpl(Compile.Kernel)]
    private void GrowMajorHeights(TreeList trees)
    {
        T afterThinning = trees.Thinnings.HeightFactor(trees.Year);
        foreach (int i in trees.Blocks<T>())
        {
            ref readonly var block = ref equations[i / T.Count];
            T growth = T.Load(HeightFt, i) * block.HeightGrowth.Modifier(T.Load(trees.CrownRatio, i), T.Load(closure.AtTop, i))
                * T.Load(ShortCrownFactor, i) * T.Select(block.IsDouglasFir > 0, afterThinning, 1);
            T.Store(block.HeightGrowth.LimitedFt(growth, T.Load(trees.DbhIn, i), T.Load(DbhIn, i), T.Load(trees.HeightFt, i)), HeightFt, i);
        }
    }

    /// <summary>A minor species keeps its ratio to the height-diameter curve.</summary>
    [MethodImpl(Compile.Kernel)]
    private void GrowMinorHeights(TreeList trees)
    {
        foreach (int i in trees.Blocks<T>())
        {
            ref readonly var block = ref equations[i / T.Count];
            T minor = (1 - block.IsMajor - block.IsAlder) * T.Load(trees.PerAcre, i) > 0;
            if (T.Any(minor))
            {
                T dbh = T.Load(trees.DbhIn, i);
                T ratio = block.HeightDiameter.HeightFt(dbh + T.Load(DbhIn, i)) / block.HeightDiameter.HeightFt(dbh);
                T.Store(T.Select(minor, T.Load(trees.HeightFt, i) * (ratio - 1), T.Load(HeightFt, i)), HeightFt, i);
            }
        }
    }

    [MethodImpl(Compile.Kernel)]
    private bool GrowAlderHeights(TreeList trees)
    {
        T tallest = 0;
        foreach (int i in trees.Blocks<T>())
        {
            tallest = T.Max(tallest, T.Select(equations[i / T.Count].IsAlder * T.Load(trees.PerAcre, i) > 0, T.Load(trees.HeightFt, i), 0));
        }

        var curve = new AlderCurve(layout.Site, T.Greatest(tallest));
        foreach (int i in trees.Blocks<T>())
        {
            T.Store(T.Select(equations[i / T.Count].IsAlder > 0, curve.GrowthFt(T.Load(trees.HeightFt, i)), T.Load(HeightFt, i)), HeightFt, i);
        }

        return curve.IsOld;
    }
}
