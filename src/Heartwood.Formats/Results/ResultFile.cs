using System.Text;

namespace Heartwood.Formats.Results;

/// <summary>A file of a result, and the way to write it. Its name may start with folders, parted by slashes.</summary>
internal sealed class ResultFile
{
    /// <summary>A text file.</summary>
    public ResultFile(string name, Action<TextWriter> write)
    {
        Name = name;
        Write = stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true);
            write(writer);
        };
    }

    private ResultFile(Action<Stream> write, string name) => (Name, Write) = (name, write);

    public string Name { get; }

    public Action<Stream> Write { get; }

    public static ResultFile Of(string name, string text) => new(name, writer => writer.Write(text));

    public static ResultFile Binary(string name, Action<Stream> write) => new(write, name);

    public byte[] Bytes()
    {
        using var stream = new MemoryStream();
        Write(stream);
        return stream.ToArray();
    }

    /// <summary>The same file in a folder of the result.</summary>
    public ResultFile Under(string folder) => new(Write, $"{folder}/{Name}");
}
