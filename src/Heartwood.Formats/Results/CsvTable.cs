using System.Collections;
using System.Text;

namespace Heartwood.Formats.Results;

/// <summary>A result table's name and columns. Numbers have 10 significant digits, and an absent value is an empty cell.</summary>
internal sealed class CsvTable<TRow>(string name) : IEnumerable<string>
{
    private readonly List<(string Heading, Action<TRow, StringBuilder> Append, Func<TRow, object?> Value)> columns = [];

    public string Name => name;

    public void Add(string heading, Func<TRow, double?> number) => columns.Add((heading, (row, line) => Csv.Append(line, number(row), heading), row => number(row)));

    public void Add(string heading, Func<TRow, string?> text) => columns.Add((heading, (row, line) => line.Append(Csv.Guarded(text(row) ?? "")), text));

    /// <summary>A column of numbers and words, as they were written.</summary>
    public void AddCopied(string heading, Func<TRow, string> text) => columns.Add((heading, (row, line) => line.Append(Csv.Copied(text(row))), text));

    /// <summary>Takes in the columns of a part of the row, but for any whose heading is already here.</summary>
    public void Add<TPart>(CsvTable<TPart> table, Func<TRow, TPart> part)
    {
        foreach (var (heading, append, value) in table.columns.Where(column => !this.Contains(column.Heading)))
        {
            columns.Add((heading, (row, line) => append(part(row), line), row => value(part(row))));
        }
    }

    public ResultFile Of(IEnumerable<TRow> rows) => new(name, writer =>
    {
        writer.Write(string.Join(',', this.Select(Csv.Guarded)) + '\n');
        var line = new StringBuilder();
        foreach (var row in rows)
        {
            for (int i = 0; i < columns.Count; i++)
            {
                columns[i].Append(row, line);
                line.Append(i + 1 < columns.Count ? ',' : '\n');
            }
            writer.Write(line);
            line.Clear();
        }
    });

    public WorkbookPage Page(IEnumerable<TRow> rows) => new(Path.GetFileNameWithoutExtension(name), [.. this], rows.Select(row => columns.Select(column => column.Value(row)).ToArray()));

    /// <summary>The headings.</summary>
    public IEnumerator<string> GetEnumerator() => columns.Select(column => column.Heading).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
