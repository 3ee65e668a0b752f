using Heartwood.Numerics;
using Heartwood.Science.Fire;

namespace Heartwood.Benchmarks;

/// <summary>Surface fires that have nothing in common: each has its own fuel model, moistures, wind, direction, slope and canopy.</summary>
internal static class FireBenchmark
{
    private const double SecondsEach = 1;
    private const int Batch = 256;
    private const string Headings = "fuel_model,moisture_1h_pct,moisture_10h_pct,moisture_100h_pct,moisture_herb_pct,moisture_woody_pct,"
        + "wind_6m_km_h,wind_heading_deg,slope_pct,canopy_cover_pct,canopy_height_m,crown_ratio,air_temperature_c";

    /// <summary>Heartwood's time runs from plain numbers to all that Behave's run gives: the wind adjustment, the spread, the flames and the ellipse.</summary>
    public static void Surface(string? peer, int rounds)
    {
        Row[] rows = [.. Rows(80 * Batch)];
        var (cases, fires) = (new SurfaceCase[Batch], new SurfaceRun[Batch]);
        double spreads = 0, others = 0;
        double Rate(bool inBatches)
        {
            double seconds = 0, count = 0;
            for (; seconds < SecondsEach; count += rows.Length)
            {
                seconds += Timing.Seconds(() => (spreads, others) = Run(rows, cases, fires, inBatches));
            }
            return count / seconds;
        }

        _ = (Rate(true), Rate(false));
        var results = Enumerable.Range(0, rounds).Select(_ => (Peer: peer is null ? [] : Peer.Time(peer, Lines(rows), SecondsEach), Batches: Rate(true), Singly: Rate(false))).ToList();
        Console.WriteLine($"{rows.Length} cases; million fires a second on one core");
        Console.WriteLine($"  in batches  {Timing.Summary(results.Select(round => round.Batches / 1e6), "0.00")}");
        Console.WriteLine($"  one by one  {Timing.Summary(results.Select(round => round.Singly / 1e6), "0.00")}");
        if (peer is not null)
        {
            Console.WriteLine($"  peer        {Timing.Summary(results.Select(round => round.Peer[^1] / 1e6), "0.00")}");
            Console.WriteLine($"  batches are {Timing.Summary(results.Select(round => round.Batches / round.Peer[^1]), "0.0")} times the peer");
            Console.WriteLine($"  the sums of their rates of spread differ by {Math.Abs(results[0].Peer[^2] / spreads - 1):0.0e0}");
        }
        GC.KeepAlive(others);
    }

    /// <summary>A million rows from a file to results.csv and the report.</summary>
    public static void Stream(string heartwood, int rounds) => Workspace.Use(path =>
    {
        string file = path("cases.csv");
        File.WriteAllLines(file, Lines(Rows(1_000_000)));
        var runs = Enumerable.Range(0, rounds)
            .Select(round => ProcessBenchmark.Measure(heartwood, ["fire", "surface", file, "--quiet", "--out", path($"{round}")]))
            .ToList();
        Console.WriteLine($"A million cases on {Environment.ProcessorCount} cores: {Timing.Summary(runs.Select(run => run.Seconds), "0.0")} s, {runs.Max(run => run.Megabytes):0} MB");
    });

    private static (double Spreads, double Others) Run(Row[] rows, SurfaceCase[] cases, SurfaceRun[] fires, bool inBatches)
    {
        double spreads = 0, others = 0;
        for (int start = 0; start < rows.Length; start += Batch)
        {
            for (int i = 0; i < Batch; i++)
            {
                cases[i] = rows[start + i].Case();
                if (!inBatches)
                {
                    var fire = SurfaceFire.Of(cases[i]);
                    var ellipse = fire.Ellipse;
                    fires[i] = new(fire, fire.FlameLengthM, ellipse.LengthToWidth, ellipse.BackingSpreadMMin);
                }
            }
            SurfaceCase.RunAll(inBatches ? cases : [], fires);
            foreach (var fire in fires)
            {
                spreads += fire.Fire.SpreadMMin;
                others += fire.FlameLengthM + fire.BackingSpreadMMin;
            }
        }
        return (spreads, others);
    }

    private static IEnumerable<string> Lines(IEnumerable<Row> rows) => rows.Select(row => $"{row.Fuel.Number},{string.Join(',', row.Values)}").Prepend(Headings);

    private static IEnumerable<Row> Rows(int count)
    {
        var random = new RandomStream(1, "fires");
        FuelModel[] burnable = [.. FuelModel.Standard.Where(fuel => fuel.OneHourKgM2 > 0)];
        (double Least, double Most)[] ranges = [(2, 11), (3, 13), (4, 16), (30, 150), (60, 180), (0, 50), (0, 359), (0, 70), (2, 80), (5, 45), (0.2, 0.9), (10, 40)];
        for (int i = 0; i < count; i++)
        {
            yield return new(burnable[(int)(random.Next() * burnable.Length)], [.. ranges.Select(range => Math.Round(double.Lerp(range.Least, range.Most, random.Next()), 1))]);
        }
    }

    /// <summary>A fuel model, and the other values in the order of <see cref="Headings"/>.</summary>
    private readonly record struct Row(FuelModel Fuel, double[] Values)
    {
        public SurfaceCase Case()
        {
            double[] v = Values;
            var weather = new FireWeather
            {
                OneHourMoisturePct = v[0],
                TenHourMoisturePct = v[1],
                HundredHourMoisturePct = v[2],
                HerbMoisturePct = v[3],
                WoodyMoisturePct = v[4],
                Wind6mKmH = v[5],
                WindHeadingDeg = v[6],
                AirTemperatureC = v[11],
            };
            return new(Fuel, weather, v[7], WindAdjustment.AlbiniBaughman(Fuel.DepthM, v[8], v[9], v[10]));
        }
    }
}
