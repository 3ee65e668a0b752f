using Heartwood.Formats.Tables;
using Heartwood.Planning.Estate;
using Pattern = Heartwood.Planning.Budget.Pattern;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads ACTIONS and TRANSITIONS.</summary>
internal static class ActionSections
{
    public static void ReadActions(ModelDraft draft, IEnumerable<SourceLine> lines)
    {
        Action<Scanner>? body = null;
        draft.ForEach(lines, (line, scanner) =>
        {
            if (line.Keyword is not { } keyword)
            {
                (body ?? throw scanner.Expected("*OPERABLE, *PARTIAL or *AGGREGATE"))(scanner);
                return;
            }

            // The lines under one that is at fault are passed over.
            body = _ => { };
            string name = keyword is "*ACTION" or "*OPERABLE" or "*PARTIAL" or "*AGGREGATE" && scanner.Skip(keyword.Length) ? scanner.Word("an action") : throw scanner.Unsupported(keyword);
            if (keyword is "*ACTION" or "*AGGREGATE")
            {
                body = Declare(draft, scanner, name, keyword == "*ACTION");
                return;
            }
            var actions = scanner.Actions(name);
            body = keyword == "*OPERABLE" ? each => AddOperable(each, actions) : each => AddPartial(each, actions);
            if (!scanner.AtEnd)
            {
                body(scanner);
            }
        });
    }

    public static void ReadTransitions(ModelDraft draft, IEnumerable<SourceLine> lines)
    {
        var (actions, sources, faults) = ((EstateAction[]?)null, new List<(Transition Rule, Place Place)>(), draft.Reader.Faults.Count);
        var (targets, strays) = ((List<Target>?)null, new List<Fault>());
        draft.ForEach(lines, (line, scanner) =>
        {
            scanner.Skip(line.Keyword?.Length ?? 0);
            switch (line.Keyword)
            {
                case "*CASE":
                    (actions, targets) = ([], null);
                    string name = scanner.Word("an action");
                    actions = draft.Actions.GetValueOrDefault(name) ?? [];
                    strays.AddRange(actions.Length == 0 ? [scanner.NoAction(name).Faults[0]] : []);
                    break;
                case "*SOURCE" when actions is not null:
                    sources.Add((new(Targets: targets = [], Mask: scanner.Mask(), Condition: new FormulaReader(scanner).Narrowing()), line.Place));
                    scanner.End();
                    Array.ForEach(actions, action => action.Transitions.Add(sources[^1].Rule));
                    break;
                case "*TARGET" when targets is not null:
                    targets.Add(ReadTarget(scanner));
                    break;
                default:
                    throw line.Keyword is null or "*SOURCE" or "*TARGET" ? scanner.Fault("this line is out of place.", "Write *CASE, then *SOURCE, then its *TARGET lines.") : scanner.Unsupported(line.Keyword);
            }
        });

        // Scenarios often share transitions and drop an action. But if an action is left with none, its name was mistyped.
        foreach (var stray in strays)
        {
            if (draft.Model.Actions.Exists(action => action.Transitions.Count == 0))
            {
                draft.Reader.Faults.Add(stray.Place, stray.Problem, stray.Fix);
            }
            draft.NoteOnce(NoticeKind.Doubtful, $"At {stray.Place}, {stray.Problem} Its transitions are not used.");
        }
        foreach (var (rule, place) in draft.Reader.Faults.Count == faults ? sources : [])
        {
            // Thirds are written as 33.33.
            double sum = rule.Targets.Sum(target => target.Share);
            if (Math.Abs(sum - 1) > 2e-4)
            {
                draft.Reader.Faults.Add(place, Text.Of($"the targets of this source sum to {100 * sum:0.###}%."), "Make them sum to 100.");
            }
            for (int i = 0; i < rule.Targets.Count; i++)
            {
                rule.Targets[i] = rule.Targets[i] with { Share = rule.Targets[i].Share / sum };
            }
        }
    }

    /// <summary>Returns what reads the lines below it.</summary>
    private static Action<Scanner>? Declare(ModelDraft draft, Scanner scanner, string name, bool isAction)
    {
        if (!draft.Actions.TryAdd(name, []))
        {
            throw scanner.Fault($"{Cell.Quote(name)} is declared twice.", "Give each action its own name.");
        }
        if (!isAction)
        {
            return members => draft.Actions[name] = [.. draft.Actions[name].Union(members.Rest.ToString().Split(' ').SelectMany(members.Actions))];
        }
        draft.Model.Actions.Add(new(name, scanner.TakeWord("Y") || (scanner.TakeWord("N") ? false : throw scanner.Expected("Y or N"))) { IgnoresLocks = scanner.TakeWord("_LOCKEXEMPT") });
        draft.Actions[name] = [draft.Model.Actions[^1]];
        return scanner.Rest is ['_', ..] ? throw scanner.Unsupported(scanner.Name("")) : null;
    }

    private static void AddOperable(Scanner scanner, EstateAction[] actions)
    {
        var rule = (scanner.Mask(), new FormulaReader(scanner).Condition());
        scanner.End();
        Array.ForEach(actions, action => action.Operable.Add(rule));
    }

    private static void AddPartial(Scanner scanner, EstateAction[] actions)
    {
        foreach (string yield in scanner.Rest.ToString().ToLowerInvariant().Split(' '))
        {
            Array.ForEach(actions, action => action.PartialYields.Add(scanner.Draft.IsYield(yield) ? yield : throw scanner.Fault($"there is no yield {Cell.Quote(yield)}.", "Define it in YIELDS.")));
        }
    }

    private static Target ReadTarget(Scanner scanner)
    {
        var (place, codes, themes) = (scanner.Place, scanner.Mask(), scanner.Draft.Model.Themes);
        if (codes.Texts.Where((word, theme) => word != Pattern.Any && themes[theme].CodeOf(word) is null).FirstOrDefault() is { } several)
        {
            throw scanner.Fault($"{Cell.Quote(several)} is not one code, so land cannot become it.", "Give a code, or ? to keep the source's.");
        }
        var (target, formulas) = (new Target(codes, scanner.Number("a percentage", Bounds.Percent) / 100, place), new FormulaReader(scanner));
        while (!scanner.AtEnd)
        {
            string word = scanner.Name("_AGE, _LOCK or a yield").ToLowerInvariant();
            target = word switch
            {
                Reference.Age => target with { Age = scanner.Whole("an age", EstateModel.AgeBounds) },
                "_lock" => target with { Lock = scanner.Whole("a lock", LandSections.LockBounds) },
                "_replace" or "_append" => target with { Computed = [.. target.Computed, Computed(scanner, formulas, word == "_append")] },
                _ when scanner.Draft.IsYield(word) => target with { AgeWhere = new Operation(Operator.AtLeast, [new Reference(word, place), scanner.Number("a value")], place) },
                _ => throw (word.StartsWith('_') ? scanner.Unsupported(word.ToUpperInvariant()) : scanner.Fault($"there is no yield {Cell.Quote(word)}.", "Define it in YIELDS.")),
            };
        }
        return target;
    }

    private static (int Theme, Formula[] Parts) Computed(Scanner scanner, FormulaReader formulas, bool appends)
    {
        int theme = (scanner.Expect("("), scanner.TakeTheme() ?? throw scanner.Expected("a theme such as _TH2"), scanner.Expect(",")).Item2;
        var value = scanner.Take("\"") ? new Reference(scanner.Item("a code").TrimEnd('"'), scanner.Place) : formulas.Sum();
        scanner.Expect(")");
        scanner.Draft.SelectedThemes.Add(theme);
        return (theme, appends ? [new Reference(Text.Of($"_th{theme + 1}"), scanner.Place), value] : [value is Reference ? value : formulas.Known(value)]);
    }
}
