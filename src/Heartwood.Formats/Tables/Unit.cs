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

    public static Unit Fraction { get; } = new("fraction", 100, null, ["fraction", "frac", "proportion", "01"]);

    public static Unit Percent { get; } = new("%", 1, null, ["pct", "percent", "percentage"]);

    public static Unit Year { get; } = new("years", 1, null, ["years", "year", "yrs", "yr", "y"]);

    /// <summary>The units that this one converts to, itself among them.</summary>
    public Unit[] Quantity => Quantities.First(units => units.Contains(this));

    private static Unit[][] Quantities { get; } =
    [
        [Millimetre, Centimetre, Metre, Inch, Foot],
        [Hectare, Acre, SquareMetre, SquareFoot],
        [PerHectare, PerAcre],
        [SquareMetrePerHectare, SquareFootPerAcre],
        [Fraction, Percent],
        [Year],
    ];

    /// <summary>Whether a word is a unit of any quantity.</summary>
    public static bool IsSpelling(string key) => Quantities.Any(units => units.Any(unit => unit.Spellings.Contains(key)));

    /// <summary>The unit of the same quantity that <paramref name="text"/> spells, as in "ft" or "in feet"; null if none.</summary>
    public Unit? Sibling(string text)
    {
        string key = Heading.Key(text);
        return Quantity.FirstOrDefault(unit => unit.Spellings.Any(spelling => key == spelling || key == "in" + spelling));
    }

    public double Convert(double value, Unit to) => ReferenceEquals(this, to) ? value : value * Size / to.Size;

    /// <summary>"m2/ha", "m2 per ha" and "m2 ha-1".</summary>
    private static string[] Ratio(string[] above, string[] below) =>
        [.. above.SelectMany(top => below.SelectMany(bottom => new[] { top + bottom, $"{top}per{bottom}", $"{top}{bottom}1" }))];
}

internal enum UnitSystem
{
    Metric,
    Us,
}
