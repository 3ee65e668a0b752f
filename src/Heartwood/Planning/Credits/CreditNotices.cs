namespace Heartwood.Planning.Credits;

/// <summary>What a user should know of an estimate of credits.</summary>
internal static class CreditNotices
{
    public static IEnumerable<Notice> For(CreditEstimate estimate) =>
        OfLedgers(estimate).Append(OfIdleSettings(estimate)).Concat(OfProtocol(estimate)).Concat(OfRisk(estimate)).Where(notice => notice.Item2 is not null).Select(notice => new Notice(notice.Item1, notice.Item2!));

    private static (NoticeKind, string?)[] OfLedgers(CreditEstimate estimate)
    {
        var (problem, terms, pair) = (estimate.Problem, estimate.Terms, estimate.Pair);
        var (baseline, project) = (estimate.Baseline.Expected.Rows[0].StockTC, estimate.Project.Expected.Rows[0].StockTC);
        double unleaked = estimate.Total(year => year.MarketLeakage == 0 ? Math.Max(0, year.StockGain - year.ActivityLeakage) : 0);
        bool harvestsDiffer = estimate.Years.Any(year => year.ForgoneM3 != 0), goesByVolume = terms.Products is ProductRule.Lasting or ProductRule.Vm0010;
        return
        [
            (NoticeKind.Doubtful, Math.Abs(baseline - project) > 0.001 * Math.Max(baseline, project)
                ? Text.Of($"The baseline starts with {baseline:#,0.#} t C and the project with {project:#,0.#}. Only changes are credited, but check that both are of the same land.") : null),
            (NoticeKind.Assumed, pair.WasAligned ? Text.Of($"The ledgers have different steps. They are compared at the years that both have, up to {pair.StepYears} apart, and each change between those is spread evenly.")
                : pair.StepYears > 1 ? Text.Of($"The ledgers have steps of up to {pair.StepYears} years. Each change is spread evenly over its step, which hides any loss that is regained within one.") : null),
            (NoticeKind.Assumed, goesByVolume && harvestsDiffer && problem.WoodDensityTM3 is null ? Text.Of($"Logs are taken to weigh {terms.WoodDensityTM3} t/m³ when dry. Set wood_density for your species.") : null),
            (NoticeKind.Doubtful, problem is { CarbonPrice: not null, TimberPricePerM3: null } && harvestsDiffer ? "The harvests differ, but timber has no price, so the value leaves out what is forgone. Set timber_price." : null),
            (NoticeKind.Doubtful, estimate.Value is null && problem.SetupCost + problem.AnnualCost > 0 ? "Costs count only with a carbon_price or a timber_price." : null),
            (NoticeKind.Doubtful, problem.CreditingYears > estimate.Years.Count ? $"The ledgers end after {Text.Count(estimate.Years.Count, "year")}, and so does crediting." : null),
            (NoticeKind.Doubtful, !harvestsDiffer && estimate.Total(year => year.Credits) > 0 && problem.BaselineEmissionsTCO2e == 0
                ? "The two cut the same in every year. Check that the benefit comes from what the project does, and not from another assumption about fire or growth." : null),
            (NoticeKind.Doubtful, problem.LeakageNeedsLessHarvest && terms.MarketLeakage > 0 && estimate.Total(year => year.ForgoneM3) > 0 && unleaked > 0.05 * estimate.Total(year => Math.Max(0, year.StockGain))
                ? Text.Of($"The project cuts less in all, but {unleaked:#,0} t CO₂e of its gain comes when it does not, and takes no market leakage. Harvests are compared {Text.Count(problem.ReportYears, "year")} at a time: set report_years to your report period.") : null),
        ];
    }

    private static (NoticeKind, string?) OfIdleSettings(CreditEstimate estimate)
    {
        var (problem, products) = (estimate.Problem, estimate.Terms.Products);
        bool setsBuffer = problem is { Protocol: Protocol.BcFcop, Buffer: null };
        string? idle = Keys(
            (problem.Region is not null && problem.Protocol != Protocol.BcFcop, "region"),
            (problem.Mitigations.Count > 0 && !setsBuffer, "mitigation"),
            (problem.FinancialRiskPoints != 0 && !setsBuffer, "financial_risk"),
            (problem.ManagementRiskPoints != 0 && !setsBuffer, "management_risk"),
            (problem.ReportYears > 1 && !problem.LeakageNeedsLessHarvest, "report_years"),
            (problem.WoodDensityTM3 is not null && products is ProductRule.Ledger or ProductRule.None, "wood_density"),
            (problem.LastingShare is not null && products != ProductRule.Lasting, "lasting_share"),
            (problem.WoodProduct is not null && products != ProductRule.Vm0010, "wood_product"),
            (problem.IsBoreal && products != ProductRule.Vm0010, "climate"),
            (problem.MillWasteShare != Vcs.MillWaste && products != ProductRule.Vm0010, "mill_waste"),
            (problem is { LeaksOnlyWithLessHarvest: true, Protocol: Protocol.VcsVm0010 }, "leakage_in"),
            (problem.FixesBaseline && estimate.Risk is null, "baseline_draws"));
        return (NoticeKind.Doubtful, idle is null ? null : $"With this protocol, these ledgers and the other settings, there is no effect from {idle}.");
    }

    /// <summary>Null if none is so.</summary>
    private static string? Keys(params (bool IsSo, string Key)[] settings) => settings.Any(setting => setting.IsSo) ? Text.List(settings.Where(setting => setting.IsSo).Select(setting => setting.Key)) : null;

    private static (NoticeKind, string?)[] OfProtocol(CreditEstimate estimate)
    {
        var (problem, terms) = (estimate.Problem, estimate.Terms);
        bool hasNoUncertainty = problem is { UncertaintyDeduction: null, HalfWidth: null, BaselineUncertainty: 0, ProjectUncertainty: 0 };
        static string? Own(params (bool IsOwn, string Key)[] factors) => Keys(factors) is { } keys ? $"These are your own, and not the protocol's: {keys}." : null;
        return problem.Protocol switch
        {
            Protocol.BcFcop =>
            [
                (NoticeKind.Doubtful, Own(
                    (problem.MarketLeakage is not null, "leakage"), (problem.Buffer is not null, "buffer"), (terms.Products != ProductRule.Lasting, "products"), (problem.LastingShare is not null, "lasting_share"),
                    (terms.CreditingYears > BcFcop.CreditingYears, "crediting_years"), (problem.MonitoringYears < BcFcop.MonitoringYears, "monitoring_years"), (problem.AverageYears is not null, "average_years"))),
                (NoticeKind.Doubtful, problem.MonitoringYears is null && terms.MonitoringYears < BcFcop.MonitoringYears
                    ? $"The ledgers cover {Text.Count(terms.MonitoringYears, "year")} of the 100 of monitoring, so any later reversal is not seen." : null),
                (NoticeKind.Assumed, problem is { ManagementRiskPoints: 0, Buffer: null } ? "No management score was given. The protocol's are -1, 1 and 3 points of buffer." : null),
                (NoticeKind.Assumed, hasNoUncertainty ? "Nothing is deducted for uncertainty. The protocol has no formula for it, and asks for a sensitivity analysis." : null),
            ],
            Protocol.VcsVm0010 =>
            [
                (NoticeKind.Doubtful, Own((terms.CreditingYears > Vcs.MostCreditingYears || problem.CreditingYears < Vcs.LeastCreditingYears, "crediting_years"), (terms.Products == ProductRule.Lasting, "products"))),
                (NoticeKind.Doubtful, problem.Buffer is null ? "No risk rating was given, so the buffer is the least that the VCS allows, 12%. Set buffer from the risk tool." : null),
                (NoticeKind.Doubtful, problem.MarketLeakage is null && terms.MarketLeakage > 0 ? "No leakage was given, so 0.4 is taken, as for harvest that moves to similar forest. VM0010's other factors are 0, 0.2 and 0.7." : null),
                (NoticeKind.Doubtful, problem.AverageYears is null && estimate.Pair.Project.Sum(year => year.HarvestM3) > 0.001 * estimate.Pair.Baseline.Sum(year => year.HarvestM3)
                    ? "The project still harvests. VM0010 is for forest that is protected, and the VCS may cap these credits at their long-term average: see average_years." : null),
                (NoticeKind.Doubtful, terms.CreditingYears + terms.MonitoringYears < Vcs.LeastProjectYears ? "The VCS watches for reversals for 40 years or more, and this estimate covers fewer." : null),
                (NoticeKind.Assumed, terms.Products == ProductRule.Ledger ? "Wood products are as the ledgers have them. For VM0010's own rule, give wood_product." : null),
                (NoticeKind.Assumed, hasNoUncertainty ? "No uncertainty was given, so it is taken to be within the 15% for which nothing is deducted." : null),
            ],
            _ =>
            [
                (NoticeKind.Doubtful, problem.Buffer is null || problem.MarketLeakage is null ? $"No {(problem.Buffer is not null ? "leakage" : problem.MarketLeakage is null ? "leakage or buffer" : "buffer")} was given, so none is taken. Most programmes take both." : null),
            ],
        };
    }

    private static (NoticeKind, string?)[] OfRisk(CreditEstimate estimate)
    {
        var (own, others) = (estimate.Project.Replicates, estimate.IsPaired ? estimate.Baseline.Replicates : []);
        int count = estimate.Risk?.Futures.Count ?? 0, most = own.Concat(others).Max(ledger => ledger.Replicate) ?? 0;
        return
        [
            (NoticeKind.Doubtful, count is > 0 and < 100 ? $"With {Text.Count(count, "replicate")}, the buffer that covers 95% of them is only rough. Run 100 or more." : null),
            (NoticeKind.Doubtful, count == 0 && most > 1 ? $"The risk is not shown, since {(own.Count < 2 ? $"the project has {Text.Count(own.Count, "replicate")}" : "fewer than two replicates have the same number in both scenarios")}." : null),
            (NoticeKind.Doubtful, count > 0 && count < most
                ? Text.Of($"Replicates are numbered up to {most:N0}, but only {count:N0} are in {(others.Count > 0 ? "both scenarios" : "the project")}. If the others failed, as an estate's can under fire, the risk is greater than shown.") : null),
            (NoticeKind.Assumed, count > 0 && estimate.Baseline.Replicates.Count == 0 ? "The baseline has no replicates, so each of the project's is set against its mean." : null),
        ];
    }
}
