namespace Heartwood.Reports;

/// <summary>What a table shows in one place.</summary>
/// <param name="Text">What is read.</param>
/// <param name="Order">The number to sort by, where the text is not to be sorted as words.</param>
/// <param name="Anchor">The place in the page that it links to.</param>
internal sealed record Cell(string Text, double? Order = null, string? Anchor = null);

/// <summary>A table, built a column at a time, for a page or a terminal. The first column names the rows.</summary>
internal sealed class Table<TRow>(string caption, IReadOnlyList<TRow> rows, UnitFormat format)
{
    private const int MostLines = 10;

    private readonly List<Column> columns = [];

    /// <summary>How many rows there are, if not all were given.</summary>
    public long RowsInAll { get => Math.Max(field, rows.Count); init; }

    /// <summary>A long table scrolls within the page, so its caption says how many rows there are.</summary>
    private bool IsLong => rows.Count > 50;

    public Table<TRow> Words(string heading, Func<TRow, string> text) => Cells(heading, row => new(text(row)));

    public Table<TRow> Cells(string heading, Func<TRow, Cell> cell) => With(new(heading, "", IsNumeric: false, cell));

    /// <summary>Figures that are already written out, as when each row has its own unit.</summary>
    public Table<TRow> Figures(string heading, Func<TRow, string> text) => With(new(heading, "", IsNumeric: true, row => new(text(row))));

    /// <summary>SI values, shown in the reader's units. Null is a dash.</summary>
    public Table<TRow> Numbers(string heading, Measure measure, Func<TRow, double?> si) =>
        With(new(heading, format.UnitOf(measure).Label, IsNumeric: true, row => si(row) is { } value ? new(format.Number(measure, value), value) : new("–")));

    public Table<TRow> Shares(string heading, Func<TRow, double?> share) =>
        With(new(heading, "", IsNumeric: true, row => share(row) is { } value ? new(UnitFormat.Percent(value), value) : new("–")));

    public Markup Html(bool sortable = false) => Markup.Of($"""
        <figure class="table">
        <figcaption>{caption}{(IsLong ? $" ({Text.Count(rows.Count, "row")})" : "")}</figcaption>
        <div class="scroll{(sortable ? " sortable" : "")}{(IsLong ? " long" : "")}" tabindex="0" role="region" aria-label="{caption}"><table>
        <thead><tr>{columns.Select(column => Heading(column, sortable))}</tr></thead>
        <tbody>{rows.Select(row => Markup.Of($"<tr>{columns.Select((column, i) => Body(column, column.Cell(row), i == 0 ? "th" : "td", sortable))}</tr>"))}</tbody>
        </table></div>
        </figure>
        """);

    /// <summary>Aligned plain text, with units on a second line of headings, and no more rows than fit a screen.</summary>
    public List<string> Lines(int most = MostLines)
    {
        var texts = columns.ConvertAll(column => (string[])[column.Heading, column.Unit, .. rows.Take(most).Select(row => column.Cell(row).Text)]);
        int[] widths = [.. texts.Select(column => column.Max(text => text.Length))];
        List<string> lines = [];
        for (int line = 0; line < texts[0].Length; line++)
        {
            lines.Add(string.Join("  ", columns.Select((column, i) => column.IsNumeric ? texts[i][line].PadLeft(widths[i]) : texts[i][line].PadRight(widths[i]))).TrimEnd());
        }

        lines.RemoveAll(line => line == "");
        if (rows.Count > most)
        {
            lines.Add(Text.Of($"and {RowsInAll - most:N0} more"));
        }

        return lines;
    }

    private static Markup? Alignment(Column column) => column.IsNumeric ? null : Markup.Of($" class=\"words\"");

    private static Markup Heading(Column column, bool sortable)
    {
        var label = Markup.Of($"{column.Heading}{(column.Unit == "" ? null : Markup.Of($" <small>{column.Unit}</small>"))}");
        return Markup.Of($"""<th scope="col"{Alignment(column)}>{(sortable ? Markup.Of($"""<button type="button">{label}</button>""") : label)}</th>""");
    }

    private static Markup Body(Column column, Cell cell, string tag, bool sortable)
    {
        var order = sortable && cell.Order is { } number ? Markup.Of($" data-order=\"{Text.Of($"{number:G7}")}\"") : null;
        var content = cell.Anchor is null ? Markup.Of($"{cell.Text}") : Markup.Of($"""<a href="#{cell.Anchor}">{cell.Text}</a>""");
        return Markup.Of($"<{tag}{Alignment(column)}{order}>{content}</{tag}>");
    }

    private Table<TRow> With(Column column)
    {
        columns.Add(column);
        return this;
    }

    private sealed record Column(string Heading, string Unit, bool IsNumeric, Func<TRow, Cell> Cell);
}
