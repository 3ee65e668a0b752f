using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands;

/// <summary>A stand planned with no suppression, and with its road in each of the eight positions of Vanderberg (2011), chapter 4.</summary>
/// <param name="Unfought">The plan if nobody fights fire.</param>
/// <param name="Roads">A plan for each of <see cref="Suppression.AtEachRoad"/>.</param>
public sealed record RoadComparison(StandPlan Unfought, IReadOnlyList<StandPlan> Roads)
{
    internal const int Solves = 9;

    /// <summary>A comparison for each stand, in order. Each position is solved afresh, since the road can change the best policy.</summary>
    /// <exception cref="InputException">The problem has no suppression, or cannot be solved.</exception>
    public static IReadOnlyList<RoadComparison> OfAll(
        IReadOnlyList<Stand> stands, StandProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        OfAll(stands, problem, new Parts(), progress, cancellation);

    /// <summary>A shard gets none.</summary>
    internal static RoadComparison[] OfAll(IReadOnlyList<Stand> stands, StandProblem problem, Parts parts, IProgress<double>? progress, CancellationToken cancellation)
    {
        var crews = problem.Fire.Suppression ?? throw new InputException(new Place(nameof(FireRegime.Suppression)), "roads matter only where fire is fought.", "Choose a kind of suppression.");
        Suppression?[] positions = [null, .. crews.AtEachRoad()];
        var plans = positions
            .Select((position, i) => StandOptimizer.SolveAll(stands, problem with { Fire = problem.Fire with { Suppression = position } }, parts, progress.Part(i, Solves), cancellation))
            .ToList();
        return [.. plans[0].Select((unfought, stand) => new RoadComparison(unfought, [.. plans.Skip(1).Select(position => position[stand])]))];
    }
}
