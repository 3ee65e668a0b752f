using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>Runs the scenarios of a landscape, with carbon in every cell.</summary>
public static class LandscapeSimulator
{
    /// <summary>So many replicates are held before they are added up.</summary>
    private const int Batch = 32;

    /// <summary>Calibrates any fire, finds any cuts that are not given, and then runs every replicate of every scenario.</summary>
    /// <exception cref="InputException">The settings do not fit the landscape, the parameters lack its place or a species, or a fire cycle cannot be reached.</exception>
    public static LandscapeResult Run(LandscapeModel model, LandscapeProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Run(model, problem, new Parts(), progress, cancellation)!;

    /// <summary>What is in <paramref name="parts"/> is not run again, but for the first replicate, which has the maps. The result reads its replicates from there. A shard has no result.</summary>
    internal static LandscapeResult? Run(LandscapeModel model, LandscapeProblem problem, Parts parts, IProgress<double>? progress, CancellationToken cancellation)
    {
        var setup = new LandscapeSetup(model, problem, cancellation);
        var runs = Workers.Map(problem.Scenarios, scenario => new LandscapeRun(setup, scenario, cancellation), problem.Threads, null, cancellation);
        int planning = Array.Exists(runs, run => FlowSearch.Given(setup, run).Contains(double.PositiveInfinity)) || setup.Fire is not null ? 6 + problem.Replicates / 4 : 0, whole = planning + problem.Replicates;
        var plan = parts.Once("plan", writer => LandscapePlan.Make(setup, runs, progress.Part(0, whole, planning), cancellation).Write(writer), LandscapePlan.Read);
        ReplicateTally[] tallies = [.. runs.Select((run, index) => new ReplicateTally(setup, run, index, parts))];

        // Replicates are added up in order, so that neither the threads nor the shards change the sums.
        foreach (int[] batch in Enumerable.Range(1, problem.Replicates).Chunk(Math.Max(Batch, 4 * problem.Threads)))
        {
            var jobs = batch.SelectMany(replicate => tallies.Select(tally => (Tally: tally, Replicate: replicate)))
                .Where(job => job.Replicate == 1 ? parts.Shard is null : parts.Owns((long)job.Tally.Index * problem.Replicates + job.Replicate) && !job.Tally.Has(job.Replicate)).ToList();
            var (part, isFew) = (progress.Part(planning + batch[0] - 1, whole, batch.Length), jobs.Count <= problem.Threads);
            Workers.Map(
                jobs,
                job => job.Tally.Keep(job.Replicate, job.Tally.Run.Run(plan.Cuts[job.Tally.Index], plan.Fire, job.Replicate, Math.Max(1, problem.Threads / jobs.Count), isFew && job == jobs[0] ? part : null)),
                problem.Threads,
                isFew ? null : part,
                cancellation);
            Workers.Map(parts.Shard is null ? tallies : [], tally => batch.Count(tally.Add), problem.Threads, null, cancellation);
        }
        return parts.Shard is null ? new(setup, plan.Fire, [.. tallies.Select(tally => tally.Outcome(plan.Cuts[tally.Index]))]) : null;
    }
}
