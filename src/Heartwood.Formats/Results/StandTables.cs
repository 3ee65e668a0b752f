using Heartwood.Planning;
using Heartwood.Planning.Stands;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>stand</c>.</summary>
internal static class StandTables
{
    public static CsvTable<StandPlan> Summary { get; } = new("summary.csv")
    {
        { "stand", plan => plan.Stand.Id },
        { "never_thin", plan => plan.NeverThin.Value },
        { "optimum", plan => plan.Optimum.Value },
        { "standard_error", plan => plan.Optimum.StandardError },
        { "first_action_pct", plan => plan.Schedule[0].ThinPct },
        { "gain", plan => plan.Gain },
        { "gain_standard_error", plan => plan.GainStandardError },
        { "unit", plan => plan.Problem.Objective == Objective.Carbon ? "t C/ha" : "$/ha" },
        { "advice", plan => Text.Word(plan.Advice) },
        { "initial_t_c_ha", plan => plan.Advised.Ledger.Rows[0].StockTC },
        { "final_t_c_ha", plan => plan.Advised.FinalCarbonTHa },
        { "no_fire_t_c_ha", plan => plan.Advised.Spread[^1].NoFireTCHa },
        { "p5_t_c_ha", plan => plan.Advised.Spread[^1].P5TCHa },
        { "p50_t_c_ha", plan => plan.Advised.Spread[^1].P50TCHa },
        { "p95_t_c_ha", plan => plan.Advised.Spread[^1].P95TCHa },
        { "share_at_risk", plan => plan.Advised.ShareAtRisk },
        { "live_share_at_risk", plan => plan.Advised.LiveShareAtRisk },
        { "expected_loss_share", plan => plan.Advised.ExpectedLossShare },
        { "never_thin_final_t_c_ha", plan => plan.NeverThin.FinalCarbonTHa },
        { "never_thin_share_at_risk", plan => plan.NeverThin.ShareAtRisk },
        { "optimum_final_t_c_ha", plan => plan.Optimum.FinalCarbonTHa },
        { "optimum_share_at_risk", plan => plan.Optimum.ShareAtRisk },
        { "fire_interval_years", plan => plan.HasFire ? plan.Problem.Fire.IntervalYears : null },
        { "site_index_m", plan => plan.Stand.SiteIndexM },
        { "variant", plan => Text.Word(plan.Stand.Variant) },
        { "area_ha", plan => plan.Stand.AreaHa },
        { "tree_list", plan => plan.Stand.IsGenerated ? "generated" : "measured" },
        { "model", plan => Text.Word(plan.Problem.Model) },
        { SuppressionTables.Toll, plan => plan },
    };

    private static readonly CsvTable<(string Stand, ScheduleStep Step, Advice Advice)> Schedule = new("schedule.csv")
    {
        { "stand", row => row.Stand },
        { "year", row => row.Step.Year },
        { "thin_pct", row => row.Step.ThinPct },
        { "cut_up_to_dbh_cm", row => row.Step.ThinPct > 0 ? row.Step.Harvest.LargestDbhCm : null },
        { "cut_trees_per_ha", row => row.Step.Harvest.TreesPerHa },
        { "cut_basal_area_m2_ha", row => row.Step.Harvest.BasalAreaM2Ha },
        { "cut_volume_m3_ha", row => row.Step.Harvest.VolumeM3Ha },
        { "trees_per_ha_before", row => row.Step.Before.TreesPerHa },
        { "basal_area_m2_ha_before", row => row.Step.Before.BasalAreaM2Ha },
        { "qmd_cm_before", row => row.Step.Before.QmdCm },
        { "chance_of_no_fire_yet", row => row.Step.NoFireChance },
        { "chance_of_thinning", row => row.Step.ThinningChance },
        { "advice", row => Text.Word(row.Advice) },
    };

    private static readonly CsvTable<(string Stand, string Scenario, LedgerRow Mean, CarbonSpread Spread)> CarbonByYear = new("carbon.csv")
    {
        { "stand", row => row.Stand },
        { "scenario", row => row.Scenario },
        { "year", row => row.Mean.Year },
        { "live_t_c_ha", row => row.Mean.LiveTC },
        { "dead_t_c_ha", row => row.Mean.DeadTC },
        { "products_t_c_ha", row => row.Mean.ProductsTC },
        { "total_t_c_ha", row => row.Mean.StockTC },
        { "no_fire_t_c_ha", row => row.Spread.NoFireTCHa },
        { "p5_t_c_ha", row => row.Spread.P5TCHa },
        { "p50_t_c_ha", row => row.Spread.P50TCHa },
        { "p95_t_c_ha", row => row.Spread.P95TCHa },
        { "harvest_m3_ha", row => row.Mean.HarvestM3 },
    };

    public static IEnumerable<string> Names => [Summary.Name, Schedule.Name, PolicyTable.Name, CarbonByYear.Name, .. LedgerTable.Names];

    public static IEnumerable<ResultFile> Of(IReadOnlyList<StandPlan> plans) =>
    [
        Summary.Of(plans),
        Schedule.Of(plans.SelectMany(plan => plan.Schedule.Select(step => (plan.Stand.Id, step, plan.Advice)))),
        PolicyTable.Of(plans),
        CarbonByYear.Of(
            from plan in plans
            from outcome in new[] { plan.NeverThin, plan.Optimum }
            from year in outcome.Ledger.Rows.Zip(outcome.Spread)
            select (plan.Stand.Id, outcome.Ledger.Scenario, year.First, year.Second)),
        LedgerTable.Of(StandPlan.TotalLedgers(plans)),
        .. LedgerTable.OfReplicates(plans.Any(plan => plan.HasFire) ? plans[0].Problem.Replicates : 0, () => StandPlan.ReplicateLedgers(plans)),
    ];
}
