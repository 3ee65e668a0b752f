using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>The wind at the height of the flames, as a share of the open wind at 6 m.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public static class WindAdjustment
{
    internal static readonly Bounds FactorBounds = Bounds.Share with { Least = 0.001 };

    private static ReadOnlySpan<double> CoversPct => [5, 17.5, 37.5, 75];

    private static ReadOnlySpan<double> Factors => [0.5, 0.3, 0.2, 0.1];

    /// <summary>Albini and Baughman (1979), as in Behave. It jumps where the crowns come to fill 5% of the canopy's volume.</summary>
    public static double AlbiniBaughman(double fuelDepthM, double canopyCoverPct, double canopyHeightM, double crownRatio)
    {
        double depthFt = FuelModel.DepthBounds.Check(fuelDepthM, nameof(fuelDepthM)) * (1 / Units.MetresPerFoot);
        double heightFt = Canopy.HeightBounds.Check(canopyHeightM, nameof(canopyHeightM)) / Units.MetresPerFoot;
        double filled = CheckedCover(canopyCoverPct) / 100 * Bounds.Share.Check(crownRatio, nameof(crownRatio)) / 3;
        bool isOpen = filled < 0.05 | heightFt < 6;
        return (isOpen ? 1.83 : 0.555 / Math.Sqrt(filled * heightFt)) / LogProfile(isOpen ? depthFt : heightFt);
    }

    /// <summary>The rule of the FVS Fire and Fuels Extension, which has no jump.</summary>
    [MethodImpl(Compile.Inline)]
    public static double UnderCover(double canopyCoverPct) => PiecewiseLinear.At(CheckedCover(canopyCoverPct), CoversPct, Factors);

    [MethodImpl(Compile.Inline)]
    private static double CheckedCover(double canopyCoverPct) => Bounds.Percent.Check(canopyCoverPct, nameof(canopyCoverPct));

    [MethodImpl(Compile.Inline)]
    internal static double Checked(double windAdjustmentFactor) => FactorBounds.Check(windAdjustmentFactor, nameof(windAdjustmentFactor));

    private static double LogProfile(double heightFt) => Math.Log((20 + 0.36 * heightFt) / (0.13 * heightFt));
}
