using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Planning.Landscape;

/// <summary>One step from the whole map to the land that may be harvested.</summary>
/// <param name="Name">Why land is taken out; or for the last, "Harvestable".</param>
/// <param name="AreasHa">For each management unit, and last for land in none. The steps add up to the whole map.</param>
public sealed record NetdownStep(string Name, IReadOnlyList<double> AreasHa);

/// <summary>A cover constraint in one zone.</summary>
/// <param name="Rule">The constraint's name.</param>
/// <param name="Zone">The zone's name.</param>
/// <param name="ForestHa">Its forest at the start.</param>
/// <param name="Limit">The share that must not be passed.</param>
/// <param name="Shares">For each year of the first replicate, the share that is young or old; under a ban, that cut so far.</param>
public sealed record ZoneStatus(string Rule, string Zone, double ForestHa, double Limit, IReadOnlyList<double> Shares)
{
    internal CoverKind Kind { get; init; }

    internal int Age { get; init; }

    /// <summary>For each year, whether it held back a harvest.</summary>
    internal IReadOnlyList<bool> Binds { get; init; } = [];

    /// <summary>Whether it is within its limit in a year. Harvest never takes it past, but it may start so, and nature may.</summary>
    public bool IsMet(int year) => Kind is CoverKind.MinOld or CoverKind.OldGrowth ? Shares[year] >= Limit - 1e-9 : Shares[year] <= Limit + 1e-9;
}

/// <summary>How much of a fire zone burnt, in all replicates together.</summary>
/// <param name="Name">The zone's.</param>
/// <param name="ForestHa">Its forest at the start.</param>
/// <param name="TargetCycleYears">Null if its ignitions were given.</param>
/// <param name="CycleYears">That area over the forest burnt in a year; null if none was.</param>
/// <param name="RelativeError">The standard error of that, as a share of it; null with one replicate.</param>
public sealed record FireZoneOutcome(string Name, double ForestHa, double? TargetCycleYears, double? CycleYears, double? RelativeError);

/// <summary>How one scenario turned out.</summary>
public sealed record LandscapeOutcome
{
    internal LandscapeOutcome(LandscapeScenario scenario) => Scenario = scenario;

    /// <summary>What was asked.</summary>
    public LandscapeScenario Scenario { get; }

    /// <summary>For each management unit, the cut that was given or found; where harvest emulates fire, its mean.</summary>
    public IReadOnlyList<double> CutsM3Year { get; internal init; } = [];

    /// <summary>From the whole map to the harvestable land.</summary>
    public IReadOnlyList<NetdownStep> Netdowns { get; internal init; } = [];

    /// <summary>Each is unpacked when it is asked for.</summary>
    public IReadOnlyList<LandscapeReplicate> Replicates { get; internal init; } = [];

    /// <summary>For each year from 0, their mean.</summary>
    public IReadOnlyList<LandscapeYear> Means { get; internal init; } = [];

    /// <summary>How many of them miss the cut in some year.</summary>
    public int ReplicatesShort { get; internal init; }

    /// <summary>The chance of a loss of carbon, and the sink by the age of the forest.</summary>
    public SourceRisk Risk => field ??= SourceRisk.Of(Replicates, Means.Count);

    /// <summary>None if the landscape has no fire regime.</summary>
    public IReadOnlyList<FireZoneOutcome> FireZones { get; internal init; } = [];

    /// <summary>The carbon engine's years, as means of the replicates.</summary>
    public IReadOnlyList<CarbonYear> Carbon { get; internal init; } = [];

    /// <summary>The wood products, likewise.</summary>
    public IReadOnlyList<ProductYear> Products { get; internal init; } = [];

    /// <summary>The two together.</summary>
    public Ledger Ledger => field ??= Ledger.Of(Scenario.Name, Carbon, Products);

    /// <summary>That of each replicate.</summary>
    public IEnumerable<Ledger> ReplicateLedgers => Replicates.Select((replicate, i) => new Ledger(
        Scenario.Name, [.. replicate.Years.Select((year, number) => new LedgerRow(number, year.LiveTC, year.DeadTC, year.ProductsTC, year.UptakeTC, year.EmittedTC, year.DeliveredM3))])
    { Replicate = i + 1 });

    /// <summary>Every zone of every constraint and ban.</summary>
    public IReadOnlyList<ZoneStatus> Zones => First.Zones;

    /// <summary>The first replicate as a project of CBM-CFS3, if that was asked for.</summary>
    public BudgetProject? Project => First.Project;

    /// <summary>For each year, the mean carbon of each management unit's land of each status.</summary>
    internal IReadOnlyList<CarbonYear[]> Groups { get; init; } = [];

    /// <summary>For each cell, the share of years in which it burnt. There are none without a fire regime.</summary>
    internal float[] BurnChances { get; init; } = [];

    internal FireSizes FireSizes { get; init; } = new();

    /// <summary>Whether each unit's cut was searched for.</summary>
    internal bool[] WasSearched { get; init; } = [];

    internal LandBase Base { get; init; } = null!;

    internal RunDetail First { get; init; } = null!;

    /// <summary>A figure of each replicate, by year and then by replicate.</summary>
    internal double[][] ByYear(Func<LandscapeYear, double> figure)
    {
        double[][] values = [.. Means.Select(_ => new double[Replicates.Count])];
        foreach (var (replicate, rows) in Replicates.Index())
        {
            for (int year = 0; year < values.Length; year++)
            {
                values[year][replicate] = figure(rows.Years[year]);
            }
        }
        return values;
    }

    /// <summary>The carbon in its forest and products less another scenario's, by year and then by replicate.</summary>
    internal double[][] Beyond(LandscapeOutcome other) => [.. ByYear(year => year.StoredTC).Zip(other.ByYear(year => year.StoredTC), (own, theirs) => own.Zip(theirs, (a, b) => a - b).ToArray())];

    /// <summary>The sum of a figure over the mean years.</summary>
    public double Total(Func<LandscapeYear, double> figure) => Means.Sum(figure);
}

/// <summary>The scenarios of a landscape.</summary>
public sealed class LandscapeResult
{
    internal LandscapeResult(LandscapeSetup setup, FireLevels fire, IReadOnlyList<LandscapeOutcome> outcomes)
    {
        (Model, Problem, Outcomes, Unit, FireRates) = (setup.Model, setup.Problem, outcomes, setup.Terms.Site.Unit, fire.Rates);
        Ignitions = [.. fire.Ignitions.Select((count, zone) => count > 0 ? count / setup.Fire!.HundredsOfKm2(zone) : 0)];
    }

    /// <summary>What was run.</summary>
    public LandscapeModel Model { get; }

    /// <summary>How it was run.</summary>
    public LandscapeProblem Problem { get; }

    /// <summary>One for each scenario.</summary>
    public IReadOnlyList<LandscapeOutcome> Outcomes { get; }

    /// <summary>For each fire zone, those in 100 km² in a year, as they were given or calibrated.</summary>
    public IReadOnlyList<double> Ignitions { get; }

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. LandscapeNotices.For(this)];

    internal SpatialUnit Unit { get; }

    /// <summary>The share of each fire zone that calibration expects to burn in a year; none if there was no need of it.</summary>
    internal double[] FireRates { get; }
}
