using Heartwood.Science.Products;

namespace Heartwood.Planning.Selection;

/// <summary>A forest year by year under one cutting rate, from today's ages and with no products.</summary>
/// <param name="Ledger">Its carbon and harvest, at the mean processing loss.</param>
/// <param name="CarbonBandTC">For each year, the 5th and 95th percentiles of all its carbon over the draws.</param>
public sealed record FellingRun(Ledger Ledger, IReadOnlyList<(double Low, double High)> CarbonBandTC)
{
    /// <summary>The age of trees that have never been cut, where none is given. Any curve has levelled off by then.</summary>
    private const int Mature = 100_000;

    internal static FellingRun Of(string scenario, SelectionProblem problem, RegulatedForest forest, double rate)
    {
        var rows = new LedgerRow[problem.Years + 1];
        double[][] stored = [.. rows.Select(_ => new double[problem.Products.Count])];
        for (int year = 0; year < rows.Length; year++)
        {
            rows[year] = new(year, 0, problem.SoilTCHa * problem.AreaHa, 0, 0, 0, 0);
        }
        foreach (var (index, species) in problem.Species.Index())
        {
            var trees = Fell(species, problem, rate);
            double carbon = species.CarbonTM3;
            var products = new ProductModel { Classes = forest.Shares[index], MillLoss = 1 - problem.UsableShare * (1 - problem.MeanLoss) }.Run(trees.Select(year => carbon * year.CutM3));
            var lossless = new ProductModel { Classes = forest.Shares[index], MillLoss = 1 - problem.UsableShare }.Run(trees.Select(year => carbon * year.CutM3));
            foreach (var (year, (standing, grown, cut)) in trees.Index())
            {
                rows[year] = rows[year].Plus(new(year, carbon * standing, 0, products[year].StoredTC, carbon * grown, products[year].EmittedTC, cut), 1);
                stored[year] = [.. stored[year].Zip(lossless[year].InUseByClassTC, (sum, own) => sum + own)];
            }
        }
        return new(new(scenario, rows), [.. rows.Select(row => forest.Band(row.LiveTC + row.DeadTC, stored[row.Year]))]);
    }

    /// <summary>Each year the trees grow, and then the oldest that may be felled are, and are replanted.</summary>
    private static List<(double StandingM3, double GrownM3, double CutM3)> Fell(SelectionSpecies species, SelectionProblem problem, double rate)
    {
        var cohorts = Today(species, problem.CurrentRate);
        Dictionary<int, double> volumes = [];
        double Volume(int age) => volumes.TryGetValue(age, out double known) ? known : volumes[age] = species.Trees * RegulatedForest.VolumeM3(species, age, problem.GrowthFactor);
        double Standing(int year) => cohorts.Sum(cohort => cohort.Share * Volume(year - cohort.Planted));

        List<(double, double, double)> years = [(Standing(0), 0, 0)];
        for (int year = 1; year <= problem.Years; year++)
        {
            double grown = cohorts.Sum(cohort => cohort.Share * (Volume(year - cohort.Planted) - Volume(year - 1 - cohort.Planted))), cut = 0, felled = 0;
            while (felled < rate - 1e-15 && cohorts.First?.Value is var (planted, share) && year - planted >= species.FellingAge)
            {
                double taken = Math.Min(share, rate - felled);
                (cut, felled, cohorts.First.Value) = (cut + taken * Volume(year - planted), felled + taken, (planted, share - taken));
                if (taken == share)
                {
                    cohorts.RemoveFirst();
                }
            }
            if (felled > 0)
            {
                cohorts.AddLast((year, felled));
            }
            years.Add((Standing(year), grown + felled * Volume(0), cut));
        }
        return years;
    }

    /// <summary>The oldest first.</summary>
    private static LinkedList<(int Planted, double Share)> Today(SelectionSpecies species, double rate)
    {
        double felled = RegulatedForest.Felled(species, rate);
        if (species.Age is not null || felled == 0)
        {
            return new([(-(species.Age ?? Mature), 1)]);
        }
        int ages = RegulatedForest.FullAges(felled);
        return new([(-ages, Math.Max(0, 1 - ages * felled)), .. Enumerable.Range(1 - ages, ages).Select(planted => (planted, felled))]);
    }
}
