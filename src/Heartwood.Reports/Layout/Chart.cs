using System.Text.Json;

namespace Heartwood.Reports;

/// <summary>An axis.</summary>
/// <param name="Title">What it measures. The unit is added.</param>
/// <param name="Measure">The kind of quantity.</param>
/// <param name="Most">The greatest value, in SI, where charts or frames must share a scale.</param>
internal sealed record Axis(string Title, Measure Measure, double? Most = null)
{
    public static Axis Time { get; } = new("Time from now", Measure.Year);

    /// <summary>Whether it is stretched to take in zero.</summary>
    public bool HasZero { get; init; } = true;

    /// <summary>Names for the places 0, 1, 2 and so on, where the values are not on a scale. They may be user text.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    /// <summary>Whether the values are the day numbers of <see cref="DateOnly"/>.</summary>
    public bool IsDate { get; init; }
}

/// <summary>A chart with its caption and legend. charts.js turns its data into plotly's terms.</summary>
internal sealed record Chart(string Caption, Axis X, Axis Y, IReadOnlyList<Series> Series)
{
    /// <summary>How to read it.</summary>
    public string Note { get; init; } = "";

    /// <summary>Whether the lines are functions of the vertical axis, as in a profile by height.</summary>
    public bool IsUpright { get; init; }

    /// <summary>The legend is HTML, which wraps at any width and never covers the data.</summary>
    public static Markup Key(string name, Shape shape, Ink ink) =>
        Markup.Of($"""<li><i class="{NameOf(shape)}" style="color:var(--{NameOf(ink)})"></i>{name}</li>""");

    public Markup Html(UnitFormat format) => Markup.Of($"""
        <figure>
        <figcaption>{Caption}</figcaption>
        <ul class="legend">{Series.Where(series => series.Name != "").DistinctBy(series => series.Name).Select(series => Key(series.Name, series.Shape, series.Ink))}</ul>
        <div class="chart{(Y.Labels?.Count > 12 ? " tall" : Y.Labels?.Count == 1 ? " low" : "")}" data-draw="chart" role="img" aria-label="{Caption}"></div>{Markup.Json(json => Write(json, format))}
        {(Note == "" ? null : Blocks.Note(Note))}
        </figure>
        """);

    private static string NameOf(Enum value) => value.ToString().ToLowerInvariant();

    /// <summary>Plotly reads tags and entities in every label.</summary>
    private static string Plain(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);

    private static void WriteAxis(Utf8JsonWriter json, string name, Axis axis, UnitFormat format)
    {
        var unit = format.UnitOf(axis.Measure);
        json.WriteStartObject(name);
        json.WriteString("title", Plain(axis.Title));
        json.WriteString("unit", unit.Label);
        json.WriteNumber("decimals", unit.Decimals);
        json.WriteBoolean("zero", axis.HasZero);
        json.WriteBoolean("date", axis.IsDate);
        WriteTexts(json, "labels", axis.Labels);
        if (axis.Most is > 0 and var most)
        {
            json.WriteNumber("most", Math.Round(format.Convert(axis.Measure, most), unit.Decimals + 2));
        }

        json.WriteEndObject();
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IReadOnlyList<string>? texts)
    {
        if (texts is not null)
        {
            json.WriteStartArray(name);
            foreach (string text in texts)
            {
                json.WriteStringValue(Plain(text));
            }
            json.WriteEndArray();
        }
    }

    private static void WriteValues(Utf8JsonWriter json, string name, double[] values, Axis axis, UnitFormat format)
    {
        json.WriteStartArray(name);
        foreach (double value in values)
        {
            json.WriteNumberValue(Math.Round(format.Convert(axis.Measure, value), format.UnitOf(axis.Measure).Decimals + 2));
        }

        json.WriteEndArray();
    }

    private void Write(Utf8JsonWriter json, UnitFormat format)
    {
        json.WriteStartObject();
        WriteAxis(json, "x", X, format);
        WriteAxis(json, "y", Y, format);
        json.WriteBoolean("upright", IsUpright);
        json.WriteStartArray("series");
        foreach (var series in Series)
        {
            WriteSeries(json, series, format);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteSeries(Utf8JsonWriter json, Series series, UnitFormat format)
    {
        json.WriteStartObject();
        json.WriteString("name", Plain(series.Name));
        json.WriteString("shape", NameOf(series.Shape));
        json.WriteString("ink", NameOf(series.Ink));
        WriteValues(json, "x", series.X, X, format);
        WriteValues(json, "y", series.Y, Y, format);
        if (series.Low is { } low)
        {
            WriteValues(json, "low", low, Y, format);
        }

        if (series.Frame is { } frame)
        {
            json.WriteNumber("frame", frame);
        }

        WriteTexts(json, "labels", series.Labels);
        WriteTexts(json, "marks", series.Marks);
        json.WriteEndObject();
    }
}
