using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>A stage with ORGANON's growth and the fire of <see cref="StandFire{T}"/>.</summary>
internal sealed class OrganonStageModel<T> : StageModel
    where T : struct, ILanes<T>
{
    private readonly TreeEquations<T>[] equations;
    private readonly Organon<T> organon;
    private readonly ThinningFromBelow<T> thinning;
    private readonly StandFire<T> fire;
    private readonly CandidateLister<T> lister;
    private readonly int steps;
    private readonly double deadKeptInStep;
    private readonly bool canBurn;

    public OrganonStageModel(StandSetup setup)
        : base(setup)
    {
        equations = setup.Layout.Blocks<T>();
        organon = new(setup.Layout, equations);
        thinning = new(setup.Layout, equations);
        fire = new(setup.Layout, equations, setup.Behaviour);
        lister = new(setup, equations, fire.Bark);
        steps = setup.Problem.StageYears / Site.StepYears;
        deadKeptInStep = Math.Exp(-setup.Problem.Wood.DeadDecayRate * Site.StepYears);
        canBurn = setup.Chances[0] < 1;
    }

    [MethodImpl(Compile.Kernel)]
    public override Harvest Thin(StandState state, double pct)
    {
        if (pct == 0)
        {
            return default;
        }

        state.Condition = StandCondition.Thinned;
        return thinning.Cut(state.Trees, pct / 100);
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
            fire.Expose(state.Trees, state.Condition, ref state.Exposure);
        }

        state.Condition = StandCondition.Undisturbed;
        return new(gained, dead, decayed, live);
    }

    [MethodImpl(Compile.Kernel)]
    public override FireLoss Burn(StandState grown, int branch, StandState into)
    {
        into.CopyFrom(grown).Condition = StandCondition.Burnt;
        return fire.Burn(into.Trees, grown.Exposure.In((Severity)(branch - 1)));
    }

    [MethodImpl(Compile.Kernel)]
    public override int ListCandidates(StandState state, int stage, Span<Candidate> candidates) => lister.List(state, stage, candidates);

    public override double Volume(StandState state) => StandTotals.Volume(state.Trees, equations);

    public override StandTotals Totals(StandState state) => StandTotals.Of(state.Trees, equations);

    public override FireEffects Effects(StandState state) => FireEffects.Of(fire, Setup.Problem.Fire.Fuels, state.Trees, state.Condition);
}
