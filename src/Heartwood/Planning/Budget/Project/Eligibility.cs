using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Carbon;
using static Heartwood.Science.Carbon.Pool;

namespace Heartwood.Planning.Budget;

/// <summary>The least and the most of some pools together, in t C/ha. Below 0 is no limit.</summary>
/// <param name="Sum">Its place in <see cref="Eligibility.PoolSums"/>.</param>
/// <param name="Least">Included.</param>
/// <param name="Most">Included.</param>
internal readonly record struct PoolLimit(int Sum, double Least, double Most);

/// <summary>What a stand must be like for an event or a transition. Limits are inclusive, and -1 is none.</summary>
internal sealed record Eligibility
{
    /// <summary>The sums that an event's table can limit, in the order of its columns.</summary>
    public static PoolSet[] PoolSums { get; } =
    [
        PoolSet.Biomass with { Name = "TotBiomassC" },
        new("SWMerchBiomassC", SoftwoodMerch),
        new("HWMerchBiomassC", HardwoodMerch),
        new("TotalStemSnagC", SoftwoodStemSnag, HardwoodStemSnag),
        new("SWStemSnagC", SoftwoodStemSnag),
        new("HWStemSnagC", HardwoodStemSnag),
        new("TotalStemSnagMerchC", SoftwoodMerch, HardwoodMerch, SoftwoodStemSnag, HardwoodStemSnag),
        new("SWMerchStemSnagC", SoftwoodMerch, SoftwoodStemSnag),
        new("HWMerchStemSnagC", HardwoodMerch, HardwoodStemSnag),
    ];

    public int LeastAge { get; init; } = -1;

    public int MostAge { get; init; } = -1;

    public int LeastYearsSinceDisturbance { get; init; } = -1;

    public int MostYearsSinceDisturbance { get; init; } = -1;

    /// <summary>The number of the disturbance that it must last have had.</summary>
    public int? LastDisturbance { get; init; }

    public PoolLimit[] PoolLimits { get; init; } = [];

    /// <summary>Its number in a table of eligibilities, if it comes from one.</summary>
    public int? Id { get; init; }

    /// <summary>That table's expressions, all of which must hold.</summary>
    public Condition[] Conditions { get; init; } = [];

    /// <param name="state">The stand's state, which for a transition already has this year's disturbance.</param>
    /// <param name="cohorts">Has its pools.</param>
    /// <param name="cohort">Its number there.</param>
    [MethodImpl(Compile.Inline)]
    public bool Allows(in CohortState state, Cohorts cohorts, int cohort) =>
        state.Age >= LeastAge && (uint)state.Age <= (uint)MostAge
        && state.YearsSinceDisturbance >= LeastYearsSinceDisturbance && (uint)state.YearsSinceDisturbance <= (uint)MostYearsSinceDisturbance
        && (LastDisturbance is not { } last || state.LastDisturbance.Number == last)
        && (PoolLimits.Length + Conditions.Length == 0 || MeetsTheRest(state, cohorts, cohort));

    private bool MeetsTheRest(in CohortState state, Cohorts cohorts, int cohort)
    {
        foreach (var (sum, least, most) in PoolLimits)
        {
            double carbon = 0;
            foreach (var pool in PoolSums[sum].Members)
            {
                carbon += cohorts[cohort, pool];
            }
            if ((least >= 0 && carbon < least) || (most >= 0 && carbon > most))
            {
                return false;
            }
        }
        foreach (var condition in Conditions)
        {
            if (condition.Formula(state, cohorts, cohort) == 0)
            {
                return false;
            }
        }
        return true;
    }
}

/// <summary>A number worked out from a stand. A test gives 1 or 0.</summary>
internal delegate double Formula(in CohortState state, Cohorts cohorts, int cohort);

/// <summary>One expression of a table of eligibilities.</summary>
/// <param name="Kind">"pool" or "state".</param>
/// <param name="Text">As written, with its parameters filled in.</param>
/// <param name="Formula">What it means.</param>
internal sealed record Condition(string Kind, string Text, Formula Formula);
