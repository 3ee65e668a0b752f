using System.Runtime.CompilerServices;

namespace Heartwood.Science.Fire;

/// <summary>The fire on the part of a stand's ground that one fuel model covers.</summary>
/// <param name="Cell">The first cell of the fuel matrix that has the model.</param>
/// <param name="Weight">The share of the ground.</param>
/// <param name="IntensityKwM">Of the surface fire.</param>
/// <param name="ScorchHeightFt">Of the surface fire.</param>
/// <param name="Type">What it does in the canopy.</param>
/// <param name="CrownKill">The share of trees that crown fire kills outright.</param>
internal readonly record struct Patch(int Cell, float Weight, float IntensityKwM, float ScorchHeightFt, FireType Type, float CrownKill);

/// <summary>What a fire in each weather would be like in a stand as it now is.</summary>
internal struct FireExposure
{
    /// <summary>Two densities and two sizes can blend.</summary>
    public const int MostFuels = 4;

    public Canopy Canopy;
    public double CoverPct, WindAdjustmentFactor;
    public int FuelCount;
    private Patches patches;

    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    public Span<Patch> In(Severity severity) => ((Span<Patch>)patches).Slice((int)severity * MostFuels, FuelCount);

    [InlineArray(2 * MostFuels)]
    private struct Patches
    {
        private Patch first;
    }
}
