namespace Heartwood.Science.Fire;

/// <summary>The three codes that the Fire Weather Index System carries from day to day (Van Wagner 1987, as in cffdrs). Higher is drier.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record MoistureCodes(double Ffmc, double Dmc, double Dc)
{
    internal static readonly Bounds FfmcBounds = new(0, 101);

    /// <summary>Far above any code on record, yet low enough for the equations to stay finite through years without rain.</summary>
    internal static readonly Bounds CodeBounds = new(0, 100_000);

    internal static readonly Bounds LatitudeBounds = new(-90, 90, "degrees");

    /// <summary>The 1987 report rounds this to 147.2, which gives slightly different codes.</summary>
    private const double FfmcScale = 250 * 59.5 / 101;

    private static readonly CoefficientRow[] DayLengths = CoefficientRow.Load("fwi_day_length");
    private static readonly string[] Months = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

    /// <summary>The usual start of a season.</summary>
    public static MoistureCodes Spring { get; } = new(85, 6, 15);

    /// <summary>The Fine Fuel Moisture Code, for litter.</summary>
    public double Ffmc { get; init => field = FfmcBounds.Check(value); } = FfmcBounds.Check(Ffmc);

    /// <summary>The Duff Moisture Code, for loose organic layers.</summary>
    public double Dmc { get; init => field = CodeBounds.Check(value); } = CodeBounds.Check(Dmc);

    /// <summary>The Drought Code, for deep and compact ones.</summary>
    public double Dc { get; init => field = CodeBounds.Check(value); } = CodeBounds.Check(Dc);

    /// <summary>The next day's codes.</summary>
    /// <param name="weather">That day's weather.</param>
    /// <param name="month">Its month, from 1.</param>
    /// <param name="latitudeDeg">North is positive. With the month, it sets the length of the day.</param>
    public MoistureCodes After(NoonWeather weather, int month, double latitudeDeg)
    {
        string column = Months[new Bounds(1, 12).Check(month, nameof(month)) - 1];
        LatitudeBounds.Check(latitudeDeg, nameof(latitudeDeg));
        double DayLength(string code) => DayLengths.First(row => latitudeDeg > row["above_latitude"] && row.Text("code") == code)[column];

        double humidity = Math.Min(weather.RelativeHumidityPct, 99.9999);
        double duffDrying = 1.894e-4 * (Math.Max(weather.TemperatureC, -1.1) + 1.1) * (100 - humidity) * DayLength("dmc");
        double evaporation = Math.Max(0, (0.36 * (Math.Max(weather.TemperatureC, -2.8) + 2.8) + DayLength("dc")) / 2);
        return new(NextFfmc(weather, humidity), DmcAfterRain(weather.RainMm) + duffDrying, DcAfterRain(weather.RainMm) + evaporation);
    }

    /// <summary>The litter's moisture in percent.</summary>
    internal static double FineMoisturePct(double ffmc) => FfmcScale * (101 - ffmc) / (59.5 + ffmc);

    private double NextFfmc(NoonWeather weather, double humidity)
    {
        double moisture = FineMoisturePct(Ffmc);
        if (weather.RainMm - 0.5 is > 0 and var rain)
        {
            double saturated = moisture > 150 ? 0.0015 * Math.Pow(moisture - 150, 2) * Math.Sqrt(rain) : 0;
            moisture = Math.Min(250, moisture + 42.5 * rain * Math.Exp(-100 / (251 - moisture)) * (1 - Math.Exp(-6.93 / rain)) + saturated);
        }
        double GapLeft(double z) =>
            Math.Pow(10, -(0.424 * (1 - Math.Pow(z, 1.7)) + 0.0694 * Math.Sqrt(weather.Wind10mKmH) * (1 - Math.Pow(z, 8))) * 0.581 * Math.Exp(0.0365 * weather.TemperatureC));

        double cold = 0.18 * (21.1 - weather.TemperatureC) * (1 - Math.Exp(-0.115 * humidity)), damp = Math.Exp((humidity - 100) / 10);
        double drying = 0.942 * Math.Pow(humidity, 0.679) + 11 * damp + cold, wetting = 0.618 * Math.Pow(humidity, 0.753) + 10 * damp + cold;
        moisture = moisture > drying ? drying + (moisture - drying) * GapLeft(humidity / 100)
            : moisture < wetting ? wetting - (wetting - moisture) * GapLeft(1 - humidity / 100)
            : moisture;
        return Math.Clamp(59.5 * (250 - moisture) / (FfmcScale + moisture), 0, 101);
    }

    private double DmcAfterRain(double rainMm)
    {
        if (rainMm <= 1.5)
        {
            return Dmc;
        }
        double rain = 0.92 * rainMm - 1.27, slope = Dmc <= 33 ? 100 / (0.5 + 0.3 * Dmc) : Dmc <= 65 ? 14 - 1.3 * Math.Log(Dmc) : 6.2 * Math.Log(Dmc) - 17.2;
        return Math.Max(0, 43.43 * (5.6348 - Math.Log(280 * Math.Exp(-0.023 * Dmc) + 1000 * rain / (48.77 + slope * rain))));
    }

    private double DcAfterRain(double rainMm) => rainMm <= 2.8 ? Dc : Math.Max(0, Dc - 400 * Math.Log(1 + 3.937 * (0.83 * rainMm - 1.27) / (800 * Math.Exp(-Dc / 400))));
}
