namespace Heartwood.Science.Carbon;

/// <summary>The smoother's curve: y = Most × (1 - exp(-A × (age / LastAge)^B)).</summary>
internal sealed record Weibull(double Most, double LastAge, double A, double B)
{
    private const double MostA = 150, MostBWithIt = 5;

    /// <summary>Fits values at consecutive ages.</summary>
    public static Weibull Fit(int firstAge, double[] values)
    {
        double most = values.Max(), lastAge = firstAge + values.Length - 1;
        if (most <= 0)
        {
            return new(0, lastAge, 1, 1);
        }
        var (logAges, shares) = (new double[values.Length], new double[values.Length]);
        for (int i = 0; i < values.Length; i++)
        {
            (logAges[i], shares[i]) = (Math.Log((firstAge + i) / lastAge), values[i] / most);
        }
        var (a, b) = new ClampedFit(logAges, shares).Solve();
        return a > MostA ? new(most, lastAge, MostA, Math.Min(b, MostBWithIt)) : new(most, lastAge, a, b);
    }

    public double At(int age) => Most * (1 - Math.Exp(-A * Math.Pow(age / LastAge, B)));
}
