using Heartwood.Planning.Landscape;

namespace Heartwood.Reports;

/// <summary>The maps of a landscape's page.</summary>
internal sealed class LandscapeMapFigures
{
    private const int MostFrames = 21;

    private static readonly MapLegend Statuses = new([("Harvestable", "#e69f00"), ("Not worth logging", "#c9d8a8"), ("Netdown", "#56b4e9"), ("Protected", "#00704f")], status => (int)status);

    private readonly LandscapeResult result;
    private readonly UnitFormat format;
    private readonly IReadOnlyList<LandscapeOutcome> shown;
    private readonly int[] frames;

    public LandscapeMapFigures(LandscapeResult result, IReadOnlyList<LandscapeOutcome> shown, UnitFormat format)
    {
        int count = shown[0].First.Maps.Count, taken = Math.Min(count, MostFrames);
        (this.result, this.shown, this.format, frames) = (result, shown, format, [.. Enumerable.Range(0, taken).Select(i => i * (count - 1) / (taken - 1))]);
        Picture = new(result.Model, shown.Count * (3 * taken + 3), format);
    }

    public MapPicture Picture { get; }

    public string Titled(string caption, LandscapeOutcome outcome) => result.Outcomes.Count > 1 ? $"{caption}: {outcome.Scenario.Name}" : caption;

    public Section OverTime()
    {
        var first = shown[0].First.Maps;
        Markup Map(string caption, LandscapeOutcome outcome, MapLegend legend, Func<Snapshot, Snapshot, int, double> value) =>
            Picture.Figure(Titled(caption, outcome), legend, [.. frames.Select(frame => (Func<int, double>)(cell => value(outcome.First.Maps[frame], first[frame], cell)))]);
        float[] carbon = [.. first[0].CarbonTCHa.Concat(first[^1].CarbonTCHa).Where(float.IsFinite).Where((_, i) => i % (first[0].CarbonTCHa.Length / 20_000 + 1) == 0).Order()];
        var ages = MapLegend.Steps([0, 20, 40, 60, 80, 100, 140, 250], MapLegend.Greens, Measure.Year, format);
        var stocks = MapLegend.Even(carbon[carbon.Length / 100], carbon[^(1 + carbon.Length / 100)], MapLegend.Greens, Measure.CarbonPerArea, format);
        string unit = format.UnitOf(Measure.CarbonPerArea).Label;
        return new(
            "Maps",
            Blocks.Stepper([.. frames.Select(frame => Text.Of($"{first[frame].Year}"))], Blocks.Grid(
            [
                .. shown.Select(outcome => Map("Age in years", outcome, ages, (own, _, cell) => own.Ages[cell])),
                .. shown.Select(outcome => Map($"Carbon in all pools, {unit}", outcome, stocks, (own, _, cell) => own.CarbonTCHa[cell])),
                .. shown.Skip(1).Select(outcome => Map(
                    $"Carbon against {shown[0].Scenario.Name}, {unit}", outcome, MapLegend.Signed(carbon[^1] - carbon[0], Measure.CarbonPerArea, format), (own, other, cell) => own.CarbonTCHa[cell] - other.CarbonTCHa[cell])),
            ])),
            Blocks.Note($"North is up.{(result.Problem.Replicates > 1 ? " These are of the first replicate." : "")}{(Picture.Step > 1 ? Text.Of($" One cell in {Picture.Step * Picture.Step} is drawn.") : "")} The files in maps/ have every cell, and the roads and blocks, for a GIS."));
    }

    public IEnumerable<Markup> Land() => shown.Select(outcome => Picture.Figure(Titled("What may be cut", outcome), Statuses, cell => (int)outcome.Base.StatusOf(cell)));

    public IEnumerable<Markup> Burns()
    {
        float[] chances = [.. shown.SelectMany(outcome => outcome.BurnChances.Where((_, cell) => cell % (outcome.BurnChances.Length / 20_000 + 1) == 0)).Order()];
        var legend = MapLegend.Even(0, Math.Max(1e-3, chances[^(1 + chances.Length / 200)]), MapLegend.Reds, Measure.FineShare, format);
        return shown.Where(outcome => outcome.Scenario.Fire != FireMode.None).Select(outcome => Picture.Figure(Titled("Chance of burning in a year, %", outcome), legend, cell => outcome.BurnChances[cell]));
    }

    public IEnumerable<Markup> Harvests()
    {
        var years = MapLegend.Even(0, result.Problem.Years - 1, MapLegend.Reds, Measure.Year, format);
        var legend = new MapLegend([("Never", "#c9d8c8"), .. years.Classes], year => year == 0 ? 0 : 1 + years.ClassOf(year));
        return shown.Where(outcome => outcome.First.Blocks.Count > 0).Select(outcome => Picture.Figure(Titled("Year of the last harvest", outcome), legend, cell => outcome.First.CutIn[cell]));
    }
}
