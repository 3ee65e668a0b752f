using Heartwood.Planning;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Tests.Reports;

/// <summary>A made-up stand, and plans for it whose figures are set and not solved, so that tests can state what must be shown.</summary>
internal static class MadeUp
{
    public static readonly string[] AwkwardNames = ["<script>alert(1)</script>", "</script>", "<b>x</b>", "=1+1", "\"><img src=x>&amp;"];

    public static Stand Stand { get; } = new(
        "A",
        [new(Species.DouglasFir, 8, 600), new(Species.DouglasFir, 22, 300), new(Species.DouglasFir, 41, 100), new(Species.FromFiaCode(361), 27, 120)],
        30.48,
        Variant.Swo);

    public static StandProblem Problem { get; } = new() { Years = 30, Fire = FireRegime.Every(80), SearchStates = 30, Threads = 1 };

    /// <summary>Never thinning ends at 200 t C/ha, against 250 with no fire and 125 at the 5th percentile. The policy adds the gain to each.</summary>
    public static StandPlan Plan(double gain, params Thinning[] thinnings)
    {
        var steps = Enumerable.Range(0, 3).Select(stage =>
        {
            double pct = thinnings.FirstOrDefault(thinning => thinning.Year == 10 * stage)?.BasalAreaPct ?? 0;
            return new ScheduleStep(10 * stage, pct, new(1000, 40, 22, 25, 100, 300, 330), pct > 0 ? new(400, 0.4 * pct, 50, 15, 9, 25.4) : default, 1, gain > 0 ? 0.1 : 0);
        });
        return new(Stand, Problem, Outcome(0), Outcome(gain), 0, [.. steps], [], []);
    }

    public static StandPlan Named(this StandPlan plan, string id, double? areaHa = null) => plan with { Stand = plan.Stand with { Id = id, AreaHa = areaHa } };

    public static Projection Grown(string id = "A", params Thinning[] thinnings) =>
        StandGrower.Grow(Stand with { Id = id }, new GrowthProblem { Years = 30, Thinnings = thinnings });

    public static PolicyOutcome Outcome(double gain, double earlyLoss = 0)
    {
        double[] stocks = [100, 130 - earlyLoss, 170 + gain / 2, 200 + gain];
        return new(
            stocks[^1],
            0,
            new Ledger("made up", [.. stocks.Select((stock, stage) => new LedgerRow(10 * stage, stock - 10, 10, 0, 0, 0, 0))]),
            [.. stocks.Select((stock, stage) => new CarbonSpread(10 * stage, stock + 50.0 * stage / 3, stock - 25 * stage, stock, stock + 50.0 * stage / 3))],
            LiveShareAtRisk: 0.9);
    }
}
