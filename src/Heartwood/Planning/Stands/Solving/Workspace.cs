using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>The memory that solving a stand needs, kept for the next stand. Nothing in it affects a result.</summary>
internal sealed class Workspace
{
    public ArrayStock Arrays { get; } = new();

    /// <summary>The search's grown states, for even and odd stages. Only two stages are needed at a time.</summary>
    public StandState?[][] Grown { get; } = [[], []];
}
