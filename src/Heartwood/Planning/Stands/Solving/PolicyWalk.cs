using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>A rule and never thinning, each followed on real tree lists through every history of fire. They are one walk until the rule first thins.</summary>
internal sealed class PolicyWalk
{
    /// <summary>The futures of this stage's nodes are the jobs that threads share.</summary>
    private const int SharedStage = 4;

    private readonly IRule rule;
    private readonly FireHistories histories;
    private readonly double constant;
    private readonly CancellationToken cancellation;
    private List<Job>? jobs = [];

    private PolicyWalk(IRule rule, FireHistories histories, double constant, Loans loans, CancellationToken cancellation)
    {
        (this.rule, this.histories, this.constant, this.cancellation) = (rule, histories, constant, cancellation);
        (Policy, NeverThin) = (loans.Borrow<StageRecord>(histories.Count), loans.Borrow<StageRecord>(histories.Count));
    }

    private enum Following
    {
        Both,
        Policy,
        NeverThin,
    }

    /// <summary>By node. It lasts as long as the loans.</summary>
    public StageRecord[] Policy { get; }

    /// <summary>By node. It lasts as long as the loans.</summary>
    public StageRecord[] NeverThin { get; }

    public double Value => ValueOf(Policy);

    public double StandardError => StandardErrorOf(Policy, null);

    public static PolicyWalk Follow(IRule rule, StandSetup setup, FireHistories histories, Workers<StageModel> workers, Loans loans)
    {
        var walk = new PolicyWalk(rule, histories, setup.Valuation.Constant, loans, workers.Cancellation);
        var jobs = walk.jobs!;
        walk.Visit(workers.First, setup.Start(), 0, Following.Both);
        walk.jobs = null;

        // The last jobs listed have seen the fewest fires. They keep the most trees and take longest, so they start first.
        workers.For(jobs.Count, (model, i) => walk.Visit(model, jobs[^(i + 1)].State, jobs[^(i + 1)].Node, jobs[^(i + 1)].Following));
        walk.DropThinningsThatLose();
        return walk;
    }

    public double ValueOf(StageRecord[] records) => constant + Expected(records, 0);

    /// <summary>The standard error of a policy's value, or of its lead over a baseline on the same histories.</summary>
    public double StandardErrorOf(StageRecord[] records, StageRecord[]? baseline)
    {
        if (histories.Drawn == 0)
        {
            return 0;
        }

        double mean = Expected(records, 0) - (baseline is null ? 0 : Expected(baseline, 0)), squares = 0;
        var earned = new double[histories.Count];
        for (int node = 0; node < earned.Length; node++)
        {
            for (int branch = 0; branch < StandSetup.Branches; branch++)
            {
                double total = earned[node] + records[node].CutReward + records[node].Rewards[branch] - (baseline?[node].Rewards[branch] ?? 0);
                int next = histories[node].Next[branch];
                if (next == FireHistories.Node.Horizon)
                {
                    squares += histories[node].BranchWeights[branch] * (total - mean) * (total - mean);
                }
                else if (next != FireHistories.Node.Absent)
                {
                    earned[next] = total;
                }
            }
        }

        return Math.Sqrt(squares / (histories.Drawn - 1));
    }

    /// <summary>Follows the futures of a node, using up <paramref name="state"/>.</summary>
    [MethodImpl(Compile.Kernel)]
    private void Visit(StageModel model, StandState state, int node, Following following)
    {
        cancellation.ThrowIfCancellationRequested();
        int stage = histories[node].Stage;
        if (jobs is not null && stage == SharedStage)
        {
            jobs.Add(new(model.Setup.NewState().CopyFrom(state), node, following));
            return;
        }

        int action = following == Following.NeverThin ? 0 : rule.Choose(model, state, stage);
        if (following == Following.Both && action > 0)
        {
            Advance(model, model.SpareAt(stage).CopyFrom(state), node, action, Following.Policy);
            (action, following) = (0, Following.NeverThin);
        }

        Advance(model, state, node, action, following);
    }

    [MethodImpl(Compile.Kernel)]
    private void Advance(StageModel model, StandState state, int node, int action, Following following)
    {
        ref readonly var history = ref histories[node];
        ref var record = ref (following == Following.Policy ? Policy : NeverThin)[node];
        double cutReward = model.Act(state, history.Stage, action, out var harvest);
        record = new()
        {
            Action = action,
            CutReward = cutReward,
            CutCarbon = harvest.CarbonTHa,
            CutStemWood = harvest.StemWoodCarbonTHa,
            CutVolume = (float)harvest.VolumeM3Ha,
            Growth = model.Grow(state),
        };
        for (int branch = StandSetup.Branches - 1; branch >= 0; branch--)
        {
            if (history.Next[branch] != FireHistories.Node.Absent)
            {
                var end = model.End(state, record.Growth, history.Stage, branch);
                (record.Losses[branch], record.Rewards[branch]) = (end.Loss, end.Reward);
                if (history.Next[branch] != FireHistories.Node.Horizon)
                {
                    Visit(model, end.State, history.Next[branch], following);
                }
            }
        }

        if (following == Following.Both)
        {
            Policy[node] = record;
        }
    }

    /// <summary>
    /// Wherever the rule's first thinning does no better than never thinning from there on, never thinning takes its place.
    /// On drawn histories that would be choosing with hindsight, so there the rule only stands or falls as a whole.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    private void DropThinningsThatLose()
    {
        for (int node = 0; node < histories.Count && histories.Drawn == 0; node = Policy[node].Action == 0 ? node + 1 : histories[node].End)
        {
            if (Policy[node].Action > 0 && Expected(Policy, node) <= Expected(NeverThin, node))
            {
                NeverThin.AsSpan(node..histories[node].End).CopyTo(Policy.AsSpan(node));
            }
        }

        if (Value <= ValueOf(NeverThin))
        {
            Array.Copy(NeverThin, Policy, histories.Count);
        }
    }

    /// <summary>The part of the expected value that comes from a node and its futures.</summary>
    [MethodImpl(Compile.Kernel)]
    private double Expected(StageRecord[] records, int from)
    {
        double sum = 0;
        for (int node = from; node < histories[from].End; node++)
        {
            sum += records[node].Expected(histories[node]);
        }

        return sum;
    }

    private sealed record Job(StandState State, int Node, Following Following);
}
