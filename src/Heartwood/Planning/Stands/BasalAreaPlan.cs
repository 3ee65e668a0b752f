namespace Heartwood.Planning.Stands;

/// <summary>The best decisions for a <see cref="BasalAreaProblem"/>. Carbon is expected at the horizon, in trees and in the wood cut.</summary>
/// <param name="Problem">What was asked.</param>
/// <param name="NeverThinTCHa">With no thinning.</param>
/// <param name="OptimumTCHa">With the best decisions.</param>
/// <param name="Schedule">Those decisions, with the stand as it is if no fire comes. A fire changes none of them.</param>
public sealed record BasalAreaPlan(BasalAreaProblem Problem, double NeverThinTCHa, double OptimumTCHa, IReadOnlyList<BasalAreaStep> Schedule)
{
    /// <summary>The carbon at the start.</summary>
    public double InitialTCHa => Problem.BasalAreaM2Ha * Problem.CarbonTM2;

    /// <summary>The advantage over never thinning.</summary>
    public double GainTCHa => OptimumTCHa - NeverThinTCHa;

    /// <summary>The decisions in words, such as "thin, thin, leave".</summary>
    internal string Decisions => string.Join(", ", Schedule.Select(step => step.Thins ? "thin" : "leave"));

    /// <summary>The thesis's backward recursion. Every value is in proportion to basal area, so one figure a stage stands for all of its states.</summary>
    public static BasalAreaPlan Solve(BasalAreaProblem problem)
    {
        var thins = new bool[problem.Stages];
        double best = 1, neverThin = 1;
        for (int stage = problem.Stages - 1; stage >= 0; stage--)
        {
            int stagesAfter = problem.Stages - 1 - stage;
            double Carried(double mortality) => problem.GrowthFactor * (1 - (stagesAfter > 0 ? problem.FireChance * mortality : 0));

            // Cut wood decays from the end of its stage.
            double left = Carried(problem.UntreatedMortality) * best;
            double thinned = problem.ThinnedShare * problem.StoredShare(stagesAfter * problem.StageYears) + (1 - problem.ThinnedShare) * Carried(problem.TreatedMortality) * best;
            thins[stage] = problem.ThinnedShare > 0 && thinned > left * (1 + 1e-12);
            (best, neverThin) = (thins[stage] ? thinned : left, Carried(problem.UntreatedMortality) * neverThin);
        }
        List<BasalAreaStep> schedule = [];
        for (var (stage, basalArea) = (0, problem.BasalAreaM2Ha); stage < problem.Stages; stage++)
        {
            schedule.Add(new(stage * problem.StageYears, basalArea, thins[stage] ? problem.ThinnedShare * basalArea : 0));
            basalArea = (basalArea - schedule[^1].CutM2Ha) * problem.GrowthFactor;
        }
        double initial = problem.BasalAreaM2Ha * problem.CarbonTM2;
        return new(problem, initial * neverThin, initial * best, schedule);
    }
}

/// <summary>One decision of a <see cref="BasalAreaPlan"/>.</summary>
/// <param name="Year">Years from the start.</param>
/// <param name="BeforeM2Ha">The basal area then, if no fire has come.</param>
/// <param name="CutM2Ha">The basal area removed.</param>
public sealed record BasalAreaStep(int Year, double BeforeM2Ha, double CutM2Ha)
{
    /// <summary>Whether the stand is thinned.</summary>
    public bool Thins => CutM2Ha > 0;
}
