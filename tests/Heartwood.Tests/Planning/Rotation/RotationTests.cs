using CsCheck;
using Heartwood.Planning.Rotation;
using Heartwood.Science.Products;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Rotation;

public class RotationTests
{
    private static readonly RotationProblem Paper = new();

    /// <summary>The paper rounds its residual value to $89.50, and its own lumber and chip prices give $89.39.</summary>
    private static readonly RotationProblem Rounded = new() { Timber = new() { Stumpages = [89.50 - 47.55], HarvestCostPerHa = 6250 } };

    [Theory]
    [InlineData(CountedPools.Ecosystem, new[] { 73, 74, 75, 79, 86, 110, 0 })]
    [InlineData(CountedPools.Biomass, new[] { 73, 74, 76, 81, 92, 151, 0 })]
    public void The_papers_inputs_give_the_recomputed_rotations(CountedPools pools, int[] years) => Assert.All(
        new[] { Paper, Rounded }.SelectMany(problem => Solve(problem with { Pools = [pools] }).Plans.Zip(years)),
        pair => Assert.InRange((pair.First.RotationYears ?? 0) - pair.Second, -1, 1));

    [Fact]
    public void They_give_the_recomputed_land_values_and_break_even_stock()
    {
        var plans = Solve(Paper).Plans;
        Near.Equal(-1133, plans[0].LandValuePerHa, 0.01);
        Near.Equal(-2069, plans[4].LandValuePerHa, 0.01);
        Near.Equal(190, plans[1].BreakEvenDomTCHa.Value, 0.01);
        Near.Equal(plans[4].TimberOnly.LandValuePerHa, plans[4].ValuePerHa(0, plans[4].BreakEvenDomTCHa.Value), 1e-9);
    }

    [Fact]
    public void With_no_carbon_price_it_is_Faustmanns_formula() => Gen.Select(Gen.Double[0.01, 0.08], Gen.Double[20, 120], Gen.Double[0, 2000]).ForEach(40, drawn =>
    {
        var (rate, stumpage, planting) = drawn;
        double Land(int age) => (stumpage * Volume(age) - planting * Math.Pow(1 + rate, age)) / (Math.Pow(1 + rate, age) - 1);
        var plan = Solve(new() { DiscountRate = rate, CarbonPrices = [0], Timber = new() { Stumpages = [stumpage], PlantingCostPerHa = planting } }).Plans[0];
        Assert.Equal(Enumerable.Range(1, 250).MaxBy(Land), plan.RotationYears);
        Near.Equal(Land(plan.RotationYears.Value), plan.LandValuePerHa, 1e-9);
    });

    [Fact]
    public void With_fire_it_is_Reeds_formula() => Gen.Select(Gen.Double[0.01, 0.08], Gen.Double[20, 500], Gen.Double[0, 2000]).ForEach(40, drawn =>
    {
        var (rate, interval, planting) = drawn;
        double interest = Math.Log(1 + rate), both = interest + 1 / interval;
        double Planted(int age) => both * (60 * Volume(age) - planting) / (interest * (Math.Exp(both * age) - 1)) - planting / (interval * interest);
        var plan = Solve(new() { DiscountRate = rate, CarbonPrices = [0], Timber = new() { Stumpages = [60], PlantingCostPerHa = planting }, Fire = new() { IntervalYears = interval } }).Plans[0];
        Assert.Equal(Enumerable.Range(1, 250).MaxBy(Planted), plan.RotationYears);
        Near.Equal(Planted(plan.RotationYears.Value) - planting, plan.LandValuePerHa, 1e-9);
    });

    [Theory]
    [InlineData(10, CountedPools.Ecosystem, double.PositiveInfinity)]
    [InlineData(40, CountedPools.Ecosystem, double.PositiveInfinity)]
    [InlineData(20, CountedPools.Biomass, double.PositiveInfinity)]
    [InlineData(15, CountedPools.Ecosystem, 100)]
    public void The_plain_recursion_has_the_same_value_and_decision_at_every_age(double price, CountedPools pools, double interval)
    {
        var result = Solve(Paper with { CarbonPrices = [price], Pools = [pools], Fire = new() { IntervalYears = interval } });
        var (value, cuts) = PlainRecursion.Solve(new(result.Problem, result.Stand, (price, 375, pools), 0), roundsDom: false);

        // Above about 300 t C/ha, a harvest or a fire can carry the stand past the recursion's last class.
        foreach (var (age, dom) in Enumerable.Range(1, 250).SelectMany(age => Enumerable.Range(0, 26).Select(step => (age, 10 * step))))
        {
            Near.Equal(value[age, dom], result.Plans[0].ValuePerHa(age, dom), 0, 0.05, $"age {age}, DOM {dom}");
            Assert.Equal(cuts[age, dom], result.Plans[0].Cuts(age));
        }
    }

    [Fact]
    public void Rounding_to_classes_is_what_makes_the_harvest_age_seem_to_depend_on_dead_matter()
    {
        var result = Solve(Paper with { CarbonPrices = [20] });
        var cuts = PlainRecursion.Solve(new(result.Problem, result.Stand, (20, 375, CountedPools.Ecosystem), 0), roundsDom: true).Cuts;
        int[] ages = [.. Enumerable.Range(0, 400).Select(dom => Enumerable.Range(1, 250).FirstOrDefault(age => cuts[age, dom]))];
        Assert.InRange(result.Plans[0].RotationYears.Value, ages.Min() + 1, ages.Max() - 1);
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(20, 140)]
    [InlineData(40, 30)]
    public void The_value_is_the_discounted_cash_along_the_path_which_settles_at_the_equilibrium(double price, int age)
    {
        var plan = Solve(Paper with { CarbonPrices = [price], Age = age }).Plans[0];
        var path = plan.Path(age, 370, 3000).ToList();
        double Cash(PathStep now, PathStep next) =>
            (now.IsCut ? plan.MarginPerM3 * Volume(now.Age) - 7500 : 0) + price * 44 / 12 * (next.BiomassTCHa + next.DomTCHa - now.BiomassTCHa - now.DomTCHa) / 1.05;
        Near.Equal(path.Zip(path.Skip(1), Cash).Select((cash, year) => cash / Math.Pow(1.05, year)).Sum() - (age == 0 ? 1250 : 0), plan.StandValuePerHa, 1e-9);
        Near.Equal(path.Last(step => plan.RotationYears is null || step.Age == 1).DomTCHa, plan.EquilibriumDomTCHa, 1e-8);
    }

    [Fact]
    public void Products_that_last_for_ever_earn_the_whole_price_and_shorten_the_rotation()
    {
        var problem = Paper with { CarbonPrices = [20] };
        var kept = Solve(problem with { Products = new ProductModel { Classes = [new("stone", 1, double.PositiveInfinity)], MillLoss = 0 } });
        var burnt = Solve(problem with { Products = new ProductModel { MillLoss = 1 } });
        Near.Equal(1 / 1.05, kept.ProductShare, 1e-12);
        Assert.Equal(Solve(problem).Plans[0].LandValuePerHa, burnt.Plans[0].LandValuePerHa);
        Assert.True(kept.Plans[0].RotationYears < burnt.Plans[0].RotationYears - 10);
    }

    /// <summary>The paper fits its own two rates to CBM-CFS3 for this species, and gets 0.00841 and 0.01357.</summary>
    [Fact]
    public void The_engine_gives_the_biomass_that_a_budget_has_and_rates_of_the_papers_order()
    {
        double[] volumes = [.. MadeUpProject.Pine.Split(',').Select(double.Parse)];
        var stand = Solve(new() { Species = "Jack pine", SpatialUnit = "28", FitsYield = false, YieldTable = [.. volumes.Select((volume, i) => new Heartwood.Science.Yield.YieldPoint(15 * i, volume))] }).Stand;
        var budget = new MadeUpProject { Inventory = "PJ,good,FALSE,0,1,0,0,FIRE,CUT" }.Run(120);
        foreach (int age in new[] { 0, 40, 120 })
        {
            Near.Equal(budget.Years[age].BiomassTC, stand.BiomassTCHa[age], 1e-9);
            Near.Equal(budget.Years[age].DeadTC, stand.EngineDomTCHa[age], 1e-9);
        }
        Assert.InRange(stand.DecayRate, 0.004, 0.02);
        Assert.InRange(stand.LitterfallRate, 0.007, 0.03);
        Assert.True(stand.DomError < (stand with { DecayRate = 1.05 * stand.DecayRate }).DomError && stand.DomError < (stand with { LitterfallRate = 0.95 * stand.LitterfallRate }).DomError);
    }

    private static double Volume(int age) => 500 * Math.Pow(1 - Math.Exp(-0.027 * age), 4);

    private static RotationResult Solve(RotationProblem problem) => RotationResult.Solve(problem, TestContext.Current.CancellationToken);
}
