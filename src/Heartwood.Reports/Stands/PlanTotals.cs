using Heartwood.Planning;
using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>Many stands together, weighted by area.</summary>
internal static class PlanTotals
{
    public static Section Section(IReadOnlyList<StandPlan> plans, UnitFormat format)
    {
        var (first, ledgers, area) = (plans[0], StandPlan.TotalLedgers(plans), PlanTerms.AreaHa(plans));
        bool hasAreas = plans.Any(plan => plan.Stand.AreaHa is not null), thins = plans.Any(plan => plan.EverThins);
        Fact Mean(string name, Func<StandPlan, double> perHa, string note)
        {
            double mean = PlanTerms.Mean(plans, perHa);
            return new(name, format.Amount(first.ValueMeasure, mean), hasAreas ? $"{note}; {format.Amount(first.IsForCarbon ? Measure.Carbon : Measure.Money, mean * area)} in all" : note);
        }

        var figures = Blocks.KeyFigures(
            Mean(PlanTerms.NeverThinName, plan => plan.NeverThin.Value, first.ValueName),
            Mean("Following the advice", plan => plan.Advised.Value, first.ValueName),
            Mean("Gain", plan => plan.IsWorthwhile ? plan.Gain : 0, "Mean over all stands, thinned or not"),
            new("Stands", Text.Of($"{plans.Count:N0}"), hasAreas ? format.Amount(Measure.Area, area) : "No areas given"));
        var pools = CarbonCharts.Pools(thins ? "Best policies" : PlanTerms.NeverThinName, ledgers[1], thins ? ledgers[0] : null, area) with
        {
            Note = "The mean over stands, by area. There is no band, because the stands' percentiles cannot be added up.",
        };
        return new(
            "Totals",
            figures,
            Blocks.Grid(pools.Html(format), GainAndRisk(plans)?.Html(format), ByPool(ledgers, hasAreas ? Measure.Carbon : Measure.CarbonPerArea, hasAreas ? 1 : area, format)),
            Blocks.Note("The best policies are those of ledger.csv. They include gains too small for thinning to be advised."));
    }

    private static Markup ByPool(IReadOnlyList<Ledger> ledgers, Measure measure, double divisor, UnitFormat format)
    {
        var end = ledgers[0].Rows[^1];
        Row[] rows = [new("Now", ledgers[0].Rows[0]), new(Text.Of($"Year {end.Year}, never thinned"), end), new(Text.Of($"Year {end.Year}, best policies"), ledgers[1].Rows[^1])];
        return new Table<Row>("Expected carbon over all stands", rows, format)
            .Words("When", row => row.Name)
            .Numbers("Live trees", measure, row => row.Stocks.LiveTC / divisor)
            .Numbers("Dead wood", measure, row => row.Stocks.DeadTC / divisor)
            .Numbers("Wood products", measure, row => row.Stocks.ProductsTC / divisor)
            .Numbers("Total", measure, row => row.Stocks.StockTC / divisor)
            .Html();
    }

    private static Chart? GainAndRisk(IReadOnlyList<StandPlan> plans)
    {
        static Series Points(string name, Ink ink, List<StandPlan> some) =>
            Series.Of(name, Shape.Points, ink, some, plan => plan.NeverThin.ShareAtRisk, plan => plan.Gain) with { Labels = some.ConvertAll(plan => StandWords.Name(plan.Stand)) };

        Series[] series =
        [
            Points("Do not thin", Ink.Baseline, [.. plans.Where(plan => plan.HasFire && !plan.IsWorthwhile)]),
            Points("Thinning advised", Ink.Plan, [.. plans.Where(plan => plan.HasFire && plan.IsWorthwhile)]),
        ];
        return plans.Any(plan => plan.HasFire)
            ? new("Gain against risk", new("Share at risk if never thinned", Measure.Share), new("Gain", plans[0].ValueMeasure), [.. series.Where(points => points.X.Length > 0)])
            {
                Note = "Each point is a stand that faces fire.",
            }
            : null;
    }

    private sealed record Row(string Name, LedgerRow Stocks);
}
