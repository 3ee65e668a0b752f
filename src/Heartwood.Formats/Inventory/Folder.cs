namespace Heartwood.Formats.Inventory;

/// <summary>Finds the files that belong together, in the same order and by the same rules on every system.</summary>
internal static class Folder
{
    /// <summary>The files of a folder by name, as paths that start the way the user's did. Hidden ones are left out.</summary>
    public static string[] Files(string folder)
    {
        try
        {
            return
            [
                .. new DirectoryInfo(folder.Length == 0 ? "." : folder).EnumerateFiles()
                    .Select(file => file.Name)
                    .Where(name => !name.StartsWith('.') && !name.StartsWith("~$", StringComparison.Ordinal))
                    .Order(StringComparer.Ordinal)
                    .Select(name => Path.Combine(folder, name)),
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new Place(folder), "the folder cannot be listed.", "Check that you may read it.");
        }
    }

    public static string[] FilesBeside(string file) => Files(Path.GetDirectoryName(file) ?? "");

    /// <summary>The file with this name, whatever its case.</summary>
    public static string? Named(this string[] files, string name) =>
        Array.Find(files, file => Path.GetFileName(file.AsSpan()).Equals(name, StringComparison.OrdinalIgnoreCase));
}
