using System.Text.Json.Nodes;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning.Budget;

namespace Heartwood.Formats.Sit;

/// <summary>Writes a project as the tables of the Standard Import Tool, with a sit_config.json for libcbm. Numbers keep every digit, so that a run repeats exactly.</summary>
internal sealed class SitWriter(BudgetProject project)
{
    public const string Folder = "sit";

    private readonly bool hasRecordIds = project.Inventory.Any(record => record.Id != 0), hasEventIds = project.Events.Any(one => one.Id != 0);
    private readonly bool eventsAreExternal = project.Events.Any(one => one.Eligibility.Id is not null), transitionsAreExternal = project.Transitions.Any(rule => rule.Disturbance is null);
    private readonly string[] classifiers = [.. project.ClassifierNames];

    public static IEnumerable<string> Names => Enum.GetValues<SitPart>().Select(NameOf).Append(SitSource.ConfigName).Select(name => $"{Folder}/{name}");

    private static string[] AgeHeadings => ["using_age_class", "min_softwood_age", "max_softwood_age", "min_hardwood_age", "max_hardwood_age"];

    public IEnumerable<ResultFile> Files()
    {
        (SitPart Part, IEnumerable<object[]> Rows)[] tables =
        [
            (SitPart.Classifiers, Classifiers()),
            (SitPart.DisturbanceTypes, project.DisturbanceTypes.Select(type => (object[])[type.Id, type.Name]).Prepend(["id", "name"])),
            (SitPart.AgeClasses, project.AgeClasses.Select((one, i) => (object[])[one.Id, i == 0 ? 0 : one.LastAge - project.AgeClasses[i - 1].LastAge]).Prepend(["id", "size"])),
            (SitPart.Inventory, Inventory()),
            (SitPart.Yield, Yields()),
            (SitPart.Events, Events()),
            (SitPart.Transitions, Transitions()),
            .. eventsAreExternal || transitionsAreExternal ? [(SitPart.Eligibilities, Eligibilities())] : Array.Empty<(SitPart, IEnumerable<object[]>)>(),
        ];
        return tables
            .Select(table => new ResultFile($"{Folder}/{NameOf(table.Part)}", writer => Write(table.Rows, writer)))
            .Append(ResultFile.Of($"{Folder}/{SitSource.ConfigName}", Config(tables.Select(table => table.Part))));
    }

    private static string NameOf(SitPart part) => $"{SitSource.KeyOf(part)}.csv";

    private static object[] If(bool isThere, params object[] cells) => isThere ? cells : [];

    private static object[] Ages(Eligibility limits) => ["FALSE", limits.LeastAge, limits.MostAge, limits.LeastAge, limits.MostAge];

    private static void Write(IEnumerable<object[]> rows, TextWriter writer)
    {
        foreach (object[] row in rows)
        {
            writer.Write(string.Join(',', row.Select(cell => cell switch { string text => Csv.Copied(text), double number => Syntax.Toml(number), _ => Text.Of($"{cell}") })) + '\n');
        }
    }

    private string Config(IEnumerable<SitPart> parts)
    {
        var import = new JsonObject(parts.Select(part => KeyValuePair.Create(SitSource.KeyOf(part), (JsonNode?)new JsonObject { ["type"] = "csv", ["params"] = new JsonObject { ["path"] = NameOf(part) } })));
        if (hasRecordIds || hasEventIds || eventsAreExternal || transitionsAreExternal)
        {
            import["parse_options"] = new JsonObject
            {
                ["sit_inventory_ids"] = hasRecordIds,
                ["sit_event_ids"] = hasEventIds,
                ["sit_events_external_eligibilities"] = eventsAreExternal,
                ["sit_transitions_external_eligibilities"] = transitionsAreExternal,
            };
        }
        return MappingFile.TextOf(new() { ["import_config"] = import, [MappingFile.Key] = MappingFile.JsonOf(project, Csv.AsRead, leavesBlanks: false) });
    }

    private IEnumerable<object[]> Classifiers()
    {
        int members = project.Classifiers.SelectMany(classifier => classifier.Aggregates).Select(aggregate => aggregate.Members.Length).DefaultIfEmpty().Max();
        object[] Padded(object[] cells) => [.. cells, .. Enumerable.Repeat("", 3 + members - cells.Length)];
        return project.Classifiers
            .SelectMany((classifier, i) => (IEnumerable<object[]>)
            [
                [i + 1, SitTerms.Declaration, classifier.Name],
                .. classifier.Values.Select(value => (object[])[i + 1, value.Code, value.Description]),
                .. classifier.Aggregates.Select(set => (object[])[i + 1, set.Code, set.Description, .. set.Members.Select(member => classifier.Values[member].Code)]),
            ])
            .Select(Padded)
            .Prepend(["classifier_id", "name", "description", .. Enumerable.Range(1, members).Select(i => Text.Of($"member{i}"))]);
    }

    private IEnumerable<object[]> Inventory()
    {
        bool hasReferences = project.Inventory.Any(record => record.SpatialReference >= 0);
        return project.Inventory
            .Select(record => (object[])
            [
                .. If(hasRecordIds, record.Id), .. project.Strata[record.Stratum].Select((value, i) => project.Classifiers[i].Values[value].Code), "FALSE", record.Age, record.AreaHa, record.Delay, record.LandClass,
                project.DisturbanceTypes[record.Historic].Id, project.DisturbanceTypes[record.LastPass].Id, .. If(hasReferences, record.SpatialReference),
            ])
            .Prepend([.. If(hasRecordIds, "inventory_id"), .. classifiers, "using_age_class", "age", "area", "delay", "land_class", "historic_disturbance", "last_pass_disturbance", .. If(hasReferences, "spatial_reference")]);
    }

    private IEnumerable<object[]> Yields() => project.Yields
        .Select(row => (object[])[.. row.Pattern.Texts, project.Classifiers[project.Mapping.Species.Classifier!.Value].Values[row.Species].Code, .. project.AgeClasses.Select(one => row.Yield.VolumeM3HaAt(one.LastAge))])
        .Prepend([.. classifiers, "leading_species", .. project.AgeClasses.Select(one => Text.Of($"volume_{one.LastAge}"))]);

    private IEnumerable<object[]> Events()
    {
        bool hasReferences = project.Events.Any(one => one.SpatialReference >= 0);
        object[] Criteria(Eligibility limits) => limits.Id is { } id ? [id] :
        [
            .. Ages(limits), limits.LeastYearsSinceDisturbance, limits.MostYearsSinceDisturbance, project.DisturbanceTypes.FirstOrDefault(type => type.Number == limits.LastDisturbance)?.Id ?? "-1",
            .. Eligibility.PoolSums.SelectMany((_, sum) => limits.PoolLimits.FirstOrDefault(limit => limit.Sum == sum, new(sum, -1, -1)) is var (_, least, most) ? new object[] { least, most } : []),
        ];
        return project.Events
            .Select(one => (object[])
            [
                .. If(hasEventIds, one.Id), .. one.Pattern.Texts, .. Criteria(one.Eligibility), one.Efficiency, (int)one.Sort, (char)one.Kind, one.Target,
                project.DisturbanceTypes[one.Disturbance].Id, one.Year, .. If(hasReferences, one.SpatialReference),
            ])
            .Prepend(
            [
                .. If(hasEventIds, "event_id"), .. classifiers, .. eventsAreExternal ? ["eligibility_id"] : AgeHeadings.Concat(EventTable.CriteriaNames),
                "efficiency", "sort_type", "target_type", "target", "disturbance_type", "timestep", .. If(hasReferences, "spatial_reference"),
            ]);
    }

    private IEnumerable<object[]> Transitions()
    {
        bool hasReferences = project.Transitions.Any(rule => rule.SpatialReference >= 0);
        return project.Transitions
            .SelectMany(rule => rule.Outcomes.Select(outcome => (object[])
            [
                .. rule.Pattern.Texts, .. rule.Disturbance is { } type ? [.. Ages(rule.Eligibility), project.DisturbanceTypes[type].Id] : (object[])[rule.Eligibility.Id!],
                .. outcome.Target.Texts, outcome.RegenerationDelay, outcome.ResetAge ?? -1, outcome.Percent, .. If(hasReferences, rule.SpatialReference),
            ]))
            .Prepend(
            [
                .. classifiers, .. transitionsAreExternal ? ["eligibility_id"] : AgeHeadings.Append("disturbance_type"), .. classifiers.Select(name => $"{name}_to"),
                "regeneration_delay", "reset_age", "percent", .. If(hasReferences, "spatial_reference"),
            ]);
    }

    /// <summary>Brackets keep an expression that starts with a sign from looking like a formula. libcbm wants two columns of parameters, used or not.</summary>
    private IEnumerable<object[]> Eligibilities() => project.Events.Select(one => one.Eligibility).Concat(project.Transitions.Select(rule => rule.Eligibility))
        .Where(one => one.Id is not null)
        .DistinctBy(one => one.Id)
        .SelectMany(one => one.Conditions.Select(condition => (object[])[one.Id!, "", condition.Kind, $"({condition.Text})", "", ""]).DefaultIfEmpty([one.Id!, "", "state", "(age >= 0)", "", ""]))
        .Prepend(["eligibility_id", "description", "expression_type", "expression", "p1", "p2"]);
}
