using CsCheck;
using Heartwood.Planning;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Stands;

public class SuppressionTests
{
    private static readonly Gen<(Stand Stand, StandProblem Problem)> Cases = Gen.Select(MadeUpStands.Any, MadeUpProblems.Any(stages: 4), Gen.Enum<StandModel>(), (stand, problem, model) =>
        (stand, problem with { Model = model, StageYears = 10, Years = 40, Solver = Solver.Exact, ActionsPct = [30] }));

    private static readonly StandProblem Usual = new() { Years = 40, Fire = FireRegime.Every(30) };

    [Fact]
    public void Perfect_suppression_equals_no_fire() => Cases.ForEach(60, one =>
    {
        var perfect = Solve(one.Stand, one.Problem, Suppression.ZeroMortality);
        var none = Solve(one.Stand, one.Problem with { Fire = FireRegime.None }, null);
        Near.Equal(none.NeverThin.Value, perfect.NeverThin.Value, 1e-6, 1e-3);
        Near.Equal(none.Optimum.Value, perfect.Optimum.Value, 1e-6, 1e-3);
        Assert.Equal((0, 0, 0), (perfect.Optimum.Toll.BurnedShare, perfect.Optimum.Toll.EscapedFires, perfect.Optimum.Toll.CostPerHa));
    });

    [Fact]
    public void No_crews_equals_no_suppression() => Cases.ForEach(60, one =>
    {
        var (unmanned, unfought) = (Solve(one.Stand, one.Problem, new() { Road = RoadSide.Below }), Solve(one.Stand, one.Problem, null));
        Assert.Equal((unfought.NeverThin.Value, unfought.Optimum.Value, unfought.Optimum.Toll), (unmanned.NeverThin.Value, unmanned.Optimum.Value, unmanned.Optimum.Toll));
    });

    [Fact]
    public void The_ledger_closes_and_comes_to_the_value_less_the_cost_of_suppression() => Gen.Select(Cases, Gen.OneOf(Suppression.Conservative.AtEachRoad().ToArray()), Gen.Enum<EscapeRule>()).ForEach(80, one =>
    {
        var ((stand, problem), crews, rule) = one;
        var prices = new Prices { TimberPerM3 = 0, EntryCostPerHa = 0, CarbonPerTC = 70, DiscountRate = 0.04 };
        var best = Solve(stand, problem with { Prices = prices }, crews with { Escape = rule }).Optimum;
        var rows = best.Ledger.Rows;
        double payments = rows.Zip(rows.Skip(1), (before, after) => 70 * (after.StockTC - before.StockTC) / Math.Pow(1.04, after.Year)).Sum();
        Near.Equal(problem.Objective == Objective.Carbon ? rows[^1].StockTC : payments - best.Toll.PresentCostPerHa, best.Value, 1e-9, 1e-7);
        Assert.InRange(best.Ledger.Imbalance, 0, Ledger.Tolerance);
    });

    [Fact]
    public void With_no_crews_the_thesis_rule_burns_its_ellipse_and_that_share_of_what_a_whole_fire_kills()
    {
        var crews = new Suppression { Escape = EscapeRule.Thesis };
        var (whole, part) = (FireEffects.Of(MadeUpStands.Laddered, new()).Severe, FireEffects.Of(MadeUpStands.Laddered, new() { Suppression = crews }).Severe);
        Near.Equal(Math.PI / 16, part.BurnedShare, 1e-6);
        Near.Equal(Math.PI / 16 * whole.BasalAreaKilledShare, part.BasalAreaKilledShare, 1e-5);
        var toll = Solve(MadeUpStands.Laddered, Usual, crews).NeverThin.Toll;
        Near.Equal(4 * (1 - Math.Exp(-10.0 / 30)), toll.Fires, 1e-12);
        Near.Equal(Math.PI / 16 * toll.Fires, toll.BurnedShare, 1e-6);
    }

    [Fact]
    public void A_nearer_road_burns_less_and_any_road_less_than_none()
    {
        var (unfought, roads) = Assert.Single(RoadComparison.OfAll(
            [MadeUpStands.Laddered], Usual with { ActionsPct = [], Fire = Usual.Fire with { Suppression = Suppression.Conservative } }, null, TestContext.Current.CancellationToken));
        Assert.Equal([402, 805, 1207, 1609, 0, 402, 805, 1207], roads.Select(plan => Math.Round(plan.Problem.Fire.Suppression.DistanceM)));
        Assert.All(roads.Chunk(4), side => Assert.Equal(side.OrderBy(plan => plan.NeverThin.Toll.BurnedShare), side));
        Assert.All(roads, plan => Assert.True(plan.NeverThin.Value > unfought.NeverThin.Value && plan.NeverThin.Toll.CostPerHa > 0));
    }

    [Fact]
    public void A_stands_own_area_sets_the_share_and_the_cost_for_each_hectare()
    {
        var calm = new FireRegime { Suppression = Suppression.ImmediateAction with { RoadDistanceM = 300 } };
        FireEffect In(double areaHa) => FireEffects.Of(MadeUpStands.Laddered with { AreaHa = areaHa }, calm with { Moderate = new() { Wind6mKmH = 0, OneHourMoisturePct = 12 } }).Moderate;
        Near.Equal(10 * In(500).BurnedShare, In(50).BurnedShare, 1e-5);
        Near.Equal(10 * In(500).SuppressionCostPerHa, In(50).SuppressionCostPerHa, 1e-5);
    }

    [Fact]
    public void A_wind_that_drives_fire_downslope_swaps_the_tactics()
    {
        var fire = Usual.Fire with { SlopePct = 5, Moderate = new() { WindHeadingDeg = 180 } };
        var attacks = Solve(MadeUpStands.Laddered, Usual with { Fire = fire }, Suppression.Conservative).Attacks;
        Assert.All(attacks, attack => Assert.Equal(attack.Severity == Severity.Moderate ? Tactic.Rear : Tactic.Head, attack.Outcome.Tactic));
    }

    [Fact]
    public void The_thread_count_changes_nothing()
    {
        var problem = Usual with { Years = 70, Objective = Objective.Npv };
        var (one, four) = (Solve(MadeUpStands.Laddered, problem with { Threads = 1 }, Suppression.Conservative), Solve(MadeUpStands.Laddered, problem with { Threads = 4 }, Suppression.Conservative));
        Assert.Equal((one.Optimum.Value, one.Optimum.Toll), (four.Optimum.Value, four.Optimum.Toll));
    }

    private static StandPlan Solve(Stand stand, StandProblem problem, Suppression crews) =>
        StandOptimizer.Solve(stand, problem with { Fire = problem.Fire with { Suppression = crews } }, null, TestContext.Current.CancellationToken);
}
