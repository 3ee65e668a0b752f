using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Budget;

/// <summary>Runs the carbon budget of a project, as libcbm does.</summary>
public static class CarbonBudget
{
    /// <summary>Age classes are counted this often, and in the last year.</summary>
    private const int SurveyYears = 10;

    /// <summary>Spins the inventory up, and runs its years.</summary>
    /// <exception cref="InputException">The project names what the parameters lack, or a stand that is to grow has no curve.</exception>
    public static BudgetResult Run(BudgetProject project, BudgetProblem problem, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Run(project, problem, null, progress, cancellation);

    /// <summary>Finds the faults that can be found without running.</summary>
    internal static ProjectBinding Check(BudgetProject project, BudgetProblem problem, FaultList faults)
    {
        var binding = new ProjectBinding(project, problem.Model, faults);
        ProjectCheck.Run(binding);
        faults.ThrowIfAny();
        binding.CheckOverrides();
        faults.ThrowIfAny();
        return binding;
    }

    /// <param name="project">The project.</param>
    /// <param name="problem">How to run it.</param>
    /// <param name="observe">Is shown the run at the end of each year, from 0.</param>
    /// <param name="progress">Is told the share that is done.</param>
    /// <param name="cancellation">Stops it.</param>
    internal static BudgetResult Run(BudgetProject project, BudgetProblem problem, Action<int, BudgetRun>? observe, IProgress<double>? progress, CancellationToken cancellation)
    {
        FaultList faults = new();
        var binding = Check(project, problem, faults);
        var run = new BudgetRun(binding, problem, cancellation);
        binding.Curves.MakeAll(problem.Threads, cancellation);
        binding.Curves.CheckFinite();
        faults.ThrowIfAny();

        List<CarbonYear[]> years = [];
        List<AgeStructure> ages = [];
        for (int year = 0; year <= problem.Years; year++)
        {
            years.Add(year == 0 ? run.Start(cancellation) : run.Advance(year));
            if (year % SurveyYears == 0 || year == problem.Years)
            {
                ages.Add(AgeStructure.Of(year, run.Cohorts));
            }
            observe?.Invoke(year, run);
            progress?.Report((year + 1.0) / (problem.Years + 1));
        }
        binding.Curves.CheckFinite();
        faults.ThrowIfAny();

        var none = new CarbonYear();
        return new(project, problem, [.. years.Select(CarbonYear.Total)], run.Events)
        {
            GroupedBy = run.Grouping.Names,
            Groups = [.. run.Grouping.All.Select(group => new BudgetGroup(group.Values, years.ConvertAll(year => group.Group < year.Length ? year[group.Group] : none)))],
            Notices = [.. BudgetNotices.For(project, problem, run.Shortfalls), .. run.Notices],
            Shortfalls = run.Shortfalls,
            Ages = ages,
            Units = [.. binding.Units.OrderBy(unit => unit.Id)],
            AnnualFlows = run.Cohorts.AnnualFlows,
            DisturbanceFlows = run.Cohorts.DisturbanceFlows,
        };
    }
}
