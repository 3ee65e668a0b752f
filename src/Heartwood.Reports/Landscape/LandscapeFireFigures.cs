using Heartwood.Planning.Landscape;

namespace Heartwood.Reports;

/// <summary>The sections of a landscape's page on fire, and on the risk that it brings.</summary>
internal sealed class LandscapeFireFigures(LandscapeResult result, LandscapeCharts charts, UnitFormat format)
{
    /// <summary>A class of mean age is drawn if it has so many years.</summary>
    private const int LeastYears = 30;

    public Section Fire(IEnumerable<Markup> maps)
    {
        var cycles = new Table<(LandscapeOutcome Outcome, int Index, FireZoneOutcome Zone)>(
            "Fire cycles", [.. from index in Enumerable.Range(0, result.Ignitions.Count) from outcome in result.Outcomes where outcome.FireZones[index].ForestHa > 0 select (outcome, index, outcome.FireZones[index])], format)
            .Words("Zone", row => Text.Printable(row.Zone.Name))
            .Words("Scenario", row => row.Outcome.Scenario.Name)
            .Numbers("Forest", Measure.WholeArea, row => row.Zone.ForestHa)
            .Numbers("Ignitions in 100 km² a year", Measure.Ratio, row => row.Outcome.Scenario.Fire == FireMode.Spread ? result.Ignitions[row.Index] : null)
            .Numbers("Target", Measure.Year, row => ReferenceEquals(row.Outcome, result.Outcomes[0]) ? row.Zone.TargetCycleYears : null)
            .Numbers("Achieved", Measure.Year, row => row.Zone.CycleYears)
            .Numbers("Standard error", Measure.Year, row => row.Zone.CycleYears * row.Zone.RelativeError);
        return new(
            "Fire",
            cycles.Html(),
            Blocks.Note("Ignitions are calibrated in the first scenario, on other random numbers than these, and every scenario has the same ones."),
            Blocks.Grid([.. maps, charts.Of("Forest burnt", new("Area a year", Measure.Area), year => year.BurnedHa, 1).Html(format), .. Sizes()]));
    }

    public Section Risk()
    {
        int[] years = [.. Enumerable.Range(1, result.Problem.Years)];
        Markup Lines<T>(string caption, Axis x, Axis y, Func<LandscapeOutcome, IReadOnlyList<T>> rows, Func<T, double> across, Func<LandscapeOutcome, T, double> up, string note = "") => new Chart(
            caption, x, y, [.. charts.Shown.Select(outcome => Series.Of(charts.NameOf(outcome), x == Axis.Time ? Shape.Line : Shape.Marked, charts.InkOf(outcome), rows(outcome), across, row => up(outcome, row)))])
        { Note = note }.Html(format);
        Markup ByAge(string caption, Func<AgeSink, double> figure, string note) => Lines<AgeSink>(
            caption, new("Mean age of the forest", Measure.Year) { HasZero = false }, new("Carbon", Measure.CarbonRatePerArea),
            outcome => [.. outcome.Risk.ByAge.Where(age => age.Years >= Math.Min(LeastYears, outcome.Risk.ByAge.Max(other => other.Years) / 4))], age => age.MeanAgeYears, (_, age) => figure(age) / result.Model.ForestHa, note);
        return new("Sink or source", Blocks.Grid(
            result.Problem.Replicates == 1 ? null : Lines(
                "The chance that the forest holds less carbon than at the start", Axis.Time, new("Chance", Measure.Share, 1), _ => years, year => year, (outcome, year) => outcome.Risk.SourceSinceStart[year], "Wood products are not counted."),
            ByAge("Sequestration", age => age.SequestrationTC, "Uptake less decay, as a mean of the years that began at each age."),
            ByAge("Release by fire", age => age.ReleaseTC, "What burns at once. Killed trees decay later."),
            ByAge("Sink size", age => age.SinkTC, "Sequestration less release and harvest. Below 0 is a source.")));
    }

    private IEnumerable<Markup> Sizes()
    {
        List<(string Name, Ink Ink, FireSizes Sizes)> sets =
        [
            .. charts.Shown.Select(outcome => (outcome.Scenario.Name, charts.InkOf(outcome), outcome.FireSizes)),
            ("Observed", Ink.Dead, new FireSizes().Add(result.Model.Fire!.ObservedHa)),
        ];
        sets.RemoveAll(set => set.Sizes.AreasHa.Sum() == 0);
        if (sets.Count == 0)
        {
            return [];
        }
        var (axis, places) = Curves.Places($"Size from ({format.UnitOf(Measure.WholeArea).Label})", Array.ConvertAll(FireSizes.StartsHa, start => format.Number(Measure.WholeArea, start)));
        Markup Bars(string caption, Func<FireSizes, double[]> amounts) =>
            new Chart(caption, axis, new("Share", Measure.Share), [.. sets.Select(set => new Series(set.Name, Shape.Bars, set.Ink, places, Array.ConvertAll(amounts(set.Sizes), amount => amount / amounts(set.Sizes).Sum())))]).Html(format);
        return
        [
            Bars("Fires by size", sizes => sizes.Counts),
            Bars("Area burnt, by the size of its fire", sizes => sizes.AreasHa),
            new Table<(string Name, Ink Ink, FireSizes Sizes)>("Fire sizes", sets, format)
                .Words("Fires", set => set.Name)
                .Numbers("Number", Measure.Count, set => set.Sizes.Count)
                .Numbers("Mean", Measure.WholeArea, set => set.Sizes.AreasHa.Sum() / set.Sizes.Count)
                .Numbers("Mean from 200 ha", Measure.WholeArea, set => set.Sizes.MeanLargeHa)
                .Numbers("Largest", Measure.WholeArea, set => set.Sizes.LargestHa)
                .Html(),
        ];
    }
}
