using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>Crown width in feet: open-grown (Paine and Hann 1982), largest in a stand (Hann 1997) and by height (Hann 1999).</summary>
internal readonly struct CrownWidth<T>(CoefficientRow row)
    where T : struct, ILanes<T>
{
    /// <summary>Turns a squared width in feet, times trees an acre, into percent of the ground.</summary>
    public const double PercentOfAcre = 0.001803;

    private readonly T m0 = row["m0"], m1 = row["m1"], m2 = row["m2"], peakDbh = row["d_peak"];
    private readonly T l0 = row["l0"], l1 = row["l1"], l2 = row["l2"], widestAt = row["widest_at"];
    private readonly T w0 = row["w0"], w1 = row["w1"], w2 = row["w2"];
    private readonly T slenderCap = double.IsNaN(row["slender_cap"]) ? float.MaxValue : row["slender_cap"];

    [MethodImpl(Compile.Inline)]
    public T OpenGrownFt(T dbhIn)
    {
        T d = T.Min(dbhIn, peakDbh);
        return m0 + (m1 + m2 * d) * d;
    }

    [MethodImpl(Compile.Inline)]
    public T LargestFt(T dbhIn, T heightFt, T crownRatio) =>
        OpenGrownFt(dbhIn) * Lanes.Pow(crownRatio, l0 + l1 * crownRatio * heightFt + l2 * dbhIn / heightFt);

    /// <summary>The distance from the top of the tree down to where its crown is widest.</summary>
    [MethodImpl(Compile.Inline)]
    public T TaperLengthFt(T heightFt, T crownRatio) => (1 - widestAt) * crownRatio * heightFt;

    /// <summary>The part of the profile's exponent that does not change with height.</summary>
    [MethodImpl(Compile.Inline)]
    public T ProfileShape(T dbhIn, T heightFt) => w0 + w2 * T.Min(heightFt / dbhIn, slenderCap);

    /// <summary>The log of the crown's cross-section over its largest, at a share <paramref name="depth"/> of the taper length below the top.</summary>
    [MethodImpl(Compile.Inline)]
    public T LnAreaShare(T depth, T profileShape) => 2 * (profileShape + w1 * T.Sqrt(depth)) * T.Log(depth);
}
