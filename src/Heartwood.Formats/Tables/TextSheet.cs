using Sylvan.Data.Csv;

namespace Heartwood.Formats.Tables;

/// <summary>Text whose cells are parted by commas, semicolons, tabs or vertical bars.</summary>
internal sealed class TextSheet(TextFile file, char separator = ',') : Sheet(new Place(file.Path))
{
    private const int MostRowChars = 1 << 20;
    private const string Separators = ",;\t|";

    public override char? Separator => separator;

    public override long MostRows => file.Lines;

    public override Notice? Notice => file.Notice;

    public override IReadOnlyList<Sheet> Splittings => field ??= [.. (DeclaredSeparator() ?? Separators).Select(each => new TextSheet(file, each))];

    public override IEnumerable<SheetRow> Rows()
    {
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = separator,
            CsvStyle = CsvStyle.Lax,
            MaxBufferSize = MostRowChars,

            // By default the parser drops every line that starts with #, such as a row named "#1".
            Comment = '\0',
        };
        int line = 1;
        using var text = file.Open();
        using var csv = Guarded(() => CsvDataReader.Create(text, options));
        Func<bool> read = csv.Read;
        Func<int, Cell> cellAt = index => Unquoted(csv.GetString(index));
        while (Guarded(read))
        {
            int breaks = csv.GetRawRecordSpan().TrimEnd('\n').Count('\n');
            if (breaks > 0 && SwallowsRows(csv.GetRawRecordSpan().TrimEnd('\n').ToString(), csv.RowFieldCount))
            {
                throw QuoteFault(line, "a quotation mark opens a cell that runs on into the rows below.");
            }

            yield return new SheetRow(line, csv.RowFieldCount, cellAt);
            line += 1 + breaks;
        }

        T Guarded<T>(Func<T> step)
        {
            try
            {
                return step();
            }
            catch (CsvRecordTooLargeException)
            {
                throw QuoteFault(line, Text.Of($"the row is longer than {MostRowChars:N0} characters, as happens when a quotation mark is never closed."));
            }
            catch (CsvFormatException)
            {
                throw QuoteFault(line, "a quotation mark is out of place.");
            }
        }
    }

    /// <summary>The parser takes a quotation mark after a space, as in <c>1, "a"</c>, for part of the text.</summary>
    private static Cell Unquoted(string text) => text.StartsWith(' ') && text.Trim() is ['"', .. var inner, '"'] ? Cell.Of(inner) : Cell.Of(text);

    /// <summary>Whether a record of several lines is really several rows: a quote is left open, or each line is a full row.</summary>
    private bool SwallowsRows(string record, int cells) =>
        record.Count('"') % 2 == 1
        || (cells > 1 && record.Split('\n', StringSplitOptions.RemoveEmptyEntries).All(line => line.Count(separator) >= cells - 1));

    private InputException QuoteFault(int line, string problem) => new(Place with { Line = line }, problem, "Close the quotation mark or remove it.");

    /// <summary>Excel's convention: a first line such as <c>sep=;</c>.</summary>
    private string? DeclaredSeparator()
    {
        using var text = file.Open();
        char[] start = new char[8];
        string line = new string(start, 0, text.ReadBlock(start, 0, start.Length)).Split('\n')[0].Trim('"');
        return line.Length >= 5 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && (Separators + ":~^").Contains(line[4]) ? line[4..5] : null;
    }
}
