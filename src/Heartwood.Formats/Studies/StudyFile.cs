using Heartwood.Formats.Tables;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Heartwood.Formats.Studies;

/// <summary>A study file as read: a command, its settings and, if a run saved it, what that run read.</summary>
internal sealed class StudyFile
{
    /// <summary>The version of the layout that this program writes. It reads every earlier one.</summary>
    public const int Format = 1;

    public const string InputsTable = "inputs";

    private readonly List<HashedFile> savedInputs = [];
    private readonly List<Notice> notices = [];
    private string? savedBy;
    private string[] folders = [];

    private StudyFile(string path) => Path = path;

    public string Path { get; }

    public GivenValue Command { get; private set; } = null!;

    public IReadOnlyList<GivenValue> Settings { get; private set; } = [];

    /// <exception cref="InputException">The file is missing, is not TOML, names no command or has a newer format.</exception>
    public static StudyFile Read(string path)
    {
        var study = new StudyFile(path);
        var document = Parse(TextFile.ReadAll(path, null, study.notices), path);

        // One slip sets off many errors, so only the first is worth showing.
        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            throw new InputException(
                study.At(error.Span),
                $"this is not valid TOML ({error.Message.TrimEnd('.')}).",
                "Write each setting once, as key = value, with text in quotes and a Windows path in single quotes.");
        }

        study.ReadSettings(document);
        study.ReadInputs(document);
        return study;
    }

    /// <summary>What stands between this file and an exact repeat of the run that saved it.</summary>
    public IEnumerable<Notice> NoticesFor(IReadOnlyList<HashedFile> inputs, string version)
    {
        static string Name(HashedFile file) => System.IO.Path.GetFileName(file.Path);
        var changed = inputs.Where(input => savedInputs.Count > 0 && !savedInputs.Exists(saved => saved.Sha256 == input.Sha256));
        var gone = savedInputs.Where(saved => !inputs.Any(input => input.Sha256 == saved.Sha256 || Name(input) == Name(saved)));
        return
        [
            .. notices,
            .. LeftBehind(inputs),
            .. changed.Select(input => new Notice(NoticeKind.Doubtful, savedInputs.Exists(saved => Name(saved) == Name(input))
                ? $"{Name(input)} has changed since {Path} was saved, so this run may not repeat that one."
                : $"{Name(input)} was not an input of the run that saved {Path}.")),
            .. gone.Select(saved => new Notice(NoticeKind.Doubtful, $"{Name(saved)} was an input of the run that saved {Path}, but not of this one.")),
            .. savedBy is null || savedBy == version ? [] : new[] { new Notice(NoticeKind.Assumed, $"{Path} was saved by Heartwood {savedBy}, and this is {version}. Results differ if a fault has been corrected.") },
        ];
    }

    /// <summary>A result that was moved alone finds all its inputs where they were. A project that was copied should find none there.</summary>
    private Notice[] LeftBehind(IReadOnlyList<HashedFile> inputs)
    {
        var found = (
            from saved in savedInputs
            where folders.Length > 1 && !saved.Path.Contains('\0', StringComparison.Ordinal)
            let here = System.IO.Path.GetFullPath(saved.Path, folders[0])
            let there = System.IO.Path.GetFullPath(saved.Path, folders[1])
            from input in inputs
            where here != there && (input.Path == here || input.Path == there)
            select (input.Path, IsHere: input.Path == here)).ToLookup(input => input.IsHere, input => input.Path);
        return found[false].Any()
            ? [new(found[true].Any() ? NoticeKind.Doubtful : NoticeKind.Assumed, $"Not found from the folder of {Path}, and so read from where it was saved: {Text.List(found[false], most: 5)}.")]
            : [];
    }

    private static DocumentSyntax Parse(string text, string path)
    {
        try
        {
            return SyntaxParser.Parse(text, path);
        }
        catch (Tomlyn.TomlException)
        {
            throw new InputException(new Place(path), "its brackets nest more than 64 deep.", "A setting is one value, or one list of them.");
        }
    }

    private static string KeyOf(KeySyntax? key) => key is { Key: StringValueSyntax quoted, DotKeys.ChildrenCount: 0 } ? quoted.Value ?? ""
        : key is { Key: BareKeySyntax bare, DotKeys.ChildrenCount: 0 } ? bare.Key?.Text ?? ""
        : key?.ToString().Trim() ?? "";

    private Place At(SourceSpan span) => new(Path) { Line = span.Start.Line + 1 };

    private void ReadSettings(DocumentSyntax document)
    {
        var values = document.KeyValues.Select(Given).ToList();
        GivenValue? Take(string key) => values.Find(value => value.Key == key) is { } found && values.Remove(found) ? found : null;

        if (Take("format") is { } format && Syntax.ParseInteger(format.Text, format.Place) is < 1 or > Format)
        {
            throw new InputException(format.Place, $"this version of Heartwood reads format {Format}, not {format.Text}.", "Use the newer Heartwood that saved the file.");
        }

        Command = Take("command") ?? throw new InputException(new Place(Path), "the study names no command.", "Add a line such as command = \"stand\".");
        savedBy = Take("version")?.Text;
        string here = System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;
        folders = Take("saved_in")?.Text is { } origin && System.IO.Path.IsPathFullyQualified(origin) && Directory.Exists(System.IO.Path.GetPathRoot(origin)) ? [here, origin] : [here];
        Settings = [.. values.Select(value => value with { Folders = folders })];
    }

    private void ReadInputs(DocumentSyntax document)
    {
        foreach (var table in document.Tables)
        {
            if (KeyOf(table.Name) != InputsTable)
            {
                throw new InputException(At(table.Span), $"a study has no section [{KeyOf(table.Name)}].", "Remove this line: settings stand at the top level.");
            }

            foreach (var input in table.Items.Select(Given))
            {
                // A setting added at the end of a saved study lands in this section, where it would do nothing.
                savedInputs.Add(input.Texts is [{ Length: 64 } hash]
                    ? new(input.Key, hash)
                    : throw new InputException(input.Place, $"\"{input.Key}\" stands under [{InputsTable}], which holds only the hashes of files.", $"Move a setting above [{InputsTable}]."));
            }
        }
    }

    private GivenValue Given(KeyValueSyntax pair)
    {
        var place = At(pair.Key!.Span) with { Key = KeyOf(pair.Key) };
        string TextOf(ValueSyntax? value) => value switch
        {
            StringValueSyntax text => text.Value ?? "",
            IntegerValueSyntax integer => Text.Of($"{integer.Value}"),
            FloatValueSyntax number => Syntax.Toml(number.Value),
            BooleanValueSyntax truth => truth.Value ? "true" : "false",
            _ => throw new InputException(place, "its value is not a number, text, true, false or a list of those.", "Put text in quotes."),
        };
        return new(KeyOf(pair.Key), pair.Value is ArraySyntax list ? [.. list.Items.Select(item => TextOf(item.Value))] : [TextOf(pair.Value)], place, []);
    }
}
