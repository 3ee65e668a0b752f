using Heartwood.Science.Trees;

namespace Heartwood.Reports;

/// <summary>A sortable table of results by stand, from which the detail of the first few opens.</summary>
internal sealed class StandOverview<TResult>(
    IReadOnlyList<TResult> results, Func<TResult, Stand> standOf, Func<TResult, IReadOnlyList<Notice>> noticesOf, ReportContext context)
    where TResult : class
{
    private const string Title = "Stands";

    private readonly ILookup<string?, Notice> inputNotices = context.Notices.ToLookup(notice => notice.Stand);

    /// <summary>The leading columns, for the page to add its own to.</summary>
    public Table<TResult> Table(string caption, UnitFormat format)
    {
        List<TResult> detailed = [.. results.Take(Details.Most)];
        string? AnchorOf(TResult result) => detailed.FindIndex(other => ReferenceEquals(other, result)) is >= 0 and int place ? Details.Anchor(place) : null;

        var table = new Table<TResult>(caption, results, format).Cells("Stand", result => new(StandWords.Name(standOf(result)), Anchor: AnchorOf(result)));
        return results.Any(result => standOf(result).AreaHa is not null) ? table.Numbers("Area", Measure.Area, result => standOf(result).AreaHa) : table;
    }

    /// <param name="table">From <see cref="Table"/>, with the page's columns.</param>
    /// <param name="note">How to read those columns.</param>
    /// <param name="chosen">Which stands come first, to follow "the 50 stands".</param>
    /// <param name="answerOf">A stand's own answer.</param>
    /// <param name="sectionsOf">Its sections.</param>
    public Section Section(Table<TResult> table, string note, string chosen, Func<TResult, Answer> answerOf, Func<TResult, IEnumerable<Section>> sectionsOf) => new(
        Title,
        Blocks.Paragraph("Choose a heading to sort, or a stand to open its detail." + (results.Count > Details.Most
            ? Text.Of($" This page has detail for the {Details.Most} stands {chosen}. For another, run the command again with --stand ID.")
            : "")),
        table.Numbers("Serious warnings", Measure.Count, result => NoticesOf(result).Count(notice => notice.IsSerious)).Html(sortable: true),
        Blocks.Note($"{note} A serious warning says that something looks wrong or is outside a model's range."),
        Markup.Of($"{results.Take(Details.Most).Select((result, place) => Details.Of(place, Title, answerOf(result), sectionsOf(result), NoticesOf(result)))}"));

    private List<Notice> NoticesOf(TResult result) => [.. inputNotices[standOf(result).Id], .. noticesOf(result)];
}
