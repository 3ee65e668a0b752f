namespace Heartwood.Science.Fire;

/// <summary>A day's weather as the Canadian Fire Weather Index System takes it: at noon, standard time.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record NoonWeather(double TemperatureC, double RelativeHumidityPct, double Wind10mKmH, double RainMm)
{
    internal static readonly Bounds TemperatureBounds = new(-70, 60, "°C");
    internal static readonly Bounds HumidityBounds = new(0, 100, "%");
    internal static readonly Bounds RainBounds = new(0, 2000, "mm");

    /// <summary>Air temperature.</summary>
    public double TemperatureC { get; init => field = TemperatureBounds.Check(value); } = TemperatureBounds.Check(TemperatureC);

    /// <summary>Relative humidity.</summary>
    public double RelativeHumidityPct { get; init => field = HumidityBounds.Check(value); } = HumidityBounds.Check(RelativeHumidityPct);

    /// <summary>The open wind at 10 m.</summary>
    public double Wind10mKmH { get; init => field = FireWeather.WindBounds.Check(value); } = FireWeather.WindBounds.Check(Wind10mKmH);

    /// <summary>The rain of the last 24 hours.</summary>
    public double RainMm { get; init => field = RainBounds.Check(value); } = RainBounds.Check(RainMm);
}
