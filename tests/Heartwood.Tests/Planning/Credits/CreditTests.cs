using CsCheck;
using Heartwood.Planning;
using Heartwood.Planning.Credits;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Credits;

public sealed class CreditTests
{
    private static readonly CreditProblem Coast = new(Protocol.BcFcop) { Region = BcRegion.Coast, WoodDensityTM3 = 0.43 }, Plain = new(Protocol.Custom), Verra = new(Protocol.VcsVm0010) { MarketLeakage = 0.4, Buffer = 0.15 };

    private static CreditEstimate Estimate(Ledger baseline, Ledger project, CreditProblem problem) => CreditEstimate.Of(new(baseline), new(project), problem, TestContext.Current.CancellationToken);

    /// <summary>Against a baseline that does not change.</summary>
    private static CreditEstimate Gaining(CreditProblem problem, params double[] gains) => Estimate(MadeUpLedger.Of("b", new double[gains.Length], 100), MadeUpLedger.Of("p", gains), problem);

    private static double[] Rounded(CreditEstimate estimate, Func<CreditYear, double> figure) => [.. estimate.Years.Select(year => Math.Round(figure(year), 2) + 0.0)];

    [Fact]
    public void The_worked_example_of_British_Columbia_comes_out_to_the_digit()
    {
        var year = Estimate(MadeUpLedger.Of("b", [-4000], 8000), MadeUpLedger.Of("p", [6000], 3000), Coast).Years[0];
        Assert.Equal([-236.50, 4624.97, 5138.53, 924.94, 4213.59], new[] { year.ProjectProducts - year.BaselineProducts, year.MarketLeakage, year.Net, year.Buffer, year.Credits }.Select(figure => Math.Round(figure, 2)));
    }

    [Fact]
    public void The_worked_example_of_VM0010_comes_out_to_the_digit()
    {
        var year = Estimate(MadeUpLedger.Of("b", [-8000]), MadeUpLedger.Of("p", [2000]), Verra).Years[0];
        Assert.Equal([6800, 1500, 5300], new[] { year.Net, year.Buffer, year.Credits }.Select(figure => Math.Round(figure, 6)));
    }

    [Theory]
    [InlineData(0.329, 0, 0, 0.086)]
    [InlineData(1.01, 0, 0, 1)]
    [InlineData(null, 0.09, 0.12, 0)]
    [InlineData(null, 0.12, 0.16, 0.2)]
    public void Uncertainty_is_deducted_by_the_rule_that_its_form_asks_for(double? halfWidth, double baseline, double project, double share) =>
        Assert.Equal(1 - share, Gaining(Verra with { HalfWidth = halfWidth, BaselineUncertainty = baseline, ProjectUncertainty = project }, 1000).Years[0].Net / 1000, 3);

    [Theory]
    [InlineData(BcRegion.Coast, 4, 3, 0.18 * 0.75 + 0.07)]
    [InlineData(BcRegion.SouthernInterior, -2, 1, 0.37 * 0.7)]
    [InlineData(BcRegion.NorthernInterior, -2, 3, 0.27 * 0.7 + 0.01)]
    public void Mitigation_lowers_the_natural_risk_and_scores_can_only_raise_it(BcRegion region, int financial, int management, double buffer) => Assert.Equal(
        buffer,
        Gaining(Coast with { Region = region, FinancialRiskPoints = financial, ManagementRiskPoints = management, Mitigations = [BcMitigation.Firesmart, BcMitigation.IndigenousStewardship, BcMitigation.Firesmart] }, 1).Terms.Buffer,
        12);

    [Fact]
    public void British_Columbia_takes_no_market_leakage_unless_the_project_cuts_less() =>
        Assert.Equal(0, Estimate(MadeUpLedger.Of("b", [0], 50), MadeUpLedger.Of("p", [1000], 50), Coast).Years[0].MarketLeakage);

    [Fact]
    public void Lost_carbon_is_regained_before_more_is_issued()
    {
        var estimate = Gaining(Plain with { Buffer = 0.1 }, 100, -60, 20, 70, -500);
        Assert.Equal([90, 0, 0, 27, 0], Rounded(estimate, year => year.Credits));
        Assert.Equal([0, 60, 0, 0, 130], Rounded(estimate, year => year.Reversal));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void Carbon_that_has_grown_back_is_no_reversal_whatever_is_deducted(int creditingYears) => Assert.Equal(
        [0, 30, 0, 30, 0, 0],
        Rounded(Gaining(Plain with { MarketLeakage = 0.4, UncertaintyDeduction = 0.1, CreditingYears = creditingYears }, 100, -30, 30, -30, 30, 0), year => year.Outstanding));

    [Fact]
    public void A_harvest_in_one_year_brings_leakage_on_its_whole_report_period()
    {
        var cutOnce = new Ledger("b", [.. MadeUpLedger.Of("b", new double[4]).Rows.Select(row => row with { HarvestM3 = row.Year == 1 ? 50 : 0 })]);
        CreditEstimate Reported(int years) => Estimate(cutOnce, MadeUpLedger.Of("p", [100, 100, 100, 100]), Coast with { Products = ProductRule.None, ReportYears = years });
        Assert.Equal([47.37, 47.37, 47.37, 0], Rounded(Reported(3), year => year.MarketLeakage));
        Assert.Contains(Reported(1).Notices, notice => notice.Message.Contains("300 t CO₂e of its gain"));
        Assert.DoesNotContain(Reported(4).Notices, notice => notice.Message.Contains("report_years"));
    }

    [Fact]
    public void An_early_loss_is_no_reversal_but_must_be_made_up()
    {
        var estimate = Gaining(Plain, -50, 30, 30);
        Assert.Equal([0, 0, 10], Rounded(estimate, year => year.Credits));
        Assert.Equal([0, 0, 0], Rounded(estimate, year => year.Reversal));
    }

    [Fact]
    public void Under_VM0010_carbon_that_burns_and_grows_back_is_credited_once() => Assert.Equal([85, 0, 0], Rounded(Gaining(Verra, 100, -100, 100), year => year.Credits));

    [Fact]
    public void Crediting_ends_and_monitoring_goes_on()
    {
        var estimate = Gaining(Plain with { CreditingYears = 2, MonitoringYears = 2 }, 10, 10, 5, -12, -100);
        Assert.Equal([10, 10, 0, 0, 0], Rounded(estimate, year => year.Credits));
        Assert.Equal([0, 0, 0, 7, 0], Rounded(estimate, year => year.Reversal));
        Assert.Equal((25, 100), Gaining(Coast, new double[200]).Terms is var terms ? (terms.CreditingYears, terms.MonitoringYears) : default);
    }

    [Fact]
    public void The_long_term_average_caps_the_credits() => Assert.Equal([100, 50, 0, 0], Rounded(Gaining(Plain with { AverageYears = 4 }, 100, 100, 100, -300), year => year.Credits));

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void A_shorter_crediting_period_does_not_raise_the_cap(int years) =>
        Assert.Equal(37.5, Gaining(Plain with { AverageYears = 4, MarketLeakage = 0.5, CreditingYears = years }, 100, 100, 100, -300).Total(year => year.Credits), 6);

    [Fact]
    public void The_products_of_VM0010_are_emitted_at_once_over_twenty_years_or_never()
    {
        var cutOnce = new Ledger("b", [.. MadeUpLedger.Of("b", new double[25]).Rows.Select(row => row with { HarvestM3 = row.Year == 1 ? 1200 : 0 })]);
        var years = Estimate(cutOnce, MadeUpLedger.Of("p", new double[25]), Verra with { WoodProduct = WoodProduct.Sawnwood, WoodDensityTM3 = 0.5 }).Years;
        double stored = 1200 * 0.5 * 0.5 * 44 / 12 * (1 - 0.19 - 0.12);
        Assert.Equal(-stored * 0.62 / 20, years[19].BaselineProducts, 9);
        Assert.Equal(0, years[20].BaselineProducts);
        Assert.Equal(stored * 0.38, years.Sum(year => year.BaselineProducts), 9);
    }

    [Fact]
    public void One_history_kept_at_two_steps_earns_nothing_against_itself()
    {
        var estimate = Estimate(MadeUpLedger.Of("b", [30, 70], 20, step: 2), MadeUpLedger.Of("p", [90, -60, 0, 70], 10), Coast);
        Assert.Equal([0, 0, 0, 0], Rounded(estimate, year => year.Net));
        Assert.Contains(estimate.Notices, notice => notice.Message.Contains("compared at the years that both have"));
    }

    [Fact]
    public void At_the_break_even_price_the_project_is_worth_nothing()
    {
        var problem = Plain with { CarbonPrice = 10, TimberPricePerM3 = 5, SetupCost = 100, AnnualCost = 11, DiscountRate = 0.1 };
        var value = Gaining(problem, 110, -22).Value;
        Assert.Equal(1000 - 220 / 1.21 - 511 * (1 / 1.1 + 1 / 1.21) - 100, value.NetPresentValue.Value, 6);
        Assert.Equal(0, Gaining(problem with { CarbonPrice = value.BreakEvenPrice }, 110, -22).Value.NetPresentValue.Value, 6);
    }

    [Fact]
    public void The_buffer_for_95_percent_is_that_quantile_of_the_shares_reversed()
    {
        // Replicate 50 + n loses n of its 100 tonnes. Each baseline loses 7, which only pairing by number cancels.
        Ledger[] projects = [.. Enumerable.Range(1, 100).Select(i => MadeUpLedger.Of("p", [100, -Math.Max(0, i - 50) - 7 * i]) with { Replicate = i })];
        Ledger[] baselines = [.. Enumerable.Range(1, 100).Reverse().Select(i => MadeUpLedger.Of("b", [0, -7 * i]) with { Replicate = i })];
        var risk = CreditEstimate.Of(new(baselines[0], baselines), new(projects[0], projects), Plain with { Buffer = 0.205 }, TestContext.Current.CancellationToken).Risk;
        Assert.Equal([0.5, 25.5, 0.45, 0.3, 0.1275, 79.5], new[] { risk.ReversalChance, risk.MeanReversal, risk.BufferCovering(0.95), risk.ShortfallChance, risk.PooledBuffer, risk.Credits(0.5) }.Select(figure => Math.Round(figure, 6)));
    }

    [Fact]
    public void Under_any_protocol_no_more_is_credited_than_the_peak_benefit_and_the_waterfall_adds_up() =>
        Gen.Select(Gen.Double[-900, 1000].Array[30], Gen.Double[-900, 900].Array[30], Gen.Int[0, 2].Select(i => new[] { Coast, Verra, Plain with { MarketLeakage = 0.3, Buffer = 0.2, BenefitsShare = 0.1 } }[i])).ForEach(200, one =>
        {
            var (project, problem) = (MadeUpLedger.Of("p", one.Item1), one.Item3 with { UncertaintyDeduction = 0.05 });
            var estimate = Estimate(MadeUpLedger.Of("b", one.Item2, 40), project, problem);
            double peak = Enumerable.Range(0, 31).Max(years => estimate.Years.Take(years).Sum(year => year.Gross));
            Assert.InRange(estimate.Total(year => year.Credits + year.Buffer + year.Benefits), 0, peak + 1e-9);
            var steps = CreditStep.Of(estimate);
            Assert.All(steps.Index().Where(step => step.Item.IsTotal), total => Assert.Equal(total.Item.TCO2e, steps.Take(total.Index).Where(step => !step.IsTotal).Sum(step => step.TCO2e), 1e-6));
            Assert.All(Estimate(project, project, problem).Years, year => Assert.Equal((0, 0, 0), (year.Net, year.Buffer, year.Credits)));
        });
}
