using System.Globalization;
using Heartwood.Formats.Landscape;
using Heartwood.Formats.Results;
using Heartwood.Formats.Sit;
using Heartwood.Planning.Landscape;

namespace Heartwood.Benchmarks;

/// <summary>The landscape command from start to exit, maps and report included.</summary>
internal static class LandscapeBenchmark
{
    /// <summary>The made-up coast, with a million cells of forest and with a tenth of that, beside a peer's budget of a project.</summary>
    public static void Coast(string heartwood, (string Program, string Project, string? Parameters)? peer, int rounds) => Workspace.Use(path =>
    {
        int[] sides = [1170, 370];
        string[] studies = [.. sides.Select(side => Example(heartwood, "landscape", path($"{side}"), MadeUpMaps.Coast(side, side)))];
        Cost Run(int size, string cut) => ProcessBenchmark.Measure(heartwood, ["run", studies[size], "--set", $"cut={cut}", "--quiet", "--out", path($"out{size}")]);
        double Cells(int size) => double.Parse(File.ReadLines(path($"out{size}/summary.csv")).Last().Split(',')[1], CultureInfo.InvariantCulture);

        var runs = Enumerable.Range(0, rounds).Select(_ => sides.Select((side, size) => Run(size, $"{2 * side * side}")).ToArray()).ToList();
        Console.WriteLine($"{Cells(0):N0} cells of forest for 250 years: {Timing.Summary(runs.Select(run => run[0].Seconds), "0.0")} s, {runs.Max(run => run[0].Megabytes):0} MB; the report is {new FileInfo(path("out0/report.html")).Length / 1e6:0.0} MB");
        Console.WriteLine($"{Cells(1):N0} cells: {Timing.Summary(runs.Select(run => run[1].Seconds), "0.0")} s; the first takes {Timing.Summary(runs.Select(run => run[0].Seconds / run[1].Seconds), "0.0")} times as long");
        if (peer is var (program, project, parameters))
        {
            int records = SitReader.Read(project, parameters is null ? new() : new() { Parameters = Formats.Carbon.ParameterDatabase.Read(parameters) }).Project.Inventory.Count;
            double rate = 100.0 * records / ProcessBenchmark.Measure(program, [project, "100", path("peer")]).Seconds;
            Console.WriteLine($"peer: {rate:N0} record-years a second; Heartwood is {Timing.Summary(runs.Select(run => 250 * Cells(0) / run[0].Seconds / rate), "0")} times as fast");
        }
        var (seconds, megabytes, _) = Run(0, "max");
        Console.WriteLine($"the first, with the search for its largest cut: {seconds:0} s, {megabytes:0} MB");
    });

    /// <summary>The example of fire, and the cost of a burnt cell on maps of two sizes.</summary>
    public static void Fire(string heartwood, int rounds) => Workspace.Use(path =>
    {
        foreach (int times in (int[])[1, 4])
        {
            string study = Example(heartwood, "landscape-fire", path($"{times}"), MadeUpMaps.Boreal(530 * times, 250 * times)), folder = Path.GetDirectoryName(study)!;
            var model = LandscapeReader.Read(path($"{times}/age.tif"), new()
            {
                AnalysisUnit = [new(path($"{times}/units.tif")) { Part = Path.Combine(folder, "codes.csv") }],
                NonForest = ["lake"],
                UnitTablePath = Path.Combine(folder, "units.csv"),
                YieldsPath = Path.Combine(folder, "yields.csv"),
                Fire = new() { Ignitions = 1, WeatherPath = Path.Combine(folder, "weather.csv"), Elevation = new(Path.Combine(folder, "elevation.tif")) },
            }).Model;
            var run = new LandscapeRun(new(model, new("28") { Years = 2000 }, default), new("fire"), default);
            double cells = run.Burn([0], [6], 1).Fires.Sum(fire => fire.AreaHa);
            Console.WriteLine($"the same ignitions on {model.Grid.Cells:N0} cells: {Timing.Summary(Enumerable.Range(0, rounds).Select(_ => 1e9 * Timing.Seconds(() => run.Burn([0], [6], 1)) / cells), "0")} ns for each cell burnt");
        }
        foreach (int replicates in (int[])[100, 10, 400])
        {
            var runs = Enumerable.Range(0, replicates == 100 ? rounds : 1).Select(_ => ProcessBenchmark.Measure(heartwood, ["run", path("1/study.toml"), "--set", $"replicates={replicates}", "--quiet", "--out", path("out")])).ToList();
            Console.WriteLine($"the example, {replicates} replicates of two scenarios: {Timing.Summary(runs.Select(run => run.Seconds), "0")} s, {runs.Max(run => run.Megabytes):0} MB");
        }
    });

    /// <summary>Writes an example with other maps, and returns the path of its study.</summary>
    private static string Example(string heartwood, string name, string folder, IEnumerable<ResultFile> maps)
    {
        string study = Workspace.Example(heartwood, name, folder);
        maps.ToList().ForEach(map => File.WriteAllBytes(Path.Combine(folder, map.Name), map.Bytes()));
        return study;
    }
}
