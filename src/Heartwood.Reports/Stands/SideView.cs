using System.Text.Json;
using Heartwood.Science.Trees;

namespace Heartwood.Reports;

/// <summary>A strip of the stand seen from the side. This chooses the stems, and side-view.js places and draws them.</summary>
internal static class SideView
{
    private const double MostStems = 250;
    private const double MostDepthM = 15;
    private const double LengthOverHeight = 1.6;
    private const double SquareMetresPerHa = 10_000;

    /// <summary>A figure for each track, all of the same strip and scale.</summary>
    public static IEnumerable<Markup> Figures(IReadOnlyList<StandTrack> tracks, UnitFormat format)
    {
        var views = tracks.SelectMany(track => track.Views).ToList();
        double tallest = Math.Max(5, views.Max(view => view.Fire.Canopy.HeightM)), tick = format.RoundStep(Measure.Length, tallest / 8);
        double height = tick * Math.Ceiling(tallest / tick), length = tick * Math.Round(LengthOverHeight * height / tick);
        double depth = Math.Min(MostDepthM, MostStems * SquareMetresPerHa / (length * views.Max(view => view.Totals.TreesPerHa)));
        var strip = new Strip(length, height, tick, length * depth / SquareMetresPerHa);
        string note = $"A schematic with made-up positions. Heights and crowns are to scale, and the stems are as many as would stand on a strip {format.Amount(Measure.Length, depth)} deep.";
        return tracks.Select(track => Markup.Of($"""
            <figure>
            <figcaption>{track.Name}: side view</figcaption>
            <ul class="legend">{Chart.Key("Conifers (pointed)", Shape.Area, Ink.Conifer)}{Chart.Key("Hardwoods (rounded)", Shape.Area, Ink.Hardwood)}</ul>
            <div class="side-view" data-draw="sideView" role="img" aria-label="{track.Name}: side view"></div>{Markup.Json(json => Write(json, track, strip, format))}
            {Blocks.Note(note)}
            </figure>
            """));
    }

    /// <summary>
    /// The stems to draw for each record, which add up to the trees on the area. Each record rounds at its own fixed point,
    /// so that a record too sparse for a whole stem has its fair chance of one, and the same stems stay from year to year.
    /// </summary>
    public static int[] Stems(IReadOnlyList<LiveTree> trees, double areaHa)
    {
        const double GoldenRatio = 0.6180339887498949;
        List<Claim> claims = [];
        double total = 0;
        for (int i = 0; i < trees.Count; i++)
        {
            double due = trees[i].TreesPerHa * areaHa, offset = (0.5 + trees[i].Record * GoldenRatio) % 1;
            total += due;
            for (int stem = 0; stem <= due + 1; stem++)
            {
                claims.Add(new(i, (stem + offset) / due));
            }
        }

        claims.Sort((one, other) => one.Rank != other.Rank ? one.Rank.CompareTo(other.Rank) : one.Tree - other.Tree);
        var stems = new int[trees.Count];
        foreach (var claim in claims.Take((int)Math.Round(total)))
        {
            stems[claim.Tree]++;
        }

        return stems;
    }

    private static void Write(Utf8JsonWriter json, StandTrack track, Strip strip, UnitFormat format)
    {
        double Shown(double metres) => Math.Round(format.Convert(Measure.Length, metres), 1);

        json.WriteStartObject();
        json.WriteString("unit", format.UnitOf(Measure.Length).Label);
        json.WriteNumber("length", Shown(strip.LengthM));
        json.WriteNumber("height", Shown(strip.HeightM));
        json.WriteNumber("tick", Shown(strip.TickM));
        json.WriteStartArray("frames");
        foreach (var view in track.Views)
        {
            json.WriteStartArray();
            int[] stems = Stems(view.Trees, strip.AreaHa);
            for (int i = 0; i < stems.Length; i++)
            {
                if (stems[i] > 0 && view.Trees[i] is var tree)
                {
                    WriteRow(json, [tree.Record, stems[i], tree.Species.IsConifer ? 1 : 0, Shown(tree.HeightM), Shown(tree.HeightM * (1 - tree.CrownRatio)), Shown(tree.CrownWidthM)]);
                }
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteRow(Utf8JsonWriter json, double[] values)
    {
        json.WriteStartArray();
        Array.ForEach(values, json.WriteNumberValue);
        json.WriteEndArray();
    }

    private sealed record Strip(double LengthM, double HeightM, double TickM, double AreaHa);

    private sealed record Claim(int Tree, double Rank);
}
