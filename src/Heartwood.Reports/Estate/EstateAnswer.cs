using Heartwood.Planning.Estate;

namespace Heartwood.Reports;

/// <summary>The plans of an estate in plain words.</summary>
internal sealed class EstateAnswer(EstateResult result, UnitFormat format)
{
    private readonly EstateProblem problem = result.Problem;
    private readonly int periodYears = result.Model.PeriodYears;

    public Answer Answer => (result.Frontier.Count > 0 ? OfFrontier() : result.Scenarios is [var only] ? OfOne(only) : OfGrid()) with { Assumptions = [.. Assumptions().OfType<Fact>()] };

    public IReadOnlyList<Fact> Limits =>
    [
        new("No map", "Land is planned by class, so nothing is known of blocks, roads or neighbours. A plan on the ground usually yields less."),
        new("Fire", "The same share of every class burns, whatever its age or fuel, and burnt land starts again at once. A plan meets the mean fire; only replicates show bad luck."),
        new("The horizon", "Nothing after the last period counts. Without a floor for the ending stock, a plan may run the forest down."),
        .. result.Setup.Carbon is EngineCarbon ? CarbonWords.Limits
            : [new("Carbon", "Live trees and wood products alone. A tree that dies counts as emitted at once, so dead wood, litter and soil are missing. Set spatial_unit and species to count them.")],
    ];

    private string Span => Text.Count(result.Setup.Years, "year");

    public static List<string> Lines(EstateResult result, UnitSystem units)
    {
        var words = new EstateAnswer(result, new(units));
        return words.Answer.Lines(result.Frontier.Count > 0 ? words.FrontierTable().Lines() : result.Scenarios.Count > 1 ? words.PlanTable().Lines() : null);
    }

    public static string Cycle(double years) => double.IsFinite(years) ? Text.Of($"{years:#,0.#}") : "none";

    public Table<EstateScenario> PlanTable()
    {
        var table = new Table<EstateScenario>("Each plan", result.Scenarios, format)
            .Cells("Fire cycle", plan => new(Cycle(plan.FireCycleYears), Math.Min(plan.FireCycleYears, 1e9)))
            .Numbers("Cut a year", Measure.Volume, plan => plan.CutM3Year ?? plan.Mean(period => period.HarvestM3) / periodYears)
            .Words("Status", plan => Text.Word(plan.Status));
        return (problem.Replicates > 0 ? table.Shares("Success", plan => plan.SuccessRate) : table)
            .Numbers("Mean stock", Measure.Volume, plan => plan.Mean(period => period.GrowingStockM3))
            .Numbers("Sink", Measure.CarbonRate, plan => plan.Mean(period => period.SinkTC) / periodYears)
            .Numbers("With products", Measure.CarbonRate, plan => plan.Mean(period => period.SinkWithProductsTC) / periodYears);
    }

    public Table<FrontierStep> FrontierTable()
    {
        var table = new Table<FrontierStep>("Each plan on the frontier", result.Frontier, format)
            .Words("Plan", step => step.Scenario.Name)
            .Numbers("Cut a year", Measure.Volume, step => step.Scenario.Mean(period => period.HarvestM3) / periodYears)
            .Numbers("Carbon", Measure.Carbon, step => step.CarbonTC)
            .Numbers("By the program", Measure.Carbon, step => step.LinearCarbonTC);
        return result.Frontier.Any(step => result.Dollars(step) is not null)
            ? table.Numbers("Cost of a t CO₂", Measure.FineMoney, result.Dollars)
            : table.Numbers("Objective lost for a t CO₂", Measure.Ratio, step => step.CostPerTCO2);
    }

    private string Yearly(double periodM3) => $"{format.Rounded(Measure.Volume, periodM3 / periodYears)} a year";

    private Answer OfOne(EstateScenario plan)
    {
        var (first, last, harvests) = (plan.Periods[0], plan.Periods[^1], plan.Periods.Skip(1).Select(period => period.HarvestM3).ToList());
        string amount = harvests.Max() - harvests.Min() <= 1e-4 * harvests.Max() ? Yearly(harvests[0]) : $"{Yearly(harvests.Average())} on average";
        string headline = harvests.Max() <= 0 ? $"With no harvest{(plan.History!.Flows.Exists(flows => flows.Exists(flow => result.Model.Actions.Contains(flow.Treatment.Action!))) ? " but other actions" : "")}, the estate holds {format.Rounded(Measure.Volume, last.GrowingStockM3)} after {Span}." : plan.Status switch
        {
            EstateStatus.Optimal when problem.CutsM3Year is [double.PositiveInfinity] => $"The largest cut that holds for {Span} is {amount}.",
            EstateStatus.Optimal when problem.CutsM3Year.Count > 0 => $"A cut of {amount} can be held for {Span}{(double.IsFinite(plan.FireCycleYears) ? " if fire keeps to its mean" : "")}.",
            EstateStatus.Optimal => $"The best plan cuts {amount} for {Span}.",
            EstateStatus.Shortfall => $"Cutting the oldest first falls short: it yields {amount} over {Span}.",
            _ => $"{(problem.Mode == EstateMode.Replay ? "The schedule" : "Cutting the oldest first")} yields {amount} for {Span}.",
        };
        double change = last.ForestTC - first.ForestTC;
        string?[] reasons =
        [
            harvests.Max() - harvests.Min() > 1e-4 * harvests.Max() ? $"From period to period the harvest is between {format.Rounded(Measure.Volume, harvests.Min() / periodYears)} and {Yearly(harvests.Max())}." : null,
            plan.Program is { } program && program.Objective != StatedProgram.MostStock && problem.CutsM3Year is not [double.PositiveInfinity] ? Text.Of($"The objective comes to {plan.Objective:#,0.##}.") : null,
            $"Growing stock goes from {format.Rounded(Measure.Volume, first.GrowingStockM3)} to {format.Rounded(Measure.Volume, last.GrowingStockM3)}. The forest {(change < 0 ? "loses" : "gains")} {format.Rounded(Measure.Carbon, Math.Abs(change))}"
                + (last.ProductsTC > 0 ? $", and {format.Rounded(Measure.Carbon, last.ProductsTC)} is in products at the end." : "."),
            Reckoning(plan),
            plan.Replicates.Count == 0 ? null : Text.Of($"Against random fire, with a new plan in each period, it lasts to the end in {plan.Replicates.Count(run => run.FailedInPeriod is null)} of {Text.Count(plan.Replicates.Count, "replicate")}."),
        ];
        return new(headline, [.. reasons.OfType<string>()], [RunsDown([plan]), harvests.Max() <= 0 && problem is { Mode: EstateMode.Optimize, Objective: EstateObjective.Timber } ? "If a harvest was expected, check that something can be cut in every period: an even flow can be no more than its leanest." : null, plan.Misses.Count == 0 ? null : $"It misses {Text.List(plan.Misses.Select(goal => Text.Of($"the goal {goal.Goal} by {goal.Miss:#,0.##} in all")), most: 3)}."], []);
    }

    private string? Reckoning(EstateScenario plan) => result.Setup.Carbon is not EngineCarbon || plan.Periods[0].LinearCarbonTC is null ? null
        : $"The program reckoned {format.Rounded(Measure.Carbon, result.Setup.Counted(plan.Periods, period => period.LinearCarbonTC!.Value))} {(problem.CountsEndingCarbon ? "at the end" : "on average")}. "
            + $"Replayed in the full engine, the plan has {format.Rounded(Measure.Carbon, result.CarbonOf(plan))}{(result.CarbonOf(plan) < (1 - 1e-6) * problem.CarbonFloorTC ? ", which is below the floor" : "")}.";

    private string? RunsDown(IEnumerable<EstateScenario> plans) => plans.Any(plan => plan is { Status: EstateStatus.Optimal, Periods: [var first, .., var last] }
        && last.HarvestM3 > 0 && last.GrowingStockM3 < 0.6 * first.GrowingStockM3 && !(last.GrowingStockM3 <= 1.001 * problem.EndingStockM3))
        ? $"{(result.Scenarios.Count > 1 ? "Some plans leave" : "The plan leaves")} under 60% of today's growing stock, so the cut may not last beyond the horizon. To keep more, set ending_stock."
        : null;

    private Answer OfGrid()
    {
        var held = result.Scenarios.Where(plan => plan.SuccessRate == 1).ToList();
        var ends = new[] { problem.FireCyclesYears.Max(), problem.FireCyclesYears.Min() }.Distinct().ToList();
        string With(double cycle) => double.IsFinite(cycle) ? $"with a fire cycle of {Cycle(cycle)} years" : "with no fire";
        string Most(double cycle) => held.Where(plan => plan.FireCycleYears == cycle).Max(plan => plan.CutM3Year ?? plan.Mean(period => period.HarvestM3) / periodYears) is { } cut ? Yearly(cut * periodYears) : "none";
        string Stock(double cycle) => result.Scenarios.First(plan => plan.FireCycleYears == cycle).Periods is [.., var last] ? format.Rounded(Measure.Volume, last.GrowingStockM3) : "none";
        int Count(Func<EstatePeriod, double?> sink) => result.Scenarios.Count(plan => plan.Mean(sink) > 0);

        int known = result.Scenarios.Count(plan => plan.Mean(period => period.SinkTC) is not null), failed = result.Scenarios.Count(plan => plan.Status is EstateStatus.Infeasible or EstateStatus.Shortfall);
        string subject = problem.CutsM3Year is [double.PositiveInfinity] ? $"The largest cut that holds for {Span} is"
            : problem.CutsM3Year.Count > 0 ? $"Of the cuts tried, the largest that {(problem.Replicates > 0 ? "never fails in" : "holds for")} {Span} is" : "The mean harvest is";
        held = problem.CutsM3Year is [] or [double.PositiveInfinity] ? [.. result.Scenarios.Where(plan => plan.Periods.Count > 0)] : held;
        return new(
            problem.Mode == EstateMode.Grow ? $"After {Span} the growing stock is {Text.List(ends.Select(cycle => $"{Stock(cycle)} {With(cycle)}"))}." : $"{subject} {Text.List(ends.Select(cycle => $"{Most(cycle)} {With(cycle)}"))}.",
            [
                Text.Of($"Of {Text.Count(result.Scenarios.Count, "plan")}, {failed} cannot be met even if fire keeps to its mean")
                    + (problem.Replicates > 0 ? Text.Of($", and {result.Scenarios.Count(plan => plan.SuccessRate < 1) - failed} more fail in at least one of {Text.Count(problem.Replicates, "replicate")} of random fire.") : "."),
                known == 0 ? "None has a result." : Text.Of($"The forest gains carbon in {Count(period => period.SinkTC)} of the {known} that have a result, or in {Count(period => period.SinkWithProductsTC)} with its products."),
            ],
            [RunsDown(result.Scenarios), problem.Replicates > 0 ? "A plan's figures are means of its replicates that never failed, which flatters a plan that often does." : null],
            []);
    }

    private Answer OfFrontier()
    {
        var (first, last) = (result.Frontier[0], result.Frontier[^1]);
        double Cut(FrontierStep step) => step.Scenario.Periods.Skip(1).Average(period => period.HarvestM3);
        double[] dollars = [.. result.Frontier.Select(result.Dollars).OfType<double>()], costs = [.. result.Frontier.Select(step => step.CostPerTCO2).OfType<double>()];
        return new(
            costs.Length == 0 ? "No plan within the constraints stores more carbon than the best for timber."
                : dollars.Length > 0 ? $"Storing more carbon costs {format.Range(Measure.FineMoney, dollars.Min(), dollars.Max())} a tonne of CO₂."
                : $"Each further tonne of CO₂ stored costs {format.Range(Measure.Ratio, costs.Min(), costs.Max())} of the objective.",
            [
                $"The best plan cuts {Yearly(Cut(first))} and holds {format.Rounded(Measure.Carbon, first.CarbonTC)} {(problem.CountsEndingCarbon ? "at the end" : "on average")} in the forest and its products. The plan with the most carbon cuts {(Cut(last) < 1e-5 * Cut(first) ? "nothing" : Yearly(Cut(last)))} and holds {format.Rounded(Measure.Carbon, last.CarbonTC)}.",
                $"A cost is what is given up over all {Span}{(problem.Objective == EstateObjective.Value ? "" : ", not discounted")}, for each tonne gained since the plan before.",
            ],
            [RunsDown(result.Scenarios)],
            []);
    }

    private IEnumerable<Fact?> Assumptions()
    {
        var (setup, program) = (result.Setup, result.Scenarios.Select(plan => plan.Program).FirstOrDefault(program => program is not null));
        string[] limits = [.. result.Scenarios.Select(plan => plan.Program?.Constraints.Select(constraint => constraint.Wording)).OfType<IEnumerable<string>>().DefaultIfEmpty([]).Aggregate(Enumerable.Intersect)];
        bool burns = problem.FireCyclesYears.Any(double.IsFinite);
        yield return new("Estate", $"{format.Rounded(Measure.Area, result.Model.AreaHa)}, over {Text.Count(setup.Periods, "period")} of {Text.Count(periodYears, "year")}, with ages in {(result.Model.AgeStep == periodYears ? "years" : "periods")}");
        yield return new("Harvest", Text.Printable($"the yield {setup.VolumeYield}, taken by {Text.List(setup.HarvestActions.Select(action => action.Name).DefaultIfEmpty("no action"), most: 5)}"));
        yield return program is null ? null : new("Objective", Text.Printable(program.Objective.Wording));
        yield return limits.Length == 0 || problem.Mode != EstateMode.Optimize ? null : new("Constraints", limits.Length > 4 ? Text.Of($"{limits.Length:N0} of them") : Text.OneLine(Text.List(limits)));
        yield return new("Fire", !burns ? "none"
            : $"a cycle of {Text.List(problem.FireCyclesYears.Select(Cycle), "or", most: 8)} years, with {(problem.SalvageShare > 0 ? $"{UnitFormat.GivenPercent(problem.SalvageShare)} salvaged" : "no salvage")}"
                + (problem.Replicates > 0 ? $". A period's burnt area varies by {UnitFormat.GivenPercent(problem.FireVariation)} of its mean" : ""));
        foreach (var fact in setup.Carbon is EngineCarbon engine ? CarbonWords.Assumptions(problem.Model, [engine.Unit]) : [new("Carbon", "live trees alone, by the expansion factors of Li and others (2006)")])
        {
            yield return fact;
        }
        yield return result.Scenarios.Any(plan => plan.Periods.Any(period => period.ProductsTC > 0)) ? CarbonWords.Products(problem.Products) : null;
    }
}
