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
    public void A_study_saved_by_a_release_still_gives_its_result(string study, string table, string column, double last)
    {
        using var scratch = new Scratch();
        var run = Invocation.Done("run", Path.Combine(Repository.Root, "tests", "Heartwood.Tests", "Cli", "SavedStudies", study), "--out", scratch["out"]);
        Assert.DoesNotContain("has changed", run.Error);
        Near.Equal(last, CsvRow.Read(scratch[$"out/{table}"])[^1][column], 1e-4);
    }
}
