using Heartwood.Formats.Gis;
using Heartwood.Formats.Tables;
using Heartwood.Formats.Woodstock;
using Heartwood.Planning.Estate;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Landscape;

/// <summary>The unit of a map's coordinates.</summary>
public enum MapUnit
{
    /// <summary>The metre.</summary>
    Metre,

    /// <summary>0.3048 m.</summary>
    Foot,

    /// <summary>The US survey foot, 1200/3937 m.</summary>
    UsFoot,
}

/// <summary>Which layers and tables make a landscape, and what they may leave unsaid.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record LandscapeOptions
{
    /// <summary>The inventory's layer, in a GeoPackage that has several.</summary>
    public string? Layer { get; init; }

    /// <summary>For an inventory that is a raster, a table whose first column has its values and whose others are its fields.</summary>
    public string? LookupPath { get; init; }

    /// <summary>If null, a raster's own, or 100.</summary>
    public double? CellSizeM { get; init => field = new Bounds(1, 10_000, "m").Check(value); }

    /// <summary>For an inventory that does not give it.</summary>
    public MapUnit? CrsUnit { get; init; }

    /// <summary>If null, the field "age", or the values of an inventory that has no fields.</summary>
    public MapLayer? Age { get; init; }

    /// <summary>If not null, ages are years of origin, and this is the year of the start.</summary>
    public int? InventoryYear { get; init => field = (int?)new Bounds(1800, 2500).Check(value); }

    /// <summary>The age of forest that has none. If null, such forest is refused.</summary>
    public int? MissingAge { get; init => field = (int?)LandscapeModel.AgeBounds.Check(value); }

    /// <summary>Whether land with no age is left out, as not being forest.</summary>
    public bool SkipsMissingAge { get; init; }

    /// <summary>A cell's unit is named by these layers' values, parted by spaces. If there are none, the field "analysis_unit". Where the inventory has no fields, a field's name is taken for that of the one unit.</summary>
    public IReadOnlyList<MapLayer> AnalysisUnit { get; init; } = [];

    /// <summary>Units that are not forest.</summary>
    public IReadOnlyList<string> NonForest { get; init; } = [];

    /// <summary>A table of analysis units.</summary>
    public string? UnitTablePath { get; init; }

    /// <summary>A table of yields, or a Woodstock model whose codes name the units.</summary>
    public string? YieldsPath { get; init; }

    /// <summary>A Woodstock model's yield of merchantable volume; null to tell it from its name.</summary>
    public string? VolumeYield { get; init; }

    /// <summary>How to read such a model.</summary>
    public EstateOptions Woodstock { get; init; } = new();

    /// <summary>For units whose table gives none, by a unit's name or one word of it.</summary>
    public IReadOnlyList<CarbonName> Species { get; init; } = [];

    /// <summary>Likewise, for all.</summary>
    public int? MinHarvestAgeYears { get; init => field = (int?)LandscapeModel.AgeBounds.Check(value); }

    /// <summary>Each has its own cut.</summary>
    public MapLayer? ManagementUnit { get; init; }

    /// <summary>A share, yes or no, or a choice of values. If null, all.</summary>
    public MapLayer? Harvestable { get; init; }

    /// <summary>Whether those shares are percentages.</summary>
    public bool IsHarvestablePercent { get; init; }

    /// <summary>Roads that are there at the start.</summary>
    public MapLayer? Roads { get; init; }

    /// <summary>Water that logs can be moved on.</summary>
    public MapLayer? Water { get; init; }

    /// <summary>Land that only a helicopter can log.</summary>
    public MapLayer? Helicopter { get; init; }

    /// <summary>A table of land that is taken out of the harvest.</summary>
    public string? NetdownsPath { get; init; }

    /// <summary>A table of cover constraints.</summary>
    public string? ConstraintsPath { get; init; }

    /// <summary>Zones, each with its own rate of natural disturbance.</summary>
    public MapLayer? Ecosystem { get; init; }

    /// <summary>A table of those rates.</summary>
    public string? EcosystemsPath { get; init; }

    /// <summary>The share of a natural forest that is over 250 years old, where that table has none.</summary>
    public double? Ronv { get; init => field = NaturalDisturbance.OldShareBounds.Check(value); }

    /// <summary>The fire regime.</summary>
    public FireOptions Fire { get; init; } = new();

    /// <summary>A table of insect outbreaks.</summary>
    public string? InsectsPath { get; init; }

    /// <summary>The encoding of text files that are not Unicode; null to work it out.</summary>
    public string? Encoding { get; init => field = TextFile.CheckEncoding(value); }

    /// <summary>In tables, '.' or ','; null to work it out.</summary>
    public char? DecimalMark { get; init => field = Tables.DecimalMark.Check(value, nameof(DecimalMark)); }
}
