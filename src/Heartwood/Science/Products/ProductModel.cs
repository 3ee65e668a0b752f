namespace Heartwood.Science.Products;

/// <summary>What becomes of harvested wood: a loss at the mill, first-order decay in use, and then the air or a landfill.</summary>
/// <exception cref="InputException">A value is out of range, or the shares do not sum to 1.</exception>
public sealed record ProductModel
{
    /// <summary>
    /// The half-lives are the defaults of Regulation (EU) 2018/841, and paper's rate in a landfill is that of IPCC 2006. The shares
    /// are made up: no published mix fits every forest.
    /// </summary>
    internal static IReadOnlyList<ProductClass> UsualClasses { get; } = [new("sawnwood", 0.5, 35), new("panels", 0.2, 25), new("paper", 0.3, 2) { LandfillDecayRate = 0.06 }];

    /// <summary>The products.</summary>
    public IReadOnlyList<ProductClass> Classes
    {
        get;
        init => field = Math.Abs(value.Sum(kind => kind.Share) - 1) <= 1e-6
            ? [.. value]
            : throw new InputException(new Place(nameof(Classes)), Text.Of($"the products' shares sum to {value.Sum(kind => kind.Share):0.######}."), "Make them sum to 1. Wood that is burnt at once is a product with a half-life of 0.");
    } = UsualClasses;

    /// <summary>The share of the wood that is emitted at once. The default is that of Verra's VM0010 for developed countries.</summary>
    public double MillLoss { get; init => field = Bounds.Share.Check(value); } = 0.19;

    /// <summary>The share of what leaves use that goes to a landfill. The rest is emitted at once, and so is all fuel.</summary>
    public double LandfillShare { get; init => field = Bounds.Share.Check(value); }

    /// <summary>The share of a landfill's methane that is caught and burnt.</summary>
    public double MethaneRecovery { get; init => field = Bounds.Share.Check(value); }

    /// <summary>The products of some harvests, each of which arrives evenly through its year. There are none before the first.</summary>
    /// <returns>A year for each harvest.</returns>
    public IReadOnlyList<ProductYear> Run(IEnumerable<double> harvestsTC)
    {
        var stock = new ProductStock(this);
        return [.. harvestsTC.Select(stock.Advance)];
    }

    /// <summary>The share of what leaves the mill at one moment that is still stored, in use or in a landfill, after 0 years, 1 year and so on.</summary>
    internal double[] StoredShares(int years)
    {
        var stock = new ProductStock(this, madeTC: 1);
        return [1, .. Enumerable.Range(0, years).Select(_ => stock.Advance(0).StoredTC)];
    }
}

/// <summary>Wood products at the end of a year, and their flows in it, in tonnes of carbon.</summary>
/// <param name="InUseByClassTC">In the order of <see cref="ProductModel.Classes"/>.</param>
/// <param name="LandfillTC">In landfills.</param>
/// <param name="EmittedTC">From mills, from products that leave use and from landfills, as any gas.</param>
/// <param name="MethaneTC">The part of that which reaches the air as methane.</param>
public sealed record ProductYear(IReadOnlyList<double> InUseByClassTC, double LandfillTC, double EmittedTC, double MethaneTC)
{
    /// <summary>In use.</summary>
    public double InUseTC => InUseByClassTC.Sum();

    /// <summary>In use or in landfills.</summary>
    public double StoredTC => InUseTC + LandfillTC;
}
