using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Fire;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>What a policy did at one node of the fire histories, and what came of it on each branch.</summary>
internal struct StageRecord
{
    public int Action;
    public float CutVolume;
    public double CutCarbon, CutStemWood, CutReward;
    public StageGrowth Growth;
    public InlineArray3<FireLoss> Losses;
    public InlineArray3<double> Rewards;

    /// <summary>This node's part of the policy's expected value.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly double Expected(in FireHistories.Node node) =>
        node.Weight * CutReward + node.BranchWeights[0] * Rewards[0] + node.BranchWeights[1] * Rewards[1] + node.BranchWeights[2] * Rewards[2];
}
