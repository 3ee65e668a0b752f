using System.Globalization;

namespace Heartwood.Reports;

/// <summary>Writes SI values in the reader's units, the same in every locale. Nothing else in the reports converts.</summary>
internal sealed class UnitFormat(UnitSystem system)
{
    public Unit UnitOf(Measure measure) => system == UnitSystem.Us ? measure.Us : measure.Si;

    public double Convert(Measure measure, double si) => si / UnitOf(measure).InSi + UnitOf(measure).Zero;

    /// <summary>The number alone, for a column whose heading has the unit.</summary>
    public string Number(Measure measure, double si, int moreDecimals = 0)
    {
        string text = Convert(measure, si).ToString(Text.Of($"N{UnitOf(measure).Decimals + moreDecimals}"), CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAnyExcept("-0.") ? text : text.TrimStart('-');
    }

    /// <summary>The number with its unit: "41.6 t C/ha", "$1,200/acre".</summary>
    public string Amount(Measure measure, double si, int moreDecimals = 0)
    {
        string number = Number(measure, si, moreDecimals), label = UnitOf(measure).Label;
        return label.StartsWith('$') ? $"{(number.StartsWith('-') ? "-" : "")}${number.TrimStart('-')}{label[1..]}" : label is "" or "%" ? number + label : $"{number} {label}";
    }

    /// <summary>As <see cref="Amount"/>, for a total that may be of one hectare or a million: whole from 100 up, and with three digits below that.</summary>
    public string Rounded(Measure measure, double si) => Amount(measure, si, Math.Abs(Convert(measure, si)) switch { >= 100 or 0 => 0, >= 10 => 1, _ => 2 } - UnitOf(measure).Decimals);

    /// <summary>"1.0 to 2.5 m", or one amount if the two read the same.</summary>
    public string Range(Measure measure, double leastSi, double mostSi) => Number(measure, leastSi) == Number(measure, mostSi)
        ? Amount(measure, mostSi)
        : $"{(UnitOf(measure).Label.StartsWith('$') ? Amount(measure, leastSi) : Number(measure, leastSi))} to {Amount(measure, mostSi)}";

    /// <summary>As <see cref="Amount"/>, with the decimals that a value which the user gave needs, up to three more than usual.</summary>
    public string Given(Measure measure, double si)
    {
        double value = Convert(measure, si);
        int usual = UnitOf(measure).Decimals, most = usual + (system == UnitSystem.Us && measure.Us != measure.Si ? 1 : 3), decimals = 0;
        while (decimals < most && Math.Abs(Math.Round(value, decimals) - value) > 1e-9)
        {
            decimals++;
        }
        return Amount(measure, si, decimals - usual);
    }

    /// <summary>The extra decimals, three at most, that two values need so as not to look equal.</summary>
    public int DecimalsToPart(Measure measure, double one, double other)
    {
        int more = 0;
        while (more < 3 && one != other && Number(measure, one, more) == Number(measure, other, more))
        {
            more++;
        }

        return more;
    }

    /// <summary>The least step of at least <paramref name="leastSi"/> that is 1, 2 or 5 times a power of ten in the reader's unit. It is returned in SI.</summary>
    public double RoundStep(Measure measure, double leastSi)
    {
        double least = Convert(measure, leastSi), power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return UnitOf(measure).InSi * power * (least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    /// <summary>A result as a whole percentage. Rounding never turns "rarely" into "never", or "nearly all" into "all".</summary>
    public static string Percent(double share) => share switch
    {
        > 1e-6 and < 0.005 => "<1%",
        >= 0.995 and < 1 - 1e-6 => ">99%",
        _ => Text.Of($"{Math.Round(100 * share, MidpointRounding.AwayFromZero) + 0.0:0}%"),
    };

    /// <summary>A price that the user gave: "$20", "$40.90".</summary>
    public static string Dollars(double price) => (price < 0 ? "-$" : "$") + Math.Abs(price).ToString(price % 1 == 0 ? "#,0" : "#,0.00##", CultureInfo.InvariantCulture);

    /// <summary>A setting as a percentage, with the decimals that it was given.</summary>
    public static string GivenPercent(double share) => Text.Of($"{100 * share:0.###}%");
}
