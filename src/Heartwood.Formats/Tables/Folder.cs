namespace Heartwood.Formats.Tables;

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

    /// <summary>A file or folder named on Windows, where case does not matter and folders are parted by backslashes. An exact match wins. Null if there is none.</summary>
    public static string? Find(string folder, string name)
    {
        string root = Path.GetPathRoot(name) ?? "";
        string? found = root == "" ? folder : root;
        foreach (string part in name[root.Length..].Split(['\\', '/'], StringSplitOptions.RemoveEmptyEntries))
        {
            found = found is null || part.Contains('\0', StringComparison.Ordinal) ? null
                : Path.Exists(Path.Combine(found, part)) ? Path.Combine(found, part)
                : Entries(found).Select(entry => Path.Combine(found, Path.GetFileName(entry))).ToArray().Named(part);
        }
        return found;
    }

    /// <summary>Files and folders, by name; none if there is no such folder.</summary>
    public static IEnumerable<string> Entries(string folder) => Directory.Exists(folder == "" ? "." : folder) ? Directory.EnumerateFileSystemEntries(folder == "" ? "." : folder).Order(StringComparer.Ordinal) : [];

    public static string[] FilesBeside(string file) => Files(Path.GetDirectoryName(file) ?? "");

    /// <summary>The file with this name, whatever its case.</summary>
    public static string? Named(this string[] files, string name) =>
        Array.Find(files, file => Path.GetFileName(file.AsSpan()).Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether two paths that exist lead to one place, through links or, where the system ignores it, in another case.</summary>
    public static bool IsSame(string one, string other) =>
        string.Equals(Real(Path.GetFullPath(one)), Real(Path.GetFullPath(other)), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Real(string full) => Path.GetDirectoryName(full = Path.TrimEndingDirectorySeparator(full)) is not { } parent ? full
        : new FileInfo(Path.Combine(Real(parent), Path.GetFileName(full))) is var entry && entry.LinkTarget is null ? entry.FullName : Real(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
}
