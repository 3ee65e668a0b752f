using Heartwood.Planning;

namespace Heartwood.Reports;

/// <summary>The tables of the fire command's page.</summary>
internal static class FireTables
{
    public const int MostRows = 500;

    private const int MostInputs = 4;

    /// <summary>Every result of a single case, with those that matter most first.</summary>
    public static Table<CaseColumn> OneCase(FireView view, CaseDigest one, UnitFormat format) =>
        new Table<CaseColumn>("Every result", [.. one.Outputs.Where(output => !output.First[0].IsEmpty).OrderBy(output => Array.IndexOf(view.Main, output.Key) is >= 0 and int rank ? rank : view.Main.Length)], format)
            .Words("Result", output => FireQuantities.TitleOf(output.Key))
            .Figures("Value", output => FireQuantities.Shown(output.Key, output.First[0], format));

    /// <summary>The first cases: a few of the inputs that tell them apart, and the main results.</summary>
    public static Table<int> Cases(FireView view, CaseDigest cases, UnitFormat format)
    {
        var table = new Table<int>(cases.Count > MostRows ? "The first cases" : "The cases", [.. Enumerable.Range(0, (int)Math.Min(cases.Count, MostRows))], format) { RowsInAll = cases.Count };
        var inputs = cases.Inputs.Where(input => input.Varies).OrderBy(input => !cases.Ranges.Any(range => range.Key == input.Key)).Take(MostInputs).ToList();
        if (inputs.Count == 0)
        {
            table.Words("Case", row => Text.Of($"{row + 1}"));
        }
        foreach (var column in inputs.Concat(view.Main.Prepend(view.Class).OfType<string>().Select(cases.Find).OfType<CaseColumn>()).DistinctBy(column => column.Key))
        {
            _ = column.HasNumbers && column.Key is not ("date" or "year")
                ? table.Numbers(FireQuantities.TitleOf(column.Key), FireQuantities.MeasureOf(column.Key), row => column.First[row].Number)
                : table.Words(FireQuantities.TitleOf(column.Key), row => FireQuantities.Given(column.Key, column.First[row], format));
        }
        return table;
    }

    /// <summary>Each result over all cases.</summary>
    public static Table<CaseColumn> Summary(CaseDigest cases, UnitFormat format) =>
        new Table<CaseColumn>($"Over all {Text.Count(cases.Count, "case")}", [.. cases.Outputs.Where(output => output.HasNumbers && FireQuantities.MeasureOf(output.Key) != Measure.Angle)], format)
            .Words("Result", output => FireQuantities.TitleOf(output.Key))
            .Figures("Least", output => FireQuantities.Shown(output.Key, output.Least, format))
            .Figures("Mean", output => FireQuantities.Shown(output.Key, output.Mean, format))
            .Figures("Most", output => FireQuantities.Shown(output.Key, output.Most, format));

    /// <summary>One result with a row for each value of the first range, and a column for each value of the second.</summary>
    public static Table<int> TwoWay(CaseColumn output, CaseDigest cases, UnitFormat format)
    {
        var (rows, across, measure) = (cases.Ranges[0].Values.Count, cases.Ranges[1], FireQuantities.MeasureOf(output.Key));
        string Label(string key, int index) => FireQuantities.Given(key, cases.Inputs.First(input => input.Key == key).First[index], format);

        string unit = output.HasNumbers && format.UnitOf(measure).Label is { Length: > 0 } label ? $" ({label})" : "";
        var table = new Table<int>($"{FireQuantities.TitleOf(output.Key)}{unit}, by {FireQuantities.TitleOf(across.Key).ToLowerInvariant()}", [.. Enumerable.Range(0, rows)], format)
            .Words(FireQuantities.TitleOf(cases.Ranges[0].Key), row => Label(cases.Ranges[0].Key, row));
        foreach (int start in Enumerable.Range(0, across.Values.Count).Select(column => column * rows))
        {
            table.Figures(Label(across.Key, start), row => FireQuantities.Words(output.First[start + row]) ?? format.Number(measure, output.First[start + row].Number!.Value));
        }
        return table;
    }
}
