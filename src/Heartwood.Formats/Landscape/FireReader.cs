using Heartwood.Formats.Gis;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Landscape;

/// <summary>Reads a landscape's fire regime.</summary>
internal sealed class FireReader(TableReader reader, MapReader maps, FireOptions options)
{
    private const int MostZones = 100;

    private static readonly Column Zone = new("fire_zone", "zone", "id", "value");
    private static readonly Column Cycle = new("fire_cycle", "cycle") { Bounds = FireTarget.CycleBounds, Unit = Unit.Year, DefaultUnit = Unit.Year };
    private static readonly Column Ignitions = new("ignitions", "ignitions_per_100_km2") { Bounds = FireTarget.IgnitionBounds };
    private static readonly Column Size = new("area", "size", "area_total", "fire_size") { Bounds = new(0, 1e8, "ha"), Unit = Unit.Hectare, NamesImplyingUnit = [("hectares", Unit.Hectare), ("acres", Unit.Acre)], Example = "area_ha" };

    private readonly List<SeasonalFuel> fuels = [];

    /// <summary>Null if there is none.</summary>
    public FireMap? Read(AnalysisUnit[] units, int[] cellUnits)
    {
        var place = new Place(nameof(options.CycleYears));
        if (options is { CycleYears: null, Ignitions: null, CyclesPath: null })
        {
            return (options.WeatherPath ?? options.ObservedPath ?? (object?)options.Zone ?? options.Fuel ?? options.Elevation) is null ? null
                : throw new InputException(place, "there are layers or weather for fire, but nothing says how much it burns.", "Give the fire cycle in years, or ignitions, or a table of fire_cycles.");
        }
        if (options is { CycleYears: not null, Ignitions: not null })
        {
            throw new InputException(place, "the ignitions decide the fire cycle, so only one of them can be given.", "Leave out one.");
        }
        var (zones, targets) = Targets(options.CycleYears is null && options.Ignitions is null ? null : new(options.CycleYears, options.Ignitions, place), cellUnits);
        if (options.WeatherPath is null && Array.Exists(targets, target => target.Ignitions > 0))
        {
            throw new InputException(new Place(nameof(options.Ignitions)), "ignitions need weather.", "Add --weather FILE.");
        }
        var (weather, isSeries) = options.WeatherPath is { } path ? WeatherTable.Read(reader, path) : ([], false);
        int[]? cellFuels = options.Fuel is { } layer ? MappedFuels(layer, cellUnits) : null;
        int[] unitFuels = cellFuels is null ? UnitFuels(units) : [];
        return new(zones, targets, [.. fuels], unitFuels)
        {
            CellFuels = cellFuels,
            Weather = weather,
            IsSeries = isSeries,
            ElevationsM = options.Elevation is { } heights ? Elevations(heights) : null,
            ObservedHa = options.ObservedPath is { } observed ? Observed(observed) : [],
        };
    }

    private (Zoning Zones, FireTarget[] Targets) Targets(FireTarget? rest, int[] cellUnits)
    {
        if (options.Zone is null != options.CyclesPath is null)
        {
            throw new InputException(new Place(nameof(options.Zone)), "fire_zone and fire_cycles go together.", "Give the layer, and the table of fire_zone and fire_cycle. For one cycle everywhere, give fire_cycle alone.");
        }
        if (options.Zone is null)
        {
            return (new(new int[maps.Grid.Cells], ["all"]), [rest!]);
        }
        var given = ZoneTable.Read(reader, options.CyclesPath!, "fire_cycles", Zone, [Cycle, Ignitions], row => row.Text(Cycle) is null == row.Text(Ignitions) is null
            ? (FireTarget?)(object?)row.Fault(Cycle, "a zone needs a fire cycle or its ignitions.", "Give one, and not both.")
            : new(row.Number(Cycle), row.Number(Ignitions), row.Place));
        var (zones, targets) = given.Over(maps, options.Zone, cell => cellUnits[cell] >= 0, rest, "--fire-cycle");
        return zones.Names.Length <= MostZones ? (zones, Array.ConvertAll(targets, target => target ?? new(null, 0, new(options.CyclesPath))))
            : throw new InputException(new Place(nameof(options.Zone)), Text.Of($"there are more than {MostZones} fire zones."), "Merge some. A zone should be much larger than its fires.");
    }

    private int NumberOf(SeasonalFuel? fuel)
    {
        fuels.AddRange(fuel is null || fuels.Contains(fuel) ? [] : [fuel]);
        return fuel is null ? -1 : fuels.IndexOf(fuel);
    }

    private int[] MappedFuels(MapLayer layer, int[] cellUnits)
    {
        double[] numbers = maps.Place(layer).Numbers(value => NumberOf(FuelNames.Parse(value.Text)), cell => maps.IsMapped[cell]);
        if (numbers.Where((fuel, cell) => !(fuel >= 0) && cellUnits[cell] >= 0).Count() is > 0 and int bare)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"{maps.Area(bare)} of forest is non-fuel in {layer}, or has no value there. It never burns, so for a given fire cycle the rest burns all the more often."));
        }
        return [.. numbers.Select((fuel, cell) => fuel >= 0 && maps.IsMapped[cell] ? (int)fuel : -1)];
    }

    private int[] UnitFuels(AnalysisUnit[] units)
    {
        var guessed = units.Where(unit => unit.Fuel is null).DistinctBy(unit => unit.Species).ToDictionary(unit => unit.Species, unit => SeasonalFuel.OfSpecies(unit.Species)
            ?? throw new InputException(unit.Place, $"no FBP fuel type is known for {Cell.Quote(unit.Species)}.", "Give fuel_type in the table of units, or add --fuel LAYER."));
        reader.Notices.AddRange(guessed.Count == 0 || options.WeatherPath is null ? []
            : [new(NoticeKind.Assumed, $"Fuel types go by species: {Text.List(guessed.Select(one => $"{one.Value} for {Text.OneLine(one.Key)}"), most: 10)}. What is not forest does not burn. Give fuel_type in the table of units for others.")]);
        return Array.ConvertAll(units, unit => NumberOf(unit.Fuel is { } name ? FuelNames.Parse(name) : guessed[unit.Species]));
    }

    private float[] Elevations(MapLayer layer)
    {
        double unit = options.IsElevationInFeet ? Units.MetresPerFoot : 1;
        var bounds = new Bounds(-500 / unit, 9000 / unit, options.IsElevationInFeet ? "ft" : "m");
        double[] heights = maps.Place(layer).Numbers(value => unit * LandscapeReader.Number(value, bounds, ". If this marks a hole, make it the raster's nodata value; for feet, add --elevation-in-feet"), cell => maps.IsMapped[cell]);
        if (heights.Where((height, cell) => double.IsNaN(height) && maps.IsMapped[cell]).Count() is > 0 and int holes)
        {
            reader.Notices.Add(new(NoticeKind.FilledIn, $"{layer} has no elevation for {Text.Count(holes, "cell")}, or {maps.Area(holes)}. They are taken to be flat."));
        }
        if (maps.Grid.MetresPerUnit != 1 && !options.IsElevationInFeet)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, "The map is in feet, but its elevations are taken to be in metres. If they are feet too, set elevation_in_feet."));
        }
        return Array.ConvertAll(heights, height => (float)height);
    }

    private double[] Observed(string path) =>
        [.. reader.OpenTable(path, [Size], "fires").WarningIfEmpty("no fires are compared").Rows(Size).Where(row => row.Require(Size)).Select(row => row.Number(Size) ?? 0)];
}
