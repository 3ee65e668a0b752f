namespace Heartwood.Science.Fire;

/// <summary>A surface fire in one fuel model and one weather, and what a stand's crews make of it.</summary>
/// <param name="Severity">The weather.</param>
/// <param name="Fuel">The fuel model.</param>
/// <param name="Surface">The fire before anyone fights it.</param>
/// <param name="Outcome">The result of initial attack.</param>
public sealed record FuelAttack(Severity Severity, FuelModel Fuel, SurfaceFire Surface, FoughtFire Outcome)
{
    /// <summary>Fires keep the linear law's shape, as in the BehavePlus 5 that the thesis used.</summary>
    internal static FuelAttack Of(FireRegime regime, Suppression suppression, Severity severity, FuelModel fuel, double windAdjustmentFactor)
    {
        var fire = SurfaceFire.Of(fuel, severity == Severity.Severe ? regime.Severe : regime.Moderate, regime.SlopePct, windAdjustmentFactor);
        return new(severity, fuel, fire, suppression.Fight(fire.LinearEllipse, runsUpslope: fire.HeadingDeg is <= 90 or >= 270));
    }
}
