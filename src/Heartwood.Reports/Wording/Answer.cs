namespace Heartwood.Reports;

/// <summary>A named value: an assumption, or a key figure.</summary>
/// <param name="Name">What it is.</param>
/// <param name="Value">Its value, with its unit.</param>
/// <param name="Note">What a reader needs to take it rightly.</param>
internal sealed record Fact(string Name, string Value, string Note = "");

/// <summary>A result in plain words. The page and the terminal both show it.</summary>
/// <param name="Headline">The answer in a sentence.</param>
/// <param name="Reasons">The sentences that back it.</param>
/// <param name="Cautions">What must be seen with it. Null stands for a caution that does not apply.</param>
/// <param name="Assumptions">What it rests on.</param>
internal sealed record Answer(string Headline, IReadOnlyList<string> Reasons, IReadOnlyList<string?> Cautions, IReadOnlyList<Fact> Assumptions)
{
    /// <summary>The answer for a terminal, with any table before the assumptions.</summary>
    public List<string> Lines(IReadOnlyList<string>? table = null)
    {
        List<string> lines = [Headline, .. Reasons, .. Cautions.OfType<string>()];
        if (table is not null)
        {
            lines.AddRange(["", .. table]);
        }

        lines.AddRange(["", "This rests on:", .. Assumptions.Select(fact => $"  {fact.Name}: {fact.Value}")]);
        return lines;
    }
}
