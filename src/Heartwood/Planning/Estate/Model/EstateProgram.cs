namespace Heartwood.Planning.Estate;

/// <summary>What is to be optimised, and within what limits.</summary>
internal sealed record EstateProgram(Objective Objective, IReadOnlyList<Constraint> Constraints)
{
    /// <summary>Actions that may not be taken in some periods.</summary>
    public IReadOnlyList<(EstateAction Action, Interval Periods)> Excluded { get; init; } = [];
}

/// <param name="Wording">As a report says it.</param>
/// <param name="Formula">What is counted in each period.</param>
/// <param name="Periods">The periods that count.</param>
/// <param name="Place">Where it was stated.</param>
internal sealed record Objective(string Wording, Formula Formula, Interval Periods, Place Place)
{
    /// <summary>1 for the most, and -1 for the least.</summary>
    public int Sign { get; init; } = 1;

    /// <summary>Whether the worst period counts, and not their sum.</summary>
    public bool IsOfWorst { get; init; }
}

internal enum ConstraintKind
{
    AtLeast,
    AtMost,
    Equal,

    /// <summary>The least is within <see cref="Constraint.Fall"/> of the greatest.</summary>
    Even,

    /// <summary>Each period is within <see cref="Constraint.Fall"/> and <see cref="Constraint.Rise"/> of the one before.</summary>
    Sequence,

    /// <summary>Each period is that near the first.</summary>
    Band,
}

/// <summary>A limit on a formula in some periods. The first three kinds compare it with 0.</summary>
internal sealed record Constraint(string Wording, ConstraintKind Kind, Formula Formula, Interval Periods, Place Place)
{
    /// <summary>As a share; null for no limit.</summary>
    public double? Fall { get; init; }

    public double? Rise { get; init; }

    /// <summary>If it is a goal, its name and the cost of each unit by which it is missed.</summary>
    public (string Name, double Weight)? Goal { get; init; }

    /// <summary>That of its formula, where that is known.</summary>
    public string Unit { get; init; } = "";
}
