using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>All that the future depends on. Dead wood and products are not in it: they affect nothing, so <see cref="Valuation"/> prices them as they arise.</summary>
internal sealed class StandState(TreeList trees)
{
    /// <summary>The fires that the trees face. Only <see cref="StageModel.Grow"/> sets it, and a copy does not take it.</summary>
    public FireExposure Exposure;

    /// <summary>Under the thesis's model: the share of trees that the fire in <see cref="Exposure"/> kills.</summary>
    public float ThesisKilledShare;

    /// <summary>Under the thesis's model: how the stage began. A copy does not take it.</summary>
    public ThesisOpening? Opening { get; set; }

    public TreeList Trees { get; } = trees;

    public StandCondition Condition { get; set; }

    [MethodImpl(Compile.Inline)]
    public StandState CopyFrom(StandState other)
    {
        Trees.CopyFrom(other.Trees);
        Condition = other.Condition;
        return this;
    }
}
