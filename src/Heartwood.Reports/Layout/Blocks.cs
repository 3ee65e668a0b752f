namespace Heartwood.Reports;

/// <summary>The pieces that sections are built from, beside tables and charts.</summary>
internal static class Blocks
{
    public static Markup Paragraph(string text) => Markup.Of($"<p>{text}</p>");

    /// <summary>Small print: how to read what is above it.</summary>
    public static Markup Note(string text) => Markup.Of($"""<p class="note">{text}</p>""");

    public static Markup? Caution(string? text) => text is null ? null : Markup.Of($"""<p class="caution">{text}</p>""");

    /// <summary>Figures two abreast where there is room.</summary>
    public static Markup Grid(params IEnumerable<Markup?> figures) => Markup.Of($"""<div class="grid">{figures}</div>""");

    public static Markup KeyFigures(params IEnumerable<Fact> facts) => Facts("figures", facts, Figure);

    public static Markup Definitions(params IEnumerable<Fact> facts) => Facts("definitions", facts, Plain);

    /// <summary>An answer, with its assumptions beside it.</summary>
    public static Markup Answer(Answer answer, Markup? warnings, int level) => Markup.Of($"""
        <div class="answer">
        <div><h{level}>{Unbroken(answer.Headline)}</h{level}>{answer.Reasons.Select(Unbroken).Select(Paragraph)}{answer.Cautions.Select(Caution)}{warnings}</div>
        <aside><p class="label">This rests on</p>{Facts("assumptions", answer.Assumptions, Plain)}</aside>
        </div>
        """);

    /// <summary>A slider through years. Inside it, only the series and <see cref="Frame"/>s of the chosen year are shown.</summary>
    public static Markup Stepper(IReadOnlyList<string> years, Markup body) => Markup.Of($"""
        <div class="stepper" data-years="{string.Join(' ', years)}">
        <label class="control"><output>Year {years[0]}</output><input type="range" min="0" max="{years.Count - 1}" value="0" autocomplete="off" aria-label="Year"></label>
        {body}
        </div>
        """);

    public static Markup Frame(int frame, Markup body) => Markup.Of($"""<div data-frame="{frame}"{(frame == 0 ? "" : " hidden")}>{body}</div>""");

    /// <summary>Keeps a line from ending inside "41.8 t C".</summary>
    private static string Unbroken(string sentence) => sentence.Replace(" t C", "\u00A0t\u00A0C", StringComparison.Ordinal);

    private static Markup Facts(string style, IEnumerable<Fact> facts, Func<string, Markup> value) =>
        Markup.Of($"""<dl class="{style}">{facts.Select(fact => Item(fact, value(fact.Value)))}</dl>""");

    private static Markup Item(Fact fact, Markup value) =>
        Markup.Of($"<div><dt>{fact.Name}</dt><dd>{value}{(fact.Note == "" ? null : Markup.Of($"<small>{fact.Note}</small>"))}</dd></div>");

    private static Markup Plain(string value) => Markup.Of($"{value}");

    /// <summary>A number in large type, and the unit after it in small.</summary>
    private static Markup Figure(string value) => value.Split(' ', 2) is [[.., >= '0' and <= '9'] number, var unit]
        ? Markup.Of($"""{number} <span class="unit">{unit}</span>""")
        : Plain(value);
}
