using Heartwood.Formats.Results;
using Heartwood.Formats.Tables;
using Heartwood.Planning;
using Heartwood.Planning.Credits;

namespace Heartwood.Formats.Carbon;

/// <summary>The ledgers of a result folder or a file.</summary>
/// <param name="Scenarios">In the order in which they first appear.</param>
/// <param name="Files">The full path of each file that was read.</param>
/// <param name="Notices">What was skipped or assumed.</param>
public sealed record LedgerInput(IReadOnlyList<ScenarioLedgers> Scenarios, IReadOnlyList<string> Files, IReadOnlyList<Notice> Notices);

/// <summary>How to read ledgers.</summary>
/// <exception cref="InputException">A value is not known.</exception>
public sealed record LedgerOptions
{
    /// <summary>The encoding of text files that are not Unicode; null to work it out.</summary>
    public string? Encoding { get; init => field = TextFile.CheckEncoding(value); }

    /// <summary>'.' or ',', for tables that leave it in doubt.</summary>
    public char? DecimalMark { get; init => field = Tables.DecimalMark.Check(value, nameof(DecimalMark)); }
}

/// <summary>Reads ledgers, as Heartwood writes them or as people keep them.</summary>
public static class LedgerReader
{
    private static readonly Column Scenario = new("scenario"), Replicate = new("replicate") { Bounds = new(1, 1e9) }, Year = new("year") { Bounds = new(0, 100_000) };
    private static readonly Column Live = Tonnes("live"), Dead = Tonnes("dead"), Products = Tonnes("products"), Uptake = Tonnes("uptake", -1e13), Emitted = Tonnes("emitted", -1e13);
    private static readonly Column Harvest = new("harvest_m3", "harvest_m³") { Bounds = new(0, 1e13, "m³") };
    private static readonly Column[] Needed = [Year, Live, Dead, Products, Uptake, Emitted, Harvest];

    /// <summary>Reads a result folder, with any replicates, or one table. A table with a column <c>replicate</c> holds replicates, and their mean is the expected ledger.</summary>
    /// <param name="path">The folder or the file.</param>
    /// <param name="options">Null to work all out.</param>
    /// <exception cref="InputException">With every fault found.</exception>
    public static LedgerInput Read(string path, LedgerOptions? options = null)
    {
        var reader = new TableReader(options?.Encoding, options?.DecimalMark);
        string[] files = !Directory.Exists(path) ? [path] : [.. LedgerTable.Names.Select(name => Path.Combine(path, name)).TakeWhile(File.Exists)];
        if (files is [_, var replicates] && Manifest.Names(path) is [_, ..] listed && !listed.Contains(LedgerTable.ReplicatesName))
        {
            files = files[..1];
            reader.Notices.Add(new(NoticeKind.Doubtful, $"{replicates} is no part of the result in that folder, so it was not read."));
        }
        var ledgers = files.Length > 0 ? reader.Gather(() => files.SelectMany(file => ReadFile(reader, file)).ToList())
            : throw new InputException(new Place(path), $"this folder has no {LedgerTable.Name}.", "Give the result of stand, selection, budget, estate or landscape, run with no sweep; or a ledger file.");
        return ledgers.Count == 0 ? throw new InputException(new Place(files[0]), "the ledger has no rows.", "Give a row for the start, and one for each year or step.") : new(
            [.. ledgers.GroupBy(ledger => ledger.Scenario).Select(own => own.Where(ledger => ledger.Replicate is not null).ToList() is var futures
                ? new ScenarioLedgers(own.FirstOrDefault(ledger => ledger.Replicate is null) ?? Mean(futures), futures) : null!)],
            reader.Files,
            reader.Notices);
    }

    /// <summary>Rounding can leave an empty pool a hair below 0.</summary>
    private static Column Tonnes(string name, double least = -1e-6) => new($"{name}_t_c") { Bounds = new(least, 1e13, "t C") };

    private static Ledger Mean(List<Ledger> replicates) => replicates.Find(ledger => !ledger.Rows.Select(row => row.Year).SequenceEqual(replicates[0].Rows.Select(row => row.Year))) is { } odd
        ? throw new InputException(odd.Places!(odd.Rows.Count - 1), Text.Of($"replicate {odd.Replicate} has other years than replicate {replicates[0].Replicate}."), "Give each the same years.")
        : Ledger.Sum(replicates.ConvertAll(ledger => (ledger, 1.0 / replicates.Count))) with { Places = replicates[0].Places };

    private static IEnumerable<Ledger> ReadFile(TableReader reader, string path)
    {
        var table = reader.OpenTable(path, [Scenario, Replicate, .. Needed], "ledger");
        Column[] filled = [.. Needed, .. new[] { Scenario, Replicate }.Where(table.Has)];
        OrderedDictionary<(string Scenario, int? Replicate), List<(LedgerRow Row, int Line)>> found = [];
        foreach (var row in table.Rows(Needed))
        {
            var (year, live, dead, products, uptake, emitted, harvest) = (row.Whole(Year), row.Number(Live), row.Number(Dead), row.Number(Products), row.Number(Uptake), row.Number(Emitted), row.Number(Harvest));
            var key = (Scenario: table.Has(Scenario) ? row.Written(Scenario).TrimStart('\'') : table.Sheet.Name, Replicate: row.Whole(Replicate));
            bool isStart = !found.ContainsKey(key);

            // The first row has no flows, so people leave them empty.
            if ((year + live + dead + products + (isStart ? 0 : uptake + emitted + harvest) is not null && key.Scenario != "" && table.Has(Replicate) == key.Replicate is not null) || (row.IsSound && row.Require(filled)))
            {
                (isStart ? found[key] = [] : found[key]).Add((new(year!.Value, live!.Value, dead!.Value, products!.Value, uptake ?? 0, emitted ?? 0, harvest ?? 0), row.Line));
            }
        }
        return
            from one in found
            let rows = one.Value.OrderBy(row => row.Row.Year).ToArray()
            select new Ledger(one.Key.Scenario, Array.ConvertAll(rows, row => row.Row)) { Replicate = one.Key.Replicate, Places = index => table.Sheet.Place with { Line = rows[index].Line } };
    }
}
