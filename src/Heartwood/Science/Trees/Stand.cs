using System.Runtime.CompilerServices;

namespace Heartwood.Science.Trees;

/// <summary>A tree list and the site that it grows on.</summary>
/// <exception cref="InputException">The list is empty or a value is out of range.</exception>
public sealed record Stand(string Id, IReadOnlyList<TreeRecord> Trees, double SiteIndexM, Variant Variant)
{
    internal const int MostRecords = 10_000;

    /// <summary>The site curves keep their shape within these; the range that they were fitted to is narrower.</summary>
    internal static readonly Bounds SiteIndexBounds = new(6, 65, "m");
    internal static readonly Bounds AgeBounds = new(0, 3000, "years");
    internal static readonly Bounds AreaBounds = new(0.0001, 100_000_000, "ha");
    internal static readonly Bounds SlopeBounds = new(0, 200, "%");
    internal static readonly Bounds FireIntervalBounds = new(1, 1_000_000, "years");

    /// <summary>The stand's name.</summary>
    public string Id { get; init; } = Id;

    /// <summary>The live trees. Order matters only between trees of equal diameter: the earlier is thinned first.</summary>
    public IReadOnlyList<TreeRecord> Trees { get; init => field = Checked(value); } = Checked(Trees);

    /// <summary>Top height of Douglas-fir at a breast-height age of 50 years.</summary>
    public double SiteIndexM { get; init => field = SiteIndexBounds.Check(value); } = SiteIndexBounds.Check(SiteIndexM);

    /// <summary>The growth equations to use.</summary>
    public Variant Variant { get; init => field = Bounds.Named(value); } = Bounds.Named(Variant);

    /// <summary>Age, if known. It serves only to warn when a run leaves the growth model's range.</summary>
    public double? AgeYears { get; init => field = AgeBounds.Check(value); }

    /// <summary>Area, if known. Totals count a stand without one as one hectare.</summary>
    public double? AreaHa { get; init => field = AreaBounds.Check(value); }

    /// <summary>The stand's own slope, which replaces the one in a problem's fire regime.</summary>
    public double? SlopePct { get; init => field = SlopeBounds.Check(value); }

    /// <summary>The stand's own mean years between fires, which replaces the problem's. Infinity means no fire.</summary>
    public double? FireIntervalYears { get; init => field = CheckFireInterval(value); }

    /// <summary>True if the trees were made up to match a summary, and not measured.</summary>
    public bool IsGenerated { get; init; }

    /// <summary>The area that the stand has in totals.</summary>
    internal double CountedHa => AreaHa ?? 1;

    /// <summary>Returns <paramref name="years"/> if it is not given, within bounds, or infinity for no fire.</summary>
    internal static double? CheckFireInterval(double? years, [CallerMemberName] string name = "") =>
        years is double.PositiveInfinity ? years : FireIntervalBounds.Check(years, name);

    private static IReadOnlyList<TreeRecord> Checked(IReadOnlyList<TreeRecord> trees) => trees.Count is > 0 and <= MostRecords
        ? [.. trees]
        : throw new InputException(
            new Place(nameof(Trees)),
            $"the stand has {Text.Count(trees.Count, "tree record")}.",
            Text.Of($"Give from 1 to {MostRecords:N0}; group a longer list into diameter classes."));
}
