using Heartwood.Planning;

namespace Heartwood.Reports;

/// <summary>The page for a sweep, under any command.</summary>
internal static class SweepReport
{
    private const string OverviewTitle = "Overview";
    private const int MostRows = 36;

    public static string Html(Sweep sweep, SweepTerms terms, IReadOnlyList<Notice> notices, ReportContext context)
    {
        var format = new UnitFormat(context.Units);
        var page = sweep.Subjects == 1
            ? new Page("Sweep", SweepAnswer.OfOne(sweep, 0, terms, format), SectionsOf(sweep, 0, terms, format))
            : new Page("Sweep", SweepAnswer.OfAll(sweep, terms, format), [Together(sweep, terms, format), Overview(sweep, terms, [.. context.Notices, .. notices], format)]);
        return (page with { Notices = notices, Limits = terms.Limits }).Html(context);
    }

    private static Section[] SectionsOf(Sweep sweep, int subject, SweepTerms terms, UnitFormat format)
    {
        var gain = SweepFigures.Gain($"The gain over \"{terms.BaselineName}\"", sweep, terms, (first, second) => sweep[subject, first, second].Gain).Html(format);
        var decisions = SweepFigures.Decisions(sweep, subject, terms, format).Html(format);
        return
        [
            new($"Gain and {terms.Outcome}", sweep.Axes.Count == 1 ? Blocks.Grid(gain, SweepFigures.Values(terms.ValueName, sweep, subject, terms).Html(format), decisions) : Blocks.Grid(gain, decisions)),
            new("Runs", SweepFigures.Table(sweep, subject, terms, format).Html()),
        ];
    }

    private static Section Together(Sweep sweep, SweepTerms terms, UnitFormat format)
    {
        double MeanGain(int first, int second) => Enumerable.Range(0, sweep.Subjects).Average(subject => sweep[subject, first, second].Gain);

        var gain = SweepFigures.Gain($"The mean gain over \"{terms.BaselineName}\", with every {terms.Subject} counted equally", sweep, terms, MeanGain);
        var map = sweep.Axes.Count == 1 ? SweepFigures.Decisions(sweep, [.. SweepFigures.Ranked(sweep).Take(MostRows)], terms, format) : SweepFigures.Counts(sweep, terms);
        string? cut = sweep.Axes.Count == 1 && sweep.Subjects > MostRows ? Text.Of($"The tiles show the first {MostRows} of the overview below.") : null;
        return new($"Gain and {terms.Outcome}", sweep.Axes.Count == 1 ? Markup.Of($"{gain.Html(format)}{map.Html(format)}") : Blocks.Grid(gain.Html(format), map.Html(format)), cut is null ? null : Blocks.Note(cut));
    }

    private static Section Overview(Sweep sweep, SweepTerms terms, IReadOnlyList<Notice> notices, UnitFormat format)
    {
        // The page stays small however many runs there are.
        int detailed = Math.Clamp(20_000 / sweep.Runs.Count, 1, Details.Most);
        var bySubject = notices.ToLookup(notice => notice.Stand);
        Markup Detail(int subject, int place) =>
            Details.Of(place, OverviewTitle, SweepAnswer.OfOne(sweep, subject, terms, format), SectionsOf(sweep, subject, terms, format), [.. bySubject[sweep.Runs[0][subject].Subject]]);

        return new(
            OverviewTitle,
            Blocks.Paragraph($"Choose a heading to sort, or a name to open its detail.{(sweep.Subjects > detailed ? Text.Of($" This page has detail for the first {detailed}; sweep.csv has every run.") : "")}"),
            SweepFigures.Overview(sweep, terms, format, detailed).Html(sortable: true),
            Markup.Of($"{SweepFigures.Ranked(sweep).Take(detailed).Select(Detail)}"));
    }
}
