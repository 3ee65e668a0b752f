using System.Text.Json;
using Heartwood.Formats.Gis;
using Heartwood.Formats.Tables;
using Heartwood.Tests.Cli;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Gis;

/// <summary>Real maps, and GDAL's view of them and of ours.</summary>
public sealed class GisReferenceTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_raster_has_GDALs_facts()
    {
        var classes = CsvRow.Reference("landscape/raster_classes.csv").ToLookup(row => row.Text("file"));
        var facts = CsvRow.Reference("landscape/raster_facts.csv");
        Assert.Equal(52, facts.Count);
        Assert.All(facts, row =>
        {
            var raster = Raster.Read(new(), Map(row.Text("file")));
            double[] valid = [.. raster.Values.Where(double.IsFinite)];
            Assert.Equal([row["columns"], row["rows"], row["cell_x"], row["cell_y"], row["left"], row["top"], row["valid_cells"]], [raster.Grid.Columns, raster.Grid.Rows, raster.Grid.CellSize, raster.CellHeight, raster.Grid.Left, raster.Grid.Top, valid.Length]);
            Assert.Equal(row.Optional("epsg"), raster.Crs?.Epsg);
            Assert.Equal(row.Text("file").StartsWith("dogrib", StringComparison.Ordinal), raster.Crs is null);
            Near.Equal(row["sum"], valid.Sum(), 1e-9, 1e-3, row.Text("file"));
            Near.Equal(row["min"], valid.Min(), 1e-5);
            Near.Equal(row["max"], valid.Max(), 1e-5);
            Near.Equal(row.Optional("centre_value") ?? -1e30, raster.Values[raster.Grid.Rows / 2 * raster.Grid.Columns + raster.Grid.Columns / 2] is var centre && double.IsNaN(centre) ? -1e30 : centre, 1e-5);
            Assert.All(classes[row.Text("file")].Zip(valid.CountBy(value => value).OrderBy(kind => kind.Key)), pair => Assert.Equal(pair.First["cells"], pair.Second.Value));
        });
    }

    [Fact]
    public void Every_vector_layer_has_GDALs_facts() => Assert.All(CsvRow.Reference("landscape/vector_facts.csv"), row =>
    {
        var layer = VectorLayer.Read(new(), Map(row.Text("file")), row.Text("file").EndsWith("gpkg", StringComparison.Ordinal) ? row.Text("layer") : null);
        var shapes = layer.Shapes.Where((_, i) => row.Text("field") == "" || layer.Attributes[row.Text("field")][i].Code == row.Text("value")).ToList();
        Assert.Equal(row["features"], shapes.Count);
        Near.Equal(row["area_ha"], shapes.Sum(shape => shape.Area) / 1e4, 0, 1e-4);
        Near.Equal(row.Optional("length_km") ?? shapes.Sum(shape => shape.Length) / 1000, shapes.Sum(shape => shape.Length) / 1000, 0, 1e-4);
        Assert.True(layer.Crs.Agrees(Crs.OfEpsg((int)(row.Optional("epsg") ?? 3402))));
    });

    [Theory]
    [InlineData("stands.shp")]
    [InlineData("stands.gpkg")]
    [InlineData("stands.geojson")]
    public void Polygons_become_the_cells_that_GDAL_makes(string file)
    {
        var maps = new MapReader(new(), new(Map($"tsa24_clipped/{file}")), (null, null));
        var theirs = Raster.Read(new(), Map("tsa24_clipped/age_100m.tif"));
        Assert.Equal(theirs.Grid, maps.Grid);
        Assert.Equal(theirs.Values, maps.Place(new(null, "AGE")).Numbers(value => value.AnyNumber.Value, _ => true));
    }

    [Fact]
    public void A_system_spelt_out_in_keys_agrees_with_its_code_and_no_other()
    {
        var own = Raster.Read(new(), Map("quebec_boreal/simple/tsfInit.tif")).Crs;
        Assert.Equal([true, false, false], new[] { 26918, 26917, 26718 }.Select(code => own.Agrees(Crs.OfEpsg(code))));
    }

    [Theory]
    [InlineData("-ot Int16 -co COMPRESS=ZSTD -co PREDICTOR=2 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=32")]
    [InlineData("-ot UInt32 -co COMPRESS=ZSTD -co PREDICTOR=2 -co ENDIANNESS=BIG")]
    [InlineData("-ot Float64 -co COMPRESS=ZSTD -co PREDICTOR=3")]
    [InlineData("-ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=3 -co BIGTIFF=YES")]
    [InlineData("-ot Float32 -co ENDIANNESS=BIG")]
    [InlineData("-ot Byte -co NBITS=4 -a_nodata 15 -co COMPRESS=LZW")]
    public void Other_encodings_give_the_values_that_were_written(string flags)
    {
        int times = flags.Contains("Byte") ? 1 : 301;
        string grid = new MadeUpLandscape(scratch, 37).Grid("a.asc", (x, y) => (x * 7 + y) % 13 * times);
        Programs.Run("gdal_translate", ["-a_nodata", "30000", .. flags.Split(' '), grid, scratch["a.tif"]]);
        Assert.Equal(Raster.Read(new(), grid).Values, Raster.Read(new(), scratch["a.tif"]).Values);
    }

    [Theory]
    [InlineData("-b 1 -b 1", "several bands")]
    [InlineData("-a_scale 0.1", "scale or an offset")]
    [InlineData("-a_srs EPSG:3857", "swells areas")]
    [InlineData("-a_srs EPSG:4326", "in degrees")]
    [InlineData("-a_nodata none -mask 1 --config GDAL_TIFF_INTERNAL_MASK YES", "with a mask")]
    [InlineData("-a_ullr 0 4000 8000 0", "not square")]
    public void A_raster_that_would_mislead_is_refused(string flags, string words)
    {
        Programs.Run("gdal_translate", [.. flags.Split(' '), new MadeUpLandscape(scratch).Grid("a.asc", (x, _) => x), scratch["a.tif"]]);
        Assert.Contains(words, Assert.Throws<InputException>(() => new MapReader(new(), new(scratch["a.tif"]), (null, null))).Message);
    }

    [Theory]
    [InlineData("tsa24_clipped/stands.shp", "BC Albers")]
    [InlineData("tsa24_clipped/stands.gpkg", "BC Albers")]
    [InlineData("tsa24_clipped/stands.geojson", "BC Albers")]
    [InlineData("quebec_boreal/simple/tsfInit.tif", "-75")]
    public void GDAL_finds_our_maps_in_the_inventorys_place(string inventory, string words)
    {
        string[] own = inventory.EndsWith("tif", StringComparison.Ordinal) ? ["--analysis-unit", "tsa24_clipped"] : ["--analysis-unit", "theme0"];
        Invocation.Done([
            "landscape", Map(inventory), .. own, "--yields", scratch.Write("y.csv", "curve,age,volume_m3_ha\ntsa24_clipped,100,200"), "--species", "Jack pine", "--min-harvest-age", "60", "--spatial-unit", "28",
            "--years", "5", "--cut", "3000", "--no-report", "--out", scratch["out"]]);
        var source = new MapReader(new TableReader(), new(Map(inventory)), (null, null)).Grid;
        var info = JsonDocument.Parse(Programs.Run("gdalinfo", "-json", "-stats", scratch["out/maps/carbon_5.tif"])).RootElement;
        Assert.Equal([source.Left, source.CellSize, 0, source.Top, 0, -source.CellSize], info.GetProperty("geoTransform").EnumerateArray().Select(number => number.GetDouble()));
        Assert.Equal([source.Columns, source.Rows], info.GetProperty("size").EnumerateArray().Select(number => number.GetInt32()));
        Near.Equal(CsvRow.Read(scratch["out/summary.csv"])[0] is var summary ? summary["end_t_c"] / summary["forest_ha"] : 0, info.GetProperty("bands")[0].GetProperty("mean").GetDouble(), 1e-4);

        static string Projection(string path) => string.Concat(Programs.Run("gdalsrsinfo", "-o", "proj4", path).Split(' ', '\n').Where(part => !part.StartsWith("+towgs84", StringComparison.Ordinal)));
        Assert.Equal(Projection(Map(inventory)), Projection(scratch["out/maps/carbon_5.tif"]));
        Assert.Equal(Projection(Map(inventory)), Projection(scratch["out/maps/blocks.gpkg"]));
        Assert.Contains(words, Programs.Run("ogrinfo", "-so", "-al", scratch["out/maps/roads.gpkg"]));
        var blocks = VectorLayer.Read(new(), scratch["out/maps/blocks.gpkg"], null);
        Near.Equal(CsvRow.Read(scratch["out/years.csv"]).Sum(row => row["harvest_ha"]), blocks.Shapes.Sum(shape => shape.Area) / 1e4, 1e-9);
    }

    private static string Map(string name) => Repository.Reference($"landscape/{name}");
}
