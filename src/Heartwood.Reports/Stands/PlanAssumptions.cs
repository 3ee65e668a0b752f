using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>What an answer about thinning rests on, and what its model leaves out.</summary>
internal static class PlanAssumptions
{
    public static IReadOnlyList<Fact> Limits { get; } =
    [
        new("Not checked as a whole", "Growth, fire behaviour and tree mortality each follow published models. Together they have not been compared with burnt plots, or with the FVS Fire and Fuels Extension."),
        new("Surface fuel", "It is looked up from the stand's density, tree size and last disturbance, and does not build up. Saplings count in that size, so cutting an understory can change the fuel model. Slash is taken to be removed, and there is no prescribed burning."),
        new("Dead wood", "It neither feeds a fire nor burns in one, so a second fire emits too little."),
        new("Timing of fire", "Fire comes at the end of a stage, so the stand as it is today never burns, which can understate the risk to young trees. Several fires in one stage count as one, which understates frequent fire. A late fire costs little, because the trees that it kills have not decayed by the horizon. Thinning changes what a fire does, never its chance."),
        new("Crowns", "All conifers have the crown weight of Douglas-fir. Hardwoods do not carry crown fire or sprout, and fire does not lift the crowns of survivors."),
        new("New trees", "Douglas-fir comes in promptly after fire, as if planted, and younger than the growth model was fitted to. No other trees ever come in, so ladder fuel that is cut never returns. That favours thinning."),
        new("Carbon left out", "Roots, soil, emissions from logging, substitution for other materials and landfill are not counted. Nor are losses to insects, disease, wind or a changing climate beyond ordinary mortality."),
        new("The objective", "It is an average over fires, with no extra weight on bad outcomes. The carbon objective counts only what is there at the horizon. The fast solver gives the true value of the best policy that it found; a better one may exist."),
    ];

    public static List<Fact> Of(IReadOnlyList<StandPlan> plans, UnitFormat format)
    {
        string Each(Func<StandProblem, string> text) => Text.List(plans.Select(plan => text(plan.Problem)).Distinct(), "or", most: 3);

        string unused = plans.Any(plan => plan.HasFire) ? "" : " (no effect without fire)";
        List<Fact> facts =
        [
            new("Fire interval", Interval(plans)),
            new("Severe fires", Each(problem => $"{UnitFormat.GivenPercent(problem.Fire.SevereShare)} of fires, in a wind of {format.Amount(Measure.Speed, problem.Fire.Severe.Wind6mKmH)}") + unused),
            new("Conditional crown fire", Each(Conditional) + unused, "A crown fire that cannot start in the stand, but can run into it."),
            new("New trees", Each(problem => $"only after fire, up to {format.Amount(Measure.Density, problem.Fire.RegenerationPerHa)} of Douglas-fir at no cost")),
            new("Growth", StandWords.Growth([.. plans.Select(plan => plan.Stand)], format)),
            new("Carbon counted", "live trees above ground, dead wood and wood products"),
        ];
        if (!plans[0].IsForCarbon)
        {
            facts.Add(new("Prices", Each(problem => Money(problem.Prices, format)), "Timber still standing at the horizon is valued too. A tonne of carbon is 3.67 t of CO₂."));
        }

        return facts;
    }

    /// <summary>The caution for a net present value that uses the built-in prices, or null.</summary>
    public static string? PlaceholderPrices(IReadOnlyList<StandPlan> plans) => plans.Any(plan => !plan.IsForCarbon && plan.Problem.Prices is var prices
        && (prices.TimberPerM3 == new Prices().TimberPerM3 || prices.CarbonPerTC == new Prices().CarbonPerTC))
        ? "The built-in prices are placeholders, not market advice. Set your own for both timber and carbon before using this value."
        : null;

    private static string Conditional(StandProblem problem) =>
        $"burns {UnitFormat.GivenPercent(problem.Fire.SevereConditionalShare)} of a dense canopy in severe weather, {UnitFormat.GivenPercent(problem.Fire.ModerateConditionalShare)} in moderate";

    private static string Interval(IReadOnlyList<StandPlan> plans)
    {
        List<StandPlan> burning = [.. plans.Where(plan => plan.HasFire)];
        if (burning.Count == 0)
        {
            return "no fire";
        }

        double least = burning.Min(plan => plan.Problem.Fire.IntervalYears), most = burning.Max(plan => plan.Problem.Fire.IntervalYears);
        string years = $"{StandWords.Range(Text.Of($"{least:#,0.##}"), Text.Of($"{most:#,0.##}"))} {(most == 1 ? "year" : "years")} on average";
        var problem = burning[0].Problem;
        return burning.Count < plans.Count ? $"{years}, and no fire in {Text.Count(plans.Count - burning.Count, "stand")}"
            : least < most ? $"{years}, by stand"
            : Text.Of($"{years}; the chance of fire within {problem.Years} years is {UnitFormat.Percent(Math.Min(0.999, problem.FireChance))}");
    }

    private static string Money(Prices prices, UnitFormat format) =>
        $"timber {format.Amount(Measure.TimberPrice, prices.TimberPerM3)} net, {format.Amount(Measure.MoneyPerArea, prices.EntryCostPerHa)} an entry, "
        + $"carbon {format.Amount(Measure.CarbonPrice, prices.CarbonPerTC)}, discounted at {UnitFormat.GivenPercent(prices.DiscountRate)} a year";
}
