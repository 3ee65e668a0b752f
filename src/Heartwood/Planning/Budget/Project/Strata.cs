using System.Runtime.InteropServices;

namespace Heartwood.Planning.Budget;

/// <summary>Numbers each distinct set of classifier values, in the order met.</summary>
internal sealed class Strata
{
    public const int AnyValue = -1;

    private readonly List<int[]> all = [];
    private readonly Dictionary<int[], int>.AlternateLookup<ReadOnlySpan<int>> numbers = new Dictionary<int[], int>(new ByContent()).GetAlternateLookup<ReadOnlySpan<int>>();

    public int Count => all.Count;

    public int[] this[int stratum] => all[stratum];

    public int NumberOf(ReadOnlySpan<int> values)
    {
        if (!numbers.TryGetValue(values, out int stratum))
        {
            all.Add(values.ToArray());
            numbers.Dictionary[all[^1]] = stratum = all.Count - 1;
        }
        return stratum;
    }

    public int? Find(ReadOnlySpan<int> values) => numbers.TryGetValue(values, out int stratum) ? stratum : null;

    /// <summary>The stratum that has the values of <paramref name="target"/>, but keeps its own where that has none.</summary>
    public int After(int stratum, Pattern target) => NumberOf([.. target.Values.Select((value, i) => value == AnyValue ? all[stratum][i] : value)]);

    public Strata Copy()
    {
        var copy = new Strata();
        all.ForEach(values => copy.NumberOf(values));
        return copy;
    }

    private sealed class ByContent : IEqualityComparer<int[]>, IAlternateEqualityComparer<ReadOnlySpan<int>, int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public bool Equals(ReadOnlySpan<int> alternate, int[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(int[] obj) => GetHashCode(obj.AsSpan());

        public int GetHashCode(ReadOnlySpan<int> alternate)
        {
            HashCode hash = default;
            hash.AddBytes(MemoryMarshal.AsBytes(alternate));
            return hash.ToHashCode();
        }

        public int[] Create(ReadOnlySpan<int> alternate) => alternate.ToArray();
    }
}
