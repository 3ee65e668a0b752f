using Heartwood.Formats.Tables;
using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads CONTROL, CONSTANTS, LANDSCAPE, AREAS and LIFESPAN.</summary>
internal static class LandSections
{
    public static readonly Bounds AreaBounds = new(0, 1e10, "ha"), LockBounds = new(0, 10_000, "periods");

    /// <summary>Returns the way of running the model that it switches on.</summary>
    public static EstateMode? ReadControl(ModelDraft draft, IEnumerable<SourceLine> lines)
    {
        List<EstateMode> modes = [];
        List<SourceLine> others = [];
        draft.ForEach(lines, (line, scanner) =>
        {
            scanner.Word("");
            if (line.Keyword == "*LENGTH")
            {
                draft.Model.Periods = scanner.Whole("the horizon", EstateModel.PeriodBounds);
            }
            else if (line.Keyword is "*OPTIMIZE" or "*SCHEDULE" or "*QUEUE")
            {
                modes.AddRange(scanner.TakeWord("ON") ? [line.Keyword switch { "*OPTIMIZE" => EstateMode.Optimize, "*SCHEDULE" => EstateMode.Replay, _ => EstateMode.OldestFirst }] : []);
            }
            else
            {
                others.Add(line);
            }
        });
        if (others.Count > 0)
        {
            draft.NoteOnce(NoticeKind.Skipped, $"These switches have no effect here: {Text.List(others.Select(line => Cell.Quote(line.Text)), most: 10)}, from {others[0].Place}.");
        }
        return modes.Count > 0 ? modes.Min() : null;
    }

    public static void ReadConstants(ModelDraft draft, IEnumerable<SourceLine> lines) => draft.ForEach(lines, (_, scanner) =>
    {
        string name = scanner.Word("a name");
        if (!draft.Constants.TryAdd(name, scanner.AtEnd ? throw scanner.Expected("a number") : [.. scanner.Numbers("a number")]))
        {
            throw scanner.Fault($"the constant {Cell.Quote(name)} is declared twice.", "Keep one.");
        }
    });

    public static void ReadLandscape(ModelDraft draft, IEnumerable<SourceLine> lines, Place file)
    {
        var (themes, aggregate) = (draft.Model.Themes, (string?)null);
        draft.ForEach(lines, (line, scanner) =>
        {
            string word = scanner.Word("");
            if (line.Keyword == "*THEME")
            {
                themes.Add(new(scanner.Rest.ToString()));
                aggregate = null;
            }
            else if (themes.Count == 0 || line.Keyword is not (null or "*AGGREGATE"))
            {
                throw line.Keyword is null or "*AGGREGATE" ? scanner.Fault("this comes before any *THEME.", "Start the section with one.") : scanner.Unsupported(word);
            }
            else if (line.Keyword is not null)
            {
                aggregate = scanner.Item("the aggregate's name");
                themes[^1].Aggregate(themes[^1].CodeOf(aggregate) is null ? aggregate : throw scanner.Fault($"{Cell.Quote(aggregate)} is a code already.", "Give the aggregate another name."), []);
            }
            else if (aggregate is not null)
            {
                themes[^1].Aggregate(aggregate, line.Text.Split(' ').SelectMany(member => scanner.Members(themes.Count - 1, member)));
            }
            else
            {
                ReadIndexes(scanner, themes[^1], themes[^1].Declare(word));
            }
        });
        if (themes.Count == 0)
        {
            draft.Reader.Faults.Add(file, "there is no *THEME.", "Declare at least one, with its codes.");
        }
    }

    /// <summary>Returns the codes that LANDSCAPE does not declare.</summary>
    public static List<(int Theme, Fault Fault)> ReadAreas(ModelDraft draft, IEnumerable<SourceLine> lines, Place file)
    {
        var (model, excludes, faults) = (draft.Model, false, draft.Reader.Faults.Count);
        List<(int, Fault)> undeclared = [];
        draft.ForEach(lines, (line, scanner) =>
        {
            excludes = line.Keyword is null ? excludes : line.Keyword == "*EXCLUDE";
            scanner.Skip(line.Keyword?.Length ?? 0);
            if (excludes)
            {
                model.Exclusions.AddRange(scanner.AtEnd ? [] : [(scanner.Mask(), scanner.Periods())]);
                scanner.End();
                return;
            }
            int[] codes = line.Keyword == "*A" ? new int[model.Themes.Count] : throw (line.Keyword is null ? scanner.Expected("*A") : scanner.Unsupported(line.Keyword));
            for (int theme = 0; theme < codes.Length; theme++)
            {
                string word = scanner.Word(Text.Of($"a code of theme {theme + 1}"));
                if (model.Themes[theme].CodeOf(word) is null)
                {
                    undeclared.Add((theme, word == "?" || model.Themes[theme].Members(word) is not null ? throw scanner.Fault($"{Cell.Quote(word)} is not one code.", "Give the land one code of each theme.") : scanner.Undeclared(theme, word).Faults[0]));
                }
                codes[theme] = model.Themes[theme].Declare(word);
            }
            ReadRecord(model, scanner, codes);
        });
        LeaveOutExcluded(draft, file);
        if (!(model.AreaHa > 0) && draft.Reader.Faults.Count == faults)
        {
            throw new InputException(file, "there is no land.", "Add lines such as *A pine 7 120.5, with the codes, the age and the hectares.");
        }
        return undeclared;
    }

    public static void ReadLifespans(ModelDraft draft, IEnumerable<SourceLine> lines) => draft.ForEach(lines, (_, scanner) =>
    {
        draft.Model.Lifespans.Add((scanner.Mask(), scanner.Whole("an age", new(0, 1e9))));
        scanner.End();
    });

    /// <summary>Woodstock's own meaning is not confirmed. This is that of FMT, which is written to agree with it.</summary>
    private static void LeaveOutExcluded(ModelDraft draft, Place file)
    {
        var (model, all) = (draft.Model, draft.Model.AreaHa);
        var early = model.Exclusions.FindAll(rule => rule.Periods.Runs.Any(run => run.First <= 1));
        model.Exclusions.RemoveAll(early.Contains);
        model.IsTimed |= model.Exclusions.Count > 0;
        if (model.Areas.RemoveAll(record => early.Exists(rule => rule.Mask.Matches(record.Codes))) > 0)
        {
            draft.NoteOnce(NoticeKind.Doubtful, Text.Of($"The {all - model.AreaHa:#,0.#} ha that {file} excludes from period 1 is left out of every period and every figure. To keep land but not treat it for a time, give it a _LOCK."));
        }
    }

    /// <summary>Further areas fill the ages that follow. Woodstock's own notes stand between bars.</summary>
    private static void ReadRecord(EstateModel model, Scanner scanner, int[] codes)
    {
        int age = scanner.Whole("an age", EstateModel.AgeBounds);
        List<double> areas = [];
        do
        {
            areas.Add(scanner.Number("an area", AreaBounds));
        }
        while (scanner.Rest is [not ('_' or '|'), ..]);
        int locked = scanner.TakeWord("_LOCK") ? scanner.Whole("a lock", LockBounds) : 0;
        scanner.Skip(scanner.Rest is ['|', .., '|'] ? scanner.Rest.Length : 0);
        scanner.End();
        model.Areas.AddRange(areas.Select((area, i) => new AreaRecord(codes, age + i, area, locked)));
    }

    private static void ReadIndexes(Scanner scanner, Theme theme, int code)
    {
        if (scanner.Rest.IndexOf("_INDEX", StringComparison.OrdinalIgnoreCase) is >= 0 and int start && scanner.Skip(start + "_INDEX".Length) && scanner.Expect("("))
        {
            do
            {
                string name = (scanner.Name("an index").ToLowerInvariant(), scanner.Expect("=")).Item1;
                theme.Indexes[(code, name)] = scanner.NumbersOf(scanner.Item("a number")) is [var value] ? value : throw scanner.Fault($"the index {Cell.Quote(name)} is not a number.", "Write it like _INDEX(a=1.5,b=2).");
            }
            while (scanner.Take(","));
            scanner.Expect(")");
        }
    }
}
