using System.Runtime.InteropServices;

namespace Heartwood.Numerics;

/// <summary>Sums by key.</summary>
internal static class Amounts
{
    public static void AddTo<TKey>(this Dictionary<TKey, double> amounts, TKey key, double amount)
        where TKey : notnull => CollectionsMarshal.GetValueRefOrAddDefault(amounts, key, out _) += amount;
}
