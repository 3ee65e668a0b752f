using System.Globalization;

namespace Heartwood.Science;

/// <summary>One row of a table of published figures that is built into the library. The tables hold no quotes.</summary>
internal sealed class CoefficientRow(Dictionary<string, int> columns, string[] cells)
{
    private readonly double[] numbers = Array.ConvertAll(cells, cell => double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number : double.NaN);

    /// <summary>The number in a column, or NaN where the cell is empty.</summary>
    public double this[string column] => numbers[columns[column]];

    public static CoefficientRow[] Load(string table)
    {
        using var reader = new StreamReader(typeof(CoefficientRow).Assembly.GetManifestResourceStream(table)
            ?? throw new InvalidOperationException($"The table {table} is not built in."));
        string[] lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Dictionary<string, int> columns = [];
        foreach (string heading in lines[0].Split(','))
        {
            columns.Add(heading, columns.Count);
        }

        return Array.ConvertAll(lines[1..], line => new CoefficientRow(columns, line.Split(',')));
    }

    public string Text(string column) => cells[columns[column]];
}
