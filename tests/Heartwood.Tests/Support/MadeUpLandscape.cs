using System.Globalization;
using Heartwood.Formats.Landscape;
using Heartwood.Planning.Landscape;

namespace Heartwood.Tests.Support;

/// <summary>A square of 1 ha cells of pine, as text files. Its yield is 2 m³/ha for each year of age up to 100.</summary>
internal sealed class MadeUpLandscape(Scratch scratch, int side = 40)
{
    public string Units { get; init; } = "analysis_unit,species,min_harvest_age\npine,Jack pine,50\n";

    public string Yields { get; init; } = "curve,age,volume_m3_ha\npine,50,100\npine,100,200\n";

    public Func<int, int, double> Age { get; init; } = (x, y) => 1 + (x / 4 * 37 + y / 4 * 91) % 150;

    public LandscapeOptions Options => new() { AnalysisUnit = [new(null, "pine")], UnitTablePath = scratch.Write("units.csv", Units), YieldsPath = scratch.Write("yields.csv", Yields) };

    public string[] Arguments => ["landscape", Grid("age.asc", Age), "--analysis-unit", "pine", "--unit-table", Options.UnitTablePath, "--yields", Options.YieldsPath, "--spatial-unit", "28", "--out", scratch["out"]];

    /// <summary>By column and row. NaN is no data.</summary>
    public string Grid(string name, Func<int, int, double> value) => scratch.Write(
        name,
        $"ncols {side}\nnrows {side}\nxllcorner 500000\nyllcorner 6000000\ncellsize 100\nNODATA_value -9999\n"
        + string.Concat(Enumerable.Range(0, side).Select(y => string.Join(' ', Enumerable.Range(0, side).Select(x => (double.IsNaN(value(x, y)) ? -9999 : value(x, y)).ToString(CultureInfo.InvariantCulture))) + "\n")));

    /// <summary>A pool of one dry day, and of so many that end a fire.</summary>
    public string Weather(double windKmH = 0, double fromDeg = 0, int dryDays = 1, int wetDays = 1) => scratch.Write(
        "weather.csv", "ffmc,bui,ws,wd,prec\n" + string.Concat(Enumerable.Repeat($"88,60,{windKmH},{fromDeg},0\n", dryDays).Concat(Enumerable.Repeat("20,10,0,0,20\n", wetDays))));

    public LandscapeModel Read(Func<LandscapeOptions, LandscapeOptions> change = null) => LandscapeReader.Read(Grid("age.asc", Age), change?.Invoke(Options) ?? Options).Model;

    public static LandscapeResult Run(LandscapeModel model, LandscapeProblem problem) => LandscapeSimulator.Run(model, problem, null, TestContext.Current.CancellationToken);

    public static LandscapeScenario Cutting(double m3Year, string name = "a") => new(name) { Cuts = [new(null, m3Year)] };
}
