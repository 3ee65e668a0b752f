namespace Heartwood.Planning.Credits;

/// <summary>A line of the waterfall from the gross benefit to credits, summed over the crediting period.</summary>
/// <param name="Name">What it is.</param>
/// <param name="TCO2e">What it adds; or for a total, the sum of the changes above it.</param>
/// <param name="Equation">The protocol's numbers for it; empty where the protocol has none, or a setting took its place.</param>
/// <param name="Method">How it was worked out.</param>
internal sealed record CreditStep(string Name, double TCO2e, string Equation, string Method)
{
    /// <summary>Whether it is a running total, and not a change.</summary>
    public bool IsTotal { get; init; }

    /// <summary>The whole waterfall.</summary>
    public static IReadOnlyList<CreditStep> Of(CreditEstimate estimate)
    {
        var (problem, terms, isVcs) = (estimate.Problem, estimate.Terms, estimate.Problem.Protocol == Protocol.VcsVm0010);
        double noise = 1e-12 * estimate.Total(year => Math.Abs(year.Gross));
        CreditStep Step(string name, Func<CreditYear, double> figure, string ofBc, string ofVcs, string method) =>
            new(name, estimate.Total(figure) is var sum && Math.Abs(sum) > noise ? sum : 0, problem.Protocol switch { Protocol.BcFcop => ofBc, Protocol.VcsVm0010 => ofVcs, _ => "" }, method);
        static string Pct(double share) => Text.Of($"{100 * share:0.##}%");
        string wood = Text.Of($"the volume cut × {terms.WoodDensityTM3:0.###} t/m³ × 0.5 × 44/12");
        string products = terms.Products switch
        {
            ProductRule.Lasting => $"{Pct(terms.StoredShare)} of {wood}",
            ProductRule.Vm0010 => $"{Pct(terms.StoredShare)} of {wood}, of which {Pct(terms.RetiredShare)} is emitted over 20 years",
            ProductRule.Ledger => "44/12 × the change in the ledgers' products",
            _ => "Not counted",
        };
        string leaking = isVcs ? "each year's reductions, but not of removals"
            : $"each year's gain in the forest and products, less activity leakage{(!problem.LeakageNeedsLessHarvest ? "" : problem.ReportYears == 1 ? ", in years of less harvest" : Text.Of($", in {problem.ReportYears}-year periods of less harvest"))}";
        return
        [
            Step("Forest", year => year.ProjectForest - year.BaselineForest, "3, 24", "40, 41", "44/12 × the change in live and dead carbon, project less baseline"),
            Step("Products", year => year.ProjectProducts - year.BaselineProducts, terms.Products == ProductRule.Lasting ? "7 to 9" : "", terms.Products == ProductRule.Vm0010 ? "9 to 11" : "", products),
            Step("Other emissions", year => year.EmissionsAvoided, "3, 24", "40", "The baseline's less the project's, as given"),
            Step("Gross benefit", year => year.Gross, "3 less 24", "", "The lines above") with { IsTotal = true },
            Step("Activity leakage", year => -year.ActivityLeakage, "26, 27", "", "As given"),
            Step("Market leakage", year => -year.MarketLeakage, "28", "40", $"{Pct(terms.MarketLeakage)} of {leaking}"),
            Step("Uncertainty", year => -year.Uncertainty, "", problem is { HalfWidth: null, UncertaintyDeduction: null } ? "42" : "", $"{Pct(terms.Uncertainty)} of each year's gain after leakage"),
            Step("Net benefit", year => year.Net, "2", "40 plus 41", "The gross benefit less those three") with { IsTotal = true },
            Step("Timing", year => year.Creditable - year.Net, "33", "", $"Credits follow the peak of the benefit so far{(problem.AverageYears is null ? "" : ", up to its long-term average")}. Above 0, the net benefit ends below that peak."),
            Step("Buffer", year => -year.Buffer, problem.Buffer is null ? "35, 39 to 41" : "35", "43, 44", $"{Pct(terms.Buffer)} of {(isVcs ? "the gain in stocks" : "the benefit")} that is credited"),
            Step("Benefits agreement", year => -year.Benefits, "1", "", $"{Pct(problem.BenefitsShare)} of the benefit that is credited"),
            Step("Credits", year => year.Credits, "1", "45, 46", "What could be issued") with { IsTotal = true },
        ];
    }
}
