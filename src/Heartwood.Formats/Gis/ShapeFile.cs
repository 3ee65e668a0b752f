using System.Text;
using System.Text.Unicode;
using Heartwood.Formats.Tables;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri.Dbf;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using NetTopologySuite.IO.Esri.Shp;

namespace Heartwood.Formats.Gis;

/// <summary>Reads an Esri shapefile.</summary>
internal static class ShapeFile
{
    public static VectorLayer Read(TableReader reader, string path)
    {
        string dbf = Sidecar.Find(path, ".dbf") ?? throw new InputException(new Place(path), "the .dbf file with its fields is missing.", "Copy all the files of this name together.");
        reader.AddFile(dbf);
        var encoding = EncodingOf(reader, dbf);
        using var stream = InputFile.Open(path);
        using var shapes = Shp.OpenRead(stream, new ShapefileReaderOptions { GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes });
        List<Geometry?> all = [];
        while (shapes.Read())
        {
            all.Add(shapes.Geometry);
        }

        using var table = Open(dbf, encoding);
        if (table.RecordCount != all.Count)
        {
            throw new InputException(new Place(path), Text.Of($"it has {all.Count:N0} shapes, and its .dbf has {table.RecordCount:N0} rows."), "Export it again, and copy its files together.");
        }
        for (int i = 0; table.Read(out bool isDeleted); i++)
        {
            all[i] = isDeleted ? null : all[i];
        }
        return new([.. all], new(new(path), [.. table.Fields.Select(field => field.Name)], index => VectorLayer.Guarded(new(dbf), () => Column(dbf, encoding, index))), Sidecar.CrsOf(reader, path));
    }

    private static DbfReader Open(string dbf, Encoding encoding) => new(dbf, encoding);

    private static Cell[] Column(string dbf, Encoding encoding, int index)
    {
        using var table = Open(dbf, encoding);
        var cells = new Cell[table.RecordCount];
        for (int i = 0; table.Read(out bool _); i++)
        {
            cells[i] = Cell.Of(table.Fields[index].Value is decimal or float ? Convert.ToDouble(table.Fields[index].Value, null) : table.Fields[index].Value);
        }
        return cells;
    }

    /// <summary>That of the .cpg. With none, the one that was given, or UTF-8 if the text can be that, or else Windows-1252.</summary>
    private static Encoding EncodingOf(TableReader reader, string dbf)
    {
        string stated = Sidecar.Find(dbf, ".cpg") is { } cpg ? Text.Key(reader.ReadLines(cpg)[0]).Replace("ansi", "", StringComparison.Ordinal) : "";
        if (stated is ['1', '2', '5', _] or ['8', '8', '5', '9', _, ..] or ['i', 's', 'o', '8', '8', '5', '9', _, ..])
        {
            return TextFile.EncodingNamed(stated[0] == '1' ? $"windows-{stated}" : $"iso-8859-{stated.Split("8859")[1]}");
        }
        using var stream = InputFile.Open(dbf);
        byte[] start = new byte[Math.Min(stream.Length, 1 << 26)];
        stream.ReadExactly(start);
        int body = start.Length > 10 ? Math.Min(start.Length, BitConverter.ToUInt16(start, 8)) : 0;
        return stated == "utf8" || Utf8.IsValid(start.AsSpan(body..(start.AsSpan().LastIndexOf((byte)' ') is var end && end > body ? end : body))) ? Encoding.UTF8 : TextFile.EncodingNamed(reader.Encoding ?? "windows-1252");
    }
}
