namespace Heartwood.Science.Fire;

/// <summary>
/// The weather during a fire, and the fuel moisture that it has left. Moisture is in percent of dry weight.
/// The defaults are the moderate weather of Vanderberg (2011), Table 3.4: a 13 mph wind at 88 °F.
/// </summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record FireWeather
{
    internal static readonly Bounds DeadBounds = new(1, 60, "%");
    internal static readonly Bounds LiveBounds = new(10, 300, "%");
    internal static readonly Bounds WindBounds = new(0, 200, "km/h");

    internal static Bounds TemperatureBounds => new(-40, 55, "°C");

    /// <summary>The open wind 6 m (20 ft) above the vegetation. Divide a 10 m wind by 1.15.</summary>
    public double Wind6mKmH { get; init => field = WindBounds.Check(value); } = 13 * Units.KmPerMile;

    /// <summary>The direction that the wind blows toward, clockwise from upslope.</summary>
    public double WindHeadingDeg { get; init => field = Bounds.Bearing.Check(value); }

    /// <summary>Air temperature. Foliage dies at 60 °C, so it must be less.</summary>
    public double AirTemperatureC { get; init => field = TemperatureBounds.Check(value); } = Units.Celsius(88);

    /// <summary>Dead fuel thinner than 6 mm.</summary>
    public double OneHourMoisturePct { get; init => field = DeadBounds.Check(value); } = 3;

    /// <summary>Dead fuel of 6 to 25 mm.</summary>
    public double TenHourMoisturePct { get; init => field = DeadBounds.Check(value); } = 4;

    /// <summary>Dead fuel of 25 to 76 mm.</summary>
    public double HundredHourMoisturePct { get; init => field = DeadBounds.Check(value); } = 5;

    /// <summary>Live grasses and herbs.</summary>
    public double HerbMoisturePct { get; init => field = LiveBounds.Check(value); } = 40;

    /// <summary>Live shrubs.</summary>
    public double WoodyMoisturePct { get; init => field = LiveBounds.Check(value); } = 70;

    /// <summary>The needles of the canopy.</summary>
    public double FoliarMoisturePct { get; init => field = LiveBounds.Check(value); } = 100;

    /// <summary>Whether wind beyond Rothermel's limit stops adding to surface spread. BehavePlus 5 applies it; the Behave library does not.</summary>
    public bool AppliesWindLimit { get; init; }
}
