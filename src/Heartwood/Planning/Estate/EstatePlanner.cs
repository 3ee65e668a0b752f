using Heartwood.Numerics;

namespace Heartwood.Planning.Estate;

/// <summary>Plans an estate for each fire cycle and cut, and tests the plans against random fire.</summary>
public static class EstatePlanner
{
    /// <summary>Makes every plan that a problem asks for.</summary>
    /// <exception cref="InputException">The settings do not fit the model or each other, or a part of the model that is needed cannot be used.</exception>
    /// <exception cref="InfeasibleException">One plan or a frontier was asked for, and there is none. Among several, that is only the plan's status.</exception>
    public static EstateResult Solve(EstateModel model, EstateProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Solve(model, problem, new Parts(), progress, cancellation)!;

    /// <summary>What is in <paramref name="parts"/> is not solved again. A shard has no result.</summary>
    internal static EstateResult? Solve(EstateModel model, EstateProblem problem, Parts parts, IProgress<double>? progress, CancellationToken cancellation)
    {
        var setup = new EstateSetup(model, problem, cancellation);
        var (maker, workers) = (new PlanMaker(setup, cancellation), new Workers<Estate>(problem.Threads, setup.NewEstate, cancellation));
        var cases = Cases(problem, parts, plan => maker.CarbonRange(workers.First, plan));

        // A plan is its replicate 0. Whoever tests a plan needs it, so where there are enough to go round, each goes to one shard with its tests.
        bool Owns(int plan, int replicate) => parts.Owns(cases.Count >= parts.Shard?.Count ? plan : (long)plan * (problem.Replicates + 1) + replicate);
        IEnumerable<int> Tests(int plan) => Enumerable.Range(1, double.IsFinite(cases[plan].FireCycleYears) ? problem.Replicates : 0).Where(number => Owns(plan, number));
        int[] own = [.. Enumerable.Range(0, cases.Count).Where(plan => Owns(plan, 0) || Tests(plan).Any())];
        int shares = 1 + problem.Replicates * setup.Periods / 3;
        var (optimises, mustExist) = (problem.Mode == EstateMode.Optimize, cases.Count == 1 || problem.FrontierPoints > 0);
        var plans = workers.Map(
            own,
            (estate, plan) =>
            {
                var solved = optimises ? parts.Once(Text.Of($"plan-{plan}"), writer => SolvedPlan.Write(writer, maker.Optimised(estate, cases[plan], mustExist)), reader => SolvedPlan.Read(reader, cases[plan])) : null;
                return (Index: plan, Solved: solved, Scenario: parts.Shard is null ? maker.Plan(estate, cases[plan], solved) : null);
            },
            progress.Part(0, shares));

        var tests = plans.Where(plan => plan.Solved is not null || !optimises).SelectMany(plan => Tests(plan.Index).Select(number => (plan.Index, plan.Solved, Number: number))).ToList();
        var replicates = workers.Map(
            tests,
            (estate, test) => parts.Once(Text.Of($"test-{test.Index}-{test.Number}"), writer => maker.Test(estate, cases[test.Index], test.Solved, test.Number).Write(writer), EstateReplicate.Read),
            progress.Part(1, shares, shares - 1)).Zip(tests).ToLookup(pair => pair.Second.Index, pair => pair.First);
        return parts.Shard is null ? new(setup, [.. plans.Select(plan => plan.Scenario! with { Replicates = [.. replicates[plan.Index]] })]) : null;
    }

    private static List<EstateCase> Cases(EstateProblem problem, Parts parts, Func<EstateCase, (double Least, double Most)> carbonRange)
    {
        List<EstateCase> cases = [.. problem.Cases];
        if (problem.FrontierPoints == 0)
        {
            return cases;
        }
        var (least, most) = parts.Once("frontier", writer => writer.WriteAll(carbonRange(cases[0])), reader => reader.ReadAll<(double, double)>()[0]);
        return [.. cases.Select((one, i) => one with { CarbonFloorTC = double.Lerp(least, most, i / (cases.Count - 1.0)) * (1 - PlanMaker.Slack) })];
    }
}
