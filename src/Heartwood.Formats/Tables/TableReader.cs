namespace Heartwood.Formats.Tables;

/// <summary>Reads the tables of one input, and gathers its faults, its notices and the names of its files.</summary>
/// <param name="encoding">The encoding of text without a byte-order mark, or null to work it out.</param>
/// <param name="decimalMark">'.' or ',', or null to work it out for each table.</param>
internal sealed class TableReader(string? encoding = null, char? decimalMark = null)
{
    private readonly List<string> files = [];

    /// <summary>Faults in rows and cells do not stop the reading: <see cref="Gather"/> throws them together at its end.</summary>
    public FaultList Faults { get; } = new();

    public List<Notice> Notices { get; } = [];

    /// <summary>The full path of each file whose content was used.</summary>
    public IReadOnlyList<string> Files => files;

    public string? Encoding => encoding;

    public DecimalMark? GivenMark { get; } = decimalMark is null ? null : new(decimalMark, "--decimal-mark asks for");

    /// <summary>The sheets of a file of any kind, empty ones included. The kind is told from the content.</summary>
    public List<Sheet> OpenAll(string path)
    {
        byte[] start = InputFile.Start(path);
        return DatabaseSheet.IsDatabase(start) ? DatabaseSheet.ListAll(path)
            : WorkbookSheet.IsWorkbook(start) ? WorkbookSheet.ReadAll(path)
            : [new TextSheet(TextFile.Examine(path, encoding))];
    }

    /// <summary>The sheets that have anything in them, of which there must be one.</summary>
    public IReadOnlyList<Sheet> Open(string path)
    {
        var sheets = OpenAll(path);
        sheets.RemoveAll(sheet => sheet.Splittings.All(split => split.Top.Count == 0 && split.TopFault is null));
        return sheets.Count > 0 ? sheets : throw new InputException(new Place(path), "the file is empty.", "Give a table with a row of headings and rows of data.");
    }

    /// <summary>Looks for <paramref name="columns"/> in a sheet. This reports nothing, so it can serve to tell forms apart.</summary>
    public Table Find(Sheet sheet, IReadOnlyList<Column> columns) => new(this, HeadingRow.Find(sheet, columns), columns);

    /// <summary>The one table that a file is given for. Of several sheets, that is the one so named, or else the one with the most of the columns.</summary>
    public Table OpenTable(string path, IReadOnlyList<Column> columns, string sheetName)
    {
        var tables = Open(path).Select(sheet => Find(sheet, columns)).ToList();
        var likeliest = tables.FindAll(table => table.Columns.Count == tables.Max(other => other.Columns.Count));
        var chosen = tables.Find(table => Text.Key(table.Sheet.Name) == Text.Key(sheetName)) ?? (likeliest.Count == 1 || likeliest[0].Columns.Count == 0 ? likeliest[0] : throw new InputException(
            new Place(path), $"{Text.List(likeliest.Select(table => Cell.Quote(table.Sheet.Name)), most: 5)} could each be the table to read.", $"Name the right one \"{sheetName}\"."));
        if (tables.Count > 1)
        {
            Notices.Add(new(NoticeKind.Skipped, $"Of the {tables.Count} sheets or tables in {path}, {Cell.Quote(chosen.Sheet.Name)} was read for the {sheetName.Replace('_', ' ')}."));
        }
        return chosen;
    }

    /// <summary>The lines of a small text file that is not a table.</summary>
    public string[] ReadLines(string path)
    {
        string text = TextFile.ReadAll(path, encoding, Notices);
        AddFile(path);
        return text.Split('\n');
    }

    /// <summary>Runs <paramref name="read"/>, then throws every fault found, the one that stopped it among them.</summary>
    public T Gather<T>(Func<T> read)
    {
        T result = default!;
        try
        {
            result = read();
        }
        catch (InputException stop)
        {
            Faults.Add(stop);
        }

        Faults.ThrowIfAny();
        return result;
    }

    public void AddFile(string path)
    {
        string full = Path.GetFullPath(path);
        if (!files.Contains(full))
        {
            files.Add(full);
        }
    }
}
