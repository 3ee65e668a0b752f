namespace Heartwood.Formats.Tables;

/// <summary>The row of a sheet that names the most of a reader's columns, with the row of units below it if there is one.</summary>
internal sealed class HeadingRow
{
    private HeadingRow(Sheet sheet, int line, string[] cells, IReadOnlyList<Column> columns)
    {
        Sheet = sheet;
        Line = LastLine = line;
        Cells = cells;
        var matches = cells.Select((cell, index) => Heading.Match(index, cell, columns)).OfType<Heading>().ToList();
        Headings = [.. matches.Where(heading => heading.Remark is null || !matches.Any(other => other.Column == heading.Column && other.Remark is null))];
    }

    private HeadingRow(Sheet sheet, int line, string[] cells, List<Heading> headings) => (Sheet, Line, LastLine, Cells, Headings) = (sheet, line, line, cells, headings);

    /// <summary>The sheet, split in the way that shows these headings.</summary>
    public Sheet Sheet { get; }

    public int Line { get; }

    /// <summary>The line below which the data starts.</summary>
    public int LastLine { get; private set; }

    public string[] Cells { get; }

    /// <summary>The headings that name a column. Two may name the same one.</summary>
    public List<Heading> Headings { get; private set; }

    /// <summary>The cells that a row needs, where its last columns may be left off. Null if it needs all that are read.</summary>
    public int? LeastCells { get; private init; }

    /// <summary>Headings for a format whose columns go by position. A written heading counts only for its unit, and in messages.</summary>
    /// <param name="sheet">The sheet, already split.</param>
    /// <param name="line">The line above the data.</param>
    /// <param name="written">The headings there, if any.</param>
    /// <param name="columns">In order.</param>
    /// <param name="leastCells">How many of them every row must have.</param>
    public static HeadingRow ByPosition(Sheet sheet, int line, string[] written, Column[] columns, int leastCells)
    {
        string[] cells = [.. columns.Select((column, i) => written.ElementAtOrDefault(i) is { Length: > 0 } text ? text : column.Name), .. written.Skip(columns.Length)];
        Heading At(Column column, int index) => column.Unit is not null && Heading.Match(index, cells[index], [column]) is { Remark: null } named ? named : new(index, cells[index], column, null);
        return new(sheet, line, cells, columns.Select(At).ToList()) { LeastCells = leastCells };
    }

    /// <summary>Finds the headings. If no row names any column, the first row stands in.</summary>
    public static HeadingRow Find(Sheet sheet, IReadOnlyList<Column> columns)
    {
        var best = sheet.Splittings
            .SelectMany(split => split.Top.Take(Sheet.MostRowsAboveHeadings + 1).Select(row => new HeadingRow(split, row.Line, row.Cells, columns)))
            .MaxBy(row => row.Headings.DistinctBy(heading => heading.Column).Sum(heading => heading.Remark is null ? 2 : 1))
            ?? new HeadingRow(sheet.Splittings[0], 0, [], columns);
        best.TakeUnitsFromBelow();
        return best;
    }

    /// <summary>A row of units has a known unit under some heading, and nothing that starts with a digit.</summary>
    private void TakeUnitsFromBelow()
    {
        if (Sheet.Top.FirstOrDefault(row => row.Line > Line) is not (var line, { } below) || below.Any(cell => cell is [>= '0' and <= '9', ..]))
        {
            return;
        }

        string Under(Heading heading) => below.ElementAtOrDefault(heading.Index) is { } cell && !new Cell(cell).IsMissing ? cell : "";
        if (Headings.Any(heading => heading.Column.Unit?.Sibling(Under(heading)) is not null))
        {
            LastLine = line;
            Headings =
            [
                .. Headings.Select(heading => heading.Column.Unit is null || Under(heading) == "" ? heading
                    : heading.Column.Unit.Sibling(Under(heading)) is { } unit && (heading.Unit ?? unit) == unit ? heading with { Unit = unit }
                    : heading with { Remark = Under(heading) }),
            ];
        }
    }
}
