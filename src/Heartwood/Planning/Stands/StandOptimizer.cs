using Heartwood.Numerics;
using Heartwood.Planning.Stands.Solving;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands;

/// <summary>Finds whether, when and how hard to thin a stand under fire risk.</summary>
public static class StandOptimizer
{
    /// <summary>The share by which the search's estimate may miss its policy's true value before the search is doubted.</summary>
    private const double SelfCheckShare = 0.005;

    /// <summary>The best policy found, with its true expected value. That is a lower bound on the optimum unless the solver is exact.</summary>
    /// <param name="stand">The trees and the site.</param>
    /// <param name="problem">The choices, the fire and the objective.</param>
    /// <param name="progress">Told the share of the work that is done, from any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The horizon is not a whole number of stages, or is too long for the exact solver.</exception>
    public static StandPlan Solve(Stand stand, StandProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        SolveIn(new Workspace(), stand, problem, progress, cancellation);

    /// <summary>A plan for each stand, in order. Each is the one that <see cref="Solve"/> gives.</summary>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public static IReadOnlyList<StandPlan> SolveAll(
        IReadOnlyList<Stand> stands, StandProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        SolveAll(stands, problem, new Parts(), progress, cancellation);

    /// <summary>A stand that is in <paramref name="parts"/> is not solved again. A shard gets no plans.</summary>
    internal static StandPlan[] SolveAll(IReadOnlyList<Stand> stands, StandProblem problem, Parts parts, IProgress<double>? progress, CancellationToken cancellation)
    {
        Check(stands, problem);
        long first = parts.Claim(stands.Count);
        string NameOf(int stand) => Text.Of($"stand-{first + stand}");

        // The longest lists go first, so that memory is sized once and no thread is left with one of them at the end.
        int[] order = [.. Enumerable.Range(0, stands.Count).OrderByDescending(i => stands[i].Trees.Count).Where((i, rank) => parts.Owns(first + rank) && !parts.Has(NameOf(i)))];
        int atOnce = Math.Clamp(order.Length, 1, problem.Threads);
        var shared = problem with { Threads = problem.Threads / atOnce };
        new Workers<Workspace>(atOnce, () => new(), cancellation).Map(
            order,
            (workspace, i) =>
            {
                PackedPlan.Keep(parts, NameOf(i), SolveIn(workspace, stands[i], shared, order.Length == 1 ? progress : null, cancellation));
                return i;
            },
            progress);
        return parts.Shard is null ? [.. stands.Select((stand, i) => PackedPlan.Read(parts, NameOf(i), stand, problem.For(stand)))] : [];
    }

    /// <summary>Throws what solving would, without the wait.</summary>
    internal static void Check(IReadOnlyList<Stand> stands, StandProblem problem)
    {
        foreach (var stand in stands)
        {
            Checked(stand, problem);
        }
    }

    private static StandPlan SolveIn(Workspace workspace, Stand stand, StandProblem problem, IProgress<double>? progress, CancellationToken cancellation)
    {
        var setup = new StandSetup(stand, Checked(stand, problem), workspace);
        var workers = new Workers<StageModel>(problem.Threads, setup.NewModel, cancellation);
        using var loans = setup.NewLoans();
        var histories = FireHistories.For(setup.Problem, stand.Id, loans);
        PolicyWalk Follow(IRule rule) => PolicyWalk.Follow(rule, setup, histories, workers, loans);

        var (walk, doubtedEstimate) = problem.Solver == Solver.Exact
            ? (Follow(new Enumeration(setup, workers, progress)), null)
            : SearchAndWalk(new Search(setup, workers), problem, Follow, progress);
        var plan = PlanSummary.Of(setup, histories, walk, workers);
        var ofGrowth = problem.IsThesis ? ThesisNotices.For(stand, problem) : GrowthNotices.For(stand, setup.Layout, problem.Years);
        plan = plan with { Notices = [.. PlanNotices.For(plan, workers.First, histories, doubtedEstimate), .. ofGrowth] };
        progress?.Report(1);
        return plan;
    }

    private static StandProblem Checked(Stand stand, StandProblem problem)
    {
        var own = problem.For(stand);
        own.CheckWhole();
        if (own.Solver == Solver.Exact)
        {
            Enumeration.CheckSize(own);
        }

        return own;
    }

    /// <summary>Three passes of the search, each telling the next where to look; and a fourth if its estimate proves wrong.</summary>
    /// <returns>The better policy, and the nearer estimate if neither agrees with that policy's value.</returns>
    private static (PolicyWalk Walk, double? DoubtedEstimate) SearchAndWalk(Search search, StandProblem problem, Func<IRule, PolicyWalk> follow, IProgress<double>? progress)
    {
        bool Agrees(double estimate, PolicyWalk walk) =>
            Math.Abs(estimate - walk.Value) <= SelfCheckShare * Math.Abs(walk.Value) + 0.01 * problem.WorthwhileGain + 3 * walk.StandardError;

        int states = problem.SearchStates;
        var rule = search.Pass(states / 3, search.Pass(states / 10, null));
        progress?.Report(0.2);
        rule = search.Pass(states, rule);
        progress?.Report(0.6);
        var first = follow(rule);
        if (Agrees(rule.Estimate, first))
        {
            return (first, null);
        }

        var retried = search.Pass(2 * states, rule);
        var second = follow(retried);
        var better = second.Value > first.Value ? second : first;
        double nearer = Math.Abs(retried.Estimate - better.Value) < Math.Abs(rule.Estimate - better.Value) ? retried.Estimate : rule.Estimate;
        return (better, Agrees(nearer, better) ? null : nearer);
    }
}
