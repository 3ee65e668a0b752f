using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;
using NetTopologySuite.Geometries;

namespace Heartwood.Formats.Gis;

/// <summary>The grid and the coordinate system of a study, which its inventory sets and every other layer must share.</summary>
/// <param name="Grid">Its cells.</param>
/// <param name="Crs">Null if the inventory does not say.</param>
internal sealed record MapFrame(Grid Grid, Crs? Crs)
{
    public const double UsualCellM = 100;

    private Envelope Extent => ExtentOf(Grid, Grid.CellSize);

    public static Envelope ExtentOf(Grid grid, double cellHeight) => new(grid.Left, grid.Left + grid.Columns * grid.CellSize, grid.Top - grid.Rows * cellHeight, grid.Top);

    /// <summary>Cells lie on whole multiples of their size, so that two studies of one place share them.</summary>
    /// <param name="extent">What they must cover.</param>
    /// <param name="crs">The inventory's.</param>
    /// <param name="own">The inventory, if it is a raster.</param>
    /// <param name="given">The cell size and the map's unit, in metres, where the user gave them.</param>
    /// <param name="reader">Takes the notices.</param>
    /// <param name="place">The inventory.</param>
    public static MapFrame Of(Envelope extent, Crs? crs, Raster? own, (double? CellM, double? UnitM) given, TableReader reader, Place place)
    {
        CheckAreas(crs, place);
        if (given.UnitM is null && new Envelope(-180, 180, -90, 90).Contains(extent) && !(own?.Grid.CellSize >= 1))
        {
            throw new InputException(
                place,
                $"{(crs is null ? "it has no coordinate system, and" : $"it is said to be in {Cell.Quote(crs.Name)}, but")} its coordinates look like degrees.",
                $"{Reproject(place, from: "-s_srs EPSG:4326 ")} If they are metres, add --crs-unit metre.");
        }
        if (Math.Abs(given.UnitM / crs?.MetresPerUnit - 1 ?? 0) > 1e-4)
        {
            throw new InputException(place, Text.Of($"its coordinate system has a unit of {crs!.MetresPerUnit:0.####} m, and crs_unit says otherwise."), "Leave out crs_unit.");
        }
        double unit = crs?.MetresPerUnit ?? given.UnitM ?? (crs is null ? 1 : throw new InputException(place, $"it does not give the unit of its coordinate system, {Cell.Quote(crs.Name)}.", "Add --crs-unit metre, foot or us-foot."));
        if (crs is null)
        {
            reader.Notices.Add(new(NoticeKind.Assumed, $"{place} has no coordinate system, so the maps that are written have none.{(given.UnitM is null ? " It is taken to be in metres. If it is in feet, set crs_unit." : "")}"));
        }
        if (own is not null && given.CellM is null)
        {
            return Math.Abs(own.CellHeight / own.Grid.CellSize - 1) < 1e-6 ? new(own.Grid with { MetresPerUnit = unit }, crs)
                : throw new InputException(place, Text.Of($"its cells are not square, but {own.Grid.CellSize:G6} by {own.CellHeight:G6}."), "Add --cell-size METRES, and it will be sampled at that.");
        }
        double size = (given.CellM ?? UsualCellM) / unit, left = Math.Floor(extent.MinX / size) * size, top = Math.Ceiling(extent.MaxY / size) * size;
        return new(Raster.Checked(Math.Ceiling((extent.MaxX - left) / size), Math.Ceiling((top - extent.MinY) / size), left, top, size, size, place) with { MetresPerUnit = unit }, crs);
    }

    /// <summary>Refuses a layer that is in another system, or somewhere else.</summary>
    public void Check(Crs? other, Envelope extent, TableReader reader, Place place)
    {
        bool? agrees = other is null || Crs is null ? null : Crs.Agrees(other);
        if (agrees == false || other is { IsGeographic: true } or { IsMercator: true })
        {
            throw new InputException(place, $"it is in {Cell.Quote(other!.Name)}, {(Crs is null ? "which the inventory is not" : $"and the inventory is in {Cell.Quote(Crs.Name)}")}.", Reproject(place, Crs?.Epsg));
        }
        if (!extent.IsNull && !extent.Intersects(Extent))
        {
            throw new InputException(
                place, Text.Of($"it lies wholly outside the inventory: about {extent.Centre.X:0.##}, {extent.Centre.Y:0.##}, against {Extent.Centre.X:0.##}, {Extent.Centre.Y:0.##}."), $"Check that it is the right file. {Reproject(place, Crs?.Epsg)}");
        }
        if (agrees is null && (other ?? Crs) is not null)
        {
            reader.Notices.Add(new(NoticeKind.Assumed, $"{place} overlaps the inventory, and is taken to share its coordinate system. The files do not say enough to be sure."));
        }
    }

    private static void CheckAreas(Crs? crs, Place place) => _ = crs is { IsGeographic: true } or { IsMercator: true }
        ? throw new InputException(place, crs.IsGeographic ? "its coordinates are in degrees, in which cells have no fixed area." : "it is in a Mercator projection, which swells areas: more than twofold at 50° north.", Reproject(place))
        : 0;

    private static string Reproject(Place place, int? epsg = null, string from = "") =>
        $"Reproject it to {(epsg is null ? "the study's projection, such as its UTM zone" : "the inventory's system")}, as with: "
        + (Raster.IsRaster(place.Source!) ? $"gdalwarp {from}-t_srs EPSG:CODE OLD.tif NEW.tif" : $"ogr2ogr {from}-t_srs EPSG:CODE NEW.gpkg OLD").Replace("CODE", epsg is null ? "CODE" : Text.Of($"{epsg}"), StringComparison.Ordinal);
}
