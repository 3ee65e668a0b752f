using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;

namespace Heartwood.Formats.Sit;

/// <summary>Reads and writes libcbm's mapping_config. It is keyed on the descriptions of classifier values and the names of disturbance types.</summary>
internal static class MappingFile
{
    public const string Key = "mapping_config";

    private const string Single = "SingleDefaultSpatialUnit", Joined = "JoinedAdminEcoClassifier", Separate = "SeparateAdminEcoClassifiers";

    /// <summary>The file is for people to edit, and is never put in a page.</summary>
    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>What the file leaves out or leaves empty has no name.</summary>
    /// <param name="file">A mapping, or a whole configuration.</param>
    /// <param name="terms">The project's own words.</param>
    /// <param name="notices">Is told of an entry that is likely mistyped.</param>
    public static ProjectMapping Read(JsonPart file, SitTerms terms, List<Notice> notices)
    {
        var root = file[Key].IsPresent ? file[Key] : file;
        MappedValues Values(JsonPart part, string kind, string user, Func<JsonPart, JsonPart> name)
        {
            if (part[$"{kind}_classifier"].Text is not { } wanted)
            {
                return MappedValues.None;
            }
            int index = terms.Classifiers.FindIndex(classifier => classifier.Name == wanted) is >= 0 and int exact ? exact : terms.Classifiers.FindIndex(classifier => Text.Key(classifier.Name) == Text.Key(wanted));
            return index >= 0
                ? new(index, Names(part[$"{kind}_mapping"], user, name, terms.Classifiers[index].Values, notices))
                : throw new InputException(part[$"{kind}_classifier"].Place, $"the project has no classifier {Cell.Quote(wanted)}.", $"Give {Text.List(terms.Classifiers.Select(classifier => Cell.Quote(classifier.Name)), "or")}.");
        }

        var (units, types) = (root["spatial_units"], root["disturbance_types"]);
        var mapping = new ProjectMapping
        {
            Species = Values(root["species"], "species", "user_species", item => item["default_species"]),
            NonForest = Values(root["nonforest"], "nonforest", "user_nonforest_type", item => item["default_nonforest_type"]),
            Disturbances = Names(
                types.Element.ValueKind == JsonValueKind.Object ? types["disturbance_type_mapping"] : types, "user_dist_type", item => item["default_dist_type"], [.. terms.DisturbanceTypes.Select(type => (type.Id, type.Name))], notices),
        };
        return units["mapping_mode"].Text switch
        {
            Single or null when units["default_spuid"].Text is { } id => mapping with
            {
                Unit = (int.TryParse(id, CultureInfo.InvariantCulture, out int number) ? number : throw new InputException(units["default_spuid"].Place, $"{Cell.Quote(id)} is not a number.", "Give a spatial unit's number."), units["default_spuid"].Place),
            },
            Single or null => mapping with { AdminBoundary = new(null, [NameOf(units["admin_boundary"])]), EcoBoundary = new(null, [NameOf(units["eco_boundary"])]) },
            Joined => mapping with
            {
                AdminBoundary = Values(units, "spu", "user_spatial_unit", item => item["default_spatial_unit"]["admin_boundary"]),
                EcoBoundary = Values(units, "spu", "user_spatial_unit", item => item["default_spatial_unit"]["eco_boundary"]),
            },

            // The desktop tool's own configurations have the second spelling.
            Separate or "SeperateAdminEcoClassifiers" => mapping with
            {
                AdminBoundary = Values(units, "admin", "user_admin_boundary", item => item["default_admin_boundary"]),
                EcoBoundary = Values(units, "eco", "user_eco_boundary", item => item["default_eco_boundary"]),
            },
            var mode => throw new InputException(units["mapping_mode"].Place, $"{Cell.Quote(mode)} is not a way of mapping spatial units.", $"Give {Single}, {Joined} or {Separate}."),
        };
    }

    public static string TextOf(JsonObject json) => json.ToJsonString(Readable) + "\n";

    /// <param name="project">The project.</param>
    /// <param name="spelt">How the project's own words are spelt in its tables.</param>
    /// <param name="leavesBlanks">
    /// Whether what has no name gets an empty one, to be filled in. If not, it gets that of the first that has: libcbm wants a name even for what a project never uses.
    /// </param>
    public static JsonObject JsonOf(BudgetProject project, Func<string, string> spelt, bool leavesBlanks)
    {
        string NameAt(MappedName?[] names, int index) => (names[index] ?? (leavesBlanks ? null : Array.Find(names, name => name is not null)))?.Name ?? "";
        string Boundary(MappedValues values, int value) => NameAt(values.Names, values.Classifier is null ? 0 : value);
        var mapping = project.Mapping;
        void Add(JsonObject to, string kind, MappedValues values, string user, string standard, Func<int, JsonNode?>? name = null)
        {
            var classifier = project.Classifiers[values.Classifier!.Value];
            to[$"{kind}_classifier"] = spelt(classifier.Name);
            to[$"{kind}_mapping"] = new JsonArray([.. classifier.Values.Select((value, i) => new JsonObject { [user] = spelt(value.Description), [standard] = name is null ? NameAt(values.Names, i) : name(i) })]);
        }
        JsonObject Both(int value) => new() { ["admin_boundary"] = Boundary(mapping.AdminBoundary, value), ["eco_boundary"] = Boundary(mapping.EcoBoundary, value) };

        JsonObject species = [], nonForest = [], units = [];
        Add(species, "species", mapping.Species, "user_species", "default_species");
        if (mapping.NonForest.Classifier is not null)
        {
            Add(nonForest, "nonforest", mapping.NonForest, "user_nonforest_type", "default_nonforest_type", i => mapping.NonForest.Names[i]?.Name);
        }
        switch (mapping.Unit, mapping.AdminBoundary.Classifier, mapping.EcoBoundary.Classifier)
        {
            case (var (id, _), _, _):
                units = new() { ["mapping_mode"] = Single, ["default_spuid"] = id };
                break;
            case (_, null, null):
                (units = Both(0)).Insert(0, "mapping_mode", Single);
                break;
            case (_, { } admin, { } eco) when admin != eco:
                units["mapping_mode"] = Separate;
                Add(units, "admin", mapping.AdminBoundary, "user_admin_boundary", "default_admin_boundary");
                Add(units, "eco", mapping.EcoBoundary, "user_eco_boundary", "default_eco_boundary");
                break;
            default:
                units["mapping_mode"] = Joined;
                Add(units, "spu", mapping.AdminBoundary.Classifier is null ? mapping.EcoBoundary : mapping.AdminBoundary, "user_spatial_unit", "default_spatial_unit", Both);
                break;
        }
        return new()
        {
            ["nonforest"] = nonForest.Count == 0 ? null : nonForest,
            ["species"] = species,
            ["spatial_units"] = units,
            ["disturbance_types"] = new JsonArray([.. project.DisturbanceTypes.Select((type, i) => new JsonObject { ["user_dist_type"] = spelt(type.Name), ["default_dist_type"] = NameAt(mapping.Disturbances, i) })]),
        };
    }

    private static MappedName? NameOf(JsonPart part) => part.Text is { } name ? new(name, part.Place) : null;

    private static MappedName?[] Names(JsonPart list, string user, Func<JsonPart, JsonPart> name, IReadOnlyList<(string Code, string Description)> own, List<Notice> notices)
    {
        Dictionary<string, MappedName?> given = [];
        foreach (var item in list.Items)
        {
            var (key, mapped) = (item[user].Required(), NameOf(name(item)));
            given[key] = !given.TryGetValue(key, out var earlier) || earlier?.Name == mapped?.Name ? mapped
                : throw new InputException(item.Place, $"{Cell.Quote(key)} is mapped twice, to different names.", "Keep one.");
        }
        MappedName?[] names = [.. own.Select(one => given.TryGetValue(one.Description, out var mapped) ? mapped : given.GetValueOrDefault(one.Code))];

        // A mapping that several projects share has spare entries, which matter only if something is left without one.
        if (names.Contains(null) && given.Keys.Except(own.SelectMany(one => new[] { one.Code, one.Description })).ToList() is { Count: > 0 } strays)
        {
            notices.Add(new(NoticeKind.Doubtful, $"The mapping at {list.Place} has {Text.List(strays.Select(Cell.Quote), most: 5)}, which the project does not. Check the spelling."));
        }
        return names;
    }
}
