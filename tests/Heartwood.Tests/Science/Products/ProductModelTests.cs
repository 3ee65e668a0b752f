using CsCheck;
using Heartwood.Planning.Stands;
using Heartwood.Science.Products;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Products;

public class ProductModelTests
{
    /// <summary>A tonne a year in equation 12.1 of IPCC 2006 sums to (1 - exp(-kt)) / k.</summary>
    [Theory]
    [InlineData(35, 9.0720, 43.5255)]
    [InlineData(25, 8.7334, 33.8132)]
    [InlineData(2, 2.7952, 2.8854)]
    [InlineData(0, 0, 0)]
    [InlineData(double.PositiveInfinity, 10, 100)]
    public void A_steady_inflow_builds_the_stock_of_first_order_decay(double halfLife, double after10, double after100)
    {
        var years = new ProductModel { Classes = [new("wood", 1, halfLife)], MillLoss = 0 }.Run(Enumerable.Repeat(1.0, 100));
        Assert.Equal((after10, after100), (Math.Round(years[9].StoredTC, 4), Math.Round(years[99].StoredTC, 4)));
    }

    [Fact]
    public void In_the_end_a_landfill_keeps_what_cannot_decay_and_has_made_methane_of_the_rest()
    {
        var model = new ProductModel { Classes = [new("paper", 0.8, 2) { DegradableShare = 0.6 }, new("fuel", 0.2, 0)], MillLoss = 0.25, LandfillShare = 0.5, MethaneRecovery = 0.3 };
        var years = model.Run([100, .. new double[2000]]);
        double buried = 100 * 0.75 * 0.8 * 0.5;
        Near.Equal(0.4 * buried, years[^1].StoredTC, 1e-9);
        Near.Equal(0.6 * buried * 0.5 * 0.7 * 0.9, years.Sum(year => year.MethaneTC), 1e-9);
    }

    [Fact]
    public void What_is_cut_is_stored_or_emitted() => Gen.Select(Gen.Double[0, 1], Gen.Double[0, 1], Gen.Double[0, 1], Gen.Double[0, 200], Gen.Double[0, 50].Array[30]).ForEach(50, drawn =>
    {
        var (share, loss, buried, halfLife, harvests) = drawn;
        var years = new ProductModel { Classes = [new("a", share, halfLife), new("b", 1 - share, 3)], MillLoss = loss, LandfillShare = buried }.Run(harvests);
        Near.Equal(harvests.Sum(), years[^1].StoredTC + years.Sum(year => year.EmittedTC), 1e-12);
    });

    [Fact]
    public void Shares_must_make_a_whole() => Assert.Contains("sum to 0.9", Assert.Throws<InputException>(() => new ProductModel { Classes = [new("a", 0.9, 30)] }).Message);

    [Fact]
    public void A_stands_one_rate_is_one_class_of_the_same_model()
    {
        Near.Equal(Math.Exp(-0.01 * 70), new WoodFate().Products.StoredShares(70)[70], 1e-12);
        Assert.Equal(1, new WoodFate { ProductDecayRate = 0 }.Products.StoredShares(70)[70]);
        Near.Equal(0.5 / 4 + 0.5 / 128, new WoodFate { ProductClasses = [new("a", 0.5, 35), new("b", 0.5, 10)] }.Products.StoredShares(70)[70], 1e-12);
    }
}
