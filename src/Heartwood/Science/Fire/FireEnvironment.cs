using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>A fuel model in one weather on one slope: all of a fire that the trees above do not change, worked out once.</summary>
internal sealed class FireEnvironment
{
    private readonly double slopeFactor, windCos, windSin, mostSpreadFtMin;

    public FireEnvironment(FuelModel fuel, FireWeather weather, double slopePct)
    {
        (Weather, Bed) = (weather, new Fuelbed(fuel, weather));
        OpenWindFtMin = weather.Wind6mKmH / FireUnits.KmHPerFtMin;
        slopeFactor = Bed.SlopeFactor(Stand.SlopeBounds.Check(slopePct, nameof(slopePct)));
        (windSin, windCos) = double.SinCosPi(weather.WindHeadingDeg / 180);
        mostSpreadFtMin = weather.AppliesWindLimit ? Bed.CalmSpreadFtMin * (1 + Bed.WindFactor(Bed.WindLimitFtMin)) : double.MaxValue;
    }

    public FireWeather Weather { get; }

    public Fuelbed Bed { get; }

    public double OpenWindFtMin { get; }

    /// <summary>The wind and slope factors added as vectors: upslope, and across it to the right.</summary>
    [MethodImpl(Compile.Inline)]
    public (double Up, double Across) Push(double midflameFtMin)
    {
        double windFactor = Bed.WindFactor(midflameFtMin);
        return (slopeFactor + windFactor * windCos, windFactor * windSin);
    }

    /// <summary>The head's rate of spread, after the wind limit if that applies.</summary>
    [MethodImpl(Compile.Inline)]
    public double SpreadFtMin(double midflameFtMin) => double.MinNative(UnlimitedSpreadFtMin(midflameFtMin), mostSpreadFtMin);

    [MethodImpl(Compile.Inline)]
    public double UnlimitedSpreadFtMin(double midflameFtMin)
    {
        var (up, across) = Push(midflameFtMin);
        return Bed.CalmSpreadFtMin * (1 + Math.Sqrt(up * up + across * across));
    }

    /// <summary>Byram's fireline intensity of the surface fuel at a rate of spread.</summary>
    [MethodImpl(Compile.Inline)]
    public double IntensityKwM(double spreadFtMin) => Bed.HeatPerArea * spreadFtMin * (FireUnits.KwMPerBtuFtS / 60);

    [MethodImpl(Compile.Inline)]
    public double ScorchHeightM(double intensityKwM, double midflameFtMin) =>
        Flames.ScorchHeightM(intensityKwM, midflameFtMin * (Units.MetresPerFoot / 60), Weather.AirTemperatureC);
}
