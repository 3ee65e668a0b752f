using System.Text.Json;
using System.Text.RegularExpressions;
using Heartwood.Formats.Tables;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace Heartwood.Formats.Gis;

/// <summary>Reads a GeoJSON feature collection. Without the crs member of 2008, it is in degrees.</summary>
internal static partial class GeoJson
{
    private const int MostBytes = 500_000_000;

    private static readonly JsonSerializerOptions Options = new() { Converters = { new GeoJsonConverterFactory() } };

    /// <summary>Features by properties.</summary>
    private const int MostCells = 30_000_000;

    public static VectorLayer Read(TableReader reader, string path)
    {
        var place = new Place(path);
        if (new FileInfo(path).Length > MostBytes)
        {
            throw new InputException(place, Text.Of($"the file is over {MostBytes / 1_000_000} MB."), "Save it as a GeoPackage.");
        }
        using var text = TextFile.Examine(path, reader.Encoding).Open();
        using var document = JsonDocument.Parse(text.ReadToEnd().TrimStart('\uFEFF'), new() { AllowTrailingCommas = true });
        var features = Member(document.RootElement, "features") is { ValueKind: JsonValueKind.Array } listed ? listed.EnumerateArray().ToList()
            : throw new InputException(place, "this is not a GeoJSON collection of features.", "Export it again from your GIS.");

        OrderedDictionary<string, Cell[]> columns = [];
        var shapes = new Geometry?[features.Count];
        foreach (var (index, feature) in features.Index())
        {
            shapes[index] = VectorLayer.Guarded(place with { Key = Text.Of($"feature {index + 1}") }, () => Member(feature, "geometry")?.Deserialize<Geometry>(Options));
            foreach (var property in Member(feature, "properties")?.EnumerateObject().ToList() ?? [])
            {
                var cells = columns.TryGetValue(property.Name, out var known) ? known : columns[property.Name] = columns.Count < Math.Min(2000, MostCells / features.Count) ? [.. Enumerable.Repeat(Cell.Empty, features.Count)]
                    : throw new InputException(place, Text.Of($"the features have more than {columns.Count:N0} properties."), "Remove those that are not needed.");
                cells[index] = Cell.Of(property.Value.ValueKind switch { JsonValueKind.Number => property.Value.GetDouble(), JsonValueKind.Null => null, _ => property.Value.ToString() });
            }
        }
        var layer = new VectorLayer(shapes, new(place, [.. columns.Keys], index => columns.GetAt(index).Value), null);
        string? name = Member(Member(Member(document.RootElement, "crs"), "properties"), "name")?.ToString();
        return layer with
        {
            Crs = EpsgCode().Match(name ?? "") is { Success: true } code ? Crs.OfEpsg(int.Parse(code.Groups[1].Value, null))
                : new Envelope(-360, 360, -90, 90).Contains(layer.Extent) ? Crs.OfEpsg(4326)
                : name is null ? null : new(name),
        };
    }

    private static JsonElement? Member(JsonElement? parent, string name) =>
        parent is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(name, out var member) && member.ValueKind != JsonValueKind.Null ? member : null;

    [GeneratedRegex("EPSG.*[:/]([0-9]{4,6})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking)]
    private static partial Regex EpsgCode();
}
