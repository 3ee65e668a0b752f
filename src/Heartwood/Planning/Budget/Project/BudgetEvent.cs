namespace Heartwood.Planning.Budget;

/// <summary>The order in which an event takes records, largest first, with the numbers of CBM-CFS3.</summary>
internal enum EventSort
{
    /// <summary>The same share of every eligible record.</summary>
    Proportional = 1,
    Production = 2,
    Age = 3,
    SpatialReference = 5,
    Random = 6,
    StemSnags = 7,
    SoftwoodStemSnags = 8,
    HardwoodStemSnags = 9,
    SoftwoodProduction = 10,
    HardwoodProduction = 11,
    HardwoodAge = 12,
}

/// <summary>What an event's target counts. Each value is its letter in a table.</summary>
internal enum TargetKind
{
    Area = 'A',

    /// <summary>Tonnes of carbon sent to products.</summary>
    Carbon = 'M',
    Proportion = 'P',
}

/// <summary>A disturbance in one year, and the rule that chooses its records.</summary>
internal sealed record BudgetEvent(int Year, int Disturbance, Pattern Pattern, Eligibility Eligibility, EventSort Sort, TargetKind Kind, double Target, Place Place)
{
    /// <summary>The share of a record that a carbon target can take.</summary>
    public double Efficiency { get; init; } = 1;

    public long SpatialReference { get; init; } = -1;

    /// <summary>The user's number for it, or 0.</summary>
    public int Id { get; init; }
}

/// <summary>What a share of some stands becomes.</summary>
/// <param name="Target">Their new classifier values.</param>
/// <param name="Percent">The share.</param>
/// <param name="Place">Its row.</param>
internal sealed record TransitionOutcome(Pattern Target, double Percent, Place Place)
{
    public int RegenerationDelay { get; init; }

    public int? ResetAge { get; init; }
}

/// <summary>The rows of the transition table that have one source.</summary>
/// <param name="Pattern">The stands.</param>
/// <param name="Eligibility">Their ages, or any condition.</param>
/// <param name="Disturbance">What must have happened to them this year. Null for a rule that is tried on every stand.</param>
/// <param name="SpatialReference">It only tells rules apart, and is not matched to records.</param>
/// <param name="Outcomes">They sum to 100% at most.</param>
internal sealed record TransitionRule(Pattern Pattern, Eligibility Eligibility, int? Disturbance, long SpatialReference, IReadOnlyList<TransitionOutcome> Outcomes)
{
    /// <summary>A sum this close to 100 is taken for 100.</summary>
    public const double PercentTolerance = 1e-5;
}
