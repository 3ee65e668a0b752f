using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>A fire under or in a canopy (Scott and Reinhardt 2001).</summary>
/// <param name="Surface">The fire in the surface fuel alone.</param>
/// <param name="Type">What it does in the canopy.</param>
/// <param name="CriticalIntensityKwM">The surface intensity that ignites the crowns.</param>
/// <param name="ActiveSpreadMMin">How fast a crown fire would run.</param>
/// <param name="CriticalSpreadMMin">How fast it must run to keep going; infinite with no canopy fuel.</param>
/// <param name="CrowningIndexKmH">The 6 m wind at which it would; infinite where no wind is enough.</param>
/// <param name="FractionBurned">The share of the crowns consumed: 1 in an active fire.</param>
/// <param name="SpreadMMin">The rate of spread for this type of fire.</param>
/// <param name="IntensityKwM">Fireline intensity, canopy included.</param>
/// <param name="FlameLengthM">Flame length for this type of fire.</param>
/// <param name="LengthToWidth">The shape that a crown fire would have (Rothermel 1991).</param>
public readonly record struct CrownFire(
    SurfaceFire Surface,
    FireType Type,
    double CriticalIntensityKwM,
    double ActiveSpreadMMin,
    double CriticalSpreadMMin,
    double CrowningIndexKmH,
    double FractionBurned,
    double SpreadMMin,
    double IntensityKwM,
    double FlameLengthM,
    double LengthToWidth)
{
    private const double CanopyHeatBtuLb = 8000;

    /// <summary>The fire in a fuel model under a canopy.</summary>
    /// <exception cref="InputException">The slope, the factor or the canopy is out of range.</exception>
    public static CrownFire Of(FuelModel fuel, FireWeather weather, double slopePct, double windAdjustmentFactor, Canopy canopy)
    {
        Canopy.HeightBounds.Check(canopy.HeightM, nameof(Canopy.HeightM));
        new Bounds(0, canopy.HeightM, "m").Check(canopy.BaseHeightM, nameof(Canopy.BaseHeightM));
        Canopy.BulkDensityBounds.Check(canopy.BulkDensityKgM3, nameof(Canopy.BulkDensityKgM3));
        var environment = new FireEnvironment<Scalar>(fuel, weather, slopePct);
        var surface = SurfaceFire.Of(environment, windAdjustmentFactor);
        var crowning = new Crowning(weather);
        var ratios = crowning.Assess(environment, windAdjustmentFactor, surface.IntensityKwM, canopy);

        double canopyLbFt2 = canopy.BulkDensityKgM3 / FireUnits.KgM3PerLbFt3 * (canopy.HeightM - canopy.BaseHeightM) / Units.MetresPerFoot;
        double heatBtuFt2 = surface.HeatPerAreaKjM2 / FireUnits.KjM2PerBtuFt2 + ratios.FractionBurned * CanopyHeatBtuLb * canopyLbFt2;
        double spread = double.Lerp(surface.SpreadMMin, crowning.ActiveSpreadMMin, ratios.FractionBurned);
        double intensity = heatBtuFt2 * spread / Units.MetresPerFoot / 60 * FireUnits.KwMPerBtuFtS;
        return new(
            surface,
            ratios.Type,
            crowning.CriticalIntensityKwM(canopy.BaseHeightM),
            crowning.ActiveSpreadMMin,
            Crowning.CriticalSpreadMMin(canopy.BulkDensityKgM3),
            crowning.CrowningIndexFtMin(canopy.BulkDensityKgM3) * FireUnits.KmHPerFtMin,
            ratios.FractionBurned,
            spread,
            intensity,
            ratios.Torching < 1 ? surface.FlameLengthM : Flames.CrownLengthM(intensity),
            1 + 0.125 * weather.Wind6mKmH / Units.KmPerMile);
    }
}
