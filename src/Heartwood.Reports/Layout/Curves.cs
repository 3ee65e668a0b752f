using System.Globalization;

namespace Heartwood.Reports;

/// <summary>Charts of one quantity against a setting, with a line for each value of another.</summary>
internal static class Curves
{
    private const int MostLines = Ink.Eighth - Ink.First + 1;

    /// <summary>So few points are marked, to show that the line between them was not computed.</summary>
    private const int MostMarked = 15;

    /// <summary>An axis for a setting's values, and where each lies on it. They are on a scale if they are numbers in rising order, and otherwise evenly spaced.</summary>
    public static (Axis Axis, double[] Places) Scale(string title, Measure measure, IReadOnlyList<string> values)
    {
        double[] numbers = [.. values.Select(value => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN)];
        double[] steps = [.. numbers.Zip(numbers.Skip(1), (before, after) => after - before)];

        // Steps as uneven as those of 8, 80 and 400 would crowd the first points together.
        return steps.All(step => step > 0) && steps.Max() <= 4 * steps.Min() ? (new(title, measure) { HasZero = false }, numbers) : Places(title, values);
    }

    public static (Axis Axis, double[] Places) Places(string title, IReadOnlyList<string> labels) =>
        (new(title, Measure.Count) { Labels = labels }, [.. labels.Select((_, place) => (double)place)]);

    /// <summary>Of more lines than there are colours, an evenly spread few are drawn. A point with no value is left out.</summary>
    public static Chart Of(string caption, (Axis Axis, double[] Places) x, Axis y, IReadOnlyList<string> lines, Func<int, int, double?> valueAt)
    {
        int count = Math.Min(lines.Count, MostLines);
        List<Series> series = [];
        for (int shown = 0; shown < count; shown++)
        {
            int line = count == 1 ? 0 : shown * (lines.Count - 1) / (count - 1);
            int[] points = [.. Enumerable.Range(0, x.Places.Length).Where(point => valueAt(line, point) is not null)];
            var shape = x.Places.Length <= MostMarked ? Shape.Marked : Shape.Line;
            series.Add(Series.Of(lines[line], shape, Ink.First + shown, points, point => x.Places[point], point => valueAt(line, point)!.Value));
        }
        return new(caption, x.Axis, y, series) { Note = count < lines.Count ? Text.Of($"{count} of the {lines.Count} lines are drawn. The table has them all.") : "" };
    }
}
