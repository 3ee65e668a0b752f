using System.Text.RegularExpressions;
using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Gis;

/// <summary>Names something that has a value in each cell: a field of the inventory, a raster, or a field of other features.</summary>
/// <param name="File">Null for the inventory itself.</param>
/// <param name="Field">Null for a raster's own values, or for features taken as one.</param>
public sealed partial record MapLayer(string? File, string? Field = null)
{
    /// <summary>For a GeoPackage, the name of its layer. For a raster, the path of a table whose first column has its values.</summary>
    public string? Part { get; init; }

    /// <summary>If there are any, only cells with one of these values are in it.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    internal static Syntax<MapLayer> Syntax { get; } = new(
        "LAYER",
        given => Parse(given.Text, path => Studies.Syntax.FilePath("").Read(given with { Texts = [path] })!, given.Place),
        (layer, folder) => Studies.Syntax.Quoted(layer.Written(path => folder is null ? Path.GetFileName(path) : Studies.Syntax.RelativePath(folder, path))),
        IsPath: true);

    private bool HasLookup => Part is not null && Raster.IsRaster(File!);

    /// <summary>As a study has it: <c>FIELD</c> or <c>FILE[#PART][:FIELD]</c>, and then any <c>=VALUE|VALUE</c>.</summary>
    public override string ToString() => Written(path => Path.GetFileName(path));

    internal static MapLayer Parse(string text, Func<string, string> locate, Place place)
    {
        string? Group(Match match, string name) => match.Groups[name].Value.Trim() is { Length: > 0 } value ? value : null;
        var found = InFile().Match(text.Trim()) is { Success: true } inFile ? inFile : InInventory().Match(text);
        var layer = new MapLayer(Group(found, "file") is { } file ? locate(file) : null, Group(found, "field")) { Part = Group(found, "part"), Values = Group(found, "values")?.Split('|', StringSplitOptions.TrimEntries) ?? [] };
        return (layer.File ?? layer.Field) is null
            ? throw new InputException(place, $"{Cell.Quote(text)} names no layer.", "Give a field of the inventory, or a map such as zones.tif or zones.shp:NAME.")
            : layer.HasLookup ? layer with { Part = locate(layer.Part!) } : layer;
    }

    [GeneratedRegex(@"^(?<file>.+?\.(tiff?|asc|shp|gpkg|(geo)?json))(#(?<part>[^=]+?))?(:(?<field>[^:=/\\]+))?\s*(=(?<values>.+))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex InFile();

    [GeneratedRegex("^(?<field>[^=]+)(=(?<values>.+))?$")]
    private static partial Regex InInventory();

    private string Written(Func<string, string> path) =>
        (File is null ? Field : $"{path(File)}{(Part is null ? "" : $"#{(HasLookup ? path(Part) : Part)}")}{(Field is null ? "" : $":{Field}")}") + (Values.Count > 0 ? $"={string.Join('|', Values)}" : "");
}
