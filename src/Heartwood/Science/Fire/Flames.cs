using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>How far a fire of a given intensity reaches.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public static class Flames
{
    private const double LethalTemperatureF = 140;

    /// <summary>The length of a surface fire's flames (Byram 1959).</summary>
    public static double SurfaceLengthM(double intensityKwM) => 0.45 * Math.Pow(BtuFtS(intensityKwM), 0.46) * Units.MetresPerFoot;

    /// <summary>The length of a crown fire's flames (Thomas 1963, as used by Rothermel 1991).</summary>
    public static double CrownLengthM(double intensityKwM) => 0.2 * Math.Pow(BtuFtS(intensityKwM), 2.0 / 3) * Units.MetresPerFoot;

    /// <summary>Height to which a surface fire kills foliage (Van Wagner 1973).</summary>
    [MethodImpl(Compile.Inline)]
    public static double ScorchHeightM(double intensityKwM, double midflameWindMS, double airTemperatureC)
    {
        double intensity = BtuFtS(intensityKwM), windMph = Bounds.Amount("m/s").Check(midflameWindMS, nameof(midflameWindMS)) * (3.6 / Units.KmPerMile);
        double margin = LethalTemperatureF - Units.Fahrenheit(FireWeather.TemperatureBounds.Check(airTemperatureC, nameof(airTemperatureC)));
        return intensity <= 0 ? 0 : 63 / margin * Math.Pow(intensity, 7.0 / 6) / Math.Sqrt(intensity + windMph * windMph * windMph) * Units.MetresPerFoot;
    }

    [MethodImpl(Compile.Inline)]
    private static double BtuFtS(double intensityKwM) => Bounds.Amount("kW/m").Check(intensityKwM, nameof(intensityKwM)) / FireUnits.KwMPerBtuFtS;
}
