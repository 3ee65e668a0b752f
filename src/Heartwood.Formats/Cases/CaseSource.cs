using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;
using Heartwood.Planning;

namespace Heartwood.Formats.Cases;

/// <summary>The cases of a run: each row of a table, or with no table one case, under each combination of the flags' values.</summary>
internal sealed class CaseSource
{
    private const long MostCombinations = 100_000_000;

    /// <summary>Reading stops here, since a table with this many faults has the same few over and over.</summary>
    private const int MostFaults = 1000;

    private readonly TableReader reader;
    private readonly Table? table;
    private readonly IEnumerable<Row?> rows;
    private readonly Dictionary<CaseInput, int> places = [];
    private readonly (int Place, int Index, CaseInput? Input)[] cells;
    private readonly (int Place, Datum[] Values)[] flags;
    private readonly int combinations;
    private readonly HashSet<(Place, string)> refused = [];
    private readonly Dictionary<CaseInput, long> defaulted = [];
    private readonly Dictionary<(CaseInput Winner, CaseInput Idle), long> overridden = [];

    /// <param name="reader">Gathers the faults and notices.</param>
    /// <param name="path">The table, if there is one.</param>
    /// <param name="inputs">All that a case can be given.</param>
    /// <param name="given">The values of flags, by key. A flag takes the place of its column.</param>
    public CaseSource(TableReader reader, string? path, IReadOnlyList<CaseInput> inputs, IReadOnlyDictionary<string, ValueList> given)
    {
        this.reader = reader;
        table = path is null ? null : reader.OpenTable(path, [.. inputs.Select(input => input.Column)], "cases");
        rows = (IEnumerable<Row?>?)table?.Rows() ?? [null];

        // The first flag changes fastest. Numbers come before words, so that a word gives a chart its lines and a number its axis.
        CaseInput[] flagged = [.. inputs.Where(input => given.ContainsKey(input.Key))];
        var ordered = flagged.OrderBy(input => input.Column.Bounds is null).ThenByDescending(input => given[input.Key].Values.Count).ToList();
        List<(string Key, int Index, CaseInput? Input)> written =
        [
            .. from heading in table?.WrittenHeadings.Index() ?? []
               where heading.Item != ""
               let input = inputs.FirstOrDefault(input => table!.HeadingOf(input.Column)?.Index == heading.Index)
               select (input?.Key ?? heading.Item, heading.Index, input),
        ];
        foreach (var replaced in written.Where(column => flagged.Contains(column.Input)))
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"The column {Cell.Quote(table!.WrittenHeadings[replaced.Index])} in {table.Sheet.Place} was not used, because the setting {replaced.Key} takes its place."));
        }
        Columns = [.. written.Select(column => (column.Key, column.Input)), .. flagged.Where(input => table?.Has(input.Column) != true).Select(input => (input.Key, (CaseInput?)input))];
        foreach (var (place, column) in Columns.Index().Where(column => column.Item.Input is not null))
        {
            places[column.Input!] = place;
        }
        cells = [.. written.Select((column, place) => (place, column.Index, column.Input)).Where(cell => !flagged.Contains(cell.Input))];
        flags = [.. ordered.Select(input => (places[input], given[input.Key].Values.Select(input.Parse).ToArray()))];
        Ranges = [.. ordered.Where(input => given[input.Key].Values.Count > 1).Select(input => new SweepAxis(input.Key, given[input.Key].Values))];
        combinations = Ranges.Aggregate(1.0, (product, range) => product * range.Values.Count) is <= MostCombinations and var count
            ? (int)count
            : throw new InputException(new Place(Ranges[0].Key), Text.Of($"the ranges make more than {MostCombinations:N0} cases."), "Take longer steps.");
    }

    /// <summary>The table's columns in their order, and then the other flags. A column that is no input is copied as it is.</summary>
    public IReadOnlyList<(string Key, CaseInput? Input)> Columns { get; }

    public IReadOnlyList<SweepAxis> Ranges { get; }

    /// <summary>For progress. A table may have fewer cases than rows.</summary>
    public double MostCases => (double)combinations * (table?.Sheet.MostRows ?? 1);

    public bool HasFaults => reader.Faults.Count > 0;

    /// <summary>The inputs whose default has been taken, and in how many cases.</summary>
    public IReadOnlyDictionary<CaseInput, long> Defaulted => defaulted;

    /// <summary>The inputs that were given and had no effect because another was, and in how many cases.</summary>
    public IReadOnlyDictionary<(CaseInput Winner, CaseInput Idle), long> Overridden => overridden;

    /// <summary>What some case gave cause to say.</summary>
    public SortedSet<string> Warnings { get; } = new(StringComparer.Ordinal);

    /// <summary>Streams the cases. One can be read only until the next is asked for.</summary>
    public IEnumerable<Case> Cases()
    {
        var current = new Case(this, new Datum[Columns.Count]);
        bool isEmpty = true;
        foreach (var row in rows.TakeWhile(_ => reader.Faults.Count < MostFaults))
        {
            isEmpty = false;
            foreach (var (place, index, input) in cells)
            {
                current.Values[place] = input?.Read(row!) ?? row!.TextAt(index);
            }
            for (int combination = 0; combination < combinations && reader.Faults.Count < MostFaults; combination++)
            {
                for (int i = 0, rest = combination; i < flags.Length; rest /= flags[i++].Values.Length)
                {
                    current.Values[flags[i].Place] = flags[i].Values[rest % flags[i].Values.Length];
                }
                yield return current.MoveTo(row, combination);
            }
        }
        if (isEmpty && !HasFaults)
        {
            reader.Faults.Add(table!.Place, "there are no cases below the headings.", "Add a row for each case.");
        }
    }

    public int PlaceOf(CaseInput input) => places.GetValueOrDefault(input, -1);

    public bool IsFlag(CaseInput input) => PlaceOf(input) is >= 0 and int place && Array.Exists(flags, flag => flag.Place == place);

    public void CountDefault(CaseInput input) => defaulted[input] = defaulted.GetValueOrDefault(input) + 1;

    public void CountOverride(CaseInput winner, CaseInput idle) => overridden[(winner, idle)] = overridden.GetValueOrDefault((winner, idle)) + 1;

    /// <summary>Adds a fault, once however many cases share it. One that is not in a cell is placed at the input's key.</summary>
    public void Refuse(Row? row, CaseInput input, string problem, string fix)
    {
        var place = row is null || IsFlag(input) ? new Place(input.Key) : row.PlaceOf(input.Column);
        if (refused.Add((place, problem)))
        {
            reader.Faults.Add(place, problem, fix);
        }
    }

    /// <summary>Faults an input that a case needs and lacks.</summary>
    /// <param name="row">The case's row, if any.</param>
    /// <param name="input">What it lacks.</param>
    /// <param name="otherWay">What else would do, to follow "or"; or null.</param>
    public void Miss(Row? row, CaseInput input, string? otherWay)
    {
        string or = otherWay is null ? "" : $", or {otherWay}";
        if (table?.Has(input.Column) == true)
        {
            // A cell that has something in it has already been faulted.
            if (row!.Text(input.Column) is null)
            {
                Refuse(row, input, $"the row has no {input.Key}.", $"Fill it in{or}.");
            }
        }
        else if (table is null)
        {
            Refuse(null, input, "this is needed, and was not given.", $"Give it{or}. {input.Help}");
        }
        else if (refused.Add((table.Place, input.Key)))
        {
            string? near = Text.Nearest(input.Key, Columns.Where(column => column.Input is null && column.Key.Length < 100).Select(column => column.Key));
            string flag = input.HasFlag ? $", or give one value for all rows with {Setting.FlagOf(input.Key)}" : "";
            reader.Faults.Add(table.Place, $"there is no {input.Key} column.", $"Add one{(near is null ? "" : $", or rename {Cell.Quote(near)} if that is it")}{flag}{or}.");
        }
    }
}
