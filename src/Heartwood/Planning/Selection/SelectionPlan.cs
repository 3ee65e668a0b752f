using Heartwood.Numerics;

namespace Heartwood.Planning.Selection;

/// <summary>A rate that is better than its neighbours, whether or not it meets the floors.</summary>
public sealed record LocalOptimum(SelectionObjective Objective, RateOutcome Outcome);

/// <summary>The timber that a change of rate gives up, and the planting that would make it good (section 6.2 of the MCM paper).</summary>
/// <param name="ShortfallM3">Summed over the years in which less is cut than at today's rate.</param>
/// <param name="Years">How many those are.</param>
/// <param name="ExtraAreaHa">More of the same forest, cut at the new rate, that would yield their mean shortfall. Null if nothing is cut.</param>
/// <param name="PlantationHa">The area of fast-growing plantation that would.</param>
/// <param name="GrowthFactor">The growth factor with which the new rate would in the end yield what today's does. Null if it does already, or if none would.</param>
public sealed record ShortfallCover(double ShortfallM3, int Years, double? ExtraAreaHa, double PlantationHa, double? GrowthFactor);

/// <summary>The best selective cutting rate, and the way to it from today's.</summary>
public sealed class SelectionPlan
{
    private SelectionPlan(SelectionProblem problem, RegulatedForest forest, List<RateOutcome> rates)
    {
        (Problem, Rates, Current) = (problem, rates, rates.Find(outcome => outcome.Rate == problem.CurrentRate)!);
        Best = BestFor(problem.Objective);
        (Staying, Changing) = (FellingRun.Of("current", problem, forest, Current.Rate), FellingRun.Of("best", problem, forest, Best.Rate));
    }

    /// <summary>What was solved.</summary>
    public SelectionProblem Problem { get; }

    /// <summary>The long run at each rate, in rising order.</summary>
    public IReadOnlyList<RateOutcome> Rates { get; }

    /// <summary>The long run at today's rate.</summary>
    public RateOutcome Current { get; }

    /// <summary>The best that meets the floors.</summary>
    public RateOutcome Best { get; }

    /// <summary>The years ahead at today's rate.</summary>
    public FellingRun Staying { get; }

    /// <summary>The years ahead at the best rate.</summary>
    public FellingRun Changing { get; }

    /// <summary>The floors that hold <see cref="Best"/> back: those that the best rate of all breaks.</summary>
    public IReadOnlyList<string> BindingFloors => Rates.MaxBy(outcome => Score(outcome, Problem.Objective))!.BrokenFloors;

    /// <summary>For both objectives. Of a run of equal rates, the lowest stands for all.</summary>
    public IEnumerable<LocalOptimum> LocalOptima =>
        from objective in Enum.GetValues<SelectionObjective>()
        let steps = Rates.Where((outcome, i) => i == 0 || Score(outcome, objective) != Score(Rates[i - 1], objective)).ToList()
        from step in steps.Index()
        where new[] { step.Index - 1, step.Index + 1 }.All(i => i < 0 || i == steps.Count || Score(steps[i], objective) < Score(step.Item, objective))
        select new LocalOptimum(objective, step.Item);

    /// <summary>Null if no year yields less than at today's rate.</summary>
    public ShortfallCover? Cover
    {
        get
        {
            var gaps = Enumerable.Range(0, Problem.Years + 1).Select(ShortfallM3).Where(gap => gap > 0).ToList();
            double Yield(double factor) => Problem.Species.Sum(species => species.Trees * RegulatedForest.YieldM3(species, Best.Rate, factor));
            return gaps.Count == 0 ? null : new(
                gaps.Sum(),
                gaps.Count,
                Best.HarvestM3 > 0 ? gaps.Average() / Best.HarvestM3 * Problem.AreaHa : null,
                gaps.Average() / Problem.PlantationYieldM3HaYear,
                Best.HarvestM3 < Current.HarvestM3 && Yield(5) > Current.HarvestM3 ? Bisection.Root(factor => Yield(factor) - Current.HarvestM3, Problem.GrowthFactor, 5) : null);
        }
    }

    /// <summary>What to know before trusting it.</summary>
    public IEnumerable<Notice> Notices
    {
        get
        {
            double fullM3Ha = Problem.Species.Sum(species => species.Trees * species.Growth.Most) / Problem.AreaHa;
            (NoticeKind, string?)[] notices =
            [
                (NoticeKind.Doubtful, Best == Rates[^1] && Best.Rate > 0 && Best.Rate < 1 && Problem.Species.Any(species => Best.Rate < 1.0 / species.FellingAge) ? "The best rate is the highest that was tried. Try higher ones." : null),
                (NoticeKind.Doubtful, fullM3Ha is < 10 or > 3000 ? Text.Of($"Fully grown, these trees would make {fullM3Ha:N0} m³/ha. Check that trees is the count in the whole forest, and that volumes are of one tree.") : null),
                (NoticeKind.Doubtful, Current.FelledShare < (1 - 1e-9) * Current.Rate
                    ? Text.Of($"Felling ages let only {100 * Current.FelledShare:0.##}% of the trees be cut each year in the long run, not today's {100 * Current.Rate:0.##}%. The floors and comparisons rest on that.")
                    : null),
                (NoticeKind.Doubtful, Problem.Species.FirstOrDefault(species => species.Growth.Rate > 0.6) is { } swift ? $"The growth rate of {swift.Name} makes it mature in a few years. It is a fraction, not a percentage." : null),
                (NoticeKind.Doubtful, Problem.Values.RainMm <= Problem.Values.EvaporationMm ? "Rain is no more than evaporation, so water has no value. Both are in millimetres." : null),
                (NoticeKind.OutOfRange, Problem.GrowthFactor is < 0.6 or > 1.3 ? "The paper's growth factor is from 0.6 to 1.3." : null),
                (NoticeKind.Assumed, Problem.Values == new ForestValues { CarbonPrice = Problem.Values.CarbonPrice, CarbonRent = Problem.Values.CarbonRent } ? "The prices of water, soil and work, the climate and the jobs are assumed defaults, not your forest's. Total value rests on them." : null),
                .. Problem.Species.Where(species => species.Fit is { RSquared: < 0.98 }).Select(species => (NoticeKind.Doubtful, (string?)$"The logistic curve fits the volumes of {species.Name} poorly. Look at the fit.")),
            ];
            return notices.Where(notice => notice.Item2 is not null).Select(notice => new Notice(notice.Item1, notice.Item2!));
        }
    }

    /// <summary>Tries every rate.</summary>
    /// <exception cref="InputException">There is no species, or the losses or a species' shares do not fit together.</exception>
    /// <exception cref="InfeasibleException">No rate meets the floors.</exception>
    public static SelectionPlan Solve(SelectionProblem problem, CancellationToken cancellation = default)
    {
        Check(problem);
        var forest = new RegulatedForest(problem);
        double[] floors = [.. forest.At(problem.CurrentRate).Values.Zip(problem.Floors.Shares, (value, share) => value * share)];
        List<RateOutcome> rates = [];
        foreach (double rate in problem.Rates.Append(problem.CurrentRate).Concat(problem.Floors.IsProtected ? [0] : []).Distinct().Order())
        {
            cancellation.ThrowIfCancellationRequested();
            var outcome = forest.At(rate);
            rates.Add(outcome with { BrokenFloors = [.. problem.Floors.IsProtected && rate > 0 ? ["protected"] : Array.Empty<string>(), .. ValueFloors.Names.Where((_, i) => outcome.Values[i] < floors[i] * (1 - 1e-12))] });
        }
        return rates.Exists(outcome => outcome.IsFeasible) ? new(problem, forest, rates) : throw Unmet(rates.FindAll(outcome => !outcome.BrokenFloors.Contains("protected")), floors, problem);
    }

    /// <summary>The best rate that meets the floors; the lowest on a tie.</summary>
    public RateOutcome BestFor(SelectionObjective objective) => Rates.Where(outcome => outcome.IsFeasible).MaxBy(outcome => Score(outcome, objective))!;

    /// <summary>How much less is cut in a year at the best rate than at today's; 0 if no less.</summary>
    public double ShortfallM3(int year) => Staying.Ledger.Rows[year].HarvestM3 - Changing.Ledger.Rows[year].HarvestM3 is var gap && gap > 1e-9 * Staying.Ledger.Rows[year].HarvestM3 ? gap : 0;

    internal static double Score(RateOutcome outcome, SelectionObjective objective) => objective == SelectionObjective.Carbon ? outcome.CarbonTC : outcome.TotalValue;

    private static void Check(SelectionProblem problem)
    {
        if (problem.Species.Count == 0)
        {
            throw new InputException(new Place(nameof(problem.Species)), "there are no species.", "Give one or more.");
        }
        if (problem.LeastLoss > problem.MostLoss)
        {
            throw new InputException(new Place(nameof(problem.LeastLoss)), "the least processing loss is above the most.", "Swap them.");
        }
        if (problem.Products.Any(kind => double.IsInfinity(kind.HalfLifeYears)))
        {
            throw new InputException(new Place(nameof(problem.Products)), "a product that lasts for ever has no steady state.", "Give it a half-life.");
        }
    }

    private static InfeasibleException Unmet(List<RateOutcome> allowed, double[] floors, SelectionProblem problem)
    {
        string[] alone =
        [
            .. ValueFloors.Names.Index().Where(floor => allowed.TrueForAll(outcome => outcome.BrokenFloors.Contains(floor.Item))).Select(floor => Text.Of(
                $"the {floor.Item} floor is ${floors[floor.Index]:N0} a year, and the most that any rate gives is ${allowed.Max(outcome => outcome.Values[floor.Index]):N0}")),
        ];
        string why = alone.Length > 0 ? Text.List(alone) : $"each of the {Text.List(ValueFloors.Names.Where(name => allowed.Exists(outcome => outcome.BrokenFloors.Contains(name))))} floors can be met, but not at one rate";
        return new($"No cutting rate meets the floors: {why}. {(problem.Floors.IsProtected ? "A forest of this class is never cut, so lower the floor" : "Lower a floor, or try other rates")}.");
    }
}
