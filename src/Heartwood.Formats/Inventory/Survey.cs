using Heartwood.Formats.Tables;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>An inventory while it is being read: the stands met so far, whatever the form.</summary>
internal sealed class Survey(string path, InventoryOptions options)
{
    private readonly OrderedDictionary<string, StandDraft> stands = [];
    private readonly HashSet<string> wanted = [.. options.StandIds];
    private readonly Dictionary<string, Species?> speciesByName = [];

    /// <summary>The inventory, as the user named it.</summary>
    public string Path => path;

    public InventoryOptions Options => options;

    public TableReader Reader { get; } = new(options.Encoding, options.DecimalMark);

    /// <summary>Every stand, selected or not.</summary>
    public IReadOnlyDictionary<string, StandDraft> Stands => stands;

    /// <summary>The stand with this id, which is new if <paramref name="place"/> is the first to name it.</summary>
    public StandDraft StandNamed(string id, Place place)
    {
        if (!stands.TryGetValue(id, out var stand))
        {
            stands[id] = stand = new StandDraft(id, place) { IsSelected = wanted.Count == 0 || wanted.Contains(id) };
        }

        return stand;
    }

    public void Note(NoticeKind kind, string message, StandDraft? stand = null) => Reader.Notices.Add(new Notice(kind, message, stand?.Id));

    public Species? SpeciesIn(Row row, Column column) => row.Require(column) ? SpeciesNamed(row.Code(column)!, () => row.PlaceOf(column)) : null;

    /// <summary>An unknown name is faulted once, where it first stands.</summary>
    public Species? SpeciesNamed(string name, Func<Place> place)
    {
        if (!speciesByName.TryGetValue(name, out var species) && (speciesByName[name] = species = Species.Find(name)) is null)
        {
            string? near = name.Length > 100 ? null : Text.Nearest(name, Species.All.SelectMany(known => known.PlantsSymbols.Prepend(known.Name)));

            // Symbols of unrelated species can differ by one letter, so the guess is shown with its meaning.
            string guess = near is null ? "" : $"Did you mean \"{near}\"{(Species.Find(near)!.Name is var meaning && meaning != near ? $" ({meaning})" : "")}? ";
            if (Species.All.Select(known => known.Name).Where(known => known.EndsWith(name, StringComparison.OrdinalIgnoreCase)).ToList() is [_, _, ..] kin)
            {
                guess = $"Did you mean {Text.List(kin, "or", most: 8)}? ";
            }

            Reader.Faults.Add(
                place(),
                $"{Cell.Quote(name)} is not a species that Heartwood knows.",
                $"{guess}Give an FIA code, a PLANTS symbol, an FVS code or a common name, or else \"other conifer\" or \"other hardwood\".");
        }

        return species;
    }
}
