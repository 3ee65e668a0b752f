using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Budget;

/// <summary>Of many things offered, keeps those with the largest keys that are enough to meet a target. Only they are ever sorted.</summary>
internal sealed class Leaders
{
    private const int LeastBatch = 64;

    private Leader[] kept = new Leader[2 * LeastBatch];
    private int count, pruneAt;
    private double enough;
    private Leader floor;

    /// <summary>Nothing with a smaller key can be needed.</summary>
    public double LeastKey => floor.Key;

    /// <summary>A little more than the target is kept, since amounts that are summed in another order can differ in their last digits.</summary>
    public void Start(double target) => (count, pruneAt, enough, floor) = (0, LeastBatch, target * (1 + 1e-9), new(double.NegativeInfinity, 0, 0, 0));

    [MethodImpl(Compile.Inline)]
    public void Offer(in Leader candidate)
    {
        if (candidate.Amount > 0 && candidate.CompareTo(floor) <= 0)
        {
            kept[count++] = candidate;
            if (count == pruneAt)
            {
                Prune();
            }
        }
    }

    /// <summary>The leaders in order. All that tie with the last one needed are there.</summary>
    public ReadOnlySpan<Leader> Finish()
    {
        Prune();
        return kept.AsSpan(0, count);
    }

    [MethodImpl(Compile.Kernel)]
    private void Prune()
    {
        kept.AsSpan(0, count).Sort();
        int needed = 0;
        double sum = 0;
        while (needed < count && (sum <= enough || kept[needed].CompareTo(kept[needed - 1]) == 0))
        {
            sum += kept[needed++].Amount;
        }
        (count, floor) = (needed, sum > enough ? kept[needed - 1] : floor);
        pruneAt = 2 * count + LeastBatch;
        if (kept.Length < pruneAt)
        {
            Array.Resize(ref kept, 2 * pruneAt);
        }
    }
}

/// <summary>Something that an event may take. The larger key comes first, and then the larger <paramref name="Order"/>.</summary>
internal readonly record struct Leader(double Key, int Order, int Id, double Amount) : IComparable<Leader>
{
    [MethodImpl(Compile.Inline)]
    public int CompareTo(Leader other) => Key > other.Key ? -1 : Key < other.Key ? 1 : other.Order - Order;
}
