using System.Buffers;
using System.Globalization;
using System.Text;

namespace Heartwood.Formats.Results;

/// <summary>The cells of a result table.</summary>
internal static class Csv
{
    private const int Digits = 10;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Each is exact.</summary>
    private static readonly double[] Powers = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13];

    /// <summary>A number to 10 significant digits, or nothing.</summary>
    /// <exception cref="InvalidOperationException">It is not finite, which means a fault in a model. No result is better than that one.</exception>
    public static void Append(StringBuilder line, double? number, string heading)
    {
        if (number is not { } value)
        {
            return;
        }
        if (!double.IsFinite(value))
        {
            throw new InvalidOperationException(Text.Of($"The column {heading} came out as {value}."));
        }
        Span<char> text = stackalloc char[24];
        line.Append(Plain(value, text) is { IsEmpty: false } plain ? plain : text[..General(value, text)]);
    }

    /// <summary>A spreadsheet runs a cell that starts like a formula, even in quotes, unless an apostrophe comes first.</summary>
    public static string Guarded(string text)
    {
        text = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>As <see cref="Guarded"/>, for text that may well be a negative number, which is harmless as it is.</summary>
    public static string Copied(string text) => text is ['-', >= '0' and <= '9', ..] && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) ? text : Guarded(text);

    /// <summary>What a reader finds in a cell that <see cref="Copied"/> wrote.</summary>
    public static string AsRead(string text) => Copied(text) is ['\'', ..] or ['"', '\'', ..] && text is not ['\'', ..] ? "'" + text : text;

    private static int General(double value, Span<char> text)
    {
        (value + 0.0).TryFormat(text, out int length, "G10", CultureInfo.InvariantCulture);
        return length;
    }

    /// <summary>
    /// The text of the runtime's G10 in a fifth of its time, which counts in a table of millions of numbers. It is empty for a number that
    /// needs an exponent, or whose last digit is too close to call.
    /// </summary>
    private static Span<char> Plain(double value, Span<char> text)
    {
        double size = Math.Abs(value);
        if (size is < 1e-4 or >= 1e9)
        {
            return default;
        }
        int decimals = 1;
        while (decimals < Powers.Length - 1 && size * Powers[decimals] < Powers[Digits - 1])
        {
            decimals++;
        }
        double scaled = size * Powers[decimals];
        long digits = (long)(scaled + 0.5);
        if (Math.Abs(scaled - digits) > 0.4999)
        {
            return default;
        }
        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }
        int start = text.Length;
        for (; digits > 0 || decimals >= 0; digits /= 10)
        {
            text[--start] = (char)('0' + digits % 10);
            if (--decimals == 0)
            {
                text[--start] = '.';
            }
        }
        if (value < 0)
        {
            text[--start] = '-';
        }
        return text[start..];
    }
}
