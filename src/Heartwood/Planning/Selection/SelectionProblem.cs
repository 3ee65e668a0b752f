using Heartwood.Science.Products;
using Heartwood.Science.Yield;

namespace Heartwood.Planning.Selection;

/// <summary>The trees of one species in a forest that is cut selectively.</summary>
/// <param name="Name">What reports call it.</param>
/// <param name="Growth">One tree's volume in m³ by age.</param>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record SelectionSpecies(string Name, Logistic Growth)
{
    internal static readonly Bounds TreeBounds = new(1, 1e13), DensityBounds = new(0.1, 1.3, "t/m³"), ExpansionBounds = new(1, 10), AgeBounds = new(0, 2000, "years"), PriceBounds = new(0, 1e5, "$/m³");

    /// <summary>How many there are in the whole forest.</summary>
    public required double Trees { get; init => field = TreeBounds.Check(value); }

    /// <summary>Dry mass over green volume.</summary>
    public required double WoodDensityTM3 { get; init => field = DensityBounds.Check(value); }

    /// <summary>The whole tree's mass over that of its stem.</summary>
    public required double ExpansionFactor { get; init => field = ExpansionBounds.Check(value); }

    /// <summary>The share of dry mass that is carbon.</summary>
    public double CarbonFraction { get; init => field = Bounds.Share.Check(value); } = 0.5;

    /// <summary>No tree is felled younger.</summary>
    public int FellingAge { get; init => field = Math.Max(1, AgeBounds.Check(value)); } = 1;

    /// <summary>For a cubic metre that gets through processing.</summary>
    public double PricePerM3 { get; init => field = PriceBounds.Check(value); }

    /// <summary>The age of all of them now. If null, they have the even spread of ages that today's rate leads to.</summary>
    public int? Age { get; init => field = (int?)AgeBounds.Check(value); }

    /// <summary>Its own share for each of the problem's products; null for theirs.</summary>
    public IReadOnlyList<double>? ProductShares { get; init => field = value is null ? null : [.. value]; }

    /// <summary>How <see cref="Growth"/> was fitted, if it was.</summary>
    public CurveFit<Logistic>? Fit { get; init; }

    internal double CarbonTM3 => WoodDensityTM3 * ExpansionFactor * CarbonFraction;
}

/// <summary>What the cutting rate is chosen for.</summary>
public enum SelectionObjective
{
    /// <summary>The sum of economic, ecological and social value.</summary>
    Value,

    /// <summary>The carbon in trees, soil and products.</summary>
    Carbon,
}

/// <summary>What share of a forest's trees to fell and replant each year, oldest first.</summary>
/// <param name="Species">Its trees.</param>
/// <param name="AreaHa">Its area.</param>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record SelectionProblem(IReadOnlyList<SelectionSpecies> Species, double AreaHa)
{
    private static readonly Bounds RateBounds = new(0.0001, 1, "(a fraction, not a percentage), or 0");

    /// <summary>The half-lives of the first three are those of Regulation (EU) 2018/841. The last, and the shares, are assumed.</summary>
    internal static IReadOnlyList<ProductClass> UsualProducts { get; } = [new("lumber", 0.45, 35), new("plywood", 0.2, 25), new("paper", 0.25, 2), new("other", 0.1, 10)];

    /// <summary>Its trees.</summary>
    public IReadOnlyList<SelectionSpecies> Species { get; init => field = [.. value]; } = [.. Species];

    /// <summary>Its area.</summary>
    public double AreaHa { get; init => field = CheckArea(value); } = CheckArea(AreaHa);

    /// <summary>The rates to try. Today's is always among them.</summary>
    public IReadOnlyList<double> Rates { get; init => field = [.. value.Select(rate => CheckRate(rate, nameof(Rates)))]; } = [.. Enumerable.Range(0, 201).Select(step => step / 2000.0)];

    /// <summary>The rate at which it is cut today.</summary>
    public double CurrentRate { get; init => field = CheckRate(value, nameof(CurrentRate)); } = 0.02;

    /// <summary>What to make the most of.</summary>
    public SelectionObjective Objective { get; init => field = Bounds.Named(value); }

    /// <summary>γ, which multiplies every species' rate of growth. The paper has it from 0.6 to 1.3.</summary>
    public double GrowthFactor { get; init => field = new Bounds(0.1, 5).Check(value); } = 1;

    /// <summary>The soil's carbon, which does not change.</summary>
    public double SoilTCHa { get; init => field = new Bounds(0, 2000, "t C/ha").Check(value); } = 100;

    /// <summary>The kinds of product.</summary>
    public IReadOnlyList<ProductClass> Products { get; init => field = new ProductModel { Classes = value }.Classes; } = UsualProducts;

    /// <summary>The share of a felled tree's carbon that is sent to be made into products. The rest is burnt.</summary>
    public double UsableShare { get; init => field = Bounds.Share.Check(value); } = 0.5;

    /// <summary>α is drawn evenly from this to <see cref="MostLoss"/>, for each product.</summary>
    public double LeastLoss { get; init => field = Bounds.Share.Check(value); } = 0.2;

    /// <summary>The most that processing and transport lose.</summary>
    public double MostLoss { get; init => field = Bounds.Share.Check(value); } = 0.5;

    /// <summary>How many times the losses are drawn.</summary>
    public int Draws { get; init => field = new Bounds(1, 100_000).Check(value); } = 1000;

    /// <summary>Decides the draws.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>What the forest's services are worth.</summary>
    public ForestValues Values { get; init; } = new();

    /// <summary>The least that each value may fall to.</summary>
    public ValueFloors Floors { get; init; } = new();

    /// <summary>The years over which the change of rate is followed.</summary>
    public int Years { get; init => field = new Bounds(1, 2000, "years").Check(value); } = 100;

    /// <summary>What a plantation of fast-growing trees would yield, to cover a shortfall.</summary>
    public double PlantationYieldM3HaYear { get; init => field = new Bounds(0.1, 100, "m³/ha a year").Check(value); } = 10;

    internal double MeanLoss => (LeastLoss + MostLoss) / 2;

    private static double CheckArea(double areaHa) => new Bounds(1, 1e9, "ha").Check(areaHa, nameof(AreaHa));

    private static double CheckRate(double rate, string name) => rate == 0 ? 0 : RateBounds.Check(rate, name);
}
