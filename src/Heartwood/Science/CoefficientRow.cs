using System.Globalization;

namespace Heartwood.Science;

/// <summary>One row of a table of published figures that is built into the library. The tables hold no quotes.</summary>
internal sealed class CoefficientRow(string[] headings, string[] cells)
{
    /// <summary>The number in a column, or NaN where the cell is empty.</summary>
    public double this[string column] => Text(column) is { Length: > 0 } cell ? double.Parse(cell, CultureInfo.InvariantCulture) : double.NaN;

    public static List<CoefficientRow> Load(string table)
    {
        using var reader = new StreamReader(typeof(CoefficientRow).Assembly.GetManifestResourceStream(table)
            ?? throw new InvalidOperationException($"The table {table} is not built in."));
        string[] lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] headings = lines[0].Split(',');
        return [.. lines.Skip(1).Select(line => new CoefficientRow(headings, line.Split(',')))];
    }

    public string Text(string column) => cells[Array.IndexOf(headings, column)];
}
