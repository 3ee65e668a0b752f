using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Results;

/// <summary>The list, kept in a result folder, of the files that Heartwood wrote there. <c>sha256sum -c</c> reads it too.</summary>
internal static class Manifest
{
    public const string Name = ".heartwood";

    private const int HashLength = 64;

    public static string TextOf(IEnumerable<HashedFile> files) => string.Concat(files.Select(file => $"{file.Sha256}  {file.Path}\n"));

    /// <summary>The listed files that are still just as they were written, and those that have been edited and so are the user's. Each has its name within the result.</summary>
    public static (List<HashedFile> Own, List<HashedFile> Edited) Read(string folder)
    {
        var present = Lines(folder).DistinctBy(line => line[1]).Where(line => IsInside(folder, line[1]))
            .Select(line => (Listed: line[0], File: HashedFile.Of(Path.Combine(folder, line[1])) with { Path = line[1] }))
            .ToLookup(one => one.Listed == one.File.Sha256, one => one.File);
        return ([.. present[true]], [.. present[false]]);
    }

    /// <summary>None if the folder has no list.</summary>
    public static List<string> Names(string folder) => Lines(folder).ConvertAll(line => line[1]);

    private static List<string[]> Lines(string folder)
    {
        string path = Path.Combine(folder, Name);
        var listed = (File.Exists(path) ? TextFile.ReadAll(path, null, []) : "").Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split("  ", 2)).ToList();
        return Directory.Exists(path) || listed.Exists(line => line is not [{ Length: HashLength }, _])
            ? throw new InputException(new Place(path), "Heartwood keeps its list of result files under this name, and did not write this.", "Move it, or choose another --out folder.")
            : listed;
    }

    /// <summary>Only a folder's own entries are matched, and no link is followed, so the list can never lead outside it.</summary>
    private static bool IsInside(string folder, string name) => name.Split('/', 2) is var parts
        && new DirectoryInfo(folder).EnumerateFileSystemInfos().FirstOrDefault(entry => entry.Name == parts[0]) is { LinkTarget: null } entry
        && (parts.Length == 1 ? entry is FileInfo : entry is DirectoryInfo && IsInside(entry.FullName, parts[1]));
}
