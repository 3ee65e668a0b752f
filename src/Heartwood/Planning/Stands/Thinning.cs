namespace Heartwood.Planning.Stands;

/// <summary>A thinning from below: the thinnest trees are cut until a share of the basal area is gone.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record Thinning(int Year, double BasalAreaPct)
{
    /// <summary>The least is 1, so that 0.3 meant as 30% is refused.</summary>
    internal static readonly Bounds PctBounds = new(1, 99, "(a percentage of basal area)");

    /// <summary>Years from the start, a multiple of 5.</summary>
    public int Year { get; } = GrowthProblem.WholeSteps(new Bounds(0, 500, "for the year").Check(Year), nameof(Year));

    /// <summary>The percentage of basal area removed.</summary>
    public double BasalAreaPct { get; } = PctBounds.Check(BasalAreaPct);
}
