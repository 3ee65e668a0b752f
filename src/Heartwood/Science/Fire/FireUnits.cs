namespace Heartwood.Science.Fire;

/// <summary>
/// The SI value of each unit that the US fire equations work in. The heat factors are Behave's, which rest on a Btu of
/// 1055.87 J; the International Table Btu would move heat outputs by 0.08%.
/// </summary>
internal static class FireUnits
{
    public const double KgM2PerLbFt2 = 4.88242763638;
    public const double KgM3PerLbFt3 = 16.0185;
    public const double KmHPerFtMin = 0.018288;
    public const double KjKgPerBtuLb = 2.32779;
    public const double KjM2PerBtuFt2 = 11.3653;
    public const double KwM2PerBtuFt2Min = 0.189422;
    public const double KwMPerBtuFtS = 3.464140419;
}
