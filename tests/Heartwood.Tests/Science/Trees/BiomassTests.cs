using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Trees;

public class BiomassTests
{
    [Theory]
    [InlineData("Douglas-fir", -2.2304, 2.4435, -0.3737, -1.8055)]
    [InlineData("noble fir", -2.5384, 2.4814, -0.3737, -1.8055)]
    [InlineData("red alder", -2.2094, 2.3867, -0.3065, -5.424)]
    public void Mass_follows_the_published_equations_of_the_true_species(string name, double b0, double b1, double r0, double r1)
    {
        var tree = Biomass.Of(Species.Find(name), 50);
        Near.Equal(Math.Exp(b0 + b1 * Math.Log(50)), tree.AbovegroundKg, 1e-12);
        Near.Equal(tree.AbovegroundKg / 2, tree.AbovegroundCarbonKg, 1e-12);
        Near.Equal(tree.AbovegroundKg * Math.Exp(r0 + r1 / 50), tree.StemWoodKg, 1e-12);
    }

    [Fact]
    public void No_part_of_any_tree_is_negative_even_below_the_fitted_range() => Assert.All(
        from species in Species.All from dbh in new[] { 0.3, 1.5, 2.5, 10, 300 } select Biomass.Of(species, dbh),
        tree => Assert.All([tree.BranchesKg, tree.FoliageKg, tree.StemBarkKg, tree.CoarseRootsKg], part => Assert.InRange(part, 1e-9, tree.AbovegroundKg)));

    [Fact]
    public void A_stem_holds_about_as_much_as_a_cone() =>
        Near.Equal(Math.PI / 12 * 0.5 * 0.5 * 35, Biomass.StemVolumeM3(Species.DouglasFir, 50, 35), 0.15);
}
