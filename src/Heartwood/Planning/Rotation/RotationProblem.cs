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
    public IReadOnlyList<YieldPoint>? YieldTable { get; init => field = value is null ? null : [.. value]; }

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

    /// <summary>Dead organic matter now. If null, the engine's at the stand's age, or else the paper's 370.</summary>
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
