namespace Heartwood.Planning.Selection;

/// <summary>The paper's classes of forest.</summary>
public enum ForestClass
{
    /// <summary>Grown for timber.</summary>
    Timber,

    /// <summary>Grown for fuel.</summary>
    Firewood,

    /// <summary>Grown for fruit, rubber and the like.</summary>
    NonWood,

    /// <summary>It guards water or soil.</summary>
    Shelter,

    /// <summary>It has another public purpose, and may be cut.</summary>
    SpecialPurpose,

    /// <summary>Never cut.</summary>
    NatureReserve,

    /// <summary>Kept for seed, and never cut.</summary>
    SeedStand,

    /// <summary>Kept for research, and never cut.</summary>
    Experimental,
}

/// <summary>Equation 28: the least that each value may be, as a multiple of what today's rate gives. The paper ranks the classes' floors but prints none, so these are assumed.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record ValueFloors
{
    private static readonly Bounds Multiple = new(0, 10, "(a multiple of today's value, not a percentage)");

    /// <summary>It gives the floors that are not set.</summary>
    public ForestClass Class { get; init => field = Bounds.Named(value); }

    /// <summary>δ₁.</summary>
    public double? Economic { get; init => field = Multiple.Check(value); }

    /// <summary>δ₂.</summary>
    public double? Ecological { get; init => field = Multiple.Check(value); }

    /// <summary>δ₃.</summary>
    public double? Social { get; init => field = Multiple.Check(value); }

    internal static string[] Names { get; } = ["economic", "ecological", "social"];

    internal bool IsProtected => Class >= ForestClass.NatureReserve;

    /// <summary>In the order of <see cref="Names"/>.</summary>
    internal double[] Shares => Class switch
    {
        ForestClass.Timber => (0.8, 0.7, 0.7),
        ForestClass.Firewood => (0.9, 0.5, 0.5),
        ForestClass.NonWood => (0, 0.9, 0.8),
        ForestClass.Shelter or ForestClass.SpecialPurpose => (0, 1, 0.9),
        _ => (0.0, 0.0, 0.0),
    } is var (economic, ecological, social) ? [Economic ?? economic, Ecological ?? ecological, Social ?? social] : [];
}
