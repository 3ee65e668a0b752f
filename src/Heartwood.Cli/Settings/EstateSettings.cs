using Heartwood.Formats.Studies;
using Heartwood.Formats.Woodstock;
using Heartwood.Planning.Estate;

namespace Heartwood.Cli.Settings;

/// <summary>How to read an estate, and what to ask of it.</summary>
internal static class EstateSettings
{
    /// <summary>How a Woodstock model counts time.</summary>
    public static SettingList<EstateOptions> Time { get; } = new()
    {
        { "period_years", Syntax.Integer("YEARS").Optional(), "The years in a Woodstock period. If not given: 10.", o => o.PeriodYears, (o, v) => o with { PeriodYears = v } },
        { "ages_in", Syntax.Choice(("periods", AgeUnit.Periods), ("years", AgeUnit.Years)).Optional(), "What the model's ages count. If not given, it is told from them.", o => o.AgesIn, (o, v) => o with { AgesIn = v } },
    };

    public static SettingList<EstateOptions> Model { get; } = new()
    {
        { "scenario", Syntax.Words("NAME"), "A folder under the model's Scenarios.", o => o.Scenario, (o, v) => o with { Scenario = v }, nameof(EstateOptions.Scenario) },
        { "schedule", Syntax.FilePath("FILE"), "A Woodstock sequence file to replay, in place of the model's own.", o => o.SchedulePath, (o, v) => o with { SchedulePath = v }, nameof(EstateProblem.Schedule) },
        { Time, o => o, (_, o) => o },
        { "yields", Syntax.FilePath("FILE"), "A table of type, age and volume_m3_ha, for an estate with no Woodstock model.", o => o.YieldsPath, (o, v) => o with { YieldsPath = v } },
        { "min_harvest_age", Syntax.Integer("YEARS").Optional(), "For such tables: the least age at which a stand is cut.", o => o.MinHarvestAgeYears, (o, v) => o with { MinHarvestAgeYears = v } },
    };

    public static SettingList<EstateProblem> Problem => new()
    {
        { "periods", Syntax.Integer("N").Optional(), "The horizon. If not given: the model's, or 10.", p => p.Periods, (p, v) => p with { Periods = v }, nameof(EstateProblem.Periods) },
        { "volume", Syntax.Words("YIELD"), "The yield that is merchantable volume. If not given, it is told from its name.", p => p.VolumeYield, (p, v) => p with { VolumeYield = v }, nameof(EstateProblem.VolumeYield) },
        {
            "harvest", Syntax.Words("ACTION").List(), "The actions that count as harvest. If not given, they are told from the model.",
            p => p.HarvestActions, (p, v) => p with { HarvestActions = [.. v.OfType<string>()] }, nameof(EstateProblem.HarvestActions)
        },
        { "lifespan", Syntax.Integer("YEARS").Optional(), "The age at which stands die and start again, where the model gives none.", p => p.LifespanYears, (p, v) => p with { LifespanYears = v } },
        { Limits, p => p, (_, p) => p },
        { Fire, p => p, (_, p) => p },
        { Carbon, p => p, (_, p) => p },
    };

    public static Syntax<IReadOnlyList<CarbonName>> Names(string placeholder) => new Syntax<CarbonName>(
        placeholder,
        given => given.Text.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var name] ? new(key, name) : new(null, given.Text),
        (name, _) => Syntax.Quoted(name.Key is null ? name.Name : $"{name.Key}={name.Name}")).List();

    private static SettingList<EstateProblem> Limits => new()
    {
        { "even_flow", Syntax.Number("PCT").Optional(), "Cut the most in all, with every period within this of the first.", p => p.EvenFlowPct, (p, v) => p with { EvenFlowPct = v } },
        { "non_declining", Syntax.Switch, "Cut the most in all, and never less than in the period before.", p => p.IsNonDeclining, (p, v) => p with { IsNonDeclining = v } },
        {
            "cut", ValueList.Numbers("M3_A_YEAR|max", endless: "max"), "Cuts to hold in every period: a list or a range, or max for the largest.",
            p => p.CutsM3Year, (p, v) => p with { CutsM3Year = v }, nameof(EstateProblem.CutsM3Year)
        },
        { "ending_stock", Syntax.Number("M3").Optional(), "The least growing stock at the end, in m³.", p => p.EndingStockM3, (p, v) => p with { EndingStockM3 = v } },
        { "old_forest", Syntax.Number("HA").Optional(), "The least hectares of old forest in every period.", p => p.OldForestHa, (p, v) => p with { OldForestHa = v } },
        { "old_age", Syntax.Integer("YEARS"), "Forest is old when it is older than this.", p => p.OldAgeYears, (p, v) => p with { OldAgeYears = v } },
    };

    private static SettingList<EstateProblem> Fire => new()
    {
        { "fire_cycle", ValueList.Numbers("YEARS|none", endless: "none"), "Years in which an area equal to the estate's burns: a list or a range.", p => p.FireCyclesYears, (p, v) => p with { FireCyclesYears = v } },
        { "salvage", Syntax.Number("SHARE"), "Share of the burnt volume that is recovered, and counts as harvest.", p => p.SalvageShare, (p, v) => p with { SalvageShare = v } },
        { "salvage_from", Syntax.Choice(("all", false), ("operable", true)), "The stands that are salvaged.", p => p.SalvagesOperableOnly, (p, v) => p with { SalvagesOperableOnly = v } },
        { "replicates", Syntax.Integer("N"), "Test each plan so many times against random fire, planning again in each period.", p => p.Replicates, (p, v) => p with { Replicates = v }, nameof(EstateProblem.Replicates) },
        { "fire_variation", Syntax.Number("RATIO"), "In those, the standard deviation of a period's burnt area over its mean.", p => p.FireVariation, (p, v) => p with { FireVariation = v } },
    };

    private static SettingList<EstateProblem> Carbon => new()
    {
        {
            "objective", Syntax.Choice(("timber", EstateObjective.Timber), ("carbon", EstateObjective.Carbon), ("value", EstateObjective.Value)), "What to make the most of. Value is that of timber and carbon at their prices.",
            p => p.Objective, (p, v) => p with { Objective = v }
        },
        { "timber_price", Syntax.Number("PER_M3").Optional(), "Dollars for a standing cubic metre.", p => p.TimberPricePerM3, (p, v) => p with { TimberPricePerM3 = v }, nameof(EstateProblem.TimberPricePerM3) },
        { "carbon_price", Syntax.Number("PER_T_CO2"), "Dollars for a tonne of CO₂.", p => p.CarbonPrice, (p, v) => p with { CarbonPrice = v } },
        { "discount_rate", Syntax.Number("RATE"), "Yearly, as a fraction.", p => p.DiscountRate, (p, v) => p with { DiscountRate = v } },
        { "carbon_floor", Syntax.Number("T_C").Optional(), "The least tonnes of carbon in the forest and its products.", p => p.CarbonFloorTC, (p, v) => p with { CarbonFloorTC = v } },
        { "carbon_measure", Syntax.Choice(("mean", false), ("end", true)), "Whether the carbon objective, floor and frontier are of the mean over the periods, or of the last.", p => p.CountsEndingCarbon, (p, v) => p with { CountsEndingCarbon = v } },
        { "frontier", Syntax.Integer("POINTS"), "Trace timber against carbon with so many plans, and give the cost of a tonne.", p => p.FrontierPoints, (p, v) => p with { FrontierPoints = v }, nameof(EstateProblem.FrontierPoints) },
        {
            "spatial_unit", Syntax.Words("UNIT"), "Count all carbon pools with the engine: a unit's number, or \"province, ecozone\". If not given: live trees, by expansion factors.",
            p => p.SpatialUnit, (p, v) => p with { SpatialUnit = v }, nameof(EstateProblem.SpatialUnit)
        },
        { "species", Names("[CODE=]NAME"), "For the engine: one species for all, or one for each code, aggregate or yield.", p => p.Species, (p, v) => p with { Species = v }, nameof(EstateProblem.Species) },
        { "disturbance", Names("ACTION=NAME"), "For the engine: the disturbance that an action is, or fire, salvage or _DEATH.", p => p.Disturbances, (p, v) => p with { Disturbances = v }, nameof(EstateProblem.Disturbances) },
    };
}
