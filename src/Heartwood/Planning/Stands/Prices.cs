namespace Heartwood.Planning.Stands;

/// <summary>The money in a stand's net present value. The defaults are placeholders, not market advice.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record Prices
{
    /// <summary>Net of logging and hauling, for stems of every size. Timber alive at the horizon is valued at it too.</summary>
    public double TimberPerM3 { get; init => field = new Bounds(-10_000, 100_000, "$/m³").Check(value); } = 40;

    /// <summary>The fixed cost of one thinning.</summary>
    public double EntryCostPerHa { get; init => field = new Bounds(0, 10_000_000, "$/ha").Check(value); } = 500;

    /// <summary>Paid for each tonne of carbon gained and charged for each lost. A tonne of carbon is 3.67 t of CO₂.</summary>
    public double CarbonPerTC { get; init => field = new Bounds(0, 1_000_000, "$/t C").Check(value); } = 100;

    /// <summary>The real discount rate.</summary>
    public double DiscountRate { get; init => field = new Bounds(0, 0.5, "a year (a fraction, not a percentage)").Check(value); } = 0.03;

    internal double DiscountFactor(int years) => Math.Pow(1 + DiscountRate, -years);
}
