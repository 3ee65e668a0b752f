using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heartwood.Numerics;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Budget;

/// <summary>Chooses the records that each event disturbs. Events see pools and ages as they were at the end of the year before.</summary>
internal sealed class EventTaker(ProjectBinding binding, Cohorts cohorts, Records records, YearChanges changes, int seed)
{
    /// <summary>About how many times faster a cohort is passed over in a page than looked up.</summary>
    private const int PagedSpeed = 6;

    private readonly HashSet<int> units = [];
    private readonly Dictionary<Pattern, (List<int> Strata, int Tried)> matches = [];
    private readonly Leaders leadingCohorts = new(), leadingRecords = new();
    private readonly List<int> eligible = [], chosen = [];
    private bool[] isWanted = [];

    /// <summary>Returns what is left of the target: hectares, or tonnes of carbon.</summary>
    /// <param name="one">The event.</param>
    /// <param name="index">Its place among the project's, which names its random numbers.</param>
    public double Take(BudgetEvent one, int index)
    {
        if (one.Sort == EventSort.SpatialReference)
        {
            changes.TakeByReference(one);
            return 0;
        }
        var measure = new EventMeasure(one, binding.Disturbances[one.Disturbance], cohorts, ProducesAnything(one));
        if (one.Sort == EventSort.Proportional)
        {
            return TakeEvenly(one, measure);
        }
        leadingRecords.Start(one.Target);
        if (one.Sort == EventSort.Random)
        {
            var random = new RandomStream(seed, Text.Of($"event {index}"));
            ListEligible(one).ForEach(cohort => OfferRecords(cohort, measure, 0, random));
        }
        else
        {
            foreach (var leader in LeadingCohorts(one, measure))
            {
                OfferRecords(leader.Id, measure, leader.Key, null);
            }
        }
        return TakeInOrder(one, leadingRecords.Finish());
    }

    private static double Reach(BudgetEvent one) => one.Kind == TargetKind.Carbon ? one.Efficiency : 1;

    /// <summary>The strata that a pattern matches. Transitions add strata, so the list is brought up to date each time.</summary>
    private List<int> StrataOf(Pattern pattern)
    {
        ref var match = ref CollectionsMarshal.GetValueRefOrAddDefault(matches, pattern, out _);
        match.Strata ??= [];
        if (Array.IndexOf(pattern.Values, Strata.AnyValue) < 0)
        {
            match.Strata.AddRange(match.Strata.Count == 0 && binding.Strata.Find(pattern.Values) is { } only ? [only] : []);
            return match.Strata;
        }
        for (; match.Tried < binding.Strata.Count; match.Tried++)
        {
            if (pattern.Matches(binding.Strata[match.Tried]))
            {
                match.Strata.Add(match.Tried);
            }
        }
        return match.Strata;
    }

    /// <summary>Whether an event that sorts by production would send anything to products from any record not yet taken, eligible or not.</summary>
    private bool ProducesAnything(BudgetEvent one)
    {
        var disturbance = binding.Disturbances[one.Disturbance];
        if (one.Sort is not (EventSort.Production or EventSort.SoftwoodProduction or EventSort.HardwoodProduction) || !binding.Units.Any(unit => disturbance.MatrixIn(unit)?.Production.Length > 0))
        {
            return false;
        }
        var measure = new EventMeasure(one, disturbance, cohorts, producesAnything: true);
        return Enumerable.Range(0, binding.Strata.Count).Any(stratum => records.CohortsOf(stratum).Exists(cohort => measure.ProductionTCHa(cohort) > 0));
    }

    /// <summary>An event for much of a spatial unit looks through that unit's pages. One for a few strata looks their cohorts up.</summary>
    [MethodImpl(Compile.Kernel)]
    private ReadOnlySpan<Leader> LeadingCohorts(BudgetEvent one, EventMeasure measure)
    {
        leadingCohorts.Start(one.Target);
        var (strata, listed, paged) = (StrataOf(one.Pattern), 0L, 0L);
        isWanted = isWanted.Length < binding.Strata.Count ? new bool[2 * binding.Strata.Count] : isWanted;
        units.Clear();
        foreach (int stratum in strata)
        {
            listed += records.CohortsOf(stratum).Count;
            isWanted[stratum] = true;
            foreach (int unit in records.UnitsOf(stratum))
            {
                paged += units.Add(unit) ? cohorts.PagesIn(unit).Count * CohortPage.Capacity : 0;
            }
        }
        if (paged < PagedSpeed * listed)
        {
            foreach (int unit in units)
            {
                OfferPages(cohorts.PagesIn(unit), one.Eligibility, measure);
            }
        }
        else
        {
            foreach (int cohort in ListEligible(one))
            {
                leadingCohorts.Offer(new(measure.Key(cohort), 0, cohort, measure.Amount(cohort, cohorts.AreaHa(cohort))));
            }
        }
        foreach (int stratum in strata)
        {
            isWanted[stratum] = false;
        }
        return leadingCohorts.Finish();
    }

    [MethodImpl(Compile.Kernel)]
    private void OfferPages(List<(CohortPage Page, int First)> pages, Eligibility eligibility, EventMeasure measure)
    {
        var terms = measure.KeyTerms(pages[0].Page.Unit);
        foreach (var (page, first) in pages)
        {
            for (int slot = 0; (slot = page.SkipBelow(slot, terms, leadingCohorts.LeastKey)) < page.Count; slot++)
            {
                if (isWanted[page[slot].Stratum] && eligibility.Allows(page[slot], cohorts, first + slot))
                {
                    leadingCohorts.Offer(new(measure.Key(first + slot), 0, first + slot, measure.Amount(first + slot, page[slot, Pool.Input])));
                }
            }
        }
    }

    /// <summary>On equal keys the later record goes first.</summary>
    [MethodImpl(Compile.Kernel)]
    private void OfferRecords(int cohort, EventMeasure measure, double key, RandomStream? random)
    {
        for (int record = records.FirstOf(cohort); record != Records.None; record = records[record].Next)
        {
            leadingRecords.Offer(new(random?.Ahead(record) ?? key, record, record, measure.Amount(cohort, records[record].AreaHa)));
        }
    }

    private double TakeInOrder(BudgetEvent one, ReadOnlySpan<Leader> leaders)
    {
        double sum = 0;
        foreach (var leader in leaders)
        {
            if (sum + leader.Amount > one.Target)
            {
                if (one.Target > sum)
                {
                    changes.Take(leader.Id, (one.Target - sum) / leader.Amount * Reach(one), one);
                }
                return 0;
            }
            sum += leader.Amount;
            changes.Take(leader.Id, Reach(one), one);
        }
        return one.Target - sum;
    }

    [MethodImpl(Compile.Kernel)]
    private List<int> ListEligible(BudgetEvent one)
    {
        eligible.Clear();
        foreach (int stratum in StrataOf(one.Pattern))
        {
            foreach (int cohort in records.CohortsOf(stratum))
            {
                if (one.Eligibility.Allows(cohorts[cohort], cohorts, cohort))
                {
                    eligible.Add(cohort);
                }
            }
        }
        return eligible;
    }

    private double TakeEvenly(BudgetEvent one, EventMeasure measure)
    {
        chosen.Clear();
        foreach (int cohort in ListEligible(one))
        {
            for (int record = records.FirstOf(cohort); record != Records.None; record = records[record].Next)
            {
                chosen.Add(record);
            }
        }
        chosen.Sort();
        double available = chosen.Sum(record => measure.Amount(records[record].Cohort, records[record].AreaHa));
        if (one.Kind == TargetKind.Proportion || available > 0)
        {
            double share = one.Kind == TargetKind.Proportion ? one.Target : Math.Min(1, one.Target / available) * Reach(one);
            chosen.ForEach(record => changes.Take(record, share, one));
        }
        return one.Kind == TargetKind.Proportion ? 0 : Math.Max(0, one.Target - available);
    }
}
