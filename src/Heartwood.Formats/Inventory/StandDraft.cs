using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>What has been read of one stand so far.</summary>
internal sealed class StandDraft(string id, Place place)
{
    public string Id => id;

    /// <summary>Where the stand is first named.</summary>
    public Place Place => place;

    public bool IsSelected { get; init; }

    /// <summary>True where users choose the units, and so can mistake them.</summary>
    public bool HasChosenUnits { get; set; }

    public List<TreeRecord> Trees { get; } = [];

    /// <summary>Stands in for <see cref="Trees"/> in a summary table.</summary>
    public StandSummary? Summary { get; set; }

    /// <summary>How many records were left out, by the phrase that says why.</summary>
    public OrderedDictionary<string, int> Skipped { get; } = [];

    /// <summary>Trees whose height and diameter can hardly both be right.</summary>
    public List<(Place Place, double DbhCm, double HeightM)> Misshapen { get; } = [];

    public StandFacts Facts { get; set; } = new();

    /// <summary>The site index of an FVS or FIA stand. It serves if <see cref="Facts"/> has none.</summary>
    public RecordedSiteIndex? RecordedSite { get; set; }

    /// <summary>The variant that the stand's place suggests, and the code that says so.</summary>
    public (Variant Variant, string Code)? Location { get; set; }

    public void Skip(string reason) => Skipped[reason] = Skipped.GetValueOrDefault(reason) + 1;
}
