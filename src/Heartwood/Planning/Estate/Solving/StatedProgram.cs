using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Estate;

/// <summary>Writes a problem's settings as a program, in place of the model's own or on top of it.</summary>
internal sealed class StatedProgram(EstateSetup setup)
{
    private static readonly Place Settings = new("the settings");

    private readonly EstateProblem problem = setup.Problem;

    public Objective TotalHarvest => field ??= new("the total harvest, in m³", setup.Harvest, Interval.All, Settings);

    /// <summary>A fixed cut can be met in many ways. This picks the one that costs the forest least.</summary>
    public static Objective MostStock { get; } = new("the growing stock, in m³ summed over the periods", Quantity.Stock, Interval.All, Settings);

    public Objective MostCarbon => field ??= new(
        $"the carbon in the forest and its products {CarbonTime}, in t C",
        setup.Carbon.Weighted(period => problem.CountsEndingCarbon ? period == setup.Periods ? 1 : 0 : 1.0 / setup.Periods),
        Interval.All,
        Settings);

    private Quantity GreenYearly => new() { Treated = (estate, treatment, period) => treatment.IsFire ? 0 : setup.HarvestM3Ha(estate, treatment, period) / setup.Model.PeriodYears };

    private string CarbonTime => problem.CountsEndingCarbon ? "at the end" : "on average";

    /// <summary>Timber is paid for at the start of its period, and a change in carbon at the end.</summary>
    private Objective MostValue => field ??= new(
        "the present value of timber and carbon, in dollars",
        new Operation(Operator.Sum, [
            new Quantity { Treated = (estate, treatment, period) => problem.TimberPricePerM3.GetValueOrDefault() * Discount(period - 1) * setup.HarvestM3Ha(estate, treatment, period) },
            setup.Carbon.Weighted(period => problem.CarbonPrice * WarmingPotentials.CO2PerC * (period == 0 ? -Discount(1) : Discount(period) - (period < setup.Periods ? Discount(period + 1) : 0))),
        ], Settings),
        new([(0, Interval.Horizon)]),
        Settings);

    /// <param name="plan">Where its cut is infinite, the program is that which finds the largest.</param>
    /// <param name="ownObjective">Whether the model's own objective serves, if the settings state no other.</param>
    public EstateProgram For(EstateCase plan, bool ownObjective = true)
    {
        var own = problem.StatesFlow || !ownObjective ? null : setup.Model.Program?.Value;
        bool seeksLargest = plan.CutM3Year is double.PositiveInfinity;
        var objective = seeksLargest ? TotalHarvest : problem.Objective switch
        {
            EstateObjective.Carbon => MostCarbon,
            EstateObjective.Value => MostValue,
            _ => own?.Objective ?? (plan.CutM3Year is null ? TotalHarvest : MostStock),
        };
        Constraint? Limit(double? amount, Func<double, FormattableString> wording, Func<Formula> formula, Interval periods, string unit, ConstraintKind kind = ConstraintKind.AtLeast) =>
            amount is { } value ? new(Text.Of(wording(value)), kind, new Operation(Operator.Sum, [formula(), -value], Settings), periods, Settings) { Unit = unit } : null;
        Constraint Flow(string wording, ConstraintKind kind, double fall, double? rise) => new(wording, kind, setup.Harvest, Interval.All, Settings) { Fall = fall, Rise = rise, Unit = "m³ a period" };

        Constraint?[] stated =
        [
            problem.EvenFlowPct is { } percent ? Flow(Text.Of($"the even flow of {percent}%"), ConstraintKind.Band, percent / 100, percent / 100) : null,
            problem.IsNonDeclining ? Flow("the non-declining yield", ConstraintKind.Sequence, 0, null) : null,
            seeksLargest ? Flow("the constant cut", ConstraintKind.Band, 0, 0) : Limit(
                plan.CutM3Year, cut => $"the cut of {cut:#,0.##} m³ a year", () => new Operation(Operator.Divide, [setup.Harvest, setup.Model.PeriodYears], Settings), Interval.All, "m³ a year", plan.LetsSalvageExceed ? ConstraintKind.AtLeast : ConstraintKind.Equal),
            Limit(plan.LetsSalvageExceed ? plan.CutM3Year : null, cut => $"the cut of {cut:#,0.##} m³ a year as a ceiling on green wood", () => GreenYearly, Interval.All, "m³ a year", ConstraintKind.AtMost),
            Limit(problem.EndingStockM3, stock => $"the ending stock of {stock:#,0.##} m³", () => Quantity.Stock, Interval.Last, "m³"),
            Limit(problem.OldForestHa, area => $"the old-forest floor of {area:#,0.##} ha", () => setup.OldForest, Interval.All, "ha"),
            Limit(plan.CarbonFloorTC, carbon => $"the carbon floor of {carbon:N0} t C {CarbonTime}", () => new Operation(Operator.Total, [MostCarbon.Formula], Settings) { Periods = Interval.All }, Interval.Last, "t C"),
        ];

        // With another objective nothing pays for missing a goal, so it must be met.
        var kept = own?.Constraints.Select(constraint => objective == own.Objective ? constraint : constraint with { Goal = null }) ?? [];
        return new(objective, [.. kept, .. stated.OfType<Constraint>()]) { Excluded = own?.Excluded ?? [] };
    }

    private double Discount(int periods) => Math.Pow(1 + problem.DiscountRate, -periods * setup.Model.PeriodYears);
}
