using Heartwood.Planning;

namespace Heartwood.Tests.Support;

/// <summary>Ledgers that close, from yearly changes in tonnes of CO₂.</summary>
internal static class MadeUpLedger
{
    public static Ledger Of(string scenario, double[] gainsTCO2, double harvestM3 = 0, int step = 1)
    {
        List<LedgerRow> rows = [new(0, 100_000, 50_000, 0, 0, 0, 0)];
        foreach (double gain in gainsTCO2.Select(gain => gain * 12 / 44))
        {
            rows.Add(new(rows[^1].Year + step, rows[^1].LiveTC + gain, 50_000, 0, 5000 + gain, 5000, harvestM3));
        }
        return new(scenario, rows);
    }

    public static string Csv(params Ledger[] ledgers) => $"scenario,{(ledgers[0].Replicate is null ? "" : "replicate,")}year,live_t_c,dead_t_c,products_t_c,uptake_t_c,emitted_t_c,harvest_m3\n" + string.Concat(
        from ledger in ledgers
        from row in ledger.Rows
        select FormattableString.Invariant($"{ledger.Scenario},{ledger.Replicate}{(ledger.Replicate is null ? "" : ",")}{row.Year},{row.LiveTC},{row.DeadTC},{row.ProductsTC},{row.UptakeTC},{row.EmittedTC},{row.HarvestM3}\n"));
}
