using System.Collections.Concurrent;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Estate;

/// <summary>
/// Carbon in all pools. A history is run as a project of the carbon engine. For a linear program, a class usually holds what a stand of
/// its age that began with a fire does, and a surplus decays as if nothing more befell the land.
/// </summary>
internal sealed class EngineCarbon(EstateSetup setup, CancellationToken stop) : EstateCarbon(setup)
{
    private readonly EngineTerms terms = new(setup);
    private readonly ConcurrentDictionary<ForestType, PoolValues[]> byType = [];
    private readonly ConcurrentDictionary<string, PoolValues[]> byCurve = [];

    public SpatialUnit Unit => terms.Site.Unit;

    public override CarbonAccount Account(History history, string name, CancellationToken cancellation)
    {
        var (project, years) = (new EstateProject(history, terms).Project(), Setup.Model.PeriodYears);
        var budget = CarbonBudget.Run(project, new() { Years = (history.Next - 1) * years, Model = Setup.Problem.Model, Products = Setup.Problem.Products, Threads = 1 }, null, cancellation);
        if (budget.Events.Sum(total => total.ShortfallHa) > 1e-6 * Setup.Model.AreaHa)
        {
            throw new InvalidOperationException("The carbon engine could not find all the land that the plan treats.");
        }
        CarbonPeriod At(int period)
        {
            var within = budget.Years.Take(period * years + 1).TakeLast(years).ToList();
            return new(
                within[^1].BiomassTC + within[^1].DeadTC, budget.Products[period * years].StoredTC, within.Sum(year => year.GrowthTC), within.Sum(year => year.DisturbanceEmissionTC), within.Sum(year => year.HarvestTC));
        }
        return new([.. Enumerable.Range(0, history.Next).Select(At)], budget.Ledger with { Scenario = name }, budget);
    }

    protected override double UsualTCHa(Estate estate, AreaClass land, int period)
    {
        double sum = 0;
        foreach (double carbon in ((ReadOnlySpan<double>)Usual(land))[(int)Pool.SoftwoodMerch..(int)Pool.CO2])
        {
            sum += carbon;
        }
        return sum;
    }

    protected override PoolValues Surplus(Estate estate, Treatment treatment, int period)
    {
        PoolValues surplus = default;
        void Add(in PoolValues pools, double factor)
        {
            for (int pool = 0; pool < PoolSet.PoolCount; pool++)
            {
                surplus[pool] += factor * pools[pool];
            }
        }
        foreach (var (_, disturbance, share) in terms.Of(estate, treatment, period))
        {
            var pools = Usual(treatment.Source);
            disturbance.MatrixIn(Unit)!.Apply(ref pools);
            Add(pools, share);
        }
        Array.ForEach(treatment.Results, result => Add(Usual(result.Class), -result.Share));
        return surplus;
    }

    /// <summary>A stand keeps any surplus of live trees, since it grows by increments.</summary>
    protected override double[] LeftIn(Pool pool)
    {
        if (!PoolSet.DeadOrganicMatter.Members.Contains(pool))
        {
            return [.. Enumerable.Repeat(PoolSet.Biomass.Members.Contains(pool) ? 1.0 : 0, Setup.Periods)];
        }
        var cohorts = terms.Site.NewCohorts(1, stop);
        int cohort = cohorts.Add(Unit, 0, terms.Site.Forest(null, 0, terms.Historic));
        PoolValues tonne = default;
        tonne[(int)pool] = 1;
        cohorts.SetPools(cohort, tonne);
        cohorts.Join(cohort, 1);
        return [.. Enumerable.Range(0, Setup.Years).Select(_ => cohorts.Advance()[0].DeadTC).Chunk(Setup.Model.PeriodYears).Select(years => years[^1])];
    }

    private ref PoolValues Usual(AreaClass land)
    {
        var byAge = byType.TryGetValue(land.Type, out var known) ? known : byType[land.Type] = Grown(land.Type);
        return ref byAge[Math.Min(land.Age, byAge.Length - 1)];
    }

    private PoolValues[] Grown(ForestType type)
    {
        var parts = terms.Parts(type);
        return byCurve.GetOrAdd(string.Join(';', parts.Select(part => $"{part.Species} {string.Join(' ', part.Yield.VolumesM3Ha)}")), _ =>
        [
            .. terms.Site.Grow(terms.CurveOf(parts), terms.Historic, (int)terms.Ages[^1], stop).Where((_, year) => year % Setup.Model.YearsPerAge == 0).Select(year =>
            {
                PoolValues pools = default;
                year.Pools.AsSpan(..(int)Pool.CO2).CopyTo(pools);
                return pools;
            }),
        ]);
    }
}
