using Heartwood.Planning.Credits;

namespace Heartwood.Reports;

/// <summary>An estimate of credits in plain words.</summary>
internal sealed class CreditAnswer(CreditEstimate estimate, UnitFormat format)
{
    private readonly CreditProblem problem = estimate.Problem;
    private readonly CreditTerms terms = estimate.Terms;
    private readonly double credits = estimate.Total(year => year.Credits);

    public static IReadOnlyList<Fact> Limits { get; } =
    [
        new("Eligibility", "Nothing here tests whether the project is eligible or additional, or whether its baseline would be accepted."),
        new("The ledgers", "Credits are no better than the ledgers. They hold carbon alone, so methane and nitrous oxide from fire are not counted, and they may hold pools that a protocol leaves out."),
        new("Reversals", "A reversal is credited benefit that is lost, whether to fire or because the baseline catches up. Who must make it good is for the programme to say."),
        new("Protocols", "They are revised often. Check the version that applies."),
    ];

    public Answer Answer => new(
        credits > 0 ? $"{Project} could earn {format.Rounded(Measure.Count, credits)} credits in {Text.Count(terms.CreditingYears, "year")} against {Baseline}."
            : $"{Project} earns no credits in {Text.Count(terms.CreditingYears, "year")} against {Baseline}.",
        [.. new[] { Deductions(), Spread(), Cover(), Worth() }.OfType<string>()],
        [Reversal(), "This is an estimate from a model, and not an issuance. Only a programme's verifier can say what is issued."],
        [.. Assumptions().OfType<Fact>()]);

    private string Project => $"The scenario {Text.Printable(estimate.Project.Expected.Scenario)}";

    private string Baseline => Text.Printable(estimate.Baseline.Expected.Scenario);

    private string Tonnes(double amount) => format.Rounded(Measure.CO2e, amount);

    private string Dollars(double amount) => format.Rounded(Measure.Money, amount);

    private string Deductions()
    {
        var (gross, taken) = (estimate.Total(year => year.Gross), estimate.Total(year => year.Gross - year.Net));
        return credits > 0 ? $"Its gross benefit is {Tonnes(gross)}. Leakage and uncertainty take {Tonnes(taken)}, and the buffer {Tonnes(estimate.Total(year => year.Buffer))}. A credit is one tonne."
            : estimate.Years.All(year => year.Gross == 0) ? "The two do not differ."
            : gross > 0 ? $"Its gross benefit of {Tonnes(gross)} does not outlast the deductions."
            : gross > -0.5 ? "It ends the crediting period level with the baseline."
            : $"It does worse than the baseline by {Tonnes(-gross)}. {(estimate.Total(year => year.StockGain) < 0 ? "Check which scenario is which." : "Its own emissions are the cause.")}";
    }

    private string? Spread() => estimate.Risk is not { } risk ? credits > 0 ? "The ledgers have no replicates, so nothing here says whether the buffer covers the risk of fire." : null
        : risk.Credits(1) == 0 ? null
        : Text.Of($"That is for the mean ledgers. Taken one by one, the {risk.Futures.Count:N0} replicates earn {format.Rounded(Measure.Count, risk.MeanCredits)} on average, ")
            + (risk.Futures.Count < 10 ? $"from {Range(risk, 0)}. " : $"and 9 in 10 earn from {Range(risk, 0.05)}. ")
            + (risk.ReversalChance == 0 ? "None has a reversal." : $"The chance of a reversal is {UnitFormat.Percent(risk.ReversalChance)}, and its mean size is {Tonnes(risk.MeanReversal)}.");

    private string Range(CreditRisk risk, double tail) => $"{format.Rounded(Measure.Count, risk.Credits(tail))} to {format.Rounded(Measure.Count, risk.Credits(1 - tail))}";

    private string? Cover() => estimate.Risk is not { ReversalChance: > 0 } risk ? null
        : $"The buffer covers the reversal in {UnitFormat.Percent(1 - risk.ShortfallChance)} of replicates. It holds {UnitFormat.Percent(risk.BufferHeld)} of the credited benefit; "
            + $"to cover 95% of them takes {UnitFormat.Percent(risk.BufferCovering(0.95))}, and a large pool of such projects would need {UnitFormat.Percent(risk.PooledBuffer)}.";

    private string? Worth()
    {
        if (estimate.Value is not { } value)
        {
            return null;
        }
        string even = value.BreakEvenPrice switch
        {
            null => "It earns no more credits than it must replace, so no carbon price adds to its worth.",
            0 => "It pays at any carbon price.",
            double price => $"It breaks even at {format.Amount(Measure.FineMoney, price)} a credit.",
        };
        return value.NetPresentValue is { } worth ? $"At {UnitFormat.Dollars(problem.CarbonPrice!.Value)} a credit, its net present value is {Dollars(worth)}. {even}" : even;
    }

    private string? Reversal() => estimate.Years.Max(year => year.Outstanding) is > 0 and var most
        ? Text.Of($"{(estimate.Risk is null ? "In these ledgers" : "In the mean of the replicates")}, {Tonnes(most)} of the credited benefit ({UnitFormat.Percent(most / estimate.Total(year => year.Creditable))}) is lost again, starting in year {estimate.Years.First(year => year.Outstanding > 0).Year}. A buffer is for bad luck, and not for a loss that the plan itself brings.")
        : null;

    private IEnumerable<Fact?> Assumptions()
    {
        yield return new("Protocol", problem.Protocol switch
        {
            Protocol.BcFcop => $"British Columbia's Forest Carbon Offset Protocol, version 2, for the {Text.Word(problem.Region!.Value).Replace('_', ' ')}",
            Protocol.VcsVm0010 => "Verra's VM0010, version 1.4",
            _ => "custom, which is no programme's",
        });
        yield return new("Period", $"{Text.Count(terms.CreditingYears, "year")} of crediting, and {(terms.MonitoringYears > 0 ? Text.Of($"{terms.MonitoringYears:N0} more") : "none after")} in which a loss counts");
        yield return new("Deductions", $"market leakage {UnitFormat.GivenPercent(terms.MarketLeakage)}, uncertainty {UnitFormat.GivenPercent(Math.Round(terms.Uncertainty, 3))} and buffer {UnitFormat.GivenPercent(terms.Buffer)}");
        yield return estimate.Pair.StepYears > 1 ? new("Steps", Text.Of($"changes are spread evenly between years that both ledgers have, up to {estimate.Pair.StepYears} apart")) : null;
        yield return estimate.Risk is { } risk ? new("Replicates", Text.Of($"{risk.Futures.Count:N0}, each against the baseline{(estimate.IsPaired ? "'s of the same number" : "'s mean")}")) : null;
        yield return estimate.Value is null ? null
            : new("Money", $"timber at {format.Given(Measure.TimberPrice, problem.TimberPricePerM3 ?? 0)}, discounted at {UnitFormat.GivenPercent(problem.DiscountRate)} a year");
    }
}
