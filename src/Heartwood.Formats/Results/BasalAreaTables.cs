using Heartwood.Planning;
using Heartwood.Planning.Stands;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>basal-area</c>.</summary>
internal static class BasalAreaTables
{
    private const string SensitivityName = "sensitivity.csv";

    private static readonly CsvTable<BasalAreaStep> Schedule = new("schedule.csv")
    {
        { "year", step => step.Year },
        { "decision", step => step.Thins ? "thin" : "leave" },
        { "basal_area_m2_ha_before", step => step.BeforeM2Ha },
        { "cut_basal_area_m2_ha", step => step.CutM2Ha },
    };

    public static CsvTable<BasalAreaPlan> Summary { get; } = new("summary.csv")
    {
        { "decisions", plan => plan.Decisions },
        { "initial_t_c_ha", plan => plan.InitialTCHa },
        { "never_thin_t_c_ha", plan => plan.NeverThinTCHa },
        { "optimum_t_c_ha", plan => plan.OptimumTCHa },
        { "gain_t_c_ha", plan => plan.GainTCHa },
        { "fire_chance", plan => plan.Problem.FireChance },
    };

    public static IEnumerable<string> Names => [Summary.Name, Schedule.Name, SensitivityName, SweepTables.FlipsName];

    public static IEnumerable<ResultFile> Of(BasalAreaPlan plan, IReadOnlyList<Sweep> sensitivities)
    {
        var table = new CsvTable<(string Key, string Value, Verdict Verdict)>(SensitivityName)
        {
            { "setting", row => row.Key },
            { "value", row => row.Value },
            { "decisions", row => row.Verdict.Detail },
            { "never_thin_t_c_ha", row => row.Verdict.Baseline },
            { "optimum_t_c_ha", row => row.Verdict.Best },
            { "gain_t_c_ha", row => row.Verdict.Gain },
        };
        var rows = sensitivities.SelectMany(sweep => sweep.Axes[0].Values.Select((value, i) => (sweep.Axes[0].Key, value, sweep[0, i, 0])));
        return [Summary.Of([plan]), Schedule.Of(plan.Schedule), table.Of(rows), SweepTables.Flips(sensitivities)];
    }
}
