using System.Runtime.CompilerServices;

namespace Heartwood.Numerics;

/// <summary>Trigonometry in degrees for any lanes, by Taylor series on a quarter of the angle. In double precision it is good to about 1e-14.</summary>
internal static class Angles
{
    /// <summary>Of an angle from 0 to 360. Both are exact at 0.</summary>
    [MethodImpl(Compile.Kernel)]
    public static (T Sin, T Cos) SinCos<T>(T degrees)
        where T : struct, IArithmetic<T>
    {
        T x = (degrees - T.Select(degrees > 180, 360, 0)) * (Math.PI / 720), square = x * x, series = 1;
        foreach (double step in (ReadOnlySpan<double>)[1.0 / (15 * 14), 1.0 / (13 * 12), 1.0 / (11 * 10), 1.0 / (9 * 8), 1.0 / (7 * 6), 1.0 / (5 * 4), 1.0 / (3 * 2)])
        {
            series = 1 - series * (square * step);
        }
        T sin = x * series, halfSin = 2 * sin * T.Sqrt(1 - sin * sin), halfCos = 1 - 2 * sin * sin;
        return (2 * halfSin * halfCos, 1 - 2 * halfSin * halfSin);
    }

    /// <summary>The angle from the x axis toward the y axis, from 0 to 360; 0 for the origin.</summary>
    [MethodImpl(Compile.Kernel)]
    public static T Of<T>(T x, T y)
        where T : struct, IArithmetic<T>
    {
        T wide = T.Max(x, -x), high = T.Max(y, -y), near = T.Min(wide, high), far = T.Max(T.Max(wide, high), 1e-100);

        // Each step halves the angle of (far, near).
        far += T.Sqrt(far * far + near * near);
        far += T.Sqrt(far * far + near * near);
        T tangent = near / far, square = tangent * tangent, series = 0;
        foreach (double term in (ReadOnlySpan<double>)[1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3, 1])
        {
            series = term - series * square;
        }
        T angle = 720 / Math.PI * tangent * series;
        angle = T.Select(high > wide, 90 - angle, angle);
        angle = T.Select(x < 0, 180 - angle, angle);
        return T.Select(y < 0, 360 - angle, angle);
    }
}
