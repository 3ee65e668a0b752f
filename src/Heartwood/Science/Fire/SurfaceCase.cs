namespace Heartwood.Science.Fire;

/// <summary>What a surface fire depends on, for <see cref="SurfaceFire.OfAll"/>.</summary>
/// <param name="Fuel">The fuel model.</param>
/// <param name="Weather">The wind, the air and the fuel's moisture.</param>
/// <param name="SlopePct">The slope of the ground.</param>
/// <param name="WindAdjustmentFactor">The share of the open wind that reaches the flames: see <see cref="WindAdjustment"/>.</param>
public readonly record struct SurfaceCase(FuelModel Fuel, FireWeather Weather, double SlopePct, double WindAdjustmentFactor);
