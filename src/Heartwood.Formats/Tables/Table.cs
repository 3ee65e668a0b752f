namespace Heartwood.Formats.Tables;

/// <summary>A sheet seen through a reader's declared columns.</summary>
internal sealed class Table(TableReader reader, HeadingRow top, IReadOnlyList<Column> declared)
{
    private const int MostNamed = 12;

    private readonly Dictionary<Column, Heading> headings = top.Headings.DistinctBy(heading => heading.Column).ToDictionary(heading => heading.Column);
    private readonly int width = Array.FindLastIndex(top.Cells, cell => cell.Length > 0) + 1;
    private readonly Dictionary<Column, bool?> dayFirst = [];
    private readonly HashSet<Column> unrecorded = [];
    private bool hasBeenRead;

    public TableReader Reader => reader;

    public Sheet Sheet => top.Sheet;

    /// <summary>The row of headings.</summary>
    public Place Place => Sheet.Place with { Line = top.Line > 0 ? top.Line : null };

    /// <summary>The declared columns that the sheet has.</summary>
    public IReadOnlyCollection<Column> Columns => headings.Keys;

    /// <summary>Worked out when the first number with a point or a comma is met. A mark that the user gave is for tables that show none, since a run reads several.</summary>
    public DecimalMark DecimalMark => field ??= DecimalMark.Find(
        Sheet.Rows().Where(row => row.Line > top.LastLine),
        [.. headings.Values.Where(heading => heading.Column.Bounds is not null).Select(heading => heading.Index)]) is var own && own.Mark is null ? reader.GivenMark ?? own : own;

    /// <summary>Every heading, whether it is a declared column's or not.</summary>
    public IReadOnlyList<string> WrittenHeadings => top.Cells;

    /// <summary>Whether a column's dates have the day before the month. The first that can be read only one way decides; null if none can.</summary>
    public bool? IsDayFirst(Column column) => dayFirst.TryGetValue(column, out bool? known) ? known : dayFirst[column] = Sheet.Rows()
        .Where(row => row.Line > top.LastLine)
        .Select(row => Dates.ShowsDayFirst(row[headings[column].Index].Text))
        .FirstOrDefault(shown => shown is not null);

    public bool Has(Column column) => headings.ContainsKey(column);

    public Heading? HeadingOf(Column column) => headings.GetValueOrDefault(column);

    public Place PlaceOf(Column column) => Place with { Column = HeadingOf(column)?.Written };

    /// <summary>Gives a unit to a heading that states none. The caller tells the user.</summary>
    public void Assume(Column column, Unit unit) => headings[column] = headings[column] with { Unit = unit };

    /// <summary>Warns if there are headings and nothing more, for a table that a run can do without.</summary>
    /// <param name="outcome">What follows from that, such as "every fire escapes".</param>
    public Table WarningIfEmpty(string outcome)
    {
        reader.Notices.AddRange(FilledRows().Any() ? [] : [new(NoticeKind.Doubtful, $"{Sheet.Place} has no rows, so {outcome}.")]);
        return this;
    }

    /// <summary>An empty cell asks for the default, but NA may be a value that was lost. That is said once for each column that can change the answer unseen.</summary>
    public void NoteUnrecorded(Heading heading, int line, Cell cell)
    {
        if (heading.Column.Lookalike is not null && cell.Text.Any(char.IsLetter) && unrecorded.Add(heading.Column))
        {
            reader.Notices.Add(new(
                cell.Text[0] == '#' ? NoticeKind.Doubtful : NoticeKind.Assumed,
                $"A cell holds {Cell.Quote(cell.Text)}, first at {PlaceOf(heading.Column) with { Line = line }}. Such rows are read as if they had no {heading.Column.Name}."));
        }
    }

    /// <summary>
    /// Streams the rows that hold data. A row can be read only until the next is asked for. Throws if a column of
    /// <paramref name="required"/> is absent or a heading is unusable; a row of the wrong shape is a fault and is passed over.
    /// </summary>
    public IEnumerable<Row> Rows(params Column[] required)
    {
        CheckHeadings(required);
        bool reports = !hasBeenRead;
        hasBeenRead = true;
        if (reports)
        {
            NoteWhatIsLeftOut();
            NoteLookalikes();
            NoteFractionsHeadedAsPercentages();
        }

        return DataRows(reports);
    }

    private IEnumerable<SheetRow> FilledRows() => Sheet.Rows().Where(row => row.Line > top.LastLine && !HoldsNoData(row));

    private IEnumerable<Row> DataRows(bool reports)
    {
        int cellsNeeded = top.LeastCells ?? headings.Values.Select(heading => heading.Index + 1).DefaultIfEmpty().Max();
        int? usualCount = null;
        foreach (var row in FilledRows())
        {
            usualCount ??= row.Count;

            // A format that goes by position declares its codes elsewhere, so there "total" may be one.
            if (top.LeastCells is null && Words.IsTotal(row[0].Text))
            {
                if (reports)
                {
                    reader.Faults.Add(Sheet.Place with { Line = row.Line }, Words.SumsUp(row[0].Text), "Remove the row, or give it another name.");
                }
            }
            else if (Sheet.Separator is not { } separator || FitsHeadings(row, separator, cellsNeeded, usualCount.Value))
            {
                yield return new Row(this, row);
            }
            else if (reports)
            {
                reader.Faults.Add(
                    Sheet.Place with { Line = row.Line },
                    $"the row has {Text.Count(row.Count, "cell")} under {Text.Count(width, "heading")}"
                        + (row.Count == usualCount || usualCount == width ? "." : Text.Of($", and the first row has {usualCount}.")),
                    "Give each row one cell for each heading, empty if need be, and put quotation marks around a cell that holds the separator.");
            }
        }
    }

    /// <summary>
    /// A row may stop short of columns that are not read, or run on with empty cells. But one comma more than in the
    /// other rows may be a decimal comma that has pushed the cells along.
    /// </summary>
    private bool FitsHeadings(SheetRow row, char separator, int cellsNeeded, int usualCount) =>
        row.Count >= cellsNeeded
        && row.IsEmptyFrom(width)
        && (separator != ',' || row.Count == usualCount || Math.Max(row.Count, usualCount) <= top.Cells.Length);

    /// <summary>An empty row, a comment, or the headings again where two files were joined.</summary>
    private bool HoldsNoData(SheetRow row)
    {
        string first = row[0].Text;
        return ((first.Length == 0 || first[0] == '#') && row.IsEmptyFrom(1))
            || (width > 1 && first == top.Cells[0] && Enumerable.Range(1, width - 1).All(index => row[index].Text == top.Cells[index]));
    }

    private void CheckHeadings(Column[] required)
    {
        if (headings.Count == 0 && Sheet.TopFault is { } unreadable)
        {
            throw unreadable;
        }

        var faults = new FaultList();
        foreach (var column in required.Where(column => !Has(column)))
        {
            string? near = Text.Nearest(column.Name, UnusedHeadings().Where(cell => cell.Length < 100));
            faults.Add(
                Place,
                $"there is no {column.Name} column.",
                near is not null && Text.Key(near).Contains("co2", StringComparison.Ordinal) && column.Name.EndsWith("_t_c", StringComparison.Ordinal) ? $"{Cell.Quote(near)} is not carbon: multiply it by 12/44, and head it \"{column.Example}\"."
                : near is null && column.FixIfAbsent is { } fix ? fix : $"Add one headed \"{column.Example}\"{(near is null ? "" : $", or rename {Cell.Quote(near)} if that is it")}.");
        }

        foreach (var same in top.Headings.GroupBy(heading => heading.Column).Where(same => same.Count() > 1))
        {
            faults.Add(Place, $"the headings {Text.List(same.Select(heading => Cell.Quote(heading.Written)), most: MostNamed)} each give {same.Key.Name}.", "Keep one, and remove or rename the rest.");
        }

        foreach (var (column, heading) in headings.Where(pair => pair.Key.Bounds is not null))
        {
            string fix = column.Unit is null
                ? $"Give plain numbers, headed \"{column.Name}\"."
                : $"Convert the values if need be, and put their unit in the heading, as in \"{column.Name} ({column.Unit.Name})\": {Text.List(column.Unit.Quantity.Select(unit => unit.Name), "or")}.";
            if (heading.Remark is { } remark)
            {
                faults.Add(PlaceOf(column), $"{Cell.Quote(remark)} is not a unit that this column can be read in.", fix);
            }
            else if (column.Unit is not null && (heading.Unit ?? column.DefaultUnit) is null)
            {
                faults.Add(PlaceOf(column), "the heading gives no unit.", fix);
            }
        }

        faults.ThrowIfAny();
    }

    private IEnumerable<string> UnusedHeadings() => top.Cells.Where((cell, index) => cell.Length > 0 && !headings.Values.Any(heading => heading.Index == index));

    private string[] CellsAt(int index) => [.. Sheet.Top.Where(row => row.Line > top.LastLine).Select(row => row.Cells.ElementAtOrDefault(index) ?? "").Where(cell => cell != "")];

    private void NoteLookalikes()
    {
        reader.Notices.AddRange(
            from heading in top.Cells.Index()
            where heading.Item != "" && !headings.Values.Any(used => used.Index == heading.Index)
            from column in declared
            where !Has(column) && column.Lookalike?.Matches(heading.Item, CellsAt(heading.Index)) == true
            select new Notice(
                NoticeKind.Doubtful,
                $"The column {Cell.Quote(heading.Item)} in {Sheet.Place} was not used, so {column.Lookalike!.Consequence}. If it gives the {column.Name}, head it \"{column.Example}\"."));
    }

    /// <summary>It goes by the rows at the top, which are all the rows of most tables of shares.</summary>
    private void NoteFractionsHeadedAsPercentages() => reader.Notices.AddRange(
        from heading in headings.Values
        where heading.Unit == Unit.Percent && heading.Column.Unit == Unit.Fraction
        let values = CellsAt(heading.Index).Select(cell => Numeral.Parse(cell.Replace(',', '.'), '.')).OfType<double>().ToList()
        where values.Exists(value => value is > 0 and < 1) && values.Max() <= 1
        select new Notice(NoticeKind.Doubtful, $"The column {Cell.Quote(heading.Written)} in {Sheet.Place} is never above 1. It is read as a percentage: if these are fractions, multiply them by 100."));

    private void NoteWhatIsLeftOut()
    {
        reader.AddFile(Sheet.Place.Source!);
        if (Sheet.Notice is { } notice)
        {
            reader.Notices.Add(notice);
        }

        int titles = Sheet.Top.Count(row => row.Line < top.Line && !row.Cells[0].StartsWith('#') && !row.Cells[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase));
        if (titles > 0)
        {
            reader.Notices.Add(new Notice(NoticeKind.Skipped, $"Not read, in {Sheet.Place}: {Text.Count(titles, "row")} above the headings."));
        }

        var unnamed = Sheet.Top
            .Where(row => row.Line > top.LastLine)
            .SelectMany(row => Enumerable.Range(0, row.Cells.Length).Where(index => row.Cells[index].Length > 0 && top.Cells.ElementAtOrDefault(index) is null or ""))
            .Distinct()
            .Select(index => Text.Of($"column {index + 1} (no heading)"));
        if (Text.List(UnusedHeadings().Select(Cell.Quote).Concat(unnamed), most: MostNamed) is { Length: > 0 } unused)
        {
            reader.Notices.Add(new Notice(NoticeKind.Skipped, $"Columns not used, in {Sheet.Place}: {unused}."));
        }
    }
}
