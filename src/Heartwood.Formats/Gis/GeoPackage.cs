using Heartwood.Formats.Results;
using Heartwood.Formats.Tables;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Heartwood.Formats.Gis;

/// <summary>Reads and writes the vector layers of a GeoPackage (OGC 12-128).</summary>
internal static class GeoPackage
{
    private const int OwnSystem = 100_000;

    private const string Schema = """
        PRAGMA application_id = 1196444487; PRAGMA user_version = 10200;
        CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
        INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL), ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
          ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]', NULL);
        CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '', last_change DATETIME NOT NULL,
          min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
        CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL, column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL, z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
        """;

    public static VectorLayer Read(string path, string? name)
    {
        List<Dictionary<string, string>> Rows(string table) => new DatabaseSheet(new(path) { Table = table }).Values().ToList() is [var names, .. var rows]
            ? rows.ConvertAll(row => names.Zip(row).ToDictionary(cell => Text.Key((string)cell.First), cell => Cell.Of(cell.Second).Text))
            : [];

        var layers = DatabaseSheet.ListAll(path).Exists(sheet => sheet.Name == "gpkg_geometry_columns") ? Rows("gpkg_geometry_columns") : [];
        var layer = layers.FindAll(one => name is null || one["tablename"].Equals(name, StringComparison.OrdinalIgnoreCase)) is [var only] ? only : throw new InputException(
            new Place(path),
            layers.Count == 0 ? "it has no layer of features." : name is null ? "it has several layers." : $"it has no layer {Cell.Quote(name)}.",
            layers.Count == 0 ? "Save a raster as a GeoTIFF." : $"Name {Text.List(layers.Select(one => Cell.Quote(one["tablename"])), "or", most: 12)}, as in {Path.GetFileName(path)}#{layers[0]["tablename"]}, or for the inventory with --layer.");
        var sheet = new DatabaseSheet(new(path) { Table = layer["tablename"] });
        List<string> fields = [.. sheet.Values().First().Cast<string>()];
        var (shape, blobs) = (fields.FindIndex(field => field.Equals(layer["columnname"], StringComparison.OrdinalIgnoreCase)), new GeoPackageGeoReader());

        var system = Rows("gpkg_spatial_ref_sys").Find(row => row["srsid"] == layer["srsid"]);
        int? code = system?["organization"].ToUpperInvariant() == "EPSG" ? int.Parse(system["organizationcoordsysid"], null) : null;
        return new(
            [.. sheet.Values().Skip(1).Select(row => row[shape] is byte[] blob ? new ShapeBlob(blob).ToShape(blobs, sheet.Place) : null)],
            new(sheet.Place, fields, index => [.. sheet.Values().Skip(1).Select(row => Cell.Of(row[index]))]),
            Crs.OfWkt(system?["definition"] ?? "") is { } crs ? crs with { Epsg = code ?? crs.Epsg } : code is null ? null : Crs.OfEpsg(code.Value));
    }

    /// <summary>A file of one layer, which has its name. The names of the layer and its fields must be our own.</summary>
    /// <param name="name">The file's, with any folders.</param>
    /// <param name="crs">Null if that is not known.</param>
    /// <param name="kind">The type of its shapes, such as LINESTRING.</param>
    /// <param name="fields">Each with its type, as in "year INTEGER".</param>
    /// <param name="features">Each shape, with a value for each field.</param>
    public static ResultFile Of(string name, Crs? crs, string kind, string[] fields, IEnumerable<(Geometry Shape, object[] Values)> features) => ResultFile.Binary(name, stream =>
    {
        // SQLite writes only to a path, so the file is made beside its place and copied there.
        string path = stream is FileStream file ? file.Name + ".part" : Path.GetTempFileName();
        try
        {
            using (var database = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString()))
            {
                database.Open();
                Write(database, Path.GetFileNameWithoutExtension(name), crs, kind, fields, features);
            }
            using var made = File.OpenRead(path);
            made.CopyTo(stream);
        }
        catch (SqliteException error)
        {
            throw new IOException($"{name} could not be written: {error.Message}", error);
        }
        finally
        {
            File.Delete(path);
        }
    });

    private static void Write(SqliteConnection database, string layer, Crs? crs, string kind, string[] fields, IEnumerable<(Geometry Shape, object[] Values)> features)
    {
        void Run(string sql, params IEnumerable<object[]> rows)
        {
            using var command = database.CreateCommand();
            command.CommandText = sql;
            foreach (object[] row in rows.DefaultIfEmpty([]))
            {
                command.Parameters.AddRange(row.Select((_, i) => new SqliteParameter(Text.Of($"${i}"), null)).Skip(command.Parameters.Count).ToList());
                for (int i = 0; i < row.Length; i++)
                {
                    command.Parameters[i].Value = row[i];
                }
                _ = row.Length > 0 || !sql.Contains('$', StringComparison.Ordinal) ? command.ExecuteNonQuery() : 0;
            }
        }

        var (system, extent, blobs) = (crs?.Epsg ?? (crs?.Wkt is null ? -1 : OwnSystem), new Envelope(), new GeoPackageGeoWriter { HandleOrdinates = Ordinates.XY });
        Run($"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; {Schema} CREATE TABLE {layer} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom {kind}, {string.Join(", ", fields)}); BEGIN;");
        Run("INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES ($0, $1, $2, $1, $3, NULL)", [[crs?.Name ?? "", system, crs?.Epsg is null ? "NONE" : "EPSG", crs?.Wkt ?? "undefined"]]);
        Run($"INSERT INTO {layer} VALUES (NULL, {string.Join(", ", Enumerable.Range(0, fields.Length + 1).Select(i => Text.Of($"${i}")))})", features.Select(feature =>
        {
            extent.ExpandToInclude(feature.Shape.EnvelopeInternal);
            feature.Shape.SRID = system;
            return (object[])[blobs.Write(feature.Shape), .. feature.Values];
        }));

        // A fixed date keeps one run's file the same as another's.
        object[] bounds = extent.IsNull ? [.. Enumerable.Repeat(DBNull.Value, 4)] : [extent.MinX, extent.MinY, extent.MaxX, extent.MaxY];
        Run("INSERT INTO gpkg_contents VALUES ($0, 'features', $0, '', '2000-01-01T00:00:00.000Z', $1, $2, $3, $4, $5)", [[layer, .. bounds, system]]);
        Run("INSERT INTO gpkg_geometry_columns VALUES ($0, 'geom', $1, $2, 0, 0); COMMIT;", [[layer, kind, system]]);
    }
}
