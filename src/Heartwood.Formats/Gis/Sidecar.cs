using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Gis;

/// <summary>The files that go with a map and share its name.</summary>
internal static class Sidecar
{
    /// <summary>In any case, as Windows would find it. Null if there is none.</summary>
    public static string? Find(string path, string extension) => Folder.Find(Path.GetDirectoryName(Path.GetFullPath(path))!, Path.GetFileName(Path.ChangeExtension(path, extension)));

    /// <summary>Null if there is no .prj, or it is in the old form of ArcInfo and not in degrees or feet.</summary>
    public static Crs? CrsOf(TableReader reader, string path)
    {
        if (Find(path, ".prj") is not { } prj)
        {
            return null;
        }
        string text = string.Join('\n', reader.ReadLines(prj)), key = Text.Key(text);
        return Crs.OfWkt(text) ?? (key.StartsWith("projectiongeographic", StringComparison.Ordinal) ? new("latitude and longitude") { IsGeographic = true }
            : key == "" || text.Split('\n').Any(line => Text.Key(line) == "unitsmeters") ? null
            : new($"that of {Path.GetFileName(prj)}"));
    }
}
