namespace Heartwood;

/// <summary>Exact factors between SI and the US customary units that the published equations use.</summary>
internal static class Units
{
    public const double CmPerInch = 2.54;
    public const double MetresPerFoot = 0.3048;
    public const double MetresPerSurveyFoot = 1200.0 / 3937;
    public const double HectaresPerAcre = 0.40468564224;
    public const double SquareMetresPerHectare = 10_000;
    public const double SquareFeetPerAcre = 43560;
    public const double MetresPerChain = 66 * MetresPerFoot;
    public const double KmPerMile = 1.609344;
    public const double KgPerPound = 0.45359237;
    public const double TonnesPerShortTon = 0.90718474;
    public const double CubicMetresPerCubicFoot = MetresPerFoot * MetresPerFoot * MetresPerFoot;

    /// <summary>One ft²/acre of basal area in m²/ha.</summary>
    public const double M2HaPerFt2Acre = MetresPerFoot * MetresPerFoot / HectaresPerAcre;

    public static double Celsius(double fahrenheit) => (fahrenheit - 32) / 1.8;
}
