namespace Heartwood.Reports;

/// <summary>How a series is drawn.</summary>
internal enum Shape
{
    Line,
    Dashed,

    /// <summary>A line with a dot at each point.</summary>
    Marked,

    /// <summary>An area, stacked on the areas before it.</summary>
    Area,

    /// <summary>The range from <see cref="Series.Low"/> up to <see cref="Series.Y"/>.</summary>
    Band,
    Bars,

    /// <summary>Bars on top of those before them, or hanging below where they are negative.</summary>
    Stacked,
    Points,

    /// <summary>Bars from <see cref="Series.Low"/> to <see cref="Series.Y"/>, as in a waterfall.</summary>
    Floating,

    /// <summary>Cells of a grid, at whole-number places on two axes of <see cref="Axis.Labels"/>.</summary>
    Tiles,
}

/// <summary>What a colour means. The style sheet has the one palette, with a variable for each name.</summary>
internal enum Ink
{
    Plan,
    Baseline,
    Live,
    Dead,
    Products,
    Conifer,
    Hardwood,
    Soil,

    /// <summary>Where nothing is done. It is pale, so that what is done stands out.</summary>
    Idle,

    /// <summary>From here on the colours mean nothing, and only tell lines apart.</summary>
    First,
    Second,
    Third,
    Fourth,
    Fifth,
    Sixth,
    Seventh,
    Eighth,
}

/// <summary>One thing on a chart, in SI units.</summary>
internal sealed record Series(string Name, Shape Shape, Ink Ink, double[] X, double[] Y)
{
    /// <summary>The lower edge of a band.</summary>
    public double[]? Low { get; init; }

    /// <summary>A name for each point. It may be user text.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    /// <summary>A few characters to write on each tile.</summary>
    public IReadOnlyList<string>? Marks { get; init; }

    /// <summary>The one position of a <see cref="Blocks.Stepper"/> at which it is shown; null for all.</summary>
    public int? Frame { get; init; }

    /// <summary>The line or points that two functions give over some rows.</summary>
    public static Series Of<TRow>(string name, Shape shape, Ink ink, IReadOnlyList<TRow> rows, Func<TRow, double> x, Func<TRow, double> y)
    {
        var series = new Series(name, shape, ink, new double[rows.Count], new double[rows.Count]);
        for (int i = 0; i < rows.Count; i++)
        {
            (series.X[i], series.Y[i]) = (x(rows[i]), y(rows[i]));
        }

        return series;
    }
}
