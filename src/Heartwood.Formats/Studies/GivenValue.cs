namespace Heartwood.Formats.Studies;

/// <summary>A setting as a user wrote it, in a flag or a study file.</summary>
/// <param name="Key">The setting's name, with underscores.</param>
/// <param name="Texts">Its value, or the items of a list.</param>
/// <param name="Place">Where it was written.</param>
/// <param name="Folders">Where a relative path in it starts: the first of these in which it exists.</param>
internal sealed record GivenValue(string Key, IReadOnlyList<string> Texts, Place Place, IReadOnlyList<string> Folders)
{
    /// <summary>A value from the command line, where paths start from the working folder.</summary>
    public static GivenValue OfFlag(string key, string flag, params IReadOnlyList<string> texts) => new(key, texts, new Place(flag), []);

    public string Text => Texts.Count == 1
        ? Texts[0]
        : throw new InputException(Place, Texts.Count == 0 ? "it has no value." : $"it has {Texts.Count} values: {string.Join(", ", Texts)}.", "Give one.");
}
