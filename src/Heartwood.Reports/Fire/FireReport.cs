using Heartwood.Planning;

namespace Heartwood.Reports;

/// <summary>The page for the fire command: one case, ranges of its inputs, days of weather, or a table of cases.</summary>
internal static class FireReport
{
    private const int MostSeries = 4, MostAcross = 12;

    public static string Html(FireKind kind, CaseDigest cases, IReadOnlyList<Notice> notices, ReportContext context)
    {
        var (view, format) = (FireView.Of(kind), new UnitFormat(context.Units));
        CaseColumn[] main = [.. view.Main.Select(key => cases.Find(key)!)];
        bool isRangesAlone = cases.Count <= CaseColumn.MostKept && cases.Count == cases.Ranges.Aggregate(1L, (product, range) => product * range.Values.Count);
        Section[] sections = cases.Count == 1 ? [OneCase(view, main, cases, format)]
            : isRangesAlone ? [new("Charts", Blocks.Grid(main.Select(output => Range(output, cases, format).Html(format)))), RangeTables(view, cases, format)]
            : [kind == FireKind.Fwi ? Days(cases, format) : Scatter(view, cases, format), Table(view, cases, format)];
        return new Page(view.Title, FireAnswer.Of(kind, cases, format), sections) { Notices = notices, Limits = view.Limits }.Html(context);
    }

    private static Axis AxisOf(string key) => new(FireQuantities.TitleOf(key), FireQuantities.MeasureOf(key));

    private static Section OneCase(FireView view, CaseColumn[] main, CaseDigest one, UnitFormat format) => new(
        "Results",
        Blocks.KeyFigures(main.Select(output => new Fact(FireQuantities.TitleOf(output.Key), FireQuantities.Shown(output.Key, output.First[0], format)))),
        FireTables.OneCase(view, one, format).Html(),
        Blocks.Note("For a chart, give an input a list such as 5,10,20 or a range such as 0:40:5."));

    /// <summary>A result against the first range, with a line for each combination of the others.</summary>
    private static Chart Range(CaseColumn output, CaseDigest cases, UnitFormat format)
    {
        CaseColumn[] inputs = [.. cases.Ranges.Select(range => cases.Inputs.First(input => input.Key == range.Key))];
        var (along, points) = (AxisOf(inputs[0].Key), cases.Ranges[0].Values.Count);
        string Label(CaseColumn input, int index) => FireQuantities.Given(input.Key, input.First[index], format);
        string LineName(int line) => string.Join(", ", inputs.Skip(1).Select(input => input.HasNumbers ? $"{FireQuantities.TitleOf(input.Key)} {Label(input, line * points)}" : Label(input, line * points)));
        bool Escaped(int row) => cases.Find("status")?.First[row].Word == "escaped";
        double? Value(int line, int point) => Escaped(line * points + point) ? null : output.First[line * points + point].Number;

        var x = Curves.Scale(along.Title, along.Measure, cases.Ranges[0].Values) is { Axis.Labels: null } scale && inputs[0].HasNumbers
            ? scale
            : Curves.Places(along.Title, [.. Enumerable.Range(0, points).Select(point => Label(inputs[0], point))]);
        var chart = Curves.Of(FireQuantities.TitleOf(output.Key), x, AxisOf(output.Key), [.. Enumerable.Range(0, (int)cases.Count / points).Select(LineName)], Value);
        chart = Enumerable.Range(0, (int)cases.Count).Any(Escaped) ? chart with { Note = $"Fires that escape are left out, since their final figures are not known. {chart.Note}" } : chart;

        // Nothing lies between two fuel models.
        return inputs[0].HasNumbers ? chart : chart with { Series = [.. chart.Series.Select(series => series with { Shape = Shape.Bars })] };
    }

    private static Section RangeTables(FireView view, CaseDigest cases, UnitFormat format) => cases.Ranges is [{ Values.Count: <= FireTables.MostRows }, { Values.Count: <= MostAcross }]
        ? new("Tables", [.. view.Main.Prepend(view.Class).OfType<string>().Select(key => FireTables.TwoWay(cases.Find(key)!, cases, format).Html()), Blocks.Note("results.csv has every result.")])
        : Table(view, cases, format);

    private static Section Table(FireView view, CaseDigest cases, UnitFormat format) => new(
        "Tables", FireTables.Cases(view, cases, format).Html(sortable: true), Blocks.Note("results.csv has every case, with all of its inputs and results."), FireTables.Summary(cases, format).Html());

    private static Section Scatter(FireView view, CaseDigest cases, UnitFormat format)
    {
        var (x, y, classes) = (cases.Find(view.Against)!, cases.Find(view.Main[0])!, view.Class is null ? null : cases.Find(view.Class));
        var names = cases.Inputs.Where(input => input.Varies && !input.HasNumbers).Take(2).ToList();
        var series = Enumerable.Range(0, y.First.Count).GroupBy(row => classes?.First[row].Word ?? "").OrderBy(rows => rows.Key, StringComparer.Ordinal).Select((rows, index) =>
            Series.Of(rows.Key, Shape.Points, Ink.First + index, [.. rows], row => x.First[row].Number!.Value, row => y.First[row].Number!.Value) with
            {
                Labels = [.. rows.Select(row => string.Join(", ", names.Select(name => FireQuantities.Words(name.First[row])).DefaultIfEmpty(Text.Of($"Case {row + 1}"))))],
            });
        return new("Chart", new Chart($"{FireQuantities.TitleOf(y.Key)} against {FireQuantities.TitleOf(x.Key).ToLowerInvariant()}", AxisOf(x.Key), AxisOf(y.Key), [.. series])
        {
            Note = cases.Count > y.First.Count ? Text.Of($"The first {y.First.Count:N0} cases.") : "Each point is a case.",
        }.Html(format));
    }

    /// <summary>The indices and the codes of the first few series, day by day.</summary>
    private static Section Days(CaseDigest cases, UnitFormat format)
    {
        double Part(string key, int row) => cases.Find(key)!.First[row].Number!.Value;
        double Day(int row) => FireView.DateOf(cases, row).DayNumber;
        Markup Lines(string caption, int[] rows, params string[] keys) => new Chart(
            caption,
            new("Day", Measure.Count) { IsDate = true, HasZero = false },
            new("Index", Measure.Index),
            [.. keys.Select((key, i) => Series.Of(FireQuantities.TitleOf(key), Shape.Line, Ink.First + i, rows, Day, row => Part(key, row)))]).Html(format);

        int kept = cases.Outputs[0].First.Count;
        CaseColumn[] parting = [.. cases.Inputs.Where(input => input.Key == "series" || cases.Ranges.Any(range => range.Key == input.Key))];
        string Label(CaseColumn input, int row) => $"{(input.HasNumbers ? FireQuantities.TitleOf(input.Key) + " " : "")}{FireQuantities.Given(input.Key, input.First[row], format)}: ";
        var all = Enumerable.Range(0, kept).GroupBy(row => string.Concat(parting.Select(input => Label(input, row)))).ToList();
        var charts = all.Take(MostSeries).SelectMany(series => new[] { Lines($"{series.Key}FWI and ISI", [.. series], "fwi", "isi"), Lines($"{series.Key}BUI and the moisture codes", [.. series], "bui", "ffmc", "dmc", "dc") });
        return new("Charts", Blocks.Grid(charts), all.Count > MostSeries || cases.Count > kept ? Blocks.Note(Text.Of($"These show at most {MostSeries} series, from the first {kept:N0} rows.")) : null);
    }
}
