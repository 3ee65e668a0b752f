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
    [InlineData("stand", "summary.csv", "stand,never_thin,optimum,standard_error,first_action_pct,gain,gain_standard_error,unit,advice,initial_t_c_ha,final_t_c_ha,no_fire_t_c_ha,p5_t_c_ha,p50_t_c_ha,p95_t_c_ha,share_at_risk,live_share_at_risk,expected_loss_share,never_thin_final_t_c_ha,never_thin_share_at_risk,optimum_final_t_c_ha,optimum_share_at_risk,fire_interval_years,site_index_m,variant,area_ha,tree_list")]
    [InlineData("stand", "schedule.csv", "stand,year,thin_pct,cut_up_to_dbh_cm,cut_trees_per_ha,cut_basal_area_m2_ha,cut_volume_m3_ha,trees_per_ha_before,basal_area_m2_ha_before,qmd_cm_before,chance_of_no_fire_yet,chance_of_thinning,advice")]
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

    [Fact]
    public void The_risk_in_the_summary_is_that_of_following_the_advice_and_a_safer_policy_is_pointed_out()
    {
        var run = Run("stand", "--stand ladder --fire-interval 25 --search-states 300 --worthwhile-carbon 500 --quiet");
        var row = Table("summary.csv")[0];
        Assert.Equal(("do_not_thin", "do_not_thin"), (row.Text("advice"), Table("schedule.csv")[0].Text("advice")));
        Assert.Equal((row["never_thin_share_at_risk"], row["never_thin"]), (row["share_at_risk"], row["final_t_c_ha"]));
        Assert.InRange(row["optimum_share_at_risk"], 0, row["share_at_risk"] - 0.1);
        Assert.Contains("would lower the share at risk", run.Error);
        Assert.StartsWith("No need to thin", Table("policy.csv")[0].Text("what_to_do"));
    }

    [Theory]
    [InlineData("--actions 0", "No thinning was allowed")]
    [InlineData("--minimum-sdi 1000", "No thinning was allowed")]
    [InlineData("--stage-years 20", "Stages of 20 years")]
    [InlineData("--moderate-wind 60", "harsher than severe")]
    [InlineData("--moderate-moisture-1h 2", "harsher than severe")]
    [InlineData("--units us --timber-price 500", "Settings are metric.*timber_price = 500")]
    [InlineData("--site-index 120ft --model organon --timber-price 500 --severe-moisture-1h 2", "^$")]
    public void Settings_that_would_quietly_mislead_draw_a_warning(string flags, string pattern) =>
        Assert.Matches(pattern, Run("stand", $"--stand open --fire-interval 80 --years 20 --quiet --no-report {flags}").Error);

    [Theory]
    [InlineData("", 25, "--override-fire-interval")]
    [InlineData("--override-fire-interval", 80, "^$")]
    public void A_stands_own_fire_interval_comes_first_unless_overridden(string flag, double used, string warning)
    {
        var run = Run("stand", $"--stand open --years 20 --site-index 100ft --fire-interval 80 --quiet {flag}", "--stands", scratch.Write("stands.csv", "stand,fire_interval\nopen,25"));
        Assert.Equal((used, 30.48), (Table("summary.csv")[0]["fire_interval_years"], Table("summary.csv")[0]["site_index_m"]));
        Assert.Matches(warning, run.Error);
    }

    [Fact]
    public void Where_fire_adds_carbon_the_expected_loss_is_negative_and_the_reason_is_given()
    {
        string trees = scratch.Write("one.csv", "species,dbh_cm,tph\nDF,30,1");
        var run = Invocation.Done("stand", trees, "--site-index", "35", "--fire-interval", "40", "--years", "60", "--out", scratch["out"]);
        var row = Table("summary.csv")[0];
        Near.Equal(1 - row["final_t_c_ha"] / row["no_fire_t_c_ha"], row["expected_loss_share"], 1e-8);
        Assert.Contains("Fire adds", run.Output);
        Assert.Contains("only fire brings new trees", run.Error);
    }

    [Fact]
    public void An_edited_table_of_an_earlier_run_is_kept_and_pointed_out()
    {
        Run("grow", "--tree-lists");
        File.AppendAllText(scratch["out/tree_lists.csv"], "mine");
        Assert.Contains("tree_lists.csv is from an earlier run", Run("grow", "--quiet").Error);
        Assert.EndsWith("mine", File.ReadAllText(scratch["out/tree_lists.csv"]));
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
