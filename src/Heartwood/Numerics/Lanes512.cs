using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Heartwood.Numerics;

/// <summary>Sixteen lanes: AVX-512.</summary>
internal readonly struct Lanes512 : IFloatLanes<Lanes512>
{
    private readonly Vector512<float> lanes;

    [MethodImpl(Compile.Inline)]
    public Lanes512(Vector512<float> lanes) => this.lanes = lanes;

    public static int Count => 16;

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create((float)value));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left.lanes + right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator -(Lanes512 left, Lanes512 right) => new(left.lanes - right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left.lanes * right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator /(Lanes512 left, Lanes512 right) => new(left.lanes / right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator -(Lanes512 value) => new(-value.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator <(Lanes512 left, Lanes512 right) => new(Vector512.LessThan(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator >(Lanes512 left, Lanes512 right) => new(Vector512.GreaterThan(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Load(float[] column, int start) => new(Vector512.LoadUnsafe(ref MemoryMarshal.GetReference(column.AsSpan(start, 16))));

    [MethodImpl(Compile.Inline)]
    public static void Store(Lanes512 value, float[] column, int start) => value.lanes.StoreUnsafe(ref MemoryMarshal.GetReference(column.AsSpan(start, 16)));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 whereTrue, Lanes512 whereFalse) => new(Vector512.ConditionalSelect(mask.lanes, whereTrue.lanes, whereFalse.lanes));

    [MethodImpl(Compile.Inline)]
    public static bool Any(Lanes512 mask) => mask.lanes.ExtractMostSignificantBits() != 0;

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Min(Lanes512 left, Lanes512 right) => new(Vector512.MinNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Max(Lanes512 left, Lanes512 right) => new(Vector512.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Floor(Lanes512 value) => new(Vector512.Floor(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Sqrt(Lanes512 value) => new(Vector512.Sqrt(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Exp(Lanes512 value) => FloatSeries.Exp(value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Log(Lanes512 value) => FloatSeries.Log(value);

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes512 value) => Lanes256.Sum(new(value.lanes.GetLower() + value.lanes.GetUpper()));

    [MethodImpl(Compile.Inline)]
    public static double Greatest(Lanes512 value) => Lanes256.Greatest(new(Vector256.MaxNative(value.lanes.GetLower(), value.lanes.GetUpper())));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 MultiplyAdd(Lanes512 left, Lanes512 right, Lanes512 addend) => new(Vector512.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 ScaleByLowBits(Lanes512 value, Lanes512 lowBits) => new((value.lanes.AsInt32() + (lowBits.lanes.AsInt32() << 23)).AsSingle());

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Exponent(Lanes512 value) => new(Vector512.ConvertToSingle((value.lanes.AsInt32() - Vector512.Create(FloatSeries.RootHalfBits)) >> 23));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Mantissa(Lanes512 value) => new((((value.lanes.AsInt32() - Vector512.Create(FloatSeries.RootHalfBits)) & Vector512.Create(FloatSeries.FractionBits))
        + Vector512.Create(FloatSeries.RootHalfBits)).AsSingle());
}
