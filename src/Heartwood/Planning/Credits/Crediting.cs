using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Credits;

/// <summary>The equations that take one pair of ledgers to credits. Their numbers are those of British Columbia's protocol, unless they say VM0010.</summary>
internal sealed class Crediting(CreditProblem problem, CreditTerms terms)
{
    /// <summary>The share of dry wood that is carbon.</summary>
    private const double CarbonShare = 0.5;

    /// <summary>Ledgers have ten digits, so two that are the same in truth differ by about this share of what they hold.</summary>
    private const double Rounding = 1e-8;

    public CreditYear[] Run(LedgerPair pair, int startYear, double stockTC)
    {
        var years = new CreditYear[pair.Project.Length];
        for (int i = 0; i < years.Length; i++)
        {
            years[i] = new(startYear + i + 1)
            {
                ProjectForest = WarmingPotentials.CO2PerC * pair.Project[i].ForestTC,
                BaselineForest = WarmingPotentials.CO2PerC * pair.Baseline[i].ForestTC,
                ProjectProducts = Products(pair.Project, i),
                BaselineProducts = Products(pair.Baseline, i),
                ForgoneM3 = pair.Baseline[i].HarvestM3 - pair.Project[i].HarvestM3,
            };
        }
        double cap = double.PositiveInfinity;
        if (problem.AverageYears is { } span)
        {
            // As if all of the span were credited, so that a shorter crediting period cannot raise the cap.
            var averaged = years[..span];
            Deduct(averaged, pair);
            cap = averaged.Select((year, i) => year.Net * (span - i)).Sum() / span;
        }
        Deduct(years.AsSpan(0, terms.CreditingYears), pair);
        Issue(years, cap, Rounding * WarmingPotentials.CO2PerC * stockTC);
        return years;
    }

    /// <summary>Equations 7 to 9; or 9 to 11 of VM0010, where what is retired goes in 20 even parts from the year of harvest on.</summary>
    private double Products(YearChange[] changes, int year)
    {
        double retiring = 0;
        for (int earlier = Math.Max(0, year - Vcs.RetirementYears + 1); earlier <= year && terms.RetiredShare > 0; earlier++)
        {
            retiring += changes[earlier].HarvestM3 * terms.RetiredShare / Vcs.RetirementYears;
        }
        return WarmingPotentials.CO2PerC * (terms.Products == ProductRule.Ledger ? changes[year].ProductsTC : (changes[year].HarvestM3 - retiring) * terms.WoodDensityTM3 * CarbonShare * terms.StoredShare);
    }

    private void Deduct(Span<CreditYear> years, LedgerPair pair)
    {
        for (int first = 0; first < years.Length; first += problem.ReportYears)
        {
            var period = first..Math.Min(first + problem.ReportYears, years.Length);
            bool cutsLess = pair.Project[period].Sum(year => year.HarvestM3) < (1 - Rounding) * pair.Baseline[period].Sum(year => year.HarvestM3);
            foreach (ref var year in years[period])
            {
                Deduct(ref year, cutsLess);
            }
        }
    }

    /// <summary>A deduction is taken only from a gain. Taken from a loss it would shrink it, and carbon that was lost and regained would be credited again.</summary>
    private void Deduct(ref CreditYear year, bool cutsLess)
    {
        (year.EmissionsAvoided, year.ActivityLeakage) = (problem.BaselineEmissionsTCO2e - problem.ProjectEmissionsTCO2e, problem.ActivityLeakageTCO2e);

        // Equation 28; or the reductions in equation 40 of VM0010, whose removals do not leak.
        double leaking = problem.Protocol == Protocol.VcsVm0010
            ? year.EmissionsAvoided + Math.Min(0, year.ProjectForest + year.ProjectProducts) - Math.Min(0, year.BaselineForest + year.BaselineProducts)
            : cutsLess || !problem.LeakageNeedsLessHarvest ? year.StockGain - year.ActivityLeakage : 0;
        year.MarketLeakage = terms.MarketLeakage * Math.Max(0, leaking);
        year.Uncertainty = terms.Uncertainty * Math.Max(0, year.Net);
    }

    private void Issue(CreditYear[] years, double cap, double noise)
    {
        double benefit = 0, credited = 0, spare = 0, outstanding = 0;
        for (int i = 0; i < terms.CreditingYears + terms.MonitoringYears; i++)
        {
            ref var year = ref years[i];
            benefit += year.Net;
            year.Creditable = i < terms.CreditingYears && Math.Min(benefit, cap) - credited is var above && above > noise ? above : 0;
            credited += year.Creditable;

            // Equation 35; or 43 and 44 of VM0010, which take the buffer from the change in stocks before any deduction.
            double basis = problem.Protocol == Protocol.VcsVm0010 && year.Net > 0 ? Math.Max(0, year.StockGain) * Math.Min(1, year.Creditable / year.Net) : year.Creditable;
            year.Buffer = Math.Min(year.Creditable, terms.Buffer * basis);
            year.Benefits = Math.Min(year.Creditable - year.Buffer, problem.BenefitsShare * year.Creditable);

            // Equation 33 goes by the gross benefit. By the net, the deductions on carbon that grows back would pass for a loss.
            spare = year.Creditable > 0 ? benefit - credited : spare + year.Gross;
            year.Outstanding = -spare > noise ? Math.Min(credited, -spare) : 0;
            (year.Reversal, outstanding) = (Math.Max(0, year.Outstanding - outstanding), year.Outstanding);
        }
    }
}
