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
    public static StandPlan Solve(Stand stand, StandProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var setup = new StandSetup(stand, Checked(stand, problem));
        var workers = new Workers<StageModel>(problem.Threads, setup.NewModel, cancellation);
        var histories = FireHistories.For(setup.Problem, stand.Id);
        List<Notice> notices = GrowthNotices.For(stand, setup.Layout, problem.Years);

        var walk = problem.Solver == Solver.Exact
            ? PolicyWalk.Follow(new Enumeration(setup, workers, progress), setup, histories, workers)
            : SearchAndWalk(setup, histories, workers, notices, progress);
        if (histories.Drawn > 0)
        {
            notices.Add(new(
                NoticeKind.Assumed,
                Text.Of($"{problem.Stages} stages have too many histories of fire to walk them all. Values and percentiles are estimates from {histories.Drawn:N0} drawn at random; see the standard errors."),
                stand.Id));
        }

        var plan = PlanSummary.Of(setup, histories, walk, workers, notices);
        progress?.Report(1);
        return plan;
    }

    /// <summary>A plan for each stand, in order. Each is the one that <see cref="Solve"/> gives.</summary>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public static IReadOnlyList<StandPlan> SolveAll(
        IReadOnlyList<Stand> stands, StandProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        foreach (var stand in stands)
        {
            Checked(stand, problem);
        }

        if (stands.Count <= 1)
        {
            return [.. stands.Select(stand => Solve(stand, problem, progress, cancellation))];
        }

        int atOnce = Math.Min(problem.Threads, stands.Count);
        var shared = problem with { Threads = problem.Threads / atOnce };
        return Workers.Map(stands, stand => Solve(stand, shared, null, cancellation), atOnce, progress, cancellation);
    }

    private static StandProblem Checked(Stand stand, StandProblem problem)
    {
        var own = problem with { Fire = problem.Fire.For(stand) };
        own.CheckWhole();
        if (own.Solver == Solver.Exact)
        {
            Enumeration.CheckSize(own);
        }

        return own;
    }

    /// <summary>Three passes of the search, each telling the next where to look; and a fourth if its estimate proves wrong.</summary>
    private static PolicyWalk SearchAndWalk(StandSetup setup, FireHistories histories, Workers<StageModel> workers, List<Notice> notices, IProgress<double>? progress)
    {
        int states = setup.Problem.SearchStates;
        var search = new Search(setup, workers);
        var rule = search.Pass(states / 3, search.Pass(states / 10, null));
        progress?.Report(0.2);
        rule = search.Pass(states, rule);
        progress?.Report(0.6);
        var walk = PolicyWalk.Follow(rule, setup, histories, workers);

        bool Misled(PolicyWalk tried) => Math.Abs(rule.Estimate - tried.Value)
            > SelfCheckShare * Math.Abs(tried.Value) + 0.01 * setup.Problem.WorthwhileGain + 4 * tried.StandardError;
        if (Misled(walk))
        {
            rule = search.Pass(2 * states, rule);
            var second = PolicyWalk.Follow(rule, setup, histories, workers);
            walk = second.Value > walk.Value ? second : walk;
            if (Misled(walk))
            {
                notices.Add(new(
                    NoticeKind.Doubtful,
                    Text.Of($"The search expected {rule.Estimate:0.0}, but its policy is worth {walk.Value:0.0}. That value is right for the policy, yet a better policy may exist; keep more search states."),
                    setup.Stand.Id));
            }
        }

        return walk;
    }
}
