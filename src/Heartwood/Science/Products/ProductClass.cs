namespace Heartwood.Science.Products;

/// <summary>One kind of wood product.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record ProductClass
{
    internal static readonly Bounds HalfLifeBounds = new(0, 10_000, "years");

    /// <param name="name">What reports call it.</param>
    /// <param name="share">Its share of the wood that leaves the mill.</param>
    /// <param name="halfLifeYears">Its half-life in use: 0 for fuel, or infinity.</param>
    public ProductClass(string name, double share, double halfLifeYears) => (Name, Share, HalfLifeYears) = (name, share, halfLifeYears);

    /// <summary>What reports call it.</summary>
    public string Name { get; init; }

    /// <summary>Its share of the wood that leaves the mill.</summary>
    public double Share { get; init => field = Bounds.Share.Check(value); }

    /// <summary>Its half-life in use.</summary>
    public double HalfLifeYears { get; init => field = value > HalfLifeBounds.Most ? value : HalfLifeBounds.Check(value); }

    /// <summary>The share of its carbon that can decay in a landfill, DOCf. The rest stays there. The default is that of IPCC 2006.</summary>
    public double DegradableShare { get; init => field = Bounds.Share.Check(value); } = 0.5;

    /// <summary>The yearly rate at which that decays. The default is that of IPCC 2006 for wood in a wet boreal or temperate climate.</summary>
    public double LandfillDecayRate { get; init => field = Bounds.Share.Check(value); } = 0.03;

    /// <summary>The stock that a tonne a year builds up in the end: the sum of the geometric series of <see cref="FirstOrderDecay"/>.</summary>
    internal double MeanLifeYears => HalfLifeYears / Math.Log(2);

    /// <summary>The only product, decaying as exp(-rate × years).</summary>
    internal static ProductClass DecayingAt(string name, double rate) => new(name, 1, Math.Log(2) / Math.Abs(rate));
}
