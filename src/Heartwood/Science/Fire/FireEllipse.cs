using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>A fire that grows as an ellipse from its rear focus.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record FireEllipse(double HeadSpreadMMin, double LengthToWidth)
{
    private const double MostLengthToWidth = 1000;

    /// <summary>The speed of its head.</summary>
    public double HeadSpreadMMin { get; } = Bounds.Amount("m/min").Check(HeadSpreadMMin);

    /// <summary>Its shape, 1 or more.</summary>
    public double LengthToWidth { get; } = new Bounds(1, MostLengthToWidth).Check(LengthToWidth);

    /// <summary>The speed of its rear.</summary>
    public double BackingSpreadMMin => HeadSpreadMMin * BackOverHead<Scalar>(LengthToWidth).Value;

    /// <summary>A surface fire's shape in an effective midflame wind (Anderson 1983, as in Behave).</summary>
    public static double AndersonLengthToWidth(double effectiveWindKmH) => AndersonShape<Scalar>(Bounds.Amount("km/h").Check(effectiveWindKmH, nameof(effectiveWindKmH))).Value;

    /// <summary>A surface fire's shape by the linear law of BehavePlus 5, which Vanderberg (2011) used.</summary>
    public static double LinearLengthToWidth(double effectiveWindKmH) =>
        Math.Min(1 + 0.25 * Bounds.Amount("km/h").Check(effectiveWindKmH, nameof(effectiveWindKmH)) / Units.KmPerMile, MostLengthToWidth);

    /// <summary>The area burnt after a time.</summary>
    public double AreaHa(double minutes) => Math.PI * Math.Pow(SemiMajorM(minutes), 2) / LengthToWidth / Units.SquareMetresPerHectare;

    /// <summary>The length of the fire's edge after a time.</summary>
    public double PerimeterM(double minutes)
    {
        double k = Math.Pow((LengthToWidth - 1) / (LengthToWidth + 1), 2);
        return Math.PI * SemiMajorM(minutes) * (1 + 1 / LengthToWidth) * (1 + k / 4 + k * k / 64);
    }

    [MethodImpl(Compile.Inline)]
    internal static T AndersonShape<T>(T effectiveWindKmH)
        where T : struct, IArithmetic<T>
    {
        T mph = effectiveWindKmH * (1 / Units.KmPerMile);
        return T.Min(T.Max(0.936 * T.Exp(0.1147 * mph) + 0.461 * T.Exp(-0.0692 * mph) - 0.397, 1), 8);
    }

    /// <summary>(1 - e)/(1 + e), for the eccentricity e.</summary>
    [MethodImpl(Compile.Inline)]
    internal static T BackOverHead<T>(T lengthToWidth)
        where T : struct, IArithmetic<T>
    {
        T focus = T.Sqrt(lengthToWidth * lengthToWidth - 1);
        return (lengthToWidth - focus) / (lengthToWidth + focus);
    }

    private double SemiMajorM(double minutes) => (HeadSpreadMMin + BackingSpreadMMin) * Bounds.Amount("minutes").Check(minutes, nameof(minutes)) / 2;
}
