using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Carbon;
using static Heartwood.Science.Carbon.Pool;

namespace Heartwood.Planning.Budget;

/// <summary>What one event sorts a cohort by, and what the cohort counts for toward its target.</summary>
/// <param name="one">The event.</param>
/// <param name="disturbance">Its disturbance.</param>
/// <param name="cohorts">The cohorts.</param>
/// <param name="producesAnything">If not, as with fire, a sort by production goes by merchantable carbon.</param>
internal sealed class EventMeasure(BudgetEvent one, Disturbance disturbance, Cohorts cohorts, bool producesAnything)
{
    private readonly bool isByAge = one.Sort is EventSort.Age or EventSort.HardwoodAge;

    /// <summary>The unit that the terms are for. Cohorts come a stratum at a time, so it seldom changes.</summary>
    private SpatialUnit? unit;

    private Transfer[] production = [], key = [];

    [MethodImpl(Compile.Inline)]
    public double Key(int cohort)
    {
        if (isByAge)
        {
            return cohorts[cohort].Age;
        }
        Enter(cohort);
        return cohorts.Sum(cohort, key);
    }

    /// <summary>The pools that make up the key in a unit; null if it is the age.</summary>
    public Transfer[]? KeyTerms(SpatialUnit where)
    {
        Enter(where);
        return isByAge ? null : key;
    }

    /// <summary>What the disturbance would send to products.</summary>
    public double ProductionTCHa(int cohort)
    {
        Enter(cohort);
        return cohorts.Sum(cohort, production);
    }

    [MethodImpl(Compile.Inline)]
    public double Amount(int cohort, double areaHa) => one.Kind == TargetKind.Carbon ? ProductionTCHa(cohort) * areaHa * one.Efficiency : areaHa;

    private static Transfer[] Whole(params Pool[] pools) => Array.ConvertAll(pools, pool => new Transfer(pool, pool, 1));

    [MethodImpl(Compile.Inline)]
    private void Enter(int cohort)
    {
        if (!ReferenceEquals(cohorts.UnitOf(cohort), unit))
        {
            Enter(cohorts.UnitOf(cohort));
        }
    }

    private void Enter(SpatialUnit next)
    {
        (unit, production) = (next, disturbance.MatrixIn(next)?.Production ?? []);
        key = one.Sort switch
        {
            EventSort.StemSnags => Whole(SoftwoodStemSnag, HardwoodStemSnag),
            EventSort.SoftwoodStemSnags => Whole(SoftwoodStemSnag),
            EventSort.HardwoodStemSnags => Whole(HardwoodStemSnag),
            _ when !producesAnything => Whole(SoftwoodMerch, HardwoodMerch),
            EventSort.SoftwoodProduction => Array.FindAll(production, term => term.Source is < HardwoodMerch or > HardwoodFineRoots),
            EventSort.HardwoodProduction => Array.FindAll(production, term => term.Source >= HardwoodMerch),
            _ => production,
        };
    }
}
