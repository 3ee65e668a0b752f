using Heartwood.Formats.Tables;
using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads OPTIMIZE.</summary>
internal static class OptimizeSection
{
    /// <summary>Null if there is nothing in it.</summary>
    public static EstateProgram? Read(ModelDraft draft, List<SourceLine> lines)
    {
        var parts = new Dictionary<string, List<SourceLine>> { ["*OBJECTIVE"] = [], ["*CONSTRAINTS"] = [], ["*EXCLUDE"] = [], ["*FORMAT"] = [] };
        List<SourceLine>? part = null;
        foreach (var line in lines)
        {
            var scanner = new Scanner(draft, line);
            part = line.Keyword is null ? part ?? throw scanner.Expected("*OBJECTIVE") : parts.GetValueOrDefault(line.Keyword) ?? throw scanner.Unsupported(line.Keyword);
            part.AddRange(scanner.Skip(line.Keyword?.Length ?? 0) && scanner.AtEnd ? [] : [line with { Text = scanner.Rest.ToString() }]);
        }
        if (parts["*OBJECTIVE"].Count == 0)
        {
            return parts["*CONSTRAINTS"] is [var first, ..] ? throw new InputException(first.Place, "there are constraints, but no objective.", "Add one under *OBJECTIVE.") : null;
        }

        FaultList faults = new();
        T[] Each<T>(IEnumerable<List<SourceLine>> statements, Func<Scanner, string, T[]> read) => [.. statements.SelectMany(statement =>
        {
            try
            {
                var scanner = new Scanner(draft, statement);
                var found = read(scanner, scanner.Rest.ToString());
                scanner.End();
                return found;
            }
            catch (InputException error)
            {
                faults.Add(error);
                return [];
            }
        })];
        var objective = Each<Objective>([parts["*OBJECTIVE"]], (scanner, text) => [ObjectiveOf(scanner, text)]);
        var constraints = Each<Constraint>(Statements(parts["*CONSTRAINTS"]), (scanner, text) => [ConstraintOf(scanner, text)]);
        var excluded = Each<(EstateAction, Interval)>(Statements(parts["*EXCLUDE"]), (scanner, _) => (scanner.Actions(scanner.Word("")), scanner.Periods()) is var (actions, periods) ? [.. actions.Select(action => (action, periods))] : []);
        faults.ThrowIfAny();
        CheckGoals(draft, objective[0], constraints);
        return new(objective[0], constraints) { Excluded = excluded };
    }

    /// <summary>A line carries on where a sign is left hanging.</summary>
    private static List<List<SourceLine>> Statements(List<SourceLine> lines)
    {
        List<List<SourceLine>> statements = [];
        foreach (var line in lines)
        {
            if (statements is not [.., [.., var before]] || !("+-*/=(,".Contains(before.Text[^1], StringComparison.Ordinal) || "+*/=<>".Contains(line.Text[0], StringComparison.Ordinal)))
            {
                statements.Add([]);
            }
            statements[^1].Add(line);
        }
        return statements;
    }

    private static Objective ObjectiveOf(Scanner scanner, string text)
    {
        var (place, sense) = (scanner.Place, scanner.PeekName());
        if (sense is not ("_max" or "_min" or "_maxmin" or "_minmax"))
        {
            throw sense.StartsWith('_') ? scanner.Unsupported($"the objective {sense.ToUpperInvariant()}") : scanner.Expected("_MAX, _MIN, _MAXMIN or _MINMAX");
        }
        scanner.Skip(sense.Length);
        return new(text, new OutputFormulaReader(scanner, hasTerms: false).Sum(), scanner.Periods(), place) { Sign = sense.StartsWith("_max", StringComparison.Ordinal) ? 1 : -1, IsOfWorst = sense.Length > "_max".Length };
    }

    private static Constraint ConstraintOf(Scanner scanner, string text)
    {
        var (place, reader, first) = (scanner.Place, new OutputFormulaReader(scanner, hasTerms: false), scanner.PeekName());
        var constraint = new Constraint(Text.Of($"\"{text}\" (line {place.Line})"), ConstraintKind.Even, 0, Interval.All, place);
        if (first is "_even" or "_ndy" or "_seq" && scanner.Skip(first.Length) && scanner.Expect("("))
        {
            var (output, one, other) = (reader.Sum(), scanner.Take(",") ? reader.Percent() : 0, first == "_seq" && scanner.Take(",") ? reader.Percent() : (double?)null);
            scanner.Expect(")");
            constraint = first == "_even" ? constraint with { Formula = output, Fall = one, Rise = 0 } : constraint with { Kind = ConstraintKind.Sequence, Formula = output, Fall = other ?? one, Rise = first == "_seq" ? one : null };
        }
        else
        {
            var left = reader.Sum();
            var kind = reader.Comparison() switch { Operator.AtLeast => ConstraintKind.AtLeast, Operator.AtMost => ConstraintKind.AtMost, Operator.Equal => ConstraintKind.Equal, _ => throw scanner.Expected(">=, <= or =") };
            constraint = constraint with { Kind = kind, Formula = new Operation(Operator.Sum, [left, new Operation(Operator.Negate, [reader.Sum()], place)], place) };
        }
        return constraint with { Periods = scanner.Periods(), Goal = scanner.TakeWord("_GOAL") ? GoalOf(scanner) : null };
    }

    private static (string, double) GoalOf(Scanner scanner)
    {
        var (_, name, _, weight, _) = (scanner.Expect("("), scanner.Name("the goal's name"), scanner.Expect(","), scanner.Item("its weight"), scanner.Expect(")"));
        return scanner.NumbersOf(weight) is [>= 0 and var cost] ? (name.ToLowerInvariant(), cost) : throw scanner.Fault($"{Cell.Quote(weight)} is not a weight.", "Give a number from 0 up.");
    }

    private static IEnumerable<Reference> Penalised(Formula formula) => formula is not Operation operation ? []
        : operation.Kind == Operator.Penalty ? operation.Arguments.OfType<Reference>() : operation.Arguments.SelectMany(Penalised);

    private static void CheckGoals(ModelDraft draft, Objective objective, Constraint[] constraints)
    {
        List<Reference> named = [.. Penalised(objective.Formula)];
        if (named.Find(name => name.Name != "_all" && !Array.Exists(constraints, constraint => constraint.Goal?.Name == name.Name)) is { } stray)
        {
            throw new InputException(stray.Place, $"no constraint has the goal {Cell.Quote(stray.Name)}.", "Correct the name, or add _GOAL(name, weight) to one.");
        }
        if (Array.Find(constraints, constraint => constraint.Goal is { } goal && !named.Exists(name => name.Name == "_all" || name.Name == goal.Name)) is { } idle)
        {
            draft.NoteOnce(NoticeKind.Doubtful, $"The objective has no _PENALTY for the goal at {idle.Place}, so that constraint holds nothing back.");
        }
    }
}
