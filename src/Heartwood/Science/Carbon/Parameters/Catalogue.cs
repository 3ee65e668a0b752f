namespace Heartwood.Science.Carbon;

/// <summary>Things by name. Case, spaces and punctuation do not count, since the official names have long dashes and stray spaces.</summary>
internal sealed class Catalogue<T>
    where T : class
{
    private readonly Dictionary<string, T> exact = [], loose = [];

    /// <summary>The English names, as the parameters spell them.</summary>
    public IReadOnlyCollection<string> Names => exact.Keys;

    /// <param name="name">Its English name.</param>
    /// <param name="item">The thing.</param>
    /// <param name="otherNames">Its names in other languages.</param>
    public void Add(string name, T item, params IEnumerable<string> otherNames)
    {
        exact[name] = loose[Text.Key(name)] = item;
        foreach (string other in otherNames)
        {
            loose.TryAdd(Text.Key(other), item);
        }
    }

    public T? Find(string name) => exact.GetValueOrDefault(name) ?? loose.GetValueOrDefault(Text.Key(name));
}
