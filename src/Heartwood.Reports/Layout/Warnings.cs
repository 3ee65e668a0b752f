namespace Heartwood.Reports;

/// <summary>Notices on a page: the most serious first, and repeats grouped.</summary>
internal static class Warnings
{
    private const int MostVariants = 100;
    private const int MostNames = 20;

    /// <summary>What to say beside the answer, or null if there are no notices.</summary>
    public static string? Summary(IReadOnlyList<Notice> notices) => notices.Count == 0
        ? null
        : $"Read the warnings before relying on this: {Text.List(BySeriousness(notices).Select(notice => Words(notice.Kind).Summary).Distinct())}.";

    public static Markup? Pointer(IReadOnlyList<Notice> notices) => Summary(notices) is { } summary
        ? Markup.Of($"""<p class="{(notices.Any(notice => notice.IsSerious) ? "caution" : "note")}">{summary} <a href="#warnings">Go to the warnings</a></p>""")
        : null;

    public static Markup List(IReadOnlyList<Notice> notices) => notices.Count == 0
        ? Blocks.Paragraph("None.")
        : Markup.Of($"""<ul class="warnings">{BySeriousness(notices).GroupBy(notice => notice.Pattern).Select(Group)}</ul>""");

    private static IEnumerable<Notice> BySeriousness(IReadOnlyList<Notice> notices) => notices.OrderBy(notice => (int)notice.Kind);

    private static Markup Group(IEnumerable<Notice> alike)
    {
        var first = alike.First();
        var variants = alike.GroupBy(notice => notice.Message).ToList();
        int others = variants.Count - 1;
        var rest = others == 0 ? null : Markup.Of($"""
            <details><summary>{Text.Count(others, "more warning")} like this, with other figures</summary>
            {variants.Skip(1).Take(MostVariants).Select(Variant)}
            {(others > MostVariants ? Blocks.Note(Text.Of($"{others - MostVariants:N0} more are not listed. Run one stand with --stand ID to see all of its warnings.")) : null)}
            </details>
            """);
        return Markup.Of($"""<li><span class="tag{(first.IsSerious ? " serious" : "")}">{Words(first.Kind).Label}</span><div>{Variant(variants[0])}{rest}</div></li>""");
    }

    private static Markup Variant(IGrouping<string, Notice> same)
    {
        List<string> stands = [.. same.Select(notice => notice.Stand).OfType<string>().Distinct().Select(Text.Printable)];
        var where = stands.Count == 0 ? null : Markup.Of($"<small>{(stands.Count == 1 ? "Stand" : Text.Count(stands.Count, "stand") + ":")} {Text.List(stands, most: MostNames)}</small>");
        return Markup.Of($"<p>{same.Key}{where}</p>");
    }

    private static (string Label, string Summary) Words(NoticeKind kind) => kind switch
    {
        NoticeKind.Doubtful => ("Check this", "something looks wrong"),
        NoticeKind.OutOfRange => ("Out of range", "a model was used outside its range"),
        NoticeKind.Assumed => ("Assumed", "something was assumed"),
        NoticeKind.Skipped => ("Skipped", "some input was skipped"),
        NoticeKind.FilledIn => ("Filled in", "missing values were estimated"),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
