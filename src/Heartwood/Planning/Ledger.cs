using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Planning;

/// <summary>Carbon stocks at the end of a year, and flows since the row before. A stochastic run gives expected values.</summary>
/// <param name="Year">Years from the start.</param>
/// <param name="LiveTC">In live trees.</param>
/// <param name="DeadTC">In dead wood, and in litter and soil where the model has them.</param>
/// <param name="ProductsTC">In wood products.</param>
/// <param name="UptakeTC">Taken from the air.</param>
/// <param name="EmittedTC">Returned to the air.</param>
/// <param name="HarvestM3">Stem volume cut.</param>
public readonly record struct LedgerRow(int Year, double LiveTC, double DeadTC, double ProductsTC, double UptakeTC, double EmittedTC, double HarvestM3)
{
    /// <summary>The three stocks together.</summary>
    public double StockTC => LiveTC + DeadTC + ProductsTC;

    internal LedgerRow Plus(LedgerRow other, double factor) => new(
        other.Year,
        LiveTC + factor * other.LiveTC,
        DeadTC + factor * other.DeadTC,
        ProductsTC + factor * other.ProductsTC,
        UptakeTC + factor * other.UptakeTC,
        EmittedTC + factor * other.EmittedTC,
        HarvestM3 + factor * other.HarvestM3);
}

/// <summary>The carbon account of one scenario. Flows are summed where they happen, so that it closes is a real check.</summary>
/// <param name="Scenario">Its name.</param>
/// <param name="Rows">From year 0.</param>
public sealed record Ledger(string Scenario, IReadOnlyList<LedgerRow> Rows)
{
    /// <summary>The most by which a change in stock may differ from uptake less emissions, as a share of the stock.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>The number of the one future that it follows, from 1; null for expected values. Scenarios that share their random draws share these numbers.</summary>
    public int? Replicate { get; init; }

    /// <summary>Where each row was read from.</summary>
    internal Func<int, Place>? Places { get; init; }

    /// <summary>The greatest such difference between two rows, as a share of the larger of their stocks.</summary>
    public double Imbalance => Enumerable.Range(1, Math.Max(0, Rows.Count - 1)).Select(row => Math.Abs(MissAt(row)) / Math.Max(1e-9, Math.Max(Rows[row - 1].StockTC, Rows[row].StockTC))).Aggregate(0.0, Math.Max);

    /// <summary>Whether the difference is more than rounding, which goes by the uptake too where nearly all of that is burnt between two rows.</summary>
    internal bool Leaks => Enumerable.Range(1, Math.Max(0, Rows.Count - 1)).Any(LeaksAt);

    internal bool LeaksAt(int row) => !(Math.Abs(MissAt(row)) <= Tolerance * Math.Max(1e-9, Math.Max(Rows[row - 1].StockTC + Rows[row].UptakeTC, Rows[row].StockTC)));

    /// <summary>What the stock gains since the row before, beyond uptake less emissions.</summary>
    internal double MissAt(int row) => Rows[row].StockTC - Rows[row - 1].StockTC - (Rows[row].UptakeTC - Rows[row].EmittedTC);

    /// <summary>The ledger of a run of the carbon engine, from year 0.</summary>
    internal static Ledger Of(string scenario, IReadOnlyList<CarbonYear> forest, IReadOnlyList<ProductYear> products) => new(
        scenario,
        [.. forest.Select((year, i) => new LedgerRow(i, year.BiomassTC, year.DeadTC, products[i].StoredTC, year.NppTC, year.DecayTC + year.DisturbanceEmissionTC + products[i].EmittedTC, year.HarvestM3))]);

    /// <summary>The sum of ledgers that have the same years, each times a factor such as its area.</summary>
    internal static Ledger Sum(IReadOnlyList<(Ledger Ledger, double Factor)> parts)
    {
        if (parts.Count == 0 || parts.Any(part => !part.Ledger.Rows.Select(row => row.Year).SequenceEqual(parts[0].Ledger.Rows.Select(row => row.Year))))
        {
            throw new ArgumentException("Only one or more ledgers with the same years can be added.", nameof(parts));
        }

        var (scenario, rows) = parts[0].Ledger;
        return new(scenario, [.. Enumerable.Range(0, rows.Count).Select(i => parts.Aggregate(default(LedgerRow), (sum, part) => sum.Plus(part.Ledger.Rows[i], part.Factor)))]);
    }
}
