using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Results;

/// <summary>warnings.csv: every notice of a run, of which the terminal shows only the first few.</summary>
internal static class NoticeTable
{
    public static CsvTable<Notice> Table { get; } = new("warnings.csv")
    {
        { "stand", notice => notice.Stand },
        { "kind", notice => Text.Word(notice.Kind) },
        { "message", notice => notice.Message },
    };

    /// <summary>The messages in a saved table that say that something looks wrong or is out of range. A table that cannot be read has none.</summary>
    public static string[] SeriousIn(string path)
    {
        Column kind = new("kind"), message = new("message");
        string[] serious = [Text.Word(NoticeKind.Doubtful), Text.Word(NoticeKind.OutOfRange)];
        try
        {
            return [.. new TableReader(null, null).OpenTable(path, [kind, message], "warnings").Rows(kind, message).Where(row => serious.Contains(row.Text(kind))).Select(row => row.Written(message))];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
