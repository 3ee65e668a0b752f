using Heartwood.Numerics;

namespace Heartwood.Planning.Estate;

/// <summary>Plans an estate for each fire cycle and cut, and tests the plans against random fire.</summary>
public static class EstatePlanner
{
    /// <summary>Makes every plan that a problem asks for.</summary>
    /// <exception cref="InputException">The settings do not fit the model or each other, or a part of the model that is needed cannot be used.</exception>
    /// <exception cref="InfeasibleException">One plan or a frontier was asked for, and there is none. Among several, that is only the plan's status.</exception>
    public static EstateResult Solve(EstateModel model, EstateProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var setup = new EstateSetup(model, problem, cancellation);
        var (maker, workers) = (new PlanMaker(setup, cancellation), new Workers<Estate>(problem.Threads, setup.NewEstate, cancellation));
        List<EstateCase> cases = [.. problem.Cases];
        if (problem.FrontierPoints > 0)
        {
            var (least, most) = maker.CarbonRange(workers.First, cases[0]);
            cases = [.. cases.Select((one, i) => one with { CarbonFloorTC = double.Lerp(least, most, i / (cases.Count - 1.0)) * (1 - PlanMaker.Slack) })];
        }
        int parts = 1 + problem.Replicates * setup.Periods / 3;
        var plans = workers.Map(cases, (estate, one) => maker.Plan(estate, one, mustExist: cases.Count == 1 || problem.FrontierPoints > 0), progress.Part(0, parts));

        var tests = plans.Index().Where(plan => plan.Item.Status != EstateStatus.Infeasible && double.IsFinite(plan.Item.FireCycleYears))
            .SelectMany(plan => Enumerable.Range(1, problem.Replicates).Select(number => (plan.Index, Number: number))).ToList();
        var replicates = workers.Map(tests, (estate, test) => maker.Test(estate, cases[test.Index], plans[test.Index], test.Number), progress.Part(1, parts, parts - 1))
            .Zip(tests).ToLookup(pair => pair.Second.Index, pair => pair.First);
        return new(setup, [.. plans.Select((plan, i) => plan with { Replicates = [.. replicates[i]] })]);
    }
}
