using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

public sealed class EstateCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>Section 4 of Li and others (2006), with fire at its mean.</summary>
    [Fact]
    public void The_example_has_the_patterns_of_the_paper()
    {
        Run("estate", "replicates=0 cut=0,50000,100000,150000 fire_cycle=50,100,400,none");
        var grid = Table("summary").Chunk(4).ToList();
        foreach (var (column, sign) in new[] { ("mean_age_years", 1), ("growing_stock_m3", 1), ("old_forest_ha", 1), ("sequestered_t_c_year", -1) })
        {
            // At long cycles, a light cut replaces stands that are breaking up, and adds to the stock.
            Assert.All(grid.Take(column == "growing_stock_m3" ? 2 : 4), cuts => Assert.Equal(cuts.Select(row => sign * row[column]).OrderDescending(), cuts.Select(row => sign * row[column])));
            Assert.All(Enumerable.Range(0, sign > 0 ? 4 : 3), cut => Assert.Equal(grid.Select(cuts => sign * cuts[cut][column]).Order(), grid.Select(cuts => sign * cuts[cut][column])));
        }
        Assert.True(grid[0][2]["sink_t_c_year"] < 0 && grid[2][2]["sink_t_c_year"] > 0);
        Assert.All(grid.SelectMany(cuts => cuts.Skip(1)), row => Assert.True(row["sink_keeping_harvest_t_c_year"] > 0));
        double[] untouched = [.. Table("periods").Where(row => row.Text("scenario") == "no_fire_cut_0").Select(row => row["forest_t_c"])];
        Assert.True(untouched[0] < untouched.Max() && untouched[^1] < 0.7 * untouched.Max());
    }

    [Fact]
    public void A_saved_study_repeats_its_tables()
    {
        Run("estate", "periods=6 replicates=2 cut=90000,max fire_cycle=60,none spatial_unit=28 species=aspen=Trembling_aspen,Jack_pine");
        Assert.StartsWith("scenario,fire_cycle_years,cut_m3_year,status,objective,", File.ReadAllText(scratch["out/summary.csv"]));
        Assert.StartsWith("scenario,period,harvest_area,harvest_volume,growing_stock,", File.ReadAllText(scratch["out/periods.csv"]));
        Assert.True(File.Exists(scratch["out/scenarios/fire_60_cut_max/schedule.seq"]));
        Invocation.Done("run", scratch["out/study.toml"], "--out", scratch["again"]);
        Assert.Equal(Invocation.Contents(scratch["out"], "*.csv"), Invocation.Contents(scratch["again"], "*.csv"));
    }

    [Fact]
    public void An_exported_plan_has_the_same_ledger_in_a_budget()
    {
        Run("estate-carbon", "frontier=0 salvage=0.2 lifespan=160 export_sit=true");
        Invocation.Done("budget", scratch["out/sit"], "--years", "100", "--out", scratch["budget"]);
        Assert.Equal(File.ReadAllText(scratch["out/ledger.csv"]).Replace("plan,", "budget,"), File.ReadAllText(scratch["budget/ledger.csv"]));
    }

    [Fact]
    public void Plain_tables_keep_reserves_and_regenerate_as_told()
    {
        string yields = scratch.Write("yields.csv", "Type;Age;Volume (m3/ha);Regenerates as\nold pine;100;200,5;planted\nplanted;20;80;");
        Invocation.Done("estate", scratch.Write("areas.csv", "type,age,acres,harvestable\nOld Pine,100,100,Yes\nold pine,100,50,no"), "--yields", yields, "--min-harvest-age", "60", "--periods", "1", "--cut", "max", "--out", scratch["out"]);
        Near.Equal(40.468564224 * 200.5, Table("periods")[1]["harvest_volume"], 1e-9);
        Near.Equal(40.468564224 * (40 + 0.5 * 200.5), Table("periods")[1]["growing_stock"], 1e-9);
    }

    [Theory]
    [InlineData("cut=900000 fire_cycle=100", 3, "must give by")]
    [InlineData("even_flow=5", 2, "no flow to limit")]
    [InlineData("mode=replay cut=max", 2, "no schedule")]
    [InlineData("volume=totvol", 2, "Give one of volume")]
    [InlineData("export_sit=true", 2, "--spatial-unit")]
    [InlineData("spatial_unit=28 species=pine=Jack_pine", 2, "aspen has no species")]
    [InlineData("spatial_unit=28 species=pien=Jack_pine", 2, "\"pien\"")]
    public void What_cannot_be_answered_is_said_and_nothing_is_written(string settings, int code, string words)
    {
        var run = Invocation.Of(Arguments("estate", settings));
        Assert.Equal(code, run.ExitCode);
        Assert.Contains(words, run.Error);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    private string[] Arguments(string example, string settings) =>
        ["run", Path.Combine(Repository.Root, "examples", example, "study.toml"), "--set", .. settings.Split(' '), "--out", scratch["out"]];

    private void Run(string example, string settings) => Invocation.Done(Arguments(example, settings));

    private List<CsvRow> Table(string name) => CsvRow.Read(scratch[$"out/{name}.csv"]);
}
