using System.Runtime.CompilerServices;

namespace Heartwood.Numerics;

/// <summary>Straight lines between points.</summary>
internal static class PiecewiseLinear
{
    /// <summary>The value at <paramref name="x"/>, flat beyond the ends. <paramref name="xs"/> must rise.</summary>
    [MethodImpl(Compile.Inline)]
    public static double At(double x, ReadOnlySpan<double> xs, ReadOnlySpan<double> ys)
    {
        int next = 1;
        while (next < xs.Length - 1 && xs[next] < x)
        {
            next++;
        }

        return ys[next - 1] + Ramp((x - xs[next - 1]) / (xs[next] - xs[next - 1])) * (ys[next] - ys[next - 1]);
    }

    /// <summary>The value held within 0 and 1.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Ramp(double x) => double.MinNative(double.MaxNative(x, 0), 1);
}
