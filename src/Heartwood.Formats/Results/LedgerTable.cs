using Heartwood.Planning;

namespace Heartwood.Formats.Results;

/// <summary>ledger.csv and replicate_ledgers.csv, which every simulation writes alike.</summary>
internal static class LedgerTable
{
    private static readonly CsvTable<(Ledger Ledger, LedgerRow Row)> Table = new("ledger.csv")
    {
        { "scenario", line => line.Ledger.Scenario },
        { "year", line => line.Row.Year },
        { "live_t_c", line => line.Row.LiveTC },
        { "dead_t_c", line => line.Row.DeadTC },
        { "products_t_c", line => line.Row.ProductsTC },
        { "uptake_t_c", line => line.Row.UptakeTC },
        { "emitted_t_c", line => line.Row.EmittedTC },
        { "harvest_m3", line => line.Row.HarvestM3 },
    };

    private static readonly CsvTable<(Ledger Ledger, LedgerRow Row)> Replicates = new("replicate_ledgers.csv")
    {
        { "scenario", line => line.Ledger.Scenario },
        { "replicate", line => line.Ledger.Replicate },
        { Table, line => line },
    };

    public static string Name => Table.Name;

    public static string ReplicatesName => Replicates.Name;

    public static IEnumerable<string> Names => [Name, ReplicatesName];

    /// <exception cref="InvalidOperationException">A ledger does not close, which means a fault in the model. No result is better than that one.</exception>
    public static ResultFile Of(IReadOnlyList<Ledger> ledgers) => ledgers.FirstOrDefault(ledger => ledger.Leaks) is { } open
        ? throw new InvalidOperationException(Text.Of($"The ledger of {open.Scenario} misses closing by {open.Imbalance:G3} of its stock."))
        : Table.Of(Lines(ledgers));

    /// <summary>No file for fewer than two, which show nothing of chance.</summary>
    public static IEnumerable<ResultFile> OfReplicates(int count, Func<IEnumerable<Ledger>> ledgers) => count > 1 ? [Replicates.Of(Lines(ledgers()))] : [];

    private static IEnumerable<(Ledger, LedgerRow)> Lines(IEnumerable<Ledger> ledgers) => ledgers.SelectMany(ledger => ledger.Rows.Select(row => (ledger, row)));
}
