namespace Heartwood.Formats.Tables;

/// <summary>
/// How to spot an optional column under a heading that is too loose to be trusted. Such a column is not read, but the user
/// is warned, because leaving it out may change the answer.
/// </summary>
/// <param name="Consequence">What happens without the column: a clause in lower case.</param>
/// <param name="Words">Words that raise suspicion anywhere in a heading.</param>
internal sealed record Lookalike(string Consequence, params string[] Words)
{
    /// <summary>Words that raise suspicion only as a whole heading.</summary>
    public string[] Headings { get; init; } = [];

    /// <summary>Whether a column's first cells give it away, whatever its heading.</summary>
    public Func<string[], bool>? Cells { get; init; }

    public bool Matches(string heading, string[] cells) =>
        Headings.Contains(Text.Key(heading))
        || string.Concat(heading.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ')).Split(' ').Any(Words.Contains)
        || Cells?.Invoke(cells) == true;
}
