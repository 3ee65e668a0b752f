using Heartwood.Formats.Tables;
using Heartwood.Planning.Estate;
using Pattern = Heartwood.Planning.Budget.Pattern;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads YIELDS: rows, tables and complex yields.</summary>
internal sealed class YieldSection(ModelDraft draft)
{
    private readonly List<Reference> unknown = [];

    /// <summary>The row, or the columns of the table, that lines of numbers add to.</summary>
    private readonly List<(string Name, List<double> Values)> open = [];

    private readonly List<double> places = [];
    private List<double> percents = [];
    private Pattern? mask;
    private string kind = "";
    private bool overrides, isTable, isByPeriod, followsPercent;
    private int firstOfRow;
    private Place start = new(null);

    public void Read(IEnumerable<SourceLine> lines)
    {
        draft.ForEach(lines, ReadLine);
        Close();
        if (unknown.DistinctBy(name => name.Name).Where(name => !draft.IsYield(name.Name)).ToList() is [var first, ..] missing)
        {
            draft.NoteOnce(NoticeKind.Doubtful, $"No yield is defined for {Text.List(missing.Select(name => Cell.Quote(name.Name)), most: 8)}, first used at {first.Place}. Each counts as 0.");
        }
    }

    private void ReadLine(SourceLine line, Scanner scanner)
    {
        (bool keepsPercent, followsPercent) = (followsPercent, line.Keyword == "*P" && !(isTable && open.Count > 0 && places.Count == 0));
        if (line.Keyword is null && scanner.NumbersOf(scanner.Peek()) is not null)
        {
            AddNumbers(scanner);
            return;
        }
        if (line.Keyword != "*P" || followsPercent)
        {
            Close();
        }
        scanner.Skip(line.Keyword?.Length ?? 0);
        switch (line.Keyword)
        {
            case "*P":
                percents = scanner.Numbers("a percentage");
                break;
            case ['*', 'Y', ..]:
                (kind, mask, percents) = (line.Keyword, null, keepsPercent ? percents : []);
                (mask, overrides) = (scanner.Mask(), scanner.TakeWord("_OVERRIDE"));
                scanner.End();
                break;
            case null:
                Open(line, kind != "" ? scanner : throw scanner.Fault("this comes before any *Y.", "Start with a line such as *Y followed by a mask."));
                break;
            default:
                throw scanner.Unsupported(line.Keyword);
        }
    }

    private void Open(SourceLine line, Scanner scanner)
    {
        string name = scanner.Word("").ToLowerInvariant();
        (start, isTable, isByPeriod) = (line.Place, name is Reference.Age or Reference.Period, name == Reference.Period || (kind == "*YT" && name != Reference.Age));
        if (kind is not ("*Y" or "*YT") || (!isTable && scanner.Rest is ['_', ..]))
        {
            var reader = new FormulaReader(scanner);
            var formula = draft.OrUnreadable($"yield {name}", () =>
            {
                var read = kind is "*Y" or "*YT" or "*YC" ? name.Contains(',', StringComparison.Ordinal) ? throw scanner.Unsupported(scanner.Name("a function")) : reader.Sum() : throw scanner.Unsupported(kind);
                scanner.End();
                unknown.AddRange(reader.Unknown);
                return percents is [var percent] ? new Operation(Operator.Multiply, [read, percent / 100], start) : read;
            });
            Array.ForEach(name.Split(','), each => Define(each, formula));
            return;
        }
        open.AddRange((isTable ? scanner.Rest.ToString().ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries) : [name]).Select(each => (each, new List<double>())));
        if (!isTable)
        {
            // Whatever is wrong with its first age, a line that carries on the row is not at fault.
            firstOfRow = 0;
            firstOfRow = scanner.Whole(isByPeriod ? "a row's first period" : "a row's first age", EstateModel.AgeBounds);
            AddNumbers(scanner);
        }
    }

    private void AddNumbers(Scanner scanner)
    {
        var numbers = open.Count > 0 ? scanner.Numbers("a number") : throw scanner.Fault("these numbers belong to no yield.", "Put them after a yield's name, or under a line that starts with _AGE.");
        if (!isTable)
        {
            open[0].Values.AddRange(numbers);
            return;
        }
        places.Add(numbers.Count != open.Count + 1 ? throw scanner.Fault($"the row has {Text.Count(numbers.Count - 1, "value")} for {Text.Count(open.Count, "yield")}.", "Give one for each, after the age.")
            : places.Count > 0 && numbers[0] <= places[^1] ? throw scanner.Fault(Text.Of($"{numbers[0]} comes after {places[^1]}."), "Put the rows in rising order, each once.")
            : numbers[0]);
        for (int i = 0; i < open.Count; i++)
        {
            open[i].Values.Add(numbers[i + 1]);
        }
    }

    /// <summary>A row has a value for each period, even where ages are in years.</summary>
    private void Close()
    {
        foreach (var (column, (name, values)) in open.Index())
        {
            if (values.Count == 0 || (percents.Count > 1 && percents.Count != open.Count))
            {
                draft.Reader.Faults.Add(start, values.Count == 0 ? $"the yield {Cell.Quote(name)} has no values." : "the *P line has not one percentage for each yield.", "Correct the table.");
                break;
            }
            double scale = percents.Count == 0 ? 1 : percents[Math.Min(column, percents.Count - 1)] / 100;
            Define(name, new Curve(isTable ? [.. places] : [.. values.Select((_, i) => (double)(firstOfRow + i) * (isByPeriod ? 1 : draft.Model.AgeStep))], [.. values.Select(value => scale * value)], isByPeriod));
            draft.Model.IsTimed |= isByPeriod;
        }
        open.Clear();
        places.Clear();
    }

    private void Define(string name, Formula formula)
    {
        draft.Model.Yields.TryAdd(name, []);
        draft.Model.Yields[name].InsertRange(overrides ? 0 : draft.Model.Yields[name].Count, mask is null ? [] : [(mask, formula)]);
    }
}
