using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Heartwood.Numerics;

/// <summary>Eight lanes: AVX2.</summary>
internal readonly struct Lanes256 : IFloatLanes<Lanes256>
{
    private readonly Vector256<float> lanes;

    [MethodImpl(Compile.Inline)]
    public Lanes256(Vector256<float> lanes) => this.lanes = lanes;

    public static int Count => 8;

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes256(double value) => new(Vector256.Create((float)value));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) => new(left.lanes + right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator -(Lanes256 left, Lanes256 right) => new(left.lanes - right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator *(Lanes256 left, Lanes256 right) => new(left.lanes * right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator /(Lanes256 left, Lanes256 right) => new(left.lanes / right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator -(Lanes256 value) => new(-value.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator <(Lanes256 left, Lanes256 right) => new(Vector256.LessThan(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator >(Lanes256 left, Lanes256 right) => new(Vector256.GreaterThan(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Load(float[] column, int start) => new(Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(column.AsSpan(start, 8))));

    [MethodImpl(Compile.Inline)]
    public static void Store(Lanes256 value, float[] column, int start) => value.lanes.StoreUnsafe(ref MemoryMarshal.GetReference(column.AsSpan(start, 8)));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 whereTrue, Lanes256 whereFalse) => new(Vector256.ConditionalSelect(mask.lanes, whereTrue.lanes, whereFalse.lanes));

    [MethodImpl(Compile.Inline)]
    public static bool Any(Lanes256 mask) => mask.lanes.ExtractMostSignificantBits() != 0;

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Min(Lanes256 left, Lanes256 right) => new(Vector256.MinNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Max(Lanes256 left, Lanes256 right) => new(Vector256.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Floor(Lanes256 value) => new(Vector256.Floor(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Sqrt(Lanes256 value) => new(Vector256.Sqrt(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Exp(Lanes256 value) => FloatSeries.Exp(value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Log(Lanes256 value) => FloatSeries.Log(value);

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes256 value) => Lanes128.Sum(new(value.lanes.GetLower() + value.lanes.GetUpper()));

    [MethodImpl(Compile.Inline)]
    public static double Greatest(Lanes256 value) => Lanes128.Greatest(new(Vector128.MaxNative(value.lanes.GetLower(), value.lanes.GetUpper())));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 MultiplyAdd(Lanes256 left, Lanes256 right, Lanes256 addend) => new(Vector256.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 ScaleByLowBits(Lanes256 value, Lanes256 lowBits) => new((value.lanes.AsInt32() + (lowBits.lanes.AsInt32() << 23)).AsSingle());

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Exponent(Lanes256 value) => new(Vector256.ConvertToSingle((value.lanes.AsInt32() - Vector256.Create(FloatSeries.RootHalfBits)) >> 23));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Mantissa(Lanes256 value) => new((((value.lanes.AsInt32() - Vector256.Create(FloatSeries.RootHalfBits)) & Vector256.Create(FloatSeries.FractionBits))
        + Vector256.Create(FloatSeries.RootHalfBits)).AsSingle());
}
