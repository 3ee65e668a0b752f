using Heartwood.Numerics;

namespace Heartwood.Science.Yield;

/// <summary>The Chapman-Richards curve: Asymptote × (1 - exp(-Rate × age))^Shape.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record ChapmanRichards
{
    private static readonly Bounds RateBounds = new(0.0005, 1, "a year"), ShapeBounds = new(0.2, 50);

    /// <param name="asymptote">What it rises to.</param>
    /// <param name="rate">How fast.</param>
    /// <param name="shape">Above 1, growth starts slowly.</param>
    public ChapmanRichards(double asymptote, double rate, double shape) =>
        (Asymptote, Rate, Shape) = (new Bounds(0.001, 10_000).Check(asymptote, nameof(Asymptote)), RateBounds.Check(rate, nameof(Rate)), ShapeBounds.Check(shape, nameof(Shape)));

    /// <summary>What it rises to.</summary>
    public double Asymptote { get; }

    /// <summary>How fast it rises.</summary>
    public double Rate { get; }

    /// <summary>Above 1, growth starts slowly.</summary>
    public double Shape { get; }

    /// <summary>The curve of least squares through some volumes.</summary>
    /// <exception cref="InputException">They do not rise and level off as such a curve does.</exception>
    public static CurveFit<ChapmanRichards> Fit(IReadOnlyList<YieldPoint> points) =>
        CurveFit.Of(points, Share, RateBounds, ShapeBounds, fit => fit.Scale <= 10_000 ? new ChapmanRichards(fit.Scale, fit.First, fit.Second)
            : throw new InputException(new Place(null), "the curve through these volumes would rise past 10,000 m³/ha.", "Check that they are in m³/ha, and give older ages."), "a Chapman-Richards curve");

    /// <summary>Its value at an age.</summary>
    public double At(double age) => Asymptote * Share(age, Rate, Shape);

    private static double Share(double age, double rate, double shape) => Math.Pow(1 - Math.Exp(-rate * age), shape);
}

/// <summary>The logistic curve: Most × A exp(Rate × age) / (1 + A exp(Rate × age)).</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record Logistic
{
    internal static readonly Bounds MostBounds = new(0.001, 500, "m³ a tree"), RateBounds = new(0.002, 3, "a year"), RatioBounds = new(1e-8, 10);

    /// <param name="most">K, what it rises to.</param>
    /// <param name="rate">r, how fast.</param>
    /// <param name="initialRatio">A: its value at age 0, over what it has still to grow.</param>
    public Logistic(double most, double rate, double initialRatio) =>
        (Most, Rate, InitialRatio) = (MostBounds.Check(most, nameof(Most)), RateBounds.Check(rate, nameof(Rate)), RatioBounds.Check(initialRatio, nameof(InitialRatio)));

    /// <summary>What it rises to.</summary>
    public double Most { get; }

    /// <summary>How fast it rises.</summary>
    public double Rate { get; }

    /// <summary>Its value at age 0, over what it has still to grow.</summary>
    public double InitialRatio { get; }

    /// <summary>The curve of least squares through some volumes.</summary>
    /// <exception cref="InputException">They do not rise and level off as such a curve does.</exception>
    public static CurveFit<Logistic> Fit(IReadOnlyList<YieldPoint> points) => CurveFit.Of(points, Share, RateBounds, RatioBounds, fit => new Logistic(fit.Scale, fit.First, fit.Second), "a logistic curve");

    /// <summary>Its value at an age.</summary>
    public double At(double age) => Most * Share(age, Rate, InitialRatio);

    private static double Share(double age, double rate, double ratio) => 1 / (1 + Math.Exp(-rate * age) / ratio);
}

/// <summary>A volume at an age.</summary>
public readonly record struct YieldPoint(double Age, double Volume);

/// <summary>A curve, and how well it fits what it was fitted to.</summary>
/// <param name="Curve">The curve.</param>
/// <param name="Points">The volumes.</param>
/// <param name="RootMeanSquareError">In their unit.</param>
/// <param name="RSquared">The share of their variance that it explains.</param>
public sealed record CurveFit<TCurve>(TCurve Curve, IReadOnlyList<YieldPoint> Points, double RootMeanSquareError, double RSquared);

/// <summary>Fits a growth curve, and refuses a fit that would mislead.</summary>
internal static class CurveFit
{
    private const double LeastRSquared = 0.8, MostExtrapolation = 5;

    public static CurveFit<TCurve> Of<TCurve>(IReadOnlyList<YieldPoint> points, Func<double, double, double, double> shape, Bounds first, Bounds second, Func<ScaledFit, TCurve> curve, string name)
    {
        InputException Refusal(string why, string fix) => new(new Place(nameof(points)), $"{name} cannot be fitted: {why}.", fix);
        if (points.Where(point => point.Volume > 0).DistinctBy(point => point.Age).Count() is < 4 and int ages)
        {
            throw Refusal($"there is volume at {Text.Count(ages, "age")}", "Give it at four or more, from young to old.");
        }
        var fit = ScaledFit.Of([.. points.Select(point => (point.Age, point.Volume))], shape, first, second);
        double mean = points.Average(point => point.Volume), explained = 1 - fit.SquaredError / points.Sum(point => Math.Pow(point.Volume - mean, 2));
        return !(explained >= LeastRSquared) ? throw Refusal("the volumes do not rise with age along any such curve", "Check them and their ages.")
            : fit.Scale > MostExtrapolation * points.Max(point => point.Volume) ? throw Refusal("the volumes show no sign of levelling off", "Add older ages.")
            : new(curve(fit), points, Math.Sqrt(fit.SquaredError / points.Count), explained);
    }
}
