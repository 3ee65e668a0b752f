using Heartwood.Numerics;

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

    /// <summary>The same by the linear law of BehavePlus 5.</summary>
    public FireEllipse LinearEllipse => new(SpreadMMin, FireEllipse.LinearLengthToWidth(EffectiveWindKmH));

    /// <summary>The fire in a fuel model. <see cref="WindAdjustment"/> gives the factor.</summary>
    /// <exception cref="InputException">The slope or the factor is out of range.</exception>
    public static SurfaceFire Of(FuelModel fuel, FireWeather weather, double slopePct, double windAdjustmentFactor) =>
        Of(new FireEnvironment<Scalar>(fuel, weather, slopePct), windAdjustmentFactor);

    internal static SurfaceFire Of(SurfaceCase one) => Of(one.Fuel, one.Weather, one.SlopePct, one.WindAdjustmentFactor);

    internal static SurfaceFire Of(in FireEnvironment<Scalar> environment, double windAdjustmentFactor) => new SurfaceFront<Scalar>(environment, WindAdjustment.Checked(windAdjustmentFactor))[0];
}
