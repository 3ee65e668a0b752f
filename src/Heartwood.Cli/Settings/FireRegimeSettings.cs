using Heartwood.Formats.Gis;
using Heartwood.Formats.Landscape;
using Heartwood.Formats.Studies;
using Heartwood.Planning.Landscape;

namespace Heartwood.Cli.Settings;

/// <summary>The settings of fire on a landscape.</summary>
internal static class FireRegimeSettings
{
    private static readonly Syntax<MapLayer?> Layer = MapLayer.Syntax.OrNone();

    private static readonly Syntax<AgeChance> Chance = new(
        "K,A,B",
        given => Syntax.Number("").List().Read(given) is [var k, var a, var b] ? new(k, a, b) : throw new InputException(given.Place, "this takes three numbers.", "Give k, a and b, as in 0.6,1.5,0.15."),
        (chance, _) => Syntax.Number("").List().Write([chance.K, chance.A, chance.B], null),
        IsList: true);

    public static SettingList<FireOptions> Model { get; } = new()
    {
        { "fire_cycle", Syntax.Number("YEARS").Optional(), "The years in which as much forest burns as there is. Ignitions are calibrated to it in the first scenario.", o => o.CycleYears, (o, v) => o with { CycleYears = v }, nameof(FireOptions.CycleYears) },
        { "ignitions", Syntax.Number("N").Optional(), "Or the ignitions in 100 km² in a year.", o => o.Ignitions, (o, v) => o with { Ignitions = v }, nameof(FireOptions.Ignitions) },
        { "fire_zone", Layer, "Zones that each have a fire cycle.", o => o.Zone, (o, v) => o with { Zone = v }, nameof(FireOptions.Zone) },
        { "fire_cycles", Syntax.FilePath("FILE"), "A table of fire_zone, with fire_cycle or ignitions.", o => o.CyclesPath, (o, v) => o with { CyclesPath = v } },
        { "fuel", Layer, "FBP fuel types, such as fuel.tif#lookup.csv:fuel_type. If not given: each unit's, or its species'.", o => o.Fuel, (o, v) => o with { Fuel = v } },
        { "weather", Syntax.FilePath("FILE"), "Days of ws, wd and prec: with date, temp and rh for a series, or with ffmc and bui.", o => o.WeatherPath, (o, v) => o with { WeatherPath = v } },
        { "elevation", Layer, "An elevation model in metres. If not given, the ground is flat.", o => o.Elevation, (o, v) => o with { Elevation = v } },
        { "elevation_in_feet", Syntax.Switch, "It is in feet.", o => o.IsElevationInFeet, (o, v) => o with { IsElevationInFeet = v } },
        { "observed_fires", Syntax.FilePath("FILE"), "A table of real fires' area_ha, to compare with.", o => o.ObservedPath, (o, v) => o with { ObservedPath = v } },
    };

    public static SettingList<SpreadRules> Spread { get; } = new()
    {
        { "burn_hours", Syntax.Number("HOURS"), "The hours of a day in which a fire runs. More make larger fires.", r => r.BurnHours, (r, v) => r with { BurnHours = v } },
        { "stopping_rain", Syntax.Number("MM"), "A day with this much rain ends a fire.", r => r.StoppingRainMm, (r, v) => r with { StoppingRainMm = v } },
        { "initiation_chance", Chance, "That an ignition becomes a fire: k / (1 + exp(a - b age)).", r => r.Initiation, (r, v) => r with { Initiation = v } },
        { "spread_chance", Chance, "That fire crosses to a neighbour, in the same form. With b = 0, age makes no difference.", r => r.Spread, (r, v) => r with { Spread = v } },
    };

    public static SettingList<LandscapeScenario> Scenario { get; } = new()
    {
        {
            "fire", Syntax.Choice(("spread", FireMode.Spread), ("non-spatial", FireMode.NonSpatial), ("none", FireMode.None)), "How it burns: from cell to cell, each cell alone at the same cycle, or not at all.",
            s => s.Fire, (s, v) => s with { Fire = v }, nameof(LandscapeScenario.Fire)
        },
        { "suppression", Syntax.Number("SHARE"), "The share by which the chance of spread is lowered, until a fire escapes.", s => s.Suppression, (s, v) => s with { Suppression = v } },
        { "escape_size", Syntax.Number("HA"), "The size at which it does.", s => s.EscapeHa, (s, v) => s with { EscapeHa = v } },
        { "salvage", Syntax.Number("SHARE"), "The share of dead stands logged the next year, of those that could have been cut. It is part of the cut.", s => s.SalvageShare, (s, v) => s with { SalvageShare = v } },
        {
            "emulate_fire", Syntax.Number("SHARE"), "In place of a cut, log this share of the area that the first scenario's fires would burn, in patches of their sizes.",
            s => s.FireEmulation, (s, v) => s with { FireEmulation = v }, nameof(LandscapeScenario.FireEmulation)
        },
    };
}
