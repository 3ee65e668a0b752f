using System.Diagnostics;
using Heartwood.Science.Trees;

namespace Heartwood.Benchmarks;

/// <summary>What a process took.</summary>
internal readonly record struct Cost(double Seconds, double Megabytes, double ProcessorSeconds);

/// <summary>The stand command from start to exit, report included: for all stands at once, and for each in a process of its own.</summary>
internal static class ProcessBenchmark
{
    public static void Run(string heartwood, string trees, string? standsTable, IReadOnlyList<Stand> stands, int rounds) => Workspace.Use(path =>
    {
        string[] arguments = ["stand", trees, .. standsTable is null ? [] : new[] { "--stands", standsTable }, "--fire-interval", "80", "--override-fire-interval", "--quiet", "--out", path("out")];
        var together = Enumerable.Range(0, rounds).Select(_ => Measure(heartwood, arguments)).ToList();
        var apart = Enumerable.Range(0, rounds).Select(_ => stands.Select(stand => Measure(heartwood, [.. arguments, "--stand", stand.Id])).ToList()).ToList();
        Console.WriteLine($"{stands.Count} stands on {Environment.ProcessorCount} cores; seconds a stand, and peak memory");
        Console.WriteLine($"  in one process    {Timing.Summary(together.Select(run => run.Seconds / stands.Count), "0.00")}, {together.Max(run => run.Megabytes):0} MB");
        Console.WriteLine($"  a process each    {Timing.Summary(apart.Select(round => round.Average(run => run.Seconds)), "0.00")}, {apart.Max(round => round.Max(run => run.Megabytes)):0} MB");
        Console.WriteLine($"  its slowest stand {Timing.Summary(apart.Select(round => round.Max(run => run.Seconds)), "0.00")}");
    });

    /// <summary>The system keeps a process's peak and processor time only while it runs, so they are read every 10 ms.</summary>
    public static Cost Measure(string program, string[] arguments)
    {
        var (start, peak, busy) = (Stopwatch.GetTimestamp(), 0L, TimeSpan.Zero);
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (_, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(10))
        {
            try
            {
                process.Refresh();
                (peak, busy) = (Math.Max(peak, process.PeakWorkingSet64), process.TotalProcessorTime);
            }
            catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                process.WaitForExit();
            }
        }

        return process.ExitCode == 0
            ? new(Stopwatch.GetElapsedTime(start).TotalSeconds, peak / 1e6, busy.TotalSeconds)
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}: {errors.Result}");
    }
}
