using System.Globalization;

namespace Heartwood;

/// <summary>The wording of messages, the same in every locale.</summary>
internal static class Text
{
    public static string Of(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    /// <summary>A count with its noun: "1 tree", "2,000 trees".</summary>
    public static string Count(long count, string noun) => Of($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Items as a phrase: "a, b and c", or "a, b and 7 more" when there are more than <paramref name="most"/>.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = int.MaxValue)
    {
        List<string> all = [.. items];
        if (all.Count > most)
        {
            all = [.. all.Take(most), Of($"{all.Count - most:N0} more")];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>An enum's value as tables and settings spell it: OutOfRange is out_of_range.</summary>
    public static string Word(Enum value) =>
        string.Concat(value.ToString().Select((letter, i) => char.IsUpper(letter) && i > 0 ? $"_{letter}" : $"{letter}")).ToLowerInvariant();

    /// <summary>A space for each control character. Text from a file could otherwise move the cursor, forge a line or reverse the text around it.</summary>
    public static string OneLine(IEnumerable<char> text) => string.Concat(text.Select(letter => IsUnsafe(letter) ? ' ' : letter));

    /// <summary>The same for a name, in which they are marked.</summary>
    public static string Printable(string name) => string.Concat(name.Select(letter => IsUnsafe(letter) ? '\uFFFD' : letter));

    /// <summary>"20 to 35", or "20" if the two read the same.</summary>
    public static string Range(string least, string most) => least == most ? least : $"{least} to {most}";

    /// <summary>Letters and digits alone, in lower case: the form in which typed names are compared.</summary>
    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>The known name that <paramref name="typed"/> is most likely a slip for, or null if none is close.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        string key = Key(typed);
        return known
            .Select(name => (Name: name, Key: Key(name), Edits: Edits(key, Key(name))))
            .Where(c => c.Edits <= Math.Max(1, key.Length / 3) || (key.Length >= 3 && c.Key.Contains(key, StringComparison.Ordinal)))
            .OrderBy(c => c.Edits)
            .Select(c => c.Name)
            .FirstOrDefault();
    }

    private static bool IsUnsafe(char letter) => char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    /// <summary>Insertions, deletions, substitutions and swaps of neighbours that turn one word into the other.</summary>
    private static int Edits(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[from.Length, to.Length];
    }
}
