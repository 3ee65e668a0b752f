using Heartwood.Formats.Studies;
using Heartwood.Planning.Credits;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>credits</c>, and the workbook that holds them all.</summary>
internal static class CreditTables
{
    private const string WorkbookName = "credits.xlsx", YearsName = "credits.csv";

    private static CsvTable<CreditYear> Years(int lastWatched) => new(YearsName)
    {
        { "year", year => year.Year },
        { "net_t_co2e", year => year.Net },
        { "buffer_t_co2e", year => year.Buffer },
        { "credits_t_co2e", year => year.Credits },
        { "project_forest_t_co2e", year => year.ProjectForest },
        { "baseline_forest_t_co2e", year => year.BaselineForest },
        { "project_products_t_co2e", year => year.ProjectProducts },
        { "baseline_products_t_co2e", year => year.BaselineProducts },
        { "emissions_avoided_t_co2e", year => year.EmissionsAvoided },
        { "gross_t_co2e", year => year.Gross },
        { "activity_leakage_t_co2e", year => year.ActivityLeakage },
        { "market_leakage_t_co2e", year => year.MarketLeakage },
        { "uncertainty_t_co2e", year => year.Uncertainty },
        { "creditable_t_co2e", year => year.Creditable },
        { "benefits_t_co2e", year => year.Benefits },
        { "reversal_t_co2e", year => year.Year <= lastWatched ? year.Reversal : null },
        { "outstanding_t_co2e", year => year.Year <= lastWatched ? year.Outstanding : null },
        { "forgone_m3", year => year.ForgoneM3 },
    };

    private static readonly CsvTable<CreditStep> Waterfall = new("waterfall.csv")
    {
        { "step", step => step.Name },
        { "t_co2e", step => step.TCO2e },
        { "kind", step => step.IsTotal ? "total" : "change" },
        { "equation", step => step.Equation },
        { "how", step => step.Method },
    };

    private static readonly CsvTable<CreditEstimate> Summary = new("summary.csv")
    {
        { "baseline", estimate => estimate.Baseline.Expected.Scenario },
        { "project", estimate => estimate.Project.Expected.Scenario },
        { "crediting_years", estimate => estimate.Terms.CreditingYears },
        { "monitoring_years", estimate => estimate.Terms.MonitoringYears },
        { "gross_t_co2e", estimate => estimate.Total(year => year.Gross) },
        { "net_t_co2e", estimate => estimate.Total(year => year.Net) },
        { "buffer_t_co2e", estimate => estimate.Total(year => year.Buffer) },
        { "credits_t_co2e", estimate => estimate.Total(year => year.Credits) },
        { "most_outstanding_t_co2e", estimate => estimate.Years.Max(year => year.Outstanding) },
        { "leakage_share", estimate => estimate.Terms.MarketLeakage },
        { "uncertainty_share", estimate => estimate.Terms.Uncertainty },
        { "buffer_share", estimate => estimate.Terms.Buffer },
        { "replicates", estimate => estimate.Risk?.Futures.Count },
        { "credits_mean_t_co2e", estimate => estimate.Risk?.MeanCredits },
        { "credits_p5_t_co2e", estimate => estimate.Risk?.Credits(0.05) },
        { "credits_p50_t_co2e", estimate => estimate.Risk?.Credits(0.5) },
        { "credits_p95_t_co2e", estimate => estimate.Risk?.Credits(0.95) },
        { "reversal_chance", estimate => estimate.Risk?.ReversalChance },
        { "mean_reversal_t_co2e", estimate => estimate.Risk?.MeanReversal },
        { "chance_beyond_buffer", estimate => estimate.Risk?.ShortfallChance },
        { "buffer_share_for_95", estimate => estimate.Risk?.BufferCovering(0.95) },
        { "buffer_share_pooled", estimate => estimate.Risk?.PooledBuffer },
        { "revenue", estimate => estimate.Value?.Revenue },
        { "replacements", estimate => estimate.Value?.Replacements },
        { "forgone_timber", estimate => estimate.Value?.ForgoneTimber },
        { "costs", estimate => estimate.Value?.Costs },
        { "net_present_value", estimate => estimate.Value?.NetPresentValue },
        { "break_even_per_t_co2e", estimate => estimate.Value?.BreakEvenPrice },
    };

    private static readonly CsvTable<CreditFuture> Futures = new("replicates.csv")
    {
        { "replicate", future => future.Replicate },
        { "credits_t_co2e", future => future.Credits },
        { "buffer_t_co2e", future => future.Buffer },
        { "creditable_t_co2e", future => future.Creditable },
        { "most_outstanding_t_co2e", future => future.Reversal },
        { "buffer_share_needed", future => future.BufferNeeded },
    };

    private static readonly CsvTable<HashedFile> Inputs = new("inputs") { { "file", input => Path.GetFileName(input.Path) }, { "sha256", input => input.Sha256 } };
    private static readonly CsvTable<string> About = new("about") { { "about", line => line } };

    public static string[] Names => [YearsName, Waterfall.Name, Summary.Name, Futures.Name, WorkbookName];

    /// <param name="estimate">The result.</param>
    /// <param name="answer">The workbook's first sheet.</param>
    /// <param name="notices">All of them.</param>
    /// <param name="inputs">The files that were read.</param>
    public static IEnumerable<ResultFile> Of(CreditEstimate estimate, IEnumerable<string> answer, IEnumerable<Notice> notices, IEnumerable<HashedFile> inputs)
    {
        var (steps, years) = (CreditStep.Of(estimate), Years(estimate.Years[estimate.Terms.CreditingYears + estimate.Terms.MonitoringYears - 1].Year));
        WorkbookPage[] pages =
        [
            About.Page(answer), Waterfall.Page(steps), years.Page(estimate.Years), Summary.Page([estimate]),
            .. estimate.Risk is null ? [] : new[] { Futures.Page(estimate.Risk.Futures) }, NoticeTable.Table.Page(notices), Inputs.Page(inputs),
        ];
        return [years.Of(estimate.Years), Waterfall.Of(steps), Summary.Of([estimate]), .. estimate.Risk is null ? [] : new[] { Futures.Of(estimate.Risk.Futures) }, Workbook.Of(WorkbookName, pages)];
    }
}
