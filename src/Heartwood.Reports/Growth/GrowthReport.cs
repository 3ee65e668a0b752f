using Heartwood.Planning.Stands;
using Heartwood.Science.Trees;

namespace Heartwood.Reports;

/// <summary>The page for projections of growth.</summary>
public static class GrowthReport
{
    private static readonly Fact[] Limits =
    [
        new("No disturbance", "Trees die only of crowding and ordinary mortality. There is no fire, outbreak, windthrow or change of climate."),
        new("No new trees", "Nothing regenerates or grows in, even after a heavy thinning."),
        new("Carbon", "It is half the aboveground biomass of live trees, from national equations on diameter alone (Jenkins and others 2003). Roots, soil, dead wood and products are not counted."),
        new("Volume", "It is whole stems inside bark, of every size, and so is more than merchantable volume."),
    ];

    /// <summary>One HTML file that needs no network. The same arguments give the same text.</summary>
    /// <param name="projections">One projection, or many of the same length.</param>
    /// <param name="context">The units, and what to say about the run.</param>
    /// <exception cref="ArgumentException">There is no projection, or they differ in length.</exception>
    public static string Html(IReadOnlyList<Projection> projections, ReportContext? context = null)
    {
        context ??= new();
        var format = new UnitFormat(context.Units);
        var answer = GrowthAnswer.Of(projections, format);
        var sections = projections is [var only] ? SectionsOf(only, format) : [Overview(projections, context, format)];
        return new Page("Growth projection", answer, sections) { Notices = [.. projections.SelectMany(projection => projection.Notices)], Limits = Limits }.Html(context);
    }

    private static Section[] SectionsOf(Projection projection, UnitFormat format) => [Charts(projection, format), Yield(projection, format)];

    private static Section Overview(IReadOnlyList<Projection> projections, ReportContext context, UnitFormat format)
    {
        var overview = new StandOverview<Projection>(projections, projection => projection.Stand, projection => projection.Notices, context);
        var table = GrowthAnswer.WithOutcome(overview.Table("Live trees, by stand", format).Numbers("Site index", Measure.Length, projection => projection.Stand.SiteIndexM), projections)
            .Numbers("Final basal area", Measure.BasalArea, projection => projection.Years[^1].Totals.BasalAreaM2Ha)
            .Numbers("Final top height", Measure.Length, projection => projection.Years[^1].Totals.TopHeightM);
        return overview.Section(
            table,
            Text.Of($"Final values are at year {projections[0].Problem.Years}."),
            "that come first in the input",
            projection => GrowthAnswer.Of([projection], format),
            projection => SectionsOf(projection, format));
    }

    private static Section Charts(Projection projection, UnitFormat format)
    {
        Markup Over(string caption, string axis, Measure measure, Func<StandTotals, double> value) =>
            new Chart(caption, Axis.Time, new(axis, measure), Course(projection, value)).Html(format);

        return new("Growth", Blocks.Grid(
            Over("Carbon in live trees", "Carbon", Measure.CarbonPerArea, totals => totals.CarbonTHa),
            Over("Basal area", "Basal area", Measure.BasalArea, totals => totals.BasalAreaM2Ha),
            Over("Density", "Density", Measure.Density, totals => totals.TreesPerHa),
            Over("Quadratic mean diameter", "Diameter", Measure.Diameter, totals => totals.QmdCm),
            Over("Top height", "Height", Measure.Length, totals => totals.TopHeightM),
            Over("Stem volume", "Volume", Measure.VolumePerArea, totals => totals.VolumeM3Ha)));
    }

    /// <summary>A quantity over time. It has two points in the year of a thinning, so that it changes at once.</summary>
    private static Series[] Course(Projection projection, Func<StandTotals, double> value)
    {
        List<Point> line = [], thinnings = [];
        foreach (var year in projection.Years)
        {
            var point = new Point(year.Year, value(year.Totals));
            if (year.Harvest != default)
            {
                thinnings.Add(point);
                line.Add(point with { Value = value(BeforeCut(year)) });
            }

            line.Add(point);
        }

        static Series Of(string name, Shape shape, Ink ink, List<Point> points) => Series.Of(name, shape, ink, points, point => point.Year, point => point.Value);

        var course = Of("Live trees", line.Count > 1 ? Shape.Line : Shape.Points, Ink.Live, line);
        return thinnings.Count == 0 ? [course] : [course, Of("Just after thinning", Shape.Points, Ink.Plan, thinnings)];
    }

    /// <summary>The charted totals with the harvest put back. Top height is left as it is: thinning from below seldom reaches those trees.</summary>
    private static StandTotals BeforeCut(ProjectionYear year)
    {
        var (left, cut) = (year.Totals, year.Harvest);
        double trees = left.TreesPerHa + cut.TreesPerHa, basalArea = left.BasalAreaM2Ha + cut.BasalAreaM2Ha;
        return left with
        {
            TreesPerHa = trees,
            BasalAreaM2Ha = basalArea,
            QmdCm = TreeRecord.QuadraticMeanDbhCm(basalArea, trees),
            CarbonTHa = left.CarbonTHa + cut.CarbonTHa,
            VolumeM3Ha = left.VolumeM3Ha + cut.VolumeM3Ha,
        };
    }

    private static Section Yield(Projection projection, UnitFormat format)
    {
        var table = new Table<ProjectionYear>("Live trees, after any thinning in the year", projection.Years, format)
            .Words("Year", year => Text.Of($"{year.Year}"))
            .Numbers("Density", Measure.Density, year => year.Totals.TreesPerHa)
            .Numbers("Basal area", Measure.BasalArea, year => year.Totals.BasalAreaM2Ha)
            .Numbers("Diameter", Measure.Diameter, year => year.Totals.QmdCm)
            .Numbers("Top height", Measure.Length, year => year.Totals.TopHeightM)
            .Numbers("Volume", Measure.VolumePerArea, year => year.Totals.VolumeM3Ha)
            .Numbers("Carbon", Measure.CarbonPerArea, year => year.Totals.CarbonTHa)
            .Numbers("Died", Measure.CarbonPerArea, year => year.Year == 0 ? null : year.MortalityCarbonTHa);
        if (projection.Problem.Thinnings.Count > 0)
        {
            table.Numbers("Volume cut", Measure.VolumePerArea, year => year.Harvest == default ? null : year.Harvest.VolumeM3Ha)
                .Numbers("Diameter limit", Measure.Diameter, year => year.Harvest == default ? null : year.Harvest.LargestDbhCm);
        }

        return new(
            "Yield table",
            table.Html(),
            Blocks.Note($"Diameter is the quadratic mean. Top height is the mean height of the thickest {format.Amount(Measure.Density, 100)}, and can dip as trees change rank. Died is the carbon in trees that died since the row before."));
    }

    private sealed record Point(int Year, double Value);
}
