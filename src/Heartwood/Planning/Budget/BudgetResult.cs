using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Planning.Budget;

/// <summary>What the events of one disturbance type did in one year.</summary>
/// <param name="Year">The year.</param>
/// <param name="Disturbance">The project's id for the type.</param>
/// <param name="AreaHa">The area disturbed.</param>
/// <param name="ShortfallHa">What area targets missed by.</param>
/// <param name="ShortfallTC">What carbon targets missed by.</param>
public sealed record EventTotal(int Year, string Disturbance, double AreaHa, double ShortfallHa, double ShortfallTC);

/// <summary>The land that has one combination of some classifiers' values. Land that changes its values takes its carbon with it.</summary>
/// <param name="Values">In the order of <see cref="BudgetResult.GroupedBy"/>.</param>
/// <param name="Years">From year 0.</param>
public sealed record BudgetGroup(IReadOnlyList<string> Values, IReadOnlyList<CarbonYear> Years);

/// <summary>An event that missed its target, and by how much in the target's own unit.</summary>
internal sealed record Shortfall(BudgetEvent Event, double Amount);

/// <summary>The carbon budget of a project.</summary>
public sealed class BudgetResult
{
    internal BudgetResult(BudgetProject project, BudgetProblem problem, IReadOnlyList<CarbonYear> years, IReadOnlyList<EventTotal> events)
    {
        (Project, Problem, Years, Events) = (project, problem, years, events);
        Products = problem.Products.Run(years.Select(year => year.HarvestTC));
        Ledger = Ledger.Of("budget", years, Products);
    }

    /// <summary>What was run.</summary>
    public BudgetProject Project { get; }

    /// <summary>How it was run.</summary>
    public BudgetProblem Problem { get; }

    /// <summary>The whole project in each year. Year 0 is the state after spin-up.</summary>
    public IReadOnlyList<CarbonYear> Years { get; }

    /// <summary>The wood cut since year 0, in each year.</summary>
    public IReadOnlyList<ProductYear> Products { get; }

    /// <summary>For each year and disturbance type that has an event.</summary>
    public IReadOnlyList<EventTotal> Events { get; }

    /// <summary>The forest and its products together.</summary>
    public Ledger Ledger { get; }

    /// <summary>The classifiers of <see cref="BudgetProblem.By"/>, as the project spells them.</summary>
    public IReadOnlyList<string> GroupedBy { get; internal init; } = [];

    /// <summary>Totals by those classifiers; none if there are none.</summary>
    public IReadOnlyList<BudgetGroup> Groups { get; internal init; } = [];

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Notice> Notices { get; internal init; } = [];

    /// <summary>The net emissions of the forest and its products over the whole run. Below 0 is a removal from the air.</summary>
    public double NetEmissionTCO2e => Enumerable.Range(0, Years.Count).Sum(year => EmissionsIn(year).TotalTCO2e);

    internal IReadOnlyList<Shortfall> Shortfalls { get; init; } = [];

    internal IReadOnlyList<AgeStructure> Ages { get; init; } = [];

    internal IReadOnlyList<SpatialUnit> Units { get; init; } = [];

    /// <summary>Over the whole run.</summary>
    internal Flows AnnualFlows { get; init; } = new();

    internal Flows DisturbanceFlows { get; init; } = new();

    /// <summary>The net emissions of the forest and its products in a year.</summary>
    public Emissions EmissionsIn(int year)
    {
        var (forest, wood) = (Problem.Potentials.Of(Years[year]), Problem.Potentials.Of(Products[year].EmittedTC, Products[year].MethaneTC));
        return new(forest.CarbonDioxideT + wood.CarbonDioxideT, forest.MethaneTCO2e + wood.MethaneTCO2e, forest.NitrousOxideTCO2e);
    }
}
