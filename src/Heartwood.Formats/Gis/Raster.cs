using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Gis;

/// <summary>One band of a raster, north up.</summary>
/// <param name="Grid">Its cell size is the width of a cell.</param>
/// <param name="CellHeight">In the map's unit.</param>
/// <param name="Values">By rows from the top. NaN is no data.</param>
/// <param name="Crs">Null if the file does not say.</param>
internal sealed record Raster(Grid Grid, double CellHeight, double[] Values, Crs? Crs)
{
    public bool IsMadeUp { get; init; }

    public static bool IsRaster(string path) => Path.GetExtension(path).ToLowerInvariant() is ".tif" or ".tiff" or ".asc";

    public static Raster Read(TableReader reader, string path)
    {
        var raster = InputFile.Start(path) is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..] ? GeoTiffReader.Read(path) : AsciiGrid.Read(reader, path);
        reader.AddFile(path);
        return raster.Crs is null ? raster with { Crs = Sidecar.CrsOf(reader, path) } : raster;
    }

    /// <summary>Refuses what no landscape can hold, before any memory is taken for it.</summary>
    public static Grid Checked(double columns, double rows, double left, double top, double width, double height, Place place) =>
        columns < 1 || rows < 1 || !double.IsInteger(columns) || !double.IsInteger(rows) || !(width > 0) || !(height > 0) || !double.IsFinite(left + top + width * columns + height * rows)
            ? throw new InputException(place, "the grid has no size, or no place.", "Export it again from your GIS.")
            : columns * rows > Grid.MostCells ? throw new InputException(place, Text.Of($"the grid has {columns * rows:N0} cells, and the most is {Grid.MostCells:N0}."), "Clip it to the study, or take larger cells.")
            : new((int)columns, (int)rows, left, top, width);

    /// <summary>Whether its cells are some of another grid's, or would be if that were larger.</summary>
    public bool Aligns(Grid other)
    {
        bool IsWhole(double distance) => Math.Abs(distance / other.CellSize - Math.Round(distance / other.CellSize)) < 1e-3;
        return Math.Abs(Grid.CellSize - other.CellSize) * Grid.Columns < 1e-3 * other.CellSize && Math.Abs(CellHeight - other.CellSize) * Grid.Rows < 1e-3 * other.CellSize
            && IsWhole(Grid.Left - other.Left) && IsWhole(Grid.Top - other.Top);
    }

    /// <summary>Its value at the centre of each cell of another grid, and whether that is within it at all.</summary>
    public (double[] Values, Func<int, bool> Covers) On(Grid other)
    {
        static int[] Places(int count, double offset, double step, int most) => [.. Enumerable.Range(0, count).Select(i => Math.Floor(offset + (i + 0.5) * step) is var at && at >= 0 && at < most ? (int)at : -1)];
        int[] columns = Places(other.Columns, (other.Left - Grid.Left) / Grid.CellSize, other.CellSize / Grid.CellSize, Grid.Columns);
        int[] rows = Places(other.Rows, (Grid.Top - other.Top) / CellHeight, other.CellSize / CellHeight, Grid.Rows);
        double[] values = new double[other.Cells];
        for (int row = 0, cell = 0; row < rows.Length; row++)
        {
            foreach (int column in columns)
            {
                values[cell++] = (column | rows[row]) < 0 ? double.NaN : Values[rows[row] * Grid.Columns + column];
            }
        }
        return (values, cell => (columns[cell % other.Columns] | rows[cell / other.Columns]) >= 0);
    }
}
