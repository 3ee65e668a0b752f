using Heartwood.Science.Products;

namespace Heartwood.Planning.Stands;

/// <summary>What becomes of the carbon in dead and harvested trees. The defaults are those of Vanderberg (2011), Table 3.6.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record WoodFate
{
    internal static readonly Bounds RateBounds = new(0, 0.5, "a year (a fraction, not a percentage)");

    /// <summary>Dead wood at the start. It adds the same to every policy.</summary>
    public double InitialDeadTCHa { get; init => field = new Bounds(0, 2000, "t C/ha").Check(value); }

    /// <summary>Dead wood decays as exp(-rate × years).</summary>
    public double DeadDecayRate { get; init => field = RateBounds.Check(value); } = 0.03;

    /// <summary>The share of the stem wood cut that becomes lasting products. The rest of the tree is emitted at once.</summary>
    public double Utilisation { get; init => field = Bounds.Share.Check(value); } = 0.66;

    /// <summary>Products decay as exp(-rate × years), unless there are <see cref="ProductClasses"/>.</summary>
    public double ProductDecayRate { get; init => field = RateBounds.Check(value); } = 0.01;

    /// <summary>Kinds of product, each with its own half-life; null for one kind.</summary>
    public IReadOnlyList<ProductClass>? ProductClasses { get; init => field = value is null ? null : new ProductModel { Classes = value }.Classes; }

    /// <summary>The share of the products leaving use that go to a landfill.</summary>
    public double LandfillShare { get; init => field = Bounds.Share.Check(value); }

    internal ProductModel Products => new()
    {
        Classes = ProductClasses ?? [ProductClass.DecayingAt("products", ProductDecayRate)],
        MillLoss = 1 - Utilisation,
        LandfillShare = LandfillShare,
    };
}
