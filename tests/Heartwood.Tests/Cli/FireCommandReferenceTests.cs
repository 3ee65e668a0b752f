using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>Each reference table goes into the fire command as it is, and results.csv is held to that table's own tolerances.</summary>
public sealed class FireCommandReferenceTests : IDisposable
{
    private const string Expected = "expected_";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("surface", 588, 1e-4)]
    [InlineData("crown", 150, 1e-4)]
    [InlineData("mortality", 300, 1e-4)]
    [InlineData("fwi", 415, 1e-5)]
    [InlineData("fbp", 408, 1e-5)]
    public void Every_result_agrees_with_its_source(string kind, int rows, double relative) => Compare(Run(kind, Repository.Reference($"fire/{kind}.csv")), rows, new(relative, 1e-6));

    [Fact]
    public void Weather_series_agree_with_cffdrs_as_chains_from_the_usual_start()
    {
        var lines = File.ReadLines(Repository.Reference("fire/fwi.csv")).Select(line => line.Split(',')).Select(cells => string.Join(',', [.. cells[..8], .. cells[11..]]));
        var results = Run("fwi", scratch.Write("chains.csv", string.Join('\n', lines)));
        Assert.DoesNotContain("previous_ffmc", results[0].Columns);
        Compare(results, 415, new(1e-5, 1e-6));
    }

    [Theory]
    [InlineData("contained", 72, 0.01)]
    [InlineData("escaped", 28, 0.04)]
    public void Containment_agrees_with_Behave_and_BehavePlus(string status, int rows, double relative) => Compare(
        Run("contain", Repository.Reference("fire/contain.csv"), "--resources", Repository.Reference("fire/contain_resources.csv")).FindAll(row => row.Text("expected_status") == status),
        rows,
        new(relative));

    [Fact]
    public void The_standard_fuel_models_give_the_same_fires_when_read_as_custom_ones() =>
        Compare(Run("surface", Repository.Reference("fire/surface.csv"), "--fuel-models", Repository.Reference("fire/fuel_models.csv")), 588, new(1e-4, 1e-6));

    [Fact]
    public void The_fires_of_the_thesis_agree_with_Behave()
    {
        string[] weather = [.. "--moisture-1h-pct 3 --moisture-10h-pct 4 --moisture-100h-pct 5 --moisture-herb-pct 40 --moisture-woody-pct 70 --slope-pct 35".Split(' '),
            .. "--wind-6m-km-h 20.921472 --air-temperature-c 31.1111 --wind-adjustment-factor 0.4".Split(' ')];
        Compare(Run("surface", [Repository.Reference("fire/thesis_fitted_fire.csv"), .. weather]), 8, new(1e-4, 1e-6));
    }

    [Fact]
    public void The_example_gives_every_cell_of_thesis_Table_3_5()
    {
        var printed = CsvRow.Reference("fire/thesis_3_5_mortality.csv");
        Invocation.Done("run", Path.Combine(Repository.Root, "examples", "thesis-mortality", "study.toml"), "--out", scratch["out"]);
        static (string, double, double) Key(CsvRow row) => (row.Text("fuel_model"), row["height_m"], row["crown_ratio"]);
        var computed = CsvRow.Read(scratch["out/results.csv"]).ToDictionary(Key, row => Math.Round(row["mortality_pct"]));
        Assert.Equal(392, printed.Count);
        Assert.Equal(printed.Select(row => row["expected_mortality_pct"]), printed.Select(row => computed[Key(row)]));
    }

    private static void Compare(List<CsvRow> results, int rows, Agreement agreement)
    {
        Assert.Equal(rows, results.Count);
        foreach (var row in results)
        {
            foreach (string column in row.Columns.Where(column => column.StartsWith(Expected, StringComparison.Ordinal) && row.Text(column) != ""))
            {
                string output = column[Expected.Length..];
                if (output.EndsWith("_deg", StringComparison.Ordinal))
                {
                    Near.Equal(0, Math.IEEERemainder(row[output] - row[column], 360), 0, 0.01, row.Text("case"));
                }
                else if (output == "resources_used" || char.IsLetter(row.Text(column)[0]))
                {
                    Assert.Equal((row.Text("case"), row.Text(column)), (row.Text("case"), row.Text(output)));
                }
                else
                {
                    agreement.Check(row, column, row[output]);
                }
            }
        }
        agreement.Conclude();
    }

    private List<CsvRow> Run(string kind, params string[] args)
    {
        Invocation.Done(["fire", kind, .. args, "--out", scratch["out"]]);
        return CsvRow.Read(scratch["out/results.csv"]);
    }
}
