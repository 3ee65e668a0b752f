using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Gis;

/// <summary>A table whose first column has the values of a raster, and whose others say what they stand for.</summary>
/// <param name="Attributes">Its rows.</param>
/// <param name="Records">The rows of each value.</param>
internal sealed record Lookup(Attributes Attributes, ILookup<double, int> Records)
{
    public static Lookup Read(TableReader reader, string path)
    {
        // No heading is known beforehand, so the headings are the row above the first that starts with a number.
        static bool IsData(string[] cells) => cells.Length > 1 && KeyOf(cells[0]) is not null;
        var (sheet, (line, headings)) = reader.Open(path)[0].Splittings
            .Select(split => (Sheet: split, Row: split.Top.Any(row => IsData(row.Cells)) ? split.Top.TakeWhile(row => !IsData(row.Cells)).LastOrDefault() : default))
            .MaxBy(found => found.Row.Cells?.Length ?? 0);
        if (headings is null)
        {
            throw new InputException(new Place(path), "this is not a lookup table.", "Give a row of headings, and then rows that start with a value of the raster.");
        }

        var columns = Array.ConvertAll(headings, heading => new Column(heading));
        List<(int Line, double Key, Cell[] Cells)> rows = [];
        foreach (var row in new Table(reader, HeadingRow.ByPosition(sheet, line, headings, columns, 1), columns).Rows())
        {
            double key = KeyOf(row.TextAt(0)) ?? row.Fault(columns[0], $"{Cell.Quote(row.TextAt(0))} is not a value of a raster.", "Start each row with a number.") ?? double.NaN;
            rows.Add((row.Line, key, [.. headings.Select((_, i) => new Cell(row.TextAt(i)))]));
        }
        reader.Faults.ThrowIfAny();
        return new(new(sheet.Place, headings, index => [.. rows.Select(row => row.Cells[index])]) { Lines = rows.ConvertAll(row => row.Line) }, rows.Index().ToLookup(row => row.Item.Key, row => row.Index));
    }

    private static double? KeyOf(string text) => new Cell(text).AnyNumber;
}
