using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>A stand as fuel, and what a fire in each weather would do to it.</summary>
/// <param name="CoverPct">The share of the ground under crowns.</param>
/// <param name="WindAdjustmentFactor">The share of the open wind that reaches the flames.</param>
/// <param name="Canopy">Its height, base height and bulk density.</param>
/// <param name="ProfileKgM3">The canopy fuel in each layer of <see cref="LayerM"/>, from the ground up.</param>
/// <param name="Moderate">A fire in moderate weather.</param>
/// <param name="Severe">A fire in severe weather.</param>
public sealed record FireEffects(
    double CoverPct, double WindAdjustmentFactor, Canopy Canopy, IReadOnlyList<double> ProfileKgM3, FireEffect Moderate, FireEffect Severe)
{
    /// <summary>The thickness of a layer of the profile: one foot.</summary>
    public const double LayerM = Units.MetresPerFoot;

    /// <summary>The effects on an undisturbed stand as it is now, once missing heights and crowns are filled in.</summary>
    public static FireEffects Of(Stand stand, FireRegime regime)
    {
        regime.Suppression?.CheckWhole();
        var layout = new StandLayout(stand, FillingIn.Complete(stand), Regeneration.RecordsPerFire);
        return VectorPaths.Widest.Run(new AtStart(layout, new StandFireBehaviour(regime.For(stand))));
    }

    internal static FireEffects Of<T>(StandFire<T> fire, FuelMatrix fuels, TreeList trees, StandCondition condition)
        where T : struct, ILanes<T>
    {
        FireExposure exposure = default;
        fire.Expose(trees, condition, ref exposure);
        FireEffect In(Severity severity)
        {
            var burnt = new TreeList(trees.Slots);
            burnt.CopyFrom(trees);
            var patches = exposure.In(severity).ToArray();
            return FireEffect.Of(patches, fuels, fire.Burn(burnt, patches).BasalAreaKilledShare);
        }

        double[] profile = Array.ConvertAll(fire.CanopyFuel.Profile.ToArray(), density => Math.Max(0, density));
        return new(exposure.CoverPct, exposure.WindAdjustmentFactor, exposure.Canopy, profile, In(Severity.Moderate), In(Severity.Severe));
    }

    private sealed class AtStart(StandLayout layout, StandFireBehaviour behaviour) : ILaneWork<FireEffects>
    {
        public FireEffects Run<T>()
            where T : struct, ILanes<T> =>
            Of(new StandFire<T>(layout, layout.Blocks<T>(), behaviour), behaviour.Regime.Fuels, layout.Start(), StandCondition.Undisturbed);
    }
}

/// <summary>A fire in one weather. The first five values are for the fuel model that covers the most ground; the shares are for the whole stand.</summary>
/// <param name="Fuel">That fuel model.</param>
/// <param name="FuelShare">The share of the ground that it covers.</param>
/// <param name="SurfaceIntensityKwM">Fireline intensity of the surface fire.</param>
/// <param name="ScorchHeightM">The height to which it kills foliage.</param>
/// <param name="Type">What it does in the canopy.</param>
/// <param name="CrownKillShare">The share of trees that crown fire kills.</param>
/// <param name="BasalAreaKilledShare">The share of basal area that dies, from all causes.</param>
public sealed record FireEffect(
    FuelModel Fuel, double FuelShare, double SurfaceIntensityKwM, double ScorchHeightM, FireType Type, double CrownKillShare, double BasalAreaKilledShare)
{
    /// <summary>The speed of the head in that fuel model, with any crown fire.</summary>
    public double SpreadMMin { get; init; }

    /// <summary>The share of the stand that burns: all of it, unless crews contain the fire.</summary>
    public double BurnedShare { get; init; } = 1;

    /// <summary>The cost of initial attack, over the stand's area.</summary>
    public double SuppressionCostPerHa { get; init; }

    internal static FireEffect Of(Patch[] patches, FuelMatrix fuels, double basalAreaKilledShare)
    {
        var (main, attack) = (patches.MaxBy(patch => patch.Weight), Patch.MeanAttack(patches));
        double crownKill = patches.Sum(patch => (double)patch.Weight * patch.Attack.BurnedShare * patch.CrownKill);
        return new(fuels[main.Cell], main.Weight, main.IntensityKwM, main.ScorchHeightFt * Units.MetresPerFoot, main.Type, crownKill, basalAreaKilledShare)
        {
            SpreadMMin = main.SpreadMMin,
            BurnedShare = attack.BurnedShare,
            SuppressionCostPerHa = attack.CostPerHa,
        };
    }
}
