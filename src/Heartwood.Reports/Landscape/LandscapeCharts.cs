using Heartwood.Numerics;
using Heartwood.Planning.Landscape;

namespace Heartwood.Reports;

/// <summary>Charts of a landscape's years, with a line for each scenario.</summary>
internal sealed class LandscapeCharts(LandscapeResult result, UnitFormat format)
{
    public IReadOnlyList<LandscapeOutcome> Shown { get; } = [.. result.Outcomes.Take(Ink.Eighth - Ink.First)];

    /// <summary>The first scenario is dark, as a baseline is on every page.</summary>
    public Ink InkOf(LandscapeOutcome outcome) => Shown.Index().First(one => ReferenceEquals(one.Item, outcome)).Index is var index && index == 0 && Shown.Count > 1 ? Ink.Baseline
        : index == 7 ? Ink.Eighth : Ink.First + Math.Max(0, index - 1);

    /// <summary>The mean of the replicates, in the band that holds 9 in 10 of them.</summary>
    public Chart Of(string caption, Axis axis, Func<LandscapeYear, double> figure, int firstYear = 0) =>
        Of(caption, axis, Shown, (outcome, replicate, year) => figure(outcome.Replicates[replicate][year]), firstYear);

    public Chart Of(string caption, Axis axis, IEnumerable<LandscapeOutcome> outcomes, Func<LandscapeOutcome, int, int, double> figure, int firstYear = 0)
    {
        int[] years = [.. Enumerable.Range(firstYear, result.Problem.Years + 1 - firstYear)];
        List<Series> bands = [], lines = [];
        foreach (var outcome in outcomes)
        {
            double[][] values = Array.ConvertAll(years, year => (double[])[.. outcome.Replicates.Select((_, replicate) => figure(outcome, replicate, year)).Order()]);
            lines.Add(new(result.Outcomes.Count > 1 ? outcome.Scenario.Name : "", Shape.Line, InkOf(outcome), Array.ConvertAll(years, year => (double)year), Array.ConvertAll(values, Enumerable.Average)));
            bands.AddRange(outcome.Replicates.Count == 1 ? []
                : [lines[^1] with { Name = "", Shape = Shape.Band, Low = Array.ConvertAll(values, own => Quantiles.Of(own, 0.05)), Y = Array.ConvertAll(values, own => Quantiles.Of(own, 0.95)) }]);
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
            Any(year => year.HarvestHa) ? Of("Area cut", new("Area a year", Measure.Area), year => year.HarvestHa, 1).Html(format) : null,
            Of("Growing stock of all forest", new("Volume", Measure.Volume), year => year.GrowingStockM3).Html(format),
            Any(year => year.HarvestableStockM3) ? Of("Growing stock of harvestable land", new("Volume", Measure.Volume), year => year.HarvestableStockM3).Html(format) : null);
    }

    public Markup Carbon() => Blocks.Grid(
        Of("Carbon in the forest and its products", new("Carbon", Measure.Carbon) { HasZero = false }, year => year.StoredTC).Html(format),
        Shown.Count == 1 ? Of("Mean age of the forest", new("Age", Measure.Year), year => year.MeanAgeYears).Html(format) : Of(
            $"Carbon beyond that of {Shown[0].Scenario.Name}", new("Carbon", Measure.Carbon), Shown.Skip(1), (outcome, replicate, year) => outcome.Replicates[replicate][year].StoredTC - Shown[0].Replicates[replicate][year].StoredTC).Html(format));
}
