using System.Collections.Immutable;

namespace Heartwood.Science.Carbon;

/// <summary>A province and ecozone, with every figure that carbon there depends on.</summary>
internal sealed record SpatialUnit(int Id, string AdminBoundary, string EcoBoundary, RootEquations Roots)
{
    /// <summary>The figures that a study may change, by their names in cbm_defaults.db. Those of decay start with their pool's name.</summary>
    public required ImmutableDictionary<string, double> Rates { get; init; }

    public required double CarbonFraction { get; init; }

    public required double SoftwoodTopAndStumpPct { get; init; }

    public required double HardwoodTopAndStumpPct { get; init; }

    public string Name => Text.Of($"spatial unit {Id} ({AdminBoundary}, {EcoBoundary})");

    /// <param name="id">Its number.</param>
    /// <param name="admin">Its province.</param>
    /// <param name="eco">Its ecozone.</param>
    /// <param name="figure">Gives each of its figures by name.</param>
    public static SpatialUnit Of(int id, string admin, string eco, Func<string, double> figure) => new(id, admin, eco, RootEquations.Of(figure))
    {
        Rates = RateNames.All.Keys.ToImmutableDictionary(name => name, figure),
        CarbonFraction = figure("carbon_fraction"),
        SoftwoodTopAndStumpPct = figure("sw_top_proportion") + figure("sw_stump_proportion"),
        HardwoodTopAndStumpPct = figure("hw_top_proportion") + figure("hw_stump_proportion"),
    };
}
