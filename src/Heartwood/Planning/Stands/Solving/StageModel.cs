using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>The carbon that moved while a hectare grew through a stage, in tonnes.</summary>
/// <param name="Gained">What the survivors added.</param>
/// <param name="NewDead">What is left at the end of the trees that died.</param>
/// <param name="Decayed">What those trees have already given off.</param>
/// <param name="Live">What is alive at the end.</param>
internal readonly record struct StageGrowth(double Gained, double NewDead, double Decayed, double Live);

/// <summary>One way for a stage to end.</summary>
/// <param name="State">The stand that the next decision sees.</param>
/// <param name="Loss">What fire did; nothing, and the grown stand's carbon, if none came.</param>
/// <param name="Reward">The stage's reward on this branch.</param>
internal readonly record struct StageEnd(StandState State, FireLoss Loss, double Reward);

/// <summary>A stage as the solver sees it, at any vector width: thin, grow, branch three ways. Each thread needs its own.</summary>
internal abstract class StageModel(StandSetup setup)
{
    private readonly StandState?[] spares = new StandState?[2 * (setup.Problem.Stages + 1)];
    private readonly double deadShareOfKilled = 1 - setup.Problem.Fire.EmittedShare;
    private readonly Valuation valuation = setup.Valuation;

    public StandSetup Setup { get; } = setup;

    /// <summary>Working space for a thinned copy of the stand at a stage, which later stages leave alone.</summary>
    [MethodImpl(Compile.Inline)]
    public StandState SpareAt(int stage) => spares[2 * stage] ??= Setup.NewState();

    /// <summary>Removes a percentage of basal area from below; 0 leaves the stand and its condition as they are.</summary>
    public abstract Harvest Thin(StandState state, double pct);

    /// <summary>Grows the stand through a stage and works out the fires that it then faces. It is left as the no-fire branch.</summary>
    public abstract StageGrowth Grow(StandState state);

    /// <summary>Makes <paramref name="into"/> the stand that a fire branch leaves of <paramref name="grown"/>.</summary>
    public abstract FireLoss Burn(StandState grown, int branch, StandState into);

    /// <summary>Describes the stand after each action that is allowed, and returns how many are. They are always the lightest ones.</summary>
    public abstract int ListCandidates(StandState state, int stage, Span<Candidate> candidates);

    public abstract double Volume(StandState state);

    public abstract StandTotals Totals(StandState state);

    public abstract FireEffects Effects(StandState state);

    /// <summary>Takes an action, and returns its reward.</summary>
    [MethodImpl(Compile.Inline)]
    public double Act(StandState state, int stage, int action, out Harvest harvest)
    {
        harvest = Thin(state, Setup.ActionsPct[action]);
        return action == 0 ? 0 : valuation.CutReward(stage, harvest.StemWoodCarbonTHa, harvest.VolumeM3Ha);
    }

    /// <summary>
    /// Ends a stage on one branch. With no fire the state is <paramref name="grown"/> itself, so take that branch last.
    /// Otherwise it is working space that lasts until this stage's next fire.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public StageEnd End(StandState grown, in StageGrowth growth, int stage, int branch)
    {
        var state = branch == 0 ? grown : spares[2 * stage + 1] ??= Setup.NewState();
        var loss = branch == 0 ? new FireLoss(0, 0, growth.Live, 0) : Burn(grown, branch, state);
        double volume = valuation.CountsVolume(stage) ? Volume(state) : 0;
        return new(state, loss, valuation.StageReward(stage, loss.Live, growth.NewDead, deadShareOfKilled * loss.Killed, volume, loss.Attack.CostPerHa));
    }
}
