using System.Runtime.CompilerServices;
using Heartwood.Formats.Carbon;
using Heartwood.Formats.Tables;
using Heartwood.Numerics;
using Heartwood.Planning.Budget;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Sit;

/// <summary>Reads a project's inventory.</summary>
internal sealed class InventoryTable(SitTerms terms, SitTable table, TableReader reader)
{
    private static readonly Column Id = new("inventory_id") { Bounds = SitCells.IdBounds }, Reference = new("spatial_reference") { Bounds = SitCells.IdBounds };
    private static readonly Column Age = new("age") { Bounds = YieldCurve.AgeBounds }, Delay = new("delay") { Bounds = YieldCurve.AgeBounds };
    private static readonly Column Area = new("area") { Bounds = new(0, 1e10, "ha"), Unit = Unit.Hectare, DefaultUnit = Unit.Hectare };
    private static readonly Column LandClass = new("land_class") { Bounds = new(0, 1000) }, Historic = new("historic_disturbance"), LastPass = new("last_pass_disturbance");

    private readonly SitCells cells = new(terms, table);
    private readonly Dictionary<long, int> referenceLines = [];
    private int? assumedFire;

    public Strata Strata { get; } = new();

    /// <param name="hasIds">Whether the first column is libcbm's id; null to work that out.</param>
    [MethodImpl(Compile.Kernel)]
    public List<InventoryRecord> Read(bool? hasIds)
    {
        int start = hasIds ?? (!table.Top.Any(row => terms.HasSelectors(row, 0) && !terms.HasSelectors(row, 1)) && table.Top.Skip(1).All(row => terms.HasSelectors(row, 1)) && table.Width > terms.Classifiers.Count + 7) ? 1 : 0;
        var classifiers = terms.ClassifierColumns();
        int[] values = new int[classifiers.Length];
        List<InventoryRecord> plain = new(Math.Min(table.MostRows, 2_000_000)), byClass = [];
        Column[] required = [.. start == 1 ? [Id] : Array.Empty<Column>(), .. classifiers, cells.UsesAgeClass, Age, Area, Delay, LandClass];
        bool hasHistory = table.Width > required.Length;
        foreach (var row in table.Rows([.. required, .. hasHistory ? [Historic, LastPass] : Array.Empty<Column>()], [Reference], row => terms.HasSelectors(row, start) || SitTable.IsNumber(row, required.Length - 3)))
        {
            bool isKnown = true;
            for (int i = 0; i < values.Length; i++)
            {
                isKnown &= terms.Values[i].TryRead(table, row, classifiers[i], out values[i]);
            }
            var ages = AgesOf(row);
            var (area, delay, land) = (SitTable.Number(row, Area), SitTable.Whole(row, Delay), SitTable.Whole(row, LandClass));
            var (historic, lastPass) = hasHistory ? (cells.Disturbance(row, Historic), cells.Disturbance(row, LastPass)) : (Fire(), Fire());
            var (id, reference) = (SitCells.Id(row, Id, 0), SitCells.Id(row, Reference, -1));
            if (isKnown && ages is var (first, last, isClass) && area is not null && delay is not null && land is not null && historic is not null && lastPass is not null && Fits(row, last, isClass, delay.Value, reference))
            {
                if (plain.Count + byClass.Count > Records.MostPieces)
                {
                    throw new InputException(row.Place, Text.Of($"the inventory comes to more than {Records.MostPieces:N0} records, with one for each year of an age class."), "Join records that are alike, or split the project.");
                }
                for (int age = first; age <= last; age++)
                {
                    (isClass ? byClass : plain).Add(new(Strata.NumberOf(values), age, area.Value / (last - first + 1), historic.Value, lastPass.Value)
                    {
                        Delay = delay.Value,
                        LandClass = land.Value,
                        Id = id,
                        SpatialReference = reference,
                        Line = row.Line,
                    });
                }
            }
        }
        plain.AddRange(byClass);
        reader.Notices.AddRange(AgeSlips.OfOrigin(plain.Count == 0 ? 0 : plain.Max(record => record.Age), table.Place));
        if (reader.Faults.Count == 0 && !plain.Exists(record => record.AreaHa > 0))
        {
            reader.Faults.Add(table.Place, "the inventory has no land.", "Give it a row for each kind and age of stand, with its area.");
        }
        return plain;
    }

    private (int First, int Last, bool IsClass)? AgesOf(Row row) => cells.Truth(row, cells.UsesAgeClass) switch
    {
        false when SitTable.Whole(row, Age) is { } age => (age, age, false),
        true when terms.Ages.TryRead(table, row, Age, out var ages) => (ages.First, ages.Last, true),
        _ => null,
    };

    private bool Fits(Row row, int age, bool isClass, int delay, long reference)
    {
        if (age > 0 && delay > 0)
        {
            row.Fault(Delay, "a stand that is older than 0 cannot have a delay, which is its years without growth since its last disturbance.", "Set the delay to 0.");
        }
        if (reference > 0 && isClass)
        {
            row.Fault(Reference, "a row given by age class stands for several records, so it cannot have a spatial reference.", "Give its age in years, or -1 here.");
        }
        else if (reference > 0 && !referenceLines.TryAdd(reference, row.Line))
        {
            row.Fault(Reference, Text.Of($"row {referenceLines[reference]} has the spatial reference {reference} too."), "Give each record its own.");
        }
        return row.IsSound;
    }

    /// <summary>An inventory may leave out its two disturbances.</summary>
    private int? Fire()
    {
        if (assumedFire is null)
        {
            assumedFire = terms.DisturbanceTypes.Count;
            terms.DisturbanceTypes.Add(new("assumed_fire", "Wildfire", terms.DisturbanceTypes.Select(type => type.Number).DefaultIfEmpty().Max() + 1));
            reader.Notices.Add(new(NoticeKind.Assumed, $"{table.Place} gives no historic or last disturbance, so both were taken to be wildfire."));
        }
        return assumedFire;
    }
}
