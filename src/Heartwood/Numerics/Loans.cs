namespace Heartwood.Numerics;

/// <summary>Arrays borrowed from a stock for one piece of work, and given back together. For use on one thread.</summary>
internal sealed class Loans(ArrayStock stock) : IDisposable
{
    private readonly List<Array> borrowed = [];

    /// <summary>An array of at least this length, holding whatever its last user left.</summary>
    public T[] Borrow<T>(int length)
        where T : unmanaged
    {
        var array = stock.Take<T>(length);
        borrowed.Add(array);
        return array;
    }

    public void Dispose()
    {
        stock.Put(borrowed);
        borrowed.Clear();
    }
}

/// <summary>
/// Large arrays that are free for use again. Left to the collector, every few would stop all threads for a full collection;
/// and the runtime's own pool, which keeps every size for every thread, doubles the memory needed.
/// </summary>
internal sealed class ArrayStock
{
    private readonly Lock gate = new();
    private readonly List<Array> free = [];

    /// <summary>The shortest free array that is long enough. Failing that, a new one takes the place of the longest.</summary>
    public T[] Take<T>(int length)
        where T : unmanaged
    {
        lock (gate)
        {
            T[]? best = null;
            foreach (var array in free)
            {
                if (array.GetType() == typeof(T[]) && (best is null || (best.Length < length ? array.Length > best.Length : array.Length >= length && array.Length < best.Length)))
                {
                    best = (T[])array;
                }
            }

            free.Remove(best!);
            return best?.Length >= length ? best : GC.AllocateUninitializedArray<T>(length);
        }
    }

    public void Put(IEnumerable<Array> arrays)
    {
        lock (gate)
        {
            free.AddRange(arrays);
        }
    }
}
