using Heartwood.Numerics;
using Heartwood.Planning.Landscape;

namespace Heartwood.Reports;

/// <summary>Charts of a landscape's years, with a line for each scenario.</summary>
internal sealed class LandscapeCharts(LandscapeResult result, UnitFormat format)
{
    public IReadOnlyList<LandscapeOutcome> Shown { get; } = [.. result.Outcomes.Take(Ink.Eighth - Ink.First)];

    /// <summary>The first scenario is dark, as a baseline is on every page.</summary>
    public Ink InkOf(LandscapeOutcome outcome) => Shown.Index().First(one => ReferenceEquals(one.Item, outcome)).Index is var index && index == 0 && Shown.Count > 1 ? Ink.Baseline : Ink.First + Math.Max(0, index - 1);

    public string NameOf(LandscapeOutcome outcome) => result.Outcomes.Count > 1 ? outcome.Scenario.Name : "";

    /// <summary>The mean of the replicates, in the band that holds 9 in 10 of them.</summary>
    public Chart Of(string caption, Axis axis, Func<LandscapeYear, double> figure, int firstYear = 0) => Of(caption, axis, Shown, outcome => outcome.ByYear(figure), firstYear);

    public Chart Of(string caption, Axis axis, IEnumerable<LandscapeOutcome> outcomes, Func<LandscapeOutcome, double[][]> byYear, int firstYear = 0)
    {
        double[] years = [.. Enumerable.Range(firstYear, result.Problem.Years + 1 - firstYear)];
        List<Series> bands = [], lines = [];
        foreach (var outcome in outcomes)
        {
            double[][] values = byYear(outcome)[firstYear..];
            lines.Add(new(NameOf(outcome), Shape.Line, InkOf(outcome), years, Array.ConvertAll(values, Enumerable.Average)));
            bands.AddRange(outcome.Replicates.Count > 1 && Quantiles.Bands(values) is var band
                ? [lines[^1] with { Name = "", Shape = Shape.Band, Low = Array.ConvertAll(band, range => range.Low), Y = Array.ConvertAll(band, range => range.High) }]
                : []);
        }
        return new(caption, Axis.Time, axis, [.. bands, .. lines]) { Note = bands.Count > 0 ? "The line is the mean, and the band is from 5% to 95% of the replicates." : "" };
    }

    public Markup Timber()
    {
        var flow = Of("Harvest flow", new("Volume a year", Measure.Volume), year => year.HarvestM3, 1);
        var asked = Shown.Where(outcome => outcome.Total(year => year.ShortfallM3) > 0).Select(outcome => new Series("The cut", Shape.Dashed, InkOf(outcome), [1, result.Problem.Years], [outcome.CutsM3Year.Sum(), outcome.CutsM3Year.Sum()]));
        bool Any(Func<LandscapeYear, double> figure) => Shown.Any(outcome => outcome.Total(figure) > 0);
        return Blocks.Grid(
            Any(year => year.HarvestM3 + year.ShortfallM3) ? (flow with { Series = [.. flow.Series, .. asked], Note = $"A block is always finished, and any excess comes off the next year. {flow.Note}" }).Html(format) : null,
            Any(year => year.ShortfallM3) ? Of("What the cut is missed by", new("Volume a year", Measure.Volume), year => year.ShortfallM3, 1).Html(format) : null,
            Any(year => year.ShortfallHa) ? Of("What the area to be cut is missed by", new("Area a year", Measure.Area), year => year.ShortfallHa, 1).Html(format) : null,
            Any(year => year.KilledM3) ? Of("Timber killed on harvestable land", new("Volume a year", Measure.Volume), year => year.KilledM3, 1).Html(format) : null,
            Any(year => year.InsectHa) ? Of("Forest killed by insects", new("Area a year", Measure.Area), year => year.InsectHa, 1).Html(format) : null,
            Any(year => year.HarvestHa) ? Of("Area cut", new("Area a year", Measure.Area), year => year.HarvestHa, 1).Html(format) : null,
            Of("Growing stock of all forest", new("Volume", Measure.Volume), year => year.GrowingStockM3).Html(format),
            Any(year => year.HarvestableStockM3) ? Of("Growing stock of harvestable land", new("Volume", Measure.Volume), year => year.HarvestableStockM3).Html(format) : null);
    }

    public Markup Carbon() => Blocks.Grid(
        Of("Carbon in the forest and its products", new("Carbon", Measure.Carbon) { HasZero = false }, year => year.StoredTC).Html(format),
        Shown.Count == 1 ? Of("Mean age of the forest", new("Age", Measure.Year), year => year.MeanAgeYears).Html(format) : Of(
            $"Carbon beyond that of {Shown[0].Scenario.Name}", new("Carbon", Measure.Carbon), Shown.Skip(1), outcome => outcome.Beyond(Shown[0])).Html(format));
}
