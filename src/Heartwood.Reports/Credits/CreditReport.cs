using Heartwood.Planning.Credits;

namespace Heartwood.Reports;

/// <summary>The page for an estimate of credits.</summary>
public static class CreditReport
{
    private static readonly Axis Tonnes = new("Benefit", Measure.CO2e), Time = new("Time from the start", Measure.Year);

    /// <summary>One HTML page that needs no network.</summary>
    public static string Html(CreditEstimate estimate, ReportContext? context = null)
    {
        context ??= new();
        var (format, steps) = (new UnitFormat(context.Units), CreditStep.Of(estimate));
        var years = estimate.Years.Take(estimate.Terms.CreditingYears + estimate.Terms.MonitoringYears).ToList();
        var unit = years.Max(year => Math.Abs(year.Gross)) < 100 ? Measure.FineCO2e : Measure.CO2e;
        Section?[] sections =
        [
            new("From benefit to credits", Waterfall([.. steps.Where(step => step.IsTotal || step.TCO2e != 0)]).Html(format), Steps(estimate, steps, unit, format)),
            new("Year by year", Blocks.Grid(SoFar(estimate, years).Html(format), EachYear(years[..(1 + Math.Max(0, years.FindLastIndex(year => year.Creditable + year.Reversal > 0)))]).Html(format)), Years(years, unit, format)),
            estimate.Risk is { } risk ? new("Risk", Blocks.Grid(Outcomes(risk).Html(format), Cover(risk).Html(format))) : null,
            estimate.Value is { } value ? new("Money", Money(value, format)) : null,
        ];
        return new Page("Offset credits", new CreditAnswer(estimate, format).Answer, [.. sections.OfType<Section>()]) { Notices = estimate.Notices, Limits = CreditAnswer.Limits }.Html(context);
    }

    private static Chart Waterfall(List<CreditStep> steps)
    {
        double[] ends = SoFar(steps.Select(step => step.IsTotal ? 0 : step.TCO2e));
        Series Bars(string name, Ink ink, Func<CreditStep, bool> takes)
        {
            int[] own = [.. Enumerable.Range(0, steps.Count).Where(i => takes(steps[i]))];
            return Series.Of(name, Shape.Floating, ink, own, i => i, i => ends[i]) with { Low = Array.ConvertAll(own, i => steps[i].IsTotal ? 0 : ends[i] - steps[i].TCO2e) };
        }
        return new("The crediting period in all", new("", Measure.Count) { Labels = steps.ConvertAll(step => step.Name) }, Tonnes, [
            Bars("Adds", Ink.Live, step => step is { IsTotal: false, TCO2e: > 0 }), Bars("Takes away", Ink.Dead, step => step is { IsTotal: false, TCO2e: < 0 }), Bars("Total so far", Ink.Baseline, step => step.IsTotal),
        ]);
    }

    private static Markup Steps(CreditEstimate estimate, IReadOnlyList<CreditStep> steps, Measure unit, UnitFormat format)
    {
        var table = new Table<CreditStep>("Each line and its source", steps, format).Words("Line", step => step.IsTotal ? $"= {step.Name}" : step.Name).Numbers("Amount", unit, step => step.TCO2e);
        return (estimate.Problem.Protocol == Protocol.Custom ? table : table.Words("Equation", step => step.Equation == "" ? "–" : step.Equation)).Words("How", step => step.Method).Html();
    }

    private static double[] SoFar(IEnumerable<double> amounts)
    {
        double sum = 0;
        return [.. amounts.Select(amount => sum += amount)];
    }

    private static Chart SoFar(CreditEstimate estimate, List<CreditYear> years)
    {
        double[] times = [.. Enumerable.Range(0, years.Count + 1)];
        Series Line(string name, Shape shape, Ink ink, Func<CreditYear, double> figure) => new(name, shape, ink, times, [0, .. SoFar(years.Select(figure))]);
        Series Band(Ink ink, IEnumerable<(double Low, double High)> bands) =>
            new("Nine replicates in ten", Shape.Band, ink, times, [0, .. bands.Take(years.Count).Select(band => band.High)]) { Low = [0, .. bands.Take(years.Count).Select(band => band.Low)] };
        return new("Benefit and credits so far", Time, Tonnes, [
            .. estimate.Risk is { } risk ? [Band(Ink.Plan, risk.BenefitBands)] : Array.Empty<Series>(),
            Line("Net benefit", Shape.Line, Ink.Plan, year => year.Net),
            Line("Credited, with the buffer", Shape.Dashed, Ink.Baseline, year => year.Creditable),
            Line("Credits", Shape.Line, Ink.Second, year => year.Credits),
        ])
        { Note = "Leakage and uncertainty are deducted during crediting alone." };
    }

    private static Chart EachYear(List<CreditYear> years)
    {
        Series Bars(string name, Ink ink, Func<CreditYear, double> figure) => Series.Of(name, Shape.Stacked, ink, years, year => year.Year - years[0].Year + 1, figure);
        return new("Each year", Time, Tonnes, [Bars("Credits", Ink.Second, year => year.Credits), Bars("Buffer", Ink.Baseline, year => year.Buffer), Bars("Reversal", Ink.Dead, year => -year.Reversal)]);
    }

    private static Markup Years(List<CreditYear> years, Measure unit, UnitFormat format) => new Table<CreditYear>("The figures", years, format)
        .Words("Year", year => Text.Of($"{year.Year}"))
        .Numbers("Gross", unit, year => year.Gross)
        .Numbers("Leakage", unit, year => year.ActivityLeakage + year.MarketLeakage)
        .Numbers("Uncertainty", unit, year => year.Uncertainty)
        .Numbers("Net", unit, year => year.Net)
        .Numbers("Buffer", unit, year => year.Buffer)
        .Numbers("Credits", unit, year => year.Credits)
        .Numbers("Reversal", unit, year => year.Reversal)
        .Html();

    private static Chart Outcomes(CreditRisk risk) => new("The credits that a replicate earns", new("Credits", Measure.CO2e), new("Replicates that earn as many or more", Measure.Share), [
        Series.Of("", Shape.Line, Ink.Second, [.. Enumerable.Range(0, 101)], step => risk.Credits(step / 100.0), step => 1 - step / 100.0),
    ])
    { Note = "A replicate is credited up to its own peak, so it tends to earn more than the expected ledgers do, and to reverse more." };

    private static Chart Cover(CreditRisk risk) => new("The buffer that covers a reversal", new("Buffer, of the credited benefit", Measure.Share), new("Replicates covered", Measure.Share), [
        Series.Of("", Shape.Line, Ink.Plan, [.. Enumerable.Range(0, 201)], step => risk.BufferCovering(step / 200.0), step => step / 200.0),
        new("The protocol's", Shape.Points, Ink.Baseline, [risk.BufferHeld], [1 - risk.ShortfallChance]),
        new("Enough for 95%", Shape.Points, Ink.Second, [risk.BufferCovering(0.95)], [0.95]),
    ]);

    private static Markup Money(CreditValue value, UnitFormat format) => new Table<(string Name, double? Dollars)>(
        "Present values, over crediting and monitoring",
        [("Credits sold", value.Revenue), ("Foreseen reversals replaced", -value.Replacements), ("Timber forgone", -value.ForgoneTimber), ("Costs", -value.Costs), ("= Net present value", value.NetPresentValue)],
        format).Words("Line", row => row.Name).Numbers("Amount", Measure.Money, row => row.Dollars).Html();
}
