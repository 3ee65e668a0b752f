namespace Heartwood.Science.Carbon;

/// <summary>A species of CBM-CFS3.</summary>
/// <param name="Name">Its name in the parameters.</param>
/// <param name="IsSoftwood">Whatever is not counts as hardwood, mixedwood included.</param>
/// <param name="EquationsIn">Its own equations in a spatial unit, or its genus's, or its forest type's; null if there are none.</param>
internal sealed record CarbonSpecies(string Name, bool IsSoftwood, Func<int, VolumeToBiomass?> EquationsIn);

/// <summary>The soil of land that has never been forest.</summary>
/// <param name="Name">Its name in the parameters.</param>
/// <param name="PoolsIn">What it starts with in a spatial unit, in t C/ha; empty if the parameters do not say.</param>
internal sealed record NonForestSoil(string Name, Func<int, IReadOnlyList<(Pool Pool, double TCHa)>> PoolsIn);

/// <summary>The ecological parameters of CBM-CFS3: the whole official set, as read from cbm_defaults.db, or <see cref="BuiltIn"/>.</summary>
public sealed class CarbonParameters
{
    /// <summary>A clearcut is left out on purpose: the parameters have it with salvage, without, and with slash burning.</summary>
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["fire"] = "Wildfire",
        ["forestfire"] = "Wildfire",
        ["naturalforestfire"] = "Wildfire",
        ["douglasfir"] = "Douglas-fir and Rocky Mountain Douglas-fir",
        ["subalpinefir"] = "Subalpine fir (or alpine fir)",
        ["alpinefir"] = "Subalpine fir (or alpine fir)",
        ["yellowcedar"] = "Yellow-cypress",
        ["quakingaspen"] = "Trembling aspen",
        ["paperbirch"] = "White birch",
        ["softwood"] = "Softwood forest type",
        ["hardwood"] = "Hardwood forest type",
        ["bc"] = "British Columbia",
    };

    internal CarbonParameters(string source, IReadOnlyList<SpatialUnit> units, LandClass[] landClasses) => (Source, Units, LandClasses) = (source, units, landClasses);

    /// <summary>A small part of the official set: five spatial units, their main species and the usual disturbances.</summary>
    public static CarbonParameters BuiltIn => BuiltInParameters.Set;

    /// <summary>Where they come from, as a report says it.</summary>
    public string Source { get; }

    internal IReadOnlyList<SpatialUnit> Units { get; }

    internal IEnumerable<string> UnitNames => Units.Select(unit => $"{unit.AdminBoundary}, {unit.EcoBoundary}");

    internal LandClass[] LandClasses { get; }

    internal Catalogue<CarbonSpecies> Species { get; } = new();

    internal Catalogue<Disturbance> Disturbances { get; } = new();

    internal Catalogue<NonForestSoil> Soils { get; } = new();

    /// <summary>The English name of each province, by its name in any language.</summary>
    internal Catalogue<string> AdminBoundaries { get; } = new();

    internal Catalogue<string> EcoBoundaries { get; } = new();

    internal bool IsBuiltIn { get; init; }

    /// <summary>How to say that something is not here, and what to do about it.</summary>
    /// <param name="what">Such as: the species "Oak".</param>
    /// <param name="name">The name as it was given.</param>
    /// <param name="known">The names of that kind. The built-in set lists them and suggests none, since the name is more likely right and missing.</param>
    internal (string Problem, string Fix) Lacks(string what, string name = "", IEnumerable<string>? known = null) => (
        $"{what} is not in {Source}.",
        IsBuiltIn ? (known?.Any() != true ? "" : $"It has {Text.List(known.Order(StringComparer.Ordinal).Select(one => $"\"{one}\""), most: 40)}. ")
            + "For the full set, add --parameters cbm_defaults.db. The Canadian Forest Service publishes that file in github.com/cat-cfs/libcbm_py, under libcbm/resources/cbm_defaults_db."
        : Text.Nearest(name, known ?? []) is not { } nearest ? "Give one that the database has."
        : $"Did you mean \"{nearest}\"?");

    /// <summary>What the parameters call something that has an everyday name.</summary>
    internal static string OfficialName(string name) => Synonyms.GetValueOrDefault(Text.Key(name), name);

    internal CarbonSpecies? FindSpecies(string name) => Species.Find(OfficialName(name));

    internal LandClass? LandClassOf(int id) => id == LandClasses[0].Id ? LandClasses[0] : LandClasses.FirstOrDefault(land => land.Id == id);

    internal SpatialUnit? UnitOf(int id) => Units.FirstOrDefault(unit => unit.Id == id);

    internal SpatialUnit? UnitOf(string admin, string eco) => Units.FirstOrDefault(unit => unit.AdminBoundary == (AdminBoundaries.Find(admin) ?? AdminBoundaries.Find(OfficialName(admin))) && unit.EcoBoundary == EcoBoundaries.Find(eco));
}
