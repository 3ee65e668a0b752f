using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>What an answer about thinning rests on, and what its model leaves out.</summary>
internal static class PlanAssumptions
{
    private static readonly Fact[] ThesisLimits =
    [
        new("Growth is too fast", "A record's own basal area stands in for the stand's, ORGANON's scale of 0.70 on diameter growth is left out, and crown widths in metres are taken for feet."),
        new("The gain comes from a cap", "In a stage with no thinning, density above an index of 525 kills large and small trees alike. Cutting small trees spares the large ones. Without the cap, thinning gains nothing."),
        new("Fire hardly matters", "A closed stand of trees over 12.7 cm loses nothing to it. Its chance is that of exactly one fire in a stage, and the wood that it kills vanishes at the next."),
    ];

    private static readonly Fact[] SuppressionLimits =
    [
        new("Initial attack alone", "Fires start at one point and keep one speed and shape. Crews build line at their stated rate whatever the flames. The cost of fighting an escaped fire, and of the road, is not counted."),
        new("A partly burned stand", "Burnt and unburnt ground go on as one tree list, so the survivors take over the space of the dead. That understates the lasting loss from a contained fire."),
    ];

    private static readonly Fact[] OrganonLimits =
    [
        new("Not checked as a whole", "Growth, fire behaviour and tree mortality each follow published models. Together they have not been compared with burnt plots, or with the FVS Fire and Fuels Extension."),
        new("Surface fuel", "It is looked up from the stand's density, tree size and last disturbance, and does not build up. Saplings count in that size, so cutting an understory can change the fuel model. Slash is taken to be removed, and there is no prescribed burning."),
        new("Dead wood", "It neither feeds a fire nor burns in one, so a second fire emits too little."),
        new("Timing of fire", "Fire comes at the end of a stage, so the stand as it is today never burns, which can understate the risk to young trees. Several fires in one stage count as one, which understates frequent fire. A late fire costs little, because the trees that it kills have not decayed by the horizon. Thinning changes what a fire does, never its chance."),
        new("Crowns", "All conifers have the crown weight of Douglas-fir. Hardwoods do not carry crown fire or sprout, and fire does not lift the crowns of survivors."),
        new("New trees", "Douglas-fir comes in promptly after fire, as if planted, and younger than the growth model was fitted to. No other trees ever come in, so ladder fuel that is cut never returns. That favours thinning."),
        new("Carbon left out", "Roots, soil, emissions from logging, substitution for other materials and the warming by methane are not counted. Nor are losses to insects, disease, wind or a changing climate beyond ordinary mortality."),
        new("The objective", "It is an average over fires, with no extra weight on bad outcomes. The carbon objective counts only what is there at the horizon. The fast solver gives the true value of the best policy that it found; a better one may exist."),
    ];

    public static List<Fact> Limits(IReadOnlyList<StandPlan> plans) =>
    [
        .. plans.Any(plan => plan.Problem.IsThesis) ? ThesisLimits : [],
        .. plans.Any(plan => !plan.Problem.IsThesis) ? OrganonLimits : [],
        .. plans.Any(plan => plan.FightsFire) ? SuppressionLimits : [],
    ];

    /// <summary>The cautions that go with any answer about these plans. Null stands for one that does not apply.</summary>
    public static string?[] Cautions(IReadOnlyList<StandPlan> plans) =>
    [
        plans.Any(plan => plan.Problem.IsThesis)
            ? "The thesis's own equations overstate carbon, and their gain from thinning comes from their cap on density. Use them to reproduce the thesis, never to decide."
            : null,
        StandWords.MadeUp([.. plans.Select(plan => plan.Stand).DistinctBy(stand => stand.Id)]),
        PlaceholderPrices(plans),
    ];

    public static List<Fact> Of(IReadOnlyList<StandPlan> plans, UnitFormat format)
    {
        static string Any(IEnumerable<string> texts) => texts.Distinct().ToList() is { Count: <= 2 } few ? string.Join("; or ", few) : $"it varies; in the first, {texts.First()}";
        string Each(Func<StandProblem, string> text) => Any(plans.Select(plan => text(plan.Problem)));

        List<StandPlan> organon = [.. plans.Where(plan => !plan.Problem.IsThesis)];
        string unused = plans.Any(plan => plan.HasFire) ? "" : " (no effect without fire)";
        List<Fact> facts = [new("Fire interval", Interval(plans))];
        if (organon.Count > 0)
        {
            var fires = organon.ConvertAll(plan => plan.Problem.Fire);
            facts.AddRange(
                new("Severe fires", Any(fires.Select(fire => $"{UnitFormat.GivenPercent(fire.SevereShare)} of fires, in a wind of {format.Amount(Measure.Speed, fire.Severe.Wind6mKmH)}")) + unused),
                new("Conditional crown fire", Any(organon.Select(plan => Conditional(plan.Problem))) + unused, "A crown fire that cannot start in the stand, but can run into it."),
                new("New trees", Any(fires.Select(fire => $"only after fire, up to {format.Amount(Measure.Density, fire.RegenerationPerHa)} of Douglas-fir at no cost"))),
                new("Growth", StandWords.Growth([.. organon.Select(plan => plan.Stand)], format)));
        }
        if (organon.Count < plans.Count)
        {
            string cap = Any(plans.Where(plan => plan.Problem.IsThesis).Select(plan => plan.Problem.CapsThesisDensity ? "with" : "without"));
            facts.Add(new("The thesis's model", $"Appendix 1 of Vanderberg (2011), {cap} its density cap: Douglas-fir alone, and surface fire in one weather"));
        }
        if (plans.Any(plan => plan.FightsFire))
        {
            facts.Add(new("Suppression", SuppressionFigures.Assumption(plans, format)));
        }
        facts.Add(new("Carbon counted", "live trees above ground, dead wood and wood products"));
        if (plans.Any(plan => plan.Problem.Wood is { ProductClasses: not null } or { LandfillShare: > 0 }))
        {
            facts.Add(new("Wood products", Each(problem => CarbonWords.Classes(problem.Wood.Products) + (problem.Wood.LandfillShare > 0 ? ". Their methane is not counted, and can outweigh the carbon that they store" : ""))));
        }
        if (!plans[0].IsForCarbon)
        {
            facts.Add(new("Prices", Each(problem => Money(problem.Prices, format)), "Timber still standing at the horizon is valued too. A tonne of carbon is 3.67 t of CO₂."));
        }

        return facts;
    }

    /// <summary>The caution for a net present value that uses the built-in prices, or null.</summary>
    private static string? PlaceholderPrices(IReadOnlyList<StandPlan> plans) => plans.Any(plan => !plan.IsForCarbon && plan.Problem.Prices is var prices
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
        string years = $"{Text.Range(Text.Of($"{least:#,0.##}"), Text.Of($"{most:#,0.##}"))} {(most == 1 ? "year" : "years")} on average";
        var problem = burning[0].Problem;
        bool isSwept = plans.DistinctBy(plan => plan.Stand.Id).Count() < plans.Count;
        return burning.Count < plans.Count ? $"{years}, {(isSwept ? "or no fire" : $"and no fire in {Text.Count(plans.Count - burning.Count, "stand")}")}"
            : isSwept ? years
            : least < most ? $"{years}, by stand"
            : Text.Of($"{years}; the chance of fire within {problem.Years} years is {UnitFormat.Percent(Math.Min(0.999, problem.FireChance))}");
    }

    private static string Money(Prices prices, UnitFormat format) =>
        $"timber {format.Amount(Measure.TimberPrice, prices.TimberPerM3)} net, {format.Amount(Measure.MoneyPerArea, prices.EntryCostPerHa)} an entry, "
        + $"carbon {format.Amount(Measure.CarbonPrice, prices.CarbonPerTC)}, discounted at {UnitFormat.GivenPercent(prices.DiscountRate)} a year";
}
