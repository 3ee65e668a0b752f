using Heartwood.Planning.Estate;

namespace Heartwood.Reports;

/// <summary>Figure 8 of Li and others (2006): each figure of an estate over cuts and fire cycles.</summary>
internal static class EstateSurfaces
{
    public static IEnumerable<Section> Of(EstateResult result, UnitFormat format)
    {
        var (problem, years) = (result.Problem, result.Model.PeriodYears);
        int[] cuts = [.. problem.CutsM3Year.Index().OrderByDescending(cut => cut.Item).Select(cut => cut.Index).DefaultIfEmpty()], cycles = [.. problem.FireCyclesYears.Index().OrderBy(cycle => cycle.Item).Select(cycle => cycle.Index)];
        var rows = ($"Cut a year, {format.UnitOf(Measure.Volume).Label}", Array.ConvertAll(cuts, i => problem.CutsM3Year.Count == 0 ? "any" : double.IsFinite(problem.CutsM3Year[i]) ? format.Number(Measure.Volume, problem.CutsM3Year[i]) : "largest"));
        var columns = ("Fire cycle, years", Array.ConvertAll(cycles, i => EstateAnswer.Cycle(problem.FireCyclesYears[i])));
        HeatMap Map(string caption, Measure measure, Func<EstateScenario, double?> figure) => new(caption, measure, rows, columns, (row, column) => figure(result.Scenarios[cycles[column] * cuts.Length + cuts[row]]));
        HeatMap Yearly(string caption, Func<EstatePeriod, double?> flow) => Map(caption, Measure.CarbonRate, plan => plan.Mean(flow) / years);

        HeatMap[] sinks =
        [
            Yearly("G. Sink size", period => period.SinkTC) with { Note = "The change in the forest's own carbon." },
            Yearly("The IPCC default, for comparison", period => period.IpccSinkTC) with { Note = "One rate of growth for all boreal forest, which never slows, less fire and harvest." },
            Yearly("I. Sink size with products", period => period.SinkWithProductsTC) with { Note = "Products decay, and some wood is lost at the mill." },
            Yearly("The same if all cut wood lasted", period => period.SinkTC + period.HarvestTC) with { Note = "This is how the paper counts products." },
        ];
        yield return new(
            "Cuts and fire",
            Blocks.Paragraph("Each figure is a mean over the periods, lettered as in figure 8 of Li and others (2006). A dash is a plan with no result."),
            Blocks.Grid(new[]
            {
                Map("A. Success rate", Measure.Share, plan => plan.SuccessRate),
                Map("B. Mean age", Measure.Year, plan => plan.Mean(period => period.MeanAgeYears)),
                Map("C. Carbon stock", Measure.CarbonPerArea, plan => plan.Mean(period => period.ForestTC) / result.Model.AreaHa),
                Map("D. Mean annual increment", Measure.Increment, plan => plan.Mean(period => period.MaiM3HaYear)),
                Yearly("E. Carbon sequestered", period => period.SequesteredTC),
                Yearly("F. Carbon released by burning", period => period.FireReleaseTC),
                Yearly("H. Carbon moved to products", period => period.HarvestTC),
                Map("J. Old forest", Measure.Area, plan => plan.Mean(period => period.OldForestHa)),
            }.Select(map => map.Html(format))));
        yield return new(
            "Sink or source",
            Blocks.Paragraph("Green is a sink and orange a source. The heavy line is the boundary between them."),
            Blocks.Grid(sinks.Select(map => (map with { IsSigned = true }).Html(format))));
    }
}
