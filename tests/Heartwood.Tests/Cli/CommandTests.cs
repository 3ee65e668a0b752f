using System.Globalization;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>Scripts depend on these headings. Add columns at the end; never rename, move or remove one.</summary>
    [Theory]
    [InlineData("grow", "growth.csv", "stand,year,trees_per_ha,basal_area_m2_ha,qmd_cm,top_height_m,aboveground_carbon_t_ha,volume_m3_ha,mortality_carbon_t_ha,cut_trees_per_ha,cut_basal_area_m2_ha,cut_carbon_t_ha,cut_volume_m3_ha")]
    [InlineData("grow", "tree_lists.csv", "stand,record,species,year,dbh_cm,height_m,crown_ratio,trees_per_ha")]
    [InlineData("stand", "summary.csv", "stand,never_thin,optimum,standard_error,first_action_pct,gain,gain_standard_error,unit,advice,initial_t_c_ha,final_t_c_ha,no_fire_t_c_ha,p5_t_c_ha,p50_t_c_ha,p95_t_c_ha,share_at_risk,live_share_at_risk,expected_loss_share,never_thin_final_t_c_ha,never_thin_share_at_risk,fire_interval_years,site_index_m,variant,area_ha,tree_list")]
    [InlineData("stand", "schedule.csv", "stand,year,thin_pct,cut_up_to_dbh_cm,cut_trees_per_ha,cut_basal_area_m2_ha,cut_volume_m3_ha,trees_per_ha_before,basal_area_m2_ha_before,qmd_cm_before,chance_of_no_fire_yet,chance_of_thinning")]
    [InlineData("stand", "policy.csv", "stand,first_fire,from_year,to_year,chance,basal_area_killed_pct,next_thin_year,next_thin_pct,what_to_do")]
    [InlineData("stand", "carbon.csv", "stand,scenario,year,live_t_c_ha,dead_t_c_ha,products_t_c_ha,total_t_c_ha,no_fire_t_c_ha,p5_t_c_ha,p50_t_c_ha,p95_t_c_ha,harvest_m3_ha")]
    [InlineData("stand", "ledger.csv", "scenario,year,live_t_c,dead_t_c,products_t_c,uptake_t_c,emitted_t_c,harvest_m3")]
    [InlineData("stand", "warnings.csv", "stand,kind,message")]
    public void A_table_has_its_published_columns(string command, string table, string headings)
    {
        Run(command, command == "grow" ? "--tree-lists --no-report" : "--fire-interval 80 --years 20 --no-report");
        Assert.StartsWith(headings, File.ReadLines(scratch[$"out/{table}"]).First());
    }

    [Fact]
    public void The_tables_of_a_plan_agree_with_each_other_and_the_ledger_closes_as_written()
    {
        string stands = scratch.Write("stands.csv", "stand,area_ha,fire_interval_years\nladder,12,25\nopen,3,none");
        var run = Run("stand", "--search-states 300", "--stands", stands);
        var (summary, ledger, policy) = (Table("summary.csv"), Table("ledger.csv"), Table("policy.csv"));
        Assert.Equal(["thin", "do_not_thin"], summary.Select(row => row.Text("advice")));
        Assert.Equal([25, null], summary.Select(row => row.Optional("fire_interval_years")));
        Assert.Equal(summary[0]["first_action_pct"], Table("schedule.csv")[0]["thin_pct"]);
        Near.Equal(12 * summary[0]["optimum"] + 3 * summary[1]["optimum"], Stock(ledger[^1]), 1e-8);
        foreach (var (before, after) in ledger.Zip(ledger.Skip(1)).Where(pair => pair.Second["year"] > 0))
        {
            Near.Equal(after["uptake_t_c"] - after["emitted_t_c"], Stock(after) - Stock(before), 0, 1e-6 * Stock(after));
        }

        Assert.All(policy.GroupBy(row => row.Text("stand")), rows => Near.Equal(1, rows.Sum(row => row["chance"]), 1e-8));
        Assert.InRange(policy.Count, 3, 21);
        Assert.Equal("Do not thin.", policy[^1].Text("what_to_do"));
        Assert.EndsWith("report.html", run.Output.TrimEnd());
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("a;=1+1", "a;=1+1")]
    [InlineData("<script>alert(1)</script>", "<script>alert(1)</script>")]
    [InlineData("Forêt \"nord\", 2", "Forêt \"nord\", 2")]
    public void A_stand_name_stays_text_in_every_table_in_the_page_and_in_the_study(string name, string cell)
    {
        string trees = scratch.Write("named.csv", Invocation.Trees.Replace("open,", $"\"{name.Replace("\"", "\"\"")}\","));
        Invocation.Done("stand", trees, "--stand", name, "--fire-interval", "80", "--years", "20", "--out", scratch["out"]);
        Invocation.Done("run", scratch["out/study.toml"], "--out", scratch["out"]);
        Assert.All(["summary.csv", "schedule.csv", "policy.csv", "carbon.csv", "warnings.csv"], table => Assert.Equal(cell, Table(table)[^1].Text("stand")));
        Assert.DoesNotContain("<script>alert", File.ReadAllText(scratch["out/report.html"]));
        Assert.DoesNotMatch("(?m)^[^\"]*(^|[,;])[=@]", File.ReadAllText(scratch["out/summary.csv"]));
    }

    [Fact]
    public void Neither_threads_nor_the_locale_change_a_byte()
    {
        Run("stand", "--fire-interval 30.5 --years 70 --objective npv --threads 1");
        var first = Invocation.Contents(scratch["out"]);
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" } };
        Run("stand", "--fire-interval 30.5 --years 70 --objective npv --threads 6");
        Assert.Equal(first, Invocation.Contents(scratch["out"]));
    }

    [Fact]
    public void Quiet_prints_nothing_and_no_report_writes_none()
    {
        Run("grow", "");
        var run = Run("grow", "--quiet --no-report");
        Assert.Equal(("", ""), (run.Output, run.Error));
        Assert.Equal([".heartwood", "growth.csv", "study.toml", "warnings.csv"], Invocation.Contents(scratch["out"]).Keys);
    }

    [Theory]
    [InlineData("stand", "summary.csv", 30)]
    [InlineData("grow", "growth.csv", 7)]
    public void An_example_is_listed_written_and_runs(string name, string table, int rows)
    {
        Assert.Matches($"(?m)^{name} .*made.up", Invocation.Done("example").Output);
        Invocation.Done("example", name, scratch["demo"]);
        Invocation.Done("run", scratch["demo/study.toml"], "--set", "years=30", "--out", scratch["out"]);
        Assert.Equal(rows, Table(table).Count);

        File.AppendAllText(scratch["demo/study.toml"], "# mine");
        Assert.Equal(2, Invocation.Of("example", name, scratch["demo"]).ExitCode);
        Assert.EndsWith("# mine", File.ReadAllText(scratch["demo/study.toml"]));
    }

    [Fact]
    public void Help_shows_each_flag_with_its_default()
    {
        Assert.Matches(@"--severe-share <SHARE> +Share of fires[^\[]*\[default:\s+0.25\]", Invocation.Done("stand", "--help").Output);
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Invocation.Done("--version").Output);
        Assert.Equal(2, Invocation.Of().ExitCode);
    }

    private static double Stock(CsvRow row) => row["live_t_c"] + row["dead_t_c"] + row["products_t_c"];

    private Invocation Run(string command, string flags, params string[] more) => Invocation.Done(
        [command, scratch.Write("trees.csv", Invocation.Trees), .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more, "--out", scratch["out"]]);

    private List<CsvRow> Table(string name) => CsvRow.Read(scratch[$"out/{name}"]);
}
