namespace Heartwood.Planning.Rotation;

/// <summary>The best rotation at each combination of prices.</summary>
public sealed class RotationResult
{
    private const int MostPlans = 200_000, ProductYears = 3000;

    private RotationResult(RotationProblem problem, TwoPoolStand stand)
    {
        (Problem, Stand) = (problem, stand);
        double stored = 0;
        ProductShare = problem.Products?.Run([1, .. new double[ProductYears]]).Select((year, i) => (-stored + (stored = year.StoredTC)) / Math.Pow(1 + problem.DiscountRate, i + 1)).Sum() ?? 0;
        Plans =
        [
            .. from timber in problem.Timber.Prices
               let alone = Plan((0, timber, CountedPools.Ecosystem), null)
               from pools in problem.Pools
               from carbon in problem.CarbonPrices
               select Plan((carbon, timber, pools), alone),
        ];
    }

    /// <summary>What was solved.</summary>
    public RotationProblem Problem { get; }

    /// <summary>By timber price, then by what is counted, then by carbon price.</summary>
    public IReadOnlyList<RotationPlan> Plans { get; }

    /// <summary>The dead organic matter that the stand has now.</summary>
    public double DomTCHa => Stand.DomTCHa;

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. RotationNotices.For(this)];

    internal TwoPoolStand Stand { get; }

    /// <summary>The present value of a tonne sent to products, as a share of the carbon price.</summary>
    internal double ProductShare { get; }

    /// <summary>Solves a problem.</summary>
    /// <exception cref="InputException">Its yield table cannot be fitted, or the parameters lack its species or place.</exception>
    public static RotationResult Solve(RotationProblem problem, CancellationToken cancellation = default) =>
        (long)problem.CarbonPrices.Count * problem.Timber.Prices.Count * problem.Pools.Count <= MostPlans
            ? new(problem, TwoPoolStand.Of(problem, cancellation))
            : throw new InputException(new Place(nameof(problem.CarbonPrices)), Text.Of($"the prices make more than {MostPlans:N0} combinations."), "Take longer steps.");

    private RotationPlan Plan((double Carbon, double Timber, CountedPools Pools) prices, RotationPlan? alone) =>
        new(new(Problem, Stand, prices, ProductShare), prices, Problem.Timber.MarginPerM3(prices.Timber), alone);
}
