using Heartwood.Planning;

namespace Heartwood.Reports;

/// <summary>The charts and tables of a sweep.</summary>
internal static class SweepFigures
{
    /// <summary>With more tiles than this along either side, their figures would not fit.</summary>
    private const int MostMarked = 12;

    /// <summary>The gain along the first setting, with a line for each value of the second.</summary>
    public static Chart Gain(string caption, Sweep sweep, SweepTerms terms, Func<int, int, double> gainAt) =>
        Curves.Of(caption, Scale(sweep), new("Gain", terms.Measure), sweep.Axes is [_, var second] ? [.. second.Values.Select(value => $"{second.Key} = {value}")] : [""], (line, point) => gainAt(point, line));

    /// <summary>The objective with and without the best choice, along the only setting.</summary>
    public static Chart Values(string caption, Sweep sweep, int subject, SweepTerms terms)
    {
        var chart = Curves.Of(
            caption, Scale(sweep), new(terms.ValueName, terms.Measure) { HasZero = false }, [terms.BaselineName, terms.BestName], (line, point) => line == 0 ? sweep[subject, point, 0].Baseline : sweep[subject, point, 0].Best);
        return chart with { Series = [chart.Series[1] with { Ink = Ink.Plan }, chart.Series[0] with { Ink = Ink.Baseline, Shape = Shape.Dashed }] };
    }

    /// <summary>One subject's decision in each run.</summary>
    public static Chart Decisions(Sweep sweep, int subject, SweepTerms terms, UnitFormat format) =>
        DecisionTiles(sweep, SecondAxis(sweep), (column, row) => sweep[subject, column, row], terms, format);

    /// <summary>Along the only setting, the decisions of some subjects.</summary>
    public static Chart Decisions(Sweep sweep, IReadOnlyList<int> subjects, SweepTerms terms, UnitFormat format)
    {
        int[] bottomFirst = [.. subjects.Reverse()];
        var rows = Curves.Places("", [.. bottomFirst.Select(subject => SweepAnswer.Name(sweep, subject))]).Axis;
        return DecisionTiles(sweep, rows, (column, row) => sweep[bottomFirst[row], column, 0], terms, format);
    }

    /// <summary>In each run, how many subjects have a decision other than to do nothing.</summary>
    public static Chart Counts(Sweep sweep, SweepTerms terms)
    {
        Tile At(int column, int row)
        {
            int acting = Enumerable.Range(0, sweep.Subjects).Count(subject => sweep[subject, column, row].Decision != terms.Inaction);
            var (name, ink) = acting == 0 ? ("None", Ink.Idle) : 2 * acting <= sweep.Subjects ? ("Up to half", Ink.Sixth) : ("Most", Ink.Plan);
            return new(name, ink, Text.Of($"{acting}"), Text.Of($"{acting} of {sweep.Subjects}"));
        }

        return Tiles($"How many {terms.Subject}s have a decision other than \"{terms.Inaction}\"", sweep, SecondAxis(sweep), At);
    }

    /// <summary>One subject's runs.</summary>
    public static Table<(string[] Values, Verdict Verdict)> Table(Sweep sweep, int subject, SweepTerms terms, UnitFormat format)
    {
        var table = new Table<(string[] Values, Verdict Verdict)>($"{terms.ValueName}, by run", [.. Sweep.Combinations(sweep.Axes).Zip(sweep.Runs.Select(run => run[subject]))], format);
        foreach (var (index, axis) in sweep.Axes.Index())
        {
            table.Words(axis.Key, row => row.Values[index]);
        }
        return table.Words(terms.OutcomeTitle, row => row.Verdict.Detail)
            .Numbers(terms.BaselineName, terms.Measure, row => row.Verdict.Baseline)
            .Numbers(terms.BestName, terms.Measure, row => row.Verdict.Best)
            .Numbers("Gain", terms.Measure, row => row.Verdict.Gain);
    }

    /// <summary>Those whose decision flips come first, and then those that can gain most.</summary>
    public static List<int> Ranked(Sweep sweep) =>
        [.. Enumerable.Range(0, sweep.Subjects).OrderByDescending(subject => sweep.Flips(subject).Any()).ThenByDescending(subject => sweep.Runs.Max(run => run[subject].Gain))];

    public static Table<(int Place, int Subject)> Overview(Sweep sweep, SweepTerms terms, UnitFormat format, int linked) =>
        new Table<(int Place, int Subject)>($"The decision, by {terms.Subject}", [.. Ranked(sweep).Index()], format)
            .Cells("Name", row => new(SweepAnswer.Name(sweep, row.Subject), Anchor: row.Place < linked ? Details.Anchor(row.Place) : null))
            .Numbers("Least gain", terms.Measure, row => sweep.Runs.Min(run => run[row.Subject].Gain))
            .Numbers("Most gain", terms.Measure, row => sweep.Runs.Max(run => run[row.Subject].Gain))
            .Words(terms.OutcomeTitle, row => sweep.Flips(row.Subject).Any() ? SweepAnswer.Spans(sweep, row.Subject) : $"Always \"{sweep.Runs[0][row.Subject].Decision}\".");

    private static (Axis Axis, double[] Places) Scale(Sweep sweep) => Curves.Scale(sweep.Axes[0].Key, Measure.Ratio, sweep.Axes[0].Values);

    private static Axis SecondAxis(Sweep sweep) => sweep.Axes is [_, var second] ? Curves.Places(second.Key, second.Values).Axis : Curves.Places("", [" "]).Axis;

    private static Chart DecisionTiles(Sweep sweep, Axis rows, Func<int, int, Verdict> verdictAt, SweepTerms terms, UnitFormat format)
    {
        // A decision has one colour throughout a page.
        List<string> actions = [.. sweep.Runs.SelectMany(run => run).Select(verdict => verdict.Decision).Where(decision => decision != terms.Inaction).Distinct().Order(StringComparer.Ordinal)];
        Tile At(int column, int row)
        {
            var verdict = verdictAt(column, row);
            var ink = verdict.Decision == terms.Inaction ? Ink.Idle : Ink.First + actions.IndexOf(verdict.Decision) % (Ink.Eighth - Ink.First + 1);
            return new(verdict.Decision, ink, format.Number(terms.Measure, verdict.Gain), $"{verdict.Detail}; gain {format.Amount(terms.Measure, verdict.Gain)}");
        }

        var chart = Tiles($"Where the {terms.Outcome} flips", sweep, rows, At);
        return chart with { Note = $"Each tile is a run, and the {terms.Outcome} flips where the colour changes.{(chart.Series[0].Marks is null ? "" : $" Figures are the gain in {format.UnitOf(terms.Measure).Label}.")}" };
    }

    private static Chart Tiles(string caption, Sweep sweep, Axis rows, Func<int, int, Tile> tileAt)
    {
        var (key, columns) = sweep.Axes[0];
        var groups =
            from row in Enumerable.Range(0, rows.Labels!.Count)
            from column in Enumerable.Range(0, columns.Count)
            select (Column: column, Row: row, Tile: tileAt(column, row)) into place
            group place by (place.Tile.Name, place.Tile.Ink) into alike
            orderby alike.Key.Ink
            select Series.Of(alike.Key.Name, Shape.Tiles, alike.Key.Ink, [.. alike], place => place.Column, place => place.Row) with
            {
                Labels = [.. alike.Select(place => $"{key} = {columns[place.Column]}{(rows.Labels[place.Row] == " " ? "" : $", {rows.Labels[place.Row]}")}: {place.Tile.Detail}")],
                Marks = columns.Count <= MostMarked && rows.Labels.Count <= 3 * MostMarked ? [.. alike.Select(place => place.Tile.Mark)] : null,
            };
        return new(caption, Curves.Places(key, columns).Axis, rows, [.. groups]);
    }

    private sealed record Tile(string Name, Ink Ink, string Mark, string Detail);
}
