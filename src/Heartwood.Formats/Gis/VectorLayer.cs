using Heartwood.Formats.Tables;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Heartwood.Formats.Gis;

/// <summary>The features of a shapefile, of a layer of a GeoPackage or of a GeoJSON file.</summary>
/// <param name="Shapes">Null for a feature that has none.</param>
/// <param name="Attributes">A record for each.</param>
/// <param name="Crs">Null if the file does not say.</param>
internal sealed record VectorLayer(Geometry?[] Shapes, Attributes Attributes, Crs? Crs)
{
    public Envelope Extent => Shapes.OfType<Geometry>().Aggregate(new Envelope(), (all, shape) => all.ExpandedBy(shape.EnvelopeInternal));

    /// <summary>An invalid polygon is mended, with a notice.</summary>
    public static VectorLayer Read(TableReader reader, string path, string? layerName)
    {
        byte[] start = InputFile.Start(path);
        if (layerName is not null && !DatabaseSheet.IsDatabase(start))
        {
            throw new InputException(new Place(path), "only a GeoPackage has layers to choose from.", $"Leave out #{layerName}.");
        }
        var layer = Guarded(new(path), () => DatabaseSheet.IsDatabase(start) ? GeoPackage.Read(path, layerName)
            : start is [0, 0, 0x27, 0x0A, ..] ? ShapeFile.Read(reader, path)
            : Path.GetExtension(path).EndsWith("json", StringComparison.OrdinalIgnoreCase) ? GeoJson.Read(reader, path)
            : throw new InputException(new Place(path), "this is not a map that Heartwood reads.", "Give a shapefile (.shp), a GeoPackage, GeoJSON, a GeoTIFF or an Esri ASCII grid (.asc). Unpack a zip first."));
        reader.AddFile(path);
        layer.Mend(reader);
        return layer;
    }

    /// <summary>The libraries meet a damaged file with whatever exception comes to hand.</summary>
    public static T Guarded<T>(Place place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            throw new InputException(place, $"this cannot be read ({Text.OneLine(error.Message.Take(160)).TrimEnd('.')}).", "Export it again from your GIS. Curves must be turned into straight lines.");
        }
    }

    private void Mend(TableReader reader)
    {
        List<string> mended = [];
        for (int i = 0; i < Shapes.Length; i++)
        {
            if (Shapes[i] is { IsEmpty: false } shape && !shape.Coordinates.All(point => Math.Abs(point.X) < 1e10 && Math.Abs(point.Y) < 1e10))
            {
                throw new InputException(Attributes.Place with { Key = Text.Of($"feature {i + 1}") }, "it has a point that is nowhere on earth.", "Mend or remove the feature.");
            }
            if (Shapes[i] is { Dimension: Dimension.Surface } polygon && !Guarded(Attributes.Place, () => polygon.IsValid))
            {
                Shapes[i] = Guarded(Attributes.Place, () => GeometryFixer.Fix(polygon));
                mended.Add(Text.Of($"{i + 1}"));
            }
            Shapes[i] = Shapes[i] is { IsEmpty: false } kept ? kept : null;
        }
        if (mended.Count > 0)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"In {Attributes.Place}, the outline of {Text.Count(mended.Count, "polygon")} crosses itself or is otherwise invalid: feature {Text.List(mended, most: 5)}. All that each encloses was kept. Check them in your GIS."));
        }
        if (Shapes.Count(shape => shape is null) is > 0 and int bare)
        {
            reader.Notices.Add(new(NoticeKind.Skipped, $"Left out of {Attributes.Place}: {Text.Count(bare, "feature")} with no shape."));
        }
    }
}
