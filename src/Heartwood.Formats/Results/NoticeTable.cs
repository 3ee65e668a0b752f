using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Results;

/// <summary>warnings.csv: every notice of a run, of which the terminal shows only the first few.</summary>
internal static class NoticeTable
{
    /// <summary>Saved results hold these words, and credits look for them there.</summary>
    public const string MadeUp = "The maps are made up, and describe no real place.";

    public static CsvTable<Notice> Table { get; } = new("warnings.csv")
    {
        { "stand", notice => notice.Stand },
        { "kind", notice => Text.Word(notice.Kind) },
        { "message", notice => notice.Message },
    };

    /// <summary>The notices of a saved table. One that cannot be read has none, and a row of an unknown kind is left out.</summary>
    public static Notice[] Read(string path)
    {
        Column stand = new("stand"), kind = new("kind"), message = new("message");
        var kinds = Enum.GetValues<NoticeKind>().ToDictionary(value => Text.Word(value));
        try
        {
            return
            [
                .. from row in new TableReader().OpenTable(path, [stand, kind, message], "warnings").Rows(kind, message)
                   where kinds.ContainsKey(row.Written(kind))
                   select new Notice(kinds[row.Written(kind)], row.Written(message), row.Written(stand) is { Length: > 0 } id ? id : null),
            ];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
