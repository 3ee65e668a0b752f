using System.Globalization;
using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Gis;

/// <summary>Reads an Esri ASCII grid.</summary>
internal static class AsciiGrid
{
    private static readonly string[] Keys = ["ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter", "cellsize", "dx", "dy", "nodata_value"];

    public static Raster Read(TableReader reader, string path)
    {
        var file = TextFile.Examine(path, null);
        using var text = file.Open();
        var (heading, line, count, nodata) = (new Dictionary<string, double>(), 0, 0, -9999.0);
        Raster? raster = null;
        for (string? row; (row = text.ReadLine()) is not null;)
        {
            var place = new Place(path) { Line = ++line };
            string[] words = row.Trim('\uFEFF', '\u001A').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (raster is null && words is [var key, var value] && Keys.Contains(key.ToLowerInvariant()))
            {
                heading[key.ToLowerInvariant()] = Number(value, place);
                nodata = heading.GetValueOrDefault("nodata_value", nodata);
                continue;
            }
            foreach (string word in words)
            {
                raster ??= Start(heading, place);
                if (count == raster.Values.Length)
                {
                    throw new InputException(place, Text.Of($"there are more values than the {count:N0} of ncols and nrows."), "Correct the heading, or export the grid again.");
                }
                raster.Values[count++] = Number(word, place) is var number && number != nodata && Math.Abs(number) < 1e38 ? number : double.NaN;
            }
        }
        reader.Notices.AddRange(file.Notice is { } notice ? [notice] : []);
        raster ??= Start(heading, new(path));
        return count == raster.Values.Length ? raster
            : throw new InputException(new Place(path), Text.Of($"there are {count:N0} values, and ncols and nrows ask for {raster.Values.Length:N0}."), "The file is cut short. Copy or export it again.");
    }

    /// <summary>ArcGIS writes a decimal comma where Windows has one, and never a thousands separator.</summary>
    private static double Number(string word, Place place) => double.TryParse(word.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
        : word is "NA" or "*" ? double.NaN
        : throw new InputException(place, $"{Cell.Quote(word)} is not a number.", "A grid holds numbers, parted by spaces.");

    private static Raster Start(Dictionary<string, double> heading, Place place)
    {
        double Of(params string[] keys) => Array.Find(keys, heading.ContainsKey) is { } key ? heading[key]
            : throw new InputException(place, $"this is not a GeoTIFF, or an Esri ASCII grid with {keys[0]} in its heading.", "Export it from your GIS as one of those.");
        var (columns, rows, width, height) = (Of("ncols"), Of("nrows"), Of("cellsize", "dx"), Of("cellsize", "dy"));
        double left = Of("xllcorner", "xllcenter") - (heading.ContainsKey("xllcorner") ? 0 : width / 2), bottom = Of("yllcorner", "yllcenter") - (heading.ContainsKey("yllcorner") ? 0 : height / 2);
        var grid = Raster.Checked(columns, rows, left, bottom + rows * height, width, height, place);

        // Each value takes two bytes at least, so a false heading cannot take much memory.
        return 2L * grid.Cells <= new FileInfo(place.Source!).Length + 1 ? new(grid, height, new double[grid.Cells], null)
            : throw new InputException(new Place(place.Source), Text.Of($"the file is too short for the {grid.Cells:N0} values of ncols and nrows."), "Copy or export it again.");
    }
}
