using Heartwood.Science.Fire;

namespace Heartwood.Reports;

/// <summary>A unit as a person reads it.</summary>
/// <param name="Label">Its symbol. One that begins with "$" is written around the number.</param>
/// <param name="InSi">Its size in the SI unit that results use.</param>
/// <param name="Decimals">The decimals worth showing.</param>
/// <param name="Zero">What it reads where the SI unit reads 0.</param>
internal sealed record Unit(string Label, double InSi, int Decimals, double Zero = 0);

/// <summary>A kind of quantity, with its unit in each system.</summary>
internal sealed record Measure(Unit Si, Unit Us)
{
    private const double PerAcre = 1 / Units.HectaresPerAcre;

    public static Measure Year { get; } = Same("years", 1, 0);

    public static Measure Count { get; } = Same("", 1, 0);

    /// <summary>A fraction, shown as a percentage.</summary>
    public static Measure Share { get; } = Same("%", 0.01, 0);

    public static Measure FineShare { get; } = Same("%", 0.01, 2);

    public static Measure TreeVolume { get; } = new(new("m³", 1, 2), new("ft³", Units.CubicMetresPerCubicFoot, 1));

    public static Measure Area { get; } = new(new("ha", 1, 1), new("acres", Units.HectaresPerAcre, 1));

    public static Measure WholeArea { get; } = new(Area.Si with { Decimals = 0 }, Area.Us with { Decimals = 0 });

    public static Measure LongDistance { get; } = new(new("km", 1, 0), new("miles", Units.KmPerMile, 0));

    public static Measure Diameter { get; } = new(new("cm", 1, 1), new("in", Units.CmPerInch, 1));

    public static Measure Length { get; } = new(new("m", 1, 1), new("ft", Units.MetresPerFoot, 0));

    public static Measure Speed { get; } = new(new("km/h", 1, 0), new("mph", Units.KmPerMile, 0));

    public static Measure Density { get; } = new(new("trees/ha", 1, 0), new("trees/acre", PerAcre, 0));

    public static Measure BasalArea { get; } = new(new("m²/ha", 1, 1), new("ft²/acre", Units.M2HaPerFt2Acre, 0));

    public static Measure VolumePerArea { get; } = new(new("m³/ha", 1, 1), new("ft³/acre", Units.CubicMetresPerCubicFoot * PerAcre, 0));

    public static Measure Carbon { get; } = new(new("t C", 1, 0), new("short tons C", Units.TonnesPerShortTon, 0));

    public static Measure CarbonPerArea { get; } = new(new("t C/ha", 1, 1), new("short tons C/acre", Units.TonnesPerShortTon * PerAcre, 1));

    public static Measure CarbonRate { get; } = new(new("t C/year", 1, 1), new("short tons C/year", Units.TonnesPerShortTon, 1));

    public static Measure CarbonRatePerArea { get; } = new(new("t C/ha/year", 1, 2), new("short tons C/acre/year", Units.TonnesPerShortTon * PerAcre, 2));

    public static Measure FineCarbonRatePerArea { get; } = new(CarbonRatePerArea.Si with { Decimals = 3 }, CarbonRatePerArea.Us with { Decimals = 3 });

    /// <summary>Credits and inventories are in metric tonnes everywhere.</summary>
    public static Measure CO2e { get; } = Same("t CO₂e", 1, 0);

    public static Measure FineCO2e { get; } = Same("t CO₂e", 1, 2);

    public static Measure Volume { get; } = new(new("m³", 1, 0), new("ft³", Units.CubicMetresPerCubicFoot, 0));

    public static Measure Money { get; } = Same("$", 1, 0);

    public static Measure FineMoney { get; } = Same("$", 1, 2);

    public static Measure Increment { get; } = new(new("m³/ha/year", 1, 2), new("ft³/acre/year", Units.CubicMetresPerCubicFoot * PerAcre, 1));

    public static Measure MoneyPerArea { get; } = new(new("$/ha", 1, 0), new("$/acre", PerAcre, 0));

    public static Measure TimberPrice { get; } = new(new("$/m³", 1, 2), new("$/ft³", 1 / Units.CubicMetresPerCubicFoot, 2));

    public static Measure CarbonPrice { get; } = new(new("$/t C", 1, 2), new("$/short ton C", 1 / Units.TonnesPerShortTon, 2));

    public static Measure BulkDensity { get; } = new(new("kg/m³", 1, 3), new("lb/ft³", Units.KgPerPound / Units.CubicMetresPerCubicFoot, 4));

    /// <summary>A number with no unit, or whose unit the reader already knows.</summary>
    public static Measure Ratio { get; } = Same("", 1, 2);

    public static Measure Index { get; } = Same("", 1, 1);

    /// <summary>A value that is already a percentage.</summary>
    public static Measure Percent { get; } = Same("%", 1, 1);

    public static Measure Minutes { get; } = Same("min", 1, 0);

    public static Measure Angle { get; } = Same("degrees", 1, 0);

    public static Measure Temperature { get; } = new(new("°C", 1, 1), new("°F", 1 / 1.8, 0, Zero: 32));

    public static Measure Rain { get; } = new(new("mm", 1, 1), new("in", 10 * Units.CmPerInch, 2));

    public static Measure Distance { get; } = new(new("m", 1, 0), new("ft", Units.MetresPerFoot, 0));

    public static Measure FlameLength { get; } = new(new("m", 1, 1), new("ft", Units.MetresPerFoot, 1));

    public static Measure FireArea { get; } = new(new("ha", 1, 2), new("acres", Units.HectaresPerAcre, 2));

    public static Measure Spread { get; } = new(new("m/min", 1, 2), new("chains/h", Units.MetresPerChain / 60, 1));

    public static Measure Intensity { get; } = new(new("kW/m", 1, 0), new("Btu/ft/s", FireUnits.KwMPerBtuFtS, 0));

    public static Measure ReactionIntensity { get; } = new(new("kW/m²", 1, 0), new("Btu/ft²/min", FireUnits.KwM2PerBtuFt2Min, 0));

    public static Measure HeatPerArea { get; } = new(new("kJ/m²", 1, 0), new("Btu/ft²", FireUnits.KjM2PerBtuFt2, 0));

    public static Measure FuelLoad { get; } = new(new("kg/m²", 1, 2), new("short tons/acre", 0.1 * Units.TonnesPerShortTon * PerAcre, 1));

    private static Measure Same(string label, double inSi, int decimals) => new(new(label, inSi, decimals), new(label, inSi, decimals));
}
