using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Heartwood.Reports;

/// <summary>Packs a picture of a few colours as a PNG.</summary>
internal static class Png
{
    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 256).Select(start => Enumerable.Range(0, 8).Aggregate((uint)start, (rest, _) => (rest >> 1) ^ ((rest & 1) * 0xEDB88320)))];

    /// <param name="width">In pixels.</param>
    /// <param name="height">Likewise.</param>
    /// <param name="colours">At most 16, each as #rrggbb.</param>
    /// <param name="colourAt">By column and row.</param>
    public static byte[] Of(int width, int height, IEnumerable<string> colours, Func<int, int, int> colourAt)
    {
        using MemoryStream png = new(), pixels = new();
        using (var deflate = new ZLibStream(pixels, CompressionLevel.Optimal, leaveOpen: true))
        {
            // Two pixels share a byte, after a first that says the row is not filtered.
            byte[] line = new byte[1 + (width + 1) / 2];
            for (int row = 0; row < height; row++)
            {
                for (int column = 0; column < width; column += 2)
                {
                    line[1 + column / 2] = (byte)(colourAt(column, row) << 4 | (column + 1 < width ? colourAt(column + 1, row) : 0));
                }
                deflate.Write(line);
            }
        }
        void Chunk(string kind, byte[] data)
        {
            byte[] body = [.. Encoding.ASCII.GetBytes(kind), .. data];
            png.Write([.. BigEndian((uint)data.Length), .. body, .. BigEndian(~body.Aggregate(~0u, (sum, next) => Remainders[(byte)(sum ^ next)] ^ (sum >> 8)))]);
        }
        png.Write([0x89, .. "PNG\r\n\u001A\n"u8]);
        Chunk("IHDR", [.. BigEndian((uint)width), .. BigEndian((uint)height), 4, 3, 0, 0, 0]);
        Chunk("PLTE", Convert.FromHexString(string.Concat(colours.Select(colour => colour[1..]))));
        Chunk("IDAT", pixels.ToArray());
        Chunk("IEND", []);
        return png.ToArray();
    }

    private static byte[] BigEndian(uint number)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
