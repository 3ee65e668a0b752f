namespace Heartwood;

/// <summary>One thing wrong with an input.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Problem">What is wrong, with the value: a sentence that starts in lower case.</param>
/// <param name="Fix">What to do about it: a full sentence.</param>
public sealed record Fault(Place Place, string Problem, string Fix)
{
    /// <summary>The place, the problem and the fix on one line.</summary>
    public override string ToString() => $"{Place}: {Problem} {Fix}";
}
