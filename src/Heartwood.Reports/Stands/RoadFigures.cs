using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;

namespace Heartwood.Reports;

/// <summary>The eight road positions beside no suppression, for one stand or summed over several.</summary>
internal static class RoadFigures
{
    public static string Sentence(IReadOnlyList<RoadComparison> roads, UnitFormat format)
    {
        var positions = Positions(roads, format)[1..];
        var (least, most, measure) = (positions.MinBy(position => position.BurnedHa)!, positions.MaxBy(position => position.BurnedHa)!, roads[0].Unfought.ValueMeasure);
        int changing = roads.Count(stand => stand.Roads.Any(plan => plan.Advice != stand.Roads[0].Advice || (plan.IsWorthwhile && !plan.Thinnings.SequenceEqual(stand.Roads[0].Thinnings))));
        string advice = changing == 0 ? "The advice is the same for all eight."
            : $"The best thinning depends on the road{(roads.Count == 1 ? "" : $" in {Text.Count(changing, "stand")}")}, and thinning changes what burns.";
        var (best, worst) = (positions.MaxBy(position => position.Value)!, positions.MinBy(position => position.Value)!);
        string burned = format.Number(Measure.Area, least.BurnedHa) == format.Number(Measure.Area, most.BurnedHa)
            ? "The area burned is the same in all eight road positions."
            : $"Of the eight road positions, {least.Name} burns least ({format.Amount(Measure.Area, least.BurnedHa)}) and {most.Name} most ({format.Amount(Measure.Area, most.BurnedHa)}).";
        string result = format.Number(measure, best.Value - worst.Value) == format.Number(measure, 0)
            ? "The result is the same."
            : $"The result is best with the road {best.Name}, and {format.Amount(measure, best.Value - worst.Value)} less with it {worst.Name}.";
        return $"{burned} {advice} {result}";
    }

    public static IEnumerable<Section> Sections(IReadOnlyList<RoadComparison> roads, UnitFormat format)
    {
        if (roads.Count == 0)
        {
            yield break;
        }
        var (positions, first) = (Positions(roads, format), roads[0].Unfought);
        var table = new Table<Position>($"Following the best advice for each position{(roads.Count > 1 ? ", over all stands" : "")}", positions, format)
            .Words("Road", position => position.Name)
            .Words("Advice", position => position.Plans is [var only] ? ManyStandsAnswer.Verdict(only) : Text.Of($"Thin {position.Plans.Count(plan => plan.IsWorthwhile)} of {roads.Count}"))
            .Numbers(first.ValueName, first.ValueMeasure, position => position.Value)
            .Shares("Fires contained", position => position.Contained)
            .Numbers("Area burned", Measure.Area, position => position.BurnedHa)
            .Numbers("Cost of attack", Measure.Money, position => position.Cost);
        yield return new(
            "Roads",
            Blocks.Grid(Chart("Expected area burned", Measure.Area, positions, position => position.BurnedHa).Html(format), Chart(first.ValueName, first.ValueMeasure, positions, position => position.Value).Html(format)),
            table.Html(),
            Blocks.Note("Distances are from the road to where fires start. From above, crews must outpace the head of the fire before they can begin; from below, they follow it."));
    }

    private static Chart Chart(string name, Measure measure, List<Position> positions, Func<Position, double> value)
    {
        Series Side(RoadSide side, Ink ink) =>
            Series.Of($"Road {Text.Word(side)}", Shape.Marked, ink, positions.FindAll(position => position.Crews?.Road == side), position => position.Place, value);

        var x = positions[1].HasOneDistance ? new Axis("Distance from the road", Measure.Distance) : new("Distance from the road, in stand lengths", Measure.Ratio);
        return new(name, x, new(name, measure) { HasZero = measure == Measure.Area }, [
            Side(RoadSide.Above, Ink.First),
            Side(RoadSide.Below, Ink.Second),
            new("No suppression", Shape.Dashed, Ink.Baseline, [0, positions.Skip(1).Max(position => position.Place)], [value(positions[0]), value(positions[0])]),
        ]);
    }

    /// <summary>No suppression comes first.</summary>
    private static List<Position> Positions(IReadOnlyList<RoadComparison> roads, UnitFormat format)
    {
        double[] areas = [.. roads.Select(stand => stand.Roads[0].BurnableHa)];
        return [new([.. roads.Select(stand => stand.Unfought)], areas, format), .. roads[0].Roads.Select((_, i) => new Position([.. roads.Select(stand => stand.Roads[i])], areas, format))];
    }

    /// <summary>The plans of all stands with the road in one position.</summary>
    private sealed record Position(List<StandPlan> Plans, double[] AreasHa, UnitFormat Format)
    {
        public Suppression? Crews => Plans[0].Problem.Fire.Suppression;

        public bool HasOneDistance => Plans.TrueForAll(plan => plan.Problem.Fire.Suppression!.LengthM == Crews!.LengthM);

        public double Place => HasOneDistance ? Crews!.DistanceM : Crews!.DistanceShare;

        public string Name => Crews is null ? "No suppression"
            : $"{(HasOneDistance ? Format.Amount(Measure.Distance, Crews.DistanceM) : $"{UnitFormat.GivenPercent(Crews.DistanceShare)} of the length")} {Text.Word(Crews.Road)}";

        public double Value => Plans.Sum(plan => plan.Stand.CountedHa * plan.Advised.Value) / Plans.Sum(plan => plan.Stand.CountedHa);

        public double BurnedHa => Total(outcome => outcome.Toll.BurnedShare);

        public double Cost => Total(outcome => outcome.Toll.CostPerHa);

        public double? Contained => SuppressionFigures.Contained(Plans);

        private double Total(Func<PolicyOutcome, double> perHa) => Plans.Zip(AreasHa, (plan, area) => area * perHa(plan.Advised)).Sum();
    }
}
