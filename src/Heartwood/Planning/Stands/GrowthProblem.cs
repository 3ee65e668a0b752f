using Heartwood.Science.Trees.Equations;

namespace Heartwood.Planning.Stands;

/// <summary>How long to grow a stand, and when to thin it.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record GrowthProblem
{
    /// <summary>The length of the run, a multiple of 5.</summary>
    public int Years { get; init => field = WholeSteps(new Bounds(0, 500, "years").Check(value), nameof(Years)); } = 100;

    /// <summary>The thinnings, at most one in any year, in order of time.</summary>
    public IReadOnlyList<Thinning> Thinnings
    {
        get;
        init => field = value.CountBy(thinning => thinning.Year).FirstOrDefault(year => year.Value > 1) is { Value: > 1 } repeated
            ? throw new InputException(new Place(nameof(Thinnings)), Text.Of($"year {repeated.Key} is thinned twice."), "Give one thinning a year.")
            : [.. value.OrderBy(thinning => thinning.Year)];
    } = [];

    /// <summary>Whether the result holds every record at every step, and not the totals alone.</summary>
    public bool KeepsTrees { get; init; }

    internal static int WholeSteps(int years, string name) => years % Site.StepYears == 0
        ? years
        : throw new InputException(new Place(name), Text.Of($"{years} is not a whole number of five-year growth steps."), "Give a multiple of 5.");

    /// <summary>Checks what no single value can show.</summary>
    internal void CheckWhole()
    {
        if (Thinnings.Count > 0 && Thinnings[^1].Year > Years)
        {
            throw new InputException(
                new Place(nameof(Thinnings)), Text.Of($"year {Thinnings[^1].Year} is after the end of the run, at year {Years}."), "Thin earlier, or run for more years.");
        }
    }
}
