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

    /// <summary>The kinds and messages of a saved table. One that cannot be read has none, and a row of an unknown kind is left out.</summary>
    public static Notice[] Read(string path)
    {
        Column kind = new("kind"), message = new("message");
        var kinds = Enum.GetValues<NoticeKind>().ToDictionary(value => Text.Word(value));
        try
        {
            return
            [
                .. from row in new TableReader().OpenTable(path, [kind, message], "warnings").Rows(kind, message)
                   where kinds.ContainsKey(row.Written(kind))
                   select new Notice(kinds[row.Written(kind)], row.Written(message)),
            ];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
