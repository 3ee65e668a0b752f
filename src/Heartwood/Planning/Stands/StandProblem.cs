using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands;

/// <summary>What a thinning policy is chosen for.</summary>
public enum Objective
{
    /// <summary>The expected carbon in live trees, dead wood and products at the horizon, in t C/ha.</summary>
    Carbon,

    /// <summary>The expected net present value of timber and of carbon gained, in $/ha.</summary>
    Npv,
}

/// <summary>How the best policy is looked for.</summary>
public enum Solver
{
    /// <summary>Dynamic programming on merged states.</summary>
    Fast,

    /// <summary>Trying every policy, which is possible for about six stages with fire and ten without.</summary>
    Exact,
}

/// <summary>The equations by which a stand grows and burns.</summary>
public enum StandModel
{
    /// <summary>ORGANON 9.1, with surface and crown fire in two weathers.</summary>
    Organon,

    /// <summary>
    /// Those in Appendix 1 of Vanderberg (2011), with his fuels, his one weather and his accounting. They overstate carbon, and serve only
    /// to reproduce his tables.
    /// </summary>
    Thesis,
}

/// <summary>
/// The problem of Vanderberg (2011), chapter 3: at the start of each stage the stand may be thinned from below; then it
/// grows; then it may burn, and the next decision sees the result.
/// </summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record StandProblem
{
    internal const int MostActions = 20;

    /// <summary>The horizon, a whole number of stages.</summary>
    public int Years { get; init => field = GrowthProblem.WholeSteps(new Bounds(5, 300, "years").Check(value), nameof(Years)); } = 100;

    /// <summary>The years between decisions, a multiple of 5.</summary>
    public int StageYears { get; init => field = GrowthProblem.WholeSteps(new Bounds(5, 50, "years").Check(value), nameof(StageYears)); } = 10;

    /// <summary>The percentages of basal area that a thinning may remove, in rising order. The first is always 0: not thinning.</summary>
    public IReadOnlyList<double> ActionsPct
    {
        get;
        init => field = value.Where(pct => pct != 0).Select(pct => Thinning.PctBounds.Check(pct)).Append(0).Distinct().Order().ToArray() is { Length: <= MostActions } actions
            ? actions
            : throw new InputException(new Place(nameof(ActionsPct)), "there are too many actions.", Text.Of($"Give at most {MostActions}, counting 0."));
    } = [0, 15, 30, 45, 60, 75];

    /// <summary>The stand density index, in trees an acre at 10 in, that a thinning must leave.</summary>
    public double MinimumDensityIndex { get; init => field = new Bounds(0, 1000).Check(value); } = 52.5;

    /// <summary>How the stand grows and burns.</summary>
    public StandModel Model { get; init => field = Bounds.Named(value); }

    /// <summary>Whether <see cref="StandModel.Thesis"/> has its cap on density. Without the cap it gains nothing from thinning.</summary>
    public bool CapsThesisDensity { get; init; } = true;

    /// <summary>The fire that the stand faces. A stand's own interval and slope come first.</summary>
    public FireRegime Fire { get; init; } = FireRegime.None;

    /// <summary>What becomes of dead and harvested wood.</summary>
    public WoodFate Wood { get; init; } = new();

    /// <summary>What to maximise.</summary>
    public Objective Objective { get; init => field = Bounds.Named(value); }

    /// <summary>The money behind <see cref="Objective.Npv"/>.</summary>
    public Prices Prices { get; init; } = new();

    /// <summary>The least gain in t C/ha for which thinning is advised. It does not change the optimum.</summary>
    public double WorthwhileCarbonTHa { get; init => field = new Bounds(0, 1000, "t C/ha").Check(value); } = 1;

    /// <summary>The least gain in $/ha for which thinning is advised. It does not change the optimum.</summary>
    public double WorthwhileValuePerHa { get; init => field = new Bounds(0, 1e9, "$/ha").Check(value); } = 100;

    /// <summary>How to search.</summary>
    public Solver Solver { get; init => field = Bounds.Named(value); }

    /// <summary>The states kept at each stage in the fast solver's last pass. Its first two keep a tenth and a third as many.</summary>
    public int SearchStates { get; init => field = new Bounds(30, 30_000).Check(value); } = 3000;

    /// <summary>The fire histories drawn when there are too many to walk them all, as with more than 12 stages.</summary>
    public int Histories { get; init => field = new Bounds(100, 100_000).Check(value); } = 10_000;

    /// <summary>The single histories of fire whose ledgers are kept, for <see cref="StandPlan.ReplicateLedgers"/>. They change no plan.</summary>
    public int Replicates { get; init => field = new Bounds(0, 10_000).Check(value); }

    /// <summary>Whether in those all stands draw the same numbers, as neighbours in one fire would. Otherwise each burns on its own.</summary>
    public bool StandsBurnTogether { get; init; } = true;

    /// <summary>Decides which histories are drawn. It also draws the replicates.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most threads to use. It does not change the result.</summary>
    public int Threads { get; init => field = Workers.ThreadBounds.Check(value); } = Environment.ProcessorCount;

    internal int Stages => Years / StageYears;

    internal bool IsThesis => Model == StandModel.Thesis;

    /// <summary>The chance of any fire before the horizon.</summary>
    internal double FireChance => IsThesis ? 1 - Math.Pow(BranchChances()[0], Stages) : Fire.ChanceWithin(Years);

    internal double WorthwhileGain => Objective == Objective.Carbon ? WorthwhileCarbonTHa : WorthwhileValuePerHa;

    internal VectorPath Path { get; init; } = VectorPaths.Widest;

    /// <summary>How many of a stage's branches can happen.</summary>
    internal int PossibleBranches() => BranchChances().Count(chance => chance > 0);

    /// <summary>The chances that a stage ends with no fire, a moderate one and a severe one. Several fires in a stage count as one.</summary>
    internal double[] BranchChances()
    {
        if (IsThesis)
        {
            // The chance of exactly one fire, so that two count as none.
            double one = StageYears / Fire.IntervalYears * Math.Exp(-StageYears / Fire.IntervalYears);
            return [1 - one, one, 0];
        }
        double fire = Fire.ChanceWithin(StageYears);

        // Not 1 - fire, which rounds to 0 where fire is all but certain: the history with no fire must always exist.
        return [Math.Exp(-StageYears / Fire.IntervalYears), fire * (1 - Fire.SevereShare), fire * Fire.SevereShare];
    }

    /// <summary>This problem with a stand's own facts in it, and with what its model fixes.</summary>
    internal StandProblem For(Stand stand) => this with { Fire = IsThesis ? Fire.For(stand) with { SevereShare = 0, Fuels = FuelMatrix.Thesis } : Fire.For(stand) };

    /// <summary>Checks what no single value can show.</summary>
    internal void CheckWhole()
    {
        Fire.Suppression?.CheckWhole();
        if (IsThesis && StageYears != ThesisGrowth.StageYears)
        {
            throw new InputException(new Place(nameof(StageYears)), Text.Of($"the thesis's equations cannot grow a stage of {StageYears} years."), Text.Of($"Give {ThesisGrowth.StageYears}."));
        }
        if (!IsThesis && !CapsThesisDensity)
        {
            throw new InputException(new Place(nameof(CapsThesisDensity)), "only the thesis's model has a density cap to switch off.", "Leave this out, or choose that model.");
        }
        if (Years % StageYears != 0)
        {
            throw new InputException(
                new Place(nameof(Years)),
                Text.Of($"{Years} is not a whole number of {StageYears}-year stages."),
                Text.Of($"Give a multiple of {StageYears}, or change the length of a stage."));
        }
    }
}
