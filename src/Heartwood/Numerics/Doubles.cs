using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Heartwood.Numerics;

/// <summary>Eight double-precision lanes, which the runtime splits to fit a narrower processor. They are for results that must equal the plain formula's to every digit shown.</summary>
internal readonly struct Doubles : IArithmetic<Doubles>
{
    private const double LeastExponent = -700;

    /// <summary>Adding 1.5 × 2⁵² rounds a double to an integer, and leaves that integer in the low bits.</summary>
    private const double Rounder = 6_755_399_441_055_744;

    /// <summary>ln 2, and its split into leading bits, whose product with any exponent is exact, and the rest.</summary>
    private const double Ln2 = 0.6931471805599453, Ln2High = 0.693145751953125, Ln2Low = 1.4286068203094173e-6;

    private const long OneBits = 0x3FF0000000000000, RootHalfBits = 0x3FE6A09E667F3BCD;

    private readonly Vector512<double> lanes;

    [MethodImpl(Compile.Inline)]
    private Doubles(Vector512<double> lanes) => this.lanes = lanes;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(Compile.Inline)]
    public static implicit operator Doubles(double value) => new(Vector512.Create(value));

    [MethodImpl(Compile.Inline)]
    public static Doubles operator +(Doubles left, Doubles right) => new(left.lanes + right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Doubles operator -(Doubles left, Doubles right) => new(left.lanes - right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Doubles operator *(Doubles left, Doubles right) => new(left.lanes * right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Doubles operator /(Doubles left, Doubles right) => new(left.lanes / right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Doubles operator -(Doubles value) => new(-value.lanes);

    [MethodImpl(Compile.Inline)]
    public static Doubles operator <(Doubles left, Doubles right) => new(Vector512.LessThan<double>(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Doubles operator >(Doubles left, Doubles right) => new(Vector512.GreaterThan<double>(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Doubles Select(Doubles mask, Doubles whereTrue, Doubles whereFalse) => new(Vector512.ConditionalSelect(mask.lanes, whereTrue.lanes, whereFalse.lanes));

    [MethodImpl(Compile.Inline)]
    public static bool Any(Doubles mask) => mask.lanes.AsInt64() != Vector512<long>.Zero;

    [MethodImpl(Compile.Inline)]
    public static bool All(Doubles mask) => mask.lanes.AsInt64() == Vector512<long>.AllBitsSet;

    [MethodImpl(Compile.Inline)]
    public static double Sum(Doubles value) => Vector512.Sum(value.lanes);

    [MethodImpl(Compile.Inline)]
    public static Doubles Min(Doubles left, Doubles right) => new(Vector512.MinNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Doubles Max(Doubles left, Doubles right) => new(Vector512.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Doubles Sqrt(Doubles value) => new(Vector512.Sqrt(value.lanes));

    /// <summary>
    /// A Taylor series after taking out powers of two, good to about 1e-15. The runtime's own also handles infinities and subnormals, and
    /// is slower. Not inlined: a few copies would use up a kernel's allowance.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public static Doubles Exp(Doubles value)
    {
        Doubles x = Min(Max(value, LeastExponent), FloatSeries.MostExponent), shifted = x * (1 / Ln2) + Rounder, n = shifted - Rounder;
        Doubles r = x - n * Ln2High - n * Ln2Low, r2 = r * r, r4 = r2 * r2;
        Doubles low = Line(Line(1, 1, r), Line(1.0 / 2, 1.0 / 6, r), r2), middle = Line(Line(1.0 / 24, 1.0 / 120, r), Line(1.0 / 720, 1.0 / 5040, r), r2);
        Doubles high = Line(Line(Line(1.0 / 40320, 1.0 / 362880, r), Line(1.0 / 3628800, 1.0 / 39916800, r), r2), 1.0 / 479001600, r4);
        return new((Line(low, Line(middle, high, r4), r4).lanes.AsInt64() + (shifted.lanes.AsInt64() << 52)).AsDouble());
    }

    /// <summary>The series of 2 artanh(s) on a mantissa between √½ and √2, good to about 1e-15.</summary>
    [MethodImpl(Compile.Kernel)]
    public static Doubles Log(Doubles value)
    {
        var bits = Max(value, Scalar.LeastLogArgument).lanes.AsInt64() + Vector512.Create(OneBits - RootHalfBits);
        Doubles exponent = new Doubles(((bits >>> 52) + Vector512.Create(Rounder).AsInt64()).AsDouble()) - (Rounder + 1023);
        Doubles mantissa = new(((bits & Vector512.Create((1L << 52) - 1)) + Vector512.Create(RootHalfBits)).AsDouble());
        Doubles s = (mantissa - 1) / (mantissa + 1), s2 = s * s, s4 = s2 * s2, s8 = s4 * s4;
        Doubles low = Line(Line(2, 2.0 / 3, s2), Line(2.0 / 5, 2.0 / 7, s2), s4), high = Line(Line(2.0 / 9, 2.0 / 11, s2), Line(2.0 / 13, 2.0 / 15, s2), s4);
        return Line(exponent * Ln2, Line(low, Line(high, 2.0 / 17, s8), s8), s);
    }

    /// <summary>Turns a struct of <see cref="Scalar"/> fields for each lane into the same struct of <see cref="Doubles"/>.</summary>
    [MethodImpl(Compile.Kernel)]
    public static void Gather<TOne, TAll>(in InlineArray8<TOne> each, out TAll all)
        where TOne : struct
        where TAll : struct
    {
        Unsafe.SkipInit(out all);
        var from = MemoryMarshal.Cast<TOne, double>((ReadOnlySpan<TOne>)each);
        var to = MemoryMarshal.Cast<TAll, Vector512<double>>(new Span<TAll>(ref all));
        int fields = Unsafe.SizeOf<TOne>() / sizeof(double);
        for (int field = 0; field < fields; field++)
        {
            ref double first = ref Unsafe.Add(ref MemoryMarshal.GetReference(from), field);
            to[field] = Vector512.Create(
                first, Unsafe.Add(ref first, fields), Unsafe.Add(ref first, 2 * fields), Unsafe.Add(ref first, 3 * fields),
                Unsafe.Add(ref first, 4 * fields), Unsafe.Add(ref first, 5 * fields), Unsafe.Add(ref first, 6 * fields), Unsafe.Add(ref first, 7 * fields));
        }
    }

    [MethodImpl(Compile.Inline)]
    private static Doubles Line(Doubles start, Doubles slope, Doubles x) => new(Vector512.MultiplyAddEstimate(slope.lanes, x.lanes, start.lanes));
}
