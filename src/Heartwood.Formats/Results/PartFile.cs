using System.Collections.Concurrent;
using System.IO.Compression;
using System.Security.Cryptography;
using Heartwood.Numerics;

namespace Heartwood.Formats.Results;

/// <summary>
/// The finished pieces of a batch, added one by one to the end of a file, so that memory does not grow with them and a killed run loses
/// none. The file starts with the fingerprint of its study. Each piece is a name, a length, a hash of the rest, and deflated bytes.
/// </summary>
internal sealed class PartFile : Parts, IDisposable
{
    private const int HashBytes = 32;

    private readonly ConcurrentDictionary<string, (string? Path, long Start, int Length)> places = [];
    private readonly Lock gate = new();
    private readonly FileStream own;
    private readonly byte[] fingerprint;

    /// <param name="path">The file to add to. What it holds of the same study is kept.</param>
    /// <param name="fingerprint">A hash of all that decides the pieces.</param>
    /// <param name="others">Finished files of the same study, which are only read.</param>
    /// <exception cref="InputException">Another run has the file open.</exception>
    public PartFile(string path, byte[] fingerprint, IEnumerable<string> others)
    {
        this.fingerprint = fingerprint;
        foreach (string other in others)
        {
            using var file = File.OpenRead(other);
            Index(file, other);
        }
        int before = places.Count;
        try
        {
            own = new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new InputException(new Place("--out"), "another run is writing to this folder.", "Wait for it, or choose another.");
        }
        own.SetLength(Index(own, null));
        own.Seek(0, SeekOrigin.End);
        own.Write(own.Length == 0 ? fingerprint : []);
        Resumed = places.Count - before;
    }

    /// <summary>How many pieces an earlier run left.</summary>
    public int Resumed { get; }

    public bool HasOwn => own.Length > HashBytes;

    public override bool Has(string name) => places.ContainsKey(name);

    public override byte[] Read(string name)
    {
        var (path, start, length) = places[name];
        byte[] packed = new byte[length];
        using (var other = path is null ? null : File.OpenHandle(path))
        {
            for (int read = 0; read < length;)
            {
                read += RandomAccess.Read(other ?? own.SafeFileHandle, packed.AsSpan(read), start + read) is > 0 and int count ? count : throw new EndOfStreamException();
            }
        }
        using var inflated = new DeflateStream(new MemoryStream(packed, sizeof(int), length - sizeof(int)), CompressionMode.Decompress);

        // Deflate shrinks nothing by more than 1,032 times.
        byte[] bytes = BitConverter.ToInt32(packed) is >= 0 and var size && size <= 1032L * length ? GC.AllocateUninitializedArray<byte>(size) : throw new InvalidDataException($"The part {name} is damaged.");
        inflated.ReadExactly(bytes);
        return bytes;
    }

    public override void Keep(string name, byte[] bytes)
    {
        byte[] packed = Pack(writer =>
        {
            writer.Write(bytes.Length);
            using var deflated = new DeflateStream(writer.BaseStream, CompressionLevel.Fastest, leaveOpen: true);
            deflated.Write(bytes);
        });
        byte[] piece = Pack(writer =>
        {
            writer.Write(name);
            writer.Write(packed.Length);
            writer.Write(SHA256.HashData(packed));
            writer.Write(packed);
        });
        lock (gate)
        {
            own.Write(piece);
            places[name] = (null, own.Position - packed.Length, packed.Length);
        }
    }

    public override void Release(string name)
    {
    }

    /// <summary>Makes the pieces of the other files its own, so that whoever gets this one does not need those.</summary>
    public void Adopt() => places.Where(place => place.Value.Path is not null).ToList().ForEach(place => Keep(place.Key, Read(place.Key)));

    public void CopyTo(Stream stream)
    {
        own.Position = 0;
        own.CopyTo(stream);
    }

    public void Dispose() => own.Dispose();

    /// <returns>Where the sound pieces end. One that a kill cut short is the last.</returns>
    private long Index(FileStream file, string? path)
    {
        using var reader = new BinaryReader(file, System.Text.Encoding.UTF8, leaveOpen: true);
        long end = reader.ReadBytes(HashBytes).AsSpan().SequenceEqual(fingerprint) ? HashBytes : 0;
        try
        {
            while (end > 0 && end < file.Length)
            {
                var (name, length, hash) = (reader.ReadString(), reader.ReadInt32(), reader.ReadBytes(HashBytes));
                if (length <= 0 || length > file.Length - file.Position || !SHA256.HashData(reader.ReadBytes(length)).AsSpan().SequenceEqual(hash))
                {
                    break;
                }
                (places[name], end) = ((path, file.Position - length, length), file.Position);
            }
        }
        catch (Exception error) when (error is IOException or FormatException)
        {
            return end;
        }
        return end;
    }
}
