using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>The usual height of a tree of a given diameter (Hanus, Hann and Marshall 1999; Wang and Hann 1988).</summary>
internal readonly struct HeightDiameter<T>(CoefficientRow row)
    where T : struct, ILanes<T>
{
    private readonly T a0 = row["a0"], a1 = row["a1"], a2 = row["a2"];

    [MethodImpl(Compile.Inline)]
    public T HeightFt(T dbhIn) => Site.BreastHeightFt + T.Exp(a0 + a1 * Lanes.Pow(dbhIn, a2));
}
