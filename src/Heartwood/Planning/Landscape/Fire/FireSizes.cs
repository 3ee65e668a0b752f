namespace Heartwood.Planning.Landscape;

/// <summary>Fires counted by size.</summary>
internal sealed class FireSizes
{
    /// <summary>Where each class starts. Canadian records call a fire large from 200 ha.</summary>
    public static double[] StartsHa { get; } = [0, 10, 50, 200, 1000, 5000, 20_000, 100_000];

    public double[] Counts { get; } = new double[StartsHa.Length];

    public double[] AreasHa { get; } = new double[StartsHa.Length];

    public double LargestHa { get; private set; }

    public double Count => Counts.Sum();

    /// <summary>Of those from 200 ha, which records are least likely to miss. Null if there are none.</summary>
    public double? MeanLargeHa => Counts[3..].Sum() is > 0 and var count ? AreasHa[3..].Sum() / count : null;

    public FireSizes Add(IEnumerable<double> sizesHa)
    {
        foreach (double size in sizesHa)
        {
            int index = Array.FindLastIndex(StartsHa, start => start <= size);
            (Counts[index], AreasHa[index], LargestHa) = (Counts[index] + 1, AreasHa[index] + size, Math.Max(LargestHa, size));
        }
        return this;
    }
}
