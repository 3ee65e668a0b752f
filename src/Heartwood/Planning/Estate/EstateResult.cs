using Heartwood.Planning.Budget;

namespace Heartwood.Planning.Estate;

/// <summary>How a plan came out.</summary>
public enum EstateStatus
{
    /// <summary>The best that meets the constraints.</summary>
    Optimal,

    /// <summary>No plan meets them.</summary>
    Infeasible,

    /// <summary>It was run as asked, with no optimising.</summary>
    Simulated,

    /// <summary>Cutting the oldest first did not reach the target in some period.</summary>
    Shortfall,
}

/// <summary>What a constraint costs in one period.</summary>
/// <param name="Constraint">As it is worded.</param>
/// <param name="Period">The period of its row.</param>
/// <param name="Side">"floor", "ceiling" or "equal".</param>
/// <param name="Price">What the objective changes by for each unit by which the limit rises.</param>
public sealed record ShadowPrice(string Constraint, int Period, string Side, double Price);

/// <summary>The value of one of a model's own outputs.</summary>
/// <param name="Output">Its name.</param>
/// <param name="Code">The code of a theme that it is broken down by; empty for all land.</param>
/// <param name="ByPeriod">From period 0. Null where it has no value.</param>
public sealed record OutputSeries(string Output, string Code, IReadOnlyList<double?> ByPeriod);

/// <summary>The plan for one fire cycle and cut, with fire at its mean. An infeasible one has no periods.</summary>
public sealed record EstateScenario(string Name, double FireCycleYears, EstateStatus Status)
{
    /// <summary>The cut that was given, or the largest that was found.</summary>
    public double? CutM3Year { get; internal init; }

    /// <summary>What the objective comes to. At a fixed cut, and where there is no other, it is the total harvest.</summary>
    public double? Objective { get; internal init; }

    /// <summary>From period 0.</summary>
    public IReadOnlyList<EstatePeriod> Periods { get; internal init; } = [];

    /// <summary>The model's own outputs.</summary>
    public IReadOnlyList<OutputSeries> Outputs { get; internal init; } = [];

    /// <summary>For each row of each constraint.</summary>
    public IReadOnlyList<ShadowPrice> ShadowPrices { get; internal init; } = [];

    /// <summary>Its carbon account.</summary>
    public Ledger? Ledger { get; internal init; }

    /// <summary>Its run in the carbon engine, if it had one. The project can be exported.</summary>
    public BudgetResult? Budget { get; internal init; }

    /// <summary>Its tests against random fire.</summary>
    public IReadOnlyList<EstateReplicate> Replicates { get; internal init; } = [];

    /// <summary>The share of those that never failed. With none, 1 or 0 by its own status.</summary>
    public double SuccessRate => Replicates.Count > 0 ? Replicates.Average(replicate => replicate.FailedInPeriod is null ? 1 : 0) : Status is EstateStatus.Optimal or EstateStatus.Simulated ? 1 : 0;

    internal History? History { get; init; }

    internal EstateProgram? Program { get; init; }

    internal Dictionary<AreaClass, double> LandValues { get; init; } = [];

    /// <summary>What its goals are missed by, in all.</summary>
    internal IReadOnlyList<(string Goal, double Miss)> Misses { get; init; } = [];

    internal List<Notice> Notices { get; init; } = [];

    /// <summary>The mean over the periods from 1 of the replicates that never failed, or with no replicates of the plan. Null if there is nothing to average.</summary>
    public double? Mean(Func<EstatePeriod, double?> figure) =>
        (Replicates.Count == 0 ? Periods : Replicates.Where(replicate => replicate.FailedInPeriod is null).SelectMany(replicate => replicate.Periods)).Where(period => period.Period > 0).Average(figure);
}

/// <summary>A step along the frontier of timber against carbon.</summary>
/// <param name="Scenario">The plan that it comes to.</param>
/// <param name="CarbonTC">That plan's carbon, at the end or on average.</param>
/// <param name="LinearCarbonTC">The same as the linear program reckoned it.</param>
/// <param name="CostPerTCO2">The objective given up for each tonne of CO₂ gained since the plan before; null where none is gained.</param>
public sealed record FrontierStep(EstateScenario Scenario, double CarbonTC, double LinearCarbonTC, double? CostPerTCO2);

/// <summary>The plans of an estate.</summary>
public sealed class EstateResult
{
    internal EstateResult(EstateSetup setup, IReadOnlyList<EstateScenario> scenarios) => (Setup, Scenarios) = (setup, scenarios);

    /// <summary>What was planned.</summary>
    public EstateModel Model => Setup.Model;

    /// <summary>What was asked.</summary>
    public EstateProblem Problem => Setup.Problem;

    /// <summary>By fire cycle, and then by cut or by point of the frontier.</summary>
    public IReadOnlyList<EstateScenario> Scenarios { get; }

    /// <summary>Empty unless one was asked for.</summary>
    public IReadOnlyList<FrontierStep> Frontier => field ??= [.. Scenarios.Take(Problem.FrontierPoints).Select(StepTo)];

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. Setup.Notices.Concat(Scenarios.SelectMany(scenario => scenario.Notices)).DistinctBy(notice => notice.Pattern)];

    internal EstateSetup Setup { get; }

    /// <summary>A plan's carbon in the forest and its products, by the measure that the problem chose.</summary>
    internal double CarbonOf(EstateScenario scenario) => Setup.Counted(scenario.Periods, period => period.ForestTC + period.ProductsTC);

    /// <summary>A step's cost in dollars, where the objective is those or is timber that has a price.</summary>
    internal double? Dollars(FrontierStep step) => Problem.Objective == EstateObjective.Value ? step.CostPerTCO2
        : step.Scenario.Program!.Objective.Formula == Setup.Harvest ? step.CostPerTCO2 * Problem.TimberPricePerM3 : null;

    private FrontierStep StepTo(EstateScenario scenario, int index) => new(
        scenario,
        CarbonOf(scenario),
        Setup.Counted(scenario.Periods, period => period.LinearCarbonTC!.Value),
        index > 0 && CarbonOf(scenario) - CarbonOf(Scenarios[index - 1]) is var gain && gain > 1e-9 * CarbonOf(scenario)
            ? scenario.Program!.Objective.Sign * (Scenarios[index - 1].Objective - scenario.Objective) / (gain * Science.Carbon.WarmingPotentials.CO2PerC)
            : null);
}
