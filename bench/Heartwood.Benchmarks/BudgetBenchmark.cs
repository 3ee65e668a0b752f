using System.Globalization;

namespace Heartwood.Benchmarks;

/// <summary>The budget command from start to exit, report included, beside a peer that runs the same project.</summary>
internal static class BudgetBenchmark
{
    private const string Years = "100";

    /// <param name="heartwood">The program to time.</param>
    /// <param name="projects">The sit_config.json of each. The peer runs the first.</param>
    /// <param name="parameters">cbm_defaults.db.</param>
    /// <param name="peer">Is called with a project, the years and a folder, and writes pools.csv there.</param>
    /// <param name="rounds">Of Heartwood, half before the peer's one run and half after.</param>
    public static void Run(string heartwood, string[] projects, string? parameters, string? peer, int rounds) => Workspace.Use(path =>
    {
        var runs = Array.ConvertAll(projects, _ => new List<Cost>());
        Cost? theirs = null;
        for (int round = 0; round < rounds; round++)
        {
            theirs ??= peer is not null && round == rounds / 2 ? ProcessBenchmark.Measure(peer, [projects[0], Years, path("peer")]) : null;
            for (int i = 0; i < projects.Length; i++)
            {
                runs[i].Add(ProcessBenchmark.Measure(heartwood, ["budget", projects[i], "--years", Years, .. parameters is null ? [] : new[] { "--parameters", parameters }, "--quiet", "--out", path($"{i}")]));
            }
        }
        for (int i = 0; i < projects.Length; i++)
        {
            string ratio = i == 0 ? "" : $", {Timing.Summary(runs[i].Zip(runs[0], (own, first) => own.Seconds / first.Seconds), "0.0")} times the first";
            Console.WriteLine($"{projects[i]}: {Timing.Summary(runs[i].Select(run => run.Seconds), "0.00")} s, {runs[i].Max(run => run.Megabytes):0} MB{ratio}");
        }
        if (theirs is var (seconds, megabytes, _))
        {
            Console.WriteLine($"peer: {seconds:0} s, {megabytes:0} MB; Heartwood is {Timing.Summary(runs[0].Select(run => seconds / run.Seconds), "0")} times as fast");
            Console.WriteLine($"the ecosystem's carbon differs by up to {Ecosystem(path("0")).Zip(Ecosystem(path("peer")), (own, other) => Math.Abs(own / other - 1)).Max():E1} in any year");
        }
    });

    private static IEnumerable<double> Ecosystem(string result) =>
        File.ReadLines(Path.Combine(result, "pools.csv")).Skip(1).Select(line => line.Split(',')[2..23].Sum(cell => double.Parse(cell, CultureInfo.InvariantCulture)));
}
