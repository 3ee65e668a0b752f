using Heartwood.Formats.Landscape;
using Heartwood.Planning.Landscape;
using Heartwood.Science.Fire;
using Heartwood.Tests.Support;
using static Heartwood.Tests.Support.MadeUpLandscape;

namespace Heartwood.Tests.Planning.Landscape;

public sealed class SpreadTests : IDisposable
{
    private const int Side = 61, Middle = 30;

    private static readonly SpreadRules Ageless = new() { Initiation = new(1, -50, 0), Spread = new(0.6, -50, 0) };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(FireMode.Spread)]
    [InlineData(FireMode.NonSpatial)]
    public void Ages_tend_to_Van_Wagners_negative_exponential(FireMode mode)
    {
        var land = new MadeUpLandscape(scratch, 150) { Units = "analysis_unit,species,min_harvest_age\npine,Black spruce,50" };
        var model = land.Read(options => options with { Fire = new() { CycleYears = 40, WeatherPath = land.Weather(dryDays: 1, wetDays: 2) } });
        var outcome = Run(model, new("28") { Years = 600, Spread = Ageless, Scenarios = [Cutting(0) with { Fire = mode }] }).Outcomes[0];
        var late = outcome.First.Ages.Where(survey => survey.Year >= 200).ToList();
        Near.Equal(40, outcome.FireZones[0].CycleYears.Value, 0.1);
        Assert.All([20, 40, 80, 120], age => Near.Equal(Math.Exp(-age / 40.0), late.Average(survey => survey.AreasHa.Skip(age / 10).Sum()) / model.ForestHa, 0, 0.03));
    }

    [Theory]
    [InlineData(270, 1, 0)]
    [InlineData(0, 0, 1)]
    [InlineData(135, -1, -1)]
    public void A_fire_runs_downwind(double fromDeg, int across, int down)
    {
        var (x, y, _) = Centre(FromTheMiddle(windKmH: 20, fromDeg: fromDeg));
        Assert.Equal((across, down), (Math.Abs(x) < 0.5 ? 0 : Math.Sign(x), Math.Abs(y) < 0.5 ? 0 : Math.Sign(y)));
        Assert.True(Math.Abs(x) + Math.Abs(y) > 3);
    }

    [Fact]
    public void A_fire_runs_uphill()
    {
        var (x, y, _) = Centre(FromTheMiddle(change: (land, fire) => fire with { Elevation = new(land.Grid("dem.asc", (_, row) => 45 * row)) }));
        Assert.True(y > 2 && Math.Abs(x) < 0.3, $"{x}, {y}");
    }

    [Fact]
    public void With_no_wind_or_slope_each_eighth_of_the_compass_burns_alike()
    {
        float[] chances = FromTheMiddle(scenario: Cutting(0) with { Suppression = 0.2, EscapeHa = 10 });
        double Eighth(int turn) => Enumerable.Range(0, Side * Side).Where(cell => (cell % Side - Middle, cell / Side - Middle) is var (x, y)
            && (turn % 2 == 0 ? (x, y) : (y, x)) is var (a, b) && (turn / 2 % 2 == 0 ? a : -a) is var along && (turn / 4 == 0 ? b : -b) is var aside && along > aside && aside > 0).Sum(cell => chances[cell]);
        Assert.All(Enumerable.Range(0, 8), turn => Near.Equal(Enumerable.Range(0, 8).Average(Eighth), Eighth(turn), 0.03));
    }

    [Fact]
    public void A_fire_never_enters_or_crosses_non_fuel()
    {
        float[] chances = FromTheMiddle(windKmH: 25, fromDeg: 315, change: (land, fire) => fire with
        {
            Fuel = new(land.Grid("fuel.asc", (x, y) => x + y == 2 * Middle + 5 ? 101 : 2)) { Part = scratch.Write("fuels.csv", "code,type\n2,C-2\n101,Non-fuel") },
        });
        Assert.All(Enumerable.Range(0, Side * Side).Where(cell => cell % Side + cell / Side >= 2 * Middle + 5), cell => Assert.Equal(0, chances[cell]));
        Assert.True(chances[(Middle + 2) * (Side + 1)] > 0.05);
    }

    [Fact]
    public void More_suppression_burns_less_until_a_fire_escapes()
    {
        double Burnt(double suppression, double escapeHa) => Centre(FromTheMiddle(windKmH: 10, scenario: Cutting(0) with { Suppression = suppression, EscapeHa = escapeHa })).Area;
        double[] burnt = [Burnt(0, 200), Burnt(0.3, 200), Burnt(0.6, 10), Burnt(0.6, 200), Burnt(1, 200)];
        Assert.True(burnt[0] > burnt[1] && burnt[1] > burnt[3] && burnt[2] > burnt[3] && burnt[3] > burnt[4], string.Join(' ', burnt));
        Assert.Equal(burnt[0], Burnt(1, 1));
    }

    [Fact]
    public void The_ellipse_has_the_FBP_Systems_head_back_and_breadth()
    {
        var fire = FbpFire.Of(new(FbpFuelType.C2), new(90, 60, 20));
        Near.Equal(fire.SpreadMMin, fire.SpreadMMinToward(0), 1e-12);
        Near.Equal(fire.BackSpreadMMin, fire.SpreadMMinToward(180), 1e-12);
        Near.Equal(fire.FlankSpreadMMin, Enumerable.Range(0, 1800).Max(tenth => fire.SpreadMMinToward(tenth / 10.0) * double.SinPi(tenth / 1800.0)), 1e-4);
    }

    [Fact]
    public void Salvage_is_part_of_the_cut_and_insects_take_only_their_hosts_in_their_years()
    {
        var land = new MadeUpLandscape(scratch) { Age = (x, _) => x < 20 ? 100 : 30 };
        land.Grid("north.asc", (_, y) => y < 2 ? 1 : 0);
        var model = land.Read(options => options with { InsectsPath = scratch.Write("i.csv", "name,layer,year,min_age,species\nbeetle,north.asc,1,60,jack pine") });
        var outcome = Run(model, new("28") { Years = 3, Scenarios = [Cutting(9000) with { SalvageShare = 1, LeastBlockHa = 1, MostBlockHa = 1 }] }).Outcomes[0];
        Assert.Equal([0, 40, 0, 0], outcome.Means.Select(year => year.InsectHa));
        Near.Equal(40 * 200 * 0.72 / 0.85, outcome.Means[2].SalvageM3, 1e-9);
        Near.Equal(27_000, outcome.Total(year => year.HarvestM3), 0.01);
        Near.Equal(0.85 * outcome.Total(year => year.HarvestM3), outcome.Total(year => year.DeliveredM3), 0.02);
    }

    [Fact]
    public void A_harvest_that_emulates_fire_has_its_rate_and_its_sizes()
    {
        var land = new MadeUpLandscape(scratch, 120) { Age = (_, _) => 100 };
        var model = land.Read(options => options with { Fire = new() { CycleYears = 200, WeatherPath = land.Weather() } });
        var outcomes = Run(model, new("28") { Years = 400, Replicates = 4, Spread = Ageless, Scenarios = [Cutting(0), new("b") { Fire = FireMode.None, FireEmulation = 1 }] }).Outcomes;
        Near.Equal(14_400 / 200.0, outcomes[1].Total(year => year.HarvestHa) / 400, 0.03);
        Near.Equal(outcomes[0].FireSizes.AreasHa.Sum() / outcomes[0].FireSizes.Count, outcomes[1].Total(year => year.HarvestHa) / outcomes[1].Total(year => year.Blocks), 0.25);
        Assert.Equal(0, outcomes[1].Total(year => year.BurnedHa));
    }

    [Theory]
    [InlineData("C-2", "C2")]
    [InlineData("d-1/d-2", "D1/D2")]
    [InlineData("M-1/M-2 (25 PC)", "M1/M2")]
    [InlineData("O-1a/O-1b", "O1a/O1b")]
    [InlineData("O-1b", "O1b")]
    [InlineData("Non-Fuel", "")]
    public void A_fuels_name_is_read(string name, string type) => Assert.Equal(type, FuelNames.Parse(name)?.ToString() ?? "");

    private static (double X, double Y, double Area) Centre(float[] chances) => chances.Sum(chance => (double)chance) is var area
        ? (chances.Select((chance, cell) => chance * (cell % Side - Middle)).Sum() / area, chances.Select((chance, cell) => chance * (cell / Side - Middle)).Sum() / area, area)
        : default;

    /// <summary>Each cell's yearly chance of burning, when fires start only in the middle cell.</summary>
    private float[] FromTheMiddle(double windKmH = 0, double fromDeg = 0, LandscapeScenario scenario = null, Func<MadeUpLandscape, FireOptions, FireOptions> change = null)
    {
        var land = new MadeUpLandscape(scratch, Side) { Age = (_, _) => 100, Units = "analysis_unit,species,min_harvest_age\npine,Black spruce,50" };
        var fire = new FireOptions { Ignitions = 0, WeatherPath = land.Weather(windKmH, fromDeg) };
        var model = land.Read(options => options with { Fire = change?.Invoke(land, fire) ?? fire });
        int[] zones = [.. Enumerable.Range(0, Side * Side).Select(cell => cell == Middle * (Side + 1) ? 1 : 0)];
        var map = model.Fire with { Zones = new(zones, ["rest", "middle"]), Targets = [new(null, 0, new(null)), new(null, 20_000, new(null))] };
        var problem = new LandscapeProblem("28") { Years = 1, Replicates = 1500, Spread = Ageless with { BurnHours = 2 }, Scenarios = [scenario ?? Cutting(0)] };
        return Run(new(model.Grid, model.IsMapped, model.CellUnits, model.Ages, model.Units) { Fire = map }, problem).Outcomes[0].BurnChances;
    }
}
