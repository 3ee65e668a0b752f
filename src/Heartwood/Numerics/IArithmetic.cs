namespace Heartwood.Numerics;

/// <summary>
/// Several numbers worked on at once. An equation written against this runs at every vector width, and as plain double
/// precision with <see cref="Scalar"/>. A comparison gives a mask, which only Select and Any understand.
/// </summary>
internal interface IArithmetic<T>
    where T : struct, IArithmetic<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T operator -(T value);

    static abstract T operator <(T left, T right);

    static abstract T operator >(T left, T right);

    static abstract T Select(T mask, T whereTrue, T whereFalse);

    static abstract T Min(T left, T right);

    static abstract T Max(T left, T right);

    static abstract T Sqrt(T value);

    /// <summary>The exponential. Single-precision vectors hold the argument within -60 and 80, so that no result is infinite or subnormal.</summary>
    static abstract T Exp(T value);

    /// <summary>The natural logarithm of a positive number. For zero it is about -88, and not minus infinity.</summary>
    static abstract T Log(T value);
}
