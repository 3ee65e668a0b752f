using CsCheck;
using Heartwood.Science.Fire;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Fire;

public class SurfaceBatchTests
{
    private static readonly Gen<FuelModel> Fuels = Gen.OneOf(FuelModel.Standard.ToArray()).SelectMany(fuel => Gen.OneOf(
        Gen.Const(fuel),
        Gen.Select(Gen.OneOf(0, 0.01, 3.0).Array[3], Gen.Double[300, 20_000].Array[2], Gen.Double[0.05, 4], (loads, savs, depth) =>
            fuel with { OneHourKgM2 = loads[0], HerbKgM2 = loads[1], WoodyKgM2 = loads[2], OneHourSavM2M3 = savs[0], HerbSavM2M3 = savs[1], DepthM = depth })));

    private static readonly Gen<SurfaceCase> Cases = Gen.Select(
        Fuels, Gen.Double[1, 35], Gen.Double[10, 300], Gen.OneOf(0, 8, 40, 200.0), Gen.Double[0, 360], Gen.OneOf(0, 30, 200.0), Gen.Bool, Gen.Double[0.05, 1],
        (fuel, dead, live, wind, heading, slope, isLimited, shelter) => new SurfaceCase(
            fuel,
            new() { OneHourMoisturePct = dead, HerbMoisturePct = live, WoodyMoisturePct = live, Wind6mKmH = wind, WindHeadingDeg = heading, AppliesWindLimit = isLimited },
            slope,
            shelter));

    [Fact]
    public void A_batch_of_any_length_gives_each_cases_own_fire_and_no_NaN() => Cases.Array[0, 20].ForEach(300, cases =>
    {
        var runs = new SurfaceRun[cases.Length];
        SurfaceCase.RunAll(cases, runs);
        foreach (var (one, run) in cases.Zip(runs))
        {
            var fire = SurfaceFire.Of(one.Fuel, one.Weather, one.SlopePct, one.WindAdjustmentFactor);
            static double[] Values(SurfaceFire f) => [f.ReactionIntensityKwM2, f.HeatPerAreaKjM2, f.EffectiveWindKmH, f.HeadingDeg, f.SpreadMMin, f.IntensityKwM, f.ScorchHeightM];
            double[] expected = [.. Values(fire), fire.FlameLengthM, fire.Ellipse.LengthToWidth, fire.Ellipse.BackingSpreadMMin];
            Assert.All(expected.Zip([.. Values(run.Fire), run.FlameLengthM, run.LengthToWidth, run.BackingSpreadMMin]), pair => Near.Equal(pair.First, pair.Second, 1e-9, 1e-9));
        }
    });

    [Theory]
    [InlineData("FM1")]
    [InlineData("TL3")]
    public void Fuel_at_its_moisture_of_extinction_does_not_burn(string code)
    {
        var fuel = FuelModel.Named(code);
        double wet = fuel.DeadExtinctionMoisturePct;
        Assert.Equal(0, SurfaceFire.Of(fuel, new() { OneHourMoisturePct = wet, TenHourMoisturePct = wet, HundredHourMoisturePct = wet }, 30, 0.4).SpreadMMin);
    }
}
