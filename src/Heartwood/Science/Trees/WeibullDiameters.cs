using Heartwood.Numerics;

namespace Heartwood.Science.Trees;

/// <summary>A two-parameter Weibull distribution of diameters, cut into classes of equal width.</summary>
internal static class WeibullDiameters
{
    /// <summary>
    /// Puts the basal-area-weighted mean diameter at 1.33 times the quadratic mean. The median of the 30 Douglas-fir
    /// plots in Vanderberg (2011), Table 3.2, is 1.34.
    /// </summary>
    public const double UsualShape = 2;

    private const int ClassCount = 30;
    private const double LeastShape = 0.6;
    private const double MostShape = 20;

    /// <summary>The least and the greatest weighted mean, in quadratic mean diameters, that <see cref="ShapeFor"/> can match.</summary>
    public static Bounds WeightedMeanBounds { get; } = new(WeightedMean(MostShape), WeightedMean(LeastShape));

    /// <summary>Each class's diameter and share of the trees. The shares sum to 1, and the quadratic mean diameter is 1.</summary>
    public static (double Diameter, double Share)[] Classes(double shape)
    {
        // In t = D^shape, trees are exponentially distributed and basal area has a gamma distribution of this order.
        // The classes leave out the thinnest 0.1% of the trees, and what lies three deviations above the gamma's mean.
        double order = 1 + (2 / shape);
        double least = Math.Pow(0.001, 1 / shape);
        double width = (Math.Pow(order + (3 * Math.Sqrt(order)), 1 / shape) - least) / ClassCount;
        double ShareAbove(int edge) => Math.Exp(-Math.Pow(least + (edge * width), shape));

        var classes = Enumerable.Range(0, ClassCount)
            .Select(i => (Diameter: least + ((i + 0.5) * width), Share: (ShareAbove(i) - ShareAbove(i + 1)) / (ShareAbove(0) - ShareAbove(ClassCount))))
            .ToList();
        double quadraticMean = Math.Sqrt(classes.Sum(each => each.Share * each.Diameter * each.Diameter));
        return [.. classes.Select(each => (each.Diameter / quadraticMean, each.Share))];
    }

    /// <summary>The shape whose classes have a given basal-area-weighted mean diameter, in quadratic mean diameters.</summary>
    public static double ShapeFor(double weightedMean) => Bisection.Root(shape => weightedMean - WeightedMean(shape), LeastShape, MostShape);

    private static double WeightedMean(double shape) => Classes(shape).Sum(each => each.Share * each.Diameter * each.Diameter * each.Diameter);
}
