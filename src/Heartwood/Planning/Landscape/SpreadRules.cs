namespace Heartwood.Planning.Landscape;

/// <summary>How a scenario burns.</summary>
public enum FireMode
{
    /// <summary>From cell to cell.</summary>
    Spread,

    /// <summary>Each cell on its own, at the same fire cycle.</summary>
    NonSpatial,

    /// <summary>Not at all.</summary>
    None,
}

/// <summary>Equation 3 of Li and others (2006): a chance that rises with the age of a stand, k / (1 + exp(a - b age)).</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record AgeChance(double K, double A, double B)
{
    private static readonly Bounds Shift = new(-50, 50), Rise = new(0, 10);

    /// <summary>The chance in old forest, and in fuel that is not forest.</summary>
    public double K { get; init => field = Bounds.Share.Check(value); } = Bounds.Share.Check(K);

    /// <summary>The larger it is, the less a new stand burns.</summary>
    public double A { get; init => field = Shift.Check(value); } = Shift.Check(A);

    /// <summary>How fast the chance rises. At 0, age makes no difference.</summary>
    public double B { get; init => field = Rise.Check(value); } = Rise.Check(B);

    /// <summary>The chance at an age.</summary>
    public double At(double ageYears) => K / (1 + Math.Exp(A - B * ageYears));
}

/// <summary>The constants of spreading fire. The paper prints none, so the defaults are ours, and fitted to nothing.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record SpreadRules
{
    /// <summary>That an ignition becomes a fire, in the best weather.</summary>
    public AgeChance Initiation { get; init; } = new(1, 1.5, 0.15);

    /// <summary>That fire crosses to a neighbour, likewise.</summary>
    public AgeChance Spread { get; init; } = new(0.6, 1.5, 0.15);

    /// <summary>The hours of a day in which a fire runs at its FBP rate. More make larger fires.</summary>
    public double BurnHours { get; init => field = new Bounds(0.1, 24, "hours").Check(value); } = 4;

    /// <summary>A day with this much rain ends a fire.</summary>
    public double StoppingRainMm { get; init => field = new Bounds(0.01, 2000, "mm").Check(value); } = 5;
}
