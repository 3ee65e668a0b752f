namespace Heartwood.Planning.Estate;

/// <summary>One row of a linear program: its sum is at least 0, at most 0 or just 0.</summary>
/// <param name="Sum">What is limited.</param>
/// <param name="Kind">One of the first three.</param>
/// <param name="Constraint">What it is part of; null for a row of the objective.</param>
/// <param name="Period">The period that it is for.</param>
internal sealed record ProgramRow(Linear Sum, ConstraintKind Kind, Constraint? Constraint, int Period)
{
    /// <summary>How far its constant is on the wrong side of 0.</summary>
    public double Excess => Kind switch { ConstraintKind.AtLeast => -Sum.Constant, ConstraintKind.AtMost => Sum.Constant, _ => Math.Abs(Sum.Constant) };

    public string Side => Kind switch { ConstraintKind.AtLeast => "floor", ConstraintKind.AtMost => "ceiling", _ => "equal" };
}

/// <summary>A program written out as rows, for the periods that are still to come.</summary>
internal sealed class ProgramRows
{
    private readonly OutputReader reader;
    private readonly int horizon;
    private readonly List<(string Goal, Variable Miss, double Weight)> misses = [];

    public ProgramRows(EstateProgram program, History history)
    {
        (reader, horizon) = (new(history), history.Estate.Periods);
        foreach (var constraint in program.Constraints)
        {
            reader.Periods = constraint.Periods;
            int[] periods = constraint.Periods.Within(horizon);
            Write(constraint, periods, Array.ConvertAll(periods, period => Finite(reader.Read(constraint.Formula, period), constraint.Place, period)));
        }

        // What the past has settled cannot be planned for. Before the first period there is no past, so such a row is a fault of the problem.
        bool IsSettled(ProgramRow row) => row.Sum.IsConstant && row.Period < history.Next && history.Next > 1;
        Broken = Rows.FindAll(row => IsSettled(row) && row.Excess > 1e-6 * row.Sum.Size + 1e-6);
        Rows.RemoveAll(IsSettled);
        Gain = GainOf(program.Objective);
    }

    public List<ProgramRow> Rows { get; } = [];

    /// <summary>Those that the past has broken.</summary>
    public List<ProgramRow> Broken { get; }

    /// <summary>What is to be made the most of: the objective times its sign.</summary>
    public Linear Gain { get; }

    /// <summary>The variables by which goals are missed.</summary>
    public IEnumerable<Variable> Misses => misses.Select(miss => miss.Miss);

    /// <summary>HiGHS takes a bound of 1e20 for infinity.</summary>
    private static Linear Finite(Linear sum, Place place, int period) => !double.IsFinite(sum.Constant) || !sum.Terms.Values.All(double.IsFinite)
        ? throw new InputException(place, Text.Of($"this divides by 0 in period {period}."), "Leave that period out.")
        : Math.Abs(sum.Constant) < 1e20 ? sum : throw new InputException(place, Text.Of($"this has a figure of 1e20 or more in period {period}, which is too large to solve with."), "Correct it. For no limit, leave the line out.");

    private void Write(Constraint constraint, int[] periods, Linear[] sums)
    {
        void Add(int index, ConstraintKind kind, Linear? other = null, double factor = 1) => AddRow(new(new Linear().Add(sums[index]).Add(other ?? new(), -factor), kind, constraint, periods[index]));

        var greatest = Linear.Of(new Variable(constraint) { IsFree = true });
        for (int i = 0; i < sums.Length; i++)
        {
            var anchor = constraint.Kind == ConstraintKind.Even && constraint.Fall > 0 ? greatest : i == 0 ? null : sums[constraint.Kind == ConstraintKind.Sequence ? i - 1 : 0];
            if (constraint.Kind <= ConstraintKind.Equal)
            {
                // A total is the same in every period, and needs one row.
                if (i == 0 || sums[i].IsConstant || !sums[i].IsSameAs(sums[i - 1]))
                {
                    Add(i, constraint.Kind);
                }
            }
            else if (anchor is not null && constraint is { Fall: 0, Rise: 0 })
            {
                Add(i, ConstraintKind.Equal, anchor);
            }
            else if (anchor is not null)
            {
                foreach (var (kind, factor) in new[] { (ConstraintKind.AtLeast, 1 - constraint.Fall), (ConstraintKind.AtMost, 1 + constraint.Rise) }.Where(limit => limit.Item2 is not null))
                {
                    Add(i, kind, anchor, factor!.Value);
                }
            }
        }
    }

    private void AddRow(ProgramRow row)
    {
        if (row.Sum.Terms.Keys.OfType<Penalty>().FirstOrDefault() is { } penalty)
        {
            throw new InputException(penalty.Place, "a penalty cannot be limited.", "Use _PENALTY in the objective alone.");
        }
        foreach (int sign in row.Constraint!.Goal is null ? [] : row.Kind == ConstraintKind.Equal ? [1, -1] : new[] { row.Kind == ConstraintKind.AtLeast ? 1 : -1 })
        {
            var miss = new Variable(row.Constraint, row.Period, Text.Of($"miss {sign}"));
            row.Sum.Add(miss, sign);
            misses.Add((row.Constraint.Goal!.Value.Name, miss, row.Constraint.Goal.Value.Weight));
        }
        Rows.Add(row);
    }

    private Linear GainOf(Objective objective)
    {
        reader.Periods = objective.Periods;
        var (gain, worst) = (new Linear(), new Variable(objective) { IsFree = true });
        int[] periods = objective.Periods.Within(horizon) is { Length: > 0 } some ? some : throw new InputException(objective.Place, "none of the objective's periods is within the horizon.", "Plan more periods.");
        foreach (int period in periods)
        {
            var sum = Finite(reader.Read(objective.Formula, period), objective.Place, period).Times(objective.Sign);
            foreach (var penalty in sum.Terms.Keys.OfType<Penalty>().ToList())
            {
                sum.Terms.Remove(penalty, out double factor);
                Charge(gain, penalty, period == periods[0] ? factor : 0);
            }
            if (objective.IsOfWorst)
            {
                Rows.Add(new(sum.Add(worst, -1), ConstraintKind.AtLeast, null, period));
            }
            else
            {
                gain.Add(sum);
            }
        }
        return objective.IsOfWorst ? gain.Add(worst, 1) : gain;
    }

    private void Charge(Linear gain, Penalty penalty, double factor) =>
        misses.FindAll(miss => penalty.Goal == "_all" || penalty.Goal == miss.Goal).ForEach(miss => gain.Add(miss.Miss, factor * miss.Weight));
}
