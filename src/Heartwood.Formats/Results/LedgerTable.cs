using Heartwood.Planning;

namespace Heartwood.Formats.Results;

/// <summary>ledger.csv, which every simulation writes alike.</summary>
internal static class LedgerTable
{
    private static readonly CsvTable<(string Scenario, LedgerRow Row)> Table = new("ledger.csv")
    {
        { "scenario", line => line.Scenario },
        { "year", line => line.Row.Year },
        { "live_t_c", line => line.Row.LiveTC },
        { "dead_t_c", line => line.Row.DeadTC },
        { "products_t_c", line => line.Row.ProductsTC },
        { "uptake_t_c", line => line.Row.UptakeTC },
        { "emitted_t_c", line => line.Row.EmittedTC },
        { "harvest_m3", line => line.Row.HarvestM3 },
    };

    public static string Name => Table.Name;

    /// <exception cref="InvalidOperationException">A ledger does not close, which means a fault in the model. No result is better than that one.</exception>
    public static ResultFile Of(IReadOnlyList<Ledger> ledgers) => ledgers.FirstOrDefault(ledger => ledger.Leaks) is { } open
        ? throw new InvalidOperationException(Text.Of($"The ledger of {open.Scenario} misses closing by {open.Imbalance:G3} of its stock."))
        : Table.Of(ledgers.SelectMany(ledger => ledger.Rows.Select(row => (ledger.Scenario, row))));
}
