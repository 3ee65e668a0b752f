using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;

namespace Heartwood.Reports;

/// <summary>What crews make of a stand's fires, in words and on a page.</summary>
internal static class SuppressionFigures
{
    /// <summary>Who fights the fires, and from where.</summary>
    public static string Assumption(IReadOnlyList<StandPlan> plans, UnitFormat format)
    {
        List<Suppression> crews = [.. plans.Select(plan => plan.Problem.Fire.Suppression).OfType<Suppression>().Where(one => !one.IsPerfect)];
        string Range(Measure measure, Func<Suppression, double> value) => format.Range(measure, crews.Min(value), crews.Max(value));
        string Any(Func<Suppression, string> text) => Text.List(crews.Select(text).Distinct(), "or");

        string?[] kinds =
        [
            crews.Count == 0 ? null : $"{Any(one => Text.Count(one.Resources.Count, "resource"))} at {Range(Measure.Ratio, one => one.TravelKmH / format.UnitOf(Measure.Speed).InSi)} {format.UnitOf(Measure.Speed).Label} "
                + $"from a road {Range(Measure.Distance, one => one.DistanceM)} {Any(one => Text.Word(one.Road))} the fire, which is reported after {Range(Measure.Minutes, one => one.ReportTimeMin)}, "
                + $"in a stand of {Range(Measure.Area, one => one.StandAreaHa)}",
            plans.Any(plan => plan.Problem.Fire.Suppression?.IsPerfect == true) ? "every fire put out at once, at no cost" : null,
            plans.Any(plan => plan.Problem.Fire.Suppression is null) ? "none" : null,
        ];
        return string.Join("; or ", kinds.OfType<string>());
    }

    /// <summary>The share of all stands' fires, large or small; null if none is expected.</summary>
    public static double? Contained(IReadOnlyList<StandPlan> plans) =>
        plans.Sum(plan => plan.Advised.Toll.Fires) is > 0 and var fires ? 1 - plans.Sum(plan => plan.Advised.Toll.EscapedFires) / fires : null;

    /// <summary>The area burned and the cost, and what the road changes.</summary>
    public static IEnumerable<string> Sentences(IReadOnlyList<StandPlan> plans, IReadOnlyList<RoadComparison> roads, UnitFormat format)
    {
        if (!plans.Any(plan => plan.FightsFire))
        {
            yield break;
        }
        double Total(Func<FireToll, double> perHa) => plans.Sum(plan => plan.BurnableHa * perHa(plan.Advised.Toll));
        string counted = plans[0].IsForCarbon ? "" : $", or {format.Amount(Measure.Money, Total(toll => toll.PresentCostPerHa))} discounted, which net present value includes";
        yield return $"Crews contain {UnitFormat.Percent(Contained(plans) ?? 0)} of fires. "
            + Text.Of($"Over {plans[0].Problem.Years} years, fire is expected to burn {format.Amount(Measure.Area, Total(toll => toll.BurnedShare))}, against {format.Amount(Measure.Area, Total(toll => toll.Fires))} if every fire burned the whole stand. ")
            + $"Initial attack is expected to cost {format.Amount(Measure.Money, Total(toll => toll.CostPerHa))}{counted}."
            + (plans.Count > 1 && plans.FirstOrDefault(plan => plan.Stand.AreaHa is null) is { } unsized ? $" In these totals, a stand with no area has {format.Amount(Measure.Area, unsized.BurnableHa)}." : "");
        if (roads.Count > 0)
        {
            yield return RoadFigures.Sentence(roads, format);
        }
    }

    public static IEnumerable<Section> Sections(StandPlan plan, UnitFormat format)
    {
        if (!plan.FightsFire)
        {
            yield break;
        }
        var (toll, area) = (plan.Advised.Toll, plan.BurnableHa);
        var figures = Blocks.KeyFigures(
            new("Fires", format.Amount(Measure.Ratio, toll.Fires), Text.Of($"Expected in {plan.Problem.Years} years")),
            new("Contained", UnitFormat.Percent(1 - toll.EscapedFires / toll.Fires), "Of those fires"),
            new("Area burned", format.Amount(Measure.Area, toll.BurnedShare * area), $"Expected, in a stand of {format.Amount(Measure.Area, area)}; ground can burn twice"),
            new("Cost of initial attack", format.Amount(Measure.Money, toll.CostPerHa * area), $"Expected; {format.Amount(Measure.Money, toll.PresentCostPerHa * area)} discounted"));
        var attacks = new Table<FuelAttack>("A surface fire in each fuel that the stand can have, under today's shelter", plan.Attacks, format)
            .Words("Fuel model", attack => attack.Fuel.Code)
            .Words("Weather", attack => attack.Severity.ToString())
            .Numbers("Spread", Measure.Spread, attack => attack.Surface.SpreadMMin)
            .Numbers("Flame length", Measure.FlameLength, attack => attack.Surface.FlameLengthM)
            .Words("Attack", attack => attack.Outcome.Tactic.ToString())
            .Words("Outcome", attack => attack.Outcome.IsContained ? "Contained" : "Escaped")
            .Numbers("Area burned", Measure.FireArea, attack => attack.Outcome.BurnedHa)
            .Numbers("Cost", Measure.Money, attack => attack.Outcome.Cost);
        string note = plan.Problem.IsThesis ? "These are the cases of the thesis's Tables 4.4 and 4.5."
            : "The plan also allows for crown fire, which runs faster, and for the wind that a thinning or a fire lets in. See the stand by year, below.";
        yield return new("Suppression", figures, plan.Problem.Fire.Suppression!.IsPerfect ? null : Markup.Of($"{attacks.Html()}{Blocks.Note(note)}"));
    }
}
