using System.Text.RegularExpressions;
using Heartwood.Formats.Studies;

namespace Heartwood.Cli.Commands;

/// <summary><c>heartwood run</c>: another command, with its settings from a study file.</summary>
internal static partial class RunCommand
{
    public static void Run(string path, string[] replacements, List<GivenValue> flags, StudyCommand[] commands, Terminal terminal, CancellationToken cancellation)
    {
        var file = StudyFile.Read(path);
        var command = Array.Find(commands, command => command.Name == file.Command.Text) ?? throw new InputException(
            file.Command.Place, $"there is no command \"{file.Command.Text}\".", $"Give {Text.List(commands.Select(command => command.Name), "or")}.");
        command.WarmUp();
        var replaced = replacements
            .Select(text => text.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value]
                ? (Key: key.Replace('-', '_'), Value: value)
                : throw new InputException(new Place("--set"), $"\"{text}\" has no equals sign.", "Write it like --set fire_interval=80."))
            .GroupBy(pair => pair.Key, (key, pairs) => GivenValue.OfFlag(key, $"--set {key}", [.. pairs.SelectMany(pair => Items(pair.Value))]));
        command.Run([.. file.Settings, .. replaced, .. flags], file, terminal, cancellation);
    }

    /// <summary>A value may be written bare, or as in the study file: in quotes, or as a list in brackets.</summary>
    private static IEnumerable<string> Items(string value) =>
        (value is ['[', .. var list, ']'] ? ListItem().Matches(list).Select(item => item.Value.Trim()) : [value])
        .Select(item => item is ['"' or '\'', .. var inner, _] && item[0] == item[^1] ? inner : item);

    /// <summary>A comma in quotes parts nothing.</summary>
    [GeneratedRegex("""(?:"[^"]*"|'[^']*'|[^,\s])[^,]*""")]
    private static partial Regex ListItem();
}
