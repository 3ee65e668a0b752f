using System.Text;
using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Woodstock;

/// <summary>A line with something on it, less its comments and outer blanks.</summary>
internal sealed record SourceLine(string Text, Place Place)
{
    /// <summary>Its first word in upper case, if that is a keyword such as *THEME.</summary>
    public string? Keyword => Text is ['*', var first, ..] && char.IsLetter(first) ? Text[..(Text.IndexOfAny([' ', '(']) is > 0 and int end ? end : ^0)].ToUpperInvariant() : null;

    public bool StartsWith(string word) => Text.StartsWith(word, StringComparison.OrdinalIgnoreCase) && (Text.Length == word.Length || Text[word.Length] == ' ');
}

/// <summary>The lines of a section, with includes spliced in and loops written out. They are made as they are asked for, so a loop can use a theme above it.</summary>
internal sealed class SourceText(ModelDraft draft)
{
    private const int MostLines = 1_000_000, MostLetters = 100_000_000, Deepest = 30;

    private readonly List<string> open = [];
    private readonly Dictionary<string, List<SourceLine>> files = [];
    private long written, letters;

    /// <summary>A file's own lines.</summary>
    public static IEnumerable<SourceLine> Bare(string[] lines, string path)
    {
        var (kept, opened) = (new StringBuilder(), 0);
        for (int i = 0; i < lines.Length; i++)
        {
            kept.Clear();
            foreach (char letter in lines[i])
            {
                if (letter == ';' && opened == 0)
                {
                    break;
                }

                // Old editors end a file with Ctrl-Z.
                bool isBlank = opened > 0 || letter is '{' or '\u001a' or '\ufeff' || char.IsWhiteSpace(letter);
                opened = letter == '{' && opened == 0 ? i + 1 : letter == '}' ? 0 : opened;
                kept.Append(isBlank ? ' ' : letter, isBlank && (kept.Length == 0 || kept[^1] == ' ') ? 0 : 1);
            }
            if (kept.Length > 0)
            {
                yield return new(kept.ToString().TrimEnd(), new(path) { Line = i + 1 });
            }
        }
        if (opened > 0)
        {
            throw new InputException(new Place(path) { Line = opened }, "this { starts a comment that never ends.", "Close it with }.");
        }
    }

    public IEnumerable<SourceLine> Lines(string path, Section section) => Included(path, new(path), 0).Where(line => !line.Text.Equals(section.ToString(), StringComparison.OrdinalIgnoreCase));

    private static bool IsLoop(SourceLine line) => line.StartsWith("FOREACH") || (line.StartsWith("FOR") && line.Text.Contains(":=", StringComparison.Ordinal));

    private static int EndOf(List<SourceLine> lines, int start)
    {
        for (int i = start, depth = 0; i < lines.Count; i++)
        {
            if ((depth += IsLoop(lines[i]) ? 1 : lines[i].StartsWith("ENDFOR") ? -1 : 0) == 0)
            {
                return i;
            }
        }
        throw new InputException(lines[start].Place, "this loop has no ENDFOR.", "End it, and each loop within it, with one.");
    }

    private IEnumerable<SourceLine> Included(string path, Place from, int depth)
    {
        string full = Path.GetFullPath(path);
        if (open.Contains(full))
        {
            throw new InputException(from, $"this include goes round in a circle: {string.Join(" includes ", open.SkipWhile(other => other != full).Append(full).Select(Path.GetFileName))}.", "Take one of them out.");
        }
        open.Add(full);
        bool isNew = !files.ContainsKey(full);
        var lines = isNew ? files[full] = [.. Bare(draft.Reader.ReadLines(path), path)] : files[full];
        Spend(isNew ? 0 : 1, lines, from, depth);
        foreach (var line in Expanded(lines, depth))
        {
            yield return line;
        }
        open.Remove(full);
    }

    /// <summary>Counts so many copies of some lines against the limits.</summary>
    private void Spend(long copies, List<SourceLine> lines, Place place, int depth, long addedLetters = 0)
    {
        (written, letters) = (written + copies * Math.Max(1, lines.Count), letters + copies * lines.Sum(line => (long)line.Text.Length) + addedLetters);
        if (written > MostLines || letters > MostLetters || depth > Deepest)
        {
            throw new InputException(place, Text.Of($"loops and includes here write more than {MostLines:N0} lines or {MostLetters:N0} characters, or nest more than {Deepest} deep."), "Check the loop's bounds.");
        }
    }

    private IEnumerable<SourceLine> Expanded(List<SourceLine> lines, int depth)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            var (line, start) = (lines[i], i);
            var inner = IsLoop(line) ? Repeated(line, lines[(start + 1)..(i = EndOf(lines, start))], depth + 1)
                : line.Keyword == "*INCLUDE" ? Included(Locate(line), line.Place, depth + 1)
                : line.StartsWith("ENDFOR") ? throw new InputException(line.Place, "this ENDFOR ends no loop.", "Take it out.")
                : null;
            foreach (var each in inner ?? [line])
            {
                yield return each;
            }
        }
    }

    /// <summary>Beside the file that asks for it, or else beside the model.</summary>
    private string Locate(SourceLine line)
    {
        string name = line.Text["*INCLUDE".Length..].Trim(' ', '"', '[', ']'), model = draft.Model.Place.Source!;
        return new[] { Path.GetDirectoryName(line.Place.Source), Directory.Exists(model) ? model : Path.GetDirectoryName(model) }.Select(folder => Folder.Find(folder ?? "", name)).FirstOrDefault(File.Exists)
            ?? throw new InputException(line.Place, name.StartsWith('_') ? $"*INCLUDE {name} is not supported." : $"there is no file {Cell.Quote(name)} to include.", "Name a file beside this one.");
    }

    private IEnumerable<SourceLine> Repeated(SourceLine head, List<SourceLine> body, int depth)
    {
        var scanner = new Scanner(draft, head with { Text = head.Text.Replace(":=", " := ", StringComparison.Ordinal) });
        bool isList = scanner.Word("FOR").Length > "FOR".Length;
        string variable = scanner.Word("a variable");
        List<string> values = [.. (isList ? Listed(scanner) : Counted(scanner)).Take(MostLines + 1)];
        scanner.End();

        // The variable is replaced even inside longer words, so "x" must leave _MAX alone.
        var comparison = body.Exists(line => line.Text.Contains(variable, StringComparison.Ordinal)) ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        long uses = body.Sum(line => (long)line.Text.Length - line.Text.Replace(variable, "", comparison).Length) / variable.Length;
        Spend(values.Count, body, head.Place, depth, uses * values.Sum(value => (long)value.Length));
        return values.SelectMany(value => Expanded(body.ConvertAll(line => line with { Text = line.Text.Replace(variable, value, comparison) }), depth));
    }

    private static IEnumerable<string> Run(int first, int last, int step)
    {
        for (long value = first; step > 0 ? value <= last : value >= last; value += step)
        {
            yield return Text.Of($"{value}");
        }
    }

    private static IEnumerable<string> Counted(Scanner scanner)
    {
        scanner.Expect(":=");
        int first = scanner.Whole("the first value");
        bool rises = !scanner.TakeWord("DOWNTO") && (scanner.TakeWord("TO") ? true : throw scanner.Expected("TO"));
        var (last, step) = (scanner.Whole("the last value"), scanner.TakeWord("STEP") ? scanner.Whole("a step") : rises ? 1 : -1);
        return step != 0 ? Run(first, last, rises ? step : -Math.Abs(step)) : throw scanner.Fault("with a step of 0 this loop never ends.", "Give another step.");
    }

    private IEnumerable<string> Listed(Scanner scanner)
    {
        scanner.Expect("IN");
        scanner.Expect("(");
        List<IEnumerable<string>> runs = [];
        for (; !scanner.Take(")"); scanner.Take(","))
        {
            if (scanner.TakeTheme() is not { } index)
            {
                runs.Add(scanner.Item("a value").Split("..") is var ends && ends.Length == 2 ? Run(scanner.WholeOf(ends[0]), scanner.WholeOf(ends[1]), 1) : ends);
                continue;
            }
            var theme = draft.Model.Themes[index];
            int[]? members = scanner.Take("(") ? (scanner.Members(index, scanner.Item("an aggregate")), scanner.Expect(")")).Item1 : null;
            runs.Add([.. members?.Select(code => theme.Codes[code]) ?? theme.Codes]);
        }
        return runs.SelectMany(run => run);
    }
}
