using Heartwood.Numerics;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Landscape;

/// <summary>Runs the scenarios of a landscape, with carbon in every cell.</summary>
public static class LandscapeSimulator
{
    /// <summary>Finds any cuts that are not given, and then runs every replicate of every scenario.</summary>
    /// <exception cref="InputException">The settings do not fit the landscape, or the parameters lack its place or a species.</exception>
    public static LandscapeResult Run(LandscapeModel model, LandscapeProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var setup = new LandscapeSetup(model, problem, cancellation);
        int searching = problem.Scenarios.Any(scenario => scenario.Cuts.Count == 0 || scenario.Cuts.Any(cut => double.IsInfinity(cut.M3Year))) ? 6 : 0, parts = searching + problem.Replicates;
        var tallies = Workers.Map(
            problem.Scenarios,
            scenario => new LandscapeRun(setup, scenario, cancellation) is var run ? new Tally(run, FlowSearch.Of(setup, run, scenario == problem.Scenarios[0] ? progress.Part(0, parts, searching) : null)) : null!,
            problem.Threads,
            null,
            cancellation);

        // Replicates are added up in order a few at a time, so that neither the threads nor their number changes the sums or the memory.
        var jobs = Enumerable.Range(1, problem.Replicates).SelectMany(replicate => tallies.Select(tally => (Tally: tally, Replicate: replicate))).Chunk(problem.Threads * (problem.Replicates > 1 ? 4 : 1)).ToList();
        foreach (var (index, batch) in jobs.Index())
        {
            var part = progress.Part(searching, parts, problem.Replicates).Part(index, jobs.Count);
            var records = Workers.Map(batch, job => job.Tally.Run.Run(job.Tally.Flow.Cuts, job.Replicate, Math.Max(1, problem.Threads / batch.Length), job == batch[^1] ? part : null), problem.Threads, null, cancellation);
            foreach (var (job, record) in batch.Zip(records))
            {
                job.Tally.Add(record, problem);
            }
        }
        return new(model, problem, [.. tallies.Select(tally => tally.Outcome(problem))], setup.Terms.Site.Unit);
    }

    /// <summary>The replicates of one scenario so far.</summary>
    private sealed record Tally(LandscapeRun Run, (double[] Cuts, bool[] WasSearched) Flow)
    {
        private readonly List<RunRecord> records = [];
        private readonly List<CarbonYear[]> groups = [];

        public void Add(RunRecord record, LandscapeProblem problem)
        {
            var totals = record.Groups.ConvertAll(CarbonYear.Total);
            var products = problem.Products.Run(totals.Select(year => year.HarvestTC));
            foreach (var (year, own) in record.Groups.Index())
            {
                (record.Years[year].ForestTC, record.Years[year].ProductsTC) = (totals[year].BiomassTC + totals[year].DeadTC, products[year].StoredTC);
                groups.AddRange(year < groups.Count ? [] : [[.. Enumerable.Range(0, Flow.Cuts.Length * CellCarbon.Statuses).Select(_ => new CarbonYear())]]);
                for (int group = 0; group < own.Length; group++)
                {
                    groups[year][group].Add(own[group], 1.0 / problem.Replicates);
                }
            }
            records.Add(record with { Groups = [] });
        }

        public LandscapeOutcome Outcome(LandscapeProblem problem)
        {
            var carbon = groups.ConvertAll(CarbonYear.Total);
            return new(Run.Scenario)
            {
                CutsM3Year = Flow.Cuts,
                WasSearched = Flow.WasSearched,
                Netdowns = Run.Base.Steps,
                Base = Run.Base,
                Replicates = [.. records.Select(record => record.Years)],
                UnitHarvests = [.. records.Select(record => record.Units.ToArray())],
                Groups = groups,
                Carbon = carbon,
                Products = problem.Products.Run(carbon.Select(year => year.HarvestTC)),
                First = records[0].Detail!,
            };
        }
    }
}
