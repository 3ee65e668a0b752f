using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>A stage with ORGANON's growth and the fire of <see cref="StandFire{T}"/>.</summary>
internal sealed class OrganonStageModel<T> : TreeListStageModel<T>
    where T : struct, ILanes<T>
{
    private readonly Organon<T> organon;
    private readonly int steps;
    private readonly double deadKeptInStep;
    private readonly bool canBurn;

    public OrganonStageModel(StandSetup setup)
        : base(setup)
    {
        organon = new(setup.Layout, Equations);
        steps = setup.Problem.StageYears / Site.StepYears;
        deadKeptInStep = Math.Exp(-setup.Problem.Wood.DeadDecayRate * Site.StepYears);
        canBurn = setup.Chances[0] < 1;
    }

    [MethodImpl(Compile.Kernel)]
    public override StageGrowth Grow(StandState state)
    {
        double gained = 0, dead = 0, decayed = 0, live = 0;
        for (int step = 0; step < steps; step++)
        {
            // Trees that die in a step become dead wood at its end.
            var carbon = organon.Step(state.Trees, continues: step > 0);
            (gained, decayed, dead, live) = (gained + carbon.Gained, decayed + dead * (1 - deadKeptInStep), dead * deadKeptInStep + carbon.Died, carbon.Live);
        }
        if (canBurn)
        {
            Fire.Expose(state.Trees, state.Condition, ref state.Exposure);
        }
        state.Condition = StandCondition.Undisturbed;
        return new(gained, dead, decayed, live);
    }

    [MethodImpl(Compile.Kernel)]
    public override FireLoss Burn(StandState grown, int branch, StandState into)
    {
        var loss = Fire.Burn(into.CopyFrom(grown).Trees, grown.Exposure.In((Severity)(branch - 1)));
        into.Condition = loss.BurnsMost ? StandCondition.Burnt : StandCondition.Undisturbed;
        return loss;
    }
}
