using CsCheck;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Fire;

public class FireBehaviourTests
{
    private static readonly Gen<(FuelModel Fuel, FireWeather Weather, double Slope)> AnyFire = Gen.Select(
        Gen.OneOf(FuelModel.Standard.ToArray()),
        Gen.Select(Gen.Double[0, 120], Gen.Double[1, 45], Gen.Double[20, 250], Gen.Bool, (wind, dead, live, limited) => new FireWeather
        {
            Wind6mKmH = wind,
            OneHourMoisturePct = dead,
            TenHourMoisturePct = dead + 1,
            HundredHourMoisturePct = dead + 2,
            HerbMoisturePct = live,
            WoodyMoisturePct = live,
            AppliesWindLimit = limited,
        }),
        Gen.Double[0, 120]);

    /// <summary>Short grass is one dead particle, so Rothermel's (1972) equations need no weighting.</summary>
    [Fact]
    public void Short_grass_spreads_as_Rothermels_equations_say()
    {
        const double Load = 0.034, Sav = 3500, Moisture = 0.06, R = Moisture / 0.12, Packing = Load / 32, WindFtMin = 440;
        double relative = Packing / (3.348 * Math.Pow(Sav, -0.8189)), a = 133 * Math.Pow(Sav, -0.7913);
        double reaction = Math.Pow(Sav, 1.5) / (495 + 0.0594 * Math.Pow(Sav, 1.5)) * Math.Pow(relative * Math.Exp(1 - relative), a)
            * Load * 0.9445 * 8000 * (1 - 2.59 * R + 5.11 * R * R - 3.52 * R * R * R) * 0.174 * Math.Pow(0.01, -0.19);
        double calm = reaction * Math.Exp((0.792 + 0.681 * Math.Sqrt(Sav)) * (Packing + 0.1)) / (192 + 0.2595 * Sav) / (Load * Math.Exp(-138 / Sav) * (250 + 1116 * Moisture));
        double wind = 7.47 * Math.Exp(-0.133 * Math.Pow(Sav, 0.55)) * Math.Pow(WindFtMin, 0.02526 * Math.Pow(Sav, 0.54)) * Math.Pow(relative, -0.715 * Math.Exp(-0.000359 * Sav));
        double slope = 5.275 * Math.Pow(Packing, -0.3) * 0.3 * 0.3;

        var fire = SurfaceFire.Of(FuelModel.Named("fm1"), new() { OneHourMoisturePct = 6, Wind6mKmH = 10 * 1.609344, WindHeadingDeg = 90 }, 30, 0.5);
        Near.Equal(calm * (1 + double.Hypot(wind, slope)) * 0.3048, fire.SpreadMMin, 1e-9);
        Near.Equal(double.RadiansToDegrees(Math.Atan2(wind, slope)), fire.HeadingDeg, 1e-9);
    }

    /// <summary>Cells of Vanderberg (2011), Table 3.5, which BehavePlus 5 gave for Douglas-fir in the default weather.</summary>
    [Theory]
    [InlineData("SB1", 50, 0.6, 24)]
    [InlineData("SB2", 100, 0.3, 32)]
    [InlineData("SH4", 125, 0.3, 34)]
    [InlineData("SH6", 175, 0.2, 24)]
    [InlineData("TU5", 125, 0.3, 39)]
    public void Mortality_in_the_thesis_table_comes_out(string fuel, double heightFt, double crownRatio, int percent)
    {
        double scorch = SurfaceFire.Of(FuelModel.Named(fuel), new(), 35, 0.4).ScorchHeightM;
        Assert.Equal(percent, Math.Round(100 * TreeMortality.Of(Species.DouglasFir, 30, heightFt * 0.3048, crownRatio, scorch).SpeciesProbability));
    }

    [Fact]
    public void More_wind_never_slows_a_fire_and_the_limit_never_speeds_one() => AnyFire.ForEach(500, given =>
    {
        double Spread(FireWeather weather) => SurfaceFire.Of(given.Fuel, weather, given.Slope, 0.4).SpreadMMin;
        Assert.InRange(Spread(given.Weather), 0, Spread(given.Weather with { Wind6mKmH = given.Weather.Wind6mKmH + 5 }));
        Assert.InRange(Spread(given.Weather), 0, Spread(given.Weather with { AppliesWindLimit = false }));
    });

    [Fact]
    public void The_wind_limit_never_burns_more_crowns() => AnyFire.ForEach(2000, given =>
    {
        double Burned(bool limited) => CrownFire.Of(given.Fuel, given.Weather with { AppliesWindLimit = limited }, given.Slope, 0.5, new(25, 1, 0.02)).FractionBurned;
        Assert.InRange(Burned(true), 0, Burned(false));
    });

    [Fact]
    public void A_value_that_makes_no_sense_is_refused_and_not_computed_with() => Assert.All<Func<object>>(
        [
            () => WindAdjustment.AlbiniBaughman(0.3, 60, 25, 50),
            () => WindAdjustment.AlbiniBaughman(0, 0, 0, 0),
            () => WindAdjustment.UnderCover(double.NaN),
            () => Flames.SurfaceLengthM(-1),
            () => Flames.ScorchHeightM(100, 1, 60),
            () => new FireEllipse(5, 0.5),
            () => FireRegime.Every(80).ChanceWithin(-10),
            () => FuelMatrix.Standard[DensityClass.Closed, (StandCondition)3, SizeClass.Small],
            () => new Stand("a", [new(Species.DouglasFir, 30, 100)], 30, (Variant)2),
        ],
        call => Assert.Throws<InputException>(call));

    [Fact]
    public void No_fire_gives_a_NaN() => Gen.Select(AnyFire, Gen.Double[0, 20], Gen.OneOf(Gen.Const(0.0), Gen.Double[0, 0.4])).ForEach(1000, given =>
    {
        var ((fuel, weather, slope), baseHeight, density) = given;
        var fire = CrownFire.Of(fuel, weather, slope, 0.3, new(25, baseHeight, density));
        Assert.DoesNotContain("NaN", $"{fire} {fire.Surface.Ellipse.PerimeterM(60)} {fire.Surface.Ellipse.AreaHa(60)}");
        Assert.InRange(fire.FractionBurned, fire.Type == FireType.Active ? 1 : 0, fire.Type is FireType.Active or FireType.Passive ? 1 : 0);
    });

    [Theory]
    [InlineData(20, 0.05, FireType.Surface)]
    [InlineData(1, 0.05, FireType.Passive)]
    [InlineData(20, 0.3, FireType.Conditional)]
    [InlineData(1, 0.3, FireType.Active)]
    public void The_two_thresholds_of_Van_Wagner_decide_the_type(double baseHeightM, double density, FireType type)
    {
        var fire = CrownFire.Of(FuelModel.Named("FM10"), new(), 35, 0.2, new(30, baseHeightM, density));
        Assert.Equal(type, fire.Type);
        Near.Equal(Math.Pow(30.5 * baseHeightM, 1.5), fire.CriticalIntensityKwM, 1e-12);
        Near.Equal(3 / density, CrownFire.Of(FuelModel.Named("FM10"), new() { Wind6mKmH = fire.CrowningIndexKmH }, 35, 0.2, new(30, baseHeightM, density)).ActiveSpreadMMin, 1e-9);
    }

    [Fact]
    public void Ryan_and_Reinhardt_take_bark_in_inches_and_scorch_by_volume()
    {
        // Half of the crown's length is three quarters of its volume.
        var tree = TreeMortality.Of(Species.Find("western hemlock"), 63.5, 30, 0.5, 22.5);
        Near.Equal(2.54, tree.BarkThicknessCm, 1e-12);
        Near.Equal(1 / (1 + Math.Exp(-1.941 + 6.316 * (1 - Math.Exp(-1)) - 0.000535 * 75 * 75)), tree.RyanReinhardtProbability, 1e-12);
        Assert.Equal(0.8, TreeMortality.Of(Species.Find("Sitka spruce"), 150, 50, 0.5, 0).SpeciesProbability);
    }

    [Fact]
    public void An_unknown_fuel_model_or_impossible_moisture_is_refused()
    {
        Assert.Contains("TU1-TU5", Assert.Throws<InputException>(() => FuelModel.Named("TU9")).Message);
        Assert.Contains("from 1 to 60 %", Assert.Throws<InputException>(() => new FireWeather { OneHourMoisturePct = 0.03 }).Message);
    }
}
