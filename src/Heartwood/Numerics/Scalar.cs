namespace Heartwood.Numerics;

/// <summary>One lane in double precision, with the runtime's own functions: an equation as its plain formula.</summary>
internal readonly struct Scalar(double value) : ILanes<Scalar>
{
    public const double LeastLogArgument = 1e-38;

    public static int Count => 1;

    public double Value { get; } = value;

    public static implicit operator Scalar(double value) => new(value);

    public static Scalar operator +(Scalar left, Scalar right) => left.Value + right.Value;

    public static Scalar operator -(Scalar left, Scalar right) => left.Value - right.Value;

    public static Scalar operator *(Scalar left, Scalar right) => left.Value * right.Value;

    public static Scalar operator /(Scalar left, Scalar right) => left.Value / right.Value;

    public static Scalar operator -(Scalar value) => -value.Value;

    public static Scalar operator <(Scalar left, Scalar right) => left.Value < right.Value ? 1 : 0;

    public static Scalar operator >(Scalar left, Scalar right) => left.Value > right.Value ? 1 : 0;

    public static Scalar Load(float[] column, int start) => column[start];

    public static void Store(Scalar value, float[] column, int start) => column[start] = (float)value.Value;

    public static Scalar Select(Scalar mask, Scalar whereTrue, Scalar whereFalse) => Any(mask) ? whereTrue : whereFalse;

    public static bool Any(Scalar mask) => mask.Value != 0;

    public static Scalar Min(Scalar left, Scalar right) => Math.Min(left.Value, right.Value);

    public static Scalar Max(Scalar left, Scalar right) => Math.Max(left.Value, right.Value);

    public static Scalar Floor(Scalar value) => Math.Floor(value.Value);

    public static Scalar Sqrt(Scalar value) => Math.Sqrt(value.Value);

    public static Scalar Exp(Scalar value) => Math.Exp(Math.Min(value.Value, FloatSeries.MostExponent));

    public static Scalar Log(Scalar value) => Math.Log(Math.Max(value.Value, LeastLogArgument));

    public static double Sum(Scalar value) => value.Value;

    public static double Greatest(Scalar value) => value.Value;
}
