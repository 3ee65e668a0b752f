using System.Text.Json;
using CsCheck;
using Heartwood.Numerics;
using Heartwood.Planning;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Stands;

/// <summary>What holds for any stand and any settings, on seeded random cases.</summary>
public class SolverPropertyTests
{
    [Theory]
    [InlineData(7, 120)]
    [InlineData(14, 25)]
    public void The_ledger_closes_and_the_optimum_is_never_below_never_thinning(int stages, int count) => Cases(stages, count, (stand, problem) =>
    {
        var plan = Solve(stand, problem with { SearchStates = 300, Histories = 500 });
        Assert.InRange(plan.Gain, 0, double.MaxValue);
        foreach (var outcome in new[] { plan.NeverThin, plan.Optimum })
        {
            Assert.InRange(outcome.Ledger.Imbalance, 0, Ledger.Tolerance);
            Assert.All(outcome.Spread, year => Assert.InRange(year.P50TCHa, year.P5TCHa, year.P95TCHa));
            Assert.InRange(outcome.ShareAtRisk, 0, 1);
        }
    });

    /// <summary>The solver prices dead wood and products as they arise. The ledger carries them as pools, so it is a second route.</summary>
    [Fact]
    public void The_value_is_what_the_ledger_comes_to() => Cases(stages: 5, count: 80, (stand, any) =>
    {
        var problem = any with { Prices = new() { TimberPerM3 = 0, EntryCostPerHa = 0, CarbonPerTC = 70, DiscountRate = 0.04 } };
        var best = Solve(stand, problem).Optimum;
        var rows = best.Ledger.Rows;
        double payments = rows.Zip(rows.Skip(1), (before, after) => 70 * (after.StockTC - before.StockTC) / Math.Pow(1.04, after.Year)).Sum();
        Near.Equal(problem.Objective == Objective.Carbon ? rows[^1].StockTC : payments, best.Value, 1e-9, 1e-7);
    });

    [Fact]
    public void The_fast_solver_is_within_a_fifth_of_a_percent_of_enumeration() => Cases(stages: 5, count: 60, (stand, problem) =>
    {
        double exact = Solve(stand, problem with { Solver = Solver.Exact }).Optimum.Value;
        Assert.InRange(Solve(stand, problem).Optimum.Value, exact - 0.002 * Math.Abs(exact), exact + 1e-9 * Math.Abs(exact));
    });

    /// <summary>Five stages need little merging at the usual budget, so this makes the merging do the work.</summary>
    [Theory]
    [InlineData(Objective.Carbon)]
    [InlineData(Objective.Npv)]
    public void A_small_search_still_finds_nearly_all_of_a_real_gain(Objective objective)
    {
        var problem = new StandProblem { Years = 60, Objective = objective, Fire = FireRegime.Every(20), ActionsPct = [15, 30, 60], SearchStates = 200 };
        double exact = Solve(MadeUpStands.Laddered, problem with { Solver = Solver.Exact }).Gain;
        Assert.InRange(exact, 5 * problem.WorthwhileGain, double.MaxValue);
        Near.Equal(exact, Solve(MadeUpStands.Laddered, problem).Gain, 0.02);
    }

    [Fact]
    public void Neither_the_thread_count_nor_the_stand_before_changes_anything_at_all() => Cases(stages: 7, count: 15, (stand, problem) =>
    {
        string alone = Numbers(Solve(stand, problem with { SearchStates = 600, Threads = 1 }));
        Assert.Equal(alone, Numbers(Solve(stand, problem with { SearchStates = 600, Threads = 5 })));
        Assert.Equal(alone, Numbers(StandOptimizer.SolveAll([MadeUpStands.Laddered with { Trees = [.. stand.Trees, .. MadeUpStands.Laddered.Trees] }, stand], problem with { SearchStates = 600, Threads = 1 }, null, TestContext.Current.CancellationToken)[1]));
    });

    [Fact]
    public void Splitting_a_record_changes_nothing_that_matters() => Cases(stages: 6, count: 40, (made, problem) =>
    {
        var stand = made.Completed();
        var half = stand.Trees[0] with { TreesPerHa = stand.Trees[0].TreesPerHa / 2 };

        // A hair's difference in height keeps the solver from joining the halves again.
        var split = stand with { Trees = [half, half with { HeightM = half.HeightM + 0.00005 }, .. stand.Trees.Skip(1)] };
        AssertAlike(Solve(stand, problem), Solve(split, problem));
        Assert.Equal(Numbers(Solve(stand, problem)), Numbers(Solve(stand with { Trees = [half, half, .. stand.Trees.Skip(1)] }, problem)));
    });

    [Fact]
    public void Every_vector_path_gives_the_plain_plan() => Cases(stages: 4, count: 25, (stand, problem) =>
    {
        var plain = Solve(stand, problem with { Path = VectorPath.Plain });
        Assert.All([VectorPath.Portable, VectorPath.Avx2, VectorPath.Avx512], path => AssertAlike(plain, Solve(stand, problem with { Path = path })));
    });

    private static void Cases(int stages, int count, Action<Stand, StandProblem> check) =>
        Gen.Select(MadeUpStands.Any, MadeUpProblems.Any(stages)).ForEach(count, given => check(given.Item1, given.Item2));

    private static StandPlan Solve(Stand stand, StandProblem problem) => StandOptimizer.Solve(stand, problem, null, TestContext.Current.CancellationToken);

    private static string Numbers(StandPlan plan) => JsonSerializer.Serialize(new { plan.NeverThin, plan.Optimum, plan.Schedule, plan.Responses });

    private static void AssertAlike(StandPlan expected, StandPlan actual)
    {
        double floor = 0.001 * expected.Problem.WorthwhileGain;
        Near.Equal(expected.NeverThin.Value, actual.NeverThin.Value, 0.0005, floor);
        Near.Equal(expected.Optimum.Value, actual.Optimum.Value, 0.0005, floor);
    }
}
