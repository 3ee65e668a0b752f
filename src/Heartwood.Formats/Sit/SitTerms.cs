using System.Globalization;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Sit;

/// <summary>A project's classifiers, disturbance types and age classes: the words that its other tables are written in.</summary>
internal sealed class SitTerms
{
    public const string Declaration = "_CLASSIFIER";

    private const int MostTypes = 10_000;

    public SitTerms(SitTable classifiers, SitTable disturbanceTypes, SitTable ageClasses)
    {
        ReadClassifiers(classifiers);
        ReadDisturbanceTypes(disturbanceTypes);
        ReadAgeClasses(ageClasses);
    }

    public List<Classifier> Classifiers { get; } = [];

    /// <summary>For each classifier, its values.</summary>
    public List<Codes<int>> Values { get; } = [];

    /// <summary>For each classifier, what its values, its aggregates and the wildcard allow.</summary>
    public List<Codes<(string Code, int[]? Allowed)>> Selectors { get; } = [];

    public List<DisturbanceType> DisturbanceTypes { get; } = [];

    public Codes<int> Disturbances { get; } = new("a disturbance type", "disturbance types");

    public List<(string Id, int LastAge)> AgeClasses { get; } = [];

    public Codes<(int First, int Last)> Ages { get; } = new("an age class", "age classes");

    /// <summary>A column for each classifier.</summary>
    public Column[] ClassifierColumns(string prefix = "") => [.. Classifiers.Select(classifier => new Column(prefix + classifier.Name))];

    /// <summary>Whether a row has something of each classifier, from some cell on.</summary>
    public bool HasSelectors(string[] cells, int start) => cells.Length >= start + Selectors.Count && Selectors.Index().All(known => known.Item.TryFind(cells[start + known.Index], out _));

    private static bool IsWhole(string text, out int number) => int.TryParse(text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text, CultureInfo.InvariantCulture, out number);

    private static void Repeated(Row row, Column column) => row.Fault(
        column, row.Written(column) == "" ? $"the row has no {column.Name}." : $"{Cell.Quote(row.Written(column))} is defined twice, or is the wildcard.", $"Give each row a {column.Name} of its own.");

    private void ReadClassifiers(SitTable table)
    {
        Column number = new("classifier number") { Bounds = new(0, 1e6) }, code = new("value"), description = new("description");
        Column[] members = [.. Enumerable.Range(1, Math.Max(0, table.IsEmpty ? 0 : table.WidestRow - 3)).Select(i => new Column(Text.Of($"member {i}")))];
        List<(int Number, Place Place, string Code, string Description, string[] Members)> rows = [];
        foreach (var row in table.Rows([number, code, description], members, cells => SitTable.IsNumber(cells, 0), allowsMore: true))
        {
            if (SitTable.Whole(row, number) is { } which)
            {
                rows.Add((which, row.Place, row.Written(code), row.Written(description), [.. members.Select(row.Written).Where(member => member != "")]));
            }
        }
        FaultList faults = new();
        foreach (var group in rows.GroupBy(row => row.Number).OrderBy(group => group.Key))
        {
            var declared = group.Where(row => row.Code.Equals(Declaration, StringComparison.OrdinalIgnoreCase)).ToList();
            if (declared is not [{ Description: { Length: > 0 } name }] || Classifiers.Exists(other => other.Name == name))
            {
                faults.Add(group.First().Place, Text.Of($"classifier {group.Key} is not declared exactly once, with a name of its own."), $"Give it one row with the value {Declaration} and its name as the description.");
                continue;
            }
            Add(name, [.. group.Except(declared).Select(row => (row.Place, row.Code, row.Description, row.Members))], faults);
        }
        if (rows.Count == 0)
        {
            faults.Add(table.Place, "there are no classifiers.", "Give at least one, for the species.");
        }
        faults.ThrowIfAny();
    }

    private void Add(string name, List<(Place Place, string Code, string Description, string[] Members)> rows, FaultList faults)
    {
        Codes<int> values = new($"a value of the classifier {Cell.Quote(name)}", "classifiers");
        Codes<(string, int[]?)> selectors = new($"a value or an aggregate of the classifier {Cell.Quote(name)}", "classifiers");
        List<(string, string)> plain = [];
        List<(string, string, int[])> aggregates = [];
        selectors.TryAdd(Pattern.Any, (Pattern.Any, null));
        foreach (var (place, code, description, members) in rows.OrderBy(row => row.Members.Length > 0))
        {
            int[] allowed = members.Length == 0 ? [plain.Count] : Array.ConvertAll(members, member => values.TryFind(member, out int value) ? value : -1);
            if (Array.IndexOf(allowed, -1) is >= 0 and int unknown)
            {
                faults.Add(place, $"{Cell.Quote(members[unknown])} is not a value of {Cell.Quote(name)}, so it cannot be in the aggregate {Cell.Quote(code)}.", "Give it a row. If it is part of the description, put that in quotation marks.");
            }
            else if (code == "" || !selectors.TryAdd(code, (code, allowed)))
            {
                faults.Add(place, $"the value {Cell.Quote(code)} of {Cell.Quote(name)} is empty, is the wildcard or is defined twice.", "Give each row a value of its own.");
            }
            else if (members.Length > 0)
            {
                aggregates.Add((code, description, allowed));
            }
            else
            {
                values.TryAdd(code, plain.Count);
                plain.Add((code, description == "" ? code : description));
            }
        }
        Classifiers.Add(new(name, plain, aggregates));
        Values.Add(values);
        Selectors.Add(selectors);
    }

    private void ReadDisturbanceTypes(SitTable table)
    {
        // No cell here need be a number, so a first row is data only if its id is of a series with the next, as DISTID1 is with DISTID2.
        static string Stem(string[]? cells) => cells?[0].TrimEnd("0123456789".ToCharArray()) ?? "";
        bool IsData(string[] cells) => (Stem(cells) != cells[0] && Stem(cells) == Stem(table.Top.ElementAtOrDefault(1))) || Text.Key(cells[0]) is "fire" or "wildfire";

        Column id = new("id"), name = new("name");
        foreach (var row in table.Rows([id, name], [new("description")], IsData, allowsMore: true))
        {
            if (row.Written(id) == "" || !Disturbances.TryAdd(row.Written(id), DisturbanceTypes.Count))
            {
                Repeated(row, id);
                continue;
            }
            DisturbanceTypes.Add(new(row.Written(id), row.Written(name) is { Length: > 0 } given ? given : row.Written(id), DisturbanceTypes.Count + 1));
        }
        if (DisturbanceTypes.Count > MostTypes)
        {
            throw new InputException(table.Place, Text.Of($"there are more than {MostTypes:N0} disturbance types."), "Check that this is the right table.");
        }
        int[] numbers = [.. DisturbanceTypes.Select(type => IsWhole(type.Id, out int number) ? number : -1)];
        bool areNumbers = !numbers.Contains(-1) && numbers.Distinct().Count() == numbers.Length;
        for (int i = 0; i < numbers.Length && areNumbers; i++)
        {
            DisturbanceTypes[i] = DisturbanceTypes[i] with { Number = numbers[i] };
        }
    }

    private void ReadAgeClasses(SitTable table)
    {
        Column id = new("id"), size = new("size") { Bounds = YieldCurve.AgeBounds };
        foreach (var row in table.Rows([id, size], [], cells => SitTable.IsNumber(cells, 1), allowsMore: true))
        {
            int before = AgeClasses.Count == 0 ? -1 : AgeClasses[^1].LastAge, years = SitTable.Whole(row, size) ?? 1, last = before < 0 ? 0 : before + Math.Max(years, 1);
            if (row.IsSound && ((years == 0) != (before < 0) || !YieldCurve.AgeBounds.Contains(last)))
            {
                row.Fault(size, Text.Of($"this class cannot have a size of {years}."), $"The first class is age 0 and has size 0. Give each other a size of 1 or more, for ages {YieldCurve.AgeBounds}.");
            }
            if (row.Written(id) == "" || !Ages.TryAdd(row.Written(id), (before + 1, last)))
            {
                Repeated(row, id);
            }
            AgeClasses.Add((row.Written(id), Math.Min(last, (int)YieldCurve.AgeBounds.Most)));
        }
        if (AgeClasses.Count < 2)
        {
            throw new InputException(table.Place, "there are fewer than two age classes.", "Give one of size 0, and one for each further volume of the yield table.");
        }
    }
}
