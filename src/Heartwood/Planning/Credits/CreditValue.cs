namespace Heartwood.Planning.Credits;

/// <summary>What a project is worth to its owner over crediting and monitoring. Sums are in today's dollars, with each year's paid at its end.</summary>
/// <param name="Revenue">From selling each credit when it is issued; null with no carbon price.</param>
/// <param name="Replacements">For buying back what the expected ledgers themselves reverse, which no buffer is for; null with no carbon price.</param>
/// <param name="ForgoneTimber">The baseline's harvest less the project's.</param>
/// <param name="Costs">Of setting up and of each year.</param>
/// <param name="BreakEvenPrice">The carbon price at which the net value is 0; null if no price repays the project, and 0 if it pays at any.</param>
public sealed record CreditValue(double? Revenue, double? Replacements, double ForgoneTimber, double Costs, double? BreakEvenPrice)
{
    /// <summary>Null with no carbon price.</summary>
    public double? NetPresentValue => Revenue - Replacements - ForgoneTimber - Costs;

    internal static CreditValue Of(CreditProblem problem, ReadOnlySpan<CreditYear> years)
    {
        double sold = 0, bought = 0, timber = 0, costs = problem.SetupCost, deepest = 0, factor = 1;
        foreach (var year in years)
        {
            factor /= 1 + problem.DiscountRate;
            (sold, bought, deepest) = (sold + factor * year.Credits, bought + factor * Math.Max(0, year.Outstanding - deepest), Math.Max(deepest, year.Outstanding));
            (timber, costs) = (timber + factor * year.ForgoneM3 * (problem.TimberPricePerM3 ?? 0), costs + factor * problem.AnnualCost);
        }
        return new(problem.CarbonPrice * sold, problem.CarbonPrice * bought, timber, costs, sold > bought ? Math.Max(0, timber + costs) / (sold - bought) : null);
    }
}
