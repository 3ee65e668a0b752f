namespace Heartwood.Planning.Budget;

/// <summary>What a user should know of how a project's events went.</summary>
internal static class BudgetNotices
{
    public static IEnumerable<Notice> For(BudgetProject project, BudgetProblem problem, IReadOnlyList<Shortfall> shortfalls)
    {
        if (shortfalls.Count > 0)
        {
            yield return new(NoticeKind.Doubtful, Text.Of(
                $"Too little was eligible to meet the target of {Text.Count(shortfalls.Count, "event")}, first in year {shortfalls[0].Event.Year} at {shortfalls[0].Event.Place}. What is missed is not made up later. See shortfalls.csv."));
        }
        if (project.Events.Count(one => one.Year > problem.Years) is > 0 and int late)
        {
            yield return new(NoticeKind.Skipped, Text.Of($"The run ends in year {problem.Years}, so it leaves out {Text.Count(late, "event")} of later years."));
        }
        if (project.Events.Select(one => one.Year).DefaultIfEmpty().Max() is var last && last < problem.Years)
        {
            yield return new(NoticeKind.Assumed, Text.Of($"There are no events{(last > 0 ? $" after year {last}" : "")}, so {(last > 0 ? "from then on " : "")}nothing is cut or burnt. Fire is not added by itself."));
        }
        if (project.Events.Any(one => one.Sort == EventSort.Random && one.Year <= problem.Years))
        {
            yield return new(NoticeKind.Assumed, Text.Of($"Events of sort type 6 take records at random, here from seed {problem.Seed}. Another seed, or CBM-CFS3, takes others."));
        }
    }
}
