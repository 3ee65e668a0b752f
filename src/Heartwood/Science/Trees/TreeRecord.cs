namespace Heartwood.Science.Trees;

/// <summary>One line of a tree list: a number of identical live trees that reach breast height.</summary>
/// <exception cref="InputException">A value is not one that a tree can have.</exception>
public sealed record TreeRecord(Species Species, double DbhCm, double TreesPerHa)
{
    /// <summary>Breast height, 4.5 ft. A tree must be taller.</summary>
    internal const double BreastHeightM = 1.3716;

    /// <summary>ORGANON takes diameters above 0.09 in.</summary>
    internal static readonly Bounds DbhBounds = new(0.23, 600, "cm");
    internal static readonly Bounds HeightBounds = new(1.372, 130, "m");
    internal static readonly Bounds CrownRatioBounds = Bounds.Share with { Least = 0.001 };
    internal static readonly Bounds TreesPerHaBounds = new(0.000001, 250_000, "trees/ha");

    /// <summary>The species.</summary>
    public Species Species { get; init; } = Species;

    /// <summary>Diameter at breast height, outside bark.</summary>
    public double DbhCm { get; init => field = DbhBounds.Check(value); } = DbhBounds.Check(DbhCm);

    /// <summary>How many trees a hectare the record stands for.</summary>
    public double TreesPerHa { get; init => field = TreesPerHaBounds.Check(value); } = TreesPerHaBounds.Check(TreesPerHa);

    /// <summary>Total height, or null to have it estimated.</summary>
    public double? HeightM { get; init => field = HeightBounds.Check(value); }

    /// <summary>Live crown length over total height, or null to have it estimated.</summary>
    public double? CrownRatio { get; init => field = CrownRatioBounds.Check(value); }

    /// <summary>The cross-section at breast height of all the record's trees.</summary>
    public double BasalAreaM2Ha => StemAreaM2(DbhCm) * TreesPerHa;

    /// <summary>The cross-section of one tree at breast height.</summary>
    internal static double StemAreaM2(double dbhCm) => Math.PI / 4 * dbhCm * dbhCm / 10_000;

    /// <summary>The diameter of the tree of mean basal area.</summary>
    internal static double QuadraticMeanDbhCm(double basalAreaM2Ha, double treesPerHa) => 100 * Math.Sqrt(4 / Math.PI * basalAreaM2Ha / treesPerHa);
}
