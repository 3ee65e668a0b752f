using Heartwood.Planning;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Stands;

public class StandOptimizerTests
{
    private static readonly Stand Laddered = MadeUpStands.Laddered;

    [Fact]
    public void With_no_fire_never_thinning_is_growth_plus_decayed_dead_wood()
    {
        var years = StandGrower.Grow(Laddered, new()).Years;
        var plan = Solve(new() { Wood = new() { InitialDeadTCHa = 40 } });
        double dead = 40 * Math.Exp(-3) + years.Sum(year => year.MortalityCarbonTHa * Math.Exp(-0.03 * (100 - year.Year)));
        Near.Equal(years[^1].Totals.CarbonTHa + dead, plan.NeverThin.Value, 1e-6);
        Assert.Equal((0, Advice.DoNotThin, 0), (Math.Round(plan.NeverThin.ShareAtRisk, 12), plan.Advice, plan.Responses.Count));
    }

    [Fact]
    public void With_no_fire_npv_is_the_discounted_cash_of_the_schedule()
    {
        var plan = Solve(new() { Objective = Objective.Npv, Prices = new() { CarbonPerTC = 0 } });
        var years = StandGrower.Grow(Laddered, new() { Thinnings = plan.Thinnings }).Years;
        Assert.Equal(Advice.Thin, plan.Advice);
        Near.Equal(
            plan.Thinnings.Sum(cut => (40 * years[cut.Year / 5].Harvest.VolumeM3Ha - 500) / Math.Pow(1.03, cut.Year)) + 40 * years[^1].Totals.VolumeM3Ha / Math.Pow(1.03, 100),
            plan.Optimum.Value,
            1e-6);
        Assert.All(plan.Thinnings, cut => Assert.InRange(years[cut.Year / 5].Totals.DensityIndex, 52.5, 1000));
        Near.Equal(years.Sum(year => 0.66 * year.Harvest.StemWoodCarbonTHa * Math.Exp(-0.01 * (100 - year.Year))), plan.Optimum.Ledger.Rows[^1].ProductsTC, 1e-6);
        Assert.Equal(years.Where(year => year.Year % 10 == 0).Select(year => year.Totals), StandView.OfOptimum(plan).Select(view => view.Totals));
    }

    [Theory]
    [InlineData(100, false)]
    [InlineData(300, true)]
    public void One_stage_of_total_fire_has_a_closed_form(double interval, bool isRarerThanOneInTwenty)
    {
        // A canopy this dense burns whole in severe weather, and 741 saplings follow.
        var stand = new Stand("dense", [MadeUpStands.Measured(Species.DouglasFir, 30, 26, 0.3, 900)], 35, Variant.Nwo);
        var plan = Solve(new() { Years = 10, ActionsPct = [], Fire = FireRegime.Every(interval) with { SevereShare = 1, EmittedShare = 0.4 } }, stand);
        double spared = plan.NeverThin.Spread[^1].NoFireTCHa, live = StandGrower.Grow(stand, new() { Years = 10 }).Years[^1].Totals.CarbonTHa;
        double saplings = new[] { 0.3, 0.5, 0.8 }.Sum(inches => Biomass.Of(Species.DouglasFir, 2.54 * inches).AbovegroundCarbonKg) * 100 / 0.40468564224 / 1000;
        double loss = 0.4 * live - saplings, chance = 1 - Math.Exp(-10 / interval);
        Near.Equal(spared - chance * loss, plan.Optimum.Value, 1e-6);
        Near.Equal(chance * loss / spared, plan.Optimum.ExpectedLossShare, 1e-5);
        Near.Equal(isRarerThanOneInTwenty ? 0 : loss / spared, plan.Optimum.ShareAtRisk, 1e-5, 1e-12);
        Near.Equal(isRarerThanOneInTwenty ? 0 : 1 - saplings / live, plan.Optimum.LiveShareAtRisk, 1e-6, 1e-12);
        Assert.Equal(spared, plan.Optimum.Spread[^1].P50TCHa);
    }

    [Fact]
    public void Cutting_a_fuel_ladder_pays_where_fire_is_frequent_and_lowers_the_risk()
    {
        var plan = Solve(new() { Fire = FireRegime.Every(30) });
        Assert.Equal((Advice.Thin, 0), (plan.Advice, plan.Thinnings[0].Year));
        Assert.InRange(plan.Optimum.ShareAtRisk, 0, plan.NeverThin.ShareAtRisk);
        Assert.Equal(Advice.DoNotThin, (plan with { Problem = plan.Problem with { WorthwhileCarbonTHa = plan.Gain + 1 } }).Advice);
        Near.Equal(1 - Math.Exp(-90.0 / 30), plan.Responses.Sum(response => response.Chance), 1e-12);
    }

    [Fact]
    public void Drawn_histories_agree_with_all_of_them_within_their_standard_error()
    {
        // A vanishing share of severe fires makes 13 stages too many to walk, where with none they are not.
        var problem = new StandProblem { Years = 130, SearchStates = 300, Histories = 2000, Fire = FireRegime.Every(40) with { SevereShare = 1e-12 } };
        var all = Solve(problem with { Fire = problem.Fire with { SevereShare = 0 } });
        var drawn = Enumerable.Range(1, 12).Select(seed => Solve(problem with { Seed = seed })).ToList();
        Assert.Equal(0, all.Optimum.StandardError);
        Assert.InRange(Math.Sqrt(drawn.Average(plan => Math.Pow((plan.NeverThin.Value - all.NeverThin.Value) / plan.NeverThin.StandardError, 2))), 0.5, 1.6);
        Assert.InRange(Math.Sqrt(drawn.Average(plan => Math.Pow((plan.Gain - all.Gain) / plan.GainStandardError, 2))), 0.5, 1.6);
        Assert.InRange(drawn[0].Optimum.Ledger.Imbalance, 0, Ledger.Tolerance);
        Assert.Equal(24, drawn[0].Responses.Count);
        Assert.Equal(drawn[0].Optimum.Value, Solve(problem with { Threads = 1 }).Optimum.Value);
        Assert.Contains(drawn[0].Notices, notice => notice.Message.Contains("2,000 drawn"));
    }

    [Fact]
    public void A_search_that_is_too_small_is_doubted_and_still_reports_a_true_value()
    {
        var problem = new StandProblem { Years = 110, Fire = FireRegime.Every(10) };
        var plans = new[] { 30, 40, 3000 }.Select(states => Solve(problem with { SearchStates = states })).ToList();
        var doubted = plans.Where(plan => plan.Notices.Any(notice => notice.Message.StartsWith("The search expected", StringComparison.Ordinal))).ToList();
        Assert.NotEmpty(doubted);
        Assert.DoesNotContain(plans[^1], doubted);
        Assert.All(doubted, plan => Near.Equal(plan.Optimum.FinalCarbonTHa, plan.Optimum.Value, 1e-9));
    }

    [Fact]
    public void Each_stand_keeps_its_own_fire_interval_and_totals_count_area()
    {
        Stand[] stands = [Laddered with { AreaHa = 12, FireIntervalYears = double.PositiveInfinity }, Laddered];
        var plans = StandOptimizer.SolveAll(stands, new() { Years = 30, Fire = FireRegime.Every(20) }, null, TestContext.Current.CancellationToken);
        Assert.Equal(Solve(new() { Years = 30 }).NeverThin.Value, plans[0].NeverThin.Value);
        Assert.InRange(plans[1].NeverThin.Value, 0, 0.99 * plans[0].NeverThin.Value);
        Near.Equal(12 * plans[0].Optimum.Value + plans[1].Optimum.Value, StandPlan.TotalLedgers(plans)[1].Rows[^1].StockTC, 1e-9);
        Assert.Throws<ArgumentException>(() => StandPlan.TotalLedgers([plans[0], Solve(new() { Years = 15, StageYears = 5 })]));
    }

    [Fact]
    public void A_ledger_that_leaks_is_found_out()
    {
        LedgerRow start = new(0, 100, 0, 0, 0, 0, 0), end = new(10, 110, 5, 5, 30, 10, 0);
        Assert.Equal(0, new Ledger("a", [start, end]).Imbalance);
        Near.Equal(1.0 / 120, new Ledger("a", [start, end with { EmittedTC = 11 }]).Imbalance, 1e-12);
    }

    [Theory]
    [InlineData(Solver.Fast)]
    [InlineData(Solver.Exact)]
    public void Progress_is_reported_and_cancelling_stops_the_solver(Solver solver)
    {
        using var source = new CancellationTokenSource();
        var problem = new StandProblem { Years = 50, Solver = solver, Fire = FireRegime.Every(80) };
        Assert.Throws<OperationCanceledException>(() => StandOptimizer.Solve(Laddered, problem, new CancelsAtOnce(source), source.Token));
    }

    private static StandPlan Solve(StandProblem problem, Stand stand = null) => StandOptimizer.Solve(stand ?? Laddered, problem, null, TestContext.Current.CancellationToken);

    private sealed class CancelsAtOnce(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
