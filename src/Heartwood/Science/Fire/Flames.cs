using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>How far a fire of a given intensity reaches.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public static class Flames
{
    private const double LethalTemperatureC = 60;

    /// <summary>The length of a surface fire's flames (Byram 1959).</summary>
    public static double SurfaceLengthM(double intensityKwM) => SurfaceLength<Scalar>(Checked(intensityKwM)).Value;

    /// <summary>The length of a crown fire's flames (Thomas 1963, as used by Rothermel 1991).</summary>
    public static double CrownLengthM(double intensityKwM) => 0.2 * Math.Pow(Checked(intensityKwM) / FireUnits.KwMPerBtuFtS, 2.0 / 3) * Units.MetresPerFoot;

    /// <summary>Height to which a surface fire kills foliage (Van Wagner 1973).</summary>
    public static double ScorchHeightM(double intensityKwM, double midflameWindMS, double airTemperatureC) => Units.MetresPerFoot * ScorchHeightFt<Scalar>(
        Checked(intensityKwM),
        Bounds.Amount("m/s").Check(midflameWindMS, nameof(midflameWindMS)) * (3.6 / Units.KmPerMile),
        FireWeather.TemperatureBounds.Check(airTemperatureC, nameof(airTemperatureC))).Value;

    /// <summary>In metres.</summary>
    [MethodImpl(Compile.Inline)]
    internal static T SurfaceLength<T>(T intensityKwM)
        where T : struct, IArithmetic<T> => 0.45 * Units.MetresPerFoot * Lanes.PowOrZero<T>(intensityKwM * (1 / FireUnits.KwMPerBtuFtS), 0.46);

    [MethodImpl(Compile.Inline)]
    internal static T ScorchHeightFt<T>(T intensityKwM, T midflameWindMph, T airTemperatureC)
        where T : struct, IArithmetic<T>
    {
        T intensity = intensityKwM * (1 / FireUnits.KwMPerBtuFtS), margin = 1.8 * (LethalTemperatureC - airTemperatureC);
        return T.Select(intensity > 0, 63 * Lanes.Pow<T>(intensity, 7.0 / 6) / (margin * T.Sqrt(intensity + midflameWindMph * midflameWindMph * midflameWindMph)), 0);
    }

    [MethodImpl(Compile.Inline)]
    private static double Checked(double intensityKwM) => Bounds.Amount("kW/m").Check(intensityKwM, nameof(intensityKwM));
}
