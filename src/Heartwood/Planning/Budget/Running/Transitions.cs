using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Budget;

/// <summary>Applies the transition rules. A record follows the first that it matches, in libcbm's sorted order and not the file's.</summary>
internal sealed class Transitions
{
    private readonly ProjectBinding binding;
    private readonly Cohorts cohorts;
    private readonly Records records;
    private readonly YearChanges changes;
    private readonly TransitionRule[] rules;
    private readonly Dictionary<(int Stratum, int Disturbance), int[]> candidates = [];
    private readonly SortedDictionary<int, List<int>> dividing = [];
    private readonly SortedDictionary<int, int> overruled = [];

    public Transitions(ProjectBinding binding, Cohorts cohorts, Records records, YearChanges changes)
    {
        (this.binding, this.cohorts, this.records, this.changes) = (binding, cohorts, records, changes);
        rules =
        [
            .. binding.Project.Transitions
                .OrderBy(rule => string.Join('\0', rule.Pattern.Texts), StringComparer.Ordinal)
                .ThenBy(rule => (rule.Eligibility.Id, rule.Eligibility.LeastAge, rule.Eligibility.MostAge, rule.Disturbance is { } type ? binding.Disturbances[type].Number : 0, rule.SpatialReference)),
        ];
    }

    /// <summary>Since ? sorts before letters, a general rule can beat a particular one, which is seldom what was meant.</summary>
    public IEnumerable<Notice> Notices => overruled.Take(5).Select(pair => new Notice(
        NoticeKind.Doubtful,
        $"Stands that match the transition at {rules[pair.Key].Outcomes[0].Place} followed the more general one in row {rules[pair.Value].Outcomes[0].Place.Line}. As in libcbm, rules are tried in sorted order, and ? comes before letters."));

    /// <summary>Gives each of the year's moves its outcome, and splits the records whose rule has several.</summary>
    public void Apply()
    {
        if (rules.Length > 0 && rules[0].Disturbance is null)
        {
            TakeUndisturbed();
        }
        var (last, found) = (default(Move), -1);
        for (int i = 0; i < changes.Moves.Length && rules.Length > 0; i++)
        {
            var move = changes.Moves[i];
            (last, found) = (move, i > 0 && move.From == last.From && ReferenceEquals(move.Event, last.Event) ? found : RuleFor(move.From, move.Event));
            if (found >= 0)
            {
                changes.Moves[i].Outcome = rules[found].Outcomes[0];
                if (rules[found].Outcomes is not [{ Percent: > 100 - TransitionRule.PercentTolerance }])
                {
                    (dividing.TryGetValue(found, out var moves) ? moves : dividing[found] = []).Add(i);
                }
            }
        }
        foreach (var (rule, moves) in dividing)
        {
            Divide(rules[rule], [.. moves.OrderBy(move => changes.Moves[move].Record)]);
        }
        dividing.Clear();
    }

    /// <summary>The share of each outcome, and then of the rest if there is any.</summary>
    private static double[] Shares(TransitionRule rule)
    {
        double sum = rule.Outcomes.Sum(outcome => outcome.Percent);
        return Math.Abs(sum - 100) < TransitionRule.PercentTolerance
            ? [.. rule.Outcomes.Select(outcome => outcome.Percent / sum)]
            : [.. rule.Outcomes.Select(outcome => outcome.Percent / 100), (100 - sum) / 100];
    }

    private static int Wildcards(TransitionRule rule) => rule.Pattern.Texts.Count(text => text == Pattern.Any);

    /// <summary>A rule with an expression is tried on every record.</summary>
    private void TakeUndisturbed()
    {
        foreach (int cohort in Enumerable.Range(0, binding.Strata.Count).SelectMany(records.CohortsOf).Where(cohort => RuleFor(cohort, null) >= 0).ToList())
        {
            while (cohorts.Members(cohort) > 0)
            {
                changes.Take(records.FirstOf(cohort), 1, null);
            }
        }
    }

    /// <summary>The place of the first rule that matches, or -1. It sees this year's disturbance, but the pools and the age from before it.</summary>
    private int RuleFor(int cohort, BudgetEvent? cause)
    {
        var state = cohorts[cohort];
        if (cause is not null)
        {
            (state.LastDisturbance, state.LastEvent, state.YearsSinceDisturbance) = (binding.Disturbances[cause.Disturbance], cause.Id, 0);
        }
        var key = (state.Stratum, Disturbance: cause?.Disturbance ?? -1);
        if (!candidates.TryGetValue(key, out int[]? possible))
        {
            candidates[key] = possible = [.. Enumerable.Range(0, rules.Length).Where(i => (rules[i].Disturbance ?? key.Disturbance) == key.Disturbance && rules[i].Pattern.Matches(binding.Strata[key.Stratum]))];
        }
        int found = -1;
        foreach (int rule in possible)
        {
            if (rules[rule].Eligibility.Allows(state, cohorts, cohort))
            {
                found = found < 0 ? rule : found;
                if (rule != found && Wildcards(rules[rule]) < Wildcards(rules[found]))
                {
                    overruled.TryAdd(rule, found);
                }
            }
        }
        return found;
    }

    /// <summary>The record itself takes the first outcome. For each other, and then for the rest, pieces of all the records go to the end of the list.</summary>
    private void Divide(TransitionRule rule, int[] moves)
    {
        double[] shares = Shares(rule);
        for (int part = 1; part < shares.Length; part++)
        {
            foreach (int move in moves)
            {
                changes.Split(move, records[changes.Moves[move].Record].AreaHa * shares[part], rule.Outcomes.ElementAtOrDefault(part), rule.Outcomes[0].Place);
            }
        }
        foreach (int move in moves)
        {
            records[changes.Moves[move].Record].AreaHa *= shares[0];
        }
    }
}
