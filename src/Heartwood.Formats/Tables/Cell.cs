using System.Globalization;

namespace Heartwood.Formats.Tables;

/// <summary>What one cell holds, before any column gives it a meaning.</summary>
/// <param name="Text">The content without the space around it.</param>
/// <param name="Number">The value, where a workbook or a database stores it as a number.</param>
internal readonly record struct Cell(string Text, double? Number = null)
{
    private const int MostQuoted = 60;

    private static readonly HashSet<string> MissingSpellings = new(StringComparer.OrdinalIgnoreCase)
    {
        "", "NA", "N/A", "N.A.", "#N/A", "<NA>", "NaN", "NULL", "\\N", ".", "-", "--", "\u2013", "\u2014",
    };

    /// <summary>A zero-width space, the mark between joined files, and the end of a DOS file.</summary>
    private static readonly char[] Invisible = ['\u200B', '\uFEFF', '\u001A'];

    public static Cell Empty => new("");

    public bool IsEmpty => Text.Length == 0;

    public bool IsMissing => Text is not [>= '0' and <= '9', ..] && MissingSpellings.Contains(Text);

    /// <summary>The text, for a code that another program may have written as a decimal: "202.0" is "202".</summary>
    public string Code => Text.AsSpan().IndexOfAnyExceptInRange('0', '9') is > 0 and int mark && Text[mark] is '.' or ',' && Text.AsSpan(mark + 1) is "0" or "00" ? Text[..mark] : Text;

    /// <summary>Its number with either decimal mark, for a cell that has no table to show which. Null if it is none.</summary>
    public double? AnyNumber => Number ?? Numeral.Parse(Text, '.') ?? Numeral.Parse(Text, ',');

    /// <summary>Names that look alike must be alike, so a space that does not break becomes a plain one. Most cells need no mending.</summary>
    public static Cell Of(string text) => new(text.AsSpan().ContainsAnyExceptInRange('!', '~') ? Accents.Joined(text.Trim().Trim(Invisible).Trim()).Replace('\u00A0', ' ').Replace('\u202F', ' ') : text);

    public static Cell Of(object? value) => value switch
    {
        null or DBNull => Empty,
        string text => Of(text),

        // Long identifiers must not turn into 9.1E+15.
        double number => new(number.ToString(double.IsInteger(number) && Math.Abs(number) < 1e18 ? "F0" : "R", CultureInfo.InvariantCulture), number),
        int or long => new(Heartwood.Text.Of($"{value}"), Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        DateTime date => new(date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)),
        byte[] => new("(binary data)"),
        _ => new(Heartwood.Text.Of($"{value}")),
    };

    /// <summary>Text from a file as a message shows it: in quotes, on one line and not too long.</summary>
    public static string Quote(string text) =>
        $"\"{Heartwood.Text.OneLine(text.Take(MostQuoted))}{(text.Length > MostQuoted ? "..." : "")}\"";
}
