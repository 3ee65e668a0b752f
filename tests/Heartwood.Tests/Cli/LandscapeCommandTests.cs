using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

public sealed class LandscapeCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    private MadeUpLandscape Land => new(scratch);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_exported_project_repeats_every_pool_of_the_example()
    {
        Invocation.Done("example", "landscape", scratch["coast"]);
        Invocation.Done("run", scratch["coast/study.toml"], "--set", "export_sit=true", "years=100", "cut=150000", "slash_burn=0.2", "--no-report", "--out", scratch["out"]);
        var repeat = Invocation.Done("budget", scratch["out/sit"], "--years", "100", "--no-report", "--out", scratch["again"]);
        Assert.DoesNotContain("Too little was eligible", repeat.Error);
        var (own, again) = (CsvRow.Read(scratch["out/pools.csv"]), CsvRow.Read(scratch["again/pools.csv"]));
        Assert.Equal(own[0].Columns, again[0].Columns);
        Assert.All(own.Zip(again), pair => Assert.All(pair.First.Columns, pool => Near.Equal(pair.First[pool], pair.Second[pool], 0.005, 1e-6, pool)));
    }

    [Fact]
    public void Threads_change_no_table_or_map_and_the_saved_study_repeats_them()
    {
        Invocation.Done([
            .. Land.Arguments, "--weather", Land.Weather(15, 250), "--fire-cycle", "80", "--salvage", "0.5", "--years", "40", "--flow-years", "40", "--replicates", "5", "--threads", "1",
            "--harvestable", Land.Grid("h.asc", (x, _) => x / 10) + "=1|2", "--scenarios", "a,b", "--vary", "b:suppression=0.5", "b:cut=100"]);
        Invocation.Done("run", scratch["out/study.toml"], "--threads", "3", "--out", scratch["again"]);
        Assert.All(["*.csv", "*.tif", "*.gpkg"], pattern => Assert.Equal(Invocation.Contents(scratch["out"], pattern), Invocation.Contents(scratch["again"], pattern)));
        Assert.Equal([800, 800], CsvRow.Read(scratch["out/summary.csv"]).Select(row => row["harvestable_ha"]));
        Near.Equal(CsvRow.Read(scratch["out/scenarios/b/years.csv"]).Sum(row => row["burned_ha"]), CsvRow.Read(scratch["out/scenarios/b/fires.csv"]).Sum(row => row["forest_ha"]), 1e-9);
        Assert.True(File.Exists(scratch["out/scenarios/b/maps/carbon_difference_40.tif"]));
    }

    [Fact]
    public void An_unmet_cut_is_reported_year_by_year_and_a_ban_stays_in_the_report()
    {
        Land.Grid("z.asc", (x, _) => x < 10 ? 1 : 0);
        var run = Invocation.Done([.. Land.Arguments, "--cut", "30000", "--years", "20", "--constraints", scratch.Write("c.csv", "name,layer,kind\nSacred,z.asc,no harvest")]);
        var cuts = CsvRow.Read(scratch["out/cuts.csv"]);
        Assert.Contains($"first in year {cuts.First(row => row["shortfall_m3"] > 0)["year"]}.", run.Output);
        Near.Equal(20 * 30_000, cuts.Sum(row => row["harvest_m3"] + row["shortfall_m3"]), 1e-9);
        Assert.Equal(Enumerable.Repeat((400.0, 0.0), 21), CsvRow.Read(scratch["out/constraints.csv"]).Select(row => (row["forest_ha"], row["share"])));
        Assert.Contains("No harvest", File.ReadAllText(scratch["out/report.html"]));
    }

    [Theory]
    [InlineData("--fire-cycle 50", "cannot spread without weather")]
    [InlineData("--fire-cycle 50 --weather @ws,prec,ffmc,bui\n5,0,90,60", "there is no wind_from column")]
    [InlineData("--fire-cycle 50 --weather @ws,wd,prec\n5,0,0", "neither the codes ffmc and bui, nor")]
    [InlineData("--fire-cycle 50 --weather @date,temp,rh,ws,wd,prec\n2020-06-01,20,30,5,0,0\n2020-06-04,20,30,5,0,0", "2020-06-04 is not the day after 2020-06-01")]
    [InlineData("--fire-cycle 50 --years 20 --weather @ws,wd,prec,ffmc,bui\n0,0,0,20,1", "--fire-cycle: a fire cycle of 50 years cannot be reached")]
    [InlineData("--fire-cycle 50 --fire non-spatial --fuel age.asc", "\"1\" is not an FBP fuel type")]
    [InlineData("--weather @ws,wd,prec,ffmc,bui\n0,0,0,90,60", "nothing says how much it burns")]
    [InlineData("--ignitions 5 --weather @date,temp,rh,ws,wd,prec\n2020-06-01,20,0.3,5,0,0\n2020-06-02,20,0.6,5,0,0", "the humidity is never above 0.6%")]
    [InlineData("--fire non-spatial --fire-cycle 50 --fire-zone age.asc --fire-cycles @zone,fire_cycle\nEast,200", "has no zone \"East\"")]
    [InlineData("--insects @name,share\nx,0.1\nx,0.1", "line 3, column \"name\": the row is repeated")]
    [InlineData("--vary baseline:green_up=5 baseline:green_up=6", "it has 2 values")]
    [InlineData("--cut 500 --vary baseline:cut=1=5", "cannot change the part of one")]
    [InlineData("--cut 50,000", "without commas")]
    [InlineData("--cut North=5", "no management unit \"North\"")]
    [InlineData("--vary other:cut=5", "no scenario \"other\"")]
    [InlineData("--vary baseline:years=5", "not a setting that scenarios can differ in")]
    [InlineData("--harvestable age.asc", "--harvestable-percent")]
    [InlineData("--roads age.asc=777", "asks for \"777\", which is not there")]
    [InlineData("--netdowns @name,share,scenario\nx,0.1,projet", "line 2: the study has no scenario \"projet\"")]
    [InlineData("--constraints @name,kind,age,share\nx,max_young,20,15", "(%)")]
    public void Bad_input_is_refused_with_its_cause(string flags, string words)
    {
        var run = Invocation.Of([.. Land.Arguments, .. flags.Split(' ').Select(word => word[0] == '@' ? scratch.Write("given.csv", word[1..]) : word.Replace("age.asc", scratch["age.asc"]))]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Error);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Fact]
    public void Varying_the_cut_of_one_unit_leaves_the_others_as_they_are()
    {
        Invocation.Done([
            .. Land.Arguments, "--management-unit", Land.Grid("m.asc", (x, _) => x < 20 ? 1 : 2), "--cut", "1=300", "2=100", "--years", "10", "--no-report",
            "--scenarios", "a,b,c", "--vary", "b:cut=1=200", "c:cut=1=200", "c:cut=2=50"]);
        Assert.Equal([400, 300, 250], CsvRow.Read(scratch["out/summary.csv"]).Select(row => row["cut_m3_year"]));
    }

    [Fact]
    public void An_insect_rate_runs_on_from_its_first_year()
    {
        Invocation.Done([.. Land.Arguments, "--cut", "0", "--years", "5", "--no-report", "--insects", scratch.Write("i.csv", "name,share,first_year\nx,0.1,3")]);
        Assert.Equal([false, false, false, true, true, true], CsvRow.Read(scratch["out/years.csv"]).Select(row => row["insect_ha"] > 0));
    }

    [Fact]
    public void A_short_run_that_emulates_large_fires_logs_its_share_and_no_more()
    {
        Invocation.Done([
            .. Land.Arguments, "--weather", Land.Weather(), "--fire-cycle", "100", "--cut", "0", "--years", "20", "--replicates", "10", "--no-report", "--scenarios", "a,b", "--vary", "b:fire=none", "b:emulate_fire=0.25"]);
        Near.Equal(0.25 * 1600 / 100 * 20 * 10, CsvRow.Read(scratch["out/scenarios/b/years.csv"]).Sum(row => row["harvest_ha"]), 0.05);
    }

    [Fact]
    public void Holes_in_the_elevation_model_are_flat_and_counted()
    {
        string[] arguments = [.. Land.Arguments, "--ignitions", "5", "--weather", Land.Weather(), "--years", "20", "--cut", "0"];
        Invocation.Done(arguments);
        string flat = File.ReadAllText(scratch["out/fires.csv"]);
        Invocation.Done([.. arguments, "--elevation", Land.Grid("dem.asc", (x, y) => (x + y) % 4 == 0 ? double.NaN : 900)]);
        Assert.Equal(flat, File.ReadAllText(scratch["out/fires.csv"]));
        Assert.Contains("no elevation for 400 cells", File.ReadAllText(scratch["out/warnings.csv"]));
    }

    [Fact]
    public void The_spatial_flow_of_tsa24_is_just_under_the_estates_optimum_for_the_same_land()
    {
        string[] themes = ["theme0", "theme1", "theme2", "theme3", "curve1"];
        var (stands, woodstock) = (Repository.Reference("landscape/tsa24_clipped/stands.shp"), Repository.Reference("estate/tsa24_clipped/model"));
        Invocation.Done("landscape", stands, "--analysis-unit", string.Join(',', themes), "--yields", woodstock, "--species", "Lodgepole pine", "--spatial-unit", "42", "--no-report", "--out", scratch["out"]);

        var model = Heartwood.Formats.Landscape.LandscapeReader.Read(stands, new() { AnalysisUnit = [.. themes.Select(theme => new Heartwood.Formats.Gis.MapLayer(null, theme))], YieldsPath = woodstock, Species = [new(null, "any")] }).Model;
        string areas = string.Concat(model.CellUnits.Select((unit, cell) => unit < 0 ? "" : $"u{unit},{model.Ages[cell]},1,{model.Units[unit].MinHarvestAge is not null}\n"));
        string yields = string.Concat(model.Units.SelectMany((unit, i) => unit.Yield.Ages.Select(age => FormattableString.Invariant($"u{i},{age},{unit.Yield.VolumeM3HaAt(age)},{unit.MinHarvestAge ?? 80},u{unit.AfterHarvest}\n"))));
        Invocation.Done(
            "estate", scratch.Write("a.csv", "type,age,area_ha,harvestable\n" + areas), "--yields", scratch.Write("y.csv", "type,age,volume_m3_ha,min_harvest_age,regenerates_as\n" + yields),
            "--period-years", "5", "--periods", "80", "--cut", "max", "--no-report", "--out", scratch["estate"]);
        var (spatial, optimum) = (CsvRow.Read(scratch["out/summary.csv"])[0]["cut_m3_year"], CsvRow.Read(scratch["estate/summary.csv"])[0]["cut_m3_year"]);
        TestContext.Current.SendDiagnosticMessage($"{spatial} against {optimum}");
        Assert.InRange(spatial, 0.85 * optimum, optimum);
    }

    [Fact]
    public void The_null_ages_of_k3z_are_refused_until_they_are_dealt_with()
    {
        string[] arguments =
        [
            "landscape", Repository.Reference("landscape/k3z/vri.shp"), "--age", "PROJ_AGE_1", "--analysis-unit", "BEC_ZONE_C", "--harvestable", "FOR_MGMT_L", "--min-harvest-age", "70", "--species", "Western hemlock",
            "--yields", scratch.Write("y.csv", "curve,age,volume_m3_ha\nCWH,100,800"), "--spatial-unit", "41", "--years", "10", "--cut", "0", "--out", scratch["out"],
        ];
        Assert.Contains("of forest has no age", Invocation.Of(arguments).Error);
        Invocation.Done([.. arguments, "--skip-missing-age"]);
        Near.Equal(4200.7 - 1578, CsvRow.Read(scratch["out/summary.csv"])[0]["forest_ha"], 0.01);
    }

    [Fact]
    public void Each_zone_of_Quebec_comes_within_a_tenth_of_its_fire_cycle()
    {
        string Layer(string name) => Repository.Reference($"landscape/quebec_boreal/{name}");
        Invocation.Done(
            "landscape", Layer("simple/tsfInit.tif"), "--analysis-unit", $"{Layer("simple/coverTypes.tif")}#{Layer("simple/coverTypes.csv")}", "--non-forest", "Improductif,INO,Non_Forestiere",
            "--unit-table", scratch.Write("u.csv", "unit,species,curve\nEN,Black spruce,spruce\nR,Balsam fir,spruce\nPG,Jack pine,pine\nF,Trembling aspen,aspen"), "--min-harvest-age", "80",
            "--yields", Path.Combine(Repository.Root, "examples", "landscape-fire", "yields.csv"), "--spatial-unit", "19", "--fire-zone", Layer("simple/fireZones.tif"), "--fire-cycles", Layer("inventory/fireZonesRAT.csv"),
            "--weather", Repository.Reference("landscape/banff_burnp3/weather_days.csv"), "--elevation", Layer("inventory/dem.tif"), "--observed-fires", Layer("inventory/fireObs.csv"),
            "--cut", "0", "--years", "200", "--replicates", "40", "--no-report", "--out", scratch["out"]);
        var zones = CsvRow.Read(scratch["out/fire_cycles.csv"]).FindAll(zone => zone["forest_ha"] > 0);
        Assert.Equal(5, zones.Count);
        Assert.All(zones, zone => Near.Equal(zone["target_years"], zone["achieved_years"], 0.1));
        Assert.Equal(2062, CsvRow.Read(scratch["out/fire_sizes.csv"]).Sum(size => size["observed_fires"]));
    }

    [Fact]
    public void Banff_comes_within_a_tenth_of_its_fire_cycle_and_its_rock_never_burns()
    {
        string Layer(string name) => Repository.Reference($"landscape/banff_burnp3/{name}");
        string stands = scratch.Write("s.csv", "value,age,analysis_unit\n1,120,spruce\n2,120,spruce\n3,120,pine\n4,40,pine\n7,100,pine\n11,80,aspen\n33,,\n101,,\n625,80,aspen\n650,80,aspen\n675,100,spruce");
        Invocation.Done(
            "landscape", Layer("fuel.tif"), "--lookup", stands, "--yields", Path.Combine(Repository.Root, "examples", "landscape-fire", "yields.csv"), "--species", "Lodgepole pine", "--min-harvest-age", "80", "--spatial-unit", "42",
            "--fuel", $"{Layer("fuel.tif")}#{Layer("fuel_lookup.csv")}:fuel_type", "--elevation", Layer("elev.tif"), "--weather", Layer("weather_days.csv"), "--roads", Layer("vectors.gpkg") + "#road",
            "--fire-cycle", "150", "--cut", "0", "--years", "200", "--replicates", "40", "--no-report", "--out", scratch["out"]);
        Near.Equal(150, CsvRow.Read(scratch["out/fire_cycles.csv"])[0]["achieved_years"], 0.1);
        var burns = Heartwood.Formats.Gis.Raster.Read(new(), Layer("fuel.tif")).Values.Zip(Heartwood.Formats.Gis.Raster.Read(new(), scratch["out/maps/burn_probability.tif"]).Values).ToLookup(cell => cell.First, cell => cell.Second);
        Assert.True(burns[101].Max() == 0 && burns[33].Max() > 0);
    }
}
