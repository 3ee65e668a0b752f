using Heartwood.Formats.Carbon;
using Heartwood.Formats.Gis;
using Heartwood.Formats.Results;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Landscape;

/// <summary>A landscape as it was read.</summary>
/// <param name="Model">The model.</param>
/// <param name="Form">What the inventory was taken to be.</param>
/// <param name="Files">The full path of each file that was read.</param>
/// <param name="Notices">What was skipped or assumed.</param>
public sealed record LandscapeInput(LandscapeModel Model, string Form, IReadOnlyList<string> Files, IReadOnlyList<Notice> Notices)
{
    internal Crs? Crs { get; init; }
}

/// <summary>Reads a landscape from an inventory, other maps and tables.</summary>
public static class LandscapeReader
{
    private static readonly Column Ecosystem = new("ecosystem", "zone", "name");
    private static readonly Column Ronv = new("ronv", "natural_old_share") { Bounds = NaturalDisturbance.OldShareBounds, Unit = Unit.Fraction, DefaultUnit = Unit.Fraction };

    /// <param name="path">The inventory: polygons, or a raster.</param>
    /// <param name="options">The other layers and the tables.</param>
    /// <exception cref="InputException">With the faults found, each at its file and its line or feature.</exception>
    public static LandscapeInput Read(string path, LandscapeOptions options)
    {
        var (reader, isRaster) = (new TableReader(options.Encoding, options.DecimalMark), Raster.IsRaster(path));
        if ((isRaster ? options.Layer : options.LookupPath) is not null)
        {
            throw new InputException(new Place(path), isRaster ? "a raster has no layers." : "polygons have their own fields.", $"Leave out {(isRaster ? "layer" : "lookup")}.");
        }
        return reader.Gather(() =>
        {
            double? unit = options.CrsUnit switch { MapUnit.Metre => 1, MapUnit.Foot => Units.MetresPerFoot, MapUnit.UsFoot => Units.MetresPerSurveyFoot, _ => null };
            var maps = new MapReader(reader, new(path) { Part = options.Layer ?? options.LookupPath }, (options.CellSizeM, unit));
            var model = Assemble(reader, maps, path, options);
            string form = Text.Of($"{(isRaster ? "a raster" : "polygons")}, on {maps.Grid.Columns:N0} by {maps.Grid.Rows:N0} cells of {maps.Grid.CellM:G6} m{(maps.Frame.Crs is { } crs ? $" in {Text.OneLine(crs.Name)}" : "")}");
            return new LandscapeInput(model, form, reader.Files, [.. reader.Notices.Distinct()]) { Crs = maps.Frame.Crs };
        });
    }

    /// <summary>A layer's value as a number within bounds.</summary>
    internal static double Number(Cell value, Bounds bounds, string advice = "") => value.AnyNumber is { } number && bounds.Contains(number) ? number
        : throw new InputException(new Place(null), $"{Cell.Quote(value.Text)} is {(value.AnyNumber is null ? "not a number" : "out of range")}.", $"Give a value {bounds}{advice}.");

    private static LandscapeModel Assemble(TableReader reader, MapReader maps, string path, LandscapeOptions options)
    {
        var named = UnitsOnMap(reader, maps, path, options);
        int[] ages = Ages(reader, maps, options.Age ?? (maps.Fields is null ? new(path) : new(null, "age")), named.Cells, options);
        var (units, cells) = new UnitTable(reader, maps, options).Read(named, ages);
        bool IsForest(int cell) => cells[cell] >= 0;
        var management = options.ManagementUnit is { } layer ? maps.Zones(layer) : null;
        float[]? harvestable = options.Harvestable is { } open ? Harvestable(reader, maps, open, options.IsHarvestablePercent, IsForest) : null;
        if (management?.Cells.Where((zone, cell) => zone < 0 && IsForest(cell)).Count() is > 0 and int stray)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"{maps.Area(stray)} of forest is in no management unit of {options.ManagementUnit}. It is listed under \"(none)\", and is not cut."));
            harvestable = [.. management.Cells.Select((zone, cell) => zone < 0 ? 0 : harvestable?[cell] ?? 1)];
            management = new(Array.ConvertAll(management.Cells, zone => zone < 0 ? management.Names.Length : zone), [.. management.Names, "(none)"]);
        }
        if (management?.Names.Length > LandscapeModel.MostManagementUnits)
        {
            throw new InputException(new Place(nameof(options.ManagementUnit)), Text.Of($"{options.ManagementUnit} has {management.Names.Length:N0} values, and the most is {LandscapeModel.MostManagementUnits}."), "Name the layer of areas that each have a cut of their own.");
        }

        bool[]? Mask(MapLayer? layer) => layer is null ? null : maps.Mask(layer) is var mask && mask.Contains(true) ? mask
            : throw new InputException(new Place(layer.File ?? path), $"{layer} covers no cell of the study.", "Check the layer, or leave it out.");
        var rules = new RuleTables(reader, maps);
        reader.Notices.AddRange(maps.IsMadeUp ? [new(NoticeKind.Assumed, NoticeTable.MadeUp)] : []);
        return new(maps.Grid, maps.IsMapped, cells, ages, units)
        {
            IsMadeUp = maps.IsMadeUp,
            Harvestable = harvestable,
            Management = management!,
            Roads = Mask(options.Roads),
            Water = Mask(options.Water),
            Helicopter = Mask(options.Helicopter),
            Netdowns = options.NetdownsPath is { } netdowns ? rules.Netdowns(netdowns) : [],
            Rules = options.ConstraintsPath is { } constraints ? rules.Constraints(constraints) : [],
            Ecosystems = Ecosystems(reader, maps, options, IsForest),
            Fire = new FireReader(reader, maps, options.Fire).Read(units, cells),
            Outbreaks = options.InsectsPath is { } insects ? rules.Outbreaks(insects, units, IsForest) : [],
        };
    }

    private static Zoning UnitsOnMap(TableReader reader, MapReader maps, string path, LandscapeOptions options)
    {
        var named = (maps.Fields, options.AnalysisUnit) switch
        {
            (null, []) => throw new InputException(new Place(path), "a raster alone does not say what grows in each cell.", "Add --analysis-unit with a map of the units, or with the name of the only one."),
            (null, [{ File: null, Field: { } only }]) => new(Array.ConvertAll(maps.IsMapped, isMapped => isMapped ? 0 : -1), [only]),
            (_, []) => maps.Zones(new MapLayer(null, "analysis_unit")),
            _ => maps.Zones(options.AnalysisUnit),
        };
        if (named.Cells.Where((unit, cell) => unit < 0 && maps.IsMapped[cell]).Count() is > 0 and int bare)
        {
            reader.Notices.Add(new(NoticeKind.Assumed, $"{maps.Area(bare)} of the inventory has no analysis unit, and is taken not to be forest."));
        }
        if (options.NonForest.Except(named.Names, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } absent)
        {
            reader.Notices.Add(new(NoticeKind.Skipped, $"non_forest names {Cell.Quote(absent)}, and no cell has that unit."));
        }
        bool[] isBare = Array.ConvertAll(named.Names, name => options.NonForest.Contains(name, StringComparer.OrdinalIgnoreCase));
        return named with { Cells = Array.ConvertAll(named.Cells, unit => unit < 0 || isBare[unit] ? -1 : unit) };
    }

    /// <summary>Takes out of <paramref name="units"/> any land that is skipped for having no age.</summary>
    private static int[] Ages(TableReader reader, MapReader maps, MapLayer layer, int[] units, LandscapeOptions options)
    {
        var placed = maps.Place(layer);
        double[] ages = placed.Numbers(
            value => options.InventoryYear is { } year ? year - Number(value, new(year - LandscapeModel.AgeBounds.Most, year), ", as a year of origin") : Number(value, LandscapeModel.AgeBounds, ". For years of origin, add --inventory-year YEAR"),
            cell => units[cell] >= 0);
        int[] missing = [.. Enumerable.Range(0, ages.Length).Where(cell => units[cell] >= 0 && double.IsNaN(ages[cell]))];
        if (missing.Length > 0)
        {
            var (x, y) = maps.Grid.CentreOf(missing[0]);
            reader.Notices.Add(options.SkipsMissingAge ? new(NoticeKind.Skipped, $"{maps.Area(missing.Length)} has no age, and is taken not to be forest.")
                : options.MissingAge is { } given ? new(NoticeKind.FilledIn, Text.Of($"{maps.Area(missing.Length)} has no age, and is taken to be {given} years old."))
                : throw new InputException(
                    placed.Records[missing[0]] is >= 0 and int record ? placed.PlaceOf(record) : new(layer.File),
                    Text.Of($"{maps.Area(missing.Length)} of forest has no age, first at {x:0.#}, {y:0.#}."),
                    "Fill it in, or add --missing-age YEARS, or --skip-missing-age if it is not forest."));
            Array.ForEach(missing, cell => (ages[cell], units[cell]) = (options.MissingAge ?? 0, options.SkipsMissingAge ? -1 : units[cell]));
        }
        int[] whole = [.. ages.Select((age, cell) => units[cell] < 0 ? 0 : (int)Math.Round(age, MidpointRounding.AwayFromZero))];
        reader.Notices.AddRange(AgeSlips.OfClasses([.. whole.Where((_, cell) => units[cell] >= 0).Distinct()], layer));
        return Array.Exists(units, unit => unit >= 0) ? whole : throw new InputException(new Place(layer.File ?? maps.Fields!.Place.Source), "there is no forest.", "Check analysis_unit, non_forest and age.");
    }

    /// <summary>Each one's yearly rate of disturbance; null if there is none.</summary>
    private static (Zoning Zones, double[] Rates)? Ecosystems(TableReader reader, MapReader maps, LandscapeOptions options, Func<int, bool> isForest)
    {
        if (options.Ecosystem is null != options.EcosystemsPath is null)
        {
            throw new InputException(new Place(nameof(options.Ecosystem)), "ecosystem and ecosystems go together.", "Give the layer, and the table of ecosystem and ronv. For one rate everywhere, give ronv alone.");
        }
        if (options.Ecosystem is null)
        {
            return options.Ronv is { } share ? (new(new int[maps.Grid.Cells], ["all"]), [NaturalDisturbance.RateOf(share)]) : null;
        }
        var (zones, shares) = ZoneTable.Read(reader, options.EcosystemsPath!, "ecosystems", Ecosystem, [Ronv], row => row.Require(Ronv) ? row.Number(Ronv) : null).Over(maps, options.Ecosystem, isForest, options.Ronv, "--ronv");
        return (zones, Array.ConvertAll(shares, share => NaturalDisturbance.RateOf(share ?? 1)));
    }

    private static float[] Harvestable(TableReader reader, MapReader maps, MapLayer layer, bool isPercent, Func<int, bool> isForest)
    {
        if (MapReader.IsSelection(layer))
        {
            return Array.ConvertAll(maps.Mask(layer), isIn => isIn ? 1f : 0);
        }
        double[] shares = maps.Place(layer).Numbers(
            value => value.AnyNumber is null ? Words.Truth(value.Text) ? 1 : 0
                : isPercent ? Number(value, Bounds.Percent) / 100
                : Number(value, Bounds.Share, $". For percentages add --harvestable-percent, and for classes name those that count, as in {layer}={value.Code}"),
            isForest);
        if (isPercent && shares.Max() is > 0 and <= 0.01)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"{layer} is read as percentages, and is never above 1. If it has fractions, leave out harvestable_percent."));
        }
        if (shares.Where((share, cell) => double.IsNaN(share) && isForest(cell)).Count() is > 0 and int missing)
        {
            reader.Notices.Add(new(NoticeKind.Assumed, $"{layer} has no value for {maps.Area(missing)} of forest, which is taken not to be harvestable."));
        }
        return Array.ConvertAll(shares, share => double.IsNaN(share) ? 0 : (float)share);
    }
}
