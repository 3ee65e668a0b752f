using System.Globalization;
using System.Text.RegularExpressions;

namespace Heartwood.Formats.Tables;

/// <summary>Dates as people and spreadsheets write them. Any time of day is dropped.</summary>
internal static partial class Dates
{
    /// <summary>How the months' names begin in English and in French, with and without accents.</summary>
    private static readonly string[][] Months =
    [
        ["jan"], ["feb", "fév", "fev"], ["mar"], ["apr", "avr"], ["may", "mai"], ["jun", "juin"], ["jul", "juil"], ["aug", "aoû", "aou"], ["sep"], ["oct"], ["nov"], ["dec", "déc"],
    ];

    /// <summary>The date that a text means, reading 01/02/2024 with the day first or not; null if it is no date when so read.</summary>
    public static DateOnly? Parse(string text, bool isDayFirst)
    {
        string date = TimeOfDay().Replace(text, "");
        if (date.Length == 8 && !date.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return Of(date[..4], date[4..6], date[6..]);
        }
        return Parts().Matches(date).Select(part => part.Value).ToArray() switch
        {
            [{ Length: 4 } year, var month, var day] when char.IsAsciiDigit(year[0]) => Of(year, month, day),
            [var first, var second, { Length: 4 } year] => char.IsLetter(second[0]) || (isDayFirst && !char.IsLetter(first[0])) ? Of(year, second, first) : Of(year, first, second),
            _ => null,
        };
    }

    /// <summary>True if a text is a date only with the day first, false if only with the month first, and null if it does not tell.</summary>
    public static bool? ShowsDayFirst(string text) => (Parse(text, isDayFirst: true), Parse(text, isDayFirst: false)) switch
    {
        (not null, null) => true,
        (null, not null) => false,
        _ => null,
    };

    /// <summary>Whether it is what a date from 1927 to 2173 becomes when its cell loses its format.</summary>
    public static bool IsDayNumber(string text) => new Cell(text).AnyNumber is >= 10_000 and < 100_000;

    public static DateOnly? Of(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;

    private static DateOnly? Of(string year, string month, string day)
    {
        static int Number(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : 0;

        int named = 1 + Array.FindIndex(Months, starts => starts.Any(start => month.StartsWith(start, StringComparison.OrdinalIgnoreCase)));
        return Of(Number(year), named > 0 ? named : Number(month), Number(day));
    }

    [GeneratedRegex(@"[T ]\d{1,2}:\d\d.*$")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Parts();
}
