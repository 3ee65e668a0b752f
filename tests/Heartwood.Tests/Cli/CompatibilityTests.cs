using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>
/// Studies as releases saved them, with every key that they had. Never edit one: add one for each release that adds keys.
/// A figure here may change only when a wrong result is corrected.
/// </summary>
public class CompatibilityTests
{
    [Theory]
    [InlineData("stand-0.1.0.toml", "summary.csv", "optimum", 20753.3)]
    [InlineData("grow-0.1.0.toml", "growth.csv", "aboveground_carbon_t_ha", 318.582)]
    [InlineData("stand-0.2.0.toml", "summary.csv", "optimum", 323.231)]
    [InlineData("sweep-0.2.0.toml", "sweep.csv", "optimum", 299.235)]
    [InlineData("fire-surface-0.2.0.toml", "results.csv", "spread_m_min", 25.5834)]
    [InlineData("budget-0.2.0.toml", "summary.csv", "net_t_co2e", -549.421)]
    [InlineData("rotation-0.2.0.toml", "rotations.csv", "land_value_per_ha", -337.441)]
    [InlineData("selection-0.2.0.toml", "summary.csv", "total_value", 118208)]
    [InlineData("estate-0.2.0.toml", "summary.csv", "objective", 58024.6)]
    public void A_study_saved_by_a_release_still_gives_its_result(string study, string table, string column, double last)
    {
        using var scratch = new Scratch();
        var run = Invocation.Done("run", Path.Combine(Repository.Root, "tests", "Heartwood.Tests", "Cli", "SavedStudies", study), "--out", scratch["out"]);
        Assert.DoesNotContain("has changed", run.Error);
        Near.Equal(last, CsvRow.Read(scratch[$"out/{table}"])[^1][column], 1e-4);
    }
}
