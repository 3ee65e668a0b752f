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
}
