using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Heartwood.Numerics;

/// <summary>Four lanes: the portable path, which the runtime maps to SSE, Arm Neon or plain arithmetic.</summary>
internal readonly struct Lanes128 : IFloatLanes<Lanes128>
{
    private readonly Vector128<float> lanes;

    [MethodImpl(Compile.Inline)]
    public Lanes128(Vector128<float> lanes) => this.lanes = lanes;

    public static int Count => 4;

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes128(double value) => new(Vector128.Create((float)value));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) => new(left.lanes + right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator -(Lanes128 left, Lanes128 right) => new(left.lanes - right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator *(Lanes128 left, Lanes128 right) => new(left.lanes * right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator /(Lanes128 left, Lanes128 right) => new(left.lanes / right.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator -(Lanes128 value) => new(-value.lanes);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator <(Lanes128 left, Lanes128 right) => new(Vector128.LessThan(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator >(Lanes128 left, Lanes128 right) => new(Vector128.GreaterThan(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Load(float[] column, int start) => new(Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(column.AsSpan(start, 4))));

    [MethodImpl(Compile.Inline)]
    public static void Store(Lanes128 value, float[] column, int start) => value.lanes.StoreUnsafe(ref MemoryMarshal.GetReference(column.AsSpan(start, 4)));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 whereTrue, Lanes128 whereFalse) => new(Vector128.ConditionalSelect(mask.lanes, whereTrue.lanes, whereFalse.lanes));

    [MethodImpl(Compile.Inline)]
    public static bool Any(Lanes128 mask) => mask.lanes.ExtractMostSignificantBits() != 0;

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Min(Lanes128 left, Lanes128 right) => new(Vector128.MinNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Max(Lanes128 left, Lanes128 right) => new(Vector128.MaxNative(left.lanes, right.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Floor(Lanes128 value) => new(Vector128.Floor(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Sqrt(Lanes128 value) => new(Vector128.Sqrt(value.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Exp(Lanes128 value) => FloatSeries.Exp(value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Log(Lanes128 value) => FloatSeries.Log(value);

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes128 value) => Vector128.Sum(value.lanes);

    [MethodImpl(Compile.Inline)]
    public static double Greatest(Lanes128 value)
    {
        var pairs = Vector128.MaxNative(value.lanes, Vector128.Shuffle(value.lanes, Vector128.Create(2, 3, 0, 1)));
        return float.MaxNative(pairs[0], pairs[1]);
    }

    [MethodImpl(Compile.Inline)]
    public static Lanes128 MultiplyAdd(Lanes128 left, Lanes128 right, Lanes128 addend) => new(Vector128.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 ScaleByLowBits(Lanes128 value, Lanes128 lowBits) => new((value.lanes.AsInt32() + (lowBits.lanes.AsInt32() << 23)).AsSingle());

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Exponent(Lanes128 value) => new(Vector128.ConvertToSingle((value.lanes.AsInt32() - Vector128.Create(FloatSeries.RootHalfBits)) >> 23));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Mantissa(Lanes128 value) => new((((value.lanes.AsInt32() - Vector128.Create(FloatSeries.RootHalfBits)) & Vector128.Create(FloatSeries.FractionBits))
        + Vector128.Create(FloatSeries.RootHalfBits)).AsSingle());
}
