using Heartwood.Formats.Studies;

namespace Heartwood.Formats.Results;

/// <summary>The list, kept in a result folder, of the files that Heartwood wrote there. <c>sha256sum -c</c> reads it too.</summary>
internal static class Manifest
{
    public const string Name = ".heartwood";

    private const int HashLength = 64;

    public static string TextOf(IEnumerable<HashedFile> files) => string.Concat(files.Select(file => $"{file.Sha256}  {Path.GetFileName(file.Path)}\n"));

    /// <summary>The listed files that are still just as they were written, and those that have been edited and so are the user's.</summary>
    public static (List<HashedFile> Own, List<HashedFile> Edited) Read(string folder)
    {
        string path = Path.Combine(folder, Name);
        var listed = (File.Exists(path) ? File.ReadAllLines(path) : []).Select(line => line.Split("  ", 2)).ToList();
        if (Directory.Exists(path) || listed.Exists(line => line is not [{ Length: HashLength }, _]))
        {
            throw new InputException(new Place(path), "Heartwood keeps its list of result files under this name, and did not write this.", "Move it, or choose another --out folder.");
        }

        // Only the folder's own entries are matched, so the list can never lead outside it.
        var present = Directory.EnumerateFiles(folder)
            .Where(file => new FileInfo(file).LinkTarget is null && listed.Exists(line => line[1] == Path.GetFileName(file)))
            .Select(HashedFile.Of)
            .ToLookup(file => listed.Exists(line => line[0] == file.Sha256 && line[1] == Path.GetFileName(file.Path)));
        return ([.. present[true]], [.. present[false]]);
    }
}
