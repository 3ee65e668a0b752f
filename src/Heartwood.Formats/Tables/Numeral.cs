using System.Globalization;

namespace Heartwood.Formats.Tables;

/// <summary>Numbers as people write them. Thousands must be in groups of three, so that "1,5" can never be read as 15.</summary>
internal static class Numeral
{
    private const int MostChars = 64;
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Spaces of three widths, and the Swiss apostrophe.</summary>
    private const string GroupMarks = " \u00A0\u202F\u2009'\u2019";

    /// <summary>The value of <paramref name="text"/> under a decimal mark, '.' or ','; null if it is not a finite number so written.</summary>
    public static double? Parse(ReadOnlySpan<char> text, char decimalMark)
    {
        if (text.Length is 0 or > MostChars)
        {
            return null;
        }

        if (Short(text, decimalMark) is { } exact)
        {
            return exact;
        }

        Span<char> plain = stackalloc char[text.Length];
        int length = 0;
        if (text[0] is '-' or '\u2212' or '+')
        {
            plain[length++] = text[0] == '+' ? '+' : '-';
            text = text[1..];
        }

        int wholeLength = text.IndexOfAny(decimalMark, 'e', 'E') is >= 0 and int end ? end : text.Length;
        var whole = text[..wholeLength];
        if (!IsGroupedWell(whole, decimalMark) || text[wholeLength..].Contains(OtherMark(decimalMark)))
        {
            return null;
        }

        for (int i = 0; i < text.Length; i++)
        {
            if (i >= wholeLength || char.IsAsciiDigit(text[i]))
            {
                plain[length++] = text[i] == decimalMark ? '.' : text[i];
            }
        }

        return double.TryParse(plain[..length], Plain, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;
    }

    /// <summary>The one decimal mark under which <paramref name="text"/> is a number; null if both or neither will do.</summary>
    public static char? MarkShownBy(ReadOnlySpan<char> text) => (Parse(text, '.'), Parse(text, ',')) switch
    {
        (not null, null) => '.',
        (null, not null) => ',',
        _ => null,
    };

    /// <summary>How much of a cell comes before a unit, as in "35%" or "12.5 cm".</summary>
    public static int LengthBeforeUnit(string text)
    {
        for (int i = 1; i < text.Length; i++)
        {
            if (text[i] == '%' || (char.IsLetter(text[i]) && text[i] is not ('e' or 'E')))
            {
                return text.AsSpan(0, i).TrimEnd().Length;
            }
        }

        return text.Length;
    }

    /// <summary>Most cells are a few digits and a mark. Both parts of the quotient are exact, so it is rounded as the runtime's parser would round it.</summary>
    private static double? Short(ReadOnlySpan<char> text, char decimalMark)
    {
        if (text.Length > 15)
        {
            return null;
        }
        long digits = 0, scale = 0;
        foreach (char letter in text)
        {
            if (char.IsAsciiDigit(letter))
            {
                (digits, scale) = (10 * digits + (letter - '0'), 10 * scale);
            }
            else if (letter == decimalMark && scale == 0 && text.Length > 1)
            {
                scale = 1;
            }
            else
            {
                return null;
            }
        }
        return digits / (double)Math.Max(scale, 1);
    }

    private static char OtherMark(char decimalMark) => decimalMark == '.' ? ',' : '.';

    private static bool IsGroupedWell(ReadOnlySpan<char> whole, char decimalMark)
    {
        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
        {
            return true;
        }

        char mark = whole[first];
        if (first is 0 or > 3 || whole[0] == '0' || (whole.Length - first) % 4 != 0 || (mark != OtherMark(decimalMark) && !GroupMarks.Contains(mark)))
        {
            return false;
        }

        for (int i = first; i < whole.Length; i++)
        {
            if ((i - first) % 4 == 0 ? whole[i] != mark : !char.IsAsciiDigit(whole[i]))
            {
                return false;
            }
        }

        return true;
    }
}
