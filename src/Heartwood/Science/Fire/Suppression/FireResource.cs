namespace Heartwood.Science.Fire;

/// <summary>A crew or a machine that builds fireline.</summary>
/// <param name="Name">What it is.</param>
/// <param name="ArrivalMin">When it starts work, in minutes from the report of the fire.</param>
/// <param name="ProductionMH">The line that it builds in an hour, over both flanks together.</param>
/// <param name="DurationMin">How long it can work.</param>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record FireResource(string Name, double ArrivalMin, double ProductionMH, double DurationMin)
{
    /// <summary>Up to 70 days.</summary>
    internal static readonly Bounds MinutesBounds = new(0, 100_000, "minutes");
    internal static readonly Bounds ProductionBounds = new(0, 1_000_000, "m/h");
    internal static readonly Bounds CostBounds = new(0, 1e9, "$");

    /// <summary>When it starts work, in minutes from the report of the fire.</summary>
    public double ArrivalMin { get; init => field = MinutesBounds.Check(value); } = MinutesBounds.Check(ArrivalMin);

    /// <summary>The line that it builds in an hour, over both flanks together.</summary>
    public double ProductionMH { get; init => field = ProductionBounds.Check(value); } = ProductionBounds.Check(ProductionMH);

    /// <summary>How long it can work.</summary>
    public double DurationMin { get; init => field = MinutesBounds.Check(value); } = MinutesBounds.Check(DurationMin);

    /// <summary>The cost of using it at all.</summary>
    public double FixedCost { get; init => field = CostBounds.Check(value); }

    /// <summary>The cost of each hour that it works.</summary>
    public double HourlyCost { get; init => field = CostBounds.Check(value); }
}
