using Heartwood.Formats.Cases;
using Heartwood.Formats.Tables;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Fire;

/// <summary>The cases of <c>fire crown</c>.</summary>
internal sealed class CrownCases(FuelCatalogue fuels) : SingleCaseModel<(SurfaceCase Surface, Canopy Canopy), (double Shelter, CrownFire Fire)>
{
    private static readonly CaseInput Foliar = SurfaceInputs.Moisture("foliar", FireWeather.LiveBounds, "the canopy's needles", 100);
    private static readonly CaseInput BaseHeight = CaseInput.Number(
        "m", new("canopy_base_height", "cbh") { Bounds = Canopy.HeightBounds, Unit = Unit.Metre }, "The lowest height with enough fuel to carry fire upward.");
    private static readonly CaseInput BulkDensity = CaseInput.Number(
        "kg_m3", new("canopy_bulk_density", "cbd") { Bounds = Canopy.BulkDensityBounds, Unit = Unit.KgPerCubicMetre }, "Foliage and fine twigs in the canopy's densest part.");

    public static CaseInput[] Inputs { get; } = [SurfaceInputs.Id, .. SurfaceInputs.All.Where(input => input != SurfaceInputs.MidflameWind), Foliar, BaseHeight, BulkDensity];

    protected override Output[] Outputs =>
    [
        new(SurfaceInputs.Shelter.Key, r => r.Shelter),
        new("surface_spread_m_min", r => r.Fire.Surface.SpreadMMin),
        new("surface_intensity_kw_m", r => r.Fire.Surface.IntensityKwM),
        new("critical_intensity_kw_m", r => r.Fire.CriticalIntensityKwM),
        new("active_spread_m_min", r => r.Fire.ActiveSpreadMMin),
        new("critical_spread_m_min", r => UnlessNever(r.Fire.CriticalSpreadMMin)),
        new("crowning_index_km_h", r => UnlessNever(r.Fire.CrowningIndexKmH)),
        new("fire_type", r => Text.Word(r.Fire.Type)),
        new("crown_fraction_burned", r => r.Fire.FractionBurned),
        new("spread_m_min", r => r.Fire.SpreadMMin),
        new("intensity_kw_m", r => r.Fire.IntensityKwM),
        new("flame_length_m", r => r.Fire.FlameLengthM),
        new("crown_length_to_width", r => r.Fire.LengthToWidth),
    ];

    protected override (SurfaceCase, Canopy) Read(Case given)
    {
        var canopy = new Canopy(given.Number(SurfaceInputs.CanopyHeight), given.Number(BaseHeight), given.Number(BulkDensity));
        if (given.IsSound && canopy.BaseHeightM > canopy.HeightM)
        {
            given.Refuse(BaseHeight, Text.Of($"a base of {canopy.BaseHeightM:0.##} m is above the canopy's top, at {canopy.HeightM:0.##} m."), "Check both heights and their units.");
        }
        var surface = SurfaceInputs.Read(given, fuels, scorches: false, canopy);
        return (surface with { Weather = surface.Weather with { FoliarMoisturePct = given.Number(Foliar) } }, canopy);
    }

    protected override (double Shelter, CrownFire Fire) Run((SurfaceCase Surface, Canopy Canopy) one) =>
        (one.Surface.WindAdjustmentFactor, CrownFire.Of(one.Surface.Fuel, one.Surface.Weather, one.Surface.SlopePct, one.Surface.WindAdjustmentFactor, one.Canopy));

    /// <summary>A threshold that nothing can reach is left empty.</summary>
    private static double? UnlessNever(double threshold) => double.IsPositiveInfinity(threshold) ? null : threshold;
}
