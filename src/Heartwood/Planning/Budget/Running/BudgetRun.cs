using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heartwood.Numerics;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Budget;

/// <summary>A project as it goes from year to year.</summary>
internal sealed class BudgetRun
{
    public const string OddReset = "The reset age";

    private const int OldestSeedling = 10;

    private readonly ProjectBinding binding;
    private readonly BudgetProblem problem;
    private readonly YearChanges changes;
    private readonly EventTaker taker;
    private readonly Transitions transitions;
    private readonly ILookup<int, int> eventsByYear;
    private readonly Dictionary<(int Stratum, Pattern Target), int> successors = [];
    private readonly HashSet<DisturbanceMatrix> used = [];
    private readonly List<BudgetEvent> idle = [];
    private Place? oddReset;
    private Disturbance? gentleHistory;

    public BudgetRun(ProjectBinding binding, BudgetProblem problem, CancellationToken cancellation)
    {
        (this.binding, this.problem, Grouping) = (binding, problem, new(binding, problem));
        Cohorts = new(problem.Threads, cancellation) { WarmingC = problem.Model.WarmingC };
        Records = new(Cohorts, Project.Inventory.Count);
        changes = new(Project, Records);
        taker = new(binding, Cohorts, Records, changes, problem.Seed);
        transitions = new(binding, Cohorts, Records, changes);
        eventsByYear = Enumerable.Range(0, Project.Events.Count).OrderBy(i => Project.DisturbanceTypes[Project.Events[i].Disturbance].Number).ToLookup(i => Project.Events[i].Year);
    }

    public BudgetProject Project => binding.Project;

    public Strata Strata => binding.Strata;

    public Grouping Grouping { get; }

    public Cohorts Cohorts { get; }

    public Records Records { get; }

    public List<EventTotal> Events { get; } = [];

    public List<Shortfall> Shortfalls { get; } = [];

    public IEnumerable<Notice> Notices
    {
        get
        {
            string?[] doubts =
            [
                changes.Retaken > 0 ? $"An event of sort type 5 took land that another event had taken in the same year, {Text.Count(changes.Retaken, "time")}. As in libcbm, only the later one acts on it." : null,
                used.Select(matrix => matrix.Unassigned.Max(Math.Abs)).DefaultIfEmpty().Max() is > 1e-5 and var most
                    ? Text.Of($"A row of a disturbance matrix misses summing to 1 by {most:0.#####}. As in libcbm it is used as it is, and the ledger counts the carbon that goes missing as emitted.")
                    : null,
                idle.Count > 0 ? Text.Of($"No land was eligible for {Text.Count(idle.Count, "event")} with a proportion, first in year {idle[0].Year} at {idle[0].Place}. Check the limits, and whether another event took the land in that year.") : null,
                oddReset is null ? null
                    : $"{OddReset} at {oddReset} does not fit what the disturbance leaves. The age changes but the trees do not, so the stand holds more or less than its curve from then on. To keep the age, give -1.",
                Project.Inventory.FindIndex(record => record.Age is > 1500 and < 2100) is >= 0 and int dated
                    ? Text.Of($"The age {Project.Inventory[dated].Age} at {Project.InventoryPlace with { Line = Project.Inventory[dated].Line }} looks like a year of origin.")
                    : null,
                gentleHistory is null ? null : $"\"{gentleHistory.Name}\" leaves trees alive, but is a historic or last disturbance in the inventory. Spin-up takes those to start a new stand.",
            ];
            return [.. doubts.OfType<string>().Select(message => new Notice(NoticeKind.Doubtful, message)), .. transitions.Notices, .. binding.Curves.Notices];
        }
    }

    /// <summary>Sorts the inventory into cohorts and spins them up.</summary>
    [MethodImpl(Compile.Kernel)]
    public CarbonYear[] Start(CancellationToken cancellation)
    {
        var spinup = new Spinup(Cohorts);
        Dictionary<long, int> alike = [];
        int stratum = -1;
        foreach (int i in ByStratum())
        {
            var record = Project.Inventory[i];
            if (record.Stratum != stratum)
            {
                alike.Clear();
                stratum = record.Stratum;
            }

            // Ages and delays are below 8,192, and land classes below 1,024.
            long kind = ((((long)record.Historic * Project.DisturbanceTypes.Count + record.LastPass) * 1024 + record.LandClass) * 8192 + record.Delay) * 8192 + record.Age;
            ref int cohort = ref CollectionsMarshal.GetValueRefOrAddDefault(alike, kind, out bool exists);
            cohort = exists ? cohort : NewCohort(record, spinup);
            Records.Join(i, cohort);
        }
        spinup.Run(problem.Threads, cancellation);
        return Cohorts.Survey();
    }

    /// <summary>Events, then transitions, then the disturbances themselves, then growth and decay.</summary>
    public CarbonYear[] Advance(int year)
    {
        SortedDictionary<int, EventTotal> totals = [];
        foreach (int index in eventsByYear[year])
        {
            var one = Project.Events[index];
            var type = Project.DisturbanceTypes[one.Disturbance];
            int earlier = changes.Moves.Length;
            double left = taker.Take(one, index);
            idle.AddRange(one is { Kind: TargetKind.Proportion, Sort: EventSort.Proportional, Target: > 0 } && changes.Moves.Length == earlier ? [one] : []);
            var total = totals.GetValueOrDefault(type.Number) ?? new(year, type.Id, 0, 0, 0);
            totals[type.Number] = one.Kind == TargetKind.Carbon ? total with { ShortfallTC = total.ShortfallTC + left } : total with { ShortfallHa = total.ShortfallHa + left };

            // A target that is the whole of the eligible land, as typed, can miss it by rounding.
            Shortfalls.AddRange(left > 1e-6 * one.Target ? [new(one, left)] : []);
        }
        transitions.Apply();
        double[] areas = MakeChanges();
        Events.AddRange(totals.Values.Select(total => total with { AreaHa = areas[Project.DisturbanceTypes.Index().First(type => type.Item.Id == total.Disturbance).Index] }));
        return Cohorts.Advance();
    }

    /// <summary>Makes the records, and lists them by stratum, so that the cohorts which an event looks through lie together in memory.</summary>
    [MethodImpl(Compile.Kernel)]
    private int[] ByStratum()
    {
        int[] starts = new int[Project.Strata.Count + 1], order = new int[Project.Inventory.Count];
        for (int i = 0; i < order.Length; i++)
        {
            Records.Append(i, Project.Inventory[i].AreaHa);
            starts[Project.Inventory[i].Stratum + 1]++;
        }
        for (int stratum = 1; stratum < starts.Length; stratum++)
        {
            starts[stratum] += starts[stratum - 1];
        }
        for (int i = 0; i < order.Length; i++)
        {
            order[starts[Project.Inventory[i].Stratum]++] = i;
        }
        return order;
    }

    [MethodImpl(Compile.Kernel)]
    private int NewCohort(in InventoryRecord record, Spinup spinup)
    {
        var (unit, soil) = binding.SiteOf(record.Stratum);
        var land = binding.Parameters.LandClassOf(record.LandClass)!;
        var state = new CohortState
        {
            Curve = soil is null ? binding.Curves.SourceOf(record.Stratum, unit!)!.Curve : null,
            LandClass = land,
            LastDisturbance = binding.Disturbances[record.LastPass],
            Age = record.Age,
            YearsSinceDisturbance = record.Age + record.Delay,
            YearsInLandClass = soil is null ? record.Age + record.Delay : -1,
            Stratum = record.Stratum,
            IsSimulated = soil is null && land.IsSimulated,
        };
        state.Grew = state.Grows;
        int cohort = Cohorts.Add(unit!, Grouping.Of(record.Stratum), state);
        if (soil is null)
        {
            var historic = binding.Disturbances[record.Historic];
            gentleHistory ??= !historic.MatrixIn(unit!)!.ReplacesStand ? historic : !state.LastDisturbance.MatrixIn(unit!)!.ReplacesStand ? state.LastDisturbance : null;
            spinup.Add(cohort, historic);
            return cohort;
        }
        PoolValues pools = default;
        foreach (var (pool, carbon) in soil.PoolsIn(unit!.Id))
        {
            pools[(int)pool] = carbon;
        }
        Cohorts.SetPools(cohort, pools);
        return cohort;
    }

    /// <summary>Puts each taken record in its new cohort, and returns the area that each type disturbed.</summary>
    [MethodImpl(Compile.Kernel)]
    private double[] MakeChanges()
    {
        double[] areas = new double[Project.DisturbanceTypes.Count];
        var (last, change) = (new Move(0, Records.None, null), default(Change));
        foreach (var move in changes.Moves)
        {
            (last, change) = (move, move.From == last.From && ReferenceEquals(move.Event, last.Event) && ReferenceEquals(move.Outcome, last.Outcome) ? change : ChangeOf(move));
            Records.Branch(move.Record, move.From, change);
            if (move.Event is { } cause)
            {
                areas[cause.Disturbance] += Records[move.Record].AreaHa;
            }
        }
        changes.Clear();
        return areas;
    }

    /// <summary>After a fault the run goes on without the faulty part, only to find the others.</summary>
    private Change ChangeOf(Move move)
    {
        var (state, unit) = (Cohorts[move.From], Cohorts.UnitOf(move.From));
        var (disturbance, land, stratum) = ((Disturbance?)null, state.LandClass, state.Stratum);
        if (move.Event is { } cause && binding.Allows(cause.Disturbance, unit, cause.Place))
        {
            disturbance = binding.Disturbances[cause.Disturbance];
            used.Add(disturbance.MatrixIn(unit)!);
            oddReset ??= move.Outcome?.ResetAge is { } age && (disturbance.MatrixIn(unit)!.ReplacesStand ? age > OldestSeedling : age <= OldestSeedling && state.Age > 2 * OldestSeedling && state.Curve is not null) ? move.Outcome.Place : null;
            var converted = disturbance.LandType is { } type ? land.ConvertedTo(type) : land;
            land = converted ?? land;
            if (converted is null)
            {
                binding.Fault(cause.Place, $"\"{disturbance.Name}\" cannot happen to land of the class {state.LandClass.Code}, which this event takes.", "Give such land a classifier value that the event leaves out, by a transition if its use has changed.");
                disturbance = null;
            }
        }
        if (move.Outcome is { } outcome && !successors.TryGetValue((state.Stratum, outcome.Target), out stratum))
        {
            successors[(state.Stratum, outcome.Target)] = stratum = Strata.After(state.Stratum, outcome.Target);
        }
        var source = land.IsForest && move.Outcome?.Percent != 0 ? binding.Curves.Require(stratum, unit, move.Outcome?.Place ?? move.Event?.Place ?? Project.InventoryPlace) : null;
        return new(disturbance, source?.Curve, stratum, Grouping.Of(stratum)) { RegenerationDelay = move.Outcome?.RegenerationDelay ?? 0, ResetAge = move.Outcome?.ResetAge, Event = move.Event?.Id ?? 0 };
    }
}
