using Heartwood.Numerics;
using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Planning.Landscape;

/// <summary>Where blocks start, within the land that has the best access.</summary>
public enum HarvestPreference
{
    /// <summary>At the oldest stand.</summary>
    Oldest,

    /// <summary>At the stand nearest to a road or to water.</summary>
    NearestRoad,
}

/// <summary>A yearly cut.</summary>
/// <param name="ManagementUnit">Null for all that have none of their own, which share it by their harvestable area.</param>
/// <param name="M3Year">Infinity for the largest that holds.</param>
public sealed record UnitCut(string? ManagementUnit, double M3Year);

/// <summary>One way of managing a landscape. It has the netdowns and constraints that name it, and those that name none.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record LandscapeScenario(string Name)
{
    private static readonly Bounds BlockBounds = new(0.01, 10_000, "ha"), ReachBounds = new(0, 200, "km");

    /// <summary>A unit that these leave out gets the largest cut that holds.</summary>
    public IReadOnlyList<UnitCut> Cuts { get; init => field = [.. value.Select(cut => double.IsPositiveInfinity(cut.M3Year) ? cut : cut with { M3Year = Bounds.Amount("m³ a year").Check(cut.M3Year) })]; } = [];

    /// <summary>Where blocks start.</summary>
    public HarvestPreference Preference { get; init => field = Bounds.Named(value); }

    /// <summary>A block's size is drawn evenly from this to <see cref="MostBlockHa"/>. Smaller patches are cut only when there is nothing else.</summary>
    public double LeastBlockHa { get; init => field = BlockBounds.Check(value); } = 5;

    /// <summary>The largest block.</summary>
    public double MostBlockHa { get; init => field = BlockBounds.Check(value); } = 20;

    /// <summary>How far from a road or water a block on the ground should start.</summary>
    public double GroundReachKm { get; init => field = ReachBounds.Check(value); } = 2;

    /// <summary>The same for a helicopter.</summary>
    public double HelicopterReachKm { get; init => field = ReachBounds.Check(value); } = 5;

    /// <summary>The width that a new road clears for good.</summary>
    public double RoadWidthM { get; init => field = new Bounds(0, 100, "m").Check(value); } = 10;

    /// <summary>The years for which nothing that touches a block may be cut; 0 for no such rule.</summary>
    public int GreenUpYears { get; init => field = new Bounds(0, 200, "years").Check(value); }

    /// <summary>The share of blocks whose slash is burnt.</summary>
    public double SlashBurnShare { get; init => field = Bounds.Share.Check(value); } = 0.01;

    /// <summary>It has no effect on a landscape with no fire regime.</summary>
    public FireMode Fire { get; init => field = Bounds.Named(value); }

    /// <summary>The share by which suppression lowers the chance of spread, until a fire escapes.</summary>
    public double Suppression { get; init => field = Bounds.Share.Check(value); }

    /// <summary>The size at which it does.</summary>
    public double EscapeHa { get; init => field = Bounds.Amount("ha").Check(value); } = 200;

    /// <summary>The share of dead stands that are logged the next year, of those that could have been cut. It is part of the cut, and no more than a year's.</summary>
    public double SalvageShare { get; init => field = Bounds.Share.Check(value); }

    /// <summary>If above 0, there is no cut by volume. Harvest takes this share of the area that the first scenario's fires would, in patches of their sizes.</summary>
    public double FireEmulation { get; init => field = new Bounds(0, 2).Check(value); }

    /// <summary>Whether a row that names these scenarios applies to it.</summary>
    internal bool IsAmong(string[] scenarios) => scenarios.Length == 0 || scenarios.Contains(Name, StringComparer.OrdinalIgnoreCase);
}

/// <summary>How to run a landscape.</summary>
/// <param name="SpatialUnit">Where it is in the carbon parameters: a unit's number, or "province, ecozone".</param>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record LandscapeProblem(string SpatialUnit)
{
    internal static readonly Bounds YearBounds = new(1, 2000, "years"), ReplicateBounds = new(1, 10_000);

    /// <summary>Each is compared with the first. All meet the same natural disturbances.</summary>
    public IReadOnlyList<LandscapeScenario> Scenarios { get; init; } = [new("baseline")];

    /// <summary>The years to run.</summary>
    public int Years { get; init => field = YearBounds.Check(value); } = 250;

    /// <summary>The years for which a largest cut must hold. It must hold for all that are run too.</summary>
    public int FlowYears { get; init => field = YearBounds.Check(value); } = 400;

    /// <summary>How many times each scenario is run, with other random numbers.</summary>
    public int Replicates { get; init => field = ReplicateBounds.Check(value); } = 1;

    /// <summary>A largest cut must hold in each of so many replicates. If null, all that are run, up to 10.</summary>
    public int? FlowReplicates { get; init => field = (int?)ReplicateBounds.Check(value); }

    /// <summary>How fire spreads.</summary>
    public SpreadRules Spread { get; init; } = new();

    /// <summary>Whether natural disturbance spares harvestable land, as in Fall (2011), who takes it to be salvaged there.</summary>
    public bool SparesHarvestable { get; init; }

    /// <summary>The years between maps. The start and the end are always mapped.</summary>
    public int MapEveryYears { get; init => field = YearBounds.Check(value); } = 25;

    /// <summary>The engine's parameters.</summary>
    public CarbonModel Model { get; init; } = new();

    /// <summary>What becomes of the wood that is cut.</summary>
    public ProductModel Products { get; init; } = new();

    /// <summary>Whether to keep the first replicate as a project of CBM-CFS3.</summary>
    public bool KeepsProject { get; init; }

    /// <summary>Decides every random draw.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most threads to use. It changes no result.</summary>
    public int Threads { get; init => field = Workers.ThreadBounds.Check(value); } = Environment.ProcessorCount;

    internal int TestedReplicates => FlowReplicates ?? Math.Min(10, Replicates);

    internal bool IsMapped(int year) => year % MapEveryYears == 0 || year == Years;
}
