using Heartwood.Formats.Gis;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Landscape;

/// <summary>The layers and tables of a fire regime. With no cycle, ignitions or table of them, there is none.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record FireOptions
{
    /// <summary>The cycle to calibrate to, where the table of zones has none.</summary>
    public double? CycleYears { get; init => field = FireTarget.CycleBounds.Check(value); }

    /// <summary>Or the ignitions in 100 km² in a year, which need no calibration.</summary>
    public double? Ignitions { get; init => field = FireTarget.IgnitionBounds.Check(value); }

    /// <summary>Zones that each have their own.</summary>
    public MapLayer? Zone { get; init; }

    /// <summary>A table of those.</summary>
    public string? CyclesPath { get; init; }

    /// <summary>FBP fuel types by name. If null, each analysis unit's, or its species'.</summary>
    public MapLayer? Fuel { get; init; }

    /// <summary>A daily series, or a pool of days.</summary>
    public string? WeatherPath { get; init; }

    /// <summary>If null, the ground is flat.</summary>
    public MapLayer? Elevation { get; init; }

    /// <summary>Whether that is in feet.</summary>
    public bool IsElevationInFeet { get; init; }

    /// <summary>A table of the sizes of real fires.</summary>
    public string? ObservedPath { get; init; }
}
