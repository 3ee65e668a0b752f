using Heartwood.Planning;
using Heartwood.Planning.Stands;

namespace Heartwood.Reports;

/// <summary>Carbon over time: by pool, and across the histories of fire.</summary>
internal static class CarbonCharts
{
    public static Section Section(StandPlan plan, UnitFormat format)
    {
        var pools = Pools(plan.EverThins ? plan.OptimumName : PlanTerms.NeverThinName, plan.Optimum.Ledger, plan.EverThins ? plan.NeverThin.Ledger : null, areaHa: 1);
        if (!plan.HasFire)
        {
            return new("Carbon", pools.Html(format));
        }

        Series[] ranges = [.. Range(PlanTerms.NeverThinName, Ink.Baseline, plan.NeverThin), .. plan.EverThins ? Range("Best policy", Ink.Plan, plan.Optimum) : []];
        var axis = pools.Y with { Most = ranges.Max(series => series.Y.Max()) };
        var range = new Chart("The range that fire causes", Axis.Time, axis, ranges)
        {
            Note = "In each year, at least nine futures in ten lie within the band. It shows the luck of fire alone, not error in the inventory or the models.",
        };
        return new("Carbon", Blocks.Grid((pools with { Y = axis }).Html(format), range.Html(format)));
    }

    /// <summary>A ledger's pools, stacked, against a baseline's total. Both are divided by their area.</summary>
    public static Chart Pools(string name, Ledger ledger, Ledger? baseline, double areaHa)
    {
        Series Of(string label, Shape shape, Ink ink, Ledger source, Func<LedgerRow, double> carbon) =>
            Series.Of(label, shape, ink, source.Rows, row => row.Year, row => carbon(row) / areaHa);

        List<Series> series = [Of("Live trees", Shape.Area, Ink.Live, ledger, row => row.LiveTC), Of("Dead wood", Shape.Area, Ink.Dead, ledger, row => row.DeadTC)];
        if (baseline is not null)
        {
            series.Add(Of("Wood products", Shape.Area, Ink.Products, ledger, row => row.ProductsTC));
            series.Add(Of($"{PlanTerms.NeverThinName}, all pools", Shape.Line, Ink.Baseline, baseline, row => row.StockTC));
        }

        return new($"{name}: expected carbon by pool", Axis.Time, new("Carbon", Measure.CarbonPerArea), series)
        {
            Note = "Stocks at the end of each stage, after any fire and before the next thinning.",
        };
    }

    private static Series[] Range(string name, Ink ink, PolicyOutcome outcome)
    {
        Series Of(string label, Shape shape, Func<CarbonSpread, double> carbon) => Series.Of($"{name}, {label}", shape, ink, outcome.Spread, year => year.Year, carbon);

        return
        [
            Series.Of($"{name}, expected", Shape.Line, ink, outcome.Ledger.Rows, row => row.Year, row => row.StockTC),
            Of("5–95%", Shape.Band, year => year.P95TCHa) with { Low = Of("", Shape.Line, year => year.P5TCHa).Y },
            Of("no fire", Shape.Dashed, year => year.NoFireTCHa),
        ];
    }
}
