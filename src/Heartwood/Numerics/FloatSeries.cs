using System.Runtime.CompilerServices;

namespace Heartwood.Numerics;

/// <summary>
/// Exp and Log for single-precision lanes, good to about 2e-7. The polynomials are Chebyshev fits, evaluated in pairs
/// of terms (Estrin's scheme) because kernels wait on chains of dependent operations more than on their number. The runtime's
/// vector versions also handle infinities and subnormals, which no equation here needs.
/// </summary>
internal static class FloatSeries
{
    public const double LeastExponent = -60;
    public const double MostExponent = 80;

    /// <summary>The bits of √½.</summary>
    public const int RootHalfBits = 0x3F3504F3;
    public const int FractionBits = 0x007FFFFF;

    /// <summary>Adding 1.5 × 2²³ rounds a float to an integer, and leaves that integer in the low bits.</summary>
    private const double Rounder = 12_582_912;

    private const double Ln2 = 0.6931471805599453;

    /// <summary>The leading bits of ln 2. Its product with any exponent is exact.</summary>
    private const double Ln2High = 0.693359375;

    [MethodImpl(Compile.Inline)]
    public static T Exp<T>(T x)
        where T : struct, ILanes<T>, IFloatLanes<T>
    {
        x = T.Min(T.Max(x, LeastExponent), MostExponent);
        T shifted = T.MultiplyAdd(x, 1 / Ln2, Rounder);
        T n = shifted - Rounder;
        T r = T.MultiplyAdd(n, Ln2High - Ln2, T.MultiplyAdd(n, -Ln2High, x));
        T square = r * r;
        T high = T.MultiplyAdd(T.MultiplyAdd(0.00836317307, r, 0.0418756445), square, T.MultiplyAdd(0.16666577, r, 0.499993721));
        return T.ScaleByLowBits(T.MultiplyAdd(high, square, r + 1), shifted);
    }

    [MethodImpl(Compile.Inline)]
    public static T Log<T>(T x)
        where T : struct, ILanes<T>, IFloatLanes<T>
    {
        T f = T.Mantissa(x) - 1;
        T square = f * f;
        T high = T.MultiplyAdd(T.MultiplyAdd(0.0878726549, f, -0.14159647), square, T.MultiplyAdd(0.148347868, f, -0.165884885));
        T low = T.MultiplyAdd(T.MultiplyAdd(0.199720497, f, -0.250011477), square, T.MultiplyAdd(0.333336706, f, -0.499999971));
        return T.MultiplyAdd(T.MultiplyAdd(high, square * square, low), square, T.MultiplyAdd(T.Exponent(x), Ln2, f));
    }
}
