using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Heartwood.Numerics;

/// <summary>The finished pieces of a long batch, as bytes by name. This keeps them in memory, and a caller with a disk can do better. Threads may share it.</summary>
internal class Parts
{
    private readonly ConcurrentDictionary<string, byte[]> held = [];
    private long claimed;

    /// <summary>Null unless other processes share the batch.</summary>
    public Shard? Shard { get; init; }

    public static byte[] Pack(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }

    public static T Unpack<T>(byte[] bytes, Func<BinaryReader, T> read)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return read(reader);
    }

    public bool Owns(long job) => Shard?.Owns(job) ?? true;

    /// <summary>The number of the first of so many jobs, for a batch whose rounds come one after another.</summary>
    public long Claim(int jobs) => (claimed += jobs) - jobs;

    /// <summary>A piece, which is made only if it is not here. It is always read back, so that it is the same either way.</summary>
    public T Once<T>(string name, Action<BinaryWriter> make, Func<BinaryReader, T> read)
    {
        if (Has(name))
        {
            return Unpack(Read(name), read);
        }
        byte[] bytes = Pack(make);
        Keep(name, bytes);
        return Unpack(bytes, read);
    }

    public virtual bool Has(string name) => held.ContainsKey(name);

    public virtual byte[] Read(string name) => held[name];

    public virtual void Keep(string name, byte[] bytes) => held[name] = bytes;

    /// <summary>Says that this run has no more need of one.</summary>
    public virtual void Release(string name) => held.TryRemove(name, out _);
}

/// <summary>Lists of plain numbers in a part, to the last bit.</summary>
internal static class Packing
{
    public static void WriteAll<T>(this BinaryWriter writer, params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        writer.Write(values.Length);
        writer.Write(MemoryMarshal.AsBytes(values));
    }

    public static void WriteEach<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    public static T[] ReadEach<T>(this BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.ReadInt32()];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }
        return items;
    }

    public static T[] ReadAll<T>(this BinaryReader reader)
        where T : unmanaged
    {
        int count = reader.ReadInt32();
        var values = count >= 0 && (long)count * Unsafe.SizeOf<T>() <= reader.BaseStream.Length ? new T[count] : throw new EndOfStreamException();
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }
}
