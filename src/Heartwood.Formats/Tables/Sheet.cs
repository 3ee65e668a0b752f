namespace Heartwood.Formats.Tables;

/// <summary>A grid of cells: a text file, a sheet of a workbook or a table of a database.</summary>
/// <param name="place">The file, with the name of the sheet or table if it has one.</param>
internal abstract class Sheet(Place place)
{
    public const int MostRowsAboveHeadings = 100;

    public Place Place => place;

    /// <summary>The sheet's own name, or else its file's without the extension.</summary>
    public string Name => place.Table ?? Path.GetFileNameWithoutExtension(place.Source!);

    /// <summary>What parts the cells of a text file; null where cells cannot slip out of their columns.</summary>
    public virtual char? Separator => null;

    /// <summary>No fewer than it has, for progress.</summary>
    public virtual long MostRows => field > 0 ? field : field = Rows().LongCount();

    /// <summary>What had to be assumed to read the file at all.</summary>
    public virtual Notice? Notice => null;

    /// <summary>The ways in which the sheet might be split into cells. The one that shows the most known headings is right.</summary>
    public virtual IReadOnlyList<Sheet> Splittings => [this];

    /// <summary>The rows that might hold the headings.</summary>
    public IReadOnlyList<(int Line, string[] Cells)> Top => field ??= ReadTop();

    /// <summary>The fault that cut <see cref="Top"/> short. It matters only if this is the right splitting.</summary>
    public InputException? TopFault { get; private set; }

    protected virtual int TopCount => MostRowsAboveHeadings + 2;

    /// <summary>Streams the rows from the start. A row can be read only until the next is asked for.</summary>
    public abstract IEnumerable<SheetRow> Rows();

    private List<(int, string[])> ReadTop()
    {
        List<(int, string[])> top = [];
        try
        {
            foreach (var row in Rows().Where(row => !row.IsEmptyFrom(0)).Take(TopCount))
            {
                top.Add((row.Line, [.. Enumerable.Range(0, row.Count).Select(i => row[i].Text)]));
            }
        }
        catch (InputException fault)
        {
            TopFault = fault;
        }

        return top;
    }
}

/// <summary>One row of a sheet. Cells are made on demand, since most columns of a wide table are never asked for.</summary>
/// <param name="Line">The line or row on which it starts, from 1; 0 for the column names of a database table.</param>
/// <param name="Count">How many cells it has.</param>
/// <param name="CellAt">Makes the cell at an index below <paramref name="Count"/>.</param>
internal readonly record struct SheetRow(int Line, int Count, Func<int, Cell> CellAt)
{
    public Cell this[int index] => index < Count ? CellAt(index) : Cell.Empty;

    public bool IsEmptyFrom(int index)
    {
        while (index < Count && CellAt(index).IsEmpty)
        {
            index++;
        }

        return index >= Count;
    }
}
