using static Heartwood.Science.Fire.FbpFuel;

namespace Heartwood.Science.Fire;

/// <summary>How much of the canopy burns, in the FBP System's three classes.</summary>
public enum FbpFireType
{
    /// <summary>Under 10%.</summary>
    Surface,

    /// <summary>From 10% up to 90%.</summary>
    Intermittent,

    /// <summary>90% or more.</summary>
    Crown,
}

/// <summary>
/// A fire in the FBP System (Forestry Canada Fire Danger Group 1992; Wotton, Alexander and Taylor 2009; as in cffdrs). Rates are
/// those that it settles at. Consumption and intensity are for its head.
/// </summary>
/// <param name="SurfaceConsumptionKgM2">Surface fuel burnt.</param>
/// <param name="TotalConsumptionKgM2">Surface and crown fuel burnt.</param>
/// <param name="NetWindKmH">The wind that would do what wind and slope do together.</param>
/// <param name="AzimuthDeg">The compass bearing of the head; null with no wind and no slope.</param>
/// <param name="Isi">The Initial Spread Index in the net wind.</param>
/// <param name="SpreadMMin">The speed of the head.</param>
/// <param name="BackSpreadMMin">The speed of the back.</param>
/// <param name="CrownFractionBurned">The share of the crowns consumed.</param>
/// <param name="LengthToBreadth">The fire's shape.</param>
/// <param name="AccelerationPerMin">How soon a fire from a point nears these values: the rate of an exponential approach.</param>
public readonly record struct FbpFire(
    double SurfaceConsumptionKgM2,
    double TotalConsumptionKgM2,
    double NetWindKmH,
    double? AzimuthDeg,
    double Isi,
    double SpreadMMin,
    double BackSpreadMMin,
    double CrownFractionBurned,
    double LengthToBreadth,
    double AccelerationPerMin)
{
    private const double OpenAcceleration = 0.115;

    /// <summary>The speed of each flank.</summary>
    public double FlankSpreadMMin => (SpreadMMin + BackSpreadMMin) / (2 * LengthToBreadth);

    /// <summary>Byram's intensity.</summary>
    public double IntensityKwM => 300 * TotalConsumptionKgM2 * SpreadMMin;

    /// <summary>Its class.</summary>
    public FbpFireType Type => CrownFractionBurned < 0.1 ? FbpFireType.Surface : CrownFractionBurned < 0.9 ? FbpFireType.Intermittent : FbpFireType.Crown;

    /// <summary>The fire in a fuel, with the buildup effect.</summary>
    public static FbpFire Of(FbpFuel fuel, FbpConditions conditions)
    {
        double calmIsi = FireWeatherIndex.CalmIsi(conditions.Ffmc), buildup = fuel.BuildupEffect(conditions.Bui);
        var burning = new Burning(fuel, conditions.FoliarMoisturePct, fuel.SurfaceConsumptionKgM2(conditions.Ffmc, conditions.Bui));
        var (wind, azimuth) = NetWind(conditions, SlopeWindKmH(burning, conditions.SlopePct, calmIsi));

        // Unlike the FWI System's, this ISI levels off in a high wind.
        double isi = calmIsi * (wind < 40 ? Math.Exp(FireWeatherIndex.WindRate * wind) : 12 * Rise(0.0818 * (wind - 28)));
        var (spread, crowned) = burning.At(isi, buildup);
        bool isOpen = !fuel.HasCrowns || fuel.Type == FbpFuelType.C1;
        return new(
            burning.SurfaceConsumption,
            burning.SurfaceConsumption + crowned * fuel.CrownLoadKgM2,
            wind,
            azimuth,
            isi,
            spread,
            burning.At(calmIsi * Math.Exp(-FireWeatherIndex.WindRate * wind), buildup).SpreadMMin,
            crowned,
            !fuel.IsGrass ? 1 + 8.729 * Math.Pow(Rise(0.030 * wind), 2.155) : wind < 1 ? 1 : 1.1 * Math.Pow(wind, 0.464),
            isOpen ? OpenAcceleration : OpenAcceleration - 18.8 * Math.Pow(crowned, 2.5) * Math.Exp(-8 * crowned));
    }

    /// <summary>How far the head has run from a point of ignition.</summary>
    public double HeadDistanceM(double minutes) => SpreadMMin * MinutesAtFullSpeed(minutes);

    /// <summary>How far the back has run from a point of ignition.</summary>
    public double BackDistanceM(double minutes) => BackSpreadMMin * MinutesAtFullSpeed(minutes);

    /// <summary>The shape of a fire that started from a point.</summary>
    public double LengthToBreadthAfter(double minutes) => 1 + (LengthToBreadth - 1) * Settled(minutes);

    /// <summary>The area of a fire that started from a point.</summary>
    public double AreaHa(double minutes) =>
        Math.PI / 4 * Math.Pow(HeadDistanceM(minutes) + BackDistanceM(minutes), 2) / LengthToBreadthAfter(minutes) / Units.SquareMetresPerHectare;

    /// <summary>SF: how many times as fast a fire runs up a slope.</summary>
    internal static double SlopeFactor(double slopePct) => slopePct >= 70 ? 10 : Math.Exp(3.533 * Math.Pow(slopePct / 100, 1.2));

    /// <summary>The speed from the point of ignition to the edge of its ellipse, at an angle from the head.</summary>
    internal double SpreadMMinToward(double angleDeg)
    {
        var (sin, cos) = double.SinCosPi(angleDeg / 180);
        double half = (SpreadMMin + BackSpreadMMin) / 2, shift = (SpreadMMin - BackSpreadMMin) / 2, flank = FlankSpreadMMin;
        return flank * (flank * shift * cos + half * Math.Sqrt(flank * flank * cos * cos + SpreadMMin * BackSpreadMMin * sin * sin)) / (flank * flank * cos * cos + half * half * sin * sin);
    }

    /// <summary>WSE: the wind that does what the slope does.</summary>
    private static double SlopeWindKmH(Burning burning, double slopePct, double calmIsi)
    {
        if (slopePct == 0)
        {
            return 0;
        }

        // cffdrs starts C6 from its whole spread rate, crowns included.
        double gain = burning.Fuel.SlopeIsi(SlopeFactor(slopePct), calmIsi, burning.Fuel.Type == FbpFuelType.C6 ? burning.At(calmIsi, 1).SpreadMMin : null) / calmIsi;
        double wind = Math.Log(gain) / FireWeatherIndex.WindRate;
        return wind <= 40 ? Math.Max(0, wind) : gain < 0.999 * 12 ? 28 - Math.Log(1 - gain / 12) / 0.0818 : 112.45;
    }

    private static (double KmH, double? AzimuthDeg) NetWind(FbpConditions conditions, double slopeWindKmH)
    {
        var (wind, slope) = (double.SinCosPi(conditions.WindFromDeg / 180 + 1), double.SinCosPi(conditions.AspectDeg / 180 + 1));
        double east = conditions.Wind10mKmH * wind.SinPi + slopeWindKmH * slope.SinPi, north = conditions.Wind10mKmH * wind.CosPi + slopeWindKmH * slope.CosPi;
        double speed = double.Hypot(east, north);
        return (speed, speed > 0 ? (double.RadiansToDegrees(Math.Atan2(east, north)) + 360) % 360 : null);
    }

    private double Settled(double minutes) => Rise(AccelerationPerMin * Bounds.Amount("minutes").Check(minutes, nameof(minutes)));

    private double MinutesAtFullSpeed(double minutes) => Math.Max(0, minutes - Settled(minutes) / AccelerationPerMin);

    /// <summary>A fuel as dry as it is, at any ISI.</summary>
    private readonly record struct Burning(FbpFuel Fuel, double FoliarMoisturePct, double SurfaceConsumption)
    {
        public (double SpreadMMin, double CrownFractionBurned) At(double isi, double buildupEffect)
        {
            double ignitionHeat = 460 + 25.9 * FoliarMoisturePct, surface = Fuel.InitialSpreadMMin(isi) * buildupEffect;
            double critical = 0.001 * Math.Pow(Fuel.CrownBaseM * ignitionHeat, 1.5) / (300 * SurfaceConsumption);
            double crowned = Fuel.HasCrowns && surface > critical ? Rise(0.23 * (surface - critical)) : 0;
            if (Fuel.Type != FbpFuelType.C6)
            {
                return (Positive(surface), crowned);
            }
            double crown = 60 * Rise(0.0497 * isi) * 1000 * Math.Pow(1.5 - 0.00275 * FoliarMoisturePct, 4) / ignitionHeat / 0.778;
            return crown > surface ? (Positive(surface + crowned * (crown - surface)), crowned) : (Positive(surface), 0);
        }
    }
}
