using System.Globalization;
using System.Text.RegularExpressions;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>The expected tables have four decimals.</summary>
public sealed class EstateReferenceTests : IDisposable
{
    private const double Printed = 5.1e-5;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Solved => ["tsa24_clipped", "tsa22", "ecotrust", "tsa24_periods", "tsa29mini", "mining_site_1_periods", "tsa24", "mining_site_1"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Solved))]
    [InlineData("twd_land")]
    public void The_start_and_growth_alone_agree(string model)
    {
        var grown = Expected(model, "grow_only");
        foreach (string yield in grown[0].Columns.Skip(2))
        {
            Agree(grown, Run(model, "--mode", "grow", "--volume", yield), 1e-6, (yield, "growing_stock"));
        }
        Run(model, "--mode", "grow");
        var themes = Table("themes");
        Assert.All(grown, row => Near.Equal(row["area"], themes.Where(own => own["period"] == row["period"] && own["theme"] == 1).Sum(own => own["area"]), 1e-6));
        foreach (var row in Expected(model, "initial"))
        {
            var own = themes.FindAll(own => own["period"] == 0 && (row["theme"] == 0 ? own["theme"] == 1 : own["theme"] == row["theme"] && own.Text("code").Equals(row.Text("code"), StringComparison.OrdinalIgnoreCase)));
            Assert.All(["area", "growing_stock"], column => Near.Equal(row[column], own.Sum(one => one[column]), 1e-6, Printed));
        }
    }

    [Theory]
    [MemberData(nameof(Solved))]
    [InlineData("twd_land")]
    public void A_replay_agrees(string model)
    {
        string[] schedule = model switch { "tsa24_clipped" => [], "twd_land" => ["--scenario", "LP"], _ => ["--schedule", Repository.Reference($"estate/{model}/replay.seq")] };
        var expected = Expected(model, "replay");
        Agree(expected, Run(model, ["--mode", "replay", .. schedule]), 1e-6, [.. expected[0].Columns.Select(column => (column, column))]);
    }

    [Theory]
    [InlineData("replay")]
    [InlineData("oldest-first")]
    public void Woodstocks_own_report_is_met_to_its_last_digit(string mode)
    {
        Run("tsa24_clipped", "--mode", mode);
        var own = Table("outputs").ToLookup(row => row.Text("output"), row => row["value"]);
        var printed = Regex.Matches(File.ReadAllText(Repository.Reference("estate/tsa24_clipped/expected/woodstock_report.txt")), @"(?m)^(\w+_\w+) +([\d,.]+)");
        Assert.Equal(30, printed.Count);
        Assert.All(printed.Index(), line => Near.Equal(double.Parse(line.Item.Groups[2].Value, CultureInfo.InvariantCulture), own[line.Item.Groups[1].Value].ElementAt(line.Index / 3 + 1), 0, 0.0051));
    }

    [Theory]
    [MemberData(nameof(Solved))]
    public void Both_optima_agree_and_their_schedules_replay_to_them(string model)
    {
        foreach (var problem in Expected(model, "lp_objectives"))
        {
            string[] floor = problem.Optional("ending_stock_floor") is null ? [] : ["--ending-stock", problem.Text("ending_stock_floor")];
            Agree(Expected(model, problem.Text("problem")), Run(model, ["--even-flow", "5", .. floor]), 1e-4, ("harvest_volume", "harvest_volume"));
            Near.Equal(problem["objective"], Table("summary")[0]["objective"], 1e-6);
            Run(model, "--schedule", scratch.Write("plan.seq", File.ReadAllText(scratch["out/schedule.seq"])));
            Near.Equal(problem["objective"], Table("summary")[0]["objective"], 1e-6);
        }
    }

    [Theory]
    [InlineData("tsa24_clipped")]
    [InlineData("tsa22")]
    [InlineData("tsa24_periods")]
    public void The_fire_tables_agree(string model)
    {
        var (grown, solved) = (Expected(model, "fire_grow_only"), Expected(model, "fire_lp"));
        foreach (string column in grown[0].Columns.Skip(1))
        {
            Agree(grown, Run(model, "--mode", "grow", "--fire-cycle", column.Split('_')[^1]), 1e-6, (column, "growing_stock"));
        }
        string cycles = string.Join(',', solved.Select(row => row.Optional("fire_cycle_years") is null ? "none" : row.Text("fire_cycle_years")));
        Run(model, "--even-flow", "5", "--fire-cycle", cycles);
        Assert.All(solved.Zip(Table("summary")), pair => Near.Equal(pair.First["objective_flow_5pct"], pair.Second["objective"], 1e-6));
        Run(model, "--cut", "max", "--fire-cycle", cycles);
        Assert.All(solved.Zip(Table("summary")), pair => Near.Equal(pair.First["largest_constant_harvest"], 10 * pair.Second["cut_m3_year"], 1e-6));
    }

    /// <summary>The figures of FMT's own tests.</summary>
    [Theory]
    [InlineData("ForLoops", "5", 65_733)]
    [InlineData("ExcludeArea", "5", 16_849)]
    [InlineData("equation", "2", 26_665)]
    [InlineData("Shift", "10", 3_646_861)]
    public void A_scenario_has_the_published_optimum(string scenario, string periods, double objective)
    {
        Run("twd_land", "--scenario", scenario, "--periods", periods);
        Near.Equal(objective, Table("summary")[0]["objective"], 0, 1);
    }

    [Fact]
    public void Every_scenario_solves_and_replays_or_names_what_it_lacks()
    {
        int solved = 0;
        foreach (string folder in Directory.GetDirectories(Repository.Reference("estate/twd_land/model/Scenarios")))
        {
            var run = Invocation.Of("estate", folder, "--periods", "5", "--no-report", "--out", scratch["out"]);
            Assert.True(run.ExitCode == 0 || (run.ExitCode is 2 or 3 && Regex.IsMatch(run.Error, @"line \d+|no objective")), $"{folder}: {run.Error}");
            if (run.ExitCode == 0)
            {
                Invocation.Done("estate", folder, "--periods", "5", "--schedule", scratch["out/schedule.seq"], "--no-report", "--out", scratch["again"]);
                Near.Equal(Table("summary")[0]["objective"], CsvRow.Read(scratch["again/summary.csv"])[0]["objective"], 1e-6, 1e-5, folder);
                solved++;
            }
        }
        Assert.Equal(37, solved);
    }

    private static List<CsvRow> Expected(string model, string table) => CsvRow.Reference($"estate/{model}/expected/{table}.csv");

    private static void Agree(List<CsvRow> expected, List<CsvRow> periods, double tolerance, params (string Theirs, string Own)[] columns) => Assert.All(
        expected.SelectMany(row => columns.Select(column => (row, column))), one => Near.Equal(one.row[one.column.Theirs], periods[(int)one.row["period"]][one.column.Own], tolerance, Printed, one.column.Theirs));

    private List<CsvRow> Table(string name) => CsvRow.Read(scratch[$"out/{name}.csv"]);

    private List<CsvRow> Run(string model, params string[] flags)
    {
        Invocation.Done(["estate", Repository.Reference($"estate/{model}/model"), .. flags, "--no-report", "--out", scratch["out"]]);
        return Table("periods");
    }
}
