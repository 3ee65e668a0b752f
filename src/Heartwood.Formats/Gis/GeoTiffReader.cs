using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using BitMiracle.LibTiff.Classic;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Gis;

/// <summary>Reads the place, the coordinate system and the one band of a GeoTIFF.</summary>
internal static partial class GeoTiffReader
{
    public const string Rewrite = "Write a plain copy, as with: gdal_translate -co COMPRESS=DEFLATE OLD.tif NEW.tif";

    public static Raster Read(string path)
    {
        var place = new Place(path);
        using var stream = InputFile.Open(path);
        try
        {
            using var tiff = TiffFile.Open(stream, "r") ?? throw new InvalidDataException();
            var keys = new GeoKeys(Numbers<ushort>(tiff, (TiffTag)GeoKeys.DirectoryTag), Numbers<double>(tiff, (TiffTag)GeoKeys.DoublesTag), Words(tiff, (TiffTag)GeoKeys.AsciiTag));
            var (grid, height) = GridOf(tiff, keys, place);
            Refuse(tiff.GetFieldDefaulted(TiffTag.SAMPLESPERPIXEL)[0].ToInt() != 1, place, "it has several bands.", "Take out the one that is meant, as with: gdal_translate -b 1 OLD.tif NEW.tif");
            Refuse(Scaled().IsMatch(Words(tiff, TiffFile.Metadata)), place, "its values are stored with a scale or an offset.", "Apply them, as with: gdal_translate -unscale -ot Float32 OLD.tif NEW.tif");
            double? nodata = double.TryParse(Words(tiff, TiffFile.NoData), NumberStyles.Float, CultureInfo.InvariantCulture, out double given) ? given : Words(tiff, TiffFile.NoData) == "" ? null : double.NaN;
            double[] values = new TiffBand(tiff, stream, place).Read(grid, nodata);
            bool isMadeUp = Words(tiff, TiffTag.IMAGEDESCRIPTION) == TiffFile.MadeUp;
            for (int page = 0; page < 100 && nodata is null && tiff.ReadDirectory(); page++)
            {
                Refuse((tiff.GetFieldDefaulted(TiffTag.SUBFILETYPE)[0].ToInt() & (int)FileType.MASK) != 0, place, "it marks missing cells with a mask.", "Give them a value, as with: gdalwarp -dstnodata -9999 -ot Float32 OLD.tif NEW.tif");
            }
            return new(grid, height, values, keys.ToCrs()) { IsMadeUp = isMadeUp };
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            // The library meets a damaged file with whatever exception comes to hand.
            throw new InputException(place, "the GeoTIFF is damaged or cut short.", "Copy or export it again.");
        }
    }

    /// <summary>The values of a tag that LibTiff has no name for.</summary>
    public static T[] Numbers<T>(Tiff tiff, TiffTag tag)
        where T : struct => tiff.GetField(tag) is [_, var values] ? MemoryMarshal.Cast<byte, T>(values.GetBytes().AsSpan()).ToArray() : [];

    private static string Words(Tiff tiff, TiffTag tag) => tiff.GetField(tag) is [.., var text] ? Encoding.Latin1.GetString(text.GetBytes()).TrimEnd('\0') : "";

    private static void Refuse(bool isSo, Place place, string problem, string fix) => _ = isSo ? throw new InputException(place, problem, fix) : 0;

    private static (Grid Grid, double CellHeight) GridOf(Tiff tiff, GeoKeys keys, Place place)
    {
        var (left, top, width, height, turn) = (Numbers<double>(tiff, TiffFile.PixelScale), Numbers<double>(tiff, TiffFile.TiePoint), Numbers<double>(tiff, TiffFile.Transformation)) switch
        {
            ([var across, var down, ..], [var column, var row, _, var x, var y, _], _) => (x - column * across, y + row * down, across, down, 0),
            (_, _, { Length: 16 } matrix) => (matrix[3], matrix[7], matrix[0], -matrix[5], Math.Abs(matrix[1]) + Math.Abs(matrix[4])),
            _ => throw new InputException(place, "the TIFF does not say where it lies.", $"A world file is not read. {Rewrite}"),
        };
        Refuse(turn != 0 || width < 0 || height < 0, place, "the grid is turned, or does not have north at the top.", "Straighten it, as with: gdalwarp OLD.tif NEW.tif");
        double shift = keys.IsPixelPoint ? 0.5 : 0;
        return (Raster.Checked(tiff.GetField(TiffTag.IMAGEWIDTH)[0].ToInt(), tiff.GetField(TiffTag.IMAGELENGTH)[0].ToInt(), left - shift * width, top + shift * height, width, height, place), height);
    }

    [GeneratedRegex("""role="scale">(?!1(\.0*)?<)|role="offset">(?!0(\.0*)?<)""")]
    private static partial Regex Scaled();
}
