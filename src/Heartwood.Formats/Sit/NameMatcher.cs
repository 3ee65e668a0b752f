using System.Globalization;
using System.Runtime.InteropServices;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Formats.Sit;

/// <summary>Completes a project's mapping from its own names, where they can mean only one thing in the parameters.</summary>
internal sealed class NameMatcher(BudgetProject project, CarbonParameters parameters, Place classifiersPlace, Place typesPlace)
{
    private readonly List<string> matched = [];

    /// <summary>What the run needs a name for and has none, with the names that it may mean.</summary>
    public List<(Place Place, string What, string[] Likely)> Unmatched { get; } = [];

    public Notice? Notice => matched.Count == 0 ? null : new(NoticeKind.Assumed, $"These were matched by name: {Text.List(matched, most: 30)}. To change one, give a mapping with --mapping.");

    /// <param name="given">From a file, or empty.</param>
    /// <param name="speciesClassifier">The one that the yield table's species are of.</param>
    /// <param name="unit">One spatial unit for all, by its number or as "province, ecozone". It wins over any other.</param>
    public ProjectMapping Complete(ProjectMapping given, int speciesClassifier, MappedName? unit)
    {
        HashSet<int> growing = [.. project.Yields.Where(row => row.Yield.VolumesM3Ha.Any(volume => volume > 0)).Select(row => row.Species)];
        var converted = project.Inventory.FindAll(record => record.LandClass != 0);
        HashSet<int> cleared = [.. converted.Where(_ => given.NonForest.Classifier is null).Select(record => project.Strata[record.Stratum][speciesClassifier])];
        string? SpeciesOrSoil(string name) => parameters.Species.Find(name)?.Name ?? parameters.Soils.Find(name)?.Name;
        var species = Fill(given.Species with { Classifier = speciesClassifier }, "species", SpeciesOrSoil, parameters.Species.Names, value => growing.Contains(value) || cleared.Contains(value));

        // Land that has never been forest is not spun up, so its two disturbances do nothing.
        bool IsForest(InventoryRecord record) => record.LandClass == 0 || (given.NonForest.Of(project.Strata[record.Stratum]) is null && parameters.Soils.Find(species.Of(project.Strata[record.Stratum])?.Name ?? "") is null);
        bool[] isUsed = new bool[project.DisturbanceTypes.Count];
        foreach (var one in project.Events)
        {
            isUsed[one.Disturbance] = true;
        }
        foreach (ref readonly var record in CollectionsMarshal.AsSpan(project.Inventory))
        {
            if (!(isUsed[record.Historic] && isUsed[record.LastPass]) && IsForest(record))
            {
                isUsed[record.Historic] = isUsed[record.LastPass] = true;
            }
        }
        MappedName?[] types =
        [
            .. project.DisturbanceTypes.Select((type, i) => NameFor(
                given.Disturbances.ElementAtOrDefault(i), (type.Id, type.Name), "disturbance", typesPlace, name => parameters.Disturbances.Find(name)?.Name, parameters.Disturbances.Names, isUsed[i])),
        ];
        return Located(given with { Species = species, Disturbances = types }, unit);
    }

    private static string? Match((string Code, string Description) own, Func<string, string?> find) =>
        find(own.Description) ?? find(own.Code) ?? find(CarbonParameters.OfficialName(own.Description));

    private ProjectMapping Located(ProjectMapping mapping, MappedName? unit)
    {
        if (unit is not null)
        {
            return int.TryParse(unit.Name, CultureInfo.InvariantCulture, out int id) ? mapping with { Unit = (id, unit.Place) }
                : unit.Name.Split([',', '/'], StringSplitOptions.TrimEntries) is [var province, var ecozone]
                ? Located(mapping with { Unit = null, AdminBoundary = new(null, [unit with { Name = province }]), EcoBoundary = new(null, [unit with { Name = ecozone }]) }, null)
                : throw new InputException(unit.Place, $"{Cell.Quote(unit.Name)} is not a spatial unit.", "Give its number, or its province and ecozone, as in \"British Columbia, Pacific Maritime\".");
        }
        return mapping.Unit is not null ? mapping : mapping with
        {
            AdminBoundary = Boundary(mapping.AdminBoundary, "province", parameters.AdminBoundaries),
            EcoBoundary = Boundary(mapping.EcoBoundary, "ecozone", parameters.EcoBoundaries),
        };
    }

    /// <summary>If the mapping does not say, a classifier serves whose values in the inventory are all such names.</summary>
    private MappedValues Boundary(MappedValues given, string kind, Catalogue<string> known)
    {
        HashSet<int> Used(int classifier) => [.. Enumerable.Range(0, project.Strata.Count).Select(stratum => project.Strata[stratum][classifier])];
        bool Serves(int classifier) => Used(classifier) is { Count: > 0 } values && values.All(value => Match(project.Classifiers[classifier].Values[value], known.Find) is not null);

        if (given is { Classifier: null, Names: [{ } only] })
        {
            return new(null, [only with { Name = known.Find(only.Name) ?? only.Name }]);
        }
        if ((given.Classifier ?? Enumerable.Range(0, project.Classifiers.Count).Where(Serves).Cast<int?>().FirstOrDefault()) is { } index)
        {
            return Fill(given with { Classifier = index }, kind, known.Find, known.Names, Used(index).Contains);
        }
        Unmatched.Add((classifiersPlace, $"the {kind} of the project", []));
        return given;
    }

    private MappedValues Fill(MappedValues given, string kind, Func<string, string?> find, IReadOnlyCollection<string> known, Func<int, bool> isNeeded) => given with
    {
        Names = [.. project.Classifiers[given.Classifier!.Value].Values.Select((value, i) => NameFor(given.Names.ElementAtOrDefault(i), value, kind, classifiersPlace, find, known, isNeeded(i)))],
    };

    /// <summary>A name that was given gets the parameters' own spelling.</summary>
    private MappedName? NameFor(MappedName? given, (string Code, string Description) own, string kind, Place place, Func<string, string?> find, IReadOnlyCollection<string> known, bool isNeeded)
    {
        if (given is not null)
        {
            return given with { Name = find(given.Name) ?? given.Name };
        }
        string? name = Match(own, find), key = Text.Key(own.Description);
        if (isNeeded && name is null)
        {
            var likely = known.Where(other => key.Length > 2 && (Text.Key(other).Contains(key[..Math.Min(8, key.Length)], StringComparison.Ordinal) || key.Contains(Text.Key(other), StringComparison.Ordinal)));
            Unmatched.Add((place, $"the {kind} {Cell.Quote(own.Description)}", [.. likely.Take(5)]));
        }
        else if (isNeeded)
        {
            matched.Add(Text.Key(name!) == key ? name! : $"{Cell.Quote(own.Description)} as {name}");
        }
        return name is null ? null : new(name, place);
    }
}
