namespace Heartwood.Planning.Budget;

/// <summary>Sorts strata into the groups that totals are kept for: one for each combination of some classifiers' values.</summary>
internal sealed class Grouping
{
    /// <summary>The totals of a group take about 700 bytes a year.</summary>
    private const int MostGroupYears = 1_000_000;

    private readonly ProjectBinding binding;
    private readonly int[] classifiers;
    private readonly int mostGroups;
    private readonly Strata groups = new();
    private readonly List<int> byStratum = [];

    public Grouping(ProjectBinding binding, BudgetProblem problem)
    {
        (this.binding, mostGroups) = (binding, MostGroupYears / (problem.Years + 1));
        List<string> names = [.. binding.Project.ClassifierNames];
        classifiers = [.. problem.By.Select(name => names.FindIndex(known => Text.Key(known) == Text.Key(name)) is >= 0 and int index ? index : throw new InputException(
            new Place(nameof(problem.By)), $"the project has no classifier \"{name}\".", $"Give {Text.List(names.Select(known => $"\"{known}\""), "or")}.")).Distinct()];
    }

    public IReadOnlyList<string> Names => [.. classifiers.Select(index => binding.Project.Classifiers[index].Name)];

    /// <summary>Each group's number and values, in the order of the classifier table.</summary>
    public IEnumerable<(int Group, string[] Values)> All => Enumerable.Range(0, classifiers.Length == 0 ? 0 : groups.Count)
        .OrderBy(group => groups[group], Comparer<int[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other)))
        .Select(group => (group, groups[group].Select((value, i) => binding.Project.Classifiers[classifiers[i]].Values[value].Code).ToArray()));

    public int Of(int stratum)
    {
        while (byStratum.Count <= stratum)
        {
            int[] values = binding.Strata[byStratum.Count];
            byStratum.Add(groups.NumberOf(Array.ConvertAll(classifiers, index => values[index])));
        }
        return groups.Count <= mostGroups ? byStratum[stratum] : throw new InputException(
            new Place(nameof(BudgetProblem.By)), Text.Of($"these classifiers make more than {mostGroups:N0} groups."), "Name fewer, or ask for each record's detail.");
    }
}
