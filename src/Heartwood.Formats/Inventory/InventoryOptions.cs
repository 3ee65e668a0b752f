using Heartwood.Formats.Tables;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>What an inventory does not say for itself, and which of its stands to read.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record InventoryOptions
{
    /// <summary>A table of each stand's site index, variant, age, area, slope and fire interval. It overrides the inventory.</summary>
    public string? StandsPath { get; init; }

    /// <summary>The stands to read; all of them if empty. The trees of other stands are not checked.</summary>
    public IReadOnlyList<string> StandIds { get; init => field = [.. value.Select(Accents.Joined)]; } = [];

    /// <summary>A site index that replaces every stand's own.</summary>
    public double? SiteIndexM { get; init => field = Stand.SiteIndexBounds.Check(value); }

    /// <summary>The site index of stands that have none.</summary>
    public double? DefaultSiteIndexM { get; init => field = Stand.SiteIndexBounds.Check(value); }

    /// <summary>A variant that replaces every stand's own.</summary>
    public Variant? Variant { get; init; }

    /// <summary>The encoding of text files that have no byte-order mark, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init => field = TextFile.CheckEncoding(value); }

    /// <summary>A point or a comma, for tables whose numbers could be read either way.</summary>
    public char? DecimalMark { get; init => field = Tables.DecimalMark.Check(value, nameof(DecimalMark)); }
}
