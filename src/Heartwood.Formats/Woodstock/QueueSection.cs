using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads a QUEUE that treats the oldest land first, with one action for each target.</summary>
internal static class QueueSection
{
    /// <summary>Null if it has no target.</summary>
    public static IReadOnlyList<CutTarget>? Read(ModelDraft draft, IEnumerable<SourceLine> lines)
    {
        var (targets, ranked, selected) = (new List<CutTarget>(), new HashSet<EstateAction>(), Array.Empty<EstateAction>());
        foreach (var line in lines)
        {
            var scanner = new Scanner(draft, line);
            var reader = new OutputFormulaReader(scanner, hasTerms: false);
            scanner.Skip(line.Keyword?.Length ?? 0);
            switch (line.Keyword)
            {
                case "*SELECT":
                    selected = scanner.Actions(scanner.Word("an action"));
                    break;
                case null:
                    ranked.UnionWith(scanner.TakeWord("_MAX") && scanner.TakeWord("_AGE") ? selected : throw scanner.Unsupported("any ranking but _MAX _AGE"));
                    break;
                case "*TARGET":
                    targets.Add(new(reader.Sum(), reader.Comparison() == Operator.Equal ? reader.Sum() : throw scanner.Unsupported("a target with any sign but ="), scanner.Periods(), [], line.Place));
                    break;
                case "*SOURCE" when targets is [.., { Actions: [] }]:
                    targets[^1] = targets[^1] with { Actions = scanner.Actions(scanner.Word("an action")) };
                    if (scanner.Number("a percentage") != 100)
                    {
                        throw scanner.Unsupported("a target that is shared among actions");
                    }
                    break;
                default:
                    throw scanner.Unsupported($"{line.Keyword} here");
            }
            scanner.End();
        }
        return targets.Find(target => target.Actions.Count == 0 || !ranked.IsSupersetOf(target.Actions)) is { } loose
            ? throw new InputException(loose.Place, "this target has no action that is ranked by age.", "Give it *SOURCE action 100, and that action a *SELECT with _MAX _AGE.")
            : targets.Count > 0 ? targets : null;
    }
}
