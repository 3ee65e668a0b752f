using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>How much fire a study has. Every scenario starts from it.</summary>
/// <param name="Ignitions">The mean number in each zone in a year.</param>
/// <param name="Rates">The share of each zone's forest that they burn in a year, in the first scenario.</param>
/// <param name="SizesHa">A sample of those fires.</param>
internal sealed record FireLevels(double[] Ignitions, double[] Rates, double[] SizesHa)
{
    public static FireLevels None { get; } = new([], [], []);
}

/// <summary>
/// Finds the ignitions that give each zone its fire cycle in the first scenario. Each pass runs replicates of its own, notes what the
/// fires of each zone burn in every zone, and scales the ignitions to suit. So a study's own replicates are a fair check of it.
/// </summary>
internal sealed class FireCalibration(LandscapeSetup setup, LandscapeRun run, double[] cuts, CancellationToken cancellation)
{
    /// <summary>The standard error that a zone's burnt area is measured to, unless that would take more than <see cref="MostWork"/>.</summary>
    private const double Precision = 0.02;

    /// <summary>Roughly, the cells that one pass may touch.</summary>
    private const double MostWork = 3e7;

    /// <summary>In 100 km² a year: the paper's high level.</summary>
    private const double FirstGuess = 0.6;

    private const int MostPasses = 16, MostSizes = 20_000;

    private readonly FireGround ground = setup.Fire!;
    private readonly int[] zones = [.. Enumerable.Range(0, setup.Fire!.ForestHa.Length)];

    /// <param name="start">An earlier answer to start from, if any.</param>
    /// <param name="progress">Told after each pass.</param>
    /// <exception cref="InputException">No number of ignitions gives some zone its cycle.</exception>
    public FireLevels Solve(FireLevels? start, IProgress<double>? progress)
    {
        double[] ignitions = start?.Ignitions ?? Array.ConvertAll(zones, zone => (ground.Map.Targets[zone].Ignitions ?? (ground.ForestHa[zone] > 0 ? FirstGuess : 0)) * ground.HundredsOfKm2(zone));
        for (int pass = 1, count = 4, done = 0; ; pass++)
        {
            var sample = Measure(ignitions, done, count);
            double[] scales = Scales(sample.BurnedHa, ignitions);
            double Burnt(int zone, double[]? by) => zones.Sum(source => sample.BurnedHa[source][zone] * (by?[source] ?? 1));
            Array.ForEach(zones, zone => CheckReach(zone, ignitions[zone], Burnt(zone, null), sample.Errors[zone]));

            bool isNear = zones.All(zone => Math.Abs(Burnt(zone, scales) - Burnt(zone, null)) <= Math.Max(0.08, 2.5 * sample.Errors[zone]) * Burnt(zone, scales) && (scales[zone] < 10 || Burnt(zone, scales) > 0));
            int wanted = (int)Math.Clamp(Math.Min(count * Math.Pow(sample.Errors.Max() / Precision, 2), MostWork / sample.Work), 4, 100_000);
            ignitions = [.. ignitions.Zip(scales, (own, scale) => own * scale)];
            progress?.Report(1 - Math.Pow(0.8, pass));
            if ((isNear && count >= 0.7 * wanted) || pass == MostPasses)
            {
                return new(ignitions, Array.ConvertAll(zones, zone => ground.ForestHa[zone] > 0 ? Burnt(zone, scales) / ground.ForestHa[zone] : 0), sample.SizesHa);
            }
            (done, count) = (done + count, isNear ? Math.Min(wanted, 8 * count) : Math.Min(wanted, count + count / 2));
        }
    }

    private double? TargetHa(int zone) => ground.ForestHa[zone] > 0 ? ground.ForestHa[zone] / ground.Map.Targets[zone].CycleYears : null;

    private double MostIgnitions(int zone) => FireTarget.IgnitionBounds.Most * ground.HundredsOfKm2(zone);

    private void CheckReach(int zone, double ignitions, double burnedHa, double error)
    {
        if (TargetHa(zone) is { } target && (ground.Burnable[zone].Length == 0 || (ignitions >= 0.999 * MostIgnitions(zone) && burnedHa * (1 + 2 * error) < 0.9 * target)))
        {
            string where = zones.Length > 1 ? $" in the zone \"{ground.Map.Zones.Names[zone]}\"" : "";
            throw new InputException(
                ground.Map.Targets[zone].Place,
                Text.Of($"a fire cycle of {ground.Map.Targets[zone].CycleYears:#,0.#} years cannot be reached{where}. ") + (ground.Burnable[zone].Length == 0 ? "None of its forest is fuel."
                    : Text.Of($"Even {FireTarget.IgnitionBounds.Most} ignitions in 100 km² a year, which is far more than any forest has, {(burnedHa > 0 ? Text.Of($"give {ground.ForestHa[zone] / burnedHa:#,0} years") : "burn nothing")}.")),
                "Check the fuels, and that the weather has dry and windy days. Or give a longer cycle, more burn_hours, or less suppression in the first scenario.");
        }
    }

    /// <summary>Each zone in turn makes up what the others' fires leave of its target. One that they burn too much of can only go toward no ignitions.</summary>
    private double[] Scales(double[][] burnedHa, double[] ignitions)
    {
        double[] scales = Array.ConvertAll(zones, _ => 1.0);
        for (int i = 0; i < 100 * zones.Length; i++)
        {
            if (i % zones.Length is var zone && TargetHa(zone) - zones.Sum(source => source == zone ? 0 : burnedHa[source][zone] * scales[source]) is { } lacking)
            {
                scales[zone] = Math.Min(lacking > 0 ? Math.Clamp(lacking / burnedHa[zone][zone], 0.1, 10) : 0.1, MostIgnitions(zone) / ignitions[zone]);
            }
        }
        return scales;
    }

    /// <summary>The yearly burn from each zone into each, the relative standard error of each zone's, some sizes, and the work of one replicate.</summary>
    private (double[][] BurnedHa, double[] Errors, double[] SizesHa, double Work) Measure(double[] ignitions, int done, int count)
    {
        var (problem, grid) = (setup.Problem, setup.Model.Grid);
        var (burned, sums, squares, sizes, work) = (Array.ConvertAll(zones, _ => new double[zones.Length]), new double[zones.Length], new double[zones.Length], new List<double>(), 0.0);
        foreach (int[] batch in Enumerable.Range(done + 1, count).Chunk(64))
        {
            foreach (var (own, fires) in Workers.Map(batch, number => run.Burn(cuts, ignitions, -number), problem.Threads, null, cancellation))
            {
                foreach (int zone in zones)
                {
                    double total = zones.Sum(source => own[source][zone]);
                    (sums[zone], squares[zone]) = (sums[zone] + total, squares[zone] + total * total);
                    Array.ForEach(zones, source => burned[source][zone] += own[source][zone] / count / problem.Years);
                }
                sizes.AddRange(fires.Select(fire => fire.AreaHa).Take(MostSizes - sizes.Count));
                work += (fires.Sum(fire => fire.AreaHa) / grid.CellHa + problem.Years * (50 + ignitions.Sum()) + grid.Cells * (cuts.Any(cut => cut > 0) ? 2 : 0.2)) / count;
            }
        }
        double Error(int zone) => sums[zone] > 0 ? Math.Sqrt(Math.Max(0, count * squares[zone] / (sums[zone] * sums[zone]) - 1) / (count - 1)) : TargetHa(zone) is null ? 0 : 1;
        return (burned, Array.ConvertAll(zones, Error), [.. sizes], work);
    }
}
