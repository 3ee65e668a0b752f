using System.IO.Compression;
using Heartwood.Numerics;

namespace Heartwood.Formats.Results;

/// <summary>The finished pieces of a batch, each as a file, so that memory does not grow with them.</summary>
internal sealed class PartFolder(string folder) : Parts
{
    public override bool Has(string name) => File.Exists(PathOf(name));

    public override byte[] Read(string name)
    {
        using var packed = new GZipStream(File.OpenRead(PathOf(name)), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return bytes.ToArray();
    }

    public override void Keep(string name, byte[] bytes)
    {
        Directory.CreateDirectory(folder);
        using var packed = new GZipStream(File.Create(PathOf(name)), CompressionLevel.Fastest);
        packed.Write(bytes);
    }

    public override void Release(string name) => File.Delete(PathOf(name));

    private string PathOf(string name) => Path.Combine(folder, name);
}
