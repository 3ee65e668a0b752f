namespace Heartwood.Reports;

/// <summary>The part of a page that opens from a row of an overview, one at a time.</summary>
internal static class Details
{
    /// <summary>The most that a page holds, so that it stays small however many rows there are.</summary>
    public const int Most = 50;

    /// <summary>Where the row at a place in the overview links to, or null if it has no detail. Names are user text, so they are not used.</summary>
    public static string? Anchor(int place) => place < Most ? Text.Of($"detail-{place + 1}") : null;

    /// <param name="place">The row's place in the overview, from 0.</param>
    /// <param name="overview">The title of the section to go back to.</param>
    /// <param name="answer">The row's own answer.</param>
    /// <param name="sections">Its sections.</param>
    /// <param name="notices">Its notices.</param>
    public static Markup Of(int place, string overview, Answer answer, IEnumerable<Section> sections, IReadOnlyList<Notice> notices) => Markup.Of($"""
        <article class="detail" id="{Anchor(place)!}" tabindex="-1" hidden>
        <a class="back" href="#{Text.Key(overview)}">Back to the overview</a>
        {Blocks.Answer(answer, Blocks.Caution(Warnings.Summary(notices)), level: 3)}
        {sections.Append(new("Warnings", Warnings.List(notices))).Select(section => Markup.Of($"<section><h4>{section.Title}</h4>{section.Body}</section>"))}
        </article>
        """);
}
