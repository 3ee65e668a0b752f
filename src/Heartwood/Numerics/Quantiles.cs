namespace Heartwood.Numerics;

/// <summary>Quantiles of a sample whose members count alike.</summary>
internal static class Quantiles
{
    /// <summary>By a straight line between the two nearest, as in R and Excel.</summary>
    public static double Of(double[] sorted, double share) => share * (sorted.Length - 1) is var place && (int)place + 1 < sorted.Length
        ? double.Lerp(sorted[(int)place], sorted[(int)place + 1], place - (int)place)
        : sorted[^1];

    /// <summary>The range that holds 9 in 10 of each sample. It sorts them.</summary>
    public static (double Low, double High)[] Bands(double[][] samples)
    {
        Array.ForEach(samples, Array.Sort);
        return Array.ConvertAll(samples, sorted => (Of(sorted, 0.05), Of(sorted, 0.95)));
    }
}
