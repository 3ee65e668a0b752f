using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>
/// The carbon engine. A cohort is all the land that has had one history, so that its carbon is computed once however many records
/// or cells it has. Those are its members. A member that is disturbed leaves for a branch of its cohort, which it shares with every
/// other member that had the same change in the same year.
/// </summary>
internal sealed class Cohorts
{
    private readonly List<CohortPage> pages = [];
    private readonly List<List<CohortPage>> pagesByGroup = [];
    private readonly Dictionary<int, List<(CohortPage, int)>> pagesByUnit = [];
    private readonly Dictionary<(int Unit, int Group, bool IsSimulated), Shelf> shelves = [];
    private readonly Dictionary<int, AnnualRates> rates = [];
    private readonly Dictionary<(int From, Change Change), (int Cohort, DisturbanceBook.Entry? Entry, double VolumeM3Ha)> branches = [];
    private readonly List<int> left = [];
    private readonly DisturbanceBook book = new();
    private readonly Workers<CohortPage.Workspace> workers;
    private int[] members = [];

    public Cohorts(int threads, CancellationToken cancellation) => workers = new(threads, () => new(), cancellation);

    /// <summary>One more than the highest number of any cohort.</summary>
    public int Limit => pages.Count * CohortPage.Capacity;

    /// <summary>Degrees by which the years to come are warmer than each unit's own. Set it before any cohort is made.</summary>
    public double WarmingC { get; init; }

    /// <summary>What the annual processes have moved in all years so far.</summary>
    public Flows AnnualFlows { get; } = new();

    public Flows DisturbanceFlows { get; } = new();

    public ref CohortState this[int cohort]
    {
        [MethodImpl(Compile.Inline)]
        get => ref PageOf(cohort)[SlotOf(cohort)];
    }

    /// <summary>In t C/ha.</summary>
    public double this[int cohort, Pool pool]
    {
        [MethodImpl(Compile.Inline)]
        get => PageOf(cohort)[SlotOf(cohort), pool];
    }

    [MethodImpl(Compile.Inline)]
    public double AreaHa(int cohort) => this[cohort, Pool.Input];

    [MethodImpl(Compile.Inline)]
    public SpatialUnit UnitOf(int cohort) => PageOf(cohort).Unit;

    /// <summary>The sum of a share of each of some pools, in t C/ha.</summary>
    [MethodImpl(Compile.Inline)]
    public double Sum(int cohort, Transfer[] terms) => PageOf(cohort).Sum(SlotOf(cohort), terms);

    /// <summary>A unit's pages, each with the number of its first cohort. Looking through them in order is several times faster than looking cohorts up.</summary>
    public List<(CohortPage Page, int First)> PagesIn(int unit) => pagesByUnit[unit];

    public int GroupOf(int cohort) => PageOf(cohort).Group;

    /// <summary>0 for a number that no cohort has.</summary>
    public int Members(int cohort) => members[cohort];

    /// <summary>A new cohort, with no members and no carbon.</summary>
    public int Add(SpatialUnit unit, int group, in CohortState state)
    {
        var shelf = CollectionsMarshal.GetValueRefOrAddDefault(shelves, (unit.Id, group, state.IsSimulated), out _) ??= new();
        if (!shelf.Free.TryPop(out int cohort))
        {
            if (shelf.LastPage < 0 || pages[shelf.LastPage].Count == CohortPage.Capacity)
            {
                shelf.LastPage = NewPage(unit, group, state.IsSimulated);
            }
            cohort = shelf.LastPage * CohortPage.Capacity + pages[shelf.LastPage].NewSlot();
        }
        this[cohort] = state;
        return cohort;
    }

    /// <summary>Threads may set different cohorts at once.</summary>
    public void SetPools(int cohort, in PoolValues pools) => PageOf(cohort).Write(SlotOf(cohort), pools);

    [MethodImpl(Compile.Inline)]
    public void Join(int cohort, double areaHa)
    {
        members[cohort]++;
        PageOf(cohort)[SlotOf(cohort), Pool.Input] += areaHa;
    }

    /// <summary>A cohort that loses its last member can be branched from until the year is run. Its number may then go to another.</summary>
    public void Leave(int cohort, double areaHa)
    {
        ref double area = ref PageOf(cohort)[SlotOf(cohort), Pool.Input];
        area = --members[cohort] == 0 ? 0 : Math.Max(0, area - areaHa);
        if (members[cohort] == 0)
        {
            left.Add(cohort);
        }
    }

    /// <summary>Puts a member that has left a cohort into its branch, and returns that. The disturbance must have a matrix there, and suit the land class.</summary>
    [MethodImpl(Compile.Kernel)]
    public int Branch(int from, in Change change, double areaHa)
    {
        ref var branch = ref CollectionsMarshal.GetValueRefOrAddDefault(branches, (from, change), out bool exists);
        branch = exists ? branch : NewBranch(from, change);
        PageOf(from).Read(SlotOf(from), out var before);
        branch.Entry?.Add(before, areaHa, branch.VolumeM3Ha);
        Join(branch.Cohort, areaHa);
        return branch.Cohort;
    }

    /// <summary>The stocks of each group as they are, with no flows.</summary>
    public CarbonYear[] Survey()
    {
        workers.For(pages.Count, (space, page) => pages[page].Survey(space));
        return Totals();
    }

    /// <summary>Runs the rest of a year whose changes have been made, and returns the totals of each group.</summary>
    public CarbonYear[] Advance()
    {
        foreach (int cohort in left.Distinct().Where(cohort => members[cohort] == 0))
        {
            SetPools(cohort, default);
            this[cohort].Curve = null;
            shelves[(UnitOf(cohort).Id, GroupOf(cohort), PageOf(cohort).IsSimulated)].Free.Push(cohort);
        }
        left.Clear();
        branches.Clear();
        workers.For(pages.Count, (space, page) => pages[page].Advance(space), batch: 4);
        return Totals();
    }

    [MethodImpl(Compile.Inline)]
    private static int SlotOf(int cohort) => cohort & (CohortPage.Capacity - 1);

    [MethodImpl(Compile.Inline)]
    private CohortPage PageOf(int cohort) => pages[(int)((uint)cohort / CohortPage.Capacity)];

    private int NewPage(SpatialUnit unit, int group, bool isSimulated)
    {
        var ownRates = CollectionsMarshal.GetValueRefOrAddDefault(rates, unit.Id, out _) ??= new(unit, unit.Rates[RateNames.Temperature] + WarmingC);
        while (pagesByGroup.Count <= group)
        {
            pagesByGroup.Add([]);
        }
        pages.Add(new(ownRates, group, isSimulated));
        pagesByGroup[group].Add(pages[^1]);
        (CollectionsMarshal.GetValueRefOrAddDefault(pagesByUnit, unit.Id, out _) ??= []).Add((pages[^1], Limit - CohortPage.Capacity));
        if (members.Length < Limit)
        {
            Array.Resize(ref members, 2 * Limit);
        }
        return pages.Count - 1;
    }

    [MethodImpl(Compile.Kernel)]
    private (int, DisturbanceBook.Entry?, double) NewBranch(int from, in Change change)
    {
        var (state, unit) = (this[from], UnitOf(from));
        PageOf(from).Read(SlotOf(from), out var pools);
        var (entry, volumeM3Ha) = ((DisturbanceBook.Entry?)null, 0.0);
        if (change.Disturbance is { } disturbance)
        {
            var matrix = disturbance.MatrixIn(unit)!;
            (entry, volumeM3Ha) = (book.EntryFor(change.Group, matrix), DisturbanceBook.HarvestM3Ha(matrix, pools, state));
            matrix.Apply(ref pools);
            (state.LastDisturbance, state.LastEvent, state.YearsSinceDisturbance, state.Age) = (disturbance, change.Event, 0, matrix.ReplacesStand ? 0 : state.Age);
            if (disturbance.LandType is { } type)
            {
                state.LandClass = state.LandClass.ConvertedTo(type)!;
                (state.YearsInLandClass, state.IsSimulated) = (0, state.LandClass.IsSimulated);
            }
        }
        (state.Curve, state.Stratum, state.Age) = (change.Curve, change.Stratum, change.ResetAge ?? state.Age);
        state.RegenerationDelay = change.RegenerationDelay > 0 ? change.RegenerationDelay : state.RegenerationDelay;
        int cohort = Add(unit, change.Group, state);
        SetPools(cohort, pools);
        return (cohort, entry, volumeM3Ha);
    }

    /// <summary>Pages are added up in a fixed order, so that the thread count changes nothing.</summary>
    private CarbonYear[] Totals()
    {
        var years = new CarbonYear[pagesByGroup.Count];
        var (annual, disturbed) = (new Flows(), new Flows());
        for (int group = 0; group < years.Length; group++)
        {
            var year = years[group] = new();
            annual.Clear();
            disturbed.Clear();
            pagesByGroup[group].ForEach(page => page.Book(year.Pools, annual));
            book.Settle(group, year, disturbed);
            for (int i = 0; i < year.Fluxes.Length; i++)
            {
                var indicator = FluxIndicator.All[i];
                year.Fluxes[i] = (indicator.IsDisturbance ? disturbed : annual).Between(indicator.Sources, indicator.Sinks);
            }
            AnnualFlows.Add(annual);
            DisturbanceFlows.Add(disturbed);
        }
        return years;
    }

    /// <summary>The pages of one unit and group, and the slots in them that are free.</summary>
    private sealed class Shelf
    {
        public int LastPage { get; set; } = -1;

        public Stack<int> Free { get; } = new();
    }
}
