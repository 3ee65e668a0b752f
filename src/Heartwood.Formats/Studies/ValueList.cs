using System.Globalization;

namespace Heartwood.Formats.Studies;

/// <summary>Values for one setting to take in turn. An item is one value, or a range such as 0:40:5, which is from 0 to 40 by 5.</summary>
/// <param name="Written">The items as the user gave them.</param>
/// <param name="Values">Every value.</param>
internal sealed record ValueList(IReadOnlyList<string> Written, IReadOnlyList<string> Values)
{
    private const int MostValues = 100_000;

    /// <summary>One value, or a list. It is saved as it was written.</summary>
    public static Syntax<ValueList?> SyntaxOf(string placeholder) => new(
        placeholder,
        given => Parse(given.Texts, given.Place),
        (list, _) => list is null ? null : list.Written is [var only] ? Toml(only) : $"[{string.Join(", ", list.Written.Select(Toml))}]",
        IsList: true);

    /// <summary>Numbers, given as a list or as ranges. Many even steps are saved as a range again.</summary>
    /// <param name="placeholder">What help shows.</param>
    /// <param name="endless">A word that stands for infinity.</param>
    public static Syntax<IReadOnlyList<double>> Numbers(string placeholder, string? endless = null) => new(
        placeholder,
        given => [.. Parse(given.Texts, given.Place).Values.Select(value => value.Equals(endless, StringComparison.OrdinalIgnoreCase) ? double.PositiveInfinity : Syntax.ParseNumber(value, given.Place))],
        (values, _) => values.Count == 0 ? null : AsRange(values) is { } range ? Syntax.Quoted(range) : $"[{string.Join(", ", values.Select(value => double.IsFinite(value) ? Syntax.Toml(value) : Syntax.Quoted(endless!)))}]",
        IsList: true);

    /// <param name="texts">Items, or runs of them parted by commas.</param>
    /// <param name="place">Where they were written.</param>
    public static ValueList Parse(IEnumerable<string> texts, Place place)
    {
        string[] items = [.. texts.SelectMany(text => Syntax.Items(text, place))];
        if (items.Length == 0 || items.Contains(""))
        {
            throw new InputException(place, "a value is missing.", "Give one value, a list such as 10,20,40, or a range such as 0:40:5.");
        }
        string[] values = [.. items.SelectMany(item => item.Contains(':', StringComparison.Ordinal) ? Range(item, place) : [item]).Take(MostValues + 1)];
        return values.Length <= MostValues ? new(items, values) : throw new InputException(place, Text.Of($"there are more than {MostValues:N0} values."), "Take longer steps.");
    }

    private static string? AsRange(IReadOnlyList<double> values) => values.Count > 12 && values.All(double.IsFinite) && values[1] > values[0] && values[^1] >= values[1] && Math.Abs(values[0]) + Math.Abs(values[^1]) < 1e14
        && (decimal)values[1] - (decimal)values[0] is > 0 and var step && Text.Of($"{(decimal)values[0]}:{(decimal)values[^1]}:{step}") is var range
        && Range(range, new(null)).Take(values.Count + 1).SequenceEqual(values.Select(Syntax.Toml)) ? range : null;

    private static string Toml(string item) => double.TryParse(item, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Syntax.Toml(number) == item ? item : Syntax.Quoted(item);

    /// <summary>Decimal arithmetic, so that 0:0.3:0.1 ends on 0.3.</summary>
    private static IEnumerable<string> Range(string item, Place place)
    {
        static decimal? Number(string text) => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) && Math.Abs(number) < 1e15m ? number : null;

        if (item.Split(':').Select(Number).ToArray() is not [{ } from, { } to, { } step] || step <= 0 || to < from || (step > to - from && to > from))
        {
            throw new InputException(place, $"\"{item}\" is not a range.", "Write the first value, the last and the step, in that order, as in 0:40:5.");
        }
        for (decimal value = from; value <= to; value += step)
        {
            yield return Syntax.Toml((double)value);
        }
    }
}
