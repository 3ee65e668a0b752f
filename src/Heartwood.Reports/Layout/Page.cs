using System.Security.Cryptography;
using System.Text;

namespace Heartwood.Reports;

/// <summary>A titled part of a page.</summary>
internal sealed record Section(string Title, params IReadOnlyList<Markup?> Body)
{
    public string Anchor => Text.Key(Title);
}

/// <summary>The one layout: the answer, a command's own sections, and then the record of the run.</summary>
/// <param name="Title">What kind of report it is.</param>
/// <param name="Answer">What comes first.</param>
/// <param name="Sections">The command's own sections.</param>
internal sealed record Page(string Title, Answer Answer, IReadOnlyList<Section> Sections)
{
    /// <summary>The result's own notices. Those of the context are added.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>The model's main limits.</summary>
    public IReadOnlyList<Fact> Limits { get; init; } = [];

    /// <summary>Embedded scripts that the page needs beyond tables and charts.</summary>
    public IReadOnlyList<string> Scripts { get; init; } = [];

    public string Html(ReportContext context)
    {
        List<Notice> notices = [.. context.Notices, .. Notices];
        List<Section> sections = [.. Sections, new("Warnings", Warnings.List(notices)), .. RunRecord.Sections(context, Limits)];
        string[] names = ["plotly.js", "page.js", "tables.js", "charts.js", .. Scripts];
        var scripts = Array.ConvertAll(names, Markup.Asset);

        // Scripts run by hash alone. Styles cannot, because plotly writes its own as it draws.
        string policy = $"default-src 'none'; script-src {string.Join(' ', scripts.Select(HashOf))}; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
        string maker = $"Heartwood {context.Version}".TrimEnd();
        return Markup.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Title}: {Answer.Headline}</title>
            <style>{Markup.Asset("report.css")}</style>
            </head>
            <body>
            <header>
            <p class="brand"><strong>Heartwood</strong> {Title}</p>
            <nav aria-label="Sections">{sections.Select(section => Markup.Of($"""<a href="#{section.Anchor}">{section.Title}</a>"""))}</nav>
            </header>
            <main>
            {Blocks.Answer(Answer, Warnings.Pointer(notices), level: 1)}
            <noscript><p class="caution">Charts, sorting and details need JavaScript, which is switched off.</p></noscript>
            {sections.Select(section => Markup.Of($"""<section id="{section.Anchor}"><h2>{section.Title}</h2>{section.Body}</section>"""))}
            </main>
            <footer>Made by {maker}. These are a model's projections, not measurements. Charts by plotly.js, © Plotly, Inc., under the MIT licence.</footer>
            {scripts.Select(script => Markup.Of($"<script>{script}</script>"))}
            </body>
            </html>

            """).ToString();
    }

    private static string HashOf(Markup script) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script.ToString())))}'";
}
