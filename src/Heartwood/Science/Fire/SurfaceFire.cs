namespace Heartwood.Science.Fire;

/// <summary>The head of a fire in surface fuel (Rothermel 1972).</summary>
/// <param name="ReactionIntensityKwM2">Heat released by the flaming front.</param>
/// <param name="HeatPerAreaKjM2">Heat released while the front passes.</param>
/// <param name="EffectiveWindKmH">The midflame wind that would do what wind and slope do together, after any limit.</param>
/// <param name="ExceedsWindLimit">Whether the wind passes Rothermel's limit, applied or not.</param>
/// <param name="HeadingDeg">The direction of fastest spread, clockwise from upslope.</param>
/// <param name="SpreadMMin">The rate of spread in that direction.</param>
/// <param name="IntensityKwM">Byram's fireline intensity.</param>
/// <param name="ScorchHeightM">The height to which foliage is killed.</param>
public readonly record struct SurfaceFire(
    double ReactionIntensityKwM2,
    double HeatPerAreaKjM2,
    double EffectiveWindKmH,
    bool ExceedsWindLimit,
    double HeadingDeg,
    double SpreadMMin,
    double IntensityKwM,
    double ScorchHeightM)
{
    /// <summary>The length of the flames.</summary>
    public double FlameLengthM => Flames.SurfaceLengthM(IntensityKwM);

    /// <summary>The fire's shape and size, by Anderson's law.</summary>
    public FireEllipse Ellipse => new(SpreadMMin, FireEllipse.AndersonLengthToWidth(EffectiveWindKmH));

    /// <summary>The fire in a fuel model. <see cref="WindAdjustment"/> gives the factor.</summary>
    /// <exception cref="InputException">The slope or the factor is out of range.</exception>
    public static SurfaceFire Of(FuelModel fuel, FireWeather weather, double slopePct, double windAdjustmentFactor) =>
        Of(new FireEnvironment(fuel, weather, slopePct), windAdjustmentFactor);

    internal static SurfaceFire Of(FireEnvironment environment, double windAdjustmentFactor)
    {
        var bed = environment.Bed;
        double midflame = environment.OpenWindFtMin * WindAdjustment.FactorBounds.Check(windAdjustmentFactor, nameof(windAdjustmentFactor));
        var (up, across) = environment.Push(midflame);
        double effectiveWind = bed.WindFor(double.Hypot(up, across));
        double spread = environment.SpreadFtMin(midflame), intensity = environment.IntensityKwM(spread);

        // Behave reports a heading of under half a degree as 0.
        double heading = (double.RadiansToDegrees(Math.Atan2(across, up)) + 360) % 360;
        return new(
            bed.ReactionIntensity * FireUnits.KwM2PerBtuFt2Min,
            bed.HeatPerArea * FireUnits.KjM2PerBtuFt2,
            (environment.Weather.AppliesWindLimit ? Math.Min(effectiveWind, bed.WindLimitFtMin) : effectiveWind) * FireUnits.KmHPerFtMin,
            effectiveWind > bed.WindLimitFtMin,
            heading < 0.5 ? 0 : heading,
            spread * Units.MetresPerFoot,
            intensity,
            environment.ScorchHeightM(intensity, midflame));
    }
}
