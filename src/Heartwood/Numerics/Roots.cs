using System.Runtime.CompilerServices;

namespace Heartwood.Numerics;

/// <summary>A function of one number. Structs implement it so that a search neither allocates nor calls through a pointer.</summary>
internal interface IFunction
{
    double At(double x);
}

/// <summary>Where a function crosses zero.</summary>
internal static class Roots
{
    private const int MostIterations = 60;

    /// <summary>
    /// The x above 1 at which a falling function reaches zero, to a relative 1e-6 or until the function is within
    /// <paramref name="noise"/> of zero. Brackets by factors of e, then uses the Illinois form of false position.
    /// Gives e^60 if the function is still positive there.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public static double AboveOne<TFunction>(in TFunction function, double atOne, double noise)
        where TFunction : struct, IFunction
    {
        double low = 1, atLow = atOne, high = Math.E, atHigh = function.At(high);
        for (int i = 1; atHigh > 0; i++)
        {
            if (i == MostIterations)
            {
                return high;
            }

            (low, atLow) = (high, atHigh);
            high *= Math.E;
            atHigh = function.At(high);
        }

        int lastMoved = 0;
        for (int i = 0; i < MostIterations && high - low > 1e-6 * low; i++)
        {
            double x = (low * atHigh - high * atLow) / (atHigh - atLow);
            double value = function.At(x);
            if (Math.Abs(value) <= noise)
            {
                return x;
            }

            if (value > 0)
            {
                (low, atLow, atHigh, lastMoved) = (x, value, lastMoved < 0 ? atHigh / 2 : atHigh, -1);
            }
            else
            {
                (high, atHigh, atLow, lastMoved) = (x, value, lastMoved > 0 ? atLow / 2 : atLow, 1);
            }
        }

        return high;
    }
}
