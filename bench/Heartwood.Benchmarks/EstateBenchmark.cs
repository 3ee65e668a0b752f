using System.Globalization;

namespace Heartwood.Benchmarks;

/// <summary>The estate command from start to exit, report included: a model with 5% even flow beside a peer, and the example's grid.</summary>
internal static class EstateBenchmark
{
    /// <param name="heartwood">The program to time.</param>
    /// <param name="model">A folder.</param>
    /// <param name="peer">Is called with that folder and a file, and writes its optimum there.</param>
    /// <param name="rounds">Of each.</param>
    public static void Run(string heartwood, string model, string? peer, int rounds) => Workspace.Use(path =>
    {
        ProcessBenchmark.Measure(heartwood, ["example", "estate", path("example")]);
        var runs = Enumerable.Range(0, rounds).Select(_ => (
            Own: ProcessBenchmark.Measure(heartwood, ["estate", model, "--even-flow", "5", "--period-years", "10", "--quiet", "--out", path("own")]),
            Peer: peer is null ? default : ProcessBenchmark.Measure(peer, [model, path("optimum")]),
            Grid: ProcessBenchmark.Measure(heartwood, ["run", path("example/study.toml"), "--quiet", "--out", path("grid")]))).ToList();
        Console.WriteLine($"{model}: {Timing.Summary(runs.Select(run => run.Own.Seconds), "0.00")} s, {runs.Max(run => run.Own.Megabytes):0} MB");
        Console.WriteLine($"the example: {Timing.Summary(runs.Select(run => run.Grid.Seconds), "0.0")} s, {runs.Max(run => run.Grid.Megabytes):0} MB");
        if (peer is not null)
        {
            double own = double.Parse(File.ReadLines(path("own/summary.csv")).Last().Split(',')[4], CultureInfo.InvariantCulture), theirs = double.Parse(File.ReadAllText(path("optimum")), CultureInfo.InvariantCulture);
            Console.WriteLine($"peer: {Timing.Summary(runs.Select(run => run.Peer.Seconds), "0.0")} s, {runs.Max(run => run.Peer.Megabytes):0} MB; the optima differ by {Math.Abs(own / theirs - 1):E1}");
            Console.WriteLine($"Heartwood is {Timing.Summary(runs.Select(run => run.Peer.Seconds / run.Own.Seconds), "0")} times as fast");
        }
    });
}
