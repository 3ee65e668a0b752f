using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>The optimal rule, by trying every action after every history. It merges and estimates nothing.</summary>
internal sealed class Enumeration : IRule
{
    /// <summary>The most transitions allowed for, if no action were ever ruled out: some minutes' work.</summary>
    private const double MostTransitions = 1e8;

    private readonly int stages, firstAction;
    private readonly CancellationToken cancellation;

    /// <summary>The first choice is most of the work, so it is made here, on all threads.</summary>
    public Enumeration(StandSetup setup, Workers<StageModel> workers, IProgress<double>? progress)
    {
        (stages, cancellation) = (setup.Problem.Stages, workers.Cancellation);
        var start = setup.Start();
        var values = new double[workers.First.ListCandidates(start, 0, new Candidate[setup.ActionsPct.Length])];
        int done = 0;
        workers.For(values.Length, (model, action) =>
        {
            values[action] = ValueOf(model, start, 0, action);
            progress?.Report(Interlocked.Increment(ref done) / (values.Length + 1.0));
        });
        firstAction = Array.IndexOf(values, values.Max());
    }

    public static void CheckSize(StandProblem problem)
    {
        int actions = problem.ActionsPct.Count, branches = problem.PossibleBranches();
        int most = Enumerable.Range(1, problem.Stages).Last(stages =>
            actions * Math.Pow(actions * branches, stages - 1) <= MostTransitions && FireHistories.CanWalkAll(branches, stages));
        if (most < problem.Stages)
        {
            throw new InputException(
                new Place(nameof(StandProblem.Years)),
                Text.Of($"{problem.Years} years is too long to enumerate: {problem.Stages} stages of {actions} actions have up to {actions * Math.Pow(actions * branches, problem.Stages - 1):0.0e0} paths."),
                Text.Of($"Use the fast solver, or a horizon of at most {most * problem.StageYears} years."));
        }
    }

    public int Choose(StageModel model, StandState state, int stage) => stage == 0 ? firstAction : Best(model, state, stage).Action;

    [MethodImpl(Compile.Kernel)]
    private (int Action, double Value) Best(StageModel model, StandState state, int stage)
    {
        cancellation.ThrowIfCancellationRequested();
        int allowed = model.ListCandidates(state, stage, stackalloc Candidate[model.Setup.ActionsPct.Length]);
        (int Action, double Value) best = (0, double.MinValue);
        for (int action = 0; action < allowed; action++)
        {
            double value = ValueOf(model, state, stage, action);
            best = value > best.Value ? (action, value) : best;
        }

        return best;
    }

    [MethodImpl(Compile.Kernel)]
    private double ValueOf(StageModel model, StandState state, int stage, int action)
    {
        var stand = model.SpareAt(stage).CopyFrom(state);
        double value = model.Act(stand, stage, action, out _);
        var growth = model.Grow(stand);
        for (int branch = StandSetup.Branches - 1; branch >= 0; branch--)
        {
            if (model.Setup.Chances[branch] is > 0 and var chance)
            {
                var end = model.End(stand, growth, stage, branch);
                value += chance * (end.Reward + (stage + 1 < stages ? Best(model, end.State, stage + 1).Value : 0));
            }
        }

        return value;
    }
}
