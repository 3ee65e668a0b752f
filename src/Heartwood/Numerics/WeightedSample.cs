using System.Runtime.CompilerServices;

namespace Heartwood.Numerics;

/// <summary>Values with probabilities that sum to 1.</summary>
internal sealed class WeightedSample(int capacity, Loans loans)
{
    private readonly (double Value, double Weight)[] items = loans.Borrow<(double, double)>(capacity);
    private int count;

    [MethodImpl(Compile.Inline)]
    public void Add(double value, double weight) => items[count++] = (value, weight);

    /// <summary>The least value at or below which lies a share <paramref name="share"/> of the weight, by quickselect.</summary>
    [MethodImpl(Compile.Kernel)]
    public double Quantile(double share)
    {
        var left = items.AsSpan(0, count);
        while (true)
        {
            double pivot = left[left.Length / 2].Value, below = 0, equal = 0;
            int lower = 0, upper = left.Length;
            for (int i = 0; i < upper;)
            {
                var item = left[i];
                if (item.Value < pivot)
                {
                    (left[i], left[lower]) = (left[lower], item);
                    (i, lower, below) = (i + 1, lower + 1, below + item.Weight);
                }
                else if (item.Value > pivot)
                {
                    upper--;
                    (left[i], left[upper]) = (left[upper], item);
                }
                else
                {
                    (i, equal) = (i + 1, equal + item.Weight);
                }
            }

            if (below >= share && lower > 0)
            {
                left = left[..lower];
            }
            else if (below + equal < share && upper < left.Length)
            {
                share -= below + equal;
                left = left[upper..];
            }
            else
            {
                return pivot;
            }
        }
    }
}
