using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>Bad input exits 2 with the place and the fix, and leaves an earlier result whole.</summary>
public sealed class BadInputTests : IDisposable
{
    private readonly Scratch scratch = new();

    public BadInputTests() => Invocation.Done("grow", scratch.Write("good.csv", Invocation.Trees), "--no-report", "--out", scratch["out"]);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("PSME,45", "PSME,big", "bad.csv, line 2, column \"dbh_cm\": \"big\" is not a number. Give a number")]
    [InlineData("PSME,60", "PSME,-60", "bad.csv, line 3, column \"dbh_cm\": \"-60\" is out of range. Give a value from")]
    [InlineData("dbh_cm", "girth", "bad.csv, line 1: there is no dbh column. Add one headed")]
    [InlineData("site_index_m", "note", "--site-index")]
    [InlineData("PIPO", "ponderossa pine", "line 6, column \"species\": \"ponderossa pine\"")]
    [InlineData(Invocation.Trees, "", "bad.csv: the file is empty. Give a table")]
    public void A_bad_tree_list_is_refused(string good, string bad, string message) =>
        AssertRefused(message, "stand", scratch.Write("bad.csv", Invocation.Trees.Replace(good, bad)), "--fire-interval", "80");

    [Theory]
    [InlineData("stand --fire-intervall 80", "--fire-intervall: heartwood stand has no such setting. Did you mean --fire-interval?")]
    [InlineData("stand --fire-interval 80 --carbon-price 30", "Did you mean --carbon-price-t-c?")]
    [InlineData("stand", "--fire-interval: no fire interval was given for ladder and open. Add --fire-interval")]
    [InlineData("stand --fire-interval 0", "--fire-interval: 0 is out of range")]
    [InlineData("stand --fire-interval NaN", "Give a number of years, or none.")]
    [InlineData("stand --fire-interval 80 --fire-interval 40", "it has 2 values: 80, 40. Give one.")]
    [InlineData("stand --fire-interval 80 --solver exact", "--years: 100 years is too long to enumerate: 10 stages of 6 actions have up to 1.2e12 paths. Use the fast solver, or a horizon of at most 60 years.")]
    [InlineData("stand --fire-interval 80 --years 95", "--years: 95 is not a whole number of 10-year stages")]
    [InlineData("stand --fire-interval 80 --discount-rate 3", "--discount-rate: 3 is out of range. Give a value from 0 to 0.5 a year (a fraction, not a percentage).")]
    [InlineData("stand --fire-interval 80 --severe-share 0,25", "\"0,25\" is not a number. Write it with a decimal point")]
    [InlineData("stand --fire-interval 80 --actions 0.15,0.3", "--actions: 0.15 is out of range")]
    [InlineData("stand --fire-interval 80 --actions ", "--actions: \"\" is not a number")]
    [InlineData("stand --fire-interval 80 --objective money", "Give carbon or npv.")]
    [InlineData("stand --fire-interval 80 --fuel closed-large:TL3", "not a cell of the fuel table")]
    [InlineData("stand --fire-interval 80 --fuel open-burnt-large:XX1", "--fuel: \"XX1\" is not a standard fuel model")]
    [InlineData("stand --fire-interval 80 --stand lader", "ladder")]
    [InlineData("stand --fire-interval 80 --threads 0", "--threads: 0 is out of range")]
    [InlineData("grow --thin 22:30", "--thin: 22 is not a whole number of five-year growth steps")]
    [InlineData("grow --thin 20", "Write it like 20:30.")]
    [InlineData("grow --thin 20:30 20:10", "year 20 is thinned twice")]
    [InlineData("grow --thin 120:30", "--thin: year 120 is after the end of the run")]
    [InlineData("grow --site-index 120", "--site-index: 120 is out of range. Give a value from 6 to 65 m, or for feet write 120ft.")]
    [InlineData("grow surplus.csv", "surplus.csv")]
    [InlineData("stnad", "Did you mean stand?")]
    public void A_bad_flag_is_refused(string line, string message)
    {
        string[] words = line.Split(' ');
        AssertRefused(message, [words[0], scratch["good.csv"], .. words[1..]]);
    }

    [Theory]
    [InlineData("fire_intervall = 80", "study.toml, line 3, fire_intervall: there is no setting \"fire_intervall\". Did you mean fire_interval?")]
    [InlineData("fire_interval = 80\nyears = 95", "study.toml, line 4, years: 95 is not a whole number")]
    [InlineData("fire_interval = 80\nfire_interval = 8", "line 4: this is not valid TOML")]
    [InlineData("objective = npv", "line 3: this is not valid TOML")]
    [InlineData("years = 2020-01-01", "line 3, years: its value is not a number")]
    [InlineData("[fire]\ninterval = 80", "line 3: a study has no section [fire]")]
    [InlineData("fire_interval = 80\n[inputs]\nyears = 50", "Move a setting above [inputs].")]
    [InlineData("format = 2", "reads format 1, not 2")]
    public void A_bad_study_is_refused(string lines, string message) =>
        AssertRefused(message, "run", scratch.Write("study.toml", $"command = \"stand\"\ninput = \"good.csv\"\n{lines}\n"));

    [Theory]
    [InlineData("input = \"good.csv\"", "names no command")]
    [InlineData("command = \"grow\"", "names no input")]
    [InlineData("command = \"plant\"", "Give stand, grow, fire surface,")]
    public void A_study_needs_a_command_and_an_input(string text, string message) => AssertRefused(message, "run", scratch.Write("study.toml", text));

    [Fact]
    public void All_bad_settings_are_listed_together() =>
        Assert.Equal(3, Invocation.Of("stand", "x.csv", "--slope", "-1", "--years", "7", "--seed", "1.5").Error.Split("error: ").Length - 1);

    [Fact]
    public void A_cancelled_run_exits_130_and_changes_nothing()
    {
        var before = Invocation.Contents(scratch.Folder);
        Assert.Equal(130, Invocation.Under(["stand", scratch["good.csv"], "--fire-interval", "80", "--out", scratch["out"]], new(canceled: true)).ExitCode);
        Assert.Equal(before, Invocation.Contents(scratch.Folder));
    }

    private void AssertRefused(string message, params string[] args)
    {
        var before = Invocation.Contents(scratch.Folder);
        var run = Invocation.Of([.. args, "--out", scratch["out"]]);
        Assert.Contains(message, run.Error);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.DoesNotContain("   at ", run.Error);
        Assert.Equal(before, Invocation.Contents(scratch.Folder));
    }
}
