using System.Globalization;
using Sylvan.Data.Csv;

namespace Heartwood.Tests.Support;

/// <summary>A row of a clean CSV file, read without the product's own table reader.</summary>
internal sealed class CsvRow(Dictionary<string, string> cells)
{
    public IEnumerable<string> Columns => cells.Keys;

    public double this[string column] => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public static List<CsvRow> Read(string path)
    {
        using var reader = CsvDataReader.Create(path, new CsvDataReaderOptions { Delimiter = ',' });
        List<CsvRow> rows = [];
        while (reader.Read())
        {
            rows.Add(new CsvRow(Enumerable.Range(0, reader.FieldCount).ToDictionary(reader.GetName, reader.GetString)));
        }

        return rows;
    }

    public static List<CsvRow> Reference(string path) => Read(Repository.Reference(path));

    public string Text(string column) => cells[column];

    public double? Optional(string column) => cells[column] == "" ? null : this[column];
}
