using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>The fire on the part of a stand's ground that one fuel model covers.</summary>
/// <param name="Cell">The first cell of the fuel matrix that has the model.</param>
/// <param name="Weight">The share of the ground.</param>
/// <param name="IntensityKwM">Of the surface fire.</param>
/// <param name="ScorchHeightFt">Of the surface fire.</param>
/// <param name="Type">What it does in the canopy.</param>
/// <param name="CrownKill">The share of trees that crown fire kills outright.</param>
/// <param name="SpreadMMin">The speed of the head: the surface fire's, raised toward a crown fire's by <paramref name="CrownKill"/>.</param>
/// <param name="Attack">What crews would make of it, if the whole stand had this fuel.</param>
internal readonly record struct Patch(int Cell, float Weight, float IntensityKwM, float ScorchHeightFt, FireType Type, float CrownKill, float SpreadMMin, AttackOutcome Attack)
{
    /// <summary>The mean attack over a stand's ground. It is exact where the patches agree, though their weights are rounded.</summary>
    [MethodImpl(Compile.Inline)]
    public static AttackOutcome MeanAttack(ReadOnlySpan<Patch> patches)
    {
        var (mean, weight) = (patches[0].Attack, patches[0].Weight);
        foreach (ref readonly var patch in patches[1..])
        {
            weight += patch.Weight;
            mean = mean.Toward(patch.Attack, patch.Weight / weight);
        }
        return mean;
    }
}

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
