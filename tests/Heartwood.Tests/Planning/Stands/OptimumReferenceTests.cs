using Heartwood.Numerics;
using Heartwood.Planning;
using Heartwood.Planning.Stands;
using Heartwood.Planning.Stands.Solving;
using Heartwood.Science.Fire;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Stands;

/// <summary>The solver against a separate implementation of the same model, on 19 real stands.</summary>
public class OptimumReferenceTests
{
    public static MatrixTheoryData<Objective, int, Solver> ShortRuns => new([Objective.Carbon, Objective.Npv], [30, 40], [Solver.Fast, Solver.Exact]);

    public static MatrixTheoryData<Objective, string> Centuries => new([Objective.Carbon, Objective.Npv], ["", "400", "80", "8"]);

    [Theory]
    [MemberData(nameof(ShortRuns))]
    public void Short_horizons_match_enumeration(Objective objective, int years, Solver solver) =>
        Check(new StandProblem { Objective = objective, Years = years, Solver = solver }, _ => true);

    [Theory]
    [MemberData(nameof(Centuries))]
    public void A_century_matches_the_best_policy_known(Objective objective, string interval) =>
        Check(new StandProblem { Objective = objective }, row => row.Text("fire_interval_years") == interval);

    [Theory]
    [InlineData("idb-11312", double.PositiveInfinity, "even if no fire comes", true)]
    [InlineData("idb-11312", 80, "even if no fire comes", false)]
    [InlineData("idb-11377", 80, "A fire today would kill 99%", true)]
    [InlineData("idb-11399", 80, "A fire today", false)]
    public void A_plan_on_weak_ground_says_so(string id, double interval, string words, bool isSaid)
    {
        var plan = StandOptimizer.Solve(ReferenceStands.Real().Find(stand => stand.Id == id), new() { Fire = FireRegime.Every(interval) }, null, TestContext.Current.CancellationToken);
        Assert.Equal(isSaid, plan.Notices.Any(notice => notice.Message.Contains(words)));
    }

    private static void Check(StandProblem problem, Func<CsvRow, bool> wanted)
    {
        var stands = ReferenceStands.Real().ToDictionary(stand => stand.Id);
        var rows = CsvRow.Reference("stands/expected_optimum.csv")
            .Where(row => Enum.Parse<Objective>(row.Text("objective"), ignoreCase: true) == problem.Objective && row["years"] == problem.Years && wanted(row))
            .ToList();
        var plans = StandOptimizer.SolveAll(
            [.. rows.Select(row => stands[row.Text("stand")] with { FireIntervalYears = row.Optional("fire_interval_years") ?? FireRegime.None.IntervalYears })],
            problem,
            cancellation: TestContext.Current.CancellationToken);

        Agreement neverThin = new(relative: 0.002), optimum = new(relative: 0.002);
        foreach (var (row, plan) in rows.Zip(plans))
        {
            neverThin.Check(row, "never_thin", plan.NeverThin.Value);
            optimum.Check(row, "optimum", plan.Optimum.Value);
            if (row["first_action_pct"] != plan.Schedule[0].ThinPct)
            {
                Near.Equal(plan.Optimum.Value, ValueOfStartingWith(plan, row["first_action_pct"]), 0.002, what: $"{plan.Stand.Id} with the listed first action");
            }

            Assert.InRange(plan.Optimum.Ledger.Imbalance, 0, Ledger.Tolerance);
            Assert.DoesNotContain(plan.Notices, notice => notice.Message.StartsWith("The search expected", StringComparison.Ordinal));
        }

        neverThin.Conclude();
        optimum.Conclude();
    }

    /// <summary>A different first action passes only if the listed one is as good.</summary>
    private static double ValueOfStartingWith(StandPlan plan, double pct)
    {
        var setup = new StandSetup(plan.Stand, plan.Problem);
        var workers = new Workers<StageModel>(1, setup.NewModel, TestContext.Current.CancellationToken);
        var search = new Search(setup, workers);
        var rule = new StartingWith(Array.IndexOf(setup.ActionsPct, pct), search.Pass(3000, search.Pass(1000, null)));
        using var loans = setup.NewLoans();
        var walk = PolicyWalk.Follow(rule, setup, FireHistories.For(plan.Problem, plan.Stand.Id, loans), workers, loans);
        Assert.Equal(rule.First, walk.Policy[0].Action);
        TestContext.Current.TestOutputHelper.WriteLine($"{plan.Stand.Id}: starting with {plan.Schedule[0].ThinPct}% gives {plan.Optimum.Value:F2}, with {pct}% {walk.Value:F2}");
        return walk.Value;
    }

    private sealed record StartingWith(int First, IRule Later) : IRule
    {
        public int Choose(StageModel model, StandState state, int stage) => stage == 0 ? First : Later.Choose(model, state, stage);
    }
}
