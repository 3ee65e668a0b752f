using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary><c>rotation</c> and <c>selection</c>.</summary>
public sealed class CuttingCommandTests : IDisposable
{
    private const string Species = "species,trees,max_volume_m3,growth_rate,initial_ratio,wood_density_t_m3,expansion_factor,felling_age,price_per_m3";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("rotation", "rotations.csv", "carbon_price,pools,rotation_years,land_value_per_ha,break_even_dom_t_ha,")]
    [InlineData("selection", "rates.csv", "cut_rate,carbon_t_c,economic_value,ecological_value,social_value,feasible,")]
    public void The_example_writes_its_main_table_and_its_saved_study_repeats_it(string example, string table, string columns)
    {
        Assert.Equal(0, Run(example, "").ExitCode);
        Assert.StartsWith(columns, File.ReadAllText(scratch[$"out/{table}"]));
        Invocation.Done("run", scratch["out/study.toml"], "--out", scratch["again"]);
        Assert.Equal(Invocation.Contents(scratch["out"], "*.csv"), Invocation.Contents(scratch["again"], "*.csv"));
    }

    [Fact]
    public void A_yield_table_in_feet_gives_the_rotation_of_its_curve_and_never_is_an_empty_cell()
    {
        var rows = Enumerable.Range(1, 20).Select(step => FormattableString.Invariant($"{10 * step},{500 * Math.Pow(1 - Math.Exp(-0.27 * step), 4) * 14.29134:F1}"));
        Invocation.Done("rotation", "--yield", scratch.Write("yield.csv", $"Age,Volume (ft3/ac)\n{string.Join('\n', rows)}"), "--carbon-price", "0,40", "--pools", "ecosystem", "--out", scratch["out"]);
        Assert.Equal(["73", ""], CsvRow.Read(scratch["out/rotations.csv"]).Select(row => row.Text("rotation_years")));
    }

    [Theory]
    [InlineData("rotation", "discount_rate=0", 2, "no finite value")]
    [InlineData("rotation", "discount_rate=5", 2, "5% is 0.05")]
    [InlineData("rotation", "species=Baobab spatial_unit=42", 2, "Baobab")]
    [InlineData("selection", "current_rate=2.5", 2, "not a percentage")]
    [InlineData("selection", "least_loss=0.6", 2, "above the most")]
    [InlineData("selection", "economic_floor=3", 3, "the economic floor is $")]
    [InlineData("selection", "economic_floor=1.4 ecological_floor=1.5", 3, "economic and ecological")]
    [InlineData("selection", "sweep=economic_floor=0,3", 3, "With economic_floor = 3")]
    [InlineData("selection", "forest_class=seed-stand economic_floor=0.1", 3, "never cut")]
    public void What_cannot_be_answered_is_said_and_nothing_is_written(string example, string settings, int code, string words)
    {
        var run = Run(example, settings);
        Assert.Equal(code, run.ExitCode);
        Assert.Contains(words, run.Error);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Theory]
    [InlineData("rotation", "yield", "age,volume_m3_ha\n20,300\n40,200\n60,100\n80,50", "cannot be fitted")]
    [InlineData("selection", "volumes", "species,age,volume_m3\noak,10,0.1\noak,20,0.2", "cannot be fitted")]
    [InlineData("selection", "products", "product,share,half_life_years\nlumber,0.6,35\npaper,0.6,2", "sum to 1")]
    [InlineData("selection", "input", Species + ",share_lumber,share_paper\noak,100,,,,0.5,1.4,30,100,0.5,0.4", "sum to 0.9")]
    [InlineData("selection", "input", Species + "\noak,100,1,0.1,0.01,0.5,1.4,30,100", "both a curve and volumes")]
    public void A_faulty_table_is_named(string example, string key, string table, string words)
    {
        var run = Run(example, $"{key}={scratch.Write("mine.csv", table)}");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Error);
        Assert.Contains(key == "yield" ? key : "mine.csv", run.Error);
    }

    [Theory]
    [InlineData("rotation", "volume_curve=3900,0.027,4", "cubic feet")]
    [InlineData("rotation", "age=100 dom=150", "is charged when it is cut")]
    [InlineData("rotation", "carbon_price=0 pools=biomass sweep=discount_rate=0.03,0.05", "\"Harvest at 73\" at 0.05")]
    [InlineData("selection", "current_rate=1", "Felling ages let only")]
    [InlineData("selection", "rain=40", "water has no value")]
    public void What_could_mislead_is_said(string example, string settings, string words)
    {
        var run = Run(example, settings);
        Assert.Contains(words, run.Output + run.Error);
    }

    private Invocation Run(string example, string settings) =>
        Invocation.Of(["run", Path.Combine(Repository.Root, "examples", example, "study.toml"), .. settings == "" ? [] : settings.Split(' ').Prepend("--set"), "--out", scratch["out"]]);
}
