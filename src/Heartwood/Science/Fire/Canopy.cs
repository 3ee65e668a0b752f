namespace Heartwood.Science.Fire;

/// <summary>A canopy as fuel.</summary>
/// <param name="HeightM">The height of its top.</param>
/// <param name="BaseHeightM">The lowest height with enough fuel to carry fire upward.</param>
/// <param name="BulkDensityKgM3">Foliage and fine twigs in its densest part.</param>
public readonly record struct Canopy(double HeightM, double BaseHeightM, double BulkDensityKgM3)
{
    internal static Bounds HeightBounds => new(0, 130, "m");

    internal static Bounds BulkDensityBounds => new(0, 5, "kg/m³");
}
