namespace Heartwood.Science.Fire;

/// <summary>A fire that grows as an ellipse from its rear focus.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record FireEllipse(double HeadSpreadMMin, double LengthToWidth)
{
    /// <summary>The speed of its head.</summary>
    public double HeadSpreadMMin { get; } = Bounds.Amount("m/min").Check(HeadSpreadMMin);

    /// <summary>Its shape, 1 or more.</summary>
    public double LengthToWidth { get; } = new Bounds(1, 1000).Check(LengthToWidth);

    /// <summary>The speed of its rear.</summary>
    public double BackingSpreadMMin
    {
        get
        {
            double eccentricity = Math.Sqrt(LengthToWidth * LengthToWidth - 1) / LengthToWidth;
            return HeadSpreadMMin * (1 - eccentricity) / (1 + eccentricity);
        }
    }

    /// <summary>A surface fire's shape in an effective midflame wind (Anderson 1983, as in Behave).</summary>
    public static double AndersonLengthToWidth(double effectiveWindKmH)
    {
        double mph = Bounds.Amount("km/h").Check(effectiveWindKmH, nameof(effectiveWindKmH)) / Units.KmPerMile;
        return Math.Clamp(0.936 * Math.Exp(0.1147 * mph) + 0.461 * Math.Exp(-0.0692 * mph) - 0.397, 1, 8);
    }

    /// <summary>A surface fire's shape by the linear law of BehavePlus 5, which Vanderberg (2011) used.</summary>
    public static double LinearLengthToWidth(double effectiveWindKmH) => 1 + 0.25 * Bounds.Amount("km/h").Check(effectiveWindKmH, nameof(effectiveWindKmH)) / Units.KmPerMile;

    /// <summary>The area burnt after a time.</summary>
    public double AreaHa(double minutes) => Math.PI * Math.Pow(SemiMajorM(minutes), 2) / LengthToWidth / Units.SquareMetresPerHectare;

    /// <summary>The length of the fire's edge after a time.</summary>
    public double PerimeterM(double minutes)
    {
        double k = Math.Pow((LengthToWidth - 1) / (LengthToWidth + 1), 2);
        return Math.PI * SemiMajorM(minutes) * (1 + 1 / LengthToWidth) * (1 + k / 4 + k * k / 64);
    }

    private double SemiMajorM(double minutes) => (HeadSpreadMMin + BackingSpreadMMin) * Bounds.Amount("minutes").Check(minutes, nameof(minutes)) / 2;
}
