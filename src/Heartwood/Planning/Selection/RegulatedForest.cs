using Heartwood.Numerics;
using Heartwood.Science.Products;

namespace Heartwood.Planning.Selection;

/// <summary>What a cutting rate gives each year in the long run. Values are in dollars a year, and are means over the processing loss.</summary>
/// <param name="Rate">The share of trees that may be felled each year.</param>
/// <param name="FelledShare">The share that is, which felling ages can make less.</param>
/// <param name="HarvestM3">Their volume.</param>
/// <param name="LiveTC">Carbon in trees.</param>
/// <param name="SoilTC">Carbon in soil.</param>
/// <param name="ProductsTC">Carbon in products.</param>
public sealed record RateOutcome(double Rate, double FelledShare, double HarvestM3, double LiveTC, double SoilTC, double ProductsTC)
{
    /// <summary>The years in which every tree is felled once; null if none is.</summary>
    public double? FellingCycleYears => FelledShare > 0 ? 1 / FelledShare : null;

    /// <summary>In trees, soil and products.</summary>
    public double CarbonTC => LiveTC + SoilTC + ProductsTC;

    /// <summary>That of timber.</summary>
    public double EconomicValue { get; internal init; }

    /// <summary>That of water, soil and carbon.</summary>
    public double EcologicalValue => WaterValue + SoilValue + CarbonValue;

    /// <summary>That of recreation and jobs.</summary>
    public double SocialValue => RecreationValue + EmploymentValue;

    /// <summary>The three together.</summary>
    public double TotalValue => EconomicValue + EcologicalValue + SocialValue;

    /// <summary>The floors that it breaks: "economic", "ecological", "social", or "protected" for any cutting in a protected forest.</summary>
    public IReadOnlyList<string> BrokenFloors { get; internal init; } = [];

    /// <summary>Whether it breaks none.</summary>
    public bool IsFeasible => BrokenFloors.Count == 0;

    /// <summary>The 5th and 95th percentiles of its carbon over the draws.</summary>
    public (double Low, double High) CarbonBandTC { get; internal init; }

    /// <summary>The same for its total value.</summary>
    public (double Low, double High) ValueBand { get; internal init; }

    internal double WaterValue { get; init; }

    internal double SoilValue { get; init; }

    internal double CarbonValue { get; init; }

    internal double RecreationValue { get; init; }

    internal double EmploymentValue { get; init; }

    internal double[] Values => [EconomicValue, EcologicalValue, SocialValue];
}

/// <summary>
/// The steady state of a cutting rate, in closed form. Whatever ages a forest starts with, felling its oldest trees leads to the same
/// share at each age below the cycle. Where felling ages hold the cut back, it pulses for ever, and this is its mean.
/// </summary>
internal sealed class RegulatedForest
{
    private readonly SelectionProblem problem;

    /// <summary>For each species, the volume of one tree of each age below some age.</summary>
    private readonly List<double>[] sums;

    public RegulatedForest(SelectionProblem problem)
    {
        (this.problem, sums) = (problem, [.. problem.Species.Select(_ => new List<double> { 0 })]);
        Shares = [.. problem.Species.Select(species => species.ProductShares is not { } own ? problem.Products
            : own.Count == problem.Products.Count ? new ProductModel { Classes = [.. problem.Products.Zip(own, (kind, share) => kind with { Share = share })] }.Classes
            : throw new InputException(new Place(nameof(species.ProductShares)), $"{species.Name} has shares for {Text.Count(own.Count, "product")}.", "Give one for each product."))];
        var random = new RandomStream(problem.Seed, "processing loss");
        Kept = [.. Enumerable.Range(0, problem.Draws).Select(_ => problem.Products.Select(_ => 1 - double.Lerp(problem.LeastLoss, problem.MostLoss, random.Next())).ToArray())];
    }

    /// <summary>Each species' products.</summary>
    public IReadOnlyList<ProductClass>[] Shares { get; }

    /// <summary>For each draw and product, 1 - α.</summary>
    public double[][] Kept { get; }

    /// <summary>The share of a species that is felled each year in the long run.</summary>
    public static double Felled(SelectionSpecies species, double rate) => Math.Min(rate, 1.0 / species.FellingAge);

    /// <summary>How many whole ages hold that share of the trees. What is left over is a year older.</summary>
    public static int FullAges(double felled) => (int)(1 / felled + 1e-9);

    public static double VolumeM3(SelectionSpecies species, double age, double growthFactor) => species.Growth.At(growthFactor * age);

    /// <summary>The volume felled each year, for each tree that stands.</summary>
    public static double YieldM3(SelectionSpecies species, double rate, double growthFactor) => Felled(species, rate) is > 0 and var felled && FullAges(felled) is var ages
        ? Math.Max(0, 1 - ages * felled) is var older ? older * VolumeM3(species, ages + 1, growthFactor) + (felled - older) * VolumeM3(species, ages, growthFactor) : 0
        : 0;

    /// <summary>The 5th and 95th percentiles over the draws of a sum that is linear in what processing keeps of each product.</summary>
    public (double Low, double High) Band(double constant, double[] perProduct)
    {
        double[] values = new double[Kept.Length];
        for (int draw = 0; draw < values.Length; draw++)
        {
            for (int kind = 0; kind < perProduct.Length; kind++)
            {
                values[draw] += Kept[draw][kind] * perProduct[kind];
            }
        }
        Array.Sort(values);
        return (constant + values[(int)(0.05 * values.Length)], constant + values[(int)Math.Ceiling(0.95 * values.Length) - 1]);
    }

    public RateOutcome At(double rate)
    {
        var (values, area, trees) = (problem.Values, problem.AreaHa, problem.Species.Sum(species => species.Trees));
        double[] stocks = new double[problem.Products.Count], sales = new double[stocks.Length];
        double live = 0, harvest = 0, felledShare = 0, youngShare = 0;
        foreach (var (index, species) in problem.Species.Index())
        {
            double felled = Felled(species, rate), volume = species.Trees * YieldM3(species, rate, problem.GrowthFactor);
            live += species.Trees * species.CarbonTM3 * StandingM3(index, felled);
            harvest += volume;
            felledShare += felled * species.Trees / trees;
            youngShare += Math.Min(1, felled * values.YoungAge) * species.Trees / trees;
            foreach (var (kind, product) in Shares[index].Index())
            {
                stocks[kind] += problem.UsableShare * volume * species.CarbonTM3 * product.Share * product.MeanLifeYears;
                sales[kind] += volume * species.PricePerM3 * product.Share;
            }
        }
        var outcome = new RateOutcome(rate, felledShare, harvest, live, problem.SoilTCHa * area, (1 - problem.MeanLoss) * stocks.Sum())
        {
            EconomicValue = (1 - problem.MeanLoss) * sales.Sum(),
            WaterValue = values.Water(youngShare, area),
            SoilValue = values.Soil(area),
            RecreationValue = ForestValues.Recreation(1 / felledShare + 1e-9, area),
            EmploymentValue = values.Employment(felledShare, area),
        };
        double certain = outcome.TotalValue - outcome.EconomicValue + values.Carbon(live + outcome.SoilTC);
        return outcome with
        {
            CarbonValue = values.Carbon(outcome.CarbonTC),
            CarbonBandTC = Band(live + outcome.SoilTC, stocks),
            ValueBand = Band(certain, [.. stocks.Zip(sales, (stock, sale) => values.Carbon(stock) + sale)]),
        };
    }

    /// <summary>The mean volume of a tree, just after the year's felling.</summary>
    private double StandingM3(int index, double felled)
    {
        var (species, sum) = (problem.Species[index], sums[index]);
        if (felled == 0)
        {
            return species.Growth.Most;
        }
        int ages = FullAges(felled);
        while (sum.Count <= ages)
        {
            sum.Add(sum[^1] + VolumeM3(species, sum.Count - 1, problem.GrowthFactor));
        }
        return felled * sum[ages] + Math.Max(0, 1 - ages * felled) * VolumeM3(species, ages, problem.GrowthFactor);
    }
}
