using CsCheck;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Trees;

public class StandSummaryTests
{
    [Fact]
    public void A_generated_list_matches_density_basal_area_and_weighted_diameter() =>
        Gen.Select(Gen.Double[150, 3000], Gen.Double[10, 80], Gen.Double[1.01, 2.7]).ForEach(100, each =>
        {
            var (treesPerHa, basalArea, ratio) = each;
            var summary = new StandSummary(treesPerHa, basalArea);
            double weightedCm = ratio * summary.QuadraticMeanDbhCm;
            var trees = (summary with { WeightedDbhCm = weightedCm }).Generate("A", 30, Variant.Nwo).Trees;
            Near.Equal(treesPerHa, trees.Sum(tree => tree.TreesPerHa), 1e-12);
            Near.Equal(basalArea, trees.Sum(tree => tree.BasalAreaM2Ha), 1e-12);
            Near.Equal(weightedCm, trees.Sum(tree => tree.BasalAreaM2Ha * tree.DbhCm) / basalArea, 1e-9);
        });

    [Theory]
    [InlineData(3.51)]
    [InlineData(199)]
    public void With_nothing_else_given_the_spread_is_the_usual_one_and_heights_are_left_open(double meanCm)
    {
        var summary = new StandSummary(100, 100 * Math.PI / 4 * meanCm * meanCm / 10_000);
        var stand = summary.Generate("A", 30, Variant.Swo);
        Assert.True(stand.IsGenerated);
        Assert.All(stand.Trees, tree => Assert.Equal((null, null), (tree.HeightM, tree.CrownRatio)));
        Near.Equal(1.33 * meanCm, stand.Trees.Sum(tree => tree.BasalAreaM2Ha * tree.DbhCm) / summary.BasalAreaM2Ha, 0.015);
    }

    [Theory]
    [InlineData(Variant.Swo)]
    [InlineData(Variant.Nwo)]
    public void At_a_breast_height_age_of_50_the_top_height_is_the_site_index(Variant variant) =>
        Near.Equal(35, TopHeightM(new StandSummary(500, 45) { AgeYears = 57 }.Generate("A", 35, variant)), 1e-6);

    [Fact]
    public void A_given_top_height_outranks_the_age() =>
        Near.Equal(28, TopHeightM(new StandSummary(500, 45) { AgeYears = 57, TopHeightM = 28 }.Generate("A", 35, Variant.Nwo)), 1e-9);

    [Fact]
    public void The_Douglas_fir_curve_does_not_set_the_heights_of_another_species() =>
        Assert.Null(new StandSummary(500, 30) { AgeYears = 57, Species = Species.Find("red alder") }.Generate("A", 35, Variant.Nwo).Trees[0].HeightM);

    private static double TopHeightM(Stand stand)
    {
        const double Top = 40 / 0.40468564224;
        return stand.Trees.Sum(tree =>
            tree.HeightM.Value * Math.Clamp(Top - stand.Trees.Where(other => other.DbhCm > tree.DbhCm).Sum(other => other.TreesPerHa), 0, tree.TreesPerHa)) / Top;
    }
}
