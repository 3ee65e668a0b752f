using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Trees;

public class FillingInTests
{
    [Fact]
    public void Measured_values_are_kept_and_missing_ones_are_possible() => MadeUpStands.Any.ForEach(100, stand =>
    {
        foreach (var (given, filled) in stand.Trees.Zip(FillingIn.Complete(stand)))
        {
            Near.Equal(given.HeightM / 0.3048 ?? Math.Clamp(filled.HeightFt, 4.6, 500), filled.HeightFt, 0, 0.00005);
            Assert.Equal(given.CrownRatio ?? Math.Clamp(filled.CrownRatio, 0.05, 1), filled.CrownRatio);
        }
    });

    [Fact]
    public void A_crown_is_filled_in_even_where_crowding_makes_every_usual_crown_vanish()
    {
        TreeRecord fir = new(Species.DouglasFir, 3, 10);
        var stand = new Stand("a", [fir, fir with { CrownRatio = 0.3 }, fir with { CrownRatio = 0.4 }, new(Species.Find("madrone"), 5, 250_000)], 35, Variant.Swo);
        Assert.Equal(0.05, FillingIn.Complete(stand)[0].CrownRatio);
    }

    [Theory]
    [InlineData(1.3, new[] { 1.29, 1.31, 1.30, 1.30 })]
    [InlineData(1.0, new[] { 0.9, 1.5, 1.1, 1.3 })]
    [InlineData(1.0, new[] { 1.3 })]
    [InlineData(0.5, new[] { 0.29, 0.31, 0.30, 0.30 })]
    public void Measured_trees_scale_a_missing_height_only_if_they_clearly_differ_from_the_curve(double scale, double[] measuredOverUsual)
    {
        // Douglas-fir of 20 in, from the curve of Wang and Hann (1988).
        double usualFt = Math.Exp(7.04524 - 5.16836 * Math.Pow(20, -0.253869));
        TreeRecord missing = new(Species.DouglasFir, 50.8, 50);
        var stand = new Stand("a", [missing, .. measuredOverUsual.Select(ratio => missing with { HeightM = (4.5 + ratio * usualFt) * 0.3048 })], 35, Variant.Nwo);
        Near.Equal(4.5 + scale * usualFt, FillingIn.Complete(stand)[0].HeightFt, 1e-5);
    }
}
