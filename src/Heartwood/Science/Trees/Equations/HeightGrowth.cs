using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>
/// Five-year height growth of a major species (Hann and Hanus 2002; Hann, Marshall and Hanus 2006): what the site allows,
/// lessened by the crowns around the tree's top and limited by what its stem can carry.
/// </summary>
internal readonly struct HeightGrowth<T>(CoefficientRow row)
    where T : struct, ILanes<T>
{
    private readonly T p1 = row["p1"], p2 = row["p2"], p3 = row["p3"], p5 = row["p5"], p7 = row["p7"], p8 = row["p8"], slenderA = row["slender_a"];

    // p3·CCH^p4, where p4 is ½ or 1. The power p6 is 2 in every row.
    private readonly T p3OnRoot = row["p4"] == 0.5 ? 1 : 0;

    /// <summary>The share of potential growth that a tree makes under a crown closure of <paramref name="closurePct"/> at its top.</summary>
    [MethodImpl(Compile.Inline)]
    public T Modifier(T crownRatio, T closurePct)
    {
        T root = T.Sqrt(closurePct);
        T shortCrowned = p1 * T.Exp(p2 * closurePct);
        T longCrowned = T.Exp(p3 * T.Select(p3OnRoot > 0, root, closurePct));
        T bare = 1 - crownRatio;
        return p8 * (shortCrowned + (longCrowned - shortCrowned) * T.Exp(-p5 * bare * bare * T.Exp(p7 * root)));
    }

    /// <summary>The most height above breast height that a diameter can carry.</summary>
    [MethodImpl(Compile.Inline)]
    public T SlendernessLimitFt(T dbhIn) => slenderA * dbhIn / (1 + 0.04484724 * dbhIn);

    /// <summary>Slows <paramref name="growthFt"/> in a tree that is at the slenderness limit, or would be in two steps.</summary>
    [MethodImpl(Compile.Inline)]
    public T LimitedFt(T growthFt, T dbhIn, T dbhGrowthIn, T heightFt)
    {
        T height = heightFt - Site.BreastHeightFt;
        T limit = SlendernessLimitFt(dbhIn + dbhGrowthIn);
        T slowed = 0.5 * (limit - SlendernessLimitFt(dbhIn) + growthFt);
        T nearLimit = height + 2 * growthFt > SlendernessLimitFt(dbhIn + 2 * dbhGrowthIn);
        return T.Max(0, T.Select(height + growthFt > limit, T.Min(slowed, limit - height), T.Select(nearLimit, slowed, growthFt)));
    }
}
