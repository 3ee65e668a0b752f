using System.Diagnostics;
using Heartwood.Numerics;

namespace Heartwood.Benchmarks;

internal static class Timing
{
    /// <summary>The vector paths that this processor runs in hardware, the widest first.</summary>
    public static IEnumerable<VectorPath> Paths => Enum.GetValues<VectorPath>().Where(path => path > VectorPath.Plain && path <= VectorPaths.Widest).Reverse();

    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>The median, with the range that shows how noisy the machine was.</summary>
    public static string Summary(IEnumerable<double> values, string format)
    {
        double[] sorted = [.. values.Order()];
        string Shown(double value) => value.ToString(format, null);
        return $"{Shown((sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2)} ({Shown(sorted[0])} to {Shown(sorted[^1])})";
    }
}
