using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;
using NetTopologySuite.Geometries;

namespace Heartwood.Formats.Gis;

/// <summary>Puts a study's layers on the grid of its inventory.</summary>
internal sealed class MapReader
{
    /// <summary>Cells may miss the area of their polygons by this share without a warning.</summary>
    private const double AreaTolerance = 0.02;

    private readonly TableReader reader;
    private readonly MapLayer inventory;
    private readonly Dictionary<(string, string?), VectorLayer> vectors = [];
    private readonly Dictionary<string, Lookup> lookups = [];
    private readonly Dictionary<string, (int[] Records, List<double> Values)> rasters = [];
    private readonly int[]? stands;

    /// <param name="reader">Gathers files and notices.</param>
    /// <param name="inventory">Polygons, or a raster with or without a lookup table.</param>
    /// <param name="given">The cell size and the map's unit, in metres, where the user gave them.</param>
    public MapReader(TableReader reader, MapLayer inventory, (double? CellM, double? UnitM) given)
    {
        (this.reader, this.inventory) = (reader, inventory);
        if (Raster.IsRaster(inventory.File!))
        {
            var raster = Raster.Read(reader, inventory.File!);
            Frame = MapFrame.Of(MapFrame.ExtentOf(raster.Grid, raster.CellHeight), raster.Crs, raster, given, reader, new(inventory.File));
            IsMadeUp = raster.IsMadeUp;
            IsMapped = Array.ConvertAll((rasters[inventory.File!] = PlacedLayer.Distinct(raster.On(Grid).Values)).Records, record => record >= 0);
        }
        else
        {
            var layer = vectors[(inventory.File!, inventory.Part)] = VectorLayer.Read(reader, inventory.File!, inventory.Part);
            if (layer.Shapes.OfType<Geometry>().ToList() is var shapes && (shapes.Count == 0 || shapes.Exists(shape => shape.Dimension != Dimension.Surface)))
            {
                throw new InputException(layer.Attributes.Place, shapes.Count == 0 ? "it has no features." : "it has lines or points.", "An inventory is polygons, or a raster.");
            }
            Frame = MapFrame.Of(layer.Extent, layer.Crs, null, given, reader, layer.Attributes.Place);
            IsMapped = Array.ConvertAll(stands = Burn(layer, _ => true, (_, _) => true), record => record >= 0);
            CheckArea(layer, stands);
        }
        _ = IsMapped.Contains(true) ? 0 : throw new InputException(new Place(inventory.File), "no cell has any data.", "Check the file, or take smaller cells.");
    }

    public MapFrame Frame { get; }

    public bool IsMadeUp { get; }

    public Grid Grid => Frame.Grid;

    /// <summary>Whether the inventory covers each cell.</summary>
    public bool[] IsMapped { get; }

    /// <summary>Null if the inventory is a raster alone.</summary>
    public Attributes? Fields => stands is not null ? vectors[(inventory.File!, inventory.Part)].Attributes : inventory.Part is { } path ? LookupOf(path).Attributes : null;

    public string Area(long cells) => Text.Of($"{cells * Grid.CellHa:#,0.#} ha");

    /// <summary>Whether a layer is features taken as one, or some chosen values, so that a cell is in it or not.</summary>
    public static bool IsSelection(MapLayer layer) => layer.Values.Count > 0 || (layer.Field is null && !Raster.IsRaster(layer.File!));

    public static bool IsNegative(string code) => Words.TruthOf(code) == false;

    /// <summary>The cells that a selection covers; otherwise those whose value is not 0, no or false.</summary>
    public bool[] Mask(MapLayer layer)
    {
        var placed = Place(layer);
        bool[] isIn = Array.ConvertAll(placed.Values, value => !value.IsMissing && (IsSelection(layer) || !IsNegative(value.Code)));
        if (!IsSelection(layer) && placed.Values.Any(value => value.AnyNumber is > 0 and < 1))
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"{layer} has fractions, but here a cell is wholly in or out, and any value above 0 puts it in. Only the layer harvestable is read as shares."));
        }
        else if (!IsSelection(layer) && placed.Zones().Names.Where(name => !IsNegative(name)).ToList() is { Count: > 1 } taken)
        {
            reader.Notices.Add(new(NoticeKind.Assumed, $"All cells of {layer} with {Text.List(taken.Select(Cell.Quote), "or", most: 6)} are taken to be in it. To choose some, write {layer}={taken[0]}|{taken[1]}."));
        }
        return Array.ConvertAll(placed.Records, record => record >= 0 && isIn[record]);
    }

    /// <summary>A zone for each combination that the study has of the layers' values, named by them all. A cell that lacks one is in none.</summary>
    public Zoning Zones(params IReadOnlyList<MapLayer> layers) => layers.Select(layer => Place(layer) is var placed
        ? (placed with { Records = [.. placed.Records.Select((record, cell) => IsMapped[cell] ? record : -1)] }).Zones()
        : null!).Aggregate((one, other) =>
    {
        var (records, pairs) = PlacedLayer.Distinct([.. one.Cells.Zip(other.Cells, (a, b) => (a | b) < 0 ? double.NaN : (double)a * other.Names.Length + b)]);
        return new PlacedLayer(records, [.. pairs.Select(pair => new Cell($"{one.Names[(long)pair / other.Names.Length]} {other.Names[(long)pair % other.Names.Length]}"))], _ => new(null)).Zones();
    });

    public PlacedLayer Place(MapLayer layer)
    {
        var whole = layer.File is null ? layer with { File = inventory.File, Part = inventory.Part } : layer;
        var placed = Raster.IsRaster(whole.File!) ? OfRaster(whole) : OfVector(whole, layer.File is null);
        if (layer.Values.Except(placed.Values.Select(value => value.Code), StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } absent)
        {
            throw new InputException(new Place(whole.File), $"{layer} asks for {Cell.Quote(absent)}, which is not there.", $"Its values are {Text.List(placed.Values.Select(value => Cell.Quote(value.Code)).Distinct(), most: 12)}. Part several with |.");
        }
        return layer.Values.Count == 0 ? placed : placed with { Values = Array.ConvertAll(placed.Values, value => IsChosen(layer, value) ? value : Cell.Empty) };
    }

    private static bool IsChosen(MapLayer layer, Cell value) => layer.Values.Count == 0 || layer.Values.Contains(value.Code, StringComparer.OrdinalIgnoreCase);

    private Lookup LookupOf(string path) => lookups.TryGetValue(path, out var known) ? known : lookups[path] = Lookup.Read(reader, path);

    private PlacedLayer OfRaster(MapLayer layer)
    {
        var (records, values) = rasters.TryGetValue(layer.File!, out var known) ? known : rasters[layer.File!] = PlacedLayer.Distinct(Sampled(layer.File!));
        if (layer.Part is null)
        {
            // A float's shortest digits are what its maker typed.
            return layer.Field is null ? new(records, [.. values.Select(value => (float)value == value && !double.IsInteger(value) ? new Cell(Text.Of($"{(float)value}"), value) : Cell.Of(value))], _ => new(layer.File))
                : throw new InputException(new Place(layer.File), $"a raster has no field {Cell.Quote(layer.Field)}.", "Name a map's file, or give the raster a lookup table, as in zones.tif#zones.csv:NAME, or for the inventory with --lookup.");
        }
        var (table, rows) = LookupOf(layer.Part);
        string field = layer.Field ?? (table.Fields.Where(name => name != "").ToList() is [_, var only] ? only
            : throw new InputException(table.Place, "it is not plain which column to use.", $"Name one of {Text.List(table.Fields.Skip(1).Select(Cell.Quote), "or", most: 12)}, as in {layer}:COLUMN."));
        var cells = table[field];
        if (records.Where((record, cell) => record >= 0 && IsMapped[cell] && !rows.Contains(values[record])).CountBy(record => values[record]).ToList() is { Count: > 0 } unknown)
        {
            throw new InputException(table.Place, $"it has no row for these values of {Path.GetFileName(layer.File)}: {Text.List(unknown.Select(one => Text.Of($"{one.Key:G9} ({Area(one.Value)})")), most: 8)}.", "Add a row for each.");
        }
        if (values.FindAll(value => rows[value].Select(row => cells[row].Code).Distinct().Count() > 1) is { Count: > 0 } twice)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"In {table.Place}, the rows of {Text.List(twice.Select(value => Text.Of($"{value:G9}")), most: 8)} differ in {Cell.Quote(field)}. The first of each was used."));
        }
        return new(records, [.. values.Select(value => rows.Contains(value) ? cells[rows[value].First()] : Cell.Empty)], record => table.PlaceOf(rows[values[record]].First(), field));
    }

    private double[] Sampled(string path)
    {
        var raster = Raster.Read(reader, path);
        Frame.Check(raster.Crs, MapFrame.ExtentOf(raster.Grid, raster.CellHeight), reader, new(path));
        var (values, covers) = raster.On(Grid);
        if (!raster.Aligns(Grid))
        {
            reader.Notices.Add(new(NoticeKind.Assumed, Text.Of($"The cells of {path}, which are {raster.Grid.CellSize * Grid.MetresPerUnit:G6} m wide, do not line up with the study's of {Grid.CellM:G6} m. Each of those takes the value at its centre.")));
        }
        if (IsMapped.Where((isMapped, cell) => isMapped && !covers(cell)).Count() is > 0 and int outside)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"{path} does not reach {Area(outside)} of the inventory, where it counts as having no data."));
        }
        return values;
    }

    private PlacedLayer OfVector(MapLayer layer, bool isInventory)
    {
        if (!vectors.TryGetValue((layer.File!, layer.Part), out var features))
        {
            features = vectors[(layer.File!, layer.Part)] = VectorLayer.Read(reader, layer.File!, layer.Part);
            Frame.Check(features.Crs, features.Extent, reader, features.Attributes.Place);
        }
        var values = layer.Field is { } field ? features.Attributes[field] : Array.ConvertAll(features.Shapes, _ => new Cell(layer.Part ?? Path.GetFileNameWithoutExtension(layer.File!)));
        int[] records = isInventory ? stands! : Burn(features, record => IsChosen(layer, values[record]), (one, other) => values[one].Code != values[other].Code);
        if (!isInventory && features.Shapes.Where((shape, record) => shape is not null && IsChosen(layer, values[record])).Sum(shape => shape!.Area) is var drawn && drawn > 0 && records.Count(record => record >= 0) is var cells && cells < 0.5 * drawn / Grid.CellSize / Grid.CellSize
            && MapFrame.ExtentOf(Grid, Grid.CellSize).Contains(features.Extent))
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"The polygons of {layer} hold the centres of only {Area(cells)} of cells, under half their own area. Take smaller cells."));
        }
        return new(records, values, record => features.Attributes.PlaceOf(record, layer.Field ?? ""));
    }

    /// <summary>Each cell's feature. Of two, the later wins.</summary>
    private int[] Burn(VectorLayer layer, Func<int, bool> isTaken, Func<int, int, bool> differ)
    {
        int[] records = new int[Grid.Cells];
        Array.Fill(records, -1);
        long overlaps = 0;
        foreach (var (record, shape) in layer.Shapes.Index().Where(feature => feature.Item is not null && isTaken(feature.Index)))
        {
            bool isArea = shape!.Dimension == Dimension.Surface;
            Rasteriser.Cover(Grid, shape, cell => (overlaps, records[cell]) = (overlaps + (isArea && records[cell] >= 0 && records[cell] != record && differ(records[cell], record) ? 1 : 0), record));
        }
        if (overlaps > 0)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"In {layer.Attributes.Place}, polygons overlap on {Area(overlaps)}. The later one was used."));
        }
        return records;
    }

    private void CheckArea(VectorLayer layer, int[] records)
    {
        double drawnHa = layer.Shapes.Sum(shape => shape?.Area ?? 0) / (Grid.CellSize * Grid.CellSize) * Grid.CellHa;
        int cells = records.Count(record => record >= 0), missed = layer.Shapes.Count(shape => shape is not null) - records.Where(record => record >= 0).Distinct().Count();
        reader.Notices.Add(new(
            Math.Abs(cells * Grid.CellHa / drawnHa - 1) > AreaTolerance ? NoticeKind.Doubtful : NoticeKind.Assumed,
            Text.Of($"The inventory's {drawnHa:#,0.#} ha became {Area(cells)} of {Grid.CellM:G6} m cells, each of the polygon at its centre.{(missed > 0 ? $" No cell fell to {Text.Count(missed, "polygon")}." : "")} A smaller cell_size follows them more closely.")));
    }
}
