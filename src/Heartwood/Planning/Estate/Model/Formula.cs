using Heartwood.Science.Yield;

namespace Heartwood.Planning.Estate;

/// <summary>Arithmetic in a model: a yield, a condition, an output or a side of a constraint. A condition is true where it is not 0.</summary>
internal abstract class Formula
{
    public static implicit operator Formula(double value) => new Constant([value]);
}

/// <summary>A number, or one for each period from the first. The last holds.</summary>
internal sealed class Constant(double[] values) : Formula
{
    public double In(int period) => values[Math.Clamp(period - 1, 0, values.Length - 1)];
}

/// <summary>Values by age or by period: 0 before the first, and the last for ever after.</summary>
internal sealed class Curve(double[] places, double[] values, bool isByPeriod) : Formula
{
    private readonly YieldCurve line = places.Length > 1 ? new(places, values) : new([places[0], places[0] + 1], [values[0], values[0]]);

    public bool IsByPeriod => isByPeriod;

    public double At(int place) => place < places[0] ? 0 : line.VolumeM3HaAt(place);
}

/// <summary>A yield, an output, a level, or a word such as _AGE. Names are in lower case.</summary>
internal sealed class Reference(string name, Place place) : Formula
{
    public const string Age = "_age", Period = "_cp";

    public string Name => name;

    public Place Place => place;

    /// <summary>For an output that is broken down by a theme, the code or aggregate that is meant.</summary>
    public string? Code { get; init; }

    /// <summary>The one period that is meant, as in old[0].</summary>
    public int? FixedPeriod { get; init; }
}

internal enum Operator
{
    Sum,
    Negate,
    Multiply,
    Divide,
    Power,
    Less,
    AtMost,
    Equal,
    AtLeast,
    More,
    And,
    Or,
    Exp,
    Ln,
    Log,
    Sqrt,
    Abs,
    Min,
    Max,
    Range,
    Mai,
    Cai,
    TimeToPeak,
    Shift,
    Delta,

    /// <summary>The sum of an output over periods.</summary>
    Total,

    /// <summary>Its mean over them.</summary>
    Mean,

    /// <summary>The cost of missing the goals that are named.</summary>
    Penalty,
}

internal sealed class Operation(Operator kind, Formula[] arguments, Place place) : Formula
{
    public Operator Kind => kind;

    public Formula[] Arguments => arguments;

    public Place Place => place;

    /// <summary>For a total or a mean, its own periods in place of its constraint's.</summary>
    public Interval? Periods { get; init; }

    public InputException TooInvolved(int mostSteps) => new(place, Text.Of($"one value of this takes more than {mostSteps:N0} steps, or nests too deep."), "Simplify it, and the formulas that it uses.");
}

/// <summary>What could not be read. That is an error only if it is used.</summary>
internal sealed class Unreadable(InputException error) : Formula
{
    public InputException Error => error;
}

/// <summary>Some periods, as runs. A run may end with the horizon, whatever that turns out to be.</summary>
internal sealed record Interval(IReadOnlyList<(int First, int Last)> Runs)
{
    /// <summary>Stands for the last period. One less is the period before it, and so on.</summary>
    public const int Horizon = 1_000_000;

    public static Interval All { get; } = new([(1, Horizon)]);

    public static Interval Last { get; } = new([(Horizon, Horizon)]);

    public static int Resolved(int period, int horizon) => period > Horizon / 2 ? period - Horizon + horizon : period;

    public bool Contains(int period, int horizon) => Runs.Any(run => period >= Resolved(run.First, horizon) && period <= Resolved(run.Last, horizon));

    public int[] Within(int horizon) => [.. Enumerable.Range(0, horizon + 1).Where(period => Contains(period, horizon))];
}
