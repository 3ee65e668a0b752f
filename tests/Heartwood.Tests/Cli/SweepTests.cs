using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

public sealed class SweepTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_run_of_a_sweep_is_that_of_the_command_alone_and_the_saved_study_repeats_it()
    {
        Stand("--objective npv --sweep fire_interval=20,none --sweep timber-price=0:80:40");
        var rows = CsvRow.Read(scratch["out/sweep.csv"]);
        Assert.Equal(12, rows.Count);
        Invocation.Done("run", scratch["out/study.toml"], "--out", scratch["again"]);
        Assert.Equal(File.ReadAllText(scratch["out/sweep.csv"]), File.ReadAllText(scratch["again/sweep.csv"]));

        Stand("--objective npv --fire-interval 20 --timber-price 80");
        foreach (var alone in CsvRow.Read(scratch["out/summary.csv"]))
        {
            var swept = rows.Single(row => (row.Text("stand"), row.Text("fire_interval"), row["timber_price"]) == (alone.Text("stand"), "20", 80));
            Assert.All(alone.Columns, column => Assert.Equal(alone.Text(column), swept.Text(column)));
        }
    }

    /// <summary>With two stages, thinning pays where 0.2 × 0.67825 + 0.92 × 1.15 × (1 - 0.2 p) exceeds 1.15² × (1 - m p).</summary>
    [Fact]
    public void A_flip_is_placed_between_the_values_that_bracket_its_closed_form()
    {
        var run = Invocation.Done("basal-area", "--stages", "2", "--sweep", "untreated_mortality=0:1:0.01", "--out", scratch["out"]);
        double p = 30 * 0.02 * Math.Pow(0.98, 29), threshold = (1 - (0.2 * 0.67825 + 0.92 * 1.15 * (1 - 0.2 * p)) / (1.15 * 1.15)) / p;
        var flip = Assert.Single(CsvRow.Read(scratch["out/flips.csv"]));
        Assert.InRange(threshold, flip["from_value"], flip["to_value"]);
        Assert.Equal(("Do not thin", "Thin"), (flip.Text("from_decision"), flip.Text("to_decision")));
        Assert.Contains($"untreated_mortality is between {flip.Text("from_value")} and {flip.Text("to_value")}", run.Output);
    }

    [Fact]
    public void Flips_are_found_along_both_settings()
    {
        Invocation.Done("basal-area", "--sweep", "fire_interval=50,none", "--sweep", "untreated_mortality=0.2,0.7", "--out", scratch["out"]);
        Assert.Equal(
            ["fire_interval 50 none untreated_mortality 0.7", "untreated_mortality 0.2 0.7 fire_interval 50"],
            CsvRow.Read(scratch["out/flips.csv"]).Select(row => string.Join(' ', "setting from_value to_value other_setting other_value".Split(' ').Select(row.Text))));
    }

    [Fact]
    public void A_swept_interval_replaces_a_stands_own_and_a_setting_that_changes_nothing_is_doubted()
    {
        string stands = scratch.Write("stands.csv", "stand,fire_interval_years\nladder,400\nopen,400");
        var run = Stand($"--stands {stands} --sweep fire_interval=10,20 --sweep timber_price=1,2");
        Assert.Equal([10, 20], CsvRow.Read(scratch["out/sweep.csv"]).Select(row => row["fire_interval_years"]).Distinct());
        Assert.Contains("Sweeping timber_price changed no result", run.Error);
        Assert.DoesNotContain("Sweeping fire_interval", run.Error);
    }

    [Fact]
    public void A_scenario_chosen_over_a_saved_study_brings_its_own_figures()
    {
        Stand("--fire-interval 20 --suppression immediate-action");
        string expected = File.ReadAllText(scratch["out/containment.csv"]);
        Stand("--fire-interval 20 --suppression conservative");
        Invocation.Done("run", scratch["out/study.toml"], "--set", "suppression=immediate-action", "--out", scratch["again"]);
        Assert.Equal(expected, File.ReadAllText(scratch["again/containment.csv"]));
        Invocation.Done("run", scratch["out/study.toml"], "--set", "sweep=[\"suppression=none,zero-mortality\"]", "--out", scratch["again"]);
        Assert.Equal([true, true, false, false], CsvRow.Read(scratch["again/sweep.csv"]).Select(row => row["burned_share"] > 0));
    }

    [Theory]
    [InlineData("--sweep fire_intervall=1,2", "Did you mean fire_interval?")]
    [InlineData("--sweep severe_share=0.5,50", "--sweep: for severe_share, 50 is out of range")]
    [InlineData("--sweep severe_share=0.5", "two or more values")]
    [InlineData("--sweep objective=carbon,npv", "objective cannot be swept")]
    [InlineData("--sweep actions=10,20", "actions cannot be swept")]
    [InlineData("--sweep slope=1,2 --sweep utilisation=0,1 --sweep severe_share=0,1", "Sweep one setting, or two")]
    [InlineData("--sweep slope=0:200:1 --sweep utilisation=0:1:0.01", "20,301 runs")]
    [InlineData("--sweep stage_years=10,20", "not a whole number of 20-year stages")]
    [InlineData("--sweep slope=1,2 --suppression conservative --compare-roads", "--compare-roads: it cannot be used in a sweep")]
    [InlineData("--road below", "road can have no effect, because nobody fights fire")]
    [InlineData("--suppression conservative --escape-rule thesis --road-distance 2000", "--road-distance: 2000 m is more than the stand's length")]
    [InlineData("--model thesis --stage-years 5", "--stage-years: the thesis's equations")]
    public void A_sweep_or_a_scenario_that_cannot_work_is_refused_before_any_run(string flags, string message)
    {
        var run = Invocation.Of(Arguments($"--fire-interval 20 {flags}"));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Numbers_are_swept_in_rising_order_however_they_are_typed()
    {
        Invocation.Done("basal-area", "--sweep", "fire_interval=none,80,5,200", "--out", scratch["out"]);
        Assert.Equal(["5", "80", "200", "none"], CsvRow.Read(scratch["out/sweep.csv"]).Select(row => row.Text("fire_interval")));
    }

    [Fact]
    public void Every_road_and_no_suppression_are_compared_over_the_same_hectares()
    {
        Stand("--stand open --fire-interval 30 --suppression conservative --stand-size 50 --compare-roads");
        Assert.All(CsvRow.Read(scratch["out/roads.csv"]), row => Near.Equal(50 * row["burned_share"], row["burned_ha"], 1e-8));
    }

    private string[] Arguments(string flags) => ["stand", scratch.Write("trees.csv", Invocation.Trees), "--years", "30", .. flags.Split(' '), "--out", scratch["out"]];

    private Invocation Stand(string flags) => Invocation.Done(Arguments(flags));
}
