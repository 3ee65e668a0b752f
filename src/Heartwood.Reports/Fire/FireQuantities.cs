using Heartwood.Planning;

namespace Heartwood.Reports;

/// <summary>What each column of the fire command is called on a page, and in what it is measured.</summary>
internal static class FireQuantities
{
    /// <summary>The ending of a key that gives its unit. The longer of two that overlap comes first.</summary>
    private static readonly (string Suffix, Measure Measure)[] Suffixes =
    [
        ("_m_min", Measure.Spread), ("_km_h", Measure.Speed), ("_kw_m2", Measure.ReactionIntensity), ("_kw_m", Measure.Intensity), ("_kj_m2", Measure.HeatPerArea),
        ("_kg_m2", Measure.FuelLoad), ("_kg_m3", Measure.BulkDensity), ("_pct", Measure.Percent), ("_deg", Measure.Angle), ("_ha", Measure.FireArea), ("_min", Measure.Minutes),
        ("_usd", Measure.Money), ("_mm", Measure.Rain), ("_cm", Measure.Diameter), ("_c", Measure.Temperature), ("_m", Measure.FlameLength), ("", Measure.Ratio),
    ];

    private static readonly string[] Codes = ["ffmc", "dmc", "dc", "isi", "bui", "fwi", "dsr", "dbh"];

    private static readonly Dictionary<string, string> Titles = new()
    {
        ["moisture_1h"] = "1-hour moisture",
        ["moisture_10h"] = "10-hour moisture",
        ["moisture_100h"] = "100-hour moisture",
        ["moisture_herb"] = "Herb moisture",
        ["moisture_woody"] = "Woody moisture",
        ["moisture_foliar"] = "Foliar moisture",
        ["wind_6m"] = "Open wind at 6 m (20 ft)",
        ["wind_10m"] = "Open wind at 10 m",
        ["wind_midflame"] = "Midflame wind",
        ["wind_heading"] = "Wind heading from upslope",
        ["spread_heading"] = "Heading from upslope",
        ["spread"] = "Rate of spread",
        ["intensity"] = "Fireline intensity",
        ["area_1h"] = "Area after an hour",
        ["perimeter_1h"] = "Perimeter after an hour",
        ["length_to_width_linear"] = "Length to width, linear law",
        ["area_1h_linear"] = "Area after an hour, linear law",
        ["probability_ryan_reinhardt"] = "Chance of death, Ryan-Reinhardt",
        ["probability_species"] = "Chance of death, species' equation",
        ["mortality"] = "Mortality as in BehavePlus 5",
        ["attack_time"] = "Start of the last attempt",
        ["time"] = "Time from the report",
        ["line"] = "Line built",
    };

    public static string TitleOf(string key)
    {
        string name = key[..^SuffixOf(key).Suffix.Length];
        string words = string.Join(' ', name.Split('_').Select(word => Codes.Contains(word) ? word.ToUpperInvariant() : word));
        return Titles.GetValueOrDefault(name) ?? char.ToUpperInvariant(words[0]) + words[1..];
    }

    public static Measure MeasureOf(string key) => key switch
    {
        "perimeter_1h_m" or "line_m" or "head_distance_m" or "back_distance_m" or "elevation_m" => Measure.Distance,
        "resources_used" or "day_of_year" or "month" or "day" => Measure.Count,
        _ when key.StartsWith("probability_", StringComparison.Ordinal) || key == "crown_fraction_burned" => Measure.Share,
        _ when Codes.Contains(key.Split('_')[^1]) => Measure.Index,
        _ => SuffixOf(key).Measure,
    };

    /// <summary>A result with its unit.</summary>
    public static string Shown(string key, Datum value, UnitFormat format) => Words(value) ?? format.Amount(MeasureOf(key), value.Number!.Value);

    /// <summary>An input with its unit, as precisely as it was given.</summary>
    public static string Given(string key, Datum value, UnitFormat format) => Words(value) ?? (key == "year" ? Text.Of($"{value.Number}") : null) ?? format.Given(MeasureOf(key), value.Number!.Value);

    /// <summary>Null for a number.</summary>
    public static string? Words(Datum value) => value.Word is { } word ? Text.Printable(word) : value.Number is null ? "–" : null;

    private static (string Suffix, Measure Measure) SuffixOf(string key) => Array.Find(Suffixes, entry => key.EndsWith(entry.Suffix, StringComparison.Ordinal));
}
