namespace Heartwood.Reports;

/// <summary>A unit as a person reads it.</summary>
/// <param name="Label">Its symbol. One that begins with "$" is written around the number.</param>
/// <param name="InSi">Its size in the SI unit that results use.</param>
/// <param name="Decimals">The decimals worth showing.</param>
internal sealed record Unit(string Label, double InSi, int Decimals);

/// <summary>A kind of quantity, with its unit in each system.</summary>
internal sealed record Measure(Unit Si, Unit Us)
{
    private const double PerAcre = 1 / Units.HectaresPerAcre;

    public static Measure Year { get; } = Same("years", 1, 0);

    public static Measure Count { get; } = Same("", 1, 0);

    /// <summary>A fraction, shown as a percentage.</summary>
    public static Measure Share { get; } = Same("%", 0.01, 0);

    public static Measure Area { get; } = new(new("ha", 1, 1), new("acres", Units.HectaresPerAcre, 1));

    public static Measure Diameter { get; } = new(new("cm", 1, 1), new("in", Units.CmPerInch, 1));

    public static Measure Length { get; } = new(new("m", 1, 1), new("ft", Units.MetresPerFoot, 0));

    public static Measure Speed { get; } = new(new("km/h", 1, 0), new("mph", Units.KmPerMile, 0));

    public static Measure Density { get; } = new(new("trees/ha", 1, 0), new("trees/acre", PerAcre, 0));

    public static Measure BasalArea { get; } = new(new("m²/ha", 1, 1), new("ft²/acre", Units.M2HaPerFt2Acre, 0));

    public static Measure VolumePerArea { get; } = new(new("m³/ha", 1, 1), new("ft³/acre", Units.CubicMetresPerCubicFoot * PerAcre, 0));

    public static Measure Carbon { get; } = new(new("t C", 1, 0), new("short tons C", Units.TonnesPerShortTon, 0));

    public static Measure CarbonPerArea { get; } = new(new("t C/ha", 1, 1), new("short tons C/acre", Units.TonnesPerShortTon * PerAcre, 1));

    public static Measure Money { get; } = Same("$", 1, 0);

    public static Measure MoneyPerArea { get; } = new(new("$/ha", 1, 0), new("$/acre", PerAcre, 0));

    public static Measure TimberPrice { get; } = new(new("$/m³", 1, 2), new("$/ft³", 1 / Units.CubicMetresPerCubicFoot, 2));

    public static Measure CarbonPrice { get; } = new(new("$/t C", 1, 2), new("$/short ton C", 1 / Units.TonnesPerShortTon, 2));

    public static Measure BulkDensity { get; } = new(new("kg/m³", 1, 3), new("lb/ft³", Units.KgPerPound / Units.CubicMetresPerCubicFoot, 4));

    private static Measure Same(string label, double inSi, int decimals) => new(new(label, inSi, decimals), new(label, inSi, decimals));
}
