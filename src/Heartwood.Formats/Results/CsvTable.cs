using System.Buffers;
using System.Collections;
using System.Globalization;

namespace Heartwood.Formats.Results;

/// <summary>A result table's name and columns. Numbers have 10 significant digits, and an absent value is an empty cell.</summary>
internal sealed class CsvTable<TRow>(string name) : IEnumerable<string>
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private readonly List<(string Heading, Func<TRow, string> Cell)> columns = [];

    public string Name => name;

    public void Add(string heading, Func<TRow, double?> number) => columns.Add((heading, row => number(row) switch
    {
        null => "",
        { } value when double.IsFinite(value) => (value + 0.0).ToString("G10", CultureInfo.InvariantCulture),
        { } value => throw new InvalidOperationException(Text.Of($"The column {heading} of {name} came out as {value}.")),
    }));

    public void Add(string heading, Func<TRow, string?> text) => columns.Add((heading, row => Guarded(text(row) ?? "")));

    public ResultFile Of(IEnumerable<TRow> rows) => new(name, writer =>
    {
        writer.Write(string.Join(',', this) + '\n');
        foreach (var row in rows)
        {
            for (int i = 0; i < columns.Count; i++)
            {
                writer.Write(columns[i].Cell(row));
                writer.Write(i + 1 < columns.Count ? ',' : '\n');
            }
        }
    });

    /// <summary>The headings.</summary>
    public IEnumerator<string> GetEnumerator() => columns.Select(column => column.Heading).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A spreadsheet runs a cell that starts like a formula, even in quotes, unless an apostrophe comes first.</summary>
    private static string Guarded(string text)
    {
        text = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
