using System.Diagnostics;
using System.IO.Compression;
using Heartwood.Formats.Gis;
using Heartwood.Tests.Formats.Tables;
using Heartwood.Tests.Support;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;

namespace Heartwood.Tests.Cli;

/// <summary>Inputs beyond a limit are refused by a program whose memory is capped, so that one which tried to hold them would fail.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private static string Repeated(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private string[] Estate(MadeUpEstate model) => ["estate", model.Write(scratch)];

    private string[] Map(string name, string text) => [.. new MadeUpLandscape(scratch).Arguments[..^2].Select((word, i) => i == 1 ? scratch.Write(name, text) : word), .. name.EndsWith("json", StringComparison.Ordinal) ? ["--age", "a"] : Array.Empty<string>()];

    private string Bomb()
    {
        using var archive = ZipFile.Open(scratch["bomb.xlsx"], ZipArchiveMode.Create);
        using var entry = archive.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
        Enumerable.Repeat(new byte[1 << 20], 510).ToList().ForEach(block => entry.Write(block));
        return scratch["bomb.xlsx"];
    }

    private static string Changed(string database, string sql)
    {
        using var connection = new SqliteConnection($"Data Source={database};Pooling=False");
        using var command = new SqliteCommand(sql, connection);
        connection.Open();
        command.ExecuteNonQuery();
        return database;
    }

    /// <summary>A point within so many collections of one part.</summary>
    private string[] Nested(int depth)
    {
        string path = scratch.Write("g.gpkg", GeoPackage.Of("g.gpkg", null, "GEOMETRY", ["a INTEGER"], [(new Point(0, 0), [9])]).Bytes());
        return ["landscape", Changed(path, $"UPDATE g SET geom = x'47500001FFFFFFFF{Repeated("010700000001000000", depth)}0101000000{new string('0', 32)}'"), .. new MadeUpLandscape(scratch).Arguments[2..^2], "--age", "a"];
    }

    [Theory]
    [InlineData("a long row", "longer than 1,048,576 characters")]
    [InlineData("a zip bomb", "unpacks to more than 500 MB")]
    [InlineData("many trees", "10,000")]
    [InlineData("a deep study", "nest")]
    [InlineData("a long range", "more than 100,000 values")]
    [InlineData("deep JSON", "not valid JSON")]
    [InlineData("loops in loops", "1,000,000 lines")]
    [InlineData("a loop of long lines", "characters")]
    [InlineData("a file that includes itself", "m.are")]
    [InlineData("deep brackets", "deep")]
    [InlineData("series of series", "20,000,000 numbers")]
    [InlineData("yields that double", "1,000,000 steps")]
    [InlineData("outputs that double", "2,000,000 steps")]
    [InlineData("many factors", "60 factors")]
    [InlineData("a huge grid", "60,000,000")]
    [InlineData("a huge polygon", "60,000,000")]
    [InlineData("deep GeoJSON", "g.geojson")]
    [InlineData("a deep shape", "30 deep")]
    [InlineData("a shape too deep for the stack", "30 deep")]
    [InlineData("a computed cell", "200 MB")]
    [InlineData("a long ledger", "10,000 years")]
    public void An_input_beyond_a_limit_is_refused(string input, string words)
    {
        string[] arguments = input switch
        {
            "a long row" => ["grow", scratch.Write("t.csv", $"species,dbh_cm,trees_per_ha\n\"{new string('x', 30_000_000)}")],
            "a zip bomb" => ["grow", Bomb()],
            "many trees" => ["grow", scratch.Write("t.csv", "species,dbh_cm,trees_per_ha\n" + string.Concat(Enumerable.Range(0, 50_000).Select(i => $"PSME,{10 + i / 1000.0},0.01\n"))), "--site-index", "30"],
            "a deep study" => ["run", scratch.Write("s.toml", $"command = 'grow'\nthin = {new string('[', 200_000)}")],
            "a long range" => ["rotation", "--carbon-price", "0:1e12:1"],
            "deep JSON" => ["budget", scratch.Write("sit_config.json", new string('[', 200_000))],
            "loops in loops" => Estate(new() { Areas = $"{string.Concat("xyz".Select(name => $"FOR {name} := 1 TO 9999\n"))}*A pine 5 1\n{Repeated("ENDFOR\n", 3)}" }),
            "a loop of long lines" => Estate(new() { Areas = $"FOR i := 1 TO 900000\n*A pine i{Repeated(" 1", 5000)}\nENDFOR" }),
            "a file that includes itself" => Estate(new() { Areas = "*INCLUDE m.are\n*INCLUDE m.are" }),
            "deep brackets" => Estate(new() { Actions = $"*ACTION fell Y\n*OPERABLE fell\n? {new string('(', 100_000)}" }),
            "series of series" => Estate(new() { Constants = "c0 1 1\n" + string.Concat(Enumerable.Range(1, 12).Select(i => $"c{i}{Repeated($" #c{i - 1}", 10)}\n")) }),
            "yields that double" => [.. Estate(new() { Yields = "*Y ?\ny0 1 5\n*YC ?\n" + string.Concat(Enumerable.Range(1, 50).Select(i => $"y{i} _SUM(y{i - 1}, y{i - 1})\n")) + "vol _SUM(y50)" }), "--mode", "grow"],
            "outputs that double" => [.. Estate(new() { Outputs = "*OUTPUT o0\n*SOURCE fell vol\n" + string.Concat(Enumerable.Range(1, 50).Select(i => $"*OUTPUT o{i}\n*SOURCE o{i - 1} + o{i - 1}\n")), Optimize = "*OBJECTIVE\n_MAX o50 1" })],
            "many factors" => Estate(new() { Outputs = $"*OUTPUT cut\n*SOURCE fell vol{Repeated(" * 1", 100_000)}", Optimize = "*OBJECTIVE\n_MAX cut 1" }),
            "a huge grid" => Map("g.asc", "ncols 900000\nnrows 900000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1"),
            "a huge polygon" => Map("g.geojson", """{"features":[{"properties":{"a":9},"geometry":{"type":"Polygon","coordinates":[[[0,0],[9e6,0],[0,9e6],[0,0]]]}}]}"""),
            "deep GeoJSON" => Map("g.geojson", Repeated("{\"features\":", 100_000)),
            "a deep shape" => Nested(31),
            "a shape too deep for the stack" => Nested(500_000),
            "a computed cell" => ["grow", Changed(scratch.Database(("trees", "species,dbh_cm,trees_per_ha\nPSME,30,400")), "ALTER TABLE trees ADD note AS (zeroblob(900000000))")],
            _ => ["credits", scratch.Write("l.csv", MadeUpLedger.Csv(MadeUpLedger.Of("a", [1], step: 99_999), MadeUpLedger.Of("b", [1], step: 99_999))), "--protocol", "custom"],
        };
        using var process = Process.Start(new ProcessStartInfo(Programs.Heartwood, [.. arguments, "--out", scratch["out"]])
        {
            Environment = { ["DOTNET_GCHeapHardLimit"] = $"{500 << 20:X}" },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        string printed = Programs.Finish(process);
        Assert.True(process.ExitCode == 2 && printed.Contains(words), $"{process.ExitCode}: {printed[..Math.Min(400, printed.Length)]}");
    }
}
