using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Planning.Landscape;

/// <summary>A landscape at the end of a year, and what happened in it. Year 0 is the start.</summary>
public sealed record LandscapeYear(int Year)
{
    /// <summary>The area cut.</summary>
    public double HarvestHa { get; internal set; }

    /// <summary>The volume that counts toward the cut.</summary>
    public double HarvestM3 { get; internal set; }

    /// <summary>The forest that natural disturbance killed.</summary>
    public double BurnedHa { get; internal set; }

    /// <summary>What the cuts were missed by.</summary>
    public double ShortfallM3 { get; internal set; }

    /// <summary>The number of blocks.</summary>
    public int Blocks { get; internal set; }

    /// <summary>The part of the area cut that a helicopter logged.</summary>
    public double HelicopterHa { get; internal set; }

    /// <summary>The length of new road.</summary>
    public double RoadKm { get; internal set; }

    /// <summary>The forest that it cleared.</summary>
    public double RoadHa { get; internal set; }

    /// <summary>On all forest.</summary>
    public double GrowingStockM3 { get; internal set; }

    /// <summary>The part of that on harvestable land.</summary>
    public double HarvestableStockM3 { get; internal set; }

    /// <summary>By area.</summary>
    public double MeanAgeYears { get; internal set; }

    /// <summary>Carbon in all pools.</summary>
    public double ForestTC { get; internal set; }

    /// <summary>Carbon in the products made since the start.</summary>
    public double ProductsTC { get; internal set; }

    /// <summary>The two together.</summary>
    public double StoredTC => ForestTC + ProductsTC;
}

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

/// <summary>How one scenario turned out.</summary>
public sealed record LandscapeOutcome(LandscapeScenario Scenario)
{
    /// <summary>For each management unit, the cut that was given or found.</summary>
    public IReadOnlyList<double> CutsM3Year { get; internal init; } = [];

    /// <summary>From the whole map to the harvestable land.</summary>
    public IReadOnlyList<NetdownStep> Netdowns { get; internal init; } = [];

    /// <summary>For each replicate, its years from 0.</summary>
    public IReadOnlyList<IReadOnlyList<LandscapeYear>> Replicates { get; internal init; } = [];

    /// <summary>The carbon engine's years, as means of the replicates.</summary>
    public IReadOnlyList<CarbonYear> Carbon { get; internal init; } = [];

    /// <summary>The wood products, likewise.</summary>
    public IReadOnlyList<ProductYear> Products { get; internal init; } = [];

    /// <summary>The two together.</summary>
    public Ledger Ledger => field ??= Ledger.Of(Scenario.Name, Carbon, Products);

    /// <summary>Every zone of every constraint and ban.</summary>
    public IReadOnlyList<ZoneStatus> Zones => First.Zones;

    /// <summary>The first replicate as a project of CBM-CFS3, if that was asked for.</summary>
    public BudgetProject? Project => First.Project;

    /// <summary>For each year, the mean carbon of each management unit's land of each status.</summary>
    internal IReadOnlyList<CarbonYear[]> Groups { get; init; } = [];

    /// <summary>For each replicate, year and management unit.</summary>
    internal IReadOnlyList<(double HarvestM3, double ShortfallM3)[][]> UnitHarvests { get; init; } = [];

    /// <summary>Whether each unit's cut was searched for.</summary>
    internal bool[] WasSearched { get; init; } = [];

    internal LandBase Base { get; init; } = null!;

    internal RunDetail First { get; init; } = null!;

    /// <summary>The mean over the replicates of a figure in a year.</summary>
    public double Mean(int year, Func<LandscapeYear, double> figure) => Replicates.Average(years => figure(years[year]));

    /// <summary>The mean over the replicates of a figure's sum over the years.</summary>
    public double Total(Func<LandscapeYear, double> figure) => Replicates.Average(years => years.Sum(figure));
}

/// <summary>The scenarios of a landscape.</summary>
public sealed class LandscapeResult
{
    internal LandscapeResult(LandscapeModel model, LandscapeProblem problem, IReadOnlyList<LandscapeOutcome> outcomes, SpatialUnit unit) => (Model, Problem, Outcomes, Unit) = (model, problem, outcomes, unit);

    /// <summary>What was run.</summary>
    public LandscapeModel Model { get; }

    /// <summary>How it was run.</summary>
    public LandscapeProblem Problem { get; }

    /// <summary>One for each scenario.</summary>
    public IReadOnlyList<LandscapeOutcome> Outcomes { get; }

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. LandscapeNotices.For(this)];

    internal SpatialUnit Unit { get; }
}
