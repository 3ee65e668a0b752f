namespace Heartwood.Reports;

/// <summary>How a page speaks of the runs of one command.</summary>
/// <param name="Subject">What a verdict is about, such as "stand".</param>
/// <param name="Measure">That of the objective.</param>
/// <param name="ValueName">What the objective is.</param>
/// <param name="BaselineName">What doing nothing is called.</param>
/// <param name="Inaction">The decision to do nothing.</param>
internal sealed record SweepTerms(string Subject, Measure Measure, string ValueName, string BaselineName, string Inaction)
{
    /// <summary>Null stands for a caution that does not apply.</summary>
    public IReadOnlyList<string?> Cautions { get; init; } = [];

    public IReadOnlyList<Fact> Assumptions { get; init; } = [];

    public IReadOnlyList<Fact> Limits { get; init; } = [];
}
