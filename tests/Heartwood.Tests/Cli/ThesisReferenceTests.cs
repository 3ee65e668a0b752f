using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>The stand command against the tables of Vanderberg (2011), and against a separate implementation of his equations.</summary>
public sealed class ThesisReferenceTests : IDisposable
{
    /// <summary>The thesis's hectares are this many true ones: it rescaled a stand of 103.6 ha to 106.5.</summary>
    private const double PrintedHectare = 1.028;

    /// <summary>Table 3.8, in t C/ha: ten stands each of MWDF, DMDF and MCME.</summary>
    private static readonly double[] Control =
    [
        648.10, 729.79, 628.84, 700.00, 659.02, 659.05, 725.88, 656.01, 656.90, 716.28, 596.83, 589.24, 555.50, 602.56, 635.78,
        692.32, 704.96, 633.46, 720.13, 651.59, 668.21, 598.73, 634.67, 592.80, 590.48, 587.66, 509.02, 540.29, 592.50, 580.94,
    ];

    private static readonly double[] Optimal =
    [
        741.86, 779.95, 628.84, 756.29, 769.53, 680.26, 764.47, 783.14, 656.90, 785.88, 669.69, 683.20, 636.00, 746.09, 749.92,
        813.82, 749.15, 737.52, 795.39, 784.99, 825.82, 705.51, 758.14, 716.70, 716.55, 757.97, 636.22, 637.11, 692.37, 670.98,
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Control_and_optimal_carbon_are_within_3_percent_of_Table_3_8_at_the_median()
    {
        var summary = Solve();
        foreach (var (column, printed) in new[] { ("never_thin", Control), ("optimum", Optimal) })
        {
            double[] errors = [.. summary.Zip(printed, (row, value) => Math.Abs(row[column] / value - 1)).Order()];
            double median = (errors[14] + errors[15]) / 2;
            TestContext.Current.TestOutputHelper.WriteLine($"{column}: mean {summary.Average(row => row[column]):0.0} against {printed.Average():0.0}; median error {median:P2}, worst {errors[^1]:P1}");
            Assert.InRange(median, 0, 0.03);
        }
    }

    [Fact]
    public void With_one_thinning_on_offer_it_agrees_with_the_restated_equations()
    {
        var (summary, check) = (Solve("--actions", "15"), CsvRow.Reference("growth/thesis_check.csv"));
        var years = CsvRow.Read(scratch["out/schedule.csv"]).Where(step => step["thin_pct"] > 0).ToLookup(step => step.Text("stand"), step => step.Text("year"));

        // One printed digit: the tree lists are rounded too, which alone moves the initial carbon past half of one.
        var agreement = new Agreement(relative: 0, absolute: 0.1);
        foreach (var (row, expected) in summary.Zip(check))
        {
            agreement.Check(expected, "initial_c", row["initial_t_c_ha"]);
            agreement.Check(expected, "restated_control_c", row["never_thin"]);
            agreement.Check(expected, "restated_optimal_c", row["optimum"]);
            Assert.Equal(expected.Text("restated_thinning_years"), string.Join(' ', years[row.Text("stand")]));
        }
        agreement.Conclude();
    }

    [Fact]
    public void Without_its_density_cap_no_stand_gains_from_thinning()
    {
        var summary = Solve("--no-density-cap");
        Near.Equal(903, summary.Average(row => row["never_thin"]), 0, 0.5);
        Assert.All(summary, row => Assert.Equal(0, row["gain"]));
    }

    [Theory]
    [InlineData("conservative", "thesis_4_4_conservative.csv")]
    [InlineData("immediate-action", "thesis_4_5_immediate_action.csv")]
    public void Containment_at_the_eight_roads_gives_Tables_4_4_and_4_5(string scenario, string table)
    {
        var printed = CsvRow.Reference($"fire/{table}");
        Solve("--stand", "DMDF-0", "--years", "10", "--suppression", scenario, "--escape-rule", "thesis", "--compare-roads");
        var computed = CsvRow.Read(scratch["out/containment.csv"]).ToDictionary(row => (row.Text("fuel_model"), row.Text("tactic"), Math.Round(row["road_distance_m"], 3)));
        Agreement containedArea = new(0.05, 0.05), escapedArea = new(0, 0.02), cost = new(0.01);
        Assert.Equal((64, 64), (printed.Count, computed.Count));
        foreach (var row in printed)
        {
            var ours = computed[(row.Text("fuel_model"), row.Text("tactic"), row["distance_to_road_m"])];
            Assert.Equal((row.Text("case"), row.Text("expected_status")), (row.Text("case"), ours.Text("status")));
            Assert.Equal(row.Text("stand_location") == "below_road" ? "above" : "below", ours.Text("road"));
            (ours.Text("status") == "contained" ? containedArea : escapedArea).Check(row, "expected_area_ha", PrintedHectare * ours["area_ha"]);
            if (ours.Text("status") == "contained")
            {
                cost.Check(row, "expected_cost_usd", ours["cost_usd"]);
            }
        }
        Array.ForEach([containedArea, escapedArea, cost], agreement => agreement.Conclude());
        var escaped = printed.FindAll(row => row.Text("expected_status") == "escaped");
        int near = escaped.Count(row => Math.Abs(computed[(row.Text("fuel_model"), row.Text("tactic"), row["distance_to_road_m"])]["cost_usd"] / row["expected_cost_usd"] - 1) <= 0.01);
        TestContext.Current.TestOutputHelper.WriteLine($"Not held to any mark: {near} of {escaped.Count} escaped costs are within 1%");
    }

    /// <summary>The reference's stands table lacks the fire intervals of Table 3.1.</summary>
    private List<CsvRow> Solve(params string[] args)
    {
        var stands = File.ReadLines(Repository.Reference("growth/thesis_synthetic_stands.csv"))
            .Select(line => $"{line},{line[..4] switch { "MWDF" => "400", "DMDF" => "80", "MCME" => "8", _ => "fire_interval_years" }}");
        var run = Invocation.Done(
            ["stand", Repository.Reference("growth/thesis_synthetic_trees.csv"), "--stands", scratch.Write("stands.csv", string.Join('\n', stands)), "--model", "thesis", .. args, "--no-report", "--out", scratch["out"]]);
        Assert.Contains("overstate carbon", run.Error);
        return CsvRow.Read(scratch["out/summary.csv"]);
    }
}
