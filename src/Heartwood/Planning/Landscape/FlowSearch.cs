using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>Finds each management unit's cut: as it was given, or the largest that holds. Units are searched together, since they may share a constraint.</summary>
internal static class FlowSearch
{
    /// <summary>A search stops when it has the cut to this share.</summary>
    private const double Precision = 0.01;

    private const int MostTrials = 40;

    /// <summary>Infinity for a unit whose cut is to be found. A harvest that emulates fire has none.</summary>
    public static double[] Given(LandscapeSetup setup, LandscapeRun run)
    {
        var (model, given, areas) = (setup.Model, run.Scenario.FireEmulation > 0 ? [new(null, 0)] : run.Scenario.Cuts, run.Base.Steps[^1].AreasHa);
        double?[] own = [.. model.ManagementUnits.Select(unit => given.FirstOrDefault(cut => unit.Equals(cut.ManagementUnit, StringComparison.OrdinalIgnoreCase))?.M3Year)];
        double shared = given.FirstOrDefault(cut => cut.ManagementUnit is null)?.M3Year ?? double.PositiveInfinity, sharing = own.Select((cut, unit) => cut is null ? areas[unit] : 0).Sum();
        return [.. own.Select((cut, unit) => cut ?? (double.IsInfinity(shared) ? shared : sharing > 0 ? shared * areas[unit] / sharing : shared / own.Count(other => other is null)))];
    }

    public static double[] Of(LandscapeSetup setup, LandscapeRun run, FireLevels fire, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (problem, cuts) = (setup.Problem, Given(setup, run));
        bool[] Holds(double[] tried, bool[] isWatched)
        {
            bool[] all = Array.ConvertAll(tried, _ => true);
            foreach (int[] replicates in Enumerable.Range(1, problem.TestedReplicates).Chunk(problem.Threads).TakeWhile(_ => all.Where((holds, unit) => holds && isWatched[unit]).Any()))
            {
                all = Workers.Map(replicates, replicate => run.Holds(tried, fire, isWatched, replicate, Math.Max(problem.Years, problem.FlowYears)), problem.Threads, null, cancellation)
                    .Aggregate(all, (one, other) => [.. one.Zip(other, (a, b) => a && b)]);
            }
            return all;
        }
        return Array.Exists(cuts, double.IsInfinity) ? Search(Holds, cuts, Array.ConvertAll(cuts, double.IsInfinity), Ceilings(setup, run.Base), progress) : cuts;
    }

    private static double[] Search(Func<double[], bool[], bool[]> test, double[] cuts, bool[] isSearched, double[] high, IProgress<double>? progress)
    {
        double[] low = new double[cuts.Length], least = Array.ConvertAll(high, ceiling => 1e-4 * ceiling);
        bool[] Open() => [.. isSearched.Select((searched, unit) => searched && high[unit] - low[unit] > Math.Max(Precision * high[unit], least[unit]))];
        for (int trial = 0; Open() is var open && open.Contains(true); trial++)
        {
            double[] tried = [.. cuts.Select((cut, unit) => !isSearched[unit] ? cut : open[unit] ? (low[unit] + high[unit]) / 2 : low[unit])];
            foreach (var (unit, holds) in test(tried, open).Index().Where(unit => open[unit.Index]))
            {
                (low[unit], high[unit]) = holds ? (tried[unit], high[unit]) : (low[unit], tried[unit]);
            }
            progress?.Report(1 - 1 / (1 + trial / 3.0));
        }

        // A unit's cut held beside the others' trial cuts. It must hold beside their final ones.
        for (int trial = 0; ; trial++)
        {
            double[] found = [.. cuts.Select((cut, unit) => isSearched[unit] ? low[unit] : cut)];
            if (cuts.Length == 1 || test(found, isSearched).Index().Where(unit => isSearched[unit.Index] && !unit.Item).ToList() is not { Count: > 0 } failed)
            {
                return found;
            }
            failed.ForEach(unit => low[unit.Index] *= trial < MostTrials ? 1 - Precision * (1 + trial) : 0);
        }
    }

    /// <summary>No cut can be more than all that stands today over the years, and the best mean growth of whatever the land can become.</summary>
    private static double[] Ceilings(LandscapeSetup setup, LandBase land)
    {
        var (model, years) = (setup.Model, Math.Max(setup.Problem.Years, setup.Problem.FlowYears));
        double[] best = Array.ConvertAll(model.Units, unit => unit.Yield.Ages.Append(Math.Max(1, unit.MinHarvestAge ?? 1)).Where(age => age > 0).Max(age => unit.Yield.VolumeM3HaAt(age) / age));
        for (int pass = 0; pass < best.Length; pass++)
        {
            best = [.. model.Units.Select((unit, i) => Math.Max(best[i], Math.Max(best[unit.AfterHarvest], best[unit.AfterFire])))];
        }
        double[] perHa = [.. model.Units.Select((unit, i) => best[i] + unit.Yield.VolumesM3Ha.Max() / years)], ceilings = new double[model.ManagementUnits.Count];
        for (int cell = 0; cell < model.Grid.Cells; cell++)
        {
            if (land.AreasHa[2 * cell] > 0 && land.Statuses[2 * cell] == LandStatus.Harvestable)
            {
                ceilings[model.Management.Cells[cell]] += land.AreasHa[2 * cell] * perHa[model.CellUnits[cell]];
            }
        }
        return ceilings;
    }
}
