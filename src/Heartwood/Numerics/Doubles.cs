using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Heartwood.Numerics;

/// <summary>Double-precision lanes at the runtime's own width, for results that must equal the plain formula's to every digit shown.</summary>
internal readonly struct Doubles : IArithmetic<Doubles>
{
    private readonly Vector<double> lanes;

    [MethodImpl(Compile.Inline)]
    private Doubles(Vector<double> lanes) => this.lanes = lanes;

    public static int Count => Vector<double>.Count;

    [MethodImpl(Compile.Inline)]
    public static implicit operator Doubles(double value) => new(new Vector<double>(value));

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
    public static Doubles operator <(Doubles left, Doubles right) => new(Vector.LessThan<double>(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Doubles operator >(Doubles left, Doubles right) => new(Vector.GreaterThan<double>(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Doubles Select(Doubles mask, Doubles whereTrue, Doubles whereFalse) => new(Vector.ConditionalSelect(mask.lanes, whereTrue.lanes, whereFalse.lanes));

    [MethodImpl(Compile.Inline)]
    public static Doubles Min(Doubles left, Doubles right) => new(Vector.MinNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Doubles Max(Doubles left, Doubles right) => new(Vector.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Doubles Sqrt(Doubles value) => new(Vector.SquareRoot(value.lanes));

    /// <summary>Not inlined: a few copies of the runtime's routine would use up a kernel's allowance.</summary>
    [MethodImpl(Compile.Kernel)]
    public static Doubles Exp(Doubles value) => new(Vector.Exp(Min(value, FloatSeries.MostExponent).lanes));

    [MethodImpl(Compile.Kernel)]
    public static Doubles Log(Doubles value) => new(Vector.Log(Max(value, Scalar.LeastLogArgument).lanes));

    /// <summary>Puts a struct of <see cref="Scalar"/> fields into one lane of the same struct of <see cref="Doubles"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Put<TOne, TAll>(TOne one, ref TAll all, int lane)
        where TOne : struct
        where TAll : struct
    {
        var from = MemoryMarshal.Cast<TOne, double>(new ReadOnlySpan<TOne>(in one));
        var to = MemoryMarshal.Cast<TAll, double>(new Span<TAll>(ref all));
        for (int field = 0; field < from.Length; field++)
        {
            to[field * Count + lane] = from[field];
        }
    }
}
