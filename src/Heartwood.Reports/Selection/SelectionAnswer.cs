using Heartwood.Planning;
using Heartwood.Planning.Selection;

namespace Heartwood.Reports;

/// <summary>A cutting rate in words that a community meeting could follow.</summary>
internal static class SelectionAnswer
{
    private const string Keep = "Keep today's rate";

    public static IReadOnlyList<Fact> Limits { get; } =
    [
        new("Trees", "They never die, burn or crowd each other, and each that is felled is replanted. So an uncut forest keeps all of its carbon for ever, which flatters not cutting."),
        new("The long run", "Rates are compared as they would be once the forest has settled, which takes a felling cycle or more. Nothing is discounted."),
        new("Values", "Water comes from a small regression whose units the paper does not give, and recreation from a study of another forest. Wages count as a benefit, and no costs are taken off."),
        new("Soil", "Its carbon is the same at every rate."),
    ];

    public static SweepTerms Terms(SelectionObjective objective) => objective == SelectionObjective.Carbon
        ? new("forest", Measure.Carbon, "Carbon in the long run", "Today's rate", Keep) { Limits = Limits }
        : new("forest", Measure.Money, "Total value in a year", "Today's rate", Keep) { Limits = Limits };

    public static Verdict VerdictOf(SelectionPlan plan) => new(
        "",
        plan.Best.FelledShare == plan.Current.FelledShare ? Keep : plan.Best.Rate == 0 ? "Stop cutting" : plan.Best.Rate < plan.Current.Rate ? "Cut less" : "Cut more",
        SelectionPlan.Score(plan.Current, plan.Problem.Objective),
        SelectionPlan.Score(plan.Best, plan.Problem.Objective))
    { Detail = Rate(plan.Best) };

    public static string Rate(RateOutcome outcome) => outcome.Rate == 0 ? "no cutting" : $"{UnitFormat.GivenPercent(outcome.Rate)} a year";

    public static List<string> Lines(SelectionPlan plan, UnitSystem units) => Of(plan, new(units)).Lines();

    public static Answer Of(SelectionPlan plan, UnitFormat format)
    {
        var (problem, best, today) = (plan.Problem, plan.Best, plan.Current);
        bool isForCarbon = problem.Objective == SelectionObjective.Carbon, stays = best.FelledShare == today.FelledShare;
        var other = plan.BestFor(isForCarbon ? SelectionObjective.Value : SelectionObjective.Carbon);
        string Against(Measure measure, double now, double then) => $"{format.Amount(measure, then)}{(stays || now == 0 ? "" : $" ({UnitFormat.Percent(Math.Abs(then / now - 1))} {(then < now ? "less" : "more")} than at today's rate)")}";
        string?[] reasons =
        [
            problem.Floors.IsProtected ? "A forest of this class is protected, so no cutting was considered."
                : $"{(stays ? "That is what is done today" : today.Rate == 0 ? "Today nothing is cut" : $"Today {UnitFormat.GivenPercent(today.Rate)} are cut")}. Of the rates allowed, this one {(isForCarbon ? "stores the most carbon" : "gives the most in all, counting timber, water, soil, carbon, recreation and jobs")}.",
            $"Once the forest has settled, it and its wood products would hold {Against(Measure.Carbon, today.CarbonTC, best.CarbonTC)}. Each year it would yield {Against(Measure.Volume, today.HarvestM3, best.HarvestM3)} of timber, and be worth {Against(Measure.Money, today.TotalValue, best.TotalValue)}.",
            problem.Floors.IsProtected || plan.BindingFloors.Count == 0 ? null : Binding(plan),
            other == best ? null : $"For {(isForCarbon ? "total value" : "carbon alone")}, the best rate allowed is {Rate(other)}.",
            Transition(plan, format),
        ];
        return new(
            best.FellingCycleYears is { } cycle ? Text.Of($"Cut {UnitFormat.GivenPercent(best.Rate)} of the trees each year, oldest first: a felling cycle of {cycle:0} years.") : "Do not cut.",
            [.. reasons.OfType<string>()],
            [],
            [
                new("Forest", $"{format.Rounded(Measure.Area, problem.AreaHa)} of {Text.List(problem.Species.Select(species => Text.Printable(species.Name)), most: 5)}"),
                new("Floors", problem.Floors.IsProtected ? "never cut" : $"at least {Text.List(ValueFloors.Names.Zip(problem.Floors.Shares, (name, share) => $"{UnitFormat.GivenPercent(share)} of today's {name}"))} value"),
                new("Stored carbon", $"earns {UnitFormat.GivenPercent(problem.Values.CarbonRent)} of {UnitFormat.Dollars(problem.Values.CarbonPrice)} a tonne of CO₂ each year"),
                new("Wood products", $"{UnitFormat.GivenPercent(problem.UsableShare)} of a tree is used, and {UnitFormat.GivenPercent(problem.LeastLoss)} to {UnitFormat.GivenPercent(problem.MostLoss)} of that is lost in processing"),
                new("Not counted", "fire, pests, natural death, and the costs of logging"),
            ]);
    }

    private static string Binding(SelectionPlan plan)
    {
        string[] meanings = ["income from timber", "the value of water, soil and carbon", "the value of recreation and jobs"];
        var rules = plan.BindingFloors.Select(name => Array.IndexOf(ValueFloors.Names, name))
            .Select(i => $"{meanings[i]} must be at least {UnitFormat.GivenPercent(plan.Problem.Floors.Shares[i])} of what today's rate gives (the {ValueFloors.Names[i]} floor)");
        return $"What holds the rate there is that {Text.List(rules)}. With no floors, the best would be {Rate(plan.Rates.MaxBy(outcome => SelectionPlan.Score(outcome, plan.Problem.Objective))!)}.";
    }

    private static string? Transition(SelectionPlan plan, UnitFormat format)
    {
        if (plan.Cover is not { } cover)
        {
            return null;
        }
        string?[] ways =
        [
            cover.ExtraAreaHa is { } area ? $"{format.Rounded(Measure.Area, area)} more of this forest" : null,
            $"{format.Rounded(Measure.Area, cover.PlantationHa)} of fast-growing plantation",
        ];
        return Text.Of($"Getting there has a cost: in {(cover.Years == plan.Problem.Years ? "each" : Text.Of($"{cover.Years}"))} of the next {Text.Count(plan.Problem.Years, "year")} less timber is cut than at today's rate, by {format.Amount(Measure.Volume, cover.ShortfallM3)} in all. ")
            + $"In such a year, {Text.List(ways.OfType<string>(), "or")} would cover that on average, but only once its trees are old enough to fell."
            + (cover.GrowthFactor is { } factor ? $" Replanting with trees that grow {UnitFormat.Percent(factor / plan.Problem.GrowthFactor - 1)} faster would restore today's yield in the end." : "");
    }
}
