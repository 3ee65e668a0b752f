using CsCheck;
using Heartwood.Formats.Gis;
using Heartwood.Formats.Landscape;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;
using Heartwood.Tests.Support;
using NetTopologySuite.Geometries;

namespace Heartwood.Tests.Formats.Gis;

public sealed class MapTests : IDisposable
{
    private const string Feet = """PROJCS["made up",GEOGCS["g",DATUM["d",SPHEROID["s",6378137,298.25]],UNIT["Degree",0.01745]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["Central_Meridian",-120.5],UNIT["Foot",0.3048]]""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_outline_of_joined_cells_is_valid_and_covers_just_them() => Gen.Bool.Array[49].ForEach(300, drawn =>
    {
        var (grid, cells) = (new Grid(7, 7, 1000, 9000, 30), new List<int> { 24 });
        for (int i = 0; i < 4 * cells.Count; i++)
        {
            cells.AddRange(grid.Neighbour(cells[i / 4], 2 * (i % 4)) is >= 0 and int next && (drawn[next] || next % 3 == 0) && !cells.Contains(next) ? [next] : []);
        }
        var (outline, covered) = (Rasteriser.Outline(grid, [.. cells]), new List<int>());
        Rasteriser.Cover(grid, outline, covered.Add);
        Assert.True(outline.IsValid);
        Assert.Equal(cells.Order(), covered.Order());
    });

    [Fact]
    public void A_line_takes_every_cell_that_it_crosses()
    {
        SortedSet<int> covered = [];
        Rasteriser.Cover(new(4, 3, 0, 30, 10), new LineString([new(-15, 35), new(25, 15), new(25, -40)]), cell => covered.Add(cell));
        Assert.Equal([0, 1, 5, 6, 10], covered);
    }

    [Fact]
    public void A_written_raster_reads_back_the_same()
    {
        var grid = new Grid(300, 250, 1234.5, 99_000, 25);
        var read = Raster.Read(new(), scratch.Write("a.tif", GeoTiffWriter.Of("a.tif", grid, Crs.OfWkt(Feet), cell => cell % 7 == 0 ? float.NaN : cell / 4f, isMadeUp: true).Bytes()));
        Assert.Equal((grid, 0.3048, true), (read.Grid, read.Crs.MetresPerUnit, read.IsMadeUp));
        Assert.Equal(Enumerable.Range(0, grid.Cells).Select(cell => cell % 7 == 0 ? double.NaN : cell / 4.0), read.Values);
    }

    [Fact]
    public void A_map_in_feet_has_its_true_area()
    {
        scratch.Write("age.PRJ", Feet);
        Near.Equal(1600 * 0.3048 * 0.3048, new MadeUpLandscape(scratch).Read().ForestHa, 1e-12);
    }

    [Fact]
    public void A_layer_that_does_not_line_up_is_sampled_with_a_notice()
    {
        var reader = new TableReader();
        var maps = new MapReader(reader, new(new MadeUpLandscape(scratch, 4).Grid("age.asc", (_, _) => 9)), (null, null));
        var zones = maps.Zones(new MapLayer(scratch.Write("z.asc", "NCOLS 2\r\nNROWS 1\r\nxllcenter 500070,0\r\nyllcenter 6000320\r\ncellsize 200\r\n7 8\r\n")));
        Assert.Equal([0, 0, 1, 1, 0, 0, 1, 1, .. Enumerable.Repeat(-1, 8)], zones.Cells);
        Assert.Contains(reader.Notices, notice => notice.Message.Contains("do not line up"));
        Assert.Contains(reader.Notices, notice => notice.Kind == NoticeKind.Doubtful && notice.Message.Contains("does not reach 8 ha"));
    }

    [Fact]
    public void A_bow_tie_keeps_both_its_halves_with_a_warning()
    {
        var input = Read("""{"age":60,"analysis_unit":"pine"}""", "[0,0],[1000,1000],[1000,0],[0,1000],[0,0]");
        Assert.Equal(50, input.Model.ForestHa);
        Assert.Contains(input.Notices, notice => notice.Kind == NoticeKind.Doubtful && notice.Message.Contains("invalid: feature 1"));
    }

    [Theory]
    [InlineData("""{"aeg":60,"analysis_unit":"pine"}""", "there is no field \"age\". Did you mean aeg?")]
    [InlineData("""{"age":null,"analysis_unit":"pine"}""", "feature 1, field \"age\": 100 ha of forest has no age")]
    [InlineData("""{"age":1950,"analysis_unit":"pine"}""", "--inventory-year")]
    [InlineData("""{"age":60,"analysis_unit":"fir"}""", "the unit \"fir\", on 100 ha, has no row")]
    public void A_fault_in_a_polygon_is_named(string fields, string words) => Assert.Contains(words, Assert.Throws<InputException>(() => Read(fields)).Message);

    [Theory]
    [InlineData("age", "", "", "age", "")]
    [InlineData("use=Y|N", "", "", "use", "Y N")]
    [InlineData(@"C:\maps\a b.shp:ZONE=x", @"C:\maps\a b.shp", "", "ZONE", "x")]
    [InlineData(@"a.tif#C:\t\look.csv:name", "a.tif", @"C:\t\look.csv", "name", "")]
    [InlineData("v.gpkg#road", "v.gpkg", "road", "", "")]
    public void A_layers_name_has_its_parts(string text, string file, string part, string field, string values) =>
        Assert.Equal((file, part, field, values), MapLayer.Parse(text, path => path, new(null)) is var layer ? (layer.File ?? "", layer.Part ?? "", layer.Field ?? "", string.Join(' ', layer.Values)) : default);

    [Theory]
    [InlineData("age.asc")]
    [InlineData("age.tif")]
    [InlineData("a.geojson")]
    [InlineData("roads.gpkg")]
    public void A_damaged_map_gives_a_result_or_a_clear_error(string name)
    {
        byte[] sound = name switch
        {
            "age.asc" => File.ReadAllBytes(new MadeUpLandscape(scratch, 4).Grid(name, (x, _) => x)),
            "a.geojson" => File.ReadAllBytes(Polygon("""{"age":1}""", "[0,0],[500,0],[0,500],[0,0]")),
            _ => MadeUpMaps.Coast(30, 30).First(file => file.Name == name).Bytes(),
        };
        int refused = 0;
        Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Byte, Gen.Int[0, 9]).Array[1, 4].ForEach(250, changes =>
        {
            byte[] bytes = [.. sound];
            Array.ForEach(changes, change => bytes[change.Item1] = change.Item3 < 5 ? change.Item2 : (byte)('0' + change.Item3));
            string path = scratch.Write(name, changes[0].Item3 == 0 ? bytes[..changes[0].Item1] : bytes);
            var error = Record.Exception(() => name == "roads.gpkg" ? VectorLayer.Read(new(), path, null) : new MapReader(new(), new(path), (null, null)));
            refused += error is null ? 0 : Assert.IsType<InputException>(error).Faults.Count;
        });
        Assert.True(refused > 10);
    }

    private string Polygon(string fields, string ring) => scratch.Write(
        "a.geojson", $$$"""{"type":"FeatureCollection","crs":{"properties":{"name":"EPSG:3005"}},"features":[{"properties":{{{fields}}},"geometry":{"type":"Polygon","coordinates":[[{{{ring}}}]]}}]}""");

    private LandscapeInput Read(string fields, string ring = "[0,0],[1000,0],[1000,1000],[0,1000],[0,0]") => LandscapeReader.Read(Polygon(fields, ring), new MadeUpLandscape(scratch).Options with { AnalysisUnit = [] });
}
