using CsCheck;
using Heartwood.Science.Fire;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Fire;

public class CanadianFireTests
{
    /// <summary>The first of the test days of Van Wagner and Pickett (1985), which they print to one decimal.</summary>
    [Fact]
    public void The_standard_first_day_gives_the_published_indices()
    {
        var codes = MoistureCodes.Spring.After(new(TemperatureC: 17, RelativeHumidityPct: 42, Wind10mKmH: 25, RainMm: 0), month: 4, latitudeDeg: 46);
        var index = FireWeatherIndex.Of(codes, 25);
        Assert.All(new[] { 87.7, 8.5, 19.0, 10.9, 8.5, 10.1 }.Zip([codes.Ffmc, codes.Dmc, codes.Dc, index.Isi, index.Bui, index.Fwi]), pair => Near.Equal(pair.First, pair.Second, 0.012));
    }

    [Fact]
    public void The_southern_summer_dries_deep_fuel_as_the_northern_one_does()
    {
        var day = new NoonWeather(25, 30, 10, 0);
        Assert.Equal(MoistureCodes.Spring.After(day, 7, 50).Dc, MoistureCodes.Spring.After(day, 1, -35).Dc);
        Near.Equal(15 + (0.36 * 27.8 + 1.4) / 2, MoistureCodes.Spring.After(day, 1, 20).Dc, 1e-12);
        Near.Equal(6 + 1.894e-4 * 26.1 * 70 * 11.5, MoistureCodes.Spring.After(day, 1, -30).Dmc, 1e-12);
    }

    [Fact]
    public void Any_run_of_weather_keeps_every_index_finite_and_rain_never_dries() => Gen.Select(
        Gen.Double[-70, 60], Gen.OneOf(0, 15, 60, 100.0), Gen.OneOf(0, 20, 200.0), Gen.OneOf(0, 0.5, 1.5, 2.9, 40, 2000), (t, rh, wind, rain) => new NoonWeather(t, rh, wind, rain)).Array[60].ForEach(200, days =>
    {
        var codes = new MoistureCodes(0, 0, 0);
        foreach (var day in days)
        {
            var dry = codes.After(day with { RainMm = 0 }, 7, 50);
            codes = codes.After(day, 7, 50);
            Assert.True(codes.Dc <= dry.Dc && codes.Ffmc <= dry.Ffmc + 1e-9);
            Assert.InRange(FireWeatherIndex.Of(codes, day.Wind10mKmH).Dsr, 0, 1e12);
        }
    });

    [Fact]
    public void Boreal_spruce_at_its_usual_buildup_follows_its_published_curve()
    {
        var fire = FbpFire.Of(new(FbpFuelType.C2), new(Ffmc: 90, Bui: 64, Wind10mKmH: 20) { WindFromDeg = 270 });
        Near.Equal(FireWeatherIndex.Of(new(90, 6, 15), 20).Isi, fire.Isi, 1e-12);
        Near.Equal(110 * Math.Pow(1 - Math.Exp(-0.0282 * fire.Isi), 1.5), fire.SpreadMMin, 1e-12);
        Near.Equal(5 * (1 - Math.Exp(-0.0115 * 64)) + 0.8 * fire.CrownFractionBurned, fire.TotalConsumptionKgM2, 1e-12);
        Near.Equal(90, fire.AzimuthDeg.Value, 1e-12);
    }

    [Fact]
    public void A_slope_alone_multiplies_spread_by_its_factor_and_sends_the_fire_uphill()
    {
        var calm = new FbpConditions(90, 60, 0);
        var (flat, steep) = (FbpFire.Of(new(FbpFuelType.C3), calm), FbpFire.Of(new(FbpFuelType.C3), calm with { SlopePct = 40, AspectDeg = 135 }));
        Near.Equal(Math.Exp(3.533 * Math.Pow(0.4, 1.2)), steep.SpreadMMin / flat.SpreadMMin, 1e-10);
        Near.Equal(315, steep.AzimuthDeg.Value, 1e-12);
        Assert.Null(flat.AzimuthDeg);
    }

    [Fact]
    public void Every_fuel_type_gives_finite_figures_at_the_ends_of_its_inputs() => Gen.Select(
        Gen.Enum<FbpFuelType>(), Gen.OneOf(0, 70, 101.0), Gen.OneOf(0, 0.001, 80, 1e5), Gen.OneOf(0, 0.5, 200), Gen.OneOf(0, 1e-9, 69, 200), Gen.OneOf(0, 100.0), Gen.OneOf(10, 300.0)).ForEach(4000, one =>
    {
        var (type, ffmc, bui, wind, slope, pct, foliar) = one;
        var fuel = new FbpFuel(type) { ConiferPct = pct, DeadFirPct = pct, GrassCuringPct = pct };
        var fire = FbpFire.Of(fuel, new(ffmc, bui, wind) { SlopePct = slope, AspectDeg = 180, FoliarMoisturePct = foliar });
        Assert.All([fire.SpreadMMin, fire.FlankSpreadMMin, fire.IntensityKwM, fire.NetWindKmH, fire.AreaHa(60)], value => Assert.InRange(value, 0, 1e12));
        Assert.InRange(fire.CrownFractionBurned, 0, fuel.HasCrowns ? 1 : 0);
    });
}
