namespace Heartwood.Formats.Results;

/// <summary>A text file of a result, and the way to write it.</summary>
internal sealed record ResultFile(string Name, Action<TextWriter> Write)
{
    public static ResultFile Of(string name, string text) => new(name, writer => writer.Write(text));
}
