using Heartwood.Numerics;

namespace Heartwood.Planning.Estate;

/// <summary>A constant and multiples of some unknowns. An unknown is a <see cref="Reading"/> or a <see cref="Variable"/>.</summary>
internal sealed class Linear(double constant = 0)
{
    public double Constant { get; private set; } = constant;

    /// <summary>The largest amount that went into the constant, by which to judge its rounding.</summary>
    public double Size { get; private set; } = Math.Abs(constant);

    public Dictionary<object, double> Terms { get; } = [];

    public bool IsConstant => Terms.Count == 0;

    public static Linear Of(object unknown) => new Linear().Add(unknown, 1);

    /// <summary>Changes this one, and returns it.</summary>
    public Linear Add(Linear other, double factor = 1)
    {
        (Constant, Size) = (Constant + factor * other.Constant, Math.Max(Size, Math.Abs(factor) * other.Size));
        foreach (var (unknown, multiple) in other.Terms)
        {
            Terms.AddTo(unknown, factor * multiple);
        }
        return this;
    }

    public Linear Add(object unknown, double multiple)
    {
        Terms.AddTo(unknown, multiple);
        return this;
    }

    public Linear Times(double factor) => new Linear().Add(this, factor);

    public bool IsSameAs(Linear other) => Constant == other.Constant && Terms.Count == other.Terms.Count && Terms.All(term => other.Terms.TryGetValue(term.Key, out double multiple) && multiple == term.Value);
}

/// <summary>An unknown that is not a sum over land, such as a level in one period. Equal ones are the same.</summary>
internal sealed record Variable(object Owner, int Period = 0, string Part = "")
{
    /// <summary>Whether it may be below 0.</summary>
    public bool IsFree { get; init; }
}

/// <summary>The cost of missing the goals of a name, which an objective counts once whatever its periods.</summary>
internal sealed record Penalty(string Goal, Place Place);
