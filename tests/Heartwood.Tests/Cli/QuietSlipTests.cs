using System.Text;
using Heartwood.Formats.Inventory;
using Heartwood.Planning.Rotation;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>Settings and files that, taken together, could give a wrong result with no word.</summary>
public sealed class QuietSlipTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private List<CsvRow> Rows(string table, params string[] arguments)
    {
        Invocation.Done([.. arguments, "--no-report", "--out", scratch["out"]]);
        return [.. CsvRow.Read(scratch[$"out/{table}"])];
    }

    [Fact]
    public void A_fire_that_cannot_spread_burns_no_ground()
    {
        var wet = FireRegime.Every(10) is var regime ? regime with { Moderate = regime.Moderate with { OneHourMoisturePct = 60, TenHourMoisturePct = 60, HundredHourMoisturePct = 60 } } : null;
        var stand = InventoryReader.Read(scratch.Write("t.csv", Invocation.Trees), new()).Stands[0];
        var toll = StandOptimizer.Solve(stand, new() { Years = 20, Fire = wet with { Severe = wet.Moderate } }, null, TestContext.Current.CancellationToken).Advised.Toll;
        Assert.True(toll.Fires > 1 && toll.BurnedShare == 0, $"{toll}");
    }

    [Fact]
    public void A_grown_stand_starts_with_the_dead_matter_of_its_age_and_not_the_slash_of_a_clearcut()
    {
        double Dom(int age) => RotationResult.Solve(new() { Species = "Jack pine", SpatialUnit = "28", Age = age, CarbonPrices = [10] }, TestContext.Current.CancellationToken).Stand.DomTCHa;
        Assert.True(Dom(40) < Dom(0) - 10);
    }

    [Fact]
    public void A_sweep_of_the_fuel_table_keeps_replaced_cells()
    {
        string[] plan = ["stand", scratch.Write("t.csv", Invocation.Trees), "--years", "30", "--fire-interval", "10", "--fuel", "closed-undisturbed-large:TL1", "closed-undisturbed-small:TL1"];
        Assert.Equal(Rows("summary.csv", plan)[0]["never_thin"], Rows("sweep.csv", [.. plan, "--sweep", "fuel_matrix=standard,thesis"])[0]["never_thin"]);
    }

    [Fact]
    public void A_code_page_and_a_decimal_mark_are_for_the_files_that_need_them()
    {
        string trees = scratch.Write("t.csv", "stand,species,dbh_cm,trees_per_ha\nrivière,PSME,30.5,400");
        string stands = scratch.Write("s.csv", Encoding.Latin1.GetBytes("stand;site_index_m;variant\nrivière;33,125;NWO"));
        var start = Rows("growth.csv", "grow", trees, "--stands", stands, "--encoding", "windows-1252", "--decimal-mark", "comma")[0];
        Assert.Equal(("rivière", 30.5), (start.Text("stand"), Math.Round(start["qmd_cm"], 3)));
    }

    [Fact]
    public void A_field_of_T_and_F_is_a_mask()
    {
        var land = new MadeUpLandscape(scratch);
        string park = $"{land.Grid("z.asc", (x, _) => x < 10 ? 1 : 2)}#{scratch.Write("z.csv", "value,name\n1,T\n2,F")}";
        var summary = Rows("summary.csv", [.. land.Arguments[..^2], "--years", "1", "--cut", "0", "--netdowns", scratch.Write("n.csv", $"name,layer\npark,{park}")]);
        Assert.Equal(1200, summary[0]["harvestable_ha"]);
    }

    [Fact]
    public void A_grid_in_feet_is_refused_though_its_heights_are_in_metres()
    {
        scratch.Write("age.prj", "Projection STATEPLANE\nZunits METERS\nUnits FEET\n");
        Assert.Equal(2, Invocation.Of([.. new MadeUpLandscape(scratch).Arguments, "--years", "1"]).ExitCode);
    }

    [Fact]
    public void Replicates_left_by_an_earlier_run_are_not_read_with_a_new_ledger()
    {
        Rows("ledger.csv", "stand", scratch.Write("t.csv", Invocation.Trees), "--years", "20", "--fire-interval", "30", "--replicates", "0");
        File.Copy(scratch["out/ledger.csv"], scratch["out/replicate_ledgers.csv"]);
        Assert.Contains("is no part of the result", Invocation.Done("credits", scratch["out"], "--protocol", "custom", "--out", scratch["credits"]).Error);
    }

    [Fact]
    public void A_result_is_not_replaced_by_way_of_a_link_to_it()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Rows("ledger.csv", "stand", scratch.Write("t.csv", Invocation.Trees), "--years", "20", "--fire-interval", "30");
        Directory.CreateSymbolicLink(scratch["link"], scratch["out"]);
        Assert.Contains("belongs to the result that would be replaced", Invocation.Of("credits", scratch["link"], "--protocol", "custom", "--out", scratch["out"]).Error);
    }

    [Fact]
    public void A_rate_is_given_one_value() =>
        Assert.Contains("two values", Invocation.Of("rotation", "--species", "Jack pine", "--spatial-unit", "28", "--override", "mean_annual_temperature=1", "mean_annual_temperature=3", "--out", scratch["out"]).Error);
}
