namespace Heartwood.Benchmarks;

/// <summary>What sharding adds to the processor time of studies that take about a minute on two cores.</summary>
internal static class ShardBenchmark
{
    private const int Shards = 4, Stands = 300;

    /// <summary>The whole run and its shards go side by side, a thread each, so that both meet the same noise.</summary>
    public static void Run(string heartwood, int rounds) => Workspace.Use(path =>
    {
        (string Name, string[] Study, bool Prepares)[] studies =
        [
            ($"stand, {Stands} stands", [Workspace.Example(heartwood, "stand", path("stand")), "--set", $"input={CommandBenchmark.Stands(heartwood, path, Stands)}"], false),
            ("estate, 56 plans by 30 replicates", [Workspace.Example(heartwood, "estate", path("estate")), "--set", "replicates=30"], false),
            ("landscape-fire, 2 scenarios by 250 replicates", [Workspace.Example(heartwood, "landscape-fire", path("fire")), "--set", "replicates=250"], true),
        ];
        foreach (var (name, study, prepares) in studies)
        {
            Cost Do(string folder, params string[] arguments) => ProcessBenchmark.Measure(heartwood, [.. arguments, "--threads", "1", "--quiet", "--out", path(folder)]);
            var runs = Enumerable.Range(0, rounds).Select(_ =>
            {
                var whole = Task.Run(() => Do("whole", ["run", .. study]));
                double first = prepares ? Do("prepared", ["run", .. study, "--prepare"]).ProcessorSeconds : 0;
                double shards = Enumerable.Range(1, Shards).Sum(i => Do($"shards/{i}", ["run", .. study, "--shard", $"{i}/{Shards}", .. prepares ? ["--prepared", path("prepared")] : Array.Empty<string>()]).ProcessorSeconds);
                var merge = Do("merged", "merge", path("shards"));
                return (Whole: whole.Result.ProcessorSeconds, Sharded: first + shards + merge.ProcessorSeconds, Merge: merge);
            }).ToList();
            bool isSame = Directory.EnumerateFiles(path("whole"), "*.csv", SearchOption.AllDirectories)
                .All(file => File.ReadAllBytes(file).SequenceEqual(File.ReadAllBytes(Path.Combine(path("merged"), Path.GetRelativePath(path("whole"), file)))));
            Console.WriteLine($"{name}: {Timing.Summary(runs.Select(run => run.Whole), "0")} processor seconds; {Shards} shards add {Timing.Summary(runs.Select(run => 100 * (run.Sharded / run.Whole - 1)), "0.0")}%; "
                + $"the merge takes {Timing.Summary(runs.Select(run => run.Merge.ProcessorSeconds), "0.0")} s and {runs.Max(run => run.Merge.Megabytes):0} MB; the tables {(isSame ? "are the same" : "DIFFER")}");
        }
    });
}
