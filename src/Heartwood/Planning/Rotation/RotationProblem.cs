using Heartwood.Science.Carbon;
using Heartwood.Science.Products;
using Heartwood.Science.Yield;

namespace Heartwood.Planning.Rotation;

/// <summary>The carbon that a market pays for.</summary>
public enum CountedPools
{
    /// <summary>Live trees and dead organic matter.</summary>
    Ecosystem,

    /// <summary>Live trees alone.</summary>
    Biomass,
}

/// <summary>When to clearcut an even-aged stand whose owner is paid for carbon gained and charged for carbon lost. The defaults are the lodgepole pine of Asante (2011).</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record RotationProblem
{
    internal static readonly Bounds DiscountBounds = new(0.001, 0.5, "a year (a fraction: 5% is 0.05. At 0, endless rotations have no finite value)");

    private static readonly Bounds DomBounds = new(0, 5000, "t C/ha");

    /// <summary>Merchantable volume in m³/ha, unless there is a <see cref="YieldTable"/>.</summary>
    public ChapmanRichards VolumeCurve { get; init; } = new(500, 0.027, 4);

    /// <summary>Merchantable volumes in m³/ha, in place of the curve.</summary>
    public IReadOnlyList<YieldPoint>? YieldTable { get; init; }

    /// <summary>Whether a curve is fitted to that table. If not, straight lines join its points.</summary>
    public bool FitsYield { get; init; } = true;

    /// <summary>Carbon in live trees, in t C/ha. The paper does not print its own.</summary>
    public ChapmanRichards BiomassCurve { get; init; } = new(198.6, 0.0253, 2.64);

    /// <summary>α: the share of dead organic matter that decays in a year.</summary>
    public double DecayRate { get; init => field = new Bounds(0.0001, 0.5, "a year (a fraction)").Check(value); } = 0.00841;

    /// <summary>β: the share of biomass that becomes dead organic matter in a year.</summary>
    public double LitterfallRate { get; init => field = new Bounds(0, 0.5, "a year (a fraction)").Check(value); } = 0.01357;

    /// <summary>γ: the carbon that leaves the forest with a cubic metre.</summary>
    public double WoodCarbonTM3 { get; init => field = new Bounds(0, 0.6, "t C/m³").Check(value); } = 0.2;

    /// <summary>A species of CBM-CFS3. With it, the carbon engine gives the four figures above.</summary>
    public string? Species { get; init; }

    /// <summary>Where that species grows: a unit's number, or "province, ecozone".</summary>
    public string? SpatialUnit { get; init; }

    /// <summary>The engine's parameters.</summary>
    public CarbonModel Model { get; init; } = new();

    /// <summary>Dead organic matter now. If null, the engine's after a clearcut, or else the paper's 370.</summary>
    public double? DomTCHa { get; init => field = DomBounds.Check(value); }

    /// <summary>The stand's age now. 0 is bare land, still to be planted.</summary>
    public int Age { get; init => field = new Bounds(0, 1000, "years").Check(value); }

    /// <summary>The age at which growth is taken to stop.</summary>
    public int OldestAge { get; init => field = new Bounds(10, 1000, "years").Check(value); } = 250;

    /// <summary>Yearly, as a fraction.</summary>
    public double DiscountRate { get; init => field = DiscountBounds.Check(value); } = 0.05;

    /// <summary>For a tonne of CO₂. Each is solved for.</summary>
    public IReadOnlyList<double> CarbonPrices { get; init => field = TimberPrices.Each(value, new(0, 10_000, "$/t CO₂")); } = [0, 1, 2, 5, 10, 20, 40];

    /// <summary>What timber earns and costs.</summary>
    public TimberPrices Timber { get; init; } = new();

    /// <summary>Each is solved for.</summary>
    public IReadOnlyList<CountedPools> Pools
    {
        get;
        init => field = value.Count > 0 ? [.. value.Select(pools => Bounds.Named(pools)).Distinct()] : throw new InputException(new Place(nameof(Pools)), "the list is empty.", "Give ecosystem, biomass or both.");
    } = [CountedPools.Ecosystem, CountedPools.Biomass];

    /// <summary>If not null, carbon in wood products is paid for too.</summary>
    public ProductModel? Products { get; init; }

    /// <summary>Fire that destroys the stand.</summary>
    public StandReplacingFire Fire { get; init; } = new();
}

/// <summary>What a harvest earns: a stumpage, or the residual value of its lumber and chips.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record TimberPrices
{
    private static readonly Bounds Money = new(0, 1e6, "$");

    /// <summary>For a thousand board feet. Each is solved for.</summary>
    public IReadOnlyList<double> LumberPrices { get; init => field = Each(value, Money); } = [375];

    /// <summary>For a standing cubic metre, in place of the residual value. Each is solved for.</summary>
    public IReadOnlyList<double>? Stumpages { get; init => field = value is null ? null : Each(value, Money with { Least = -1e4 }); }

    /// <summary>For a bone-dry unit.</summary>
    public double ChipPrice { get; init => field = Money.Check(value); } = 70;

    /// <summary>Thousand board feet from a cubic metre.</summary>
    public double LumberRecovery { get; init => field = new Bounds(0, 0.8, "MBF/m³").Check(value); } = 0.21;

    /// <summary>Bone-dry units from a cubic metre.</summary>
    public double ChipRecovery { get; init => field = new Bounds(0, 1, "BDU/m³").Check(value); } = 0.152;

    /// <summary>Hauling, milling and overhead.</summary>
    public double ConversionCostPerM3 { get; init => field = Money.Check(value); } = 47.55;

    /// <summary>Roads and logging. If null, the paper's 6,250, or nothing with a stumpage, which is net of them.</summary>
    public double? HarvestCostPerHa { get; init => field = Money.Check(value); }

    /// <summary>Paid on bare land, and after each harvest or fire.</summary>
    public double PlantingCostPerHa { get; init => field = Money.Check(value); } = 1250;

    /// <summary>The lumber prices, or the stumpages.</summary>
    internal IReadOnlyList<double> Prices => Stumpages ?? LumberPrices;

    internal double FixedCostPerHa => HarvestCostPerHa ?? (Stumpages is null ? 6250 : 0);

    internal static double[] Each(IReadOnlyList<double> values, Bounds bounds) =>
        values.Count > 0 ? [.. values.Select(value => bounds.Check(value)).Distinct()] : throw new InputException(new Place(null), "the list is empty.", "Give one or more prices.");

    /// <summary>What a cubic metre leaves toward the fixed cost, at one of <see cref="Prices"/>.</summary>
    internal double MarginPerM3(double price) => Stumpages is null ? price * LumberRecovery + ChipPrice * ChipRecovery - ConversionCostPerM3 : price;
}

/// <summary>Fire that comes at a constant rate whatever the stand's age, as in Reed (1984). The stand is replanted at once.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record StandReplacingFire
{
    /// <summary>Mean years between fires; infinity for none.</summary>
    public double IntervalYears { get; init => field = double.IsPositiveInfinity(value) ? value : new Bounds(1, 100_000, "years").Check(value); } = double.PositiveInfinity;

    /// <summary>The share of live carbon that burns. The rest dies. If null, the engine's, or else 0.2.</summary>
    public double? BiomassBurnt { get; init => field = Bounds.Share.Check(value); }

    /// <summary>The share of dead organic matter that burns. If null, the engine's, or else 0.1.</summary>
    public double? DomBurnt { get; init => field = Bounds.Share.Check(value); }
}
