using Heartwood.Science.Yield;

namespace Heartwood.Planning.Landscape;

/// <summary>A forest as a grid of cells, with its yields, its land base and the rules that limit its harvest.</summary>
public sealed class LandscapeModel
{
    internal const int MostManagementUnits = 500;

    internal static readonly Bounds AgeBounds = new(0, 1500, "years"), DelayBounds = new(0, 200, "years");

    internal LandscapeModel(Grid grid, bool[] isMapped, int[] cellUnits, int[] ages, AnalysisUnit[] units) => (Grid, IsMapped, CellUnits, Ages, Units) = (grid, isMapped, cellUnits, ages, units);

    /// <summary>The area of its forest.</summary>
    public double ForestHa => Grid.CellHa * CellUnits.Count(unit => unit >= 0);

    /// <summary>The names of its management units.</summary>
    public IReadOnlyList<string> ManagementUnits => Management.Names;

    /// <summary>Whether its inventory is labelled as generated.</summary>
    internal bool IsMadeUp { get; init; }

    internal Grid Grid { get; }

    /// <summary>Whether each cell is in the study, as forest or not.</summary>
    internal bool[] IsMapped { get; }

    /// <summary>Each cell's place in <see cref="Units"/>; -1 if it is not forest.</summary>
    internal int[] CellUnits { get; }

    internal int[] Ages { get; }

    internal AnalysisUnit[] Units { get; }

    /// <summary>The share of each cell that may be harvested; null for all of every one.</summary>
    internal float[]? Harvestable { get; init; }

    /// <summary>Every cell of forest has one.</summary>
    internal Zoning Management { get => field ??= new(new int[Grid.Cells], ["all"]); init; }

    /// <summary>Ecosystems, each with the share of it that is disturbed in a year.</summary>
    internal (Zoning Zones, double[] Rates)? Ecosystems { get; init; }

    internal bool[]? Roads { get; init; }

    internal bool[]? Water { get; init; }

    /// <summary>Land that only a helicopter can log.</summary>
    internal bool[]? Helicopter { get; init; }

    internal IReadOnlyList<Netdown> Netdowns { get; init; } = [];

    internal IReadOnlyList<CoverRule> Rules { get; init; } = [];

    /// <summary>Null if it has no fire regime.</summary>
    internal FireMap? Fire { get; init; }

    internal IReadOnlyList<Outbreak> Outbreaks { get; init; } = [];
}

/// <summary>Stands that grow and are managed alike.</summary>
/// <param name="Name">As the maps have it.</param>
/// <param name="Species">A name in the carbon parameters.</param>
/// <param name="Yield">With any change to the volume that really grows.</param>
/// <param name="Place">Where it was described.</param>
internal sealed record AnalysisUnit(string Name, string Species, YieldCurve Yield, Place Place)
{
    /// <summary>Null if it is never cut.</summary>
    public int? MinHarvestAge { get; init; }

    /// <summary>The years before a new stand of this unit starts to grow.</summary>
    public int RegenerationDelay { get; init; }

    public int AfterHarvest { get; init; }

    public int AfterFire { get; init; }

    /// <summary>The share that a harvest leaves standing.</summary>
    public double RetainedShare { get; init; }

    /// <summary>The share of what is cut that does not count toward the cut.</summary>
    public double UncountedShare { get; init; }

    /// <summary>What today's stands began with.</summary>
    public Cause Origin { get; init; } = Cause.Fire;

    /// <summary>Its FBP fuel as the user wrote it; null to go by its species.</summary>
    public string? Fuel { get; init; }

    public int After(Cause cause) => cause is Cause.Fire or Cause.Insects or Cause.FireBeforeSalvage or Cause.InsectsBeforeSalvage ? AfterFire : AfterHarvest;
}

/// <summary>Land that is taken out of the harvest.</summary>
/// <param name="Name">Why.</param>
/// <param name="Cells">Where; null for anywhere.</param>
/// <param name="Share">The chance that each of those cells is taken.</param>
/// <param name="IsProtected">Whether it is a protected area.</param>
/// <param name="Scenarios">Those that have it; none for all.</param>
/// <param name="Place">Its row.</param>
internal sealed record Netdown(string Name, bool[]? Cells, double Share, bool IsProtected, string[] Scenarios, Place Place);

internal enum CoverKind
{
    /// <summary>At most a share of the forest is below an age.</summary>
    MaxYoung,

    /// <summary>At least a share is at that age or above.</summary>
    MinOld,

    /// <summary>The same, with young forest set aside to grow into the target.</summary>
    OldGrowth,

    /// <summary>Nothing is cut.</summary>
    NoHarvest,
}

/// <summary>A limit that holds in each of some zones on its own.</summary>
/// <param name="Name">What reports call it.</param>
/// <param name="Kind">What it limits.</param>
/// <param name="Zones">Where.</param>
/// <param name="Age">The age that parts young from old.</param>
/// <param name="Shares">The limit in each zone.</param>
/// <param name="Scenarios">Those that have it; none for all.</param>
/// <param name="Place">Its row.</param>
internal sealed record CoverRule(string Name, CoverKind Kind, Zoning Zones, int Age, double[] Shares, string[] Scenarios, Place Place);
