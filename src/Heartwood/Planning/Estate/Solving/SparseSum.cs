using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Estate;

/// <summary>One figure of a sparse vector.</summary>
internal readonly record struct Entry(int Index, double Value);

/// <summary>Adds up sparse vectors.</summary>
internal sealed class SparseSum
{
    private readonly List<int> touched = [];
    private double[] values = new double[1024];
    private bool[] isTouched = new bool[1024];

    [MethodImpl(Compile.Kernel)]
    public void Add(ReadOnlySpan<Entry> entries, double factor)
    {
        foreach (var (index, value) in factor == 0 ? [] : entries)
        {
            if (index >= values.Length)
            {
                Array.Resize(ref values, 2 * index);
                Array.Resize(ref isTouched, 2 * index);
            }
            if (!isTouched[index])
            {
                touched.Add(index);
            }
            (isTouched[index], values[index]) = (true, values[index] + factor * value);
        }
    }

    /// <summary>The sum so far, in rising order of index. The next starts from nothing.</summary>
    [MethodImpl(Compile.Kernel)]
    public Entry[] Take()
    {
        touched.Sort();
        var entries = new Entry[touched.Count];
        for (int i = 0; i < entries.Length; i++)
        {
            entries[i] = new(touched[i], values[touched[i]]);
            (isTouched[touched[i]], values[touched[i]]) = (false, 0);
        }
        touched.Clear();
        return entries;
    }
}
