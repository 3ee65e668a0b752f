using Heartwood.Planning;
using Heartwood.Planning.Rotation;

namespace Heartwood.Reports;

/// <summary>Rotations in plain words.</summary>
internal static class RotationAnswer
{
    private const string Never = "Never harvest";

    public static IReadOnlyList<Fact> Limits { get; } =
    [
        new("The market", "It pays each year for all carbon gained and charges for all that is lost, for ever, at one price. Real offset programmes credit only the gain over a baseline, and hold some back."),
        new("Dead organic matter", "It is one pool with one rate of decay, so fresh slash decays as slowly as soil. That understates what a harvest emits in its first decades."),
        new("The stand", "It is even-aged, is always replanted, and grows alike in every rotation. Prices and costs never change."),
    ];

    public static SweepTerms Terms { get; } = new("case", Measure.MoneyPerArea, "The value of the stand", "Timber alone", Never) { BestName = "In the market", Gainer = "Joining the carbon market", Limits = Limits };

    public static Verdict VerdictOf(RotationResult result, RotationPlan plan) =>
        new(result.Plans.Count == 1 ? "" : NameOf(result, plan), plan.RotationYears is { } years ? Text.Of($"Harvest at {years}") : Never, plan.TimberOnly.StandValuePerHa, plan.StandValuePerHa);

    public static string TimberPrice(RotationResult result, RotationPlan plan) => result.Problem.Timber.Stumpages is null ? $"lumber at {UnitFormat.Dollars(plan.TimberPrice)}" : $"stumpage at {UnitFormat.Dollars(plan.TimberPrice)} a cubic metre";

    public static string PoolsName(CountedPools pools) => pools == CountedPools.Ecosystem ? "the whole ecosystem" : "live trees alone";

    /// <summary>The plans at the first timber price and the first pools, by carbon price.</summary>
    public static List<RotationPlan> Leading(RotationResult result) => [.. result.Plans.Take(result.Problem.CarbonPrices.Count).OrderBy(plan => plan.CarbonPrice)];

    public static List<string> Lines(RotationResult result, UnitSystem units) => Of(result, new(units)).Lines(TableOf(result, new(units)).Lines(most: 20));

    public static Table<RotationPlan> TableOf(RotationResult result, UnitFormat format)
    {
        var table = new Table<RotationPlan>("Each combination of prices", [.. result.Plans.Take(500)], format) { RowsInAll = result.Plans.Count }
            .Cells("Carbon, a t CO₂", plan => new(UnitFormat.Dollars(plan.CarbonPrice), plan.CarbonPrice))
            .Words("Pools", plan => Text.Word(plan.Pools));
        return (result.Problem.Timber.Prices.Count == 1 ? table : table.Cells(result.Problem.Timber.Stumpages is null ? "Lumber" : "Stumpage", plan => new(UnitFormat.Dollars(plan.TimberPrice), plan.TimberPrice)))
            .Figures("Rotation", plan => plan.RotationYears is { } years ? Text.Of($"{years} years") : "never")
            .Numbers("Bare land", Measure.MoneyPerArea, plan => plan.LandValuePerHa)
            .Numbers("Gain from joining", Measure.MoneyPerArea, plan => plan.MarketGainPerHa)
            .Numbers("Break-even DOM", Measure.CarbonPerArea, plan => plan.BreakEvenDomTCHa);
    }

    public static Answer Of(RotationResult result, UnitFormat format)
    {
        var (problem, stand, plans) = (result.Problem, result.Stand, Leading(result));
        string When(RotationPlan plan) => $"{(plan.RotationYears is { } years ? Text.Of($"at {years} years") : "never")} {(plan.CarbonPrice == 0 ? "if carbon is not paid for" : $"at {UnitFormat.Dollars(plan.CarbonPrice)} a tonne of CO₂")}";
        RotationPlan[] shown = [.. new[] { plans[0], plans.FindLast(plan => plan.RotationYears is not null), plans.Find(plan => plan.RotationYears is null) }.OfType<RotationPlan>().Distinct()];
        var priced = plans.FindAll(plan => plan.CarbonPrice > 0);
        string?[] reasons =
        [
            $"That is with {TimberPrice(result, plans[0])}, in a market that counts {PoolsName(plans[0].Pools)}{(problem.Products is null ? "" : " and wood products")}.{(result.Plans.Count > plans.Count ? " The other cases in the table can differ, even in whether joining pays." : "")}",
            priced.Count == 0 ? null : Joining(priced, problem.Age, format),
            problem.Age == 0 ? null : Today(plans, problem.Age),
        ];
        return new(
            shown is [{ RotationYears: null } only] ? $"Never harvest, {When(only)[6..]}{(plans.Count > 1 ? " or at any higher price" : "")}." : $"Harvest {Text.List(shown.Select(When))}.",
            [.. reasons.OfType<string>()],
            [plans[0].TimberOnly.LandValuePerHa < 0 ? $"For timber alone, bare land is worth {format.Amount(Measure.MoneyPerArea, plans[0].TimberOnly.LandValuePerHa)}: planting does not pay at this discount rate. The model assumes that it is required." : null],
            [
                new("Discount rate", UnitFormat.GivenPercent(problem.DiscountRate)),
                new("Timber", $"{format.Amount(Measure.TimberPrice, plans[0].MarginPerM3)}, less {format.Amount(Measure.MoneyPerArea, problem.Timber.FixedCostPerHa)} to log and {format.Amount(Measure.MoneyPerArea, problem.Timber.PlantingCostPerHa)} to plant"),
                new("Dead organic matter (DOM)", Text.Of($"{format.Amount(Measure.CarbonPerArea, stand.DomTCHa)} now; {100 * stand.DecayRate:0.###}% of it decays each year, and {100 * stand.LitterfallRate:0.###}% of live carbon joins it")),
                new("Carbon figures", stand.Unit is { } unit ? $"from CBM-CFS3, for {Text.Printable(problem.Species!)} in {unit.AdminBoundary}, {unit.EcoBoundary}" : "as given, or those of Asante (2011)"),
                new("Fire", double.IsFinite(problem.Fire.IntervalYears) ? Text.Of($"destroys the stand every {problem.Fire.IntervalYears:#,0.#} years on average, with no salvage") : "none"),
                .. problem.Products is { } products ? [CarbonWords.Products(products)] : Array.Empty<Fact>(),
            ]);
    }

    private static string NameOf(RotationResult result, RotationPlan plan) =>
        Text.Of($"${plan.CarbonPrice}, {Text.Word(plan.Pools)}{(result.Problem.Timber.Prices.Count > 1 ? ", " + TimberPrice(result, plan) : "")}");

    private static string Today(List<RotationPlan> plans, int age)
    {
        var (cut, spared) = (plans.FindAll(plan => plan.Cuts(age)), plans.FindAll(plan => !plan.Cuts(age) && plan.RotationYears <= age));
        return Text.Of($"The stand is {age} now, and should {(cut.Count == 0 ? "not be cut now" : $"be cut at once {AtWhich(cut, plans)}")}.")
            + (spared.Count == 0 ? "" : $" It is past the best age for a new stand, yet is better left {AtWhich(spared, plans)}.");
    }

    private static string AtWhich(List<RotationPlan> some, List<RotationPlan> all) => some.Count == all.Count ? all.Count == 1 ? "at this price" : "at every one of these prices"
        : some.Count > 2 && all.IndexOf(some[^1]) - all.IndexOf(some[0]) == some.Count - 1 ? $"at carbon prices from {UnitFormat.Dollars(some[0].CarbonPrice)} to {UnitFormat.Dollars(some[^1].CarbonPrice)}"
        : $"at {Text.List(some.Select(plan => UnitFormat.Dollars(plan.CarbonPrice)), most: 5)} a tonne";

    private static string Joining(List<RotationPlan> priced, int age, UnitFormat format)
    {
        double[] evens = [.. priced.Select(plan => plan.BreakEvenDomTCHa).OfType<double>()];
        return $"Joining that market {(priced.FindAll(plan => plan.MarketGainPerHa > 0) is { Count: > 0 } paying ? $"pays {AtWhich(paying, priced)}" : "does not pay")}: it changes the stand's value by {format.Range(Measure.MoneyPerArea, priced.Min(plan => plan.MarketGainPerHa), priced.Max(plan => plan.MarketGainPerHa))}."
            + (age > 0 && priced.Exists(plan => plan.MarketGainPerHa < 0) ? " The owner is not paid for the carbon that stands today, but is charged when it is cut." : "")
            + (evens.Length == 0 ? ""
                : evens.Max() <= 0 ? " On bare land it would not pay with any stock of dead organic matter."
                : $" The owner is charged as dead organic matter decays, so on bare land it pays only below {format.Range(Measure.CarbonPerArea, Math.Max(0, evens.Min()), evens.Max())} of that.");
    }
}
