namespace Heartwood.Formats.Tables;

/// <summary>Opens a user's file, and turns what the system may say against it into a fault.</summary>
internal static class InputFile
{
    public static FileStream Open(string path)
    {
        var place = new Place(path);
        if (Directory.Exists(path))
        {
            throw new InputException(place, "this is a folder.", "Give the path of a file.");
        }

        if (!File.Exists(path))
        {
            throw new InputException(place, "there is no such file.", "Check the path and its spelling.");
        }

        FileStream stream;
        try
        {
            // Excel keeps a file open for writing while it shows it.
            stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(place, "the file cannot be opened.", "Check that you may read it, and close any program that has locked it.");
        }

        if (!stream.CanSeek)
        {
            stream.Dispose();
            throw new InputException(place, "this is a pipe or a device, which can be read only once.", "Save its contents to a file.");
        }

        return stream;
    }

    /// <summary>The first bytes of a file, which say what kind it is.</summary>
    public static byte[] Start(string path)
    {
        using var stream = Open(path);
        byte[] start = new byte[512];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }
}
