namespace Heartwood.Planning.Stands.Solving;

/// <summary>A policy as a way of choosing for any stand. Many threads may ask at once.</summary>
internal interface IRule
{
    /// <summary>The index of the action to take. The state is left as it is.</summary>
    int Choose(StageModel model, StandState state, int stage);
}
