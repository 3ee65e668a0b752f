using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>The parts of a stage that are the same under every growth model: thinning a tree list, and measuring one.</summary>
internal abstract class TreeListStageModel<T> : StageModel
    where T : struct, ILanes<T>
{
    private readonly ThinningFromBelow<T> thinning;
    private readonly CandidateLister<T> lister;

    protected TreeListStageModel(StandSetup setup)
        : base(setup)
    {
        Equations = setup.Layout.Blocks<T>();
        Fire = new(setup.Layout, Equations, setup.Behaviour);
        thinning = new(setup.Layout, Equations);
        lister = new(setup, Equations, Fire.Bark);
    }

    protected TreeEquations<T>[] Equations { get; }

    protected StandFire<T> Fire { get; }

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
    public sealed override int ListCandidates(StandState state, int stage, Span<Candidate> candidates) => lister.List(state, stage, candidates);

    public sealed override double Volume(StandState state) => StandTotals.Volume(state.Trees, Equations);

    public sealed override StandTotals Totals(StandState state) => StandTotals.Of(state.Trees, Equations);

    public override FireEffects Effects(StandState state) => FireEffects.Of(Fire, Setup.Problem.Fire.Fuels, state.Trees, state.Condition);
}
