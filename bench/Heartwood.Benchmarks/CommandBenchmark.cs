using Heartwood.Numerics;

namespace Heartwood.Benchmarks;

/// <summary>Each command from start to exit, report included, at a usual size and at ten times that.</summary>
internal static class CommandBenchmark
{
    public static void Run(string heartwood, int rounds) => Workspace.Use(path =>
    {
        string[] Example(string name, params string[] settings) => ["run", Workspace.Example(heartwood, name, path(name)), "--set", .. settings];
        (string Name, Func<int, string[]> Arguments)[] commands =
        [
            ("grow, 30 stands", times => ["grow", Stands(heartwood, path, 30 * times)]),
            ("stand, 3 stands", times => ["stand", Stands(heartwood, path, 3 * times)]),
            ("fire surface, 404 cases", times => Example("fire", Text.Of($"wind_6m_km_h=0:50:{0.5 / times}"))),
            ("budget, 60 years", times => Example("budget", Text.Of($"years={60 * times}"))),
            ("rotation, 10 prices", times => Example("rotation", Text.Of($"carbon_price=1:{10 * times}:1"))),
            ("selection, 1,000 draws", times => Example("selection", Text.Of($"draws={1000 * times}"))),
            ("estate, 10 replicates", times => Example("estate", "cut=100000", "fire_cycle=100", Text.Of($"replicates={10 * times}"))),
            ("landscape, one replicate", times => Example("landscape", "cut=150000", Text.Of($"replicates={times}"))),
            ("credits, 100 replicates of 100 years", times => ["credits", Ledgers(path($"{times}.csv"), 100 * times), "--protocol", "bc-fcop", "--region", "coast", "--wood-density", "0.43", "--management-risk", "1", "--monitoring-years", "100"]),
        ];
        Console.WriteLine($"--version: {Timing.Summary(Enumerable.Range(0, rounds).Select(_ => ProcessBenchmark.Measure(heartwood, ["--version"]).Seconds), "0.00")} s");
        foreach (var (name, arguments) in commands)
        {
            string Timed(int times) => arguments(times) is var given && Enumerable.Range(0, rounds).Select(_ => ProcessBenchmark.Measure(heartwood, [.. given, "--quiet", "--out", path("out")])).ToList() is var runs
                ? $"{Timing.Summary(runs.Select(run => run.Seconds), "0.00")} s, {runs.Max(run => run.Megabytes):0} MB" : "";
            Console.WriteLine($"{name}: {Timed(1)}; ten times: {Timed(10)}");
        }
    });

    /// <summary>The example's stands, over and over under new names.</summary>
    public static string Stands(string heartwood, Func<string, string> path, int count)
    {
        Workspace.Example(heartwood, "stand", path("stand"));
        string[] lines = [.. File.ReadLines(path("stand/stands.csv")).Where(line => line[0] != '#')];
        File.WriteAllLines(path($"{count}-stands.csv"), [lines[0], .. Enumerable.Range(0, count).Select(i => $"{i}-{lines[1 + i % (lines.Length - 1)]}")]);
        return path($"{count}-stands.csv");
    }

    /// <summary>Made-up replicates of a forest that burns, under two harvests.</summary>
    private static string Ledgers(string file, int replicates)
    {
        List<string> lines = ["scenario,replicate,year,live_t_c,dead_t_c,products_t_c,uptake_t_c,emitted_t_c,harvest_m3"];
        foreach (var (scenario, harvest, replicate) in new[] { ("baseline", 9e4), ("project", 3e4) }.SelectMany(one => Enumerable.Range(1, replicates).Select(number => (one.Item1, one.Item2, number))))
        {
            var (random, live) = (new RandomStream(replicate, "fire"), 5e6);
            for (int year = 0; year <= 100; year++)
            {
                var (uptake, emitted) = year == 0 ? (0, 0) : (1e5 + random.Next(), harvest / 4 + live * (random.Next() < 0.02 ? 0.3 : 0.01));
                lines.Add(Text.Of($"{scenario},{replicate},{year},{live += uptake - emitted:G10},8123456.789,0,{uptake:G10},{emitted:G10},{(year == 0 ? 0 : harvest)}"));
            }
        }
        File.WriteAllLines(file, lines);
        return file;
    }
}
