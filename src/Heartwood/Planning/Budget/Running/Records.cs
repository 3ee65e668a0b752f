using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Budget;

/// <summary>
/// The list of records, each a member of a cohort. Events look at cohorts, which are found by stratum, and come down to records only
/// in the few cohorts that they take from. A record keeps its place in the list for ever, since that breaks ties.
/// </summary>
internal sealed class Records(Cohorts cohorts, int expected)
{
    public const int None = -1;

    /// <summary>Events that take a share of every record can double the list each year.</summary>
    public const int MostPieces = 10_000_000;

    private readonly List<List<int>> cohortsByStratum = [];
    private readonly List<List<int>> unitsByStratum = [];
    private Entry[] entries = new Entry[expected + 1024];
    private (int First, int Place)[] byCohort = [];

    public int Count { get; private set; }

    public ref Entry this[int record] => ref entries[record];

    /// <summary>The cohorts that have members, in no order that matters.</summary>
    public List<int> CohortsOf(int stratum)
    {
        while (cohortsByStratum.Count <= stratum)
        {
            cohortsByStratum.Add([]);
            unitsByStratum.Add([]);
        }
        return cohortsByStratum[stratum];
    }

    /// <summary>The spatial units that a stratum with cohorts has ever been in.</summary>
    public List<int> UnitsOf(int stratum) => unitsByStratum[stratum];

    /// <summary>The first of a cohort's members. <see cref="Entry.Next"/> gives the rest.</summary>
    public int FirstOf(int cohort) => byCohort[cohort].First;

    /// <summary>Adds a record, in no cohort yet, to the end of the list.</summary>
    public int Append(int origin, double areaHa)
    {
        if (Count == entries.Length)
        {
            Array.Resize(ref entries, Count + Count / 2);
        }
        entries[Count] = new() { Origin = origin, AreaHa = areaHa, Cohort = None };
        return Count++;
    }

    [MethodImpl(Compile.Kernel)]
    public void Join(int record, int cohort)
    {
        cohorts.Join(cohort, entries[record].AreaHa);
        Link(record, cohort);
    }

    /// <summary>Puts a record that has left a cohort into a branch of it.</summary>
    public void Branch(int record, int from, in Change change) => Link(record, cohorts.Branch(from, change, entries[record].AreaHa));

    [MethodImpl(Compile.Kernel)]
    public void Leave(int record)
    {
        ref var entry = ref entries[record];
        ref var own = ref byCohort[entry.Cohort];
        (entry.Previous == None ? ref own.First : ref entries[entry.Previous].Next) = entry.Next;
        if (entry.Next != None)
        {
            entries[entry.Next].Previous = entry.Previous;
        }
        cohorts.Leave(entry.Cohort, entry.AreaHa);
        if (own.First == None)
        {
            var list = cohortsByStratum[cohorts[entry.Cohort].Stratum];
            (list[own.Place], byCohort[list[^1]].Place) = (list[^1], own.Place);
            list.RemoveAt(list.Count - 1);
        }
        entry.Cohort = None;
    }

    [MethodImpl(Compile.Kernel)]
    private void Link(int record, int cohort)
    {
        if (byCohort.Length <= cohort)
        {
            Array.Resize(ref byCohort, 2 * cohorts.Limit);
        }
        ref var own = ref byCohort[cohort];
        if (cohorts.Members(cohort) == 1)
        {
            var list = CohortsOf(cohorts[cohort].Stratum);
            own = (None, list.Count);
            list.Add(cohort);
            if (unitsByStratum[cohorts[cohort].Stratum] is var units && !units.Contains(cohorts.UnitOf(cohort).Id))
            {
                units.Add(cohorts.UnitOf(cohort).Id);
            }
        }
        else
        {
            entries[own.First].Previous = record;
        }
        (entries[record].Cohort, entries[record].Previous, entries[record].Next, own.First) = (cohort, None, own.First, record);
    }

    /// <summary>One record.</summary>
    internal struct Entry
    {
        public double AreaHa;

        /// <summary>The inventory record that it is, or is a piece of.</summary>
        public int Origin;

        /// <summary><see cref="None"/> from when it is taken until the year's changes are made.</summary>
        public int Cohort;

        /// <summary>Its neighbours among its cohort's members.</summary>
        public int Previous, Next;
    }
}
