namespace Heartwood.Numerics;

/// <summary>A slow, sure search for a root, for work that is done once for each input.</summary>
internal static class Bisection
{
    /// <summary>Enough to narrow an interval to the precision of a double.</summary>
    private const int Halvings = 52;

    /// <summary>Where a rising function reaches zero, or the nearer end of the interval if it does not.</summary>
    public static double Root(Func<double, double> rising, double low, double high)
    {
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = rising(middle) < 0 ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }
}
