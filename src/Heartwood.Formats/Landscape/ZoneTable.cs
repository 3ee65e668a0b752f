using Heartwood.Formats.Gis;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Landscape;

/// <summary>Reads a table that has a row for each zone of a layer.</summary>
internal static class ZoneTable
{
    public static ZoneTable<T> Read<T>(TableReader reader, string path, string sheetName, Column name, Column[] others, Func<Row, T> read)
    {
        Dictionary<string, T> rows = new(StringComparer.OrdinalIgnoreCase);
        foreach (var row in reader.OpenTable(path, [name, .. others], sheetName).Rows(others.Length == 1 ? [name, others[0]] : [name]).Where(row => row.Require(name)))
        {
            _ = rows.TryAdd(row.Code(name)!, read(row)) ? 0 : row.Fault(name, $"{Cell.Quote(row.Code(name)!)} has two rows.", "Keep one.");
        }
        reader.Faults.ThrowIfAny();
        return new(path, rows);
    }
}

/// <summary>Such a table, by the zones' names.</summary>
internal sealed record ZoneTable<T>(string Path, Dictionary<string, T> Rows)
{
    /// <summary>The layer's zones, with one more for any of the study that is in none, and each one's row.</summary>
    /// <param name="maps">Has the layer.</param>
    /// <param name="layer">The zones.</param>
    /// <param name="isForest">By cell. A zone with no forest needs no row.</param>
    /// <param name="rest">For zones with no row; null if there is nothing for them.</param>
    /// <param name="flag">The setting that gives that.</param>
    public (Zoning Zones, T?[] Values) Over(MapReader maps, MapLayer layer, Func<int, bool> isForest, T? rest, string flag)
    {
        var zones = maps.Zones(layer);
        if (zones.Cells.Where((zone, cell) => zone < 0 && maps.IsMapped[cell]).Any())
        {
            zones = new(Array.ConvertAll(zones.Cells, zone => zone < 0 ? zones.Names.Length : zone), [.. zones.Names, "(none)"]);
        }
        if (rest is not null && Rows.Keys.Except(zones.Names, StringComparer.OrdinalIgnoreCase).ToList() is { Count: > 0 } strays && zones.Names.Where(name => !Rows.ContainsKey(name)).ToList() is { Count: > 0 } others)
        {
            throw new InputException(
                new Place(Path), $"{layer} has no zone {Text.List(strays.Select(Cell.Quote), "or", most: 5)}, and there is no row for its {Text.List(others.Select(Cell.Quote), most: 5)}.", $"Correct the names. Or if {flag} is meant for those zones, remove the rows that are not used.");
        }
        return rest is null && zones.Cells.Where((_, cell) => isForest(cell)).CountBy(zone => zone).Where(zone => !Rows.ContainsKey(zones.Names[zone.Key])).ToList() is { Count: > 0 } lacking
            ? throw new InputException(new Place(Path), $"there is no row for {Text.List(lacking.Select(zone => $"{Cell.Quote(zones.Names[zone.Key])} ({maps.Area(zone.Value)})"), most: 8)}.", $"Add one for each, or give {flag} for all the rest.")
            : (zones, Array.ConvertAll(zones.Names, name => Rows.TryGetValue(name, out var own) ? own : rest));
    }
}
