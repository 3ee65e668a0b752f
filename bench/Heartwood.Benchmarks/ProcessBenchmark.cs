using System.Diagnostics;
using Heartwood.Science.Trees;

namespace Heartwood.Benchmarks;

/// <summary>The stand command from start to exit, report included: for all stands at once, and for each in a process of its own.</summary>
internal static class ProcessBenchmark
{
    public static void Run(string heartwood, string trees, string? standsTable, IReadOnlyList<Stand> stands, int rounds)
    {
        var folder = Directory.CreateTempSubdirectory("heartwood-benchmark-");
        try
        {
            string[] arguments = ["stand", trees, .. standsTable is null ? [] : new[] { "--stands", standsTable }, "--fire-interval", "80", "--quiet", "--out", folder.FullName];
            var together = Enumerable.Range(0, rounds).Select(_ => Measure(heartwood, arguments)).ToList();
            var apart = Enumerable.Range(0, rounds).Select(_ => stands.Select(stand => Measure(heartwood, [.. arguments, "--stand", stand.Id])).ToList()).ToList();
            Console.WriteLine($"{stands.Count} stands on {Environment.ProcessorCount} cores; seconds a stand, and peak memory");
            Console.WriteLine($"  in one process    {Timing.Summary(together.Select(run => run.Seconds / stands.Count), "0.00")}, {together.Max(run => run.Megabytes):0} MB");
            Console.WriteLine($"  a process each    {Timing.Summary(apart.Select(round => round.Average(run => run.Seconds)), "0.00")}, {apart.Max(round => round.Max(run => run.Megabytes)):0} MB");
            Console.WriteLine($"  its slowest stand {Timing.Summary(apart.Select(round => round.Max(run => run.Seconds)), "0.00")}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The system keeps a process's peak only while it runs, so that is read every 20 ms.</summary>
    public static (double Seconds, double Megabytes) Measure(string program, string[] arguments)
    {
        long start = Stopwatch.GetTimestamp(), peak = 0;
        using var process = Process.Start(program, arguments);
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException) when (process.HasExited)
            {
                break;
            }
        }

        return process.ExitCode == 0
            ? (Stopwatch.GetElapsedTime(start).TotalSeconds, peak / 1e6)
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}.");
    }
}
