using System.Globalization;
using System.Text.RegularExpressions;

namespace Heartwood.Formats.Inventory.Fvs;

/// <summary>Where one value stands on a fixed-width line.</summary>
/// <param name="Start">Its first character, from 0.</param>
/// <param name="Width">Its number of characters.</param>
/// <param name="Decimals">How many of its digits are decimals when no point is written.</param>
internal readonly record struct FixedField(int Start, int Width, int Decimals)
{
    public string In(string line) => Start >= line.Length ? "" : line.Substring(Start, Math.Min(Width, line.Length - Start)).Trim(' ');

    /// <summary>Null for a blank field, NaN for one that is not a number.</summary>
    public double? NumberIn(string line) => In(line) is not { Length: > 0 } text ? null
        : !double.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double value) || !double.IsFinite(value) ? double.NaN
        : text.Contains('.') ? value
        : value / Math.Pow(10, Decimals);
}

/// <summary>The part of Fortran's FORMAT language that describes a line of input: I, F, A, X, T, repeats and groups.</summary>
internal static partial class FortranFormat
{
    private const int MostChars = 2000;

    /// <summary>The fields in the order that they are read, or null if <paramref name="format"/> is not understood.</summary>
    public static List<FixedField>? Parse(string format)
    {
        string text = format.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();
        while (text.Length <= MostChars && InnermostGroup().Match(text) is { Success: true } group)
        {
            text = text[..group.Index] + string.Join(',', Enumerable.Repeat(group.Groups[2].Value, Number(group.Groups[1], 1))) + text[(group.Index + group.Length)..];
        }

        List<FixedField> fields = [];
        int position = 0;
        foreach (string item in text.Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            if (text.Length > MostChars || Descriptor().Match(item) is not { Success: true, Groups: var parts })
            {
                return null;
            }

            var (repeats, letter, width) = (Number(parts[1], 1), parts[2].Value, Number(parts[3], 0));
            if (letter != "X" && width == 0)
            {
                return null;
            }

            if (letter is "X" or "T")
            {
                position = letter == "X" ? position + repeats : width - 1;
                continue;
            }

            for (int i = 0; i < repeats; i++, position += width)
            {
                fields.Add(new FixedField(position, width, letter == "F" ? Number(parts[4], 0) : 0));
            }
        }

        return fields;
    }

    private static int Number(Group digits, int otherwise) => digits.Length > 0 ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : otherwise;

    [GeneratedRegex(@"([0-9]{0,2})\(([^()]*)\)")]
    private static partial Regex InnermostGroup();

    [GeneratedRegex(@"^([0-9]{0,3})([IFAXT])([0-9]{0,3})(?:\.([0-9]))?$")]
    private static partial Regex Descriptor();
}
