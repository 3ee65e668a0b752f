using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>The weather and the ground of a fire in the FBP System. Directions are compass bearings.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record FbpConditions(double Ffmc, double Bui, double Wind10mKmH)
{
    /// <summary>The date of the needles' least moisture was fitted in Canada. These take in its neighbours too.</summary>
    internal static readonly Bounds LatitudeBounds = new(35, 85, "degrees north"), LongitudeBounds = new(-170, -50, "degrees (west is negative)");

    internal static readonly Bounds ElevationBounds = new(-100, 6200, "m"), DayBounds = new(1, 366);

    /// <summary>The Fine Fuel Moisture Code.</summary>
    public double Ffmc { get; init => field = MoistureCodes.FfmcBounds.Check(value); } = MoistureCodes.FfmcBounds.Check(Ffmc);

    /// <summary>The Buildup Index.</summary>
    public double Bui { get; init => field = MoistureCodes.CodeBounds.Check(value); } = MoistureCodes.CodeBounds.Check(Bui);

    /// <summary>The open wind at 10 m.</summary>
    public double Wind10mKmH { get; init => field = FireWeather.WindBounds.Check(value); } = FireWeather.WindBounds.Check(Wind10mKmH);

    /// <summary>Where the wind comes from.</summary>
    public double WindFromDeg { get; init => field = Bounds.Bearing.Check(value); }

    /// <summary>The slope of the ground.</summary>
    public double SlopePct { get; init => field = Stand.SlopeBounds.Check(value); }

    /// <summary>The direction that the slope faces: downhill.</summary>
    public double AspectDeg { get; init => field = Bounds.Bearing.Check(value); }

    /// <summary>The moisture of conifer needles, as from <see cref="FoliarMoistureOn"/>. The default is that of late summer.</summary>
    public double FoliarMoisturePct { get; init => field = FireWeather.LiveBounds.Check(value); } = 120;

    /// <summary>Foliar moisture in percent, which dips to 85 for some weeks of spring. An elevation of 0 or less counts as unknown.</summary>
    public static double FoliarMoistureOn(int dayOfYear, double latitudeDeg, double longitudeDeg, double? elevationM = null)
    {
        double latitude = LatitudeBounds.Check(latitudeDeg, nameof(latitudeDeg)), east = 150 + LongitudeBounds.Check(longitudeDeg, nameof(longitudeDeg));
        double driestDay = ElevationBounds.Check(elevationM, nameof(elevationM)) is > 0 and var elevation
            ? 142.1 * latitude / (43 + 33.7 * Math.Exp(-0.0351 * east)) + 0.0172 * elevation
            : 151 * latitude / (46 + 23.4 * Math.Exp(-0.0360 * east));
        double days = Math.Abs(DayBounds.Check(dayOfYear, nameof(dayOfYear)) - Math.Round(driestDay));
        return days < 30 ? 85 + 0.0189 * days * days : days < 50 ? 32.9 + 3.17 * days - 0.0288 * days * days : 120;
    }
}
