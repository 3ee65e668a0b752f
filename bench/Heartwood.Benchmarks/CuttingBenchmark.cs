using Heartwood.Planning.Rotation;

namespace Heartwood.Benchmarks;

/// <summary>The rotation and selection commands from start to exit, report included, and the plain recursion that the first replaces.</summary>
internal static class CuttingBenchmark
{
    private const int Combinations = 1000;

    public static void Run(string heartwood, int rounds) => Workspace.Use(path =>
    {
        string example = path("example");
        string[] common = ["--quiet", "--out", path("out")];
        ProcessBenchmark.Measure(heartwood, ["example", "selection", example]);
        var problem = new RotationProblem { CarbonPrices = [10], Pools = [CountedPools.Ecosystem] };
        var payoffs = new Payoffs(problem, RotationResult.Solve(problem).Stand, (10, 375, CountedPools.Ecosystem), 0);
        var runs = Enumerable.Range(0, rounds).Select(_ => (
            Rotation: ProcessBenchmark.Measure(heartwood, ["rotation", "--carbon-price", "0:49:1", "--lumber-price", "250:440:10", "--pools", "ecosystem", .. common]),
            Plain: Timing.Seconds(() => PlainRecursion.Solve(payoffs, roundsDom: true)),
            Selection: ProcessBenchmark.Measure(heartwood, ["run", Path.Combine(example, "study.toml"), "--set", "rates=0.0005:0.1:0.0005", "draws=1000", .. common]))).ToList();
        Console.WriteLine($"rotation, {Combinations} combinations: {Timing.Summary(runs.Select(run => run.Rotation.Seconds), "0.00")} s, {runs.Max(run => run.Rotation.Megabytes):0} MB");
        Console.WriteLine($"the plain recursion, one combination: {Timing.Summary(runs.Select(run => run.Plain), "0.00")} s");
        Console.WriteLine($"for each combination, the command is {Timing.Summary(runs.Select(run => Combinations * run.Plain / run.Rotation.Seconds), "0")} times as fast");
        Console.WriteLine($"selection, 200 rates by 1,000 draws: {Timing.Summary(runs.Select(run => run.Selection.Seconds), "0.00")} s, {runs.Max(run => run.Selection.Megabytes):0} MB");
    });
}
