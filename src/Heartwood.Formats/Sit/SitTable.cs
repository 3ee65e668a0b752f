using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Sit;

/// <summary>The tables of the Standard Import Tool, and libcbm's table of eligibilities.</summary>
internal enum SitPart
{
    Classifiers,
    DisturbanceTypes,
    AgeClasses,
    Inventory,
    Yield,
    Events,
    Transitions,
    Eligibilities,
}

/// <summary>One table of a project. Its columns go by position, whatever its headings say.</summary>
internal sealed class SitTable
{
    private readonly TableReader reader;
    private readonly Sheet sheet;
    private readonly List<(int Line, string[] Cells)> top;
    private readonly HashSet<(Column, string)> faulted = [];

    public SitTable(TableReader reader, Sheet sheet)
    {
        // A description may hold a comma, and a number a decimal comma, but most rows have more of the true separator.
        static int UsualCells(Sheet split) => split.Top.Count == 0 ? 0 : split.Top.Select(row => row.Cells.Length).Order().ElementAt(split.Top.Count / 2);
        (this.reader, this.sheet) = (reader, sheet.Splittings.MaxBy(UsualCells)!);
        top = [.. this.sheet.Top.SkipWhile(row => row.Cells.Count(cell => cell != "") < 2 || row.Cells[0].StartsWith("# ", StringComparison.Ordinal))];
        reader.AddFile(sheet.Place.Source!);
        if (this.sheet.TopFault is { } unreadable)
        {
            throw unreadable;
        }
        if (top.Count == 0 && this.sheet.Top.Any(row => !row.Cells[0].StartsWith('#') && !row.Cells[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase)))
        {
            throw new InputException(Place, "the cells are not parted by commas, semicolons or tabs.", "Save the table as CSV or Excel. The space-parted text layout of desktop CBM-CFS3 is not read.");
        }
    }

    public Place Place => sheet.Place;

    public bool IsEmpty => top.Count == 0;

    /// <summary>Whether the first row is data whatever it looks like, as a configuration can say.</summary>
    public bool HasNoHeadings { get; init; }

    /// <summary>The columns of the first row, up to the last in which it or a row just below has anything.</summary>
    public int Width => IsEmpty ? 0 : Enumerable.Range(1, top[0].Cells.Length).Last(count => top.Exists(row => !string.IsNullOrEmpty(row.Cells.ElementAtOrDefault(count - 1))));

    /// <summary>No fewer than it has.</summary>
    public int MostRows => (int)Math.Min(sheet.MostRows, 1 << 24);

    /// <summary>The cells of the longest row. This reads the whole table.</summary>
    public int WidestRow => sheet.Rows().Max(row => row.Count);

    /// <summary>The first rows, from that of the headings.</summary>
    public IEnumerable<string[]> Top => top.Select(row => row.Cells);

    public static bool IsNumber(string[] cells, int index) => cells.ElementAtOrDefault(index) is { } cell && (Numeral.Parse(cell, '.') ?? Numeral.Parse(cell, ',')) is not null;

    /// <summary>Streams the rows of data.</summary>
    /// <param name="required">The columns that every row must have.</param>
    /// <param name="optional">Those that may follow.</param>
    /// <param name="isData">Tells a row of data from headings, so that a table with none does not lose its first row.</param>
    /// <param name="allowsMore">Whether further columns are passed over with a notice. If not, they show that the layout is not the one expected.</param>
    public IEnumerable<Row> Rows(Column[] required, Column[] optional, Func<string[], bool> isData, bool allowsMore = false)
    {
        if (IsEmpty)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"{Place} is empty, without even headings."));
            return [];
        }
        var (line, first) = top[0];

        // pandas heads columns that have no names with their numbers.
        bool hasHeadings = !HasNoHeadings && (!isData(first) || first.Index().All(cell => cell.Item == Text.Of($"{cell.Index}")));
        Column[] all = [.. required, .. optional];
        if (hasHeadings && top.Count == 1)
        {
            return [];
        }

        // Columns of words after the last are remarks. One of numbers more likely means that the others are out of place.
        int width = Width;
        while (!allowsMore && hasHeadings && width > required.Length && top.Skip(1).All(row => !IsNumber(row.Cells, width - 1)) && optional.ElementAtOrDefault(width - 1 - required.Length)?.Name is var name
            && (name is null || (name == "spatial_reference" && !Text.Key(first.ElementAtOrDefault(width - 1) ?? "").Contains("spatial", StringComparison.Ordinal))))
        {
            width--;
        }
        if (width < required.Length || (width > all.Length && !allowsMore))
        {
            throw new InputException(
                Place with { Line = line },
                Text.Of($"the table has {Text.Count(Width, "column")}, and should have {required.Length}{(optional.Length > 0 ? Text.Of($" to {all.Length}") : "")}."),
                $"Give these in order: {Summary(required)}{(optional.Length > 0 ? $"; and optionally {Summary(optional)}" : "")}.");
        }
        if (hasHeadings)
        {
            DoubtOrder(first, all);
        }
        else if (!HasNoHeadings)
        {
            reader.Notices.Add(new(NoticeKind.Assumed, $"{Place} has no row of headings, so its first row was read as data. libcbm would drop that row."));
        }
        return new Table(reader, HeadingRow.ByPosition(sheet, hasHeadings ? line : line - 1, hasHeadings ? first : [], allowsMore ? all : all[..width], required.Length), all).Rows();
    }

    /// <summary>Faults a cell, unless the same was said of its column before: one slip can fill thousands of rows.</summary>
    public void FaultOnce(Row row, Column column, string problem, string fix)
    {
        if (faulted.Add((column, problem)))
        {
            row.Fault(column, problem, fix);
        }
    }

    /// <summary>A number that the row must have; null after a fault.</summary>
    public static double? Number(Row row, Column column) => row.Number(column) is { } number ? number : Missing(row, column);

    public static int? Whole(Row row, Column column) => row.Whole(column) is { } number ? number : (int?)Missing(row, column);

    private static double? Missing(Row row, Column column) => row.Text(column) is null ? row.Fault(column, $"the row has no {column.Name}.", "Fill it in.") : null;

    private static string Summary(Column[] columns) => columns.Length <= 14
        ? string.Join(", ", columns.Select(column => column.Name))
        : Text.Of($"{Summary(columns[..7])}, {columns.Length - 13} more, {Summary(columns[^6..])}");

    private void DoubtOrder(string[] headings, Column[] columns)
    {
        bool Names(int index, Column column) => index < headings.Length && Heading.Match(index, headings[index], [column]) is not null;
        foreach (var (index, column) in columns.Index().Where(one => !Names(one.Index, one.Item)))
        {
            if (columns.Index().FirstOrDefault(other => Names(index, other.Item) && !Names(other.Index, other.Item)).Item is not null)
            {
                reader.Notices.Add(new(NoticeKind.Doubtful, $"In {Place}, the column headed {Cell.Quote(headings[index])} was read as {column.Name}, because these tables go by position. Check their order."));
            }
        }
    }
}
