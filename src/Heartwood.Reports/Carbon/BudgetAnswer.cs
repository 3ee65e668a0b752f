using Heartwood.Planning;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Reports;

/// <summary>A carbon budget in plain words.</summary>
internal static class BudgetAnswer
{
    /// <summary>A sweep goes by all gases, since a landfill can store carbon and still warm the air.</summary>
    public static SweepTerms Terms(IReadOnlyList<BudgetResult> results, UnitSystem units) => new("project", Measure.CO2e, "Greenhouse gases removed from the air", "No net removal", "Source")
    {
        BestName = "Removed",
        Gainer = "Counting every gas, the forest with its products",
        Outcome = "balance",
        Assumptions = [.. results.Select(result => Of(result, new(units)).Assumptions.AsEnumerable()).Aggregate(Enumerable.Intersect)],
        Limits = CarbonWords.Limits,
    };

    public static Verdict VerdictOf(BudgetResult result) => new("", result.NetEmissionTCO2e switch { < 0 => "Sink", > 0 => "Source", _ => "Neither" }, 0, -result.NetEmissionTCO2e);

    public static List<string> Lines(BudgetResult result, UnitSystem units) => Of(result, new(units)).Lines();

    public static Answer Of(BudgetResult result, UnitFormat format)
    {
        var (first, last, years) = (result.Years[0], result.Years[^1], result.Problem.Years);
        double start = first[PoolSet.Ecosystem], end = last[PoolSet.Ecosystem];
        string Carbon(double amount) => format.Rounded(Measure.Carbon, amount);
        string Stock(double amount) => $"{Carbon(amount)} ({format.Amount(Measure.CarbonPerArea, amount / first.AreaHa)})";
        string land = $"{format.Rounded(Measure.Area, first.AreaHa)} in {Text.Count(result.Project.RecordCount, "record")}";
        Fact[] assumptions =
        [
            result.Ages[0].AreasHa.Sum() is var forest && forest < (1 - 1e-9) * first.AreaHa
                ? new("Land", $"{land}, of which {format.Rounded(Measure.Area, forest)} is forest at the start. Figures for each hectare are of all of it.")
                : new("Forest", land),
            .. CarbonWords.Assumptions(result.Problem.Model, result.Units),
            new("Disturbances", result.Events.Count == 0 ? "none" : "only the project's own events"),
            .. result.Products[^1].StoredTC > 0 ? [CarbonWords.Products(result.Problem.Products)] : Array.Empty<Fact>(),
        ];
        if (years == 0)
        {
            return new($"After spin-up, the forest holds {Stock(start)}.", [$"Of that, {Carbon(first.BiomassTC)} is in live trees."], [], assumptions);
        }

        int losing = result.Years.Count(year => year.NbpTC < 0);
        string?[] reasons =
        [
            $"Its trees, dead wood, litter and soil go from {Stock(start)} to {Stock(end)}. It loses carbon in {(losing == 0 ? "no year" : losing == years ? "every year" : Text.Of($"{losing} of the {years} years"))}.",
            Harvest(result, end - start, format),
            $"Counting methane and nitrous oxide{(result.Products[^1].StoredTC > 0 ? ", and what its products emit" : "")}, it {(result.NetEmissionTCO2e > 0 ? "emits" : "removes")} a net {format.Rounded(Measure.CO2e, Math.Abs(result.NetEmissionTCO2e))}.",
        ];
        return new(
            $"Over {Text.Count(years, "year")} the forest {(end == start ? "neither gains nor loses carbon" : $"is a carbon {(end > start ? "sink: it gains" : "source: it loses")} {Carbon(Math.Abs(end - start))}")}.",
            [.. reasons.OfType<string>()],
            [Shortfalls(result, format)],
            assumptions);
    }

    private static string? Harvest(BudgetResult result, double changeTC, UnitFormat format)
    {
        double cut = result.Years.Sum(year => year.HarvestTC), stored = result.Products[^1].StoredTC;
        return cut <= 0 ? null
            : $"Harvests take {format.Rounded(Measure.Carbon, cut)} ({format.Rounded(Measure.Volume, result.Years.Sum(year => year.HarvestM3))}), of which {format.Rounded(Measure.Carbon, stored)} is still in products at the end. "
                + $"With those, the {(changeTC + stored < 0 ? "loss" : "gain")} is {format.Rounded(Measure.Carbon, Math.Abs(changeTC + stored))}.";
    }

    private static string? Shortfalls(BudgetResult result, UnitFormat format)
    {
        string? Missed(TargetKind kind, Measure measure) => result.Shortfalls.Where(one => one.Event.Kind == kind).Sum(one => one.Amount) is > 0 and var missed
            ? $"{format.Rounded(measure, missed)} ({UnitFormat.Percent(missed / result.Project.Events.Where(one => one.Kind == kind && one.Year <= result.Problem.Years).Sum(one => one.Target))} of such targets)"
            : null;
        return result.Shortfalls.Count == 0 ? null
            : $"The events were not all carried out: they fall short by {Text.List(new[] { Missed(TargetKind.Area, Measure.Area), Missed(TargetKind.Carbon, Measure.Carbon) }.OfType<string>())}. The budget is for what was done.";
    }
}
