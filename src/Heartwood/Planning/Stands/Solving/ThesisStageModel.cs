using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>A stage with the growth and fire of Vanderberg (2011), Appendix 1.</summary>
internal sealed class ThesisStageModel<T>(StandSetup setup, ThesisFire thesisFire) : TreeListStageModel<T>(setup)
    where T : struct, ILanes<T>
{
    private readonly ThesisGrowth growth = new(setup.Layout, setup.Problem.CapsThesisDensity);

    public override Harvest Thin(StandState state, double pct)
    {
        var opening = OpeningOf(state);
        opening.IsThinned = pct > 0;
        state.Trees.PerAcre.AsSpan(0, state.Trees.Slots).CopyTo(opening.UncutPerAcre);
        return base.Thin(state, pct);
    }

    [MethodImpl(Compile.Kernel)]
    public override StageGrowth Grow(StandState state)
    {
        var carbon = growth.Step(state.Trees, OpeningOf(state));
        state.Exposure.FuelCount = 1;
        state.Exposure.In(Severity.Moderate)[0] = thesisFire.Expose(state.Trees, state.Condition, Stocking.Of<T>(state.Trees), out state.ThesisKilledShare);
        state.Condition = StandCondition.Undisturbed;

        // New dead wood decays for the whole of the stage in which it dies.
        return new(carbon.Gained, Setup.Decay.DeadKept * carbon.Died, (1 - Setup.Decay.DeadKept) * carbon.Died, carbon.Live);
    }

    /// <summary>The thesis burns the trees as they began the stage, so their growth in it is taken back. A fire that kills nothing changes no fuel.</summary>
    [MethodImpl(Compile.Kernel)]
    public override FireLoss Burn(StandState grown, int branch, StandState into)
    {
        var (killed, forgone, live) = ThesisGrowth.Kill(into.CopyFrom(grown).Trees, grown.Opening!, grown.ThesisKilledShare);
        var loss = new FireLoss(killed, -forgone, live, grown.ThesisKilledShare, grown.Exposure.In(Severity.Moderate)[0].Attack);
        into.Condition = grown.ThesisKilledShare > 0 && loss.BurnsMost ? StandCondition.Burnt : StandCondition.Undisturbed;
        return loss;
    }

    /// <summary>The canopy is measured as usual, though this fire does not depend on it. There is one weather, so both fires are the same.</summary>
    public override FireEffects Effects(StandState state)
    {
        var patch = thesisFire.Expose(state.Trees, state.Condition, Stocking.Of<T>(state.Trees), out float killedShare);
        var effect = FireEffect.Of([patch], Setup.Problem.Fire.Fuels, killedShare);
        return base.Effects(state) with { WindAdjustmentFactor = ThesisFire.WindAdjustmentFactor, Moderate = effect, Severe = effect };
    }

    /// <summary>A state may last have held a smaller stand.</summary>
    private static ThesisOpening OpeningOf(StandState state) =>
        state.Opening is { } opening && opening.PerAcre.Length >= state.Trees.Slots ? opening : state.Opening = new(state.Trees.Slots);
}
