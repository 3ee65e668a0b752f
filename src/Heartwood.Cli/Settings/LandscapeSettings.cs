using Heartwood.Formats.Gis;
using Heartwood.Formats.Landscape;
using Heartwood.Formats.Studies;
using Heartwood.Planning.Landscape;

namespace Heartwood.Cli.Settings;

/// <summary>How to read a landscape, and how to run it.</summary>
internal static class LandscapeSettings
{
    private static readonly Syntax<MapLayer?> Layer = MapLayer.Syntax.OrNone();

    private static readonly Syntax<UnitCut> Cut = new(
        "[UNIT=]M3_A_YEAR|max",
        given => given.Text.LastIndexOf('=') is var at && given.Text[(at + 1)..].Trim() is var amount
            ? new(at < 0 ? null : given.Text[..at].Trim(), amount.Equals("max", StringComparison.OrdinalIgnoreCase) ? double.PositiveInfinity : Syntax.ParseNumber(amount, given.Place))
            : null!,
        (cut, _) => Syntax.Quoted($"{cut.ManagementUnit}{(cut.ManagementUnit is null ? "" : "=")}{(double.IsFinite(cut.M3Year) ? Syntax.Toml(cut.M3Year) : "max")}"));

    public static SettingList<LandscapeOptions> Model { get; } = new()
    {
        { "layer", Syntax.Words("NAME"), "The inventory's layer, in a GeoPackage that has several.", o => o.Layer, (o, v) => o with { Layer = v } },
        { "lookup", Syntax.FilePath("FILE"), "For an inventory that is a raster: a table with its values in the first column, and their fields in the rest.", o => o.LookupPath, (o, v) => o with { LookupPath = v } },
        { "cell_size", Syntax.Number("METRES").Optional(), "The side of a cell. If not given: a raster's own, or 100.", o => o.CellSizeM, (o, v) => o with { CellSizeM = v } },
        { "crs_unit", Syntax.Choice(("metre", MapUnit.Metre), ("foot", MapUnit.Foot), ("us-foot", MapUnit.UsFoot)).Optional(), "The unit of the coordinates, where the inventory does not give it.", o => o.CrsUnit, (o, v) => o with { CrsUnit = v } },
        { "age", Layer, "Stand age in years: a field, or FILE[#PART][:FIELD]. If not given: the field age, or the inventory raster itself.", o => o.Age, (o, v) => o with { Age = v } },
        { "inventory_year", Syntax.Integer("YEAR").Optional(), "The year of the start, if that layer has years of origin.", o => o.InventoryYear, (o, v) => o with { InventoryYear = v } },
        { "missing_age", Syntax.Integer("YEARS").Optional(), "The age of forest that has none.", o => o.MissingAge, (o, v) => o with { MissingAge = v } },
        { "skip_missing_age", Syntax.Switch, "Take land with no age not to be forest.", o => o.SkipsMissingAge, (o, v) => o with { SkipsMissingAge = v } },
        {
            "analysis_unit", MapLayer.Syntax.List(), "The layers whose values name a cell's unit. If not given: the field analysis_unit.",
            o => o.AnalysisUnit, (o, v) => o with { AnalysisUnit = v }, nameof(LandscapeOptions.AnalysisUnit)
        },
        { "non_forest", Syntax.Words("UNIT").List(), "Units that are not forest.", o => o.NonForest, (o, v) => o with { NonForest = [.. v.OfType<string>()] } },
        { "unit_table", Syntax.FilePath("FILE"), "A table of analysis_unit, with species, min_harvest_age, after_harvest and more.", o => o.UnitTablePath, (o, v) => o with { UnitTablePath = v } },
        { "yields", Syntax.FilePath("FILE"), "A table of yield_curve, age and volume_m3_ha, or a Woodstock model.", o => o.YieldsPath, (o, v) => o with { YieldsPath = v }, nameof(LandscapeOptions.YieldsPath) },
        { "volume", Syntax.Words("YIELD"), "That model's yield of merchantable volume. If not given, it is told from its name.", o => o.VolumeYield, (o, v) => o with { VolumeYield = v }, nameof(LandscapeOptions.VolumeYield) },
        { EstateSettings.Time, o => o.Woodstock, (o, v) => o with { Woodstock = v } },
        { "species", EstateSettings.Names("[CODE=]NAME"), "For units whose table gives none: one for all, or one for each unit or word of its name.", o => o.Species, (o, v) => o with { Species = v } },
        { "min_harvest_age", Syntax.Integer("YEARS").Optional(), "The least age at which a stand is cut, for units whose table gives none.", o => o.MinHarvestAgeYears, (o, v) => o with { MinHarvestAgeYears = v } },
        { "management_unit", Layer, "Areas that each have a cut of their own.", o => o.ManagementUnit, (o, v) => o with { ManagementUnit = v }, nameof(LandscapeOptions.ManagementUnit) },
        { "harvestable", Layer, "The share of each cell that may be cut, or yes and no, or LAYER=VALUE|VALUE. If not given: all.", o => o.Harvestable, (o, v) => o with { Harvestable = v } },
        { "harvestable_percent", Syntax.Switch, "Those shares are percentages.", o => o.IsHarvestablePercent, (o, v) => o with { IsHarvestablePercent = v } },
        { "roads", Layer, "The roads at the start.", o => o.Roads, (o, v) => o with { Roads = v } },
        { "water", Layer, "Water that logs can be moved on.", o => o.Water, (o, v) => o with { Water = v } },
        { "helicopter", Layer, "Land that only a helicopter can log.", o => o.Helicopter, (o, v) => o with { Helicopter = v } },
        { "netdowns", Syntax.FilePath("FILE"), "A table of land taken out of the harvest: name, layer, share, protected and scenario.", o => o.NetdownsPath, (o, v) => o with { NetdownsPath = v } },
        { "constraints", Syntax.FilePath("FILE"), "A table of cover constraints: name, layer, kind, age, share and scenario.", o => o.ConstraintsPath, (o, v) => o with { ConstraintsPath = v } },
        { "ecosystem", Layer, "Zones that each have a rate of natural disturbance.", o => o.Ecosystem, (o, v) => o with { Ecosystem = v }, nameof(LandscapeOptions.Ecosystem) },
        { "ecosystems", Syntax.FilePath("FILE"), "A table of ecosystem and ronv.", o => o.EcosystemsPath, (o, v) => o with { EcosystemsPath = v } },
        { "ronv", Syntax.Number("SHARE").Optional(), "The share of natural forest that is over 250 years old, where that table has none.", o => o.Ronv, (o, v) => o with { Ronv = v } },
        { FireRegimeSettings.Model, o => o.Fire, (o, v) => o with { Fire = v } },
        { "insects", Syntax.FilePath("FILE"), "A table of outbreaks: name, layer, share, first_year, last_year, min_age, species and scenario.", o => o.InsectsPath, (o, v) => o with { InsectsPath = v } },
    };

    /// <summary>Those that may differ between scenarios.</summary>
    public static SettingList<LandscapeScenario> Scenario { get; } = new()
    {
        { "cut", Cut.List(), "The yearly cut, for all or for each management unit. If not given: the largest that holds.", s => s.Cuts, (s, v) => s with { Cuts = v }, nameof(LandscapeScenario.Cuts) },
        { "preference", Syntax.Choice(("oldest", HarvestPreference.Oldest), ("nearest-road", HarvestPreference.NearestRoad)), "Where blocks start, of the land that is in reach.", s => s.Preference, (s, v) => s with { Preference = v } },
        { "least_block", Syntax.Number("HA"), "The least size that a block aims for.", s => s.LeastBlockHa, (s, v) => s with { LeastBlockHa = v }, nameof(LandscapeScenario.LeastBlockHa) },
        { "most_block", Syntax.Number("HA"), "The largest block.", s => s.MostBlockHa, (s, v) => s with { MostBlockHa = v } },
        { "ground_reach", Syntax.Number("KM"), "How far from a road or water a block on the ground should start.", s => s.GroundReachKm, (s, v) => s with { GroundReachKm = v } },
        { "helicopter_reach", Syntax.Number("KM"), "The same for a helicopter.", s => s.HelicopterReachKm, (s, v) => s with { HelicopterReachKm = v } },
        { "road_width", Syntax.Number("METRES"), "The width that a new road clears for good.", s => s.RoadWidthM, (s, v) => s with { RoadWidthM = v } },
        { "green_up", Syntax.Integer("YEARS"), "The years for which nothing that touches a block may be cut.", s => s.GreenUpYears, (s, v) => s with { GreenUpYears = v } },
        { "slash_burn", Syntax.Number("SHARE"), "The share of blocks whose slash is burnt.", s => s.SlashBurnShare, (s, v) => s with { SlashBurnShare = v } },
        { FireRegimeSettings.Scenario, s => s, (_, s) => s },
    };

    public static SettingList<LandscapeProblem> Problem { get; } = new()
    {
        {
            "spatial_unit", Syntax.Words("UNIT"), "Where it is in the carbon parameters: a unit's number, or \"province, ecozone\".",
            p => p.SpatialUnit == "" ? null : p.SpatialUnit, (p, v) => p with { SpatialUnit = v! }, nameof(LandscapeProblem.SpatialUnit)
        },
        { "years", Syntax.Integer("N"), "The years to run.", p => p.Years, (p, v) => p with { Years = v } },
        { "flow_years", Syntax.Integer("N"), "The years for which a largest cut must hold.", p => p.FlowYears, (p, v) => p with { FlowYears = v } },
        { "replicates", Syntax.Integer("N"), "How many times each scenario is run, with other random numbers.", p => p.Replicates, (p, v) => p with { Replicates = v } },
        { "flow_replicates", Syntax.Integer("N").Optional(), "A largest cut must hold in each of so many. If not given: all, up to 10.", p => p.FlowReplicates, (p, v) => p with { FlowReplicates = v } },
        { FireRegimeSettings.Spread, p => p.Spread, (p, v) => p with { Spread = v } },
        { "spare_harvestable", Syntax.Switch, "Natural disturbance by ronv spares harvestable land, as in Fall (2011).", p => p.SparesHarvestable, (p, v) => p with { SparesHarvestable = v } },
        { "map_every", Syntax.Integer("YEARS"), "The years between maps.", p => p.MapEveryYears, (p, v) => p with { MapEveryYears = v }, nameof(LandscapeProblem.MapEveryYears) },
        { "export_sit", Syntax.Switch, "Write the first replicate to sit/ as a project of CBM-CFS3.", p => p.KeepsProject, (p, v) => p with { KeepsProject = v } },
    };
}
