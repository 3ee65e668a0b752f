using Heartwood.Formats.Gis;
using Heartwood.Formats.Results;
using Heartwood.Numerics;
using Heartwood.Planning.Landscape;
using NetTopologySuite.Geometries;

namespace Heartwood.Formats.Landscape;

/// <summary>Made-up maps of 1 ha cells, for the examples and the benchmarks. They describe no real place.</summary>
internal sealed class MadeUpMaps(Grid grid, Crs crs)
{
    /// <summary>The side of the made-up coast's pattern of inlets, in cells. A larger map has more of them.</summary>
    private const int Inlet = 110;

    /// <summary>Mountains cut by inlets, with old growth, and second growth near the shore.</summary>
    public static IEnumerable<ResultFile> Coast(int columns = 300, int rows = 220)
    {
        var maps = new MadeUpMaps(new(columns, rows, 700_000, 720_000, 100), Crs.OfEpsg(3005));
        var (relief, site, logging) = (maps.Noise("relief", 45), maps.Noise("site", 18), maps.Noise("logging", 30));
        var (stands, watersheds) = (maps.Patches("stands", 5), maps.Patches("watersheds", Inlet));
        double Shore(int cell) => Math.Min(cell % columns - 12 - 40 * relief(cell), Math.Abs((cell / columns + 70 * relief(cell) - 35) % Inlet - Inlet / 2) - 7 + 9.0 * (cell % columns) / columns);
        double[] shore = [.. Enumerable.Range(0, columns * rows).Select(Shore)], height = [.. shore.Select((distance, cell) => distance * (8 + 30 * relief(cell)))];
        bool IsForest(int cell) => shore[cell] > 0 && height[cell] < 1050;
        bool IsLogged(int cell) => stands(cell).Seed is var seed && logging(seed) - height[seed] / 2200 > 0.34;
        int Unit(int cell) => (height[cell] > 750 ? 3 : site(stands(cell).Seed) > 0.5 ? 1 : 2) is var old && IsLogged(cell) && old < 3 ? old + 3 : old;

        yield return maps.Map("age.tif", cell => shore[cell] <= 0 ? double.NaN : (int)(IsLogged(cell) && height[cell] <= 750 ? 3 + 85 * stands(cell).Draw : 200 + 250 * stands(cell).Draw));
        yield return maps.Map("units.tif", cell => IsForest(cell) ? Unit(cell) : 0);
        yield return maps.Map("harvestable.tif", cell => Math.Round(Math.Clamp((1000 - height[cell]) / 350, 0, 1) * (site(cell) < 0.3 ? 0 : 1), 1));
        yield return maps.Map("management.tif", cell => cell / columns + 30 * relief(cell) < rows / 2 + 15 ? 1 : 2);
        yield return maps.Map("ecosystem.tif", cell => height[cell] > 750 ? 3 : cell % columns < columns / 2 ? 1 : 2);
        yield return maps.Map("watersheds.tif", cell => watersheds(cell).Number);
        yield return maps.Map("parks.tif", cell => cell % columns > 0.82 * columns - 30 * relief(cell) && cell / columns < 0.3 * rows ? 1 : logging(cell) < 0.4 && cell % columns > 0.3 * columns ? 2 : 0);
        yield return maps.Map("scenic.tif", cell => shore[cell] < 8 && cell % columns < columns / 2 ? 1 : 0);
        yield return maps.Map("water.tif", cell => shore[cell] <= 0 ? 1 : 0);
        yield return GeoPackage.Of("roads.gpkg", maps.Crs, "LINESTRING", ["number INTEGER"], Enumerable.Range(1, Math.Max(1, columns / Inlet)).Select(road => (
            (Geometry)new LineString([.. Enumerable.Range(0, rows / 10).Select(step => maps.Point(Math.Min(columns - 1, road * Inlet - 20) + 10 * step * columns, relief))]), new object[] { road })));
    }

    /// <summary>A rolling plain of pine, spruce and aspen among lakes, in patches left by old fires, with twenty summers of weather.</summary>
    public static IEnumerable<ResultFile> Boreal(int columns = 530, int rows = 250)
    {
        var maps = new MadeUpMaps(new(columns, rows, 480_000, 6_000_000, 100), Crs.OfEpsg(26913));
        var (relief, soil, burns) = (maps.Noise("plain", 60), maps.Noise("soil", 25), maps.Patches("burns", 30));
        yield return maps.Map("age.tif", cell => Math.Min(220, (int)(1 - 70 * Math.Log(1 - burns(cell).Draw))));
        yield return maps.Map("units.tif", cell => relief(cell) + 0.3 * soil(cell) < 0.42 ? 0 : soil(cell) switch { < 0.47 => 2, < 0.64 => 1, _ => 3 });
        yield return maps.Map("elevation.tif", cell => Math.Round(380 + 220 * relief(cell)));
        yield return new("weather.csv", Summers);
    }

    private static void Summers(TextWriter table)
    {
        var (random, dryness) = (new RandomStream(1, "weather"), 0.0);
        table.Write("# Made up.\ndate,temp,rh,ws,wd,prec\n");
        foreach (var (year, day) in Enumerable.Range(2001, 20).SelectMany(year => Enumerable.Range(0, 138).Select(day => (year, day))))
        {
            dryness = 0.7 * dryness + 0.3 * (4 * random.Next() - 2);
            double rain = random.Next() < 0.36 - 0.3 * dryness ? -5.5 * Math.Log(1 - random.Next()) : 0;
            table.Write(Text.Of($"{new DateOnly(year, 5, 1).AddDays(day):yyyy-MM-dd},{13 + 8 * double.SinPi(day / 150.0) + 6 * dryness:0},{Math.Clamp(48 - 20 * dryness + 3 * rain + 10 * random.Next(), 15, 100):0},"));
            table.Write(Text.Of($"{3 + 22 * random.Next() * random.Next():0},{(random.Next() < 0.5 ? 225 + 90 * random.Next() : 360 * random.Next()):0},{rain:0.0}\n"));
        }
    }

    private Crs Crs => crs;

    private Coordinate Point(int cell, Func<int, double> wander) => grid.CentreOf(cell) is var (x, y) ? new(Math.Round(x + 2000 * (wander(cell) - 0.5)), y) : null!;

    private ResultFile Map(string name, Func<int, double> valueAt) => GeoTiffWriter.Of(name, grid, crs, cell => (float)valueAt(cell), isMadeUp: true);

    /// <summary>A smooth field from 0 to 1, with hills about so many cells across and smaller ones on them.</summary>
    private Func<int, double> Noise(string name, double size)
    {
        var random = new RandomStream(1, name);
        double Layer(double x, double y, int number)
        {
            static double Eased(double place) => place % 1 * (place % 1) * (3 - 2 * (place % 1));
            double At(int across, int down) => random.Ahead(((long)y + down << 24) + ((long)x + across << 2) + number);
            return double.Lerp(double.Lerp(At(0, 0), At(1, 0), Eased(x)), double.Lerp(At(0, 1), At(1, 1), Eased(x)), Eased(y));
        }
        double[] field = [.. Enumerable.Range(0, grid.Cells).Select(cell => (cell % grid.Columns / size, cell / grid.Columns / size) is var (x, y) ? 0.6 * Layer(x, y, 0) + 0.28 * Layer(2.3 * x, 2.3 * y, 1) + 0.12 * Layer(5.7 * x, 5.7 * y, 2) : 0)];
        return cell => field[cell];
    }

    /// <summary>Each cell's patch, which is the land nearest to one of some scattered cells: its number, that cell, and a draw of its own.</summary>
    private Func<int, (int Number, int Seed, double Draw)> Patches(string name, int size)
    {
        var (random, across, down) = (new RandomStream(1, name), (grid.Columns + size - 1) / size, (grid.Rows + size - 1) / size);
        (int X, int Y)[] seeds = [.. Enumerable.Range(0, across * down).Select(i => (Math.Min(grid.Columns - 1, (int)(size * (i % across + random.Next()))), Math.Min(grid.Rows - 1, (int)(size * (i / across + random.Next())))))];
        int[] nearest = new int[grid.Cells];
        for (int cell = 0; cell < grid.Cells; cell++)
        {
            var ((y, x), least) = (Math.DivRem(cell, grid.Columns), int.MaxValue);
            for (int i = 0; i < 9; i++)
            {
                int patch = Math.Clamp(y / size + i / 3 - 1, 0, down - 1) * across + Math.Clamp(x / size + i % 3 - 1, 0, across - 1);
                int square = (x - seeds[patch].X) * (x - seeds[patch].X) + (y - seeds[patch].Y) * (y - seeds[patch].Y);
                (least, nearest[cell]) = square < least ? (square, patch) : (least, nearest[cell]);
            }
        }
        return cell => (nearest[cell] + 1, grid.CellAt(seeds[nearest[cell]].X, seeds[nearest[cell]].Y), random.Ahead(nearest[cell]));
    }
}
