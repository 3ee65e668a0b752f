using Heartwood.Planning.Estate;
using Heartwood.Science.Carbon;

namespace Heartwood.Reports;

/// <summary>The page for an estate: one plan, a grid of cuts and fire cycles, or a frontier.</summary>
public static class EstateReport
{
    private const int MostRows = 300;

    /// <summary>One HTML page that needs no network.</summary>
    public static string Html(EstateResult result, ReportContext? context = null)
    {
        context ??= new();
        var format = new UnitFormat(context.Units);
        var words = new EstateAnswer(result, format);
        IEnumerable<Section?> sections = result.Frontier.Count > 0 ? [Frontier(result, words, format), OverTime(result, format)]
            : result.Scenarios is [var only] ? OfOne(result, only, format)
            : [.. EstateSurfaces.Of(result, format), OverTime(result, format), new("Plans", words.PlanTable().Html(sortable: true))];
        return new Page("Estate", words.Answer, [.. sections.OfType<Section>()]) { Notices = result.Notices, Limits = words.Limits }.Html(context);
    }

    private static IEnumerable<Section?> OfOne(EstateResult result, EstateScenario plan, UnitFormat format)
    {
        int years = result.Model.PeriodYears;
        Series Line(string name, Shape shape, Ink ink, int first, Func<EstatePeriod, double> figure) => Series.Of(name, shape, ink, [.. plan.Periods.Skip(first)], period => period.Period * years, figure);
        Markup Chart(string caption, Axis y, int first, Func<EstatePeriod, double> figure, params Series[] more) =>
            new Chart(caption, Axis.Time, y, [.. Band(plan, first, years, figure), Line(more.Length + plan.Replicates.Count > 0 ? "The plan" : "", Shape.Marked, Ink.Plan, first, figure), .. more]).Html(format);

        yield return new(
            "Timber",
            Blocks.Grid(
                Chart("Harvest", new("Volume a year", Measure.Volume), 1, period => period.HarvestM3 / years, result.Problem.SalvageShare > 0 ? [Line("Its salvage", Shape.Line, Ink.Second, 1, period => period.SalvageM3 / years)] : []),
                Chart("Growing stock", new("Volume", Measure.Volume), 0, period => period.GrowingStockM3),
                new Chart("Area that starts again in each period", Axis.Time, new("Area", Measure.Area), [
                    Line("Harvested", Shape.Stacked, Ink.Plan, 1, period => period.HarvestAreaHa), Line("Burnt", Shape.Stacked, Ink.Second, 1, period => period.BurnedHa), Line("Died of age", Shape.Stacked, Ink.Dead, 1, period => period.DiedHa),
                ]).Html(format),
                Chart(Text.Of($"Forest older than {result.Problem.OldAgeYears} years"), new("Area", Measure.Area), 0, period => period.OldForestHa)),
            plan.Replicates.Count > 0 ? Blocks.Note("A band is the range of the replicates that had not yet failed.") : null);
        yield return new("Age classes", CarbonFigures.Ages([.. plan.History!.Land.Select((land, period) => AgesOf(land, period * years, result.Model.YearsPerAge))], format));
        yield return new(
            "Carbon",
            Blocks.Grid(
                Chart(
                    "In the forest and its products", new("Carbon", Measure.Carbon) { HasZero = false }, 0, period => period.ForestTC + period.ProductsTC,
                    [
                        Line("The forest alone", Shape.Line, Ink.Live, 0, period => period.ForestTC),
                        .. plan.Budget is not null && plan.Periods[0].LinearCarbonTC is not null ? [Line("As the program reckoned", Shape.Dashed, Ink.Baseline, 0, period => period.LinearCarbonTC!.Value)] : Array.Empty<Series>(),
                    ]),
                Chart("Sink or source, with products", new("Carbon", Measure.CarbonRate), 1, period => period.SinkWithProductsTC / years, Line("The IPCC default", Shape.Dashed, Ink.Baseline, 1, period => period.IpccSinkTC / years))),
            plan.Budget is { } budget ? CarbonFigures.StockTable(budget.Years, budget.Products, format) : null);
        yield return plan.ShadowPrices.Count > 0 ? Constraints(plan, format) : null;
        yield return plan.Outputs.Count > 0 ? Outputs(plan, format) : null;
    }

    private static Series[] Band(EstateScenario plan, int first, int years, Func<EstatePeriod, double> figure) =>
        plan.Replicates.SelectMany(run => run.Periods.Skip(first)).GroupBy(period => period.Period).OrderBy(period => period.Key).ToList() is { Count: > 0 } periods
            ? [Series.Of("Random fire", Shape.Band, Ink.Plan, periods, period => period.Key * years, period => period.Max(figure)) with { Low = [.. periods.Select(period => period.Min(figure))] }]
            : [];

    private static AgeStructure AgesOf(Dictionary<AreaClass, double> land, int year, int yearsPerAge)
    {
        var byClass = land.ToLookup(one => one.Key.Age * yearsPerAge / AgeStructure.ClassYears, one => one.Value);
        return new(year, [.. Enumerable.Range(0, byClass.Max(ageClass => ageClass.Key) + 1).Select(ageClass => byClass[ageClass].Sum())]);
    }

    private static Section Constraints(EstateScenario plan, UnitFormat format)
    {
        static bool Binds(ShadowPrice row) => Math.Abs(row.Price) > 1e-9;
        var table = new Table<IGrouping<string, ShadowPrice>>("What holds the objective back", [.. plan.ShadowPrices.GroupBy(row => row.Constraint).OrderBy(rows => !rows.Any(Binds)).Take(MostRows)], format)
            .Words("Constraint", rows => rows.Key)
            .Words("Binds in periods", rows => Text.List(rows.Where(Binds).Select(row => Text.Of($"{row.Period}")).Distinct().DefaultIfEmpty("none"), most: 12))
            .Figures("Greatest shadow price", rows => rows.Where(Binds).MaxBy(row => Math.Abs(row.Price)) is { } most ? Text.Of($"{most.Price:#,0.####}") : "–");
        return new("Constraints", table.Html(), Blocks.Note("A shadow price is what the objective changes by for each unit by which a limit rises, in SI or the model's own units. shadow_prices.csv has every period, and land_values.csv what a hectare of each class adds."));
    }

    private static Section Outputs(EstateScenario plan, UnitFormat format)
    {
        var table = new Table<OutputSeries>("In the model's own units", [.. plan.Outputs.Take(MostRows)], format).Words("Output", series => series.Code == "" ? series.Output : $"{series.Output}({series.Code})");
        foreach (int period in new[] { 0, 1, 2, plan.Periods.Count / 2, plan.Periods.Count - 1 }.Where(period => period < plan.Periods.Count).Distinct().Order())
        {
            table.Numbers(Text.Of($"Period {period}"), Measure.Ratio, series => series.ByPeriod[period]);
        }
        return new("Outputs", table.Html(), Blocks.Note("outputs.csv has every output in every period."));
    }

    private static Section Frontier(EstateResult result, EstateAnswer words, UnitFormat format)
    {
        var carbon = new Axis("Carbon in the forest and its products", Measure.Carbon) { HasZero = false };
        double Cut(FrontierStep step) => step.Scenario.Periods.Sum(period => period.HarvestM3) / result.Setup.Years;
        bool hasDollars = result.Frontier.Any(step => result.Dollars(step) is not null);
        return new(
            "Timber against carbon",
            Blocks.Grid(
                new Chart("The frontier", carbon, new("Harvest a year", Measure.Volume), [
                    Series.Of("Each plan", Shape.Marked, Ink.Plan, result.Frontier, step => step.CarbonTC, Cut),
                    .. result.Setup.Carbon is EngineCarbon ? [Series.Of("As the program reckoned", Shape.Dashed, Ink.Baseline, result.Frontier, step => step.LinearCarbonTC, Cut)] : Array.Empty<Series>(),
                ]).Html(format),
                new Chart("The cost of a further tonne of CO₂", carbon, hasDollars ? new("Cost", Measure.FineMoney) : new("Objective given up", Measure.Ratio), [
                    Series.Of("", Shape.Marked, Ink.Second, [.. result.Frontier.Where(step => step.CostPerTCO2 is not null)], step => step.CarbonTC, step => result.Dollars(step) ?? step.CostPerTCO2!.Value),
                ]).Html(format)),
            words.FrontierTable().Html());
    }

    /// <summary>Of a grid, the cuts at the longest fire cycle, as in figures 3 and 4 of Li and others (2006).</summary>
    private static Section? OverTime(EstateResult result, UnitFormat format)
    {
        bool isGrid = result.Problem is { CutsM3Year.Count: > 1, FireCyclesYears.Count: > 1 };
        var plans = result.Scenarios.Where(plan => plan.Periods.Count > 0 && (!isGrid || plan.FireCycleYears == result.Problem.FireCyclesYears.Max())).ToList();
        Markup Chart(string caption, Axis y, Func<EstatePeriod, double?> figure) => Curves.Of(
            caption, (Axis.Time, [.. plans[0].Periods.Select(period => (double)period.Period * result.Model.PeriodYears)]), y, plans.ConvertAll(plan => plan.Name.Replace('_', ' ')), (line, point) => figure(plans[line].Periods[point])).Html(format);
        return plans.Count == 0 ? null : new(
            "Over time",
            Blocks.Paragraph($"Each line is a plan with fire at its mean{(isGrid ? ", for the longest fire cycle" : "")}."),
            Blocks.Grid(
                Chart("Harvest", new("Volume a year", Measure.Volume), period => period.Period == 0 ? null : period.HarvestM3 / result.Model.PeriodYears),
                Chart("Carbon in the forest and its products", new("Carbon", Measure.Carbon) { HasZero = false }, period => period.ForestTC + period.ProductsTC),
                Chart("Mean age", new("Age", Measure.Year), period => period.MeanAgeYears),
                Chart("Old forest", new("Area", Measure.Area), period => period.OldForestHa)));
    }
}
