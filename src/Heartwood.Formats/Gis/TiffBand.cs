using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using Heartwood.Numerics;
using Heartwood.Planning.Landscape;
using ZstdSharp;

namespace Heartwood.Formats.Gis;

/// <summary>Decodes the strips or tiles of a TIFF. LibTiff does most, but knows nothing of ZSTD or of blocks that are left out.</summary>
internal sealed class TiffBand(Tiff tiff, Stream stream, Place place)
{
    private const int Zstd = 50_000;

    private readonly int bits = tiff.GetFieldDefaulted(TiffTag.BITSPERSAMPLE)[0].ToInt(), compression = tiff.GetFieldDefaulted(TiffTag.COMPRESSION)[0].ToInt();
    private readonly SampleFormat format = (SampleFormat)tiff.GetFieldDefaulted(TiffTag.SAMPLEFORMAT)[0].ToInt();

    private delegate double Sample(ReadOnlySpan<byte> row, int index);

    [MethodImpl(Compile.Kernel)]
    public double[] Read(Grid grid, double? nodata)
    {
        bool isTiled = tiff.IsTiled();
        int width = isTiled ? tiff.GetField(TiffTag.TILEWIDTH)[0].ToInt() : grid.Columns;
        int height = isTiled ? tiff.GetField(TiffTag.TILELENGTH)[0].ToInt() : (int)Math.Min(tiff.GetFieldDefaulted(TiffTag.ROWSPERSTRIP)[0].ToUInt(), grid.Rows);
        var sample = Sampler();
        if (width < 1 || height < 1 || (long)width * height > Math.Max(grid.Cells, 1 << 24))
        {
            throw new InvalidDataException();
        }

        // A band of floats holds its nodata value as a float, whatever digits the tag has.
        double missing = format == SampleFormat.IEEEFP && bits == 32 ? (float)(nodata ?? double.NaN) : nodata ?? double.NaN;
        int across = (grid.Columns + width - 1) / width, rowBytes = (int)(((long)width * bits + 7) / 8);
        var (values, block) = (new double[grid.Cells], new byte[rowBytes * height]);
        for (int index = 0; index < across * ((grid.Rows + height - 1) / height); index++)
        {
            var (left, top) = (index % across * width, index / across * height);
            var (columns, rows) = (Math.Min(width, grid.Columns - left), Math.Min(height, grid.Rows - top));
            bool isStored = Decode(index, block, rowBytes, isTiled ? height : rows);
            for (int row = 0; row < rows; row++)
            {
                for (int column = 0; column < columns; column++)
                {
                    double value = isStored ? sample(block.AsSpan(row * rowBytes), column) : nodata is null ? 0 : double.NaN;
                    values[(top + row) * grid.Columns + left + column] = value == missing || !(Math.Abs(value) < 1e38) ? double.NaN : value;
                }
            }
        }
        return values;
    }

    private static T At<T>(ReadOnlySpan<byte> row, int index)
        where T : struct => MemoryMarshal.Cast<byte, T>(row)[index];

    private Sample Sampler() => (format, bits) switch
    {
        _ when compression is not (1 or 5 or 8 or 32946 or 32773 or Zstd or 2 or 3 or 4) => throw new InputException(place, Text.Of($"its compression, number {compression}, is lossy or not read."), GeoTiffReader.Rewrite),
        (SampleFormat.IEEEFP, 32) => (row, i) => At<float>(row, i),
        (SampleFormat.IEEEFP, 64) => At<double>,
        (SampleFormat.INT, 8) => (row, i) => (sbyte)row[i],
        (SampleFormat.INT, 16) => (row, i) => At<short>(row, i),
        (SampleFormat.INT, 32) => (row, i) => At<int>(row, i),
        (SampleFormat.INT, 64) => (row, i) => At<long>(row, i),
        (SampleFormat.UINT, 1 or 2 or 4 or 8) => (row, i) => (row[i * bits / 8] >> (8 - bits - i * bits % 8)) & ((1 << bits) - 1),
        (SampleFormat.UINT, 16) => (row, i) => At<ushort>(row, i),
        (SampleFormat.UINT, 32) => (row, i) => At<uint>(row, i),
        (SampleFormat.UINT, 64) => (row, i) => At<ulong>(row, i),
        _ => throw new InputException(place, Text.Of($"values of this kind, with {bits} bits, are not read."), "Convert them, as with: gdal_translate -ot Float32 OLD.tif NEW.tif"),
    };

    /// <summary>Fills a block in the machine's byte order. Returns false if the file leaves it out, as being all no data.</summary>
    private bool Decode(int index, byte[] block, int rowBytes, int rows)
    {
        long stored = tiff.RawStripSize(index), needed = rowBytes * rows;
        if (stored <= 0)
        {
            return false;
        }
        if (stored > stream.Length)
        {
            throw new InvalidDataException();
        }
        if (compression != Zstd)
        {
            return (tiff.IsTiled() ? tiff.ReadEncodedTile(index, block, 0, -1) : tiff.ReadEncodedStrip(index, block, 0, -1)) >= needed ? true : throw new InvalidDataException();
        }

        byte[] raw = new byte[stored];
        using var decompressor = new Decompressor();
        if ((tiff.IsTiled() ? tiff.ReadRawTile(index, raw, 0, raw.Length) : tiff.ReadRawStrip(index, raw, 0, raw.Length)) < stored || decompressor.Unwrap(raw, block.AsSpan()) < needed)
        {
            throw new InvalidDataException();
        }
        int predictor = tiff.GetField(TiffTag.PREDICTOR) is [var known] ? known.ToInt() : GeoTiffReader.Numbers<ushort>(tiff, TiffTag.PREDICTOR).FirstOrDefault();
        for (int row = 0; row < rows && bits >= 8; row++)
        {
            Restore(block.AsSpan(row * rowBytes, rowBytes), bits / 8, predictor);
        }
        return true;
    }

    /// <summary>Undoes a predictor. Number 2 stores each sample less the one before; 3 does so with bytes, after gathering them by their place in the sample.</summary>
    private void Restore(Span<byte> row, int size, int predictor)
    {
        if (predictor == 3)
        {
            byte[] planes = row.ToArray();
            for (int i = 0, count = row.Length / size; i < planes.Length; i++)
            {
                planes[i] += i > 0 ? planes[i - 1] : (byte)0;
                row[i % count * size + size - 1 - i / count] = planes[i];
            }
            return;
        }
        for (int start = 0; start < row.Length; start += size)
        {
            row.Slice(start, tiff.IsBigEndian() ? size : 0).Reverse();
            for (int i = start, sum = 0; predictor == 2 && start > 0 && i < start + size; i++)
            {
                row[i] = (byte)(sum = (sum >> 8) + row[i] + row[i - size]);
            }
        }
    }
}
