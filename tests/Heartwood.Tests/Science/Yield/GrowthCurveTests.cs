using CsCheck;
using Heartwood.Science.Yield;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Yield;

public class GrowthCurveTests
{
    [Fact]
    public void A_fit_recovers_the_Chapman_Richards_curve_that_made_the_points() => Gen.Select(Gen.Double[50, 2000], Gen.Double[0.01, 0.1], Gen.Double[1, 8]).ForEach(40, drawn =>
    {
        var curve = new ChapmanRichards(drawn.Item1, drawn.Item2, drawn.Item3);
        var fit = ChapmanRichards.Fit([.. Enumerable.Range(1, 20).Select(step => new YieldPoint(10 * step, curve.At(10 * step)))]).Curve;
        Near.Equal(curve.Asymptote, fit.Asymptote, 1e-3);
        Near.Equal(curve.Rate, fit.Rate, 1e-3);
        Near.Equal(curve.Shape, fit.Shape, 1e-3);
    });

    [Fact]
    public void A_logistic_fit_to_noisy_points_is_no_worse_than_the_curve_that_made_them() => Gen.Select(Gen.Double[0.1, 5], Gen.Double[0.04, 0.2], Gen.Double[0.95, 1.05].Array[8]).ForEach(40, drawn =>
    {
        var curve = new Logistic(drawn.Item1, drawn.Item2, 0.01);
        YieldPoint[] points = [.. drawn.Item3.Select((noise, i) => new YieldPoint(10 + 20 * i, noise * curve.At(10 + 20 * i)))];
        Assert.InRange(Logistic.Fit(points).RootMeanSquareError, 0, 1e-9 + Math.Sqrt(points.Average(point => Math.Pow(point.Volume - curve.At(point.Age), 2))));
    });

    [Theory]
    [InlineData("volume at 3 ages", new double[] { 0, 10, 50, 90 })]
    [InlineData("do not rise with age", new double[] { 400, 300, 200, 100, 50 })]
    [InlineData("do not rise with age", new double[] { 100, 100, 100, 100 })]
    [InlineData("no sign of levelling off", new double[] { 1, 4, 9, 16, 25, 36 })]
    public void Volumes_that_no_curve_follows_are_refused(string why, double[] volumes) =>
        Assert.Contains(why, Assert.Throws<InputException>(() => ChapmanRichards.Fit([.. volumes.Select((volume, i) => new YieldPoint(20 + 20 * i, volume))])).Message);
}
