using Heartwood.Planning;

namespace Heartwood.Reports;

/// <summary>The calculations of the fire command.</summary>
internal enum FireKind
{
    Surface,
    Crown,
    Mortality,
    Contain,
    Fwi,
    Fbp,
}

/// <summary>What the page for one kind of calculation puts first.</summary>
/// <param name="Title">What it is.</param>
/// <param name="Source">Whose equations it uses.</param>
/// <param name="Main">The four outputs that matter most. The first leads the answer.</param>
/// <param name="Class">The output that sorts cases into kinds, if any.</param>
/// <param name="Against">What the first main output is plotted against for a table of cases.</param>
/// <param name="Limits">The model's main limits.</param>
internal sealed record FireView(string Title, string Source, string[] Main, string? Class, string Against, params Fact[] Limits)
{
    private static readonly Fact Steady = new("A steady fire", "Fuel, weather and slope are the same everywhere and do not change. There is no spotting.");

    public static FireView Of(FireKind kind) => kind switch
    {
        FireKind.Surface => new(
            "Surface fire", "Rothermel (1972), as in Behave", ["spread_m_min", "flame_length_m", "intensity_kw_m", "scorch_height_m"], null, "heat_per_area_kj_m2",
            Steady, new("Surface fuel alone", "These are the head's values if the fire stays on the ground. Under trees, run fire crown too.")),
        FireKind.Crown => new(
            "Crown fire", "Scott and Reinhardt (2001), as in Behave", ["spread_m_min", "flame_length_m", "intensity_kw_m", "crown_fraction_burned"], "fire_type", "surface_intensity_kw_m",
            Steady, new("Thresholds", "The type of fire jumps where intensity or speed passes a critical value, so a small change in an input can change it.")),
        FireKind.Mortality => new(
            "Tree mortality", "Ryan and Reinhardt (1988), and the species' equations of FOFEM, as in Behave",
            ["probability_species", "probability_ryan_reinhardt", "mortality_pct", "crown_volume_scorched_pct"], null, "crown_volume_scorched_pct",
            new Fact("Only trees that fire reaches", "The two chances of death are above 0 even with no scorch. BehavePlus 5 gives 0 there. The species' own equations ignore diameter.")),
        FireKind.Contain => new(
            "Containment", "Fried and Fried (1996), with the overrun test of BehavePlus 5", ["area_ha", "time_min", "line_m", "cost_usd"], "status", "spread_m_min",
            Steady,
            new("Crews", "They build line at their stated rate, whatever the flames. A head attack cannot begin until half their rate exceeds the head's."),
            new("An escaped fire", "Its figures are those when it reaches the escape size or the last shift ends. The model gives no final size or cost.")),
        FireKind.Fwi => new(
            "Fire weather", "the Canadian Forest Fire Weather Index System (Van Wagner 1987), as in cffdrs", ["fwi", "isi", "bui", "ffmc"], null, "isi",
            new Fact("One season at a time", "The codes run through every day given. There is no rule for snow, for the start of a season or for carrying drought over a winter.")),
        _ => new(
            "Fire behaviour prediction", "the Canadian Forest Fire Behavior Prediction System with its 2009 updates, as in cffdrs",
            ["spread_m_min", "intensity_kw_m", "crown_fraction_burned", "area_ha"], "fire_type", "isi",
            Steady, new("Canadian fuels", "The system was fitted to fires in its own fuel types. Distances and area are for a fire that starts from a point.")),
    };

    /// <summary>The answer for a single case.</summary>
    public static string Headline(FireKind kind, CaseDigest one, UnitFormat format)
    {
        Datum Value(string key) => one.Find(key)!.First[0];
        string Shown(string key) => FireQuantities.Shown(key, Value(key), format);
        string Chance(string key) => UnitFormat.Percent(Value(key).Number!.Value);

        return kind switch
        {
            FireKind.Surface or FireKind.Crown when Value("spread_m_min").Number == 0 => "The fire does not spread.",
            FireKind.Surface => $"The fire spreads at {Shown("spread_m_min")}, with flames of {Shown("flame_length_m")}.",
            FireKind.Crown => $"{CrownWords(Value("fire_type").Word!)} It spreads at {Shown("spread_m_min")}, with flames of {Shown("flame_length_m")}.",
            FireKind.Mortality => $"The tree's chance of death is {Chance("probability_species")}, with {Shown("crown_volume_scorched_pct")} of its crown scorched.",
            FireKind.Contain => Value("escape_reason").Word switch
            {
                null => $"The fire is contained at {Shown("area_ha")}, {Shown("time_min")} after its report, for {Shown("cost_usd")}.",
                "size_limit" => $"The fire escapes: it has reached the escape size {Shown("time_min")} after its report.",
                "overrun" => "The fire escapes: it outruns every attempt to hold it.",
                _ => $"The fire escapes: the last shift ends with the line still open, at {Shown("area_ha")}.",
            },
            FireKind.Fwi => $"The Fire Weather Index is {Shown("fwi")}.",
            _ => $"{(Value("fire_type").Word == "intermittent" ? "An intermittent crown" : $"A {Value("fire_type").Word}")} fire spreads at {Shown("spread_m_min")}, with an intensity of {Shown("intensity_kw_m")}.",
        };
    }

    /// <summary>The day of one of the first rows of a weather series.</summary>
    public static DateOnly DateOf(CaseDigest days, int row)
    {
        int Part(string key) => (int)days.Find(key)!.First[row].Number!.Value;
        return days.Find("date")?.First[row].Number is { } number ? DateOnly.FromDayNumber((int)number) : new(Part("year"), Part("month"), Part("day"));
    }

    /// <summary>What flames of a length mean for those who fight them. The limits of 4, 8 and 11 ft are those in general use in the United States.</summary>
    public static string Control(double flameLengthM) => (flameLengthM / Units.MetresPerFoot) switch
    {
        < 4 => "people with hand tools can usually attack the head",
        < 8 => "the head is too hot for hand tools, though machines and aircraft can work",
        < 11 => "an attack on the head will probably fail",
        _ => "the head cannot be held, and crowning and spotting are likely",
    };

    private static string CrownWords(string type) => type switch
    {
        "surface" => "The fire stays on the ground.",
        "passive" => "The fire torches trees, but cannot run through the canopy.",
        "conditional" => "The fire stays on the ground, though a crown fire from outside would run through the canopy.",
        _ => "The fire climbs into the canopy and runs through it.",
    };
}
