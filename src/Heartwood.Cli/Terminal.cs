namespace Heartwood.Cli;

/// <summary>Where a run speaks: answers to standard output; warnings, progress and errors to standard error.</summary>
/// <param name="Output">Standard output.</param>
/// <param name="Error">Standard error.</param>
/// <param name="IsInteractive">Whether standard error is a screen, on which a line can be redrawn.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive = false)
{
    private const int MostWarnings = 12;

    public void Say(string line) => Output.WriteLine(Text.OneLine(line));

    public void Complain(string line) => Error.WriteLine(Text.OneLine(line));

    /// <summary>Shows the most serious notices first. Where several stands have the same sort, a single example stands for them.</summary>
    /// <param name="notices">All of them.</param>
    /// <param name="fullList">The file that lists them all.</param>
    public void Warn(IReadOnlyList<Notice> notices, string fullList)
    {
        List<string> lines = [];
        bool isAbridged = false;
        foreach (var alike in notices.GroupBy(Topic).OrderBy(alike => alike.Key.Kind))
        {
            var ofStands = alike.Where(notice => notice.Stand is not null).ToList();
            int stands = ofStands.DistinctBy(notice => notice.Stand).Count();
            string label = alike.Key.Kind is NoticeKind.Skipped or NoticeKind.FilledIn ? "note" : "warning";
            lines.AddRange(alike.Where(notice => notice.Stand is null).Select(notice => $"{label}: {notice.Message}"));
            lines.AddRange(stands > 1
                ? [$"{label}: {Text.Count(stands, "stand")} {Phrase(alike.Key.Kind)}. For example {ofStands[0].Stand}: {ofStands[0].Message}"]
                : ofStands.Select(notice => $"{label}: {notice.Stand}: {notice.Message}"));
            isAbridged |= stands > 1;
        }

        foreach (string line in lines.Take(MostWarnings))
        {
            Complain(line);
        }

        if (isAbridged || lines.Count > MostWarnings)
        {
            Complain($"All warnings are in {fullList}.");
        }
    }

    /// <summary>One doubt must not hide another, so those are told apart by how they begin.</summary>
    private static (NoticeKind Kind, string Start) Topic(Notice notice) =>
        (notice.Kind, notice.Kind == NoticeKind.Doubtful ? string.Join(' ', notice.Message.Split(' ').Take(3)) : "");

    private static string Phrase(NoticeKind kind) => kind switch
    {
        NoticeKind.Doubtful => "need checking",
        NoticeKind.OutOfRange => "go outside the model's range",
        NoticeKind.Assumed => "rest on an assumption",
        NoticeKind.Skipped => "had input left out",
        _ => "had values filled in",
    };
}
