using Heartwood.Numerics;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Landscape;

/// <summary>The maps of one year. NaN is land with no forest.</summary>
internal sealed record Snapshot(int Year, float[] Ages, float[] CarbonTCHa);

/// <summary>What is kept of the first replicate alone.</summary>
internal sealed record RunDetail(List<Snapshot> Maps, short[] CutIn, List<Block> Blocks, List<Road> Roads, List<AgeStructure> Ages, ZoneStatus[] Zones, BudgetProject? Project);

/// <summary>One replicate of a scenario, from year 0.</summary>
internal sealed record RunRecord(List<LandscapeYear> Years, List<CarbonYear[]> Groups, List<(double HarvestM3, double ShortfallM3)[]> Units, RunDetail? Detail);

/// <summary>Runs a scenario year by year: natural disturbance, then harvest, then growth. Threads may share it.</summary>
internal sealed class LandscapeRun(LandscapeSetup setup, LandscapeScenario scenario, CancellationToken cancellation)
{
    private const int SurveyYears = 10;

    private readonly LandscapeProblem problem = setup.Problem;

    public LandBase Base { get; } = new(setup.Model, scenario, setup.Problem.Seed);

    public LandscapeScenario Scenario => scenario;

    /// <summary>For each management unit, whether its cut is met in every year of the first replicate. It stops once all that are watched have failed.</summary>
    public bool[] Holds(double[] cuts, bool[] isWatched, int years)
    {
        var (forest, harvester, agents) = Start(cuts, 1, years, keepsDetail: false);
        bool[] holds = Array.ConvertAll(cuts, _ => true);
        while (forest.Year < years && holds.Where((held, unit) => held && isWatched[unit]).Any())
        {
            Step(forest, agents);
            holds = [.. holds.Zip(harvester.ByUnit, (held, unit) => held && unit.ShortfallM3 == 0)];
        }
        return holds;
    }

    public RunRecord Run(double[] cuts, int replicate, int threads, IProgress<double>? progress)
    {
        bool isFirst = replicate == 1;
        var (forest, harvester, agents) = Start(cuts, replicate, problem.Years, isFirst);
        var carbon = forest.Carbon = new(forest, setup.Terms, threads, cancellation) { Project = isFirst && problem.KeepsProject ? new(setup.Model, Base, setup.Terms) : null };
        var (record, maps, ages) = (new RunRecord([], [], [], null), new List<Snapshot>(), new List<AgeStructure>());
        var zones = Array.ConvertAll(isFirst ? forest.Cover.Zones : [], zone => (Zone: zone, Shares: new List<double>(), Binds: new List<bool>()));
        for (int year = 0; year <= problem.Years; year++)
        {
            record.Years.Add(year == 0 ? new(0) : Step(forest, agents));
            record.Groups.Add(carbon.Advance());
            record.Units.Add(year == 0 ? new (double, double)[cuts.Length] : harvester.ByUnit);
            forest.Survey(record.Years[^1]);
            foreach (var (zone, shares, binds) in zones)
            {
                shares.Add(zone.ShareAtEndOf(year));
                binds.Add(zone.Waiting.Count > 0);
            }
            if (isFirst && (year % SurveyYears == 0 || year == problem.Years))
            {
                ages.Add(forest.AgeClasses());
            }
            if (isFirst && problem.IsMapped(year))
            {
                maps.Add(new(year, AgeMap(forest), carbon.Map()));
            }
            progress?.Report((double)year / problem.Years);
        }
        ZoneStatus[] statuses = Array.ConvertAll(zones, one => new ZoneStatus(one.Zone.Rule.Name, one.Zone.Name, one.Zone.StartHa, one.Zone.Limit, one.Shares) { Kind = one.Zone.Rule.Kind, Age = one.Zone.Rule.Age, Binds = one.Binds });
        return isFirst ? record with { Detail = new(maps, harvester.CutIn, harvester.Blocks!, harvester.Roads!, ages, statuses, carbon.Project?.Project()) } : record;
    }

    private static float[] AgeMap(Forest forest)
    {
        float[] map = new float[forest.Model.Grid.Cells];
        for (int cell = 0; cell < map.Length; cell++)
        {
            map[cell] = forest.Model.CellUnits[cell] < 0 ? float.NaN : Math.Max(0, forest.Year + 1 - forest.Origins[forest.MainPart(cell)]);
        }
        return map;
    }

    private LandscapeYear Step(Forest forest, IDisturbanceAgent[] agents)
    {
        cancellation.ThrowIfCancellationRequested();
        forest.StartYear();
        var year = new LandscapeYear(forest.Year);
        Array.ForEach(agents, agent => agent.Act(year));
        return year;
    }

    /// <summary>No stream's name has the scenario in it, so scenarios share their luck.</summary>
    private (Forest Forest, Harvester Harvester, IDisturbanceAgent[] Agents) Start(double[] cuts, int replicate, int years, bool keepsDetail)
    {
        RandomStream Random(string name) => new(problem.Seed, Text.Of($"{name} {replicate}"));
        var forest = new Forest(setup.Model, Base, years);
        var harvester = new Harvester(forest, scenario, cuts, setup.Access?.Copy(), Random, years) { Blocks = keepsDetail ? [] : null, Roads = keepsDetail ? [] : null };
        return (forest, harvester, [new NaturalDisturbance(forest, setup.Ecosystems, problem.SparesHarvestable, Random("nature")), harvester]);
    }
}
