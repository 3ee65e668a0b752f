namespace Heartwood.Reports;

/// <summary>How a page speaks of the runs of one command.</summary>
/// <param name="Subject">What a verdict is about, such as "stand".</param>
/// <param name="Measure">That of the objective.</param>
/// <param name="ValueName">What the objective is.</param>
/// <param name="BaselineName">What doing nothing is called.</param>
/// <param name="Inaction">The decision to do nothing.</param>
internal sealed record SweepTerms(string Subject, Measure Measure, string ValueName, string BaselineName, string Inaction)
{
    /// <summary>What is compared with the baseline.</summary>
    public string BestName { get; init; } = "Best choice";

    /// <summary>Who or what has the gain, to start a sentence.</summary>
    public string Gainer { get; init; } = "The best choice";

    /// <summary>What it is that flips.</summary>
    public string Outcome { get; init; } = "decision";

    public string OutcomeTitle => char.ToUpperInvariant(Outcome[0]) + Outcome[1..];

    /// <summary>Null stands for a caution that does not apply.</summary>
    public IReadOnlyList<string?> Cautions { get; init; } = [];

    public IReadOnlyList<Fact> Assumptions { get; init; } = [];

    public IReadOnlyList<Fact> Limits { get; init; } = [];
}
