using Heartwood.Planning.Stands.Solving;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands;

/// <summary>What a plan comes to, in a word.</summary>
public enum Advice
{
    /// <summary>Thinning gains nothing, or less than is worthwhile.</summary>
    DoNotThin,

    /// <summary>A worthwhile gain comes only from thinning after some fires.</summary>
    ThinOnlyAfterFire,

    /// <summary>Thinning on the schedule gives a worthwhile gain.</summary>
    Thin,
}

/// <summary>The best thinning policy found for a stand, beside never thinning.</summary>
/// <param name="Stand">The stand.</param>
/// <param name="Problem">What was asked, with the stand's own fire interval and slope in its regime.</param>
/// <param name="NeverThin">The baseline.</param>
/// <param name="Optimum">The policy's own outcome, never the search's estimate. Its value is not below the baseline's.</param>
/// <param name="GainStandardError">Of <see cref="Gain"/>: 0 when every history was walked.</param>
/// <param name="Schedule">The decision at each stage while no fire has come.</param>
/// <param name="Responses">What to do after each first fire that can come before the last decision, in order of time.</param>
/// <param name="Notices">What was filled in, what is outside the models' range, and any doubt about the search.</param>
public sealed record StandPlan(
    Stand Stand,
    StandProblem Problem,
    PolicyOutcome NeverThin,
    PolicyOutcome Optimum,
    double GainStandardError,
    IReadOnlyList<ScheduleStep> Schedule,
    IReadOnlyList<FireResponse> Responses,
    IReadOnlyList<Notice> Notices)
{
    /// <summary>With suppression: a surface fire in each fuel model that the stand can have, under the shelter of its trees at year 0.</summary>
    public IReadOnlyList<FuelAttack> Attacks => Shelter is { } shelter ? PlanSummary.Attacks(Problem, shelter) : [];

    /// <summary>With suppression: the wind adjustment factor at year 0.</summary>
    internal double? Shelter { get; init; }

    internal Func<HistorySample> Sample { get; init; } = () => new([], [], []);

    /// <summary>What the policy adds to never thinning, in the objective's unit.</summary>
    public double Gain => Optimum.Value - NeverThin.Value;

    /// <summary>The thinnings to make if no fire comes.</summary>
    public IReadOnlyList<Thinning> Thinnings => [.. Schedule.Where(step => step.ThinPct > 0).Select(step => new Thinning(step.Year, step.ThinPct))];

    /// <summary>Whether to thin. A gain must be worthwhile, and more than twice its standard error.</summary>
    public Advice Advice => Gain < Problem.WorthwhileGain || Gain <= 2 * GainStandardError ? Advice.DoNotThin
        : Thinnings.Count > 0 ? Advice.Thin
        : Advice.ThinOnlyAfterFire;

    /// <summary>The outcome of following the advice: never thinning, unless the optimum's gain is worthwhile.</summary>
    public PolicyOutcome Advised => Advice == Advice.DoNotThin ? NeverThin : Optimum;

    /// <summary>The area that burned hectares and total costs are for: the stand's own, or else the one that suppression assumes, or else one hectare.</summary>
    internal double BurnableHa => Problem.Fire.Suppression?.StandAreaHa ?? Stand.CountedHa;

    /// <summary>Whether the stand can burn in this problem.</summary>
    internal bool HasFire => double.IsFinite(Problem.Fire.IntervalYears);

    /// <summary>The ledgers of never thinning and of the optimum, summed over stands by area. A stand with no area counts as one hectare.</summary>
    /// <exception cref="ArgumentException">There is no plan, or the plans differ in their horizon or stages.</exception>
    public static IReadOnlyList<Ledger> TotalLedgers(IReadOnlyList<StandPlan> plans) =>
    [
        Ledger.Sum([.. plans.Select(plan => (plan.NeverThin.Ledger, plan.Stand.CountedHa))]),
        Ledger.Sum([.. plans.Select(plan => (plan.Optimum.Ledger, plan.Stand.CountedHa))]),
    ];

    /// <summary>The same along each of <see cref="StandProblem.Replicates"/> histories of fire, which both policies meet alike.</summary>
    /// <inheritdoc cref="TotalLedgers" path="/exception"/>
    public static IReadOnlyList<Ledger> ReplicateLedgers(IReadOnlyList<StandPlan> plans) => HistorySample.Total(plans);
}

/// <summary>One decision of a policy.</summary>
/// <param name="Year">Years from the start.</param>
/// <param name="ThinPct">The percentage of basal area to remove if no fire has come.</param>
/// <param name="Before">The stand at that point.</param>
/// <param name="Harvest">What that takes.</param>
/// <param name="NoFireChance">The chance that no fire has come.</param>
/// <param name="ThinningChance">The chance that the policy thins in this year, over all histories of fire.</param>
public sealed record ScheduleStep(int Year, double ThinPct, StandTotals Before, Harvest Harvest, double NoFireChance, double ThinningChance);

/// <summary>What a policy does after a first fire, for as long as no second one comes.</summary>
/// <param name="Severity">The fire's weather.</param>
/// <param name="FromYear">The start of the stage in which it comes.</param>
/// <param name="ToYear">The end of that stage.</param>
/// <param name="Chance">The chance that this is the first fire.</param>
/// <param name="BasalAreaKilledShare">What it kills.</param>
/// <param name="Thinnings">The thinnings to make afterwards.</param>
public sealed record FireResponse(Severity Severity, int FromYear, int ToYear, double Chance, double BasalAreaKilledShare, IReadOnlyList<Thinning> Thinnings);
