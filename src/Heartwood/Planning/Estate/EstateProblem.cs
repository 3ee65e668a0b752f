using Heartwood.Numerics;
using Heartwood.Planning.Rotation;
using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Planning.Estate;

/// <summary>How an estate's actions are decided.</summary>
public enum EstateMode
{
    /// <summary>By a linear program.</summary>
    Optimize,

    /// <summary>There are none.</summary>
    Grow,

    /// <summary>By a schedule.</summary>
    Replay,

    /// <summary>The oldest land is cut first, until a cut or the model's own queue is met.</summary>
    OldestFirst,
}

/// <summary>What an estate is optimised for.</summary>
public enum EstateObjective
{
    /// <summary>The model's own objective, or the total harvest where the flow is stated. At a fixed cut, the most standing volume.</summary>
    Timber,

    /// <summary>Carbon in the forest and its products.</summary>
    Carbon,

    /// <summary>The present value of timber and of the change in that carbon.</summary>
    Value,
}

/// <summary>A name in the carbon parameters, and what of a model has it.</summary>
/// <param name="Key">A code, an aggregate, a yield or an action; null for all else.</param>
/// <param name="Name">A species or a disturbance.</param>
public sealed record CarbonName(string? Key, string Name);

/// <summary>What to ask of an estate. Each fire cycle is run with each cut.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record EstateProblem
{
    /// <summary>How actions are decided.</summary>
    public EstateMode Mode { get; init => field = Bounds.Named(value); }

    /// <summary>What to replay.</summary>
    public EstateSchedule? Schedule { get; init; }

    /// <summary>The horizon. If null, the model's own, or else 10.</summary>
    public int? Periods { get; init => field = (int?)EstateModel.PeriodBounds.Check(value); }

    /// <summary>The yield that is merchantable m³/ha. If null, it is told from its name.</summary>
    public string? VolumeYield { get; init; }

    /// <summary>The actions that count as harvest. If there are none, those that reset the age or are partial, and that the model's outputs take volume from.</summary>
    public IReadOnlyList<string> HarvestActions { get; init; } = [];

    /// <summary>The age at which stands die and start again, for types that the model gives none.</summary>
    public int? LifespanYears { get; init => field = (int?)new Bounds(1, 5000, "years").Check(value); }

    /// <summary>Every period's harvest is within this of the first's.</summary>
    public double? EvenFlowPct { get; init => field = Bounds.Percent.Check(value); }

    /// <summary>Whether the harvest may never fall.</summary>
    public bool IsNonDeclining { get; init; }

    /// <summary>Yearly harvests to hold in every period. Infinity is the largest that can be.</summary>
    public IReadOnlyList<double> CutsM3Year { get; init => field = [.. value.Select(cut => double.IsPositiveInfinity(cut) ? cut : Bounds.Amount("m³ a year").Check(cut)).Distinct()]; } = [];

    /// <summary>The least growing stock at the end.</summary>
    public double? EndingStockM3 { get; init => field = Bounds.Amount("m³").Check(value); }

    /// <summary>The least old forest at the end of every period.</summary>
    public double? OldForestHa { get; init => field = Bounds.Amount("ha").Check(value); }

    /// <summary>Forest is old when it is older than this.</summary>
    public int OldAgeYears { get; init => field = new Bounds(1, 5000, "years").Check(value); } = 120;

    /// <summary>What to make the most of.</summary>
    public EstateObjective Objective { get; init => field = Bounds.Named(value); }

    /// <summary>What a cubic metre earns.</summary>
    public double? TimberPricePerM3 { get; init => field = new Bounds(-1e4, 1e5, "$/m³").Check(value); }

    /// <summary>For a tonne of CO₂.</summary>
    public double CarbonPrice { get; init => field = new Bounds(0, 1e4, "$/t CO₂").Check(value); }

    /// <summary>Yearly, as a fraction.</summary>
    public double DiscountRate { get; init => field = (RotationProblem.DiscountBounds with { Least = 0, Unit = "a year (a fraction: 4% is 0.04)" }).Check(value); } = 0.04;

    /// <summary>The least carbon in the forest and its products.</summary>
    public double? CarbonFloorTC { get; init => field = Bounds.Amount("t C").Check(value); }

    /// <summary>Whether the carbon objective, floor and frontier are of the last period alone. If not, they are of the mean over all.</summary>
    public bool CountsEndingCarbon { get; init; }

    /// <summary>How many plans to make, from the one with the most timber to the one with the most carbon; 0 for no frontier.</summary>
    public int FrontierPoints { get; init => field = value == 0 ? 0 : new Bounds(2, 100, "points, or 0").Check(value); }

    /// <summary>The years in which an area equal to the estate's burns. Infinity is no fire.</summary>
    public IReadOnlyList<double> FireCyclesYears
    {
        get;
        init => field = [.. value.Select(years => double.IsPositiveInfinity(years) ? years : new Bounds(5, 1e6, "years").Check(years)).Distinct().DefaultIfEmpty(double.PositiveInfinity)];
    } = [double.PositiveInfinity];

    /// <summary>The share of burnt volume that is recovered, and counts as harvest.</summary>
    public double SalvageShare { get; init => field = Bounds.Share.Check(value); }

    /// <summary>Whether only stands that could have been harvested are salvaged.</summary>
    public bool SalvagesOperableOnly { get; init; }

    /// <summary>How many times each plan is tested against random fire, and made again in each period.</summary>
    public int Replicates { get; init => field = new Bounds(0, 10_000).Check(value); }

    /// <summary>The standard deviation of the share that burns in a period, over its mean.</summary>
    public double FireVariation { get; init => field = new Bounds(0, 5).Check(value); } = 1;

    /// <summary>With a spatial unit, carbon comes from the engine. Without, it comes from the expansion factors of Li and others (2006).</summary>
    public string? SpatialUnit { get; init; }

    /// <summary>For the engine: the species of each code or aggregate, of which the first to match is used; or that of each yield.</summary>
    public IReadOnlyList<CarbonName> Species { get; init; } = [];

    /// <summary>For the engine: what an action is, or "fire", "salvage" or "_DEATH", where the usual choice will not do.</summary>
    public IReadOnlyList<CarbonName> Disturbances { get; init; } = [];

    /// <summary>The engine's parameters.</summary>
    public CarbonModel Model { get; init; } = new();

    /// <summary>What becomes of the wood that is cut.</summary>
    public ProductModel Products { get; init; } = new();

    /// <summary>Decides the random fires.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most threads to use. It changes no result.</summary>
    public int Threads { get; init => field = Workers.ThreadBounds.Check(value); } = Environment.ProcessorCount;

    /// <summary>Whether the flow of harvest is stated here, in place of the model's own OPTIMIZE section.</summary>
    internal bool StatesFlow => EvenFlowPct is not null || IsNonDeclining || CutsM3Year.Count > 0;

    internal bool PlansForCarbon => Mode == EstateMode.Optimize && (Objective != EstateObjective.Timber || CarbonFloorTC is not null || FrontierPoints > 0);

    /// <summary>Each plan that it asks for.</summary>
    internal IEnumerable<EstateCase> Cases =>
        from cycle in FireCyclesYears
        from cut in CutsM3Year.Cast<double?>().DefaultIfEmpty()
        from point in Enumerable.Range(1, FrontierPoints).DefaultIfEmpty()
        let parts = new[]
        {
            FireCyclesYears.Count == 1 ? null : double.IsFinite(cycle) ? Text.Of($"fire_{cycle}") : "no_fire",
            CutsM3Year.Count <= 1 ? null : double.IsFinite(cut!.Value) ? Text.Of($"cut_{cut}") : "cut_max",
            point == 0 ? null : Text.Of($"point_{point}"),
        }
        select new EstateCase(string.Join('_', parts.OfType<string>().DefaultIfEmpty("plan")), cycle, cut) { CarbonFloorTC = CarbonFloorTC };
}

/// <summary>One of the plans that a problem asks for.</summary>
internal sealed record EstateCase(string Name, double FireCycleYears, double? CutM3Year)
{
    public double? CarbonFloorTC { get; init; }

    /// <summary>Whether salvage may take the harvest above the cut.</summary>
    public bool LetsSalvageExceed { get; init; }
}
