using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>The height past which a crown base does not rise (ORGANON 9.1).</summary>
internal readonly struct CrownBaseLimit<T>(CoefficientRow row)
    where T : struct, ILanes<T>
{
    private readonly T x0 = row["x0"], x1 = row["x1"], x2 = row["x2"], x3 = row["x3"], cap = row["x_cap"];

    [MethodImpl(Compile.Inline)]
    public T HeightFt(T heightFt, T ccfl) => heightFt * T.Min(cap, x0 - x1 * T.Exp(x2 * Lanes.Pow(0.01 * ccfl, x3)));
}
