using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>stand</c> that come with suppression.</summary>
internal static class SuppressionTables
{
    /// <summary>Each figure is for following the advice.</summary>
    public static CsvTable<StandPlan> Toll { get; } = new("")
    {
        { "expected_fires", plan => plan.Advised.Toll.Fires },
        { "escaped_fires", plan => plan.Advised.Toll.EscapedFires },
        { "burned_share", plan => plan.Advised.Toll.BurnedShare },
        { "burned_ha", plan => plan.Advised.Toll.BurnedShare * plan.BurnableHa },
        { "suppression_cost_per_ha", plan => plan.Advised.Toll.CostPerHa },
        { "suppression_present_cost_per_ha", plan => plan.Advised.Toll.PresentCostPerHa },
    };

    private static readonly CsvTable<StandPlan> Position = new("")
    {
        { "stand", plan => plan.Stand.Id },
        { "road", plan => plan.Problem.Fire.Suppression is { } crews ? Text.Word(crews.Road) : "none" },
        { "road_distance_m", plan => plan.Problem.Fire.Suppression?.DistanceM },
    };

    private static readonly CsvTable<(StandPlan Plan, FuelAttack Attack)> Containment = new("containment.csv")
    {
        { Position, row => row.Plan },
        { "weather", row => Text.Word(row.Attack.Severity) },
        { "fuel_model", row => row.Attack.Fuel.Code },
        { "spread_m_min", row => row.Attack.Surface.SpreadMMin },
        { "flame_length_m", row => row.Attack.Surface.FlameLengthM },
        { "tactic", row => Text.Word(row.Attack.Outcome.Tactic) },
        { "status", row => row.Attack.Outcome.IsContained ? "contained" : "escaped" },
        { "area_ha", row => row.Attack.Outcome.BurnedHa },
        { "stand_affected_pct", row => 100 * row.Attack.Outcome.BurnedShare },
        { "cost_usd", row => row.Attack.Outcome.Cost },
    };

    /// <summary>The plan with no suppression is for the same hectares as the others.</summary>
    private static readonly CsvTable<(StandPlan Plan, double AreaHa)> Roads = new("roads.csv")
    {
        { Position, row => row.Plan },
        { "never_thin", row => row.Plan.NeverThin.Value },
        { "optimum", row => row.Plan.Optimum.Value },
        { "first_action_pct", row => row.Plan.Schedule[0].ThinPct },
        { "advice", row => Text.Word(row.Plan.Advice) },
        { "final_t_c_ha", row => row.Plan.Advised.FinalCarbonTHa },
        { "share_at_risk", row => row.Plan.Advised.ShareAtRisk },
        { "burned_ha", row => row.Plan.Advised.Toll.BurnedShare * row.AreaHa },
        { Toll, row => row.Plan },
    };

    public static IEnumerable<string> Names(bool comparesRoads) => comparesRoads ? [Containment.Name, Roads.Name] : [Containment.Name];

    /// <param name="plans">The plans at the road that was given.</param>
    /// <param name="roads">The eight positions, if they were compared. They then take the given road's place in containment.csv.</param>
    public static IEnumerable<ResultFile> Of(IReadOnlyList<StandPlan> plans, IReadOnlyList<RoadComparison>? roads)
    {
        yield return Containment.Of((roads?.SelectMany(stand => stand.Roads) ?? plans).SelectMany(plan => plan.Attacks.Select(attack => (plan, attack))));
        if (roads is not null)
        {
            yield return Roads.Of(roads.SelectMany(stand => stand.Roads.Prepend(stand.Unfought).Select(plan => (plan, stand.Roads[0].BurnableHa))));
        }
    }
}
