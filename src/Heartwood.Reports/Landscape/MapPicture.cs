using Heartwood.Planning.Landscape;

namespace Heartwood.Reports;

/// <summary>The classes of a map, each with its name and colour.</summary>
internal sealed record MapLegend(IReadOnlyList<(string Name, string Colour)> Classes, Func<double, int> ClassOf)
{
    /// <summary>From light to dark, so that the order shows to colour-blind readers and in grey.</summary>
    public static string[] Greens { get; } = ["#fdf3a9", "#cfe488", "#94cd7c", "#55b07f", "#278f80", "#1c6b78", "#23456a", "#2a2150"];

    public static string[] Reds { get; } = ["#fff3c8", "#fedb8a", "#fdb255", "#f5822f", "#dc5320", "#b02c22", "#7a1426", "#3f0a22"];

    /// <summary>Classes that start at some values, given in SI.</summary>
    public static MapLegend Steps(double[] starts, string[] colours, Measure measure, UnitFormat format) => new(
        [.. starts.Select((start, i) => (i + 1 < starts.Length ? $"{Number(start, measure, format)}–{Number(starts[i + 1], measure, format)}" : $"{Number(start, measure, format)}+", colours[i]))],
        value => Math.Max(0, Array.BinarySearch(starts, value) is var found && found >= 0 ? found : ~found - 1));

    /// <summary>Even classes of a round size.</summary>
    public static MapLegend Even(double least, double most, string[] colours, Measure measure, UnitFormat format)
    {
        double step = format.RoundStep(measure, Math.Max(1e-3, most - least) / (colours.Length + 1)), first = Math.Floor(least / step) * step;
        return Steps([.. Enumerable.Range(0, colours.Length).Select(i => first + i * step).TakeWhile(start => start <= most)], colours, measure, format);
    }

    /// <summary>Losses in orange and gains in blue.</summary>
    public static MapLegend Signed(double largest, Measure measure, UnitFormat format)
    {
        double step = format.RoundStep(measure, Math.Max(1, largest) / 5);
        string Size(double steps) => Number(steps * step, measure, format);
        return new(
            [($"{Size(2)}+ less", "#8c3b00"), ($"{Size(1)}–{Size(2)} less", "#d55e00"), ($"{Size(0.1)}–{Size(1)} less", "#f6c08f"), ("Much the same", "#f4f2ea"), ($"{Size(0.1)}–{Size(1)} more", "#a9d3ee"), ($"{Size(1)}–{Size(2)} more", "#2f8fcb"), ($"{Size(2)}+ more", "#004a78")],
            value => 3 + Math.Sign(value) * (Math.Abs(value / step) switch { < 0.1 => 0, < 1 => 1, < 2 => 2, _ => 3 }));
    }

    private static string Number(double value, Measure measure, UnitFormat format) => Text.Of($"{format.Convert(measure, value):#,0.###}");
}

/// <summary>Draws a landscape's cells. A large one is sampled, so that a page stays small.</summary>
internal sealed class MapPicture(LandscapeModel model, int pictures, UnitFormat format)
{
    /// <summary>For a whole page. A pixel takes under a byte, even if nothing can be compressed.</summary>
    private const int MostPixels = 14_000_000, MostSide = 700;

    private static readonly (string Name, string Colour)[] Ground = [("", "#ffffff"), ("Not forest", "#d9dde0"), ("Water", "#dcecf7")];

    private readonly Grid grid = model.Grid;

    /// <summary>The cells along the side of a pixel.</summary>
    public int Step => (int)Math.Ceiling(Math.Max((double)Math.Max(grid.Columns, grid.Rows) / MostSide, Math.Sqrt((double)grid.Cells * pictures / MostPixels)));

    /// <param name="caption">What it shows.</param>
    /// <param name="legend">Its classes.</param>
    /// <param name="frames">For each position of the slider that it is in, or for none, each cell's value.</param>
    public Markup Figure(string caption, MapLegend legend, params IReadOnlyList<Func<int, double>> frames)
    {
        var (step, ground) = (Step, Ground.Skip(1).Take(model.Water is null ? 1 : 2));
        var (width, height) = ((grid.Columns + step - 1) / step, (grid.Rows + step - 1) / step);
        double barKm = format.RoundStep(Measure.LongDistance, grid.Columns * grid.CellM / 1000 / 10);
        Markup Picture(Func<int, double> valueAt)
        {
            int ColourAt(int column, int row) => grid.CellAt(column * step, row * step) is var cell && model.CellUnits[cell] >= 0 ? Ground.Length + legend.ClassOf(valueAt(cell))
                : model.Water?[cell] == true ? 2 : model.IsMapped[cell] ? 1 : 0;
            string data = Convert.ToBase64String(Png.Of(width, height, Ground.Concat(legend.Classes).Select(kind => kind.Colour), ColourAt));
            return Markup.Of($"""<svg viewBox="0 0 {width} {height}" role="img" aria-label="{caption}"><image width="{width}" height="{height}" href="data:image/png;base64,{data}"/></svg>""");
        }
        return Markup.Of($"""
            <figure class="map">
            <figcaption>{caption}</figcaption>
            <ul class="legend">{legend.Classes.Concat(ground).Select(kind => Markup.Of($"""<li><i style="color:{kind.Colour}"></i>{kind.Name}</li>"""))}</ul>
            <div style="max-width:{Text.Of($"{560.0 * width / height:0}")}px">{(frames is [var only] ? [Picture(only)] : frames.Select((frame, i) => Blocks.Frame(i, Picture(frame))))}
            <p class="bar" style="width:{Text.Of($"{100 * barKm * 1000 / (width * step * grid.CellM):0.##}")}%">{format.Given(Measure.LongDistance, barKm)}</p></div>
            </figure>
            """);
    }
}
