namespace Heartwood.Formats.Tables;

/// <summary>Words in a cell that stand for one of a few things. A word that does not is an <see cref="InputException"/>.</summary>
internal static class Words
{
    private static readonly HashSet<string> Totals = new(StringComparer.OrdinalIgnoreCase) { "total", "totals", "grand total", "subtotal", "sum", "totaux", "total général", "somme" };

    public static bool Truth(string word) => TruthOf(word) ?? throw new InputException(new Place(null), $"{Cell.Quote(word)} is neither true nor false.", "Give true or false.");

    /// <summary>Null for a word that is neither.</summary>
    public static bool? TruthOf(string word) => word.ToLowerInvariant() switch
    {
        "true" or "t" or "yes" or "y" or "1" or "1.0" or "vrai" or "oui" => true,
        "false" or "f" or "no" or "n" or "0" or "0.0" or "faux" or "non" => false,
        _ => null,
    };

    /// <summary>Whether the word is what a spreadsheet's row of sums is called.</summary>
    public static bool IsTotal(string word) => Totals.Contains(word.TrimEnd(':', ' '));

    /// <summary>The problem with a row that is so called.</summary>
    public static string SumsUp(string word) => $"{Cell.Quote(word)} looks like a row that sums up the others.";

    /// <summary>A look-up of an enum's values by name, whatever its case and hyphens.</summary>
    /// <param name="noun">What they are, with its article.</param>
    /// <param name="spelling">How a message lists one.</param>
    public static Func<string, T> Of<T>(string noun, Func<T, string> spelling)
        where T : struct, Enum
    {
        var byKey = Enum.GetValues<T>().ToDictionary(value => Text.Key(value.ToString()));
        return word => byKey.TryGetValue(Text.Key(word), out var value)
            ? value
            : throw new InputException(new Place(null), $"{Cell.Quote(word)} is not {noun}.", $"Give {Text.List(byKey.Values.Select(spelling), "or")}.");
    }
}
