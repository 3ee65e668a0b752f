using Heartwood.Numerics;
using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Planning.Budget;

/// <summary>How to run a project's carbon budget.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record BudgetProblem
{
    internal static readonly Bounds YearBounds = new(0, 2000, "years");

    /// <summary>The years to run. With 0 there is only the spin-up.</summary>
    public int Years { get; init => field = YearBounds.Check(value); } = 100;

    /// <summary>The ecological parameters, and a study's changes to them.</summary>
    public CarbonModel Model { get; init; } = new();

    /// <summary>What becomes of the wood that is cut.</summary>
    public ProductModel Products { get; init; } = new();

    /// <summary>For gases in CO₂ equivalent.</summary>
    public WarmingPotentials Potentials { get; init; } = new();

    /// <summary>Classifiers to keep separate totals by.</summary>
    public IReadOnlyList<string> By { get; init => field = [.. value]; } = [];

    /// <summary>Decides the order of events that sort at random.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most threads to use. It changes no result.</summary>
    public int Threads { get; init => field = Workers.ThreadBounds.Check(value); } = Environment.ProcessorCount;
}
