using Heartwood.Formats.Studies;
using Heartwood.Planning.Stands;

namespace Heartwood.Cli.Settings;

/// <summary>A setting for everything in a <see cref="StandProblem"/> but the fire interval, seed and threads.</summary>
internal static class StandProblemSettings
{
    public static SettingList<StandProblem> Declare() => new()
    {
        {
            "model", Syntax.Choice(("organon", StandModel.Organon), ("thesis", StandModel.Thesis)), "The equations of growth and fire. Those of the thesis overstate carbon, and serve only to reproduce it.",
            p => p.Model, (p, v) => p with { Model = v }
        },
        { "no_density_cap", Syntax.Switch, "For the thesis's model: leave out its cap on density, which is where its gain from thinning comes from.", p => !p.CapsThesisDensity, (p, v) => p with { CapsThesisDensity = !v }, nameof(StandProblem.CapsThesisDensity) },
        { "objective", Syntax.Choice(("carbon", Objective.Carbon), ("npv", Objective.Npv)), "Maximise expected carbon at the horizon, or expected net present value.", p => p.Objective, (p, v) => p with { Objective = v } },
        { "years", Syntax.Integer("YEARS"), "The horizon, a whole number of stages.", p => p.Years, (p, v) => p with { Years = v }, nameof(StandProblem.Years) },
        { "stage_years", Syntax.Integer("YEARS"), "Years between decisions, a multiple of 5. Fire comes at most once a stage, at its end, so long stages understate it.", p => p.StageYears, (p, v) => p with { StageYears = v }, nameof(StandProblem.StageYears) },
        { "actions", Syntax.Number("PCT,...").List(), "Percentages of basal area that a thinning may remove. Not thinning is always allowed.", p => p.ActionsPct, (p, v) => p with { ActionsPct = v } },
        { "minimum_sdi", Syntax.Number("SDI"), "The stand density index (trees an acre at 10 in) that a thinning must leave.", p => p.MinimumDensityIndex, (p, v) => p with { MinimumDensityIndex = v } },
        { FireSettings.Declare(), p => p.Fire, (p, fire) => p with { Fire = fire } },
        { Wood(), p => p.Wood, (p, wood) => p with { Wood = wood } },
        { Money(), p => p.Prices, (p, prices) => p with { Prices = prices } },
        { "worthwhile_carbon", Syntax.Number("T_C_HA"), "The least gain in t C/ha for which thinning is advised.", p => p.WorthwhileCarbonTHa, (p, v) => p with { WorthwhileCarbonTHa = v } },
        { "worthwhile_npv", Syntax.Number("PER_HA"), "The least gain in $/ha for which thinning is advised.", p => p.WorthwhileValuePerHa, (p, v) => p with { WorthwhileValuePerHa = v } },
        { "solver", Syntax.Choice(("fast", Solver.Fast), ("exact", Solver.Exact)), "Search merged states, or try every policy (about six stages at most with fire).", p => p.Solver, (p, v) => p with { Solver = v } },
        { "search_states", Syntax.Integer("N"), "States that the fast solver keeps at each stage of its last pass.", p => p.SearchStates, (p, v) => p with { SearchStates = v } },
        { "histories", Syntax.Integer("N"), "Fire histories to draw when there are too many to walk them all, as with more than 12 stages.", p => p.Histories, (p, v) => p with { Histories = v } },
        { "replicates", Syntax.Integer("N"), "Single histories of fire whose ledgers are written, for the risk in heartwood credits. They change no plan.", p => p.Replicates, (p, v) => p with { Replicates = v } },
        {
            "stands_burn", Syntax.Choice(("together", true), ("apart", false)), "Whether in those the stands burn in the same stages, as neighbours would, or each on its own.",
            p => p.StandsBurnTogether, (p, v) => p with { StandsBurnTogether = v }
        },
    };

    private static SettingList<WoodFate> Wood() => new()
    {
        { "initial_dead_wood", Syntax.Number("T_C_HA"), "Dead wood at the start, in t C/ha.", w => w.InitialDeadTCHa, (w, v) => w with { InitialDeadTCHa = v } },
        { "dead_wood_decay", Syntax.Number("RATE"), "Yearly decay rate of dead wood, as a fraction.", w => w.DeadDecayRate, (w, v) => w with { DeadDecayRate = v } },
        { "utilisation", Syntax.Number("SHARE"), "Share of the stem wood cut that becomes products. The rest of the tree is emitted.", w => w.Utilisation, (w, v) => w with { Utilisation = v } },
        { "product_decay", Syntax.Number("RATE"), "Yearly decay rate of products, as a fraction. A table of products takes its place.", w => w.ProductDecayRate, (w, v) => w with { ProductDecayRate = v } },
    };

    private static SettingList<Prices> Money() => new()
    {
        { "timber_price", Syntax.Number("PER_M3"), "For npv: $ per m³ of stem, net of logging and hauling.", m => m.TimberPerM3, (m, v) => m with { TimberPerM3 = v } },
        { "entry_cost", Syntax.Number("PER_HA"), "For npv: the fixed cost of one thinning, in $/ha.", m => m.EntryCostPerHa, (m, v) => m with { EntryCostPerHa = v } },
        { "carbon_price_t_c", Syntax.Number("PER_T_C"), "For npv: $ per tonne of carbon, which is 3.67 times the price per tonne of CO₂.", m => m.CarbonPerTC, (m, v) => m with { CarbonPerTC = v } },
        { "discount_rate", Syntax.Number("RATE"), "For npv: the real yearly discount rate, as a fraction.", m => m.DiscountRate, (m, v) => m with { DiscountRate = v } },
    };
}
