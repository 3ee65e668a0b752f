using Heartwood.Planning.Stands;
using Heartwood.Science.Trees;

namespace Heartwood.Reports;

/// <summary>How stands grow, in plain words.</summary>
internal static class GrowthAnswer
{
    /// <summary>The answer for a terminal.</summary>
    public static IReadOnlyList<string> Lines(IReadOnlyList<Projection> projections, UnitSystem units)
    {
        var format = new UnitFormat(units);
        var answer = Of(projections, format);
        return projections.Count == 1
            ? answer.Lines()
            : answer.Lines(WithOutcome(new Table<Projection>("", projections, format).Words("Stand", projection => StandWords.Name(projection.Stand)), projections).Lines());
    }

    /// <exception cref="ArgumentException">There is no projection, or they differ in length.</exception>
    public static Answer Of(IReadOnlyList<Projection> projections, UnitFormat format)
    {
        ArgumentOutOfRangeException.ThrowIfZero(projections.Count, nameof(projections));
        int years = projections[0].Problem.Years;
        if (projections.Any(projection => projection.Problem.Years != years))
        {
            throw new ArgumentException("The projections of one report must run for the same number of years.", nameof(projections));
        }

        List<Stand> stands = [.. projections.Select(projection => projection.Stand)];
        string Mean(Measure measure, Func<Projection, double> perHa) =>
            format.Amount(measure, projections.Sum(projection => projection.Stand.CountedHa * perHa(projection)) / stands.Sum(stand => stand.CountedHa));
        string AtEnd(Measure measure, Func<StandTotals, double> value) => Mean(measure, projection => value(projection.Years[^1].Totals));

        bool one = stands.Count == 1;
        string subject = one ? $"stand {StandWords.Name(stands[0])}" : Text.Of($"the {stands.Count:N0} stands"), mean = one ? "" : "a mean of ";
        string start = Mean(Measure.CarbonPerArea, StartCarbon), end = AtEnd(Measure.CarbonPerArea, totals => totals.CarbonTHa);
        List<string> reasons =
        [
            Text.Of($"At year {years} {(one ? "it has" : "they have")} {mean}{AtEnd(Measure.Density, totals => totals.TreesPerHa)}, ")
            + $"{AtEnd(Measure.BasalArea, totals => totals.BasalAreaM2Ha)} of basal area and {AtEnd(Measure.VolumePerArea, totals => totals.VolumeM3Ha)} of stem volume.",
        ];
        if (projections.Any(projection => projection.Problem.Thinnings.Count > 0))
        {
            reasons.Add($"Thinning removes {mean}{Mean(Measure.VolumePerArea, VolumeCut)} in all, from trees that hold {Mean(Measure.CarbonPerArea, projection => projection.Years.Sum(year => year.Harvest.CarbonTHa))}.");
        }

        return new(
            years == 0
                ? $"Live trees in {subject} hold {mean}{end}."
                : Text.Of($"With no fire, live trees in {subject} go from {mean}{start} to {end} in {years} years."),
            reasons,
            [StandWords.MadeUp(stands), one ? null : StandWords.MissingAreas(stands, format)],
            [
                new("Growth", StandWords.Growth(stands, format)),
                new("Thinning", Text.List(projections.Select(Thinnings).Distinct(), "or", most: 3)),
                new("Fire", "none; the stand command adds its risk"),
                new("Carbon counted", "live trees above ground only"),
            ]);
    }

    /// <summary>Adds the columns that compare stands.</summary>
    public static Table<Projection> WithOutcome(Table<Projection> table, IReadOnlyList<Projection> projections)
    {
        table.Numbers("Carbon now", Measure.CarbonPerArea, projection => StartCarbon(projection))
            .Numbers("Final carbon", Measure.CarbonPerArea, projection => projection.Years[^1].Totals.CarbonTHa)
            .Numbers("Final volume", Measure.VolumePerArea, projection => projection.Years[^1].Totals.VolumeM3Ha);
        return projections.Any(projection => projection.Problem.Thinnings.Count > 0) ? table.Numbers("Volume cut", Measure.VolumePerArea, projection => VolumeCut(projection)) : table;
    }

    /// <summary>Before any thinning in year 0, which the totals of that year have already lost.</summary>
    private static double StartCarbon(Projection projection) => projection.Years[0].Totals.CarbonTHa + projection.Years[0].Harvest.CarbonTHa;

    private static double VolumeCut(Projection projection) => projection.Years.Sum(year => year.Harvest.VolumeM3Ha);

    private static string Thinnings(Projection projection) =>
        projection.Problem.Thinnings.Count == 0 ? "none" : $"from below, {StandWords.Cuts(projection.Problem.Thinnings)}";
}
