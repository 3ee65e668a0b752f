using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>
/// Studies as releases saved them, with every key that they had, and beside each the headings of its tables.
/// Never edit one: add one for each release that adds keys. A figure here may change only when a wrong result is corrected.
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
    [InlineData("basal-area-0.2.0.toml", "summary.csv", "optimum_t_c_ha", 96.8482)]
    [InlineData("fire-crown-0.2.0.toml", "results.csv", "spread_m_min", 18.2490)]
    [InlineData("fire-mortality-0.2.0.toml", "results.csv", "mortality_pct", 43.3726)]
    [InlineData("fire-contain-0.2.0.toml", "results.csv", "area_ha", 1.31845)]
    [InlineData("fire-fwi-0.2.0.toml", "results.csv", "fwi", 12.6251)]
    [InlineData("fire-fbp-0.2.0.toml", "results.csv", "spread_m_min", 16.1495)]
    [InlineData("landscape-0.2.0.toml", "summary.csv", "difference_t_c", 822.535)]
    [InlineData("credits-0.2.0.toml", "summary.csv", "net_present_value", 9901.56)]
    public void A_study_saved_by_a_release_still_gives_its_result(string study, string table, string column, double last)
    {
        using var scratch = new Scratch();
        string path = Path.Combine(Repository.Root, "tests", "Heartwood.Tests", "Cli", "SavedStudies", study);
        var run = Invocation.Done("run", path, "--out", scratch["out"]);
        Assert.DoesNotContain("has changed", run.Error);
        Near.Equal(last, CsvRow.Read(scratch[$"out/{table}"])[^1][column], 1e-4);

        string[][] tables = [.. File.ReadLines(Path.ChangeExtension(path, ".columns")).Select(line => line.Split(": "))];
        Assert.Contains(table, tables.Select(saved => saved[0]));
        Assert.All(tables, saved => Assert.Empty(saved[1].Split(',').Except(File.ReadLines(scratch[$"out/{saved[0]}"]).First().Split(','))));
    }
}
