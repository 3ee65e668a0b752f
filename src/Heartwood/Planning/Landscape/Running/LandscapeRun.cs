using Heartwood.Numerics;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Landscape;

/// <summary>The maps of one year. NaN is land with no forest.</summary>
internal sealed record Snapshot(int Year, float[] Ages, float[] CarbonTCHa);

/// <summary>What is kept of the first replicate alone.</summary>
internal sealed record RunDetail(List<Snapshot> Maps, short[] CutIn, List<Block> Blocks, List<Road> Roads, List<AgeStructure> Ages, ZoneStatus[] Zones, BudgetProject? Project);

/// <summary>One replicate of a scenario, with what is only added up: each year's carbon by group, and how often each cell burnt.</summary>
internal sealed record RunRecord(LandscapeReplicate Replicate, List<CarbonYear[]> Groups, ushort[] Burns, RunDetail? Detail);

/// <summary>Runs a scenario year by year: salvage, fire, insects, other natural disturbance, harvest, and then growth. Threads may share it.</summary>
internal sealed class LandscapeRun(LandscapeSetup setup, LandscapeScenario scenario, CancellationToken cancellation)
{
    private const int SurveyYears = 10;

    private readonly LandscapeProblem problem = setup.Problem;

    public LandBase Base { get; } = new(setup.Model, scenario, setup.Problem.Seed);

    public LandscapeScenario Scenario => scenario;

    /// <summary>For each management unit, whether its cut is met in every year of a replicate. It stops once all that are watched have failed.</summary>
    public bool[] Holds(double[] cuts, FireLevels fire, bool[] isWatched, int replicate, int years)
    {
        var state = Start(scenario, cuts, fire, replicate, years, isKept: false);
        bool[] holds = Array.ConvertAll(cuts, _ => true);
        while (state.Forest.Year < years && holds.Where((held, unit) => held && isWatched[unit]).Any())
        {
            Step(state);
            holds = [.. holds.Zip(state.Harvester.ByUnit, (held, unit) => held && unit.Shortfall == 0)];
        }
        return holds;
    }

    /// <summary>The fires of a replicate in which they spread, and what those of each zone burn in each.</summary>
    public (double[][] BurnedHa, List<LandscapeFire> Fires) Burn(double[] cuts, double[] ignitions, int replicate)
    {
        var state = Start(scenario with { Fire = FireMode.Spread, FireEmulation = 0 }, cuts, FireLevels.None with { Ignitions = ignitions }, replicate, problem.Years, isKept: false);
        while (state.Forest.Year < problem.Years)
        {
            Step(state);
        }
        return (state.Spread!.BurnedHa, state.Spread.Fires);
    }

    public RunRecord Run(double[] cuts, FireLevels fire, int replicate, int threads, IProgress<double>? progress)
    {
        var state = Start(scenario, cuts, fire, replicate, problem.Years, isKept: true);
        var (forest, watcher) = (state.Forest, replicate == 1 ? new Watcher(state.Forest, problem) : null);
        var carbon = forest.Carbon = new(forest, setup.Terms, threads, cancellation) { Project = replicate == 1 && problem.KeepsProject ? new(setup.Model, Base, setup.Terms) : null };
        var (years, groups, units) = (new LandscapeYear[problem.Years + 1], new List<CarbonYear[]>(), new List<UnitHarvest>());
        for (int year = 0; year <= problem.Years; year++)
        {
            if (year > 0)
            {
                Step(state);
                units.AddRange(state.Harvester.ByUnit);
            }
            groups.Add(carbon.Advance());
            forest.Survey();
            years[year] = forest.Now;
            watcher?.Look();
            progress?.Report((double)year / problem.Years);
        }
        AddCarbon(years, groups.ConvertAll(CarbonYear.Total));
        double[] zones = state.Spread is { } spread ? [.. state.ZonesBurnedHa.Select((_, zone) => spread.BurnedHa.Sum(source => source[zone]))] : state.ZonesBurnedHa;
        return new(
            new(years, state.Spread?.Fires ?? []) { Units = [.. units], ZonesBurnedHa = zones },
            groups,
            state.Losses.Burns ?? [],
            watcher is null ? null : new(watcher.Maps, state.Harvester.CutIn, state.Harvester.Blocks!, state.Harvester.Roads!, watcher.Ages, watcher.Statuses(), carbon.Project?.Project()));
    }

    private void AddCarbon(LandscapeYear[] years, List<CarbonYear> totals)
    {
        var ledger = Ledger.Of(scenario.Name, totals, problem.Products.Run(totals.Select(year => year.HarvestTC)));
        foreach (var (total, row) in totals.Zip(ledger.Rows))
        {
            ref var year = ref years[row.Year];
            (year.LiveTC, year.DeadTC, year.ProductsTC, year.UptakeTC, year.EmittedTC, year.DeliveredM3) = (row.LiveTC, row.DeadTC, row.ProductsTC, row.UptakeTC, row.EmittedTC, row.HarvestM3);
            (year.SequestrationTC, year.ReleaseTC, year.SinkTC) = (total.NepTC, total.DisturbanceEmissionTC, total.NbpTC);
        }
    }

    private void Step(State state)
    {
        cancellation.ThrowIfCancellationRequested();
        state.Forest.StartYear();
        state.Agents.ForEach(agent => agent.Act());
    }

    /// <summary>No stream's name has the scenario in it, so scenarios share their luck.</summary>
    private State Start(LandscapeScenario rules, double[] cuts, FireLevels fire, int replicate, int years, bool isKept)
    {
        RandomStream Random(string name) => new(problem.Seed, Text.Of($"{name} {replicate}"));
        var (forest, ground, isFirst) = (new Forest(setup.Model, Base, years), setup.Fire, isKept && replicate == 1);
        var harvester = new Harvester(forest, rules, cuts, setup.Access, Random, years) { Blocks = isFirst ? [] : null, Roads = isFirst ? [] : null, FireSizesHa = rules.FireEmulation > 0 ? fire.SizesHa : null };
        var losses = new Losses(forest, harvester, rules.SalvageShare, Random("salvage")) { Burns = isKept && ground is not null ? new ushort[setup.Model.Grid.Cells] : null };
        var spread = ground is not null && rules.Fire == FireMode.Spread ? new FireSpread(forest, losses, ground, rules, fire.Ignitions, Random("fire")) : null;
        var state = new State(forest, harvester, losses, spread, new double[ground?.ForestHa.Length ?? 0], spread is null ? [losses] : [losses, spread]);
        if (ground is not null && rules.Fire == FireMode.NonSpatial)
        {
            state.Agents.Add(new NaturalDisturbance(
                [.. ground.Burnable.Select((cells, zone) => (cells, Math.Min(1, fire.Rates[zone] * ground.ForestHa[zone] / (cells.Length * setup.Model.Grid.CellHa))))],
                (zone, cell) => state.ZonesBurnedHa[zone] += losses.Kill(cell, Cause.Fire),
                Random("fire")));
        }
        state.Agents.AddRange(setup.Model.Outbreaks.Index().Where(one => rules.IsAmong(one.Item.Scenarios)).Select(one => new Insects(forest, losses, one.Item, Random("insects").Branch(one.Index))));
        Func<int, bool>? takes = problem.SparesHarvestable ? part => Base.Statuses[part] != LandStatus.Harvestable : null;
        state.Agents.AddRange([new NaturalDisturbance(setup.Ecosystems, (_, cell) => losses.Kill(cell, Cause.Fire, takes), Random("nature")), harvester]);
        return state;
    }

    private sealed record State(Forest Forest, Harvester Harvester, Losses Losses, FireSpread? Spread, double[] ZonesBurnedHa, List<IDisturbanceAgent> Agents);

    /// <summary>Keeps the maps, the age classes and the constraints of the first replicate.</summary>
    private sealed class Watcher(Forest forest, LandscapeProblem problem)
    {
        private readonly (CoverZone Zone, List<double> Shares, List<bool> Binds)[] zones = Array.ConvertAll(forest.Cover.Zones, zone => (zone, new List<double>(), new List<bool>()));

        public List<Snapshot> Maps { get; } = [];

        public List<AgeStructure> Ages { get; } = [];

        public void Look()
        {
            foreach (var (zone, shares, binds) in zones)
            {
                shares.Add(zone.ShareAtEndOf(forest.Year));
                binds.Add(zone.Waiting.Count > 0);
            }
            Ages.AddRange(forest.Year % SurveyYears == 0 || forest.Year == problem.Years ? [forest.AgeClasses()] : []);
            Maps.AddRange(problem.IsMapped(forest.Year) ? [new(forest.Year, forest.AgeMap(), forest.Carbon!.Map())] : []);
        }

        public ZoneStatus[] Statuses() =>
            Array.ConvertAll(zones, one => new ZoneStatus(one.Zone.Rule.Name, one.Zone.Name, one.Zone.StartHa, one.Zone.Limit, one.Shares) { Kind = one.Zone.Rule.Kind, Age = one.Zone.Rule.Age, Binds = one.Binds });
    }
}
