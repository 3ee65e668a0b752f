using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Heartwood.Formats.Gis;

/// <summary>A shape as a GeoPackage stores it. Its reader recurses into collections with no limit, and a stack that overflows cannot be caught.</summary>
internal sealed class ShapeBlob(byte[] bytes) : MemoryStream(bytes, writable: false)
{
    private const int Deepest = 30;

    /// <exception cref="InputException">Its collections are nested too deeply.</exception>
    public Geometry ToShape(GeoPackageGeoReader reader, Place place)
    {
        static bool Fits(Geometry shape, int levels) => shape is not GeometryCollection parts || (levels > 0 && parts.Geometries.All(part => Fits(part, levels - 1)));

        Geometry? shape;
        try
        {
            shape = reader.Read(this);
        }
        catch (ParseException e) when (e.GetBaseException() is InsufficientExecutionStackException)
        {
            shape = null;
        }
        return shape is not null && Fits(shape, Deepest) ? shape
            : throw new InputException(place, Text.Of($"a shape has collections more than {Deepest} deep."), "Split its parts into features of their own in your GIS.");
    }

    /// <summary>Each part starts with one byte.</summary>
    public override int ReadByte()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return base.ReadByte();
    }
}
