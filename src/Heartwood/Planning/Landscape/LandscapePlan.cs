using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>What is settled before the replicates are run.</summary>
/// <param name="Fire">How much there is.</param>
/// <param name="Cuts">For each scenario and management unit: m³ a year, or ha a year where harvest emulates fire.</param>
internal sealed record LandscapePlan(FireLevels Fire, double[][] Cuts)
{
    /// <summary>Fire depends on the first scenario's harvest, and a largest cut on fire. So each is found, and then found again with the other.</summary>
    public static LandscapePlan Make(LandscapeSetup setup, LandscapeRun[] runs, IProgress<double>? progress, CancellationToken cancellation)
    {
        double[] first = FlowSearch.Given(setup, runs[0]);
        var fire = Levels(setup, runs[0], Array.ConvertAll(first, cut => double.IsFinite(cut) ? cut : 0), null, progress.Part(0, 4), cancellation);
        if (first.Contains(double.PositiveInfinity) && setup.Fire?.Map is { Weather.Length: > 0 } map && Array.Exists(map.Targets, target => target.CycleYears is not null))
        {
            fire = Levels(setup, runs[0], FlowSearch.Of(setup, runs[0], fire, progress.Part(1, 4), cancellation), fire, progress.Part(2, 4), cancellation);
        }
        return new(fire, Workers.Map(
            runs, run => run.Scenario.FireEmulation > 0 ? Emulating(setup, run, fire) : FlowSearch.Of(setup, run, fire, run == runs[0] ? progress.Part(3, 4) : null, cancellation), setup.Problem.Threads, null, cancellation));
    }

    public static LandscapePlan Read(BinaryReader reader) => new(new(reader.ReadAll<double>(), reader.ReadAll<double>(), reader.ReadAll<double>()), reader.ReadEach(reader.ReadAll<double>));

    public void Write(BinaryWriter writer)
    {
        Array.ForEach([Fire.Ignitions, Fire.Rates, Fire.SizesHa], list => writer.WriteAll(list));
        writer.WriteEach(Cuts, cuts => writer.WriteAll(cuts));
    }

    private static FireLevels Levels(LandscapeSetup setup, LandscapeRun first, double[] cuts, FireLevels? start, IProgress<double>? progress, CancellationToken cancellation) => setup.Fire switch
    {
        null => FireLevels.None,
        { Map: { Weather.Length: 0 } map } => new(new double[map.Targets.Length], Array.ConvertAll(map.Targets, target => 1 / target.CycleYears ?? 0), []),
        var ground when Array.TrueForAll(ground.Map.Targets, target => target.CycleYears is null) && setup.Problem.Scenarios.All(scenario => scenario is { Fire: not FireMode.NonSpatial, FireEmulation: 0 }) =>
            FireLevels.None with { Ignitions = [.. ground.Map.Targets.Select((target, zone) => target.Ignitions!.Value * ground.HundredsOfKm2(zone))] },
        _ => new FireCalibration(setup, first, cuts, cancellation).Solve(start, progress),
    };

    /// <summary>Each unit cuts a share of what fire would burn of its harvestable land.</summary>
    private static double[] Emulating(LandscapeSetup setup, LandscapeRun run, FireLevels fire)
    {
        double[] areas = new double[setup.Model.ManagementUnits.Count];
        foreach (int cell in Enumerable.Range(0, setup.Model.Grid.Cells).Where(cell => run.Base.Open(cell) > 0))
        {
            areas[setup.Model.Management.Cells[cell]] += run.Scenario.FireEmulation * run.Base.Open(cell) * fire.Rates[setup.Fire!.Map.Zones.Cells[cell]];
        }
        return areas;
    }
}
