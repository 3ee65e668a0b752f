using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>What a fire did to a hectare. Carbon is in tonnes.</summary>
/// <param name="Killed">The carbon of the trees that it killed.</param>
/// <param name="Regenerated">The carbon of the saplings that followed.</param>
/// <param name="Live">The carbon of the survivors and the saplings.</param>
/// <param name="BasalAreaKilledShare">The share of basal area that it killed.</param>
/// <param name="Attack">How much of the stand it reached, and at what cost.</param>
internal readonly record struct FireLoss(double Killed, double Regenerated, double Live, double BasalAreaKilledShare, AttackOutcome Attack = default)
{
    /// <summary>A stand has one condition, so it counts as burnt if most of it is.</summary>
    public bool BurnsMost => Attack.BurnedShare > 0.5f;
}

/// <summary>Burns a tree list. It holds working space, so each thread needs its own.</summary>
internal sealed class StandFire<T>(StandLayout layout, TreeEquations<T>[] equations, StandFireBehaviour behaviour)
    where T : struct, ILanes<T>
{
    private const double LeastPerAcre = 0.0001;

    public CanopyFuel<T> CanopyFuel { get; } = new(equations);

    /// <summary>By slot: bark thickness over diameter.</summary>
    public float[] Bark { get; } = layout.Column(TreeMortality.BarkOverDbh);

    [MethodImpl(Compile.Kernel)]
    public void Expose(TreeList trees, StandCondition condition, ref FireExposure exposure)
    {
        exposure.CoverPct = CanopyFuel.CoverPct(trees);
        exposure.Canopy = CanopyFuel.Measure(trees);
        behaviour.Run(Stocking.Of<T>(trees), condition, ref exposure);
    }

    /// <summary>
    /// Kills trees on the share of the ground that burns, and adds saplings. Burnt and unburnt ground go on as one list. If most burns,
    /// the size-density limit starts afresh, since the old stand's would cap the new.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public FireLoss Burn(TreeList trees, ReadOnlySpan<Patch> patches)
    {
        var loss = Kill(trees, patches, out var survivors);
        double regenerated = Regeneration.Follow(trees, behaviour.Regime.RegenerationPerHa, loss.BasalAreaKilledShare, survivors);
        trees.Limit = loss.BurnsMost ? default : trees.Limit;
        return loss with { Regenerated = regenerated, Live = loss.Live + regenerated };
    }

    /// <summary>
    /// Those that crown fire spares face the plain Ryan-Reinhardt equation, whatever their species: the species' own
    /// equations ignore diameter, which is what thinning from below changes. It kills even unscorched trees, so it is not
    /// applied where the fuel cannot burn.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    private FireLoss Kill(TreeList trees, ReadOnlySpan<Patch> patches, out Stocking survivors)
    {
        var attack = Patch.MeanAttack(patches);
        double killed = 0, live = 0;
        T countLeft = 0, squaresLeft = 0, squaresKilled = 0;
        foreach (int i in trees.Blocks<T>())
        {
            T dbh = T.Load(trees.DbhIn, i), height = T.Load(trees.HeightFt, i), ratio = T.Load(trees.CrownRatio, i);
            T protection = TreeMortality.BarkProtection(T.Load(Bark, i) * dbh), survival = 1 - attack.BurnedShare;
            foreach (ref readonly var patch in patches)
            {
                T scorched = TreeMortality.VolumeScorchedPct(TreeMortality.LengthScorched<T>(height, ratio, patch.ScorchHeightFt));
                survival += patch.Weight * patch.Attack.BurnedShare * (1 - patch.CrownKill) * (patch.IntensityKwM > 0 ? TreeMortality.RyanReinhardtSurvival(protection, scorched) : 1);
            }

            T before = T.Load(trees.PerAcre, i), after = before * T.Min(survival, 1), carbon = T.Load(trees.CarbonT, i);
            after = T.Select(after < LeastPerAcre, 0, after);
            T.Store(after, trees.PerAcre, i);
            killed += T.Sum((before - after) * carbon);
            live += T.Sum(after * carbon);
            countLeft += after;
            squaresLeft += after * dbh * dbh;
            squaresKilled += (before - after) * dbh * dbh;
        }

        survivors = new(T.Sum(countLeft), T.Sum(squaresLeft));
        double lost = T.Sum(squaresKilled);
        return new(killed / Units.HectaresPerAcre, 0, live / Units.HectaresPerAcre, lost > 0 ? lost / (lost + survivors.SquaredDbhIn2) : 0, attack);
    }
}
