using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;

namespace Heartwood.Formats.Tables;

/// <summary>A sheet of an Excel workbook (xlsx or xls), held in memory.</summary>
internal sealed class WorkbookSheet(Place place, List<(int Line, object?[] Values)> rows) : Sheet(place)
{
    private const long MostUnpackedBytes = 500 << 20;
    private const long MostCells = 20_000_000;

    private static ReadOnlySpan<byte> ZipMark => "PK\u0003\u0004"u8;

    private static ReadOnlySpan<byte> CompoundFileMark => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsWorkbook(ReadOnlySpan<byte> start) => start.StartsWith(ZipMark) || start.StartsWith(CompoundFileMark);

    public static List<Sheet> ReadAll(string path)
    {
        // Asked for first, because that makes the old code pages known, and the library needs them even for xlsx.
        var oldEncoding = TextFile.EncodingNamed("windows-1252");
        using var stream = InputFile.Open(path);
        try
        {
            CheckUnpackedSize(path, stream);
            using var book = ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { FallbackEncoding = oldEncoding });
            List<Sheet> sheets = [];
            long cells = 0;
            do
            {
                cells += (long)book.RowCount * book.FieldCount;
                sheets.Add(cells <= MostCells
                    ? new WorkbookSheet(new Place(path) { Table = book.Name }, ReadRows(book))
                    : throw TooLarge(path, Text.Of($"its sheets span more than {MostCells:N0} cells")));
            }
            while (book.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // A damaged workbook can make the library throw almost anything.
            throw new InputException(
                new Place(path),
                "the file is damaged, has a password, or is an archive or document other than an Excel workbook.",
                "Unpack it if it is a zip file; otherwise save it again as xlsx or CSV, without a password.");
        }
    }

    public override IEnumerable<SheetRow> Rows() =>
        rows.Select(row => new SheetRow(row.Line, row.Values.Length, index => row.Values[index] is Cell cell ? cell : Cell.Of(row.Values[index])));

    private static List<(int, object?[])> ReadRows(IExcelDataReader book)
    {
        List<(int Line, object?[] Values)> rows = [];
        for (int line = 1; book.Read(); line++)
        {
            rows.Add((line, [.. Enumerable.Range(0, book.FieldCount).Select(index => ValueAt(book, index))]));
        }

        // Only the top cell of a merged block has the value, though it stands for every row of the block.
        long filled = 0;
        foreach (var block in (book.MergeCells ?? []).Where(block => block.FromColumn < book.FieldCount))
        {
            for (int row = block.FromRow + 1; row <= block.ToRow && row < rows.Count && block.FromColumn == block.ToColumn && filled++ < MostCells; row++)
            {
                rows[row].Values[block.FromColumn] = rows[block.FromRow].Values[block.FromColumn];
            }
        }

        return rows;
    }

    private static object? ValueAt(IExcelDataReader book, int index) => book.GetValue(index) switch
    {
        // A cell that shows 35% stores 0.35, whatever its heading says.
        double share when book.GetNumberFormatString(index, CultureInfo.InvariantCulture) is { } format && format.EndsWith('%') && !format.EndsWith("\\%", StringComparison.Ordinal) =>
            new Cell(Text.Of($"{share * 100:0.##########}%"), share * 100),

        // A failed formula must not pass for "not recorded", unless it says so.
        null when book.GetCellError(index) is { } error => new Cell(error switch { CellError.NA => "#N/A", CellError.DIV0 => "#DIV/0!", _ => $"#{error}!" }),
        var value => value,
    };

    private static void CheckUnpackedSize(string path, FileStream stream)
    {
        if (stream.ReadByte() == ZipMark[0])
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            if (archive.Entries.Sum(entry => entry.Length) > MostUnpackedBytes)
            {
                throw TooLarge(path, Text.Of($"it unpacks to more than {MostUnpackedBytes >> 20} MB"));
            }
        }

        stream.Position = 0;
    }

    private static InputException TooLarge(string path, string reason) =>
        new(new Place(path), $"the workbook is too large: {reason}.", "Save the sheets that are needed as CSV, which has no such limit.");
}
