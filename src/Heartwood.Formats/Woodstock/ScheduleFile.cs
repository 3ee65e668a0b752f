using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads and writes Woodstock's sequence files. A line is the codes, the age, the area, perhaps a lock, the action and the period.</summary>
internal static class ScheduleFile
{
    /// <summary>It tells a replay what to score the schedule by.</summary>
    private const string StatedFlow = "; Made for a stated flow of harvest, not for the model's OPTIMIZE section.";

    public static EstateSchedule Read(ModelDraft draft, string path)
    {
        List<ScheduleLine> lines = [];
        draft.ForEach(new SourceText(draft).Lines(path, Section.Schedule), (line, scanner) =>
        {
            int[] codes = [.. draft.Model.Themes.Select((theme, i) => scanner.Word(Text.Of($"a code of theme {i + 1}")) is var word && theme.CodeOf(word) is { } code ? code : throw scanner.Undeclared(i, word))];
            var (age, area) = (scanner.Whole("an age", new(0, 1e6)), scanner.Number("an area", LandSections.AreaBounds));
            int locked = draft.Actions.ContainsKey(scanner.Peek()) || scanner.NumbersOf(scanner.Peek()) is null ? 0 : scanner.Whole("a lock", LandSections.LockBounds);
            var action = scanner.Actions(scanner.Word("an action")) is [var only] ? only : throw scanner.Fault("an aggregate of actions cannot be carried out.", "Name one action.");
            lines.Add(new(scanner.Whole("a period", new(1, 1e6)), codes, age, locked, area, action, line.Place));
            _ = scanner.TakeWord("_EXISTING") || scanner.TakeWord("_FUTURE");
            scanner.End();
        });
        if (lines.Count == 0)
        {
            draft.Reader.Notices.Add(new(NoticeKind.Doubtful, $"The schedule {path} has no lines, so nothing is done."));
        }
        return new(draft.Model, lines) { IsForStatedFlow = draft.Reader.ReadLines(path).Take(3).Any(line => line.Trim() == StatedFlow) };
    }

    public static void Write(EstateModel model, IEnumerable<(int Period, Flow Flow)> actions, bool isForStatedFlow, TextWriter writer)
    {
        writer.Write($"; Codes, age, hectares, any lock, action and period. Written by Heartwood.\n{(isForStatedFlow ? StatedFlow + "\n" : "")}");
        foreach (var (period, ((land, action, _), area)) in actions)
        {
            writer.Write(Text.Of($"{model.Describe(land.Type.Codes)} {land.Age} {area:0.#########}{(land.Lock > 0 ? Text.Of($" {land.Lock}") : "")} {action!.Name} {period}\n"));
        }
    }
}
