using Heartwood.Numerics;
using Heartwood.Science.Products;

namespace Heartwood.Planning.Selection;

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
        return (constant + Quantiles.Of(values, 0.05), constant + Quantiles.Of(values, 0.95));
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
