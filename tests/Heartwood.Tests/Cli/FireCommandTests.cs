using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

public sealed class FireCommandTests : IDisposable
{
    private const string Grass = "--fuel-model FM1 --moisture-1h-pct 6";
    private const string Surface = "fuel_model,moisture_1h_pct,wind_6m_km_h\n";
    private const string Days = "date,temperature_c,relative_humidity_pct,wind_10m_km_h,rain_mm,latitude_deg\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>Behave gives 25.58342 m/min for this case.</summary>
    [Theory]
    [InlineData(Grass + " --wind-6m-km-h 20", "")]
    [InlineData(Grass + " --wind-10m-km-h 23", "")]
    [InlineData(Grass + " --wind-midflame-km-h 7.2420853", "")]
    [InlineData("", Surface + "FM1,6,20")]
    [InlineData("--wind-6m-km-h 20", "fuel_model,moisture_1h_pct\n1,6")]
    [InlineData("--wind-6m-km-h 20", Surface + "FM1,6,55")]
    [InlineData("", "Fuel model;1h moisture (%);Wind 20ft (mph);Air temperature (°F)\nfm 1;6,0;12,42742384;77")]
    [InlineData("", "fuel_model,moisture_1h,wind_6m\n,fraction,m/s\nFM1,0.06,5.555555556")]
    public void One_case_is_the_same_however_it_is_given(string flags, string table)
    {
        var row = Assert.Single(Results("surface", flags, table));
        Near.Equal(25.58342, row["spread_m_min"], 1e-6);
        Near.Equal(5.8679675, row["scorch_height_m"], 1e-5);
    }

    [Fact]
    public void Results_have_the_inputs_in_SI_and_every_other_column_as_it_was()
    {
        var row = Results("surface", "", "plot,x,spread_m_min,fuel_model,moisture_1h_pct,wind_6m_mph,waf\n=A1,-12.5,7,FM1,6,10,")[0];
        Assert.Equal(["plot", "x", "given_spread_m_min", "fuel_model", "moisture_1h_pct", "wind_6m_km_h", "wind_adjustment_factor", "reaction_intensity_kw_m2"], row.Columns.Take(8));
        Assert.Equal(["'=A1", "-12.5", "7", "FM1", "6", "16.09344"], row.Columns.Take(6).Select(row.Text));
        Near.Equal(1.83 / Math.Log(20.36 / 0.13), row["wind_adjustment_factor"], 1e-9);
    }

    [Fact]
    public void Ranges_give_every_combination_for_every_row_and_the_saved_study_repeats_them()
    {
        var rows = Results("surface", "--wind-6m-km-h 0:0.3:0.1 --slope-pct 0,50", "fuel_model,moisture_1h_pct\nFM1,6\nFM3,6");
        Assert.Equal([0, 0.1, 0.2, 0.3, 0], rows.Take(5).Select(row => row["wind_6m_km_h"]));
        Assert.Equal(16, rows.DistinctBy(row => row["spread_m_min"]).Count());
        Invocation.Done("run", scratch["out/study.toml"], "--out", scratch["again"]);
        Assert.Equal(File.ReadAllText(scratch["out/results.csv"]), File.ReadAllText(scratch["again/results.csv"]));
    }

    [Fact]
    public void Many_blocks_come_out_in_order_on_any_number_of_threads()
    {
        string table = "case," + Surface + string.Concat(Enumerable.Range(0, 9001).Select(i => $"{i},FM{(i % 2 == 0 ? 1 : 3)},{3 + i % 9},{i % 50}\n"));
        Assert.Equal(Enumerable.Range(0, 9001), Results("surface", "--threads 4", table).Select(row => (int)row["case"]));
        string first = File.ReadAllText(scratch["out/results.csv"]);
        Results("surface", "--threads 1", table);
        Assert.Equal(first, File.ReadAllText(scratch["out/results.csv"]));
    }

    [Fact]
    public void A_custom_model_in_US_units_or_on_a_base_burns_as_the_standard_one_that_it_copies()
    {
        string models = scratch.Write("models.csv", """
            code,based_on,load_1h (lb/ft2),load_10h (ton/ac),load_100h (t/ha),load_herb (kg/m2),load_woody (kg/m2),sav_1h (1/ft),sav_herb (1/ft),depth (ft),moisture_of_extinction
            grass,,0.034,0,0,0,0,3500,0,1,12
            cut,FM3,0.034,,,,,3500,,1,12
            """);
        Assert.All(Results("surface", $"--fuel-model grass,cut --moisture-1h-pct 6 --wind-6m-km-h 20 --fuel-models {models}"), row => Near.Equal(25.58342, row["spread_m_min"], 1e-6));
    }

    [Fact]
    public void Mortality_and_containment_can_start_from_a_surface_fire()
    {
        var fire = Results("surface", Grass + " --wind-6m-km-h 8")[0];
        Assert.Equal(fire["scorch_height_m"], Results("mortality", Grass + " --wind-6m-km-h 8 --species PSME --dbh-cm 20 --height-m 8 --crown-ratio 0.8")[0]["scorch_height_m"]);
        string crews = scratch.Write("crews.csv", "resource_set,arrival (h),production (ch/h),duration (h),fixed_cost ($),hourly_cost ($/h)\nété,0.5,60,10,$0,$60\ne\u0301te\u0301,0.5,40,10,0,0");
        var held = Results("contain", $"{Grass} --wind-6m-km-h 8 --tactic head --report-time-min 60 --shape-law linear --resources {crews}")[0];
        Assert.Equal((fire["area_1h_linear_ha"], "contained", 30), (held["report_size_ha"], held.Text("status"), held["attack_time_min"]));
        Near.Equal(held["cost_usd"] * 100 * 20.1168 / 60, held["line_m"], 1e-4);
    }

    [Theory]
    [InlineData("2024-02-28", "2024-02-29", "2024-03-01")]
    [InlineData("28/02/2024", "29/02/2024", "01/03/2024")]
    [InlineData("2/28/2024 12:00", "2/29/2024 12:00", "3/1/2024 12:00")]
    [InlineData("28 février 2024", "29-Feb-2024", "\"March 1, 2024\"")]
    [InlineData("20240228", "2024/02/29", "2024-03-01T12:00:00")]
    public void Dates_are_read_as_people_write_them(string first, string second, string third)
    {
        var rows = Results("fwi", "", Days + string.Concat(new[] { first, second, third }.Select(date => $"{date},20,40,10,0,50\n")));
        Assert.Equal(["2024-02-28", "2024-02-29", "2024-03-01"], rows.Select(row => row.Text("date")));
        Near.Equal(15 + 3 * (0.36 * 22.8 - 1.6) / 2, rows[2]["dc"], 1e-9);
    }

    [Fact]
    public void Interleaved_series_in_the_layout_of_cffdrs_each_carry_their_own_codes_from_the_flags()
    {
        var rows = Results("fwi", "--previous-dc 100", "id,lat,yr,mon,day,temp,rh,ws,prec\na,50,2024,7,31,20,40,10,0\nb,50,2024,7,31,10,40,10,0\na,50,2024,8,1,20,40,10,0");
        Assert.Equal([107.304, 105.504, 113.908], rows.Select(row => row["dc"]));
    }

    [Theory]
    [InlineData("surface", "", Surface + "FM1,6,20\nTU9,6,20", "line 3, column \"fuel_model\": \"TU9\" is not a known fuel model")]
    [InlineData("surface", "", Surface + "FM1,6,20\n\nFM1,-4,20", "line 4, column \"moisture_1h_pct\": \"-4\" is out of range")]
    [InlineData("surface", "", Surface + "FM1,0.06,20", "line 2, column \"moisture_1h_pct\": \"0.06\" is out of range")]
    [InlineData("surface", "", Surface + "FM1,NaN,20", "line 2, column \"moisture_1h_pct\": the row has no moisture_1h_pct")]
    [InlineData("surface", "", Surface + "TL3,6,20", "line 1: there is no moisture_10h_pct column. Add one, or give one value for all rows with --moisture-10h-pct")]
    [InlineData("surface", "", Surface, "there are no cases")]
    [InlineData("surface", Grass, "", "--wind-6m-km-h: this is needed")]
    [InlineData("surface", Grass + " --wind-6m-km-h 0:400:100", "", "--wind-6m-km-h: 300 is out of range")]
    [InlineData("surface", Grass + " --wind-6m-km-h 0:5:40", "", "\"0:5:40\" is not a range")]
    [InlineData("surface", Grass + " --wind-6m-km-h 5 --wind-10m-km-h 5", "", "more than one height")]
    [InlineData("surface", "--fuel-model FM1,XX --moisture-1h-pct 6 --wind-6m-km-h 5", "", "--fuel-model: \"XX\" is not a known fuel model")]
    [InlineData("crown", Grass + " --wind-6m-km-h 5 --canopy-height-m 5 --canopy-base-height-m 9 --canopy-bulk-density-kg-m3 0.1", "", "above the canopy's top")]
    [InlineData("mortality", "", "species,dbh_cm,height_m,crown_ratio,scorch_height_m\nDuglas fir,30,20,0.5,5", "Did you mean Douglas-fir?")]
    [InlineData("contain", "--tactic head", "", "--resources: no table of crews")]
    [InlineData("fwi", "", Days + "2024-07-01,20,140,10,0,50", "line 2, column \"relative_humidity_pct\": \"140\" is out of range")]
    [InlineData("fwi", "", Days + "2024-07-01,20,40,10,0,50\n2024-07-04,20,40,10,0,50", "line 3, column \"date\": there is a gap of 2 days between 2024-07-01, in row 2, and 2024-07-04")]
    [InlineData("fwi", "", Days + "2024-07-01,20,40,10,0,50\n2024-07-01,20,40,10,0,50", "line 3, column \"date\": 2024-07-01 is repeated: row 2")]
    [InlineData("fwi", "", Days + "2024-07-02,20,40,10,0,50\n2024-07-01,20,40,10,0,50", "line 3, column \"date\": 2024-07-01 comes after")]
    [InlineData("fwi", "", Days + "01/07/2024,20,40,10,0,50\n02/07/2024,20,40,10,0,50", "may have the day or the month first")]
    [InlineData("fwi", "", "series," + Days + "a,2024-07-01,20,40,10,0,50\n,2024-07-02,20,40,10,0,50", "line 3, column \"series\": some rows name")]
    [InlineData("fbp", "--fuel-type C9 --ffmc 90 --bui 60 --wind-10m-km-h 10", "", "\"C9\" is not an FBP fuel type")]
    [InlineData("fbp", "--fuel-type C-2 --ffmc 90 --bui 60 --wind-10m-km-h 10 --latitude-deg 55 --longitude-deg 120 --day-of-year 150", "", "west is negative")]
    [InlineData("fbp", "--fuel-type D1 --ffmc 90 --bui 60 --wind-10m-km-h 10 --slope-pct 20 --aspect-deg 0", "", "--wind-from-deg: this is needed")]
    [InlineData("smoke", "", "", "there is no such command")]
    public void Bad_input_is_named_and_leaves_nothing_behind(string kind, string flags, string table, string message)
    {
        var run = Run(kind, flags, table);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.Empty(Directory.GetDirectories(scratch.Folder));
    }

    [Fact]
    public void A_fault_late_in_a_long_table_keeps_the_earlier_result()
    {
        Results("surface", Grass + " --wind-6m-km-h 20");
        var before = Invocation.Contents(scratch["out"]);
        Assert.Contains("line 5002", Run("surface", "", Surface + string.Concat(Enumerable.Repeat("FM1,6,20\n", 5000)) + "FM1,6,999").Error);
        Assert.Equal(before, Invocation.Contents(scratch["out"]));
    }

    [Theory]
    [InlineData("fwi", Days + "2024-07-01,20,0.4,10,0,50", "relative_humidity_pct is never above 0.4")]
    [InlineData("surface", "wind_direction," + Surface + "90,FM1,6,20", "\"wind_direction\" in")]
    [InlineData("surface", Surface + "FM1,6,20", "slope_pct = 0")]
    public void What_was_assumed_or_looks_wrong_is_said(string kind, string table, string message) => Assert.Contains(message, Run(kind, "", table).Error);

    [Fact]
    public void A_threshold_that_nothing_can_reach_is_an_empty_cell()
    {
        var row = Results("crown", Grass + " --moisture-10h-pct 7 --moisture-100h-pct 8 --moisture-woody-pct 90 --wind-6m-km-h 20 --canopy-cover-pct 50 "
            + "--canopy-height-m 20 --canopy-base-height-m 1 --canopy-bulk-density-kg-m3 0")[0];
        Assert.Equal(("", "", 0), (row.Text("critical_spread_m_min"), row.Text("crowning_index_km_h"), row["crown_fraction_burned"]));
    }

    [Theory]
    [InlineData("surface", Grass + " --wind-midflame-km-h 8 --canopy-cover-pct 80", "", "Where wind_midflame_km_h is given, canopy_cover_pct has no effect")]
    [InlineData("surface", "--canopy-cover-pct 80", "waf," + Surface + "0.4,FM1,6,20", "Where wind_adjustment_factor is given, canopy_cover_pct has no effect")]
    [InlineData("surface", "--fuel-model FM3", "waf,moisture_1h_pct,wind_6m_km_h\n0.4,6,20", "If it was worked out for another fuel")]
    [InlineData("surface", Grass + " --wind-6m-km-h 80", "", "beyond Rothermel's limit in 1 case")]
    [InlineData("mortality", Grass + " --species PSME --dbh-cm 30 --height-m 20 --crown-ratio 0.5 --scorch-height-m 3", "", "fuel_model and moisture_1h_pct have no effect")]
    [InlineData("fbp", "--fuel-type C2 --ffmc 90 --bui 60 --wind-10m-km-h 9 --latitude-deg 55 --longitude-deg -115 --day-of-year 180 --date 2024-05-01", "", "date has no effect")]
    [InlineData("fbp", "--fuel-type D1 --ffmc 90 --bui 0 --wind-10m-km-h 9", "", "switches the buildup effect off")]
    [InlineData("fbp", "--fuel-type D1 --ffmc 90 --wind-10m-km-h 9", "bui,BUIEff\n60,0", "an input of cffdrs")]
    public void An_input_that_misleads_or_has_no_effect_is_warned_of_and_not_listed(string kind, string flags, string table, string warning)
    {
        var run = Run(kind, flags, table);
        Assert.Contains(warning, run.Error.ReplaceLineEndings(" "));
        Assert.DoesNotContain("80%", run.Output);
    }

    [Fact]
    public void A_custom_fuel_may_have_the_headings_of_BehavePlus()
    {
        string fuels = scratch.Write("fuels.csv", "fuel_model,based_on,Dead Fuel Moisture of Extinction (%),1-h Fuel Load (ton/ac),1-h SA/V (ft2/ft3)\nA,FM1,5,1,3000");
        Assert.Equal(0, Results("surface", $"--fuel-models {fuels} --fuel-model A --moisture-1h-pct 6 --wind-6m-km-h 20")[0]["spread_m_min"]);
        Assert.DoesNotContain("not used", File.ReadAllText(scratch["out/warnings.csv"]));
    }

    private Invocation Run(string kind, string flags, string table) => Invocation.Of(
        ["fire", kind, .. table == "" ? [] : new[] { scratch.Write("cases.csv", table) }, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--out", scratch["out"]]);

    private List<CsvRow> Results(string kind, string flags, string table = "")
    {
        var run = Run(kind, flags, table);
        Assert.True(run.ExitCode == 0, run.Error);
        return CsvRow.Read(scratch["out/results.csv"]);
    }
}
