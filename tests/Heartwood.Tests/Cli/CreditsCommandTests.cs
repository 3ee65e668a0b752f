using System.IO.Compression;
using Heartwood.Formats.Gis;
using Heartwood.Tests.Support;
using MiniExcelLibs;

namespace Heartwood.Tests.Cli;

public sealed class CreditsCommandTests : IDisposable
{
    private static readonly string Baseline = MadeUpLedger.Csv(MadeUpLedger.Of("logged", [-4400, -4400], 8000)), Project = MadeUpLedger.Csv(MadeUpLedger.Of("=SUM(A1)", [5600, 5600], 3000));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private Invocation Credits(string baseline, string project, params string[] flags) =>
        Invocation.Of(["credits", "--baseline", scratch.Write("b.csv", baseline), "--project", scratch.Write("p.csv", project), "--out", scratch["out"], .. flags]);

    [Fact]
    public void Two_ledger_files_give_the_worked_example_in_the_table_the_workbook_and_the_report()
    {
        Assert.Equal(0, Credits(Baseline, Project, "--protocol", "bc-fcop", "--region", "coast", "--wood-density", "0.43").ExitCode);
        var years = CsvRow.Read(scratch["out/credits.csv"]);
        Assert.Equal(["year", "net_t_co2e", "buffer_t_co2e", "credits_t_co2e"], years[0].Columns.Take(4));
        Assert.Equal([(1.0, 4213.59), (2, 4213.59)], years.Select(year => (year["year"], Math.Round(year["credits_t_co2e"], 2))));

        IDictionary<string, object> First(string sheet) => MiniExcel.Query(scratch["out/credits.xlsx"], useHeaderRow: true, sheet).First();
        Assert.Equal(4213.59, (double)First("credits")["credits_t_co2e"], 2);
        Assert.Equal("=SUM(A1)", First("summary")["project"]);
        using var workbook = ZipFile.OpenRead(scratch["out/credits.xlsx"]);
        Assert.All(workbook.Entries, entry => Assert.DoesNotMatch("<(x:)?f[ >]", new StreamReader(entry.Open()).ReadToEnd()));
        Assert.All(["not an issuance", "35, 39 to 41", (string)First("inputs")["sha256"]], words => Assert.Contains(words, File.ReadAllText(scratch["out/report.html"])));
    }

    [Theory]
    [InlineData("logged,2,97600,", "logged,2,97500,", "b.csv, line 4: the ledger does not close: from year 1 to 2")]
    [InlineData("logged,2,", "logged,3,", "p.csv, line 4: the project ends in year 2, and the baseline in year 3")]
    [InlineData("logged,2,", "logged,1,", "b.csv, line 4: year 1 follows year 1")]
    [InlineData("logged,1,98800,", "logged,1,,", "b.csv, line 3, column \"live_t_c\"")]
    [InlineData("dead_t_c", "soil", "there is no dead_t_c column")]
    [InlineData("live_t_c", "live_t_co2e", "multiply it by 12/44")]
    [InlineData("logged,2,", "other,2,", "--baseline-scenario: the ledger has 2 scenarios")]
    public void A_bad_ledger_is_refused_with_its_row(string sound, string bad, string words)
    {
        Assert.Contains(sound, Baseline);
        var run = Credits(Baseline.Replace(sound, bad), Project, "--protocol", "custom");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Error);
    }

    [Theory]
    [InlineData("--buffer 0.1", "--protocol: no protocol")]
    [InlineData("--protocol bc-fcop", "--region: British Columbia's")]
    [InlineData("--protocol vcs-vm0010 --buffer 0.05", "--buffer: the VCS has no risk rating")]
    [InlineData("--protocol custom --leakage 40", "a fraction, not a percentage")]
    [InlineData("--protocol custom --wood-density 430", "from 0.1 to 1.3")]
    [InlineData("--protocol custom --uncertainty 0.1 --half-width 0.2", "more than one way")]
    [InlineData("--protocol custom --project-scenario park", "no scenario \"park\"")]
    [InlineData("--protocol custom --climate boreal --wood-density 0.5 --baseline-draws mean", "no effect from wood_density, climate and baseline_draws.")]
    [InlineData("--protocol bc-fcop --region coast --buffer 0.2 --management-risk 3", "no effect from management_risk.")]
    public void Settings_that_do_not_fit_are_named(string flags, string words) => Assert.Contains(words, Credits(Baseline, Project, flags.Split(' ')).Error);

    [Fact]
    public void One_scenario_is_not_set_against_itself() =>
        Assert.Contains("This result has one scenario", Invocation.Of("credits", scratch.Write("b.csv", Baseline), "--protocol", "custom", "--out", scratch["out"]).Error);

    [Fact]
    public void Runs_that_met_other_fires_are_not_compared_in_silence()
    {
        string Plan(string seed, string interval)
        {
            Invocation.Done("stand", scratch.Write("t.csv", Invocation.Trees), "--years", "20", "--replicates", "5", "--seed", seed, "--fire-interval", interval, "--no-report", "--out", scratch[seed + interval]);
            return scratch[seed + interval];
        }
        string Warnings(string project) =>
            Invocation.Done("credits", "--baseline", Plan("1", "30"), "--baseline-scenario", "never_thin", "--project", project, "--project-scenario", "optimum", "--protocol", "custom", "--out", scratch["out"]).Error;
        Assert.Contains("seeds 1 and 2", Warnings(Plan("2", "30")));
        Assert.Contains("fire_interval is 30 for the baseline and 90 for the project", Warnings(Plan("1", "90")));
        Assert.DoesNotMatch("seeds|fire_interval", Warnings(Plan("1", "30")));
    }

    [Theory]
    [InlineData("2005", true)]
    [InlineData("80", false)]
    public void What_looked_wrong_in_a_result_is_said_of_its_credits(string age, bool warns)
    {
        Invocation.Done(
            "estate", scratch.Write("a.csv", $"type,age,area_ha\npine,{age},900\npine,45,500"), "--yields", scratch.Write("y.csv", "type,age,volume_m3_ha\npine,60,150\npine,100,250"),
            "--min-harvest-age", "60", "--cut", "500,1000", "--no-report", "--out", scratch["plans"]);
        Assert.Equal(warns, Invocation.Done("credits", scratch["plans"], "--protocol", "custom", "--out", scratch["out"]).Error.Contains("years of origin"));
    }

    [Fact]
    public void An_estates_plans_for_two_fire_cycles_are_not_compared_in_silence()
    {
        Invocation.Done("estate", new MadeUpEstate().Write(scratch), "--even-flow", "5", "--fire-cycle", "50,none", "--no-report", "--out", scratch["plans"]);
        Assert.Contains("fire_cycle is 50 for the baseline and none for the project", Invocation.Done("credits", scratch["plans"], "--protocol", "custom", "--out", scratch["out"]).Error);
    }

    [Fact]
    public void A_table_of_replicates_alone_has_their_mean_as_its_ledger()
    {
        Credits(MadeUpLedger.Csv(MadeUpLedger.Of("b", [0, 0])), MadeUpLedger.Csv(MadeUpLedger.Of("p", [100, 100]) with { Replicate = 1 }, MadeUpLedger.Of("p", [100, -50]) with { Replicate = 2 }), "--protocol", "custom");
        var summary = CsvRow.Read(scratch["out/summary.csv"])[0];
        Assert.Equal((125, 0.5, 0.5), (Math.Round(summary["credits_t_co2e"], 4), summary["reversal_chance"], Math.Round(summary["buffer_share_for_95"], 4)));
    }

    [Theory]
    [InlineData("together")]
    [InlineData("apart")]
    public void The_fire_histories_of_stands_close_and_average_to_their_ledger(string burning)
    {
        Invocation.Done("stand", scratch.Write("t.csv", Invocation.Trees), "--fire-interval", "30", "--years", "50", "--replicates", "4000", "--stands-burn", burning, "--no-report", "--out", scratch["plan"]);
        var histories = CsvRow.Read(scratch["plan/replicate_ledgers.csv"]).ToLookup(row => (row.Text("scenario"), row["year"]), row => row["live_t_c"]);
        foreach (var mean in CsvRow.Read(scratch["plan/ledger.csv"]))
        {
            var own = histories[(mean.Text("scenario"), mean["year"])].ToList();
            Near.Equal(mean["live_t_c"], own.Average(), 1e-8, 4 * Math.Sqrt(own.Average(live => Math.Pow(live - mean["live_t_c"], 2)) / 4000));
        }
        Invocation.Done("credits", scratch["plan"], "--protocol", "custom", "--out", scratch["out"]);
        var summary = CsvRow.Read(scratch["out/summary.csv"])[0];
        Assert.Equal(("never_thin", "optimum", 4000), (summary.Text("baseline"), summary.Text("project"), summary["replicates"]));
    }

    [Theory]
    [InlineData("out")]
    [InlineData("out/ledger.csv")]
    [InlineData("out/study.toml")]
    public void What_a_result_doubted_or_assumed_is_said_of_its_credits(string source)
    {
        string age = scratch.Write("age.tif", GeoTiffWriter.Of("age.tif", new(10, 10, 500_000, 6_000_000, 100), null, _ => 80, isMadeUp: true).Bytes());
        Invocation.Done(["landscape", age, .. new MadeUpLandscape(scratch).Arguments[2..], "--cut", "9000", "--years", "5", "--scenarios", "baseline,project", "--vary", "project:cut=0", "--no-report"]);
        Invocation.Done("credits", scratch[source], "--protocol", "custom", "--no-report", "--out", scratch["credits"]);
        string KindOf(string words) => CsvRow.Read(scratch["credits/warnings.csv"]).Single(row => row.Text("message").Contains(words)).Text("kind");
        Assert.Equal(("doubtful", "doubtful", "assumed"), (KindOf("maps are made up"), KindOf("the cut is not met"), KindOf("No natural disturbance")));
    }

    [Fact]
    public void A_study_that_is_run_first_gives_what_its_result_folder_does()
    {
        var land = new MadeUpLandscape(scratch);
        Invocation.Done([.. land.Arguments, "--ronv", "0.2", "--cut", "2000", "--years", "30", "--replicates", "4", "--scenarios", "baseline,project", "--vary", "project:cut=0"]);
        Invocation.Done("credits", scratch["out"], "--protocol", "vcs-vm0010", "--out", scratch["a"]);
        Invocation.Done("credits", scratch["out/study.toml"], "--protocol", "vcs-vm0010", "--out", scratch["b"]);
        Invocation.Done("run", scratch["b/source/study.toml"], "--out", scratch["again"]);
        Assert.All(["credits.csv", "summary.csv", "replicates.csv"], name => Assert.Equal(File.ReadAllText(scratch[$"a/{name}"]), File.ReadAllText(scratch[$"b/{name}"])));
        Assert.Equal(File.ReadAllText(scratch["out/ledger.csv"]), File.ReadAllText(scratch["again/ledger.csv"]));
        Assert.True(CsvRow.Read(scratch["a/summary.csv"])[0]["credits_t_co2e"] > 0);
    }
}
