using MathNet.Numerics;

namespace Heartwood.Numerics;

/// <summary>Least squares for y = Scale × shape(x; First, Second). The best scale has a closed form, so only the other two are searched for.</summary>
internal readonly record struct ScaledFit(double Scale, double First, double Second, double SquaredError)
{
    private const int GridSteps = 24;

    /// <summary>The best within some ranges of two positive figures. It starts from the best point of a grid, so it needs no first guess.</summary>
    public static ScaledFit Of(IReadOnlyList<(double X, double Y)> points, Func<double, double, double, double> shape, Bounds first, Bounds second)
    {
        static double Within(Bounds range, double share) => range.Least * Math.Pow(range.Most / range.Least, Math.Clamp(share, 0, 1));
        ScaledFit At(double u, double v)
        {
            var (one, other) = (Within(first, u), Within(second, v));
            double[] values = [.. points.Select(point => shape(point.X, one, other))];
            double scale = values.Sum(value => value * value) is > 0 and var squares ? points.Zip(values, (point, value) => point.Y * value).Sum() / squares : 0;
            return new(scale, one, other, points.Zip(values, (point, value) => Math.Pow(point.Y - scale * value, 2)).Sum());
        }

        var (u, v) = Enumerable.Range(0, GridSteps * GridSteps).Select(i => ((i / GridSteps + 0.5) / GridSteps, (i % GridSteps + 0.5) / GridSteps)).MinBy(start => At(start.Item1, start.Item2).SquaredError);
        double size = Math.Max(points.Sum(point => point.Y * point.Y), double.Epsilon);
        try
        {
            // The search stops on a relative change in its objective, which must therefore not reach 0.
            (u, v) = FindMinimum.OfFunction((a, b) => 1e-9 + At(a, b).SquaredError / size, u, v, tolerance: 1e-12, maxIterations: 5000);
        }
        catch (MathNet.Numerics.Optimization.MaximumIterationsException)
        {
            return At(u, v) with { SquaredError = double.PositiveInfinity };
        }
        return At(u, v);
    }
}
