namespace Heartwood.Science.Carbon;

/// <summary>Tonnes of carbon moved from each pool to each other.</summary>
internal sealed class Flows
{
    private readonly double[] amounts = new double[PoolSet.PoolCount * PoolSet.PoolCount];

    public ref double this[Pool source, Pool sink] => ref amounts[(int)source * PoolSet.PoolCount + (int)sink];

    public double Between(Pool[] sources, Pool[] sinks)
    {
        double sum = 0;
        foreach (var source in sources)
        {
            foreach (var sink in sinks)
            {
                sum += this[source, sink];
            }
        }
        return sum;
    }

    public void Add(Flows other) => Sums.Add(amounts, other.amounts);

    public void Clear() => Array.Clear(amounts);
}

/// <summary>Adds lists of totals.</summary>
internal static class Sums
{
    public static void Add(double[] totals, double[] parts)
    {
        for (int i = 0; i < totals.Length; i++)
        {
            totals[i] += parts[i];
        }
    }
}
