using Heartwood.Formats.Tables;
using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads OUTPUTS. Every name is declared before any source is read, since an output may use a later one.</summary>
internal sealed class OutputSection(ModelDraft draft)
{
    private readonly List<(string Name, bool IsLevel, List<SourceLine> Source)> declared = [];
    private List<SourceLine>? source;

    public void Read(List<SourceLine> lines)
    {
        draft.ForEach(lines, ReadLine);
        foreach (var (name, isLevel, text) in declared)
        {
            var output = draft.Model.Outputs[name];
            draft.Model.Outputs[name] = isLevel && text.Count == 0 ? output : output with { Formula = draft.OrUnreadable($"output {output.Name}", () => FormulaOf(output, isLevel, text)) };
        }
    }

    private Formula FormulaOf(Output output, bool isLevel, List<SourceLine> lines)
    {
        var scanner = lines.Count > 0 ? new Scanner(draft, lines) : throw new InputException(output.Place, "it has no *SOURCE.", "Add one.");
        var formula = isLevel ? new Constant([.. scanner.Numbers("a number")]) : new OutputFormulaReader(scanner, hasTerms: true).Sum();
        scanner.End();
        return formula;
    }

    private void ReadLine(SourceLine line, Scanner scanner)
    {
        scanner.Skip(line.Keyword?.Length ?? 0);
        switch (line.Keyword)
        {
            case "*OUTPUT" or "*LEVEL":
                source = [];
                Declare(line, scanner, source);
                break;
            case "*SOURCE" or null:
                (source ?? throw scanner.Fault("this belongs to no output.", "Put *OUTPUT and a name above it.")).AddRange(scanner.AtEnd ? [] : [line with { Text = scanner.Rest.ToString() }]);
                break;
            case "*GROUP":
                source = [];
                draft.NoteOnce(NoticeKind.Skipped, $"A *GROUP, as at {line.Place}, only gathers outputs for Woodstock's reports, and was not read.");
                break;
            default:
                source = [];
                throw scanner.Unsupported(line.Keyword);
        }
    }

    private void Declare(SourceLine line, Scanner scanner, List<SourceLine> lines)
    {
        var (name, themes) = (scanner.Item("a name"), new List<int>());
        if (scanner.Take("(") && scanner.Rest is ['_', ..])
        {
            do
            {
                themes.Add(scanner.TakeTheme() ?? throw scanner.Expected("a theme such as _TH2"));
            }
            while (scanner.Take(","));
            scanner.Expect(")");
        }
        declared.Add(draft.Model.Outputs.TryAdd(name.ToLowerInvariant(), new(name, line.Place) { Themes = [.. themes] })
            ? (name.ToLowerInvariant(), line.Keyword == "*LEVEL", lines)
            : throw new InputException(line.Place, $"the output {Cell.Quote(name)} is declared twice.", "Give each its own name. In nested loops, part the variables, as in cut_XX_YY."));
    }
}
