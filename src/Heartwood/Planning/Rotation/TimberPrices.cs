using System.Runtime.CompilerServices;

namespace Heartwood.Planning.Rotation;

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

    internal static double[] Each(IReadOnlyList<double> values, Bounds bounds, [CallerMemberName] string name = "") =>
        values.Count > 0 ? [.. values.Select(value => bounds.Check(value, name)).Distinct()] : throw new InputException(new Place(name), "the list is empty.", "Give one or more prices.");

    /// <summary>What a cubic metre leaves toward the fixed cost, at one of <see cref="Prices"/>.</summary>
    internal double MarginPerM3(double price) => Stumpages is null ? price * LumberRecovery + ChipPrice * ChipRecovery - ConversionCostPerM3 : price;
}
