using Heartwood.Science.Fire;

namespace Heartwood.Formats.Tables;

/// <summary>A unit that a heading may name.</summary>
/// <param name="Name">How a message prints it.</param>
/// <param name="Size">Its size relative to the other units of its <see cref="Quantity"/>.</param>
/// <param name="System">The system that it belongs to, if either.</param>
/// <param name="Spellings">How people write it, in the form that <see cref="Heading.Key"/> gives.</param>
internal sealed record Unit(string Name, double Size, UnitSystem? System, string[] Spellings)
{
    private const double CmPerFoot = 100 * Units.MetresPerFoot;

    private static readonly string[] Hectares = ["ha", "hectare", "hectares"];
    private static readonly string[] Acres = ["ac", "acre", "acres"];
    private static readonly string[] SquareMetres = ["m2", "sqm"];
    private static readonly string[] SquareFeet = ["ft2", "sqft"];
    private static readonly string[] Hours = ["h", "hr", "hrs", "hour", "hours"];
    private static readonly string[] Dollars = ["usd", "cad", "dollars"];
    private static readonly string[] Counts = ["", "n", "no", "count", "stems", "trees"];

    public static Unit Millimetre { get; } = new("mm", 0.1, UnitSystem.Metric, ["mm", "millimetres", "millimeters"]);

    public static Unit Centimetre { get; } = new("cm", 1, UnitSystem.Metric, ["cm", "centimetres", "centimeters"]);

    public static Unit Metre { get; } = new("m", 100, UnitSystem.Metric, ["m", "metre", "metres", "meter", "meters"]);

    public static Unit Inch { get; } = new("in", Units.CmPerInch, UnitSystem.Us, ["in", "inch", "inches"]);

    public static Unit Foot { get; } = new("ft", CmPerFoot, UnitSystem.Us, ["ft", "foot", "feet"]);

    public static Unit Hectare { get; } = new("ha", 1, UnitSystem.Metric, Hectares);

    public static Unit Acre { get; } = new("acres", Units.HectaresPerAcre, UnitSystem.Us, Acres);

    public static Unit SquareMetre { get; } = new("m2", 1e-4, UnitSystem.Metric, SquareMetres);

    public static Unit SquareFoot { get; } = new("ft2", Units.HectaresPerAcre / Units.SquareFeetPerAcre, UnitSystem.Us, SquareFeet);

    public static Unit PerHectare { get; } = new("per ha", 1, UnitSystem.Metric, Ratio(Counts, Hectares));

    public static Unit PerAcre { get; } = new("per acre", 1 / Units.HectaresPerAcre, UnitSystem.Us, Ratio(Counts, Acres));

    public static Unit SquareMetrePerHectare { get; } = new("m2/ha", 1, UnitSystem.Metric, Ratio(SquareMetres, Hectares));

    public static Unit SquareFootPerAcre { get; } = new("ft2/ac", Units.M2HaPerFt2Acre, UnitSystem.Us, Ratio(SquareFeet, Acres));

    public static Unit CubicMetrePerHectare { get; } = new("m3/ha", 1, UnitSystem.Metric, Ratio(["m3"], Hectares));

    public static Unit Fraction { get; } = new("fraction", 100, null, ["fraction", "frac", "proportion", "01"]);

    public static Unit Percent { get; } = new("%", 1, null, ["pct", "percent", "percentage"]);

    public static Unit Year { get; } = new("years", 1, null, ["years", "year", "yrs", "yr", "y"]);

    public static Unit KmPerHour { get; } = new("km/h", 1000, UnitSystem.Metric, ["kph", .. Ratio(["km"], Hours)]);
    public static Unit MetrePerHour { get; } = new("m/h", 1, UnitSystem.Metric, Ratio(["m"], Hours));
    public static Unit MetrePerMinute { get; } = new("m/min", 60, UnitSystem.Metric, Ratio(["m"], ["min"]));
    public static Unit Celsius { get; } = new("C", 1, UnitSystem.Metric, ["c", "degc", "celsius"]);
    public static Unit Minute { get; } = new("min", 1, null, ["min", "mins", "minutes"]);
    public static Unit Hour { get; } = new("h", 60, null, Hours);
    public static Unit Degree { get; } = new("deg", 1, null, ["deg", "degrees"]);
    public static Unit KgPerSquareMetre { get; } = new("kg/m2", 1, UnitSystem.Metric, Ratio(["kg"], SquareMetres));
    public static Unit KgPerCubicMetre { get; } = new("kg/m3", 1, UnitSystem.Metric, Ratio(["kg"], ["m3"]));
    public static Unit SquareMetrePerCubicMetre { get; } = new("m2/m3", 1, UnitSystem.Metric, ["m2m3", "1m", "perm", "m1"]);
    public static Unit KjPerKg { get; } = new("kJ/kg", 1, UnitSystem.Metric, Ratio(["kj"], ["kg"]));
    public static Unit Dollar { get; } = new("usd", 1, null, Dollars);
    public static Unit DollarPerHour { get; } = new("usd/h", 1, null, [.. Dollars, .. Ratio(["", .. Dollars], Hours)]);

    /// <summary>What it reads where the other units of its quantity read 0.</summary>
    public double Zero { get; init; }

    /// <summary>The units that this one converts to, itself among them.</summary>
    public Unit[] Quantity => ForestQuantities.Concat(FireQuantities).First(units => units.Contains(this));

    private static Unit[][] ForestQuantities { get; } =
    [
        [Millimetre, Centimetre, Metre, Inch, Foot],
        [Hectare, Acre, SquareMetre, SquareFoot],
        [PerHectare, PerAcre],
        [SquareMetrePerHectare, SquareFootPerAcre],
        [CubicMetrePerHectare, new("ft3/ac", Units.CubicMetresPerCubicFoot / Units.HectaresPerAcre, UnitSystem.Us, Ratio(["ft3", "cuft"], Acres))],
        [Fraction, Percent],
        [Year],
    ];

    private static Unit[][] FireQuantities { get; } =
    [
        [
            KmPerHour, MetrePerHour, MetrePerMinute, new("m/s", 3600, UnitSystem.Metric, Ratio(["m"], ["s", "sec"])), new("mph", 1000 * Units.KmPerMile, UnitSystem.Us, ["mph", .. Ratio(["mi"], Hours)]),
            new("ft/min", 60 * Units.MetresPerFoot, UnitSystem.Us, Ratio(["ft"], ["min"])), new("ch/h", Units.MetresPerChain, UnitSystem.Us, Ratio(["ch", "chains"], Hours)),
            new("knots", 1852, null, ["kn", "kt", "kts", "knots"]),
        ],
        [Celsius, new("F", 1 / 1.8, UnitSystem.Us, ["f", "degf", "fahrenheit"]) { Zero = 32 }],
        [Minute, Hour],
        [Degree],
        [
            KgPerSquareMetre, new("t/ha", 0.1, UnitSystem.Metric, Ratio(["t", "tonnes", "mg"], Hectares)), new("lb/ft2", FireUnits.KgM2PerLbFt2, UnitSystem.Us, Ratio(["lb"], SquareFeet)),
            new("ton/ac", 0.1 * Units.TonnesPerShortTon / Units.HectaresPerAcre, UnitSystem.Us, Ratio(["ton", "tons"], Acres)),
        ],
        [KgPerCubicMetre, new("lb/ft3", FireUnits.KgM3PerLbFt3, UnitSystem.Us, Ratio(["lb"], ["ft3"]))],
        [SquareMetrePerCubicMetre, new("ft2/ft3", 1 / Units.MetresPerFoot, UnitSystem.Us, ["ft2ft3", "1ft", "perft", "ft1"])],
        [KjPerKg, new("Btu/lb", FireUnits.KjKgPerBtuLb, UnitSystem.Us, Ratio(["btu"], ["lb"]))],
        [Dollar],
        [DollarPerHour],
    ];

    /// <summary>Whether a word is a unit of some quantity of a forest. Those of fire are left out, so that "slope_min" is not a slope in minutes.</summary>
    public static bool IsSpelling(string key) => ForestQuantities.Any(units => units.Any(unit => unit.Spellings.Contains(key)));

    /// <summary>The unit of the same quantity that <paramref name="text"/> spells, as in "ft" or "in feet"; null if none.</summary>
    public Unit? Sibling(string text)
    {
        string key = Heading.Key(text);
        return Quantity.FirstOrDefault(unit => unit.Spellings.Any(spelling => key == spelling || key == "in" + spelling));
    }

    public double Convert(double value, Unit to) => ReferenceEquals(this, to) ? value : (value - Zero) * Size / to.Size + to.Zero;

    /// <summary>"m2/ha", "m2 per ha" and "m2 ha-1".</summary>
    private static string[] Ratio(string[] above, string[] below) =>
        [.. above.SelectMany(top => below.SelectMany(bottom => new[] { top + bottom, $"{top}per{bottom}", $"{top}{bottom}1" }))];
}

internal enum UnitSystem
{
    Metric,
    Us,
}
