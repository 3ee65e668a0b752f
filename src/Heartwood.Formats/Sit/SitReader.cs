using System.Text.Json.Nodes;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Formats.Sit;

/// <summary>What a project's own files may leave unsaid.</summary>
public sealed record SitOptions
{
    /// <summary>The parameters that its names are looked up in. The default is the built-in set.</summary>
    public CarbonParameters Parameters { get => field ?? CarbonParameters.BuiltIn; init; }

    /// <summary>A JSON file with libcbm's mapping_config. What it says wins over the project's own.</summary>
    public string? MappingPath { get; init; }

    /// <summary>One spatial unit for the whole project: its number, or "province, ecozone".</summary>
    public string? SpatialUnit { get; init; }

    /// <summary>The encoding of text files that are not Unicode; null to work it out.</summary>
    public string? Encoding { get; init => field = TextFile.CheckEncoding(value); }

    /// <summary>'.' or ','; null to work it out for each table.</summary>
    public char? DecimalMark { get; init => field = Tables.DecimalMark.Check(value, nameof(DecimalMark)); }
}

/// <summary>A project as it was read.</summary>
/// <param name="Project">The project.</param>
/// <param name="Form">What the input was taken to be.</param>
/// <param name="Files">The full path of each file that was read.</param>
/// <param name="Notices">What was skipped or assumed.</param>
public sealed record SitInput(BudgetProject Project, string Form, IReadOnlyList<string> Files, IReadOnlyList<Notice> Notices);

/// <summary>Reads a project of the Standard Import Tool of CBM-CFS3.</summary>
public static class SitReader
{
    /// <param name="path">libcbm's sit_config.json, a folder of tables or a workbook.</param>
    /// <param name="options">What the files may leave unsaid.</param>
    /// <exception cref="InputException">With every fault found, each at its file and row.</exception>
    public static SitInput Read(string path, SitOptions? options = null) => Read(path, options ?? new(), () => (options ?? new()).Parameters, null);

    /// <param name="path">The project.</param>
    /// <param name="options">What its files may leave unsaid.</param>
    /// <param name="getParameters">Stands for those of the options. They are wanted only once the tables are read, so they can be read meanwhile.</param>
    /// <param name="saveMapping">Is given a mapping to fill in if names cannot be matched, and returns where it put that.</param>
    internal static SitInput Read(string path, SitOptions options, Func<CarbonParameters> getParameters, Func<string, string>? saveMapping)
    {
        var reader = new TableReader(options.Encoding, options.DecimalMark);
        return reader.Gather(() =>
        {
            var source = new SitSource(reader, path);
            var terms = new SitTerms(source[SitPart.Classifiers]!, source[SitPart.DisturbanceTypes]!, source[SitPart.AgeClasses]!);
            var given = source.Mapping is { } own ? MappingFile.Read(own, terms, reader.Notices) : new();
            given = options.MappingPath is { } other ? MappingFile.Read(JsonPart.Read(reader, other), terms, reader.Notices).Over(given) : given;
            int species = given.Species.Classifier ?? YieldTable.LikeliestSpeciesClassifier(terms, source[SitPart.Yield]!);
            var (project, isWhole) = ReadTables(source, terms, species, reader);

            var parameters = getParameters();
            var matcher = new NameMatcher(project, parameters, source[SitPart.Classifiers]!.Place, source[SitPart.DisturbanceTypes]!.Place);
            project.Mapping = matcher.Complete(given, species, options.SpatialUnit is { } unit ? new(unit, new(nameof(options.SpatialUnit))) : null);
            reader.Notices.AddRange(matcher.Notice is { } notice ? [notice] : []);
            ReportUnmatched(matcher, project, parameters, saveMapping, reader.Faults);
            if (isWhole)
            {
                var binding = new ProjectBinding(project, new() { Parameters = parameters }, reader.Faults);
                ProjectCheck.Run(binding);
                if (reader.Faults.Count > 0)
                {
                    ProjectCheck.ForeseeMissingCurves(binding);
                }
            }
            return new SitInput(project, source.Form, reader.Files, reader.Notices);
        });
    }

    /// <summary>A table that cannot be read at all does not stop the others. The project is whole if its yield table could be.</summary>
    private static (BudgetProject Project, bool IsWhole) ReadTables(SitSource source, SitTerms terms, int species, TableReader reader)
    {
        T? Try<T>(SitPart part, Func<SitTable, T> read)
            where T : class
        {
            try
            {
                return source[part] is { } table ? read(table) : null;
            }
            catch (InputException error)
            {
                reader.Faults.Add(error);
                return null;
            }
        }
        bool? Option(string key) => source.Options?[key].Truth;

        var inventory = new InventoryTable(terms, source[SitPart.Inventory]!, reader);
        var records = Try(SitPart.Inventory, _ => inventory.Read(Option("sit_inventory_ids")));
        var yields = Try(SitPart.Yield, table => YieldTable.Read(terms, table, species));
        var eligibilities = Try(SitPart.Eligibilities, table => new EligibilityTable(table)) ?? new(null);
        reader.Notices.AddRange(YieldTable.Repeats(yields ?? []));
        return (new()
        {
            Classifiers = terms.Classifiers,
            DisturbanceTypes = terms.DisturbanceTypes,
            AgeClasses = terms.AgeClasses,
            Strata = inventory.Strata,
            Inventory = records ?? [],
            InventoryPlace = source[SitPart.Inventory]!.Place,
            Yields = yields ?? [],
            Events = Try(SitPart.Events, table => new EventTable(terms, table, eligibilities, reader).Read(Option("sit_event_ids"), Option("sit_events_external_eligibilities"))) ?? [],
            Transitions = Try(SitPart.Transitions, table => new TransitionTable(terms, table, eligibilities, reader).Read(Option("sit_transitions_external_eligibilities"))) ?? [],
        }, yields is not null && records is not null);
    }

    private static void ReportUnmatched(NameMatcher matcher, BudgetProject project, CarbonParameters parameters, Func<string, string>? saveMapping, FaultList faults)
    {
        if (matcher.Unmatched.Count == 0)
        {
            return;
        }
        static JsonArray Sorted(IEnumerable<string> names) => [.. names.Order(StringComparer.Ordinal).Select(name => (JsonNode)name)];
        var draft = MappingFile.JsonOf(project, word => word, leavesBlanks: true);
        draft["names_to_choose_from"] = new JsonObject
        {
            ["species"] = Sorted(parameters.Species.Names),
            ["non_forest_soils"] = Sorted(parameters.Soils.Names),
            ["disturbances"] = Sorted(parameters.Disturbances.Names),
            ["spatial_units"] = Sorted(parameters.Units.Select(unit => unit.Name)),
        };
        if (saveMapping?.Invoke(MappingFile.TextOf(draft)) is { } saved)
        {
            faults.Add(new(saved), "some names could not be matched, so this mapping was written with what could.", $"Fill in the names that these errors ask for, from the lists at its end, and run again with --mapping {saved}.");
        }
        foreach (var (place, what, likely) in matcher.Unmatched)
        {
            faults.Add(place, what.EndsWith("project", StringComparison.Ordinal) ? $"{what} is not given." : $"{what} has no match in {parameters.Source}.", likely.Length > 0 ? $"Map it to one such as {Text.List(likely.Select(name => $"\"{name}\""), "or")}."
                : what.EndsWith("project", StringComparison.Ordinal) ? "Give it in the mapping, or add a flag such as --spatial-unit \"Ontario, Boreal Shield East\"."
                : $"Map it to one. {(parameters.IsBuiltIn ? parameters.Lacks(what).Fix : "")}".TrimEnd());
        }
    }
}
