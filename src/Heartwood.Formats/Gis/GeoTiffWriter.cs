using System.IO.Compression;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using Heartwood.Formats.Results;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Gis;

/// <summary>Writes a map as a GeoTIFF of floats, in which NaN is no data.</summary>
internal static class GeoTiffWriter
{
    private const int StripCells = 1 << 16;

    private static readonly TiffFieldInfo[] Tags =
    [
        Tag(TiffFile.PixelScale, TiffType.DOUBLE), Tag(TiffFile.TiePoint, TiffType.DOUBLE), Tag((TiffTag)GeoKeys.DirectoryTag, TiffType.SHORT),
        Tag((TiffTag)GeoKeys.DoublesTag, TiffType.DOUBLE), Tag((TiffTag)GeoKeys.AsciiTag, TiffType.ASCII), Tag(TiffFile.NoData, TiffType.ASCII),
    ];

    /// <param name="name">The file's.</param>
    /// <param name="grid">Where it lies.</param>
    /// <param name="crs">Null if that is not known.</param>
    /// <param name="valueAt">For each cell.</param>
    /// <param name="isMadeUp">Whether to label it so.</param>
    public static ResultFile Of(string name, Grid grid, Crs? crs, Func<int, float> valueAt, bool isMadeUp) => ResultFile.Binary(name, stream =>
    {
        using var tiff = TiffFile.Open(stream, "w")!;
        int rows = Math.Clamp(StripCells / grid.Columns, 1, grid.Rows);
        Describe(tiff, grid, crs is null ? null : GeoKeys.Of(crs), rows);
        if (isMadeUp)
        {
            tiff.SetField(TiffTag.IMAGEDESCRIPTION, TiffFile.MadeUp);
        }

        // The runtime deflates several times as fast as LibTiff.
        float[] strip = new float[rows * grid.Columns];
        for (int first = 0; first < grid.Cells; first += strip.Length)
        {
            int count = Math.Min(strip.Length, grid.Cells - first);
            for (int i = 0; i < count; i++)
            {
                strip[i] = valueAt(first + i);
            }
            using var packed = new MemoryStream();
            using (var deflate = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true))
            {
                deflate.Write(MemoryMarshal.AsBytes(strip.AsSpan(0, count)));
            }
            Check(tiff.WriteRawStrip(first / strip.Length, packed.GetBuffer(), (int)packed.Length) >= 0, name);
        }
        Check(tiff.Flush(), name);
    });

    private static void Check(bool isWritten, string name) => _ = isWritten ? 0 : throw new IOException($"{name} could not be written. The disk may be full.");

    private static TiffFieldInfo Tag(TiffTag tag, TiffType type) => new(tag, TiffFieldInfo.Variable, TiffFieldInfo.Variable, type, FieldBit.Custom, okToChange: true, passCount: type != TiffType.ASCII, Text.Of($"{(int)tag}"));

    private static void Describe(Tiff tiff, Grid grid, GeoKeys? keys, int stripRows)
    {
        tiff.MergeFieldInfo(Tags, Tags.Length);
        (TiffTag Tag, object Value)[] plain =
        [
            (TiffTag.IMAGEWIDTH, grid.Columns), (TiffTag.IMAGELENGTH, grid.Rows), (TiffTag.SAMPLESPERPIXEL, 1), (TiffTag.BITSPERSAMPLE, 32), (TiffTag.SAMPLEFORMAT, SampleFormat.IEEEFP),
            (TiffTag.PHOTOMETRIC, Photometric.MINISBLACK), (TiffTag.PLANARCONFIG, PlanarConfig.CONTIG), (TiffTag.COMPRESSION, Compression.ADOBE_DEFLATE), (TiffTag.ROWSPERSTRIP, stripRows), (TiffFile.NoData, "nan"),
        ];
        Array.ForEach(plain, field => tiff.SetField(field.Tag, field.Value));
        (TiffTag Tag, Array Values)[] lists =
        [
            (TiffFile.PixelScale, new[] { grid.CellSize, grid.CellSize, 0 }), (TiffFile.TiePoint, new[] { 0, 0, 0, grid.Left, grid.Top, 0 }),
            ((TiffTag)GeoKeys.DirectoryTag, Array.ConvertAll(keys?.Directory ?? [], key => (short)key)), ((TiffTag)GeoKeys.DoublesTag, keys?.Doubles ?? []),
        ];
        Array.ForEach(Array.FindAll(lists, list => list.Values.Length > 0), list => tiff.SetField(list.Tag, list.Values.Length, list.Values));
        if (keys is { Ascii.Length: > 0 })
        {
            tiff.SetField((TiffTag)GeoKeys.AsciiTag, keys.Ascii);
        }
    }
}
