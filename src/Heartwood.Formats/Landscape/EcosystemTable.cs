using Heartwood.Formats.Gis;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Landscape;

/// <summary>Reads each ecosystem's rate of natural disturbance.</summary>
internal static class EcosystemTable
{
    private static readonly Column Name = new("ecosystem", "zone", "name");
    private static readonly Column Ronv = new("ronv", "natural_old_share") { Bounds = NaturalDisturbance.OldShareBounds, Unit = Unit.Fraction, DefaultUnit = Unit.Fraction };

    /// <summary>Null if there is no natural disturbance.</summary>
    public static (Zoning Zones, double[] Rates)? Read(TableReader reader, MapReader maps, LandscapeOptions options, Func<int, bool> isForest)
    {
        if (options.Ecosystem is null != options.EcosystemsPath is null)
        {
            throw new InputException(new Place(nameof(options.Ecosystem)), "ecosystem and ecosystems go together.", "Give the layer, and the table of ecosystem and ronv. For one rate everywhere, give ronv alone.");
        }
        if (options.Ecosystem is null)
        {
            return options.Ronv is { } share ? (new(new int[maps.Grid.Cells], ["all"]), [NaturalDisturbance.RateOf(share)]) : null;
        }

        Dictionary<string, double> shares = new(StringComparer.OrdinalIgnoreCase);
        foreach (var row in reader.OpenTable(options.EcosystemsPath!, [Name, Ronv], "ecosystems").Rows(Name, Ronv).Where(row => row.Require(Name, Ronv)))
        {
            _ = shares.TryAdd(row.Code(Name)!, row.Number(Ronv) ?? 1) ? 0 : row.Fault(Name, $"{Cell.Quote(row.Code(Name)!)} has two rows.", "Keep one.");
        }
        var zones = maps.Zones(options.Ecosystem);
        zones = new(Array.ConvertAll(zones.Cells, zone => zone < 0 ? zones.Names.Length : zone), [.. zones.Names, "(none)"]);
        if (options.Ronv is null && zones.Cells.Where((zone, cell) => isForest(cell)).CountBy(zone => zone).Where(zone => !shares.ContainsKey(zones.Names[zone.Key])).ToList() is { Count: > 0 } lacking)
        {
            throw new InputException(
                new Place(options.EcosystemsPath), $"there is no row for {Text.List(lacking.Select(zone => $"{Cell.Quote(zones.Names[zone.Key])} ({maps.Area(zone.Value)})"), most: 8)}.", "Add one for each, or give --ronv for all the rest.");
        }
        return (zones, Array.ConvertAll(zones.Names, name => NaturalDisturbance.RateOf(shares.GetValueOrDefault(name, options.Ronv ?? 1))));
    }
}
