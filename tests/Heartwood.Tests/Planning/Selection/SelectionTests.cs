using CsCheck;
using Heartwood.Planning.Selection;
using Heartwood.Science.Yield;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Selection;

public class SelectionTests
{
    private static readonly SelectionSpecies Oak = new("oak", new Logistic(0.6, 0.07, 0.02)) { Trees = 100_000, WoodDensityTM3 = 0.5, ExpansionFactor = 1.6, FellingAge = 10, PricePerM3 = 100 };

    private static readonly SelectionProblem Forest = new([Oak], 200) { Draws = 50 };

    /// <summary>With rate 1/T, 1/T of the trees stand at each age below T, and each product is a geometric series.</summary>
    [Fact]
    public void A_regulated_forest_has_its_closed_form() => Gen.Select(Gen.Int[10, 200], Gen.Double[0.6, 1.3]).ForEach(25, drawn =>
    {
        var (cycle, factor) = drawn;
        double Volume(int age) => 0.6 * 0.02 * Math.Exp(0.07 * factor * age) / (1 + 0.02 * Math.Exp(0.07 * factor * age));
        double cut = 100_000 * Volume(cycle) / cycle;
        double Series(double halfLife) => Enumerable.Range(0, 3000).Sum(year => Math.Pow(0.5, year / halfLife)) * (1 - Math.Pow(0.5, 1 / halfLife)) * halfLife / Math.Log(2);
        var outcome = Solve(Forest with { CurrentRate = 1.0 / cycle, GrowthFactor = factor, Rates = [] }).Current;
        Near.Equal(0.4 * 100_000 * Enumerable.Range(0, cycle).Average(Volume), outcome.LiveTC, 1e-9);
        Near.Equal(cut, outcome.HarvestM3, 1e-9);
        Near.Equal(0.4 * cut * 0.5 * 0.65 * (0.45 * Series(35) + 0.2 * Series(25) + 0.25 * Series(2) + 0.1 * Series(10)), outcome.ProductsTC, 1e-9);
        Near.Equal(0.65 * 100 * cut, outcome.EconomicValue, 1e-9);
    });

    [Fact]
    public void The_steady_state_does_not_depend_on_the_starting_ages() => Gen.Select(Gen.Double[0.006, 0.09], Gen.Int[0, 300], Gen.Int[0, 300]).ForEach(15, drawn =>
    {
        var (rate, one, other) = drawn;
        var plan = Solve(Forest with { Species = [Oak with { Age = one }, Oak with { Name = "ash", Age = other }], CurrentRate = rate, Rates = [], Years = 1500 });
        var last = plan.Staying.Ledger.Rows[^1];
        Near.Equal(plan.Current.LiveTC, last.LiveTC, 1e-6);
        Near.Equal(plan.Current.ProductsTC, last.ProductsTC, 1e-6);
        Near.Equal(plan.Current.HarvestM3, last.HarvestM3, 1e-6);
        Near.Equal(plan.Current.CarbonBandTC.High, plan.Staying.CarbonBandTC[^1].High, 1e-6);
    });

    [Fact]
    public void No_tree_is_felled_before_its_age_so_a_higher_rate_cuts_in_pulses_about_the_same_mean()
    {
        var plan = Solve(Forest with { Species = [Oak with { FellingAge = 40, Age = 5 }], CurrentRate = 0.1, Rates = [], Years = 434 });
        double[] cuts = [.. plan.Staying.Ledger.Rows.Select(row => row.HarvestM3)];
        Assert.Equal(35, Array.FindIndex(cuts, cut => cut > 0));
        Near.Equal(40, plan.Current.FellingCycleYears.Value, 1e-12);
        Near.Equal(plan.Current.HarvestM3, cuts[^40..].Average(), 1e-9);
    }

    [Fact]
    public void The_band_of_one_product_is_that_of_an_even_draw_and_follows_the_seed()
    {
        var problem = Forest with { Products = [new("lumber", 1, 35)], Draws = 20_000, Rates = [], Years = 1 };
        var outcome = Solve(problem).Current;
        double Kept(double carbon) => (carbon - outcome.LiveTC - outcome.SoilTC) / outcome.ProductsTC * 0.65;
        Near.Equal(0.515, Kept(outcome.CarbonBandTC.Low), 0.003);
        Near.Equal(0.785, Kept(outcome.CarbonBandTC.High), 0.003);
        Assert.Equal(outcome.ValueBand, Solve(problem).Current.ValueBand);
        Assert.NotEqual(outcome.ValueBand, Solve(problem with { Seed = 2 }).Current.ValueBand);
    }

    [Fact]
    public void The_services_follow_the_papers_equations()
    {
        var outcome = Solve(Forest with { CurrentRate = 1.0 / 150, Rates = [], Values = new() { CarbonPrice = 150 * 12 / 44.0, CarbonRent = 1, RainMm = 3520 } }).Current;
        Near.Equal(150 * outcome.CarbonTC, outcome.CarbonValue, 1e-12);
        Near.Equal(2 * (7.3783 * 150 + 3557.30), outcome.RecreationValue, 1e-9);
        Near.Equal(0.02 * 1e4 * Math.Exp(-2.16) * Math.Pow(200, 0.54 * 130 / 150) * Math.Pow(3000, 0.728), outcome.WaterValue, 1e-12);
        Near.Equal(5 * 200 / 1.3 / 0.6 / 1e4 * 2500, outcome.SoilValue, 1e-12);
        Near.Equal(50_000 * (0.05 * 200 / 150 + 0.2), outcome.EmploymentValue, 1e-12);
    }

    [Fact]
    public void The_floor_that_binds_is_named_and_without_it_the_peak_is_chosen()
    {
        var (bound, free) = (Solve(Forest with { Objective = SelectionObjective.Carbon }), Solve(Forest with { Objective = SelectionObjective.Carbon, Floors = new() { Economic = 0, Social = 0 } }));
        Assert.Equal(["economic"], bound.BindingFloors);
        Assert.True(bound.Best.EconomicValue >= 0.8 * bound.Current.EconomicValue && bound.Rates.Last(outcome => outcome.Rate < bound.Best.Rate).EconomicValue < 0.8 * bound.Current.EconomicValue);
        Assert.Empty(free.BindingFloors);
        Assert.Contains(new LocalOptimum(SelectionObjective.Carbon, free.Best), free.LocalOptima);
    }

    [Fact]
    public void Fast_trees_and_lasting_products_store_more_when_cut()
    {
        var problem = Forest with { Species = [Oak with { Growth = new(0.6, 0.4, 0.02) }], Products = [new("beams", 1, 100)], Objective = SelectionObjective.Carbon, Floors = new() { Economic = 0, Social = 0 } };
        Assert.InRange(Solve(problem).Best.Rate, 0.03, 0.09);
        Assert.Equal(0, Solve(problem with { Floors = new() { Class = ForestClass.SeedStand } }).Best.Rate);
    }

    [Fact]
    public void The_faster_trees_that_are_proposed_restore_todays_yield()
    {
        var problem = Forest with { CurrentRate = 0.0125, Rates = [0.009], Objective = SelectionObjective.Carbon, Species = [Oak with { Growth = new(0.6, 0.06, 0.02) }], Floors = new() { Economic = 0 } };
        var plan = Solve(problem);
        Assert.Equal(0.009, plan.Best.Rate);
        Near.Equal(plan.Staying.Ledger.Rows.Zip(plan.Changing.Ledger.Rows, (today, best) => Math.Max(0, today.HarvestM3 - best.HarvestM3)).Sum(), plan.Cover.ShortfallM3, 1e-9);
        Near.Equal(plan.Current.HarvestM3, Solve(problem with { CurrentRate = 0.009, GrowthFactor = plan.Cover.GrowthFactor.Value }).Current.HarvestM3, 1e-6);
    }

    private static SelectionPlan Solve(SelectionProblem problem) => SelectionPlan.Solve(problem, TestContext.Current.CancellationToken);
}
