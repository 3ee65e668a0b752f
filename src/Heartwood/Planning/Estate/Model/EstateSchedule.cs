namespace Heartwood.Planning.Estate;

/// <summary>What is to be done to a model's land in each period.</summary>
public sealed class EstateSchedule
{
    internal EstateSchedule(EstateModel model, IReadOnlyList<ScheduleLine> lines) => (Model, Lines) = (model, lines);

    internal EstateModel Model { get; }

    internal IReadOnlyList<ScheduleLine> Lines { get; }

    /// <summary>Whether it says that it was made for a stated flow, and not for the model's own objective.</summary>
    internal bool IsForStatedFlow { get; init; }
}
