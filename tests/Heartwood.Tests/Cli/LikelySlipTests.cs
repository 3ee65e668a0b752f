using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>Values that are possible, but more often a slip: each draws a word, and the right value draws none.</summary>
public sealed class LikelySlipTests : IDisposable
{
    private const string Areas = "20,900|80,700|45,1500", Yields = "20,20|60,150|100,250";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private string[] Estate(string areas = Areas, string yields = Yields, string folder = "") =>
    [
        "estate", scratch.Write($"{folder}areas.csv", "type,age,area_ha" + $"|{areas}".Replace("|", "\npine,")),
        "--yields", scratch.Write($"{folder}yields.csv", "type,age,volume_m3_ha" + $"|{yields}".Replace("|", "\npine,")), "--no-report", "--out", scratch[$"{folder}out"],
    ];

    [Theory]
    [InlineData("2005,900|1945,700", Yields, "", "years of origin")]
    [InlineData("2,900|8,700|12,300", Yields, "", "age classes")]
    [InlineData(Areas, "20,20|60,1500|100,250", "", "1500 m³/ha at age 60")]
    [InlineData(Areas, "40,100|60,15|100,250", "", "15 m³/ha at age 60")]
    [InlineData(Areas, Yields, "--even-flow 5 --min-harvest-age 6", "may be cut at 6 years")]
    [InlineData(Areas, Yields, "--even-flow 5 --min-harvest-age 60 --old-age 12", "old_age is in years")]
    [InlineData(Areas, Yields, "--even-flow 5 --min-harvest-age 60 --ending-stock 0.8", "can hardly bind")]
    [InlineData(Areas, Yields, "--even-flow 5 --min-harvest-age 60 --old-forest 20 --old-age 70", "can hardly bind")]
    [InlineData(Areas, Yields, "--cut 12,500 --min-harvest-age 60", "they are 12 and 500")]
    public void An_estate_warns_of_a_slip(string areas, string yields, string flags, string warning)
    {
        const string Usual = "--even-flow 5 --min-harvest-age 60";
        Assert.Empty(Invocation.Done([.. Estate(), "--quiet", .. Usual.Split(' ')]).Error);
        Assert.Contains(warning, Invocation.Done([.. Estate(areas, yields), "--quiet", .. (flags == "" ? Usual : flags).Split(' ')]).Error);
    }

    [Fact]
    public void A_floor_that_does_not_bind_leaves_the_caution_about_the_ending_stock()
    {
        string Answer(string floor) => Invocation.Done([.. Estate("100,1600"), "--even-flow", "5", "--min-harvest-age", "60", "--ending-stock", floor]).Output;
        Assert.Contains("under 60%", Answer("0.8"));
        Assert.DoesNotContain("under 60%", Answer("200000"));
    }

    [Theory]
    [InlineData("--cut", "10,000")]
    [InlineData("--fire-cycle", "1,050")]
    public void One_number_with_a_comma_is_not_taken_for_a_list(string flag, string value) =>
        Assert.Contains("looks like one number", Invocation.Of([.. Estate(), flag, value]).Error);

    [Fact]
    public void A_copied_project_says_which_inputs_it_read_from_the_original()
    {
        Invocation.Done([.. Estate(folder: "a/"), "--even-flow", "5", "--min-harvest-age", "60"]);
        Array.ForEach(["yields.csv", "out/study.toml"], name => scratch.Write($"b/{name}", File.ReadAllBytes(scratch[$"a/{name}"])));
        Assert.Contains($"where it was saved: {Path.GetFullPath(scratch["a/areas.csv"])}.", Invocation.Done("run", scratch["b/out/study.toml"], "--quiet", "--out", scratch["again"]).Error);
        Assert.Empty(Invocation.Done("run", scratch["a/out/study.toml"], "--quiet", "--out", scratch["again"]).Error);
    }

    [Fact]
    public void A_setting_of_a_study_can_be_left_out()
    {
        Invocation.Done([.. Estate(), "--even-flow", "5", "--min-harvest-age", "60"]);
        string[] again = ["run", scratch["out/study.toml"], "--set", "cut=5000", "--no-report", "--out", scratch["again"], "--unset"];
        Assert.Contains("Did you mean even_flow?", Invocation.Of([.. again, "evenflow"]).Error);
        Invocation.Done([.. again, "even_flow"]);
        Near.Equal(50_000, CsvRow.Read(scratch["again/periods.csv"])[1]["harvest_volume"], 1e-6);
    }

    [Theory]
    [InlineData("0.2", true)]
    [InlineData("20", false)]
    public void Fractions_under_a_heading_of_percent_are_warned_of(string share, bool warns) => Assert.Equal(warns, Invocation.Done(
        [.. new MadeUpLandscape(scratch).Arguments, "--years", "1", "--cut", "0", "--no-report", "--netdowns", scratch.Write("n.csv", $"name,share (%)\nstreams,{share}")]).Error.Contains("never above 1"));

    [Theory]
    [InlineData("", "-s_srs EPSG:4326")]
    [InlineData("\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"EPSG:32618\"}},", "look like degrees")]
    public void Degrees_are_refused_whatever_system_they_are_said_to_be_in(string crs, string message)
    {
        string map = crs == "" ? scratch.Write("d.asc", "ncols 2\nnrows 1\nxllcorner -75\nyllcorner 46\ncellsize 0.001\n50 60\n") : scratch.Write("d.geojson", $$$"""
            {"type":"FeatureCollection",{{{crs}}}"features":[{"type":"Feature","properties":{"age":90},"geometry":{"type":"Polygon","coordinates":[[[-75,46],[-74,46],[-74,47],[-75,46]]]}}]}
            """);
        Assert.Contains(message, Invocation.Of(["landscape", map, .. new MadeUpLandscape(scratch).Arguments[2..]]).Error);
    }

    [Theory]
    [InlineData("110", true)]
    [InlineData("17", false)]
    public void A_misshapen_tree_is_warned_of_in_fire_mortality(string height, bool warns) => Assert.Equal(warns, Invocation.Done(
        "fire", "mortality", "--species", "PSME", "--dbh-cm", "18", "--height-m", height, "--crown-ratio", "0.5", "--scorch-height-m", "9", "--no-report", "--out", scratch["out"]).Error.Contains("very tall"));

    [Theory]
    [InlineData("--insects", "name,share\nBeetle,0.01\nBudworm,0.02\n", "Total,0.03")]
    [InlineData("--netdowns", "name,share\nStreams,0.1\nSlopes,0.2\n", "TOTAL:,0.3")]
    [InlineData("--observed-fires", "year,area_ha\n2001,300\n2002,50\n", "Grand Total,350")]
    public void A_row_of_totals_is_not_taken_for_data_and_a_table_with_no_rows_is_warned_of(string flag, string table, string total)
    {
        var land = new MadeUpLandscape(scratch);
        Invocation Run(string text) => Invocation.Of(
            [.. land.Arguments, "--years", "1", "--cut", "0", "--ignitions", "1", "--weather", land.Weather(), "--no-report", flag, scratch.Write("t.csv", text)]);
        Assert.Equal(0, Run(table).ExitCode);
        Assert.DoesNotContain("has no rows", Run(table).Error);
        Assert.Matches("line 4: .* sums up the others", Run(table + total).Error);
        Assert.Contains("t.csv has no rows, so", Run(table.Split('\n')[0]).Error);
    }

    [Theory]
    [InlineData("pine,50,100\npine.,80,170\npine,100,200", true)]
    [InlineData("pine,50,100\npine,100,200\npine.,50,120\npine.,100,240", false)]
    public void A_curve_that_a_slip_in_its_name_has_split_is_warned_of(string rows, bool warns) => Assert.Equal(warns, Invocation.Done(
        [.. new MadeUpLandscape(scratch) { Yields = "curve,age,volume_m3_ha\n" + rows }.Arguments, "--years", "1", "--cut", "0", "--no-report"]).Error.Contains("no age in common"));

    [Theory]
    [InlineData("NA", "assumed")]
    [InlineData("#N/A", "doubtful")]
    [InlineData("", "none")]
    public void A_value_that_may_have_been_lost_does_not_take_the_default_unseen(string delay, string kind)
    {
        Invocation.Done([.. new MadeUpLandscape(scratch) { Units = $"unit,species,min_harvest_age,regen_delay\npine,Jack pine,50,{delay}" }.Arguments, "--years", "1", "--cut", "0", "--no-report"]);
        Assert.Equal(kind, CsvRow.Read(scratch["out/warnings.csv"]).SingleOrDefault(row => row.Text("message").Contains("units.csv, line 2, column \"regen_delay\""))?.Text("kind") ?? "none");
    }

    [Theory]
    [InlineData("14,18,22", true)]
    [InlineData("36,46,56", false)]
    public void Inches_under_a_heading_of_centimetres_are_warned_of_on_a_prism_plot(string diameters, bool warns) => Assert.Equal(warns, Invocation.Done(
        "grow", scratch.Write("t.csv", "plot,species,baf_m2_ha,count,dbh_cm" + $",{diameters}".Replace(",", "\n1,PSME,5,3,")), "--site-index", "35", "--years", "5", "--no-report", "--out", scratch["out"]).Error.Contains("inches were not"));

    [Theory]
    [InlineData("\u00A0")]
    [InlineData("\u202F")]
    public void A_space_that_does_not_break_parts_no_name_from_its_like(string space)
    {
        var land = new MadeUpLandscape(scratch) { Units = "unit,species,min_harvest_age,curve\npine,Jack pine,50,pin gris", Yields = $"curve,age,volume_m3_ha\npin gris,50,100\npin{space}gris,100,200" };
        Assert.Equal(200, land.Read().Units[0].Yield.VolumeM3HaAt(100));
    }

    [Fact]
    public void A_date_that_a_spreadsheet_left_as_a_number_is_named_as_such() => Assert.Contains("spreadsheet's number for a day", Invocation.Of(
        "fire", "fwi", scratch.Write("w.csv", "date,temp,rh,ws,prec\n45488,17,42,25,0"), "--out", scratch["out"]).Error);

    [Fact]
    public void A_price_may_have_a_dollar_sign()
    {
        string Summary(string price)
        {
            string species = "species,trees,max_volume_m3,growth_rate,initial_ratio,wood_density_t_m3,expansion_factor,felling_age,price_per_m3\noak,50000,0.6,0.07,0.02,0.56,1.4,30,";
            Invocation.Done("selection", scratch.Write("s.csv", species + price), "--area", "100", "--current-rate", "0.02", "--no-report", "--out", scratch["out"]);
            return File.ReadAllText(scratch["out/summary.csv"]);
        }
        Assert.Equal(Summary("110"), Summary("$110.00"));
    }

    [Fact]
    public void A_name_that_is_not_built_in_is_answered_with_those_that_are() =>
        Assert.Contains("\"Jack pine\"", Invocation.Of("rotation", "--species", "Pine", "--spatial-unit", "28", "--out", scratch["out"]).Error);
}
