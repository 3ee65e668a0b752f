using System.Text.RegularExpressions;
using Heartwood.Cli.Batches;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;

namespace Heartwood.Cli.Commands;

/// <summary>A command with its settings.</summary>
/// <param name="Command">The command.</param>
/// <param name="Given">The values that the user gave; of two for one setting, the later wins.</param>
/// <param name="File">The study file that they came from, if any.</param>
internal sealed partial record StudyCall(StudyCommand Command, IReadOnlyList<GivenValue> Given, StudyFile? File)
{
    /// <param name="path">A study file.</param>
    /// <param name="replacements">Each as KEY=VALUE.</param>
    /// <param name="flags">Settings that every command has.</param>
    public static StudyCall Read(string path, string[] replacements, IEnumerable<GivenValue> flags)
    {
        var (file, commands) = (StudyFile.Read(path), CommandLine.All());
        var command = Array.Find(commands, command => command.Name == file.Command.Text) ?? throw new InputException(
            file.Command.Place, $"there is no command \"{file.Command.Text}\".", $"Give {Text.List(commands.Select(command => command.Name), "or")}.");
        var replaced = replacements
            .Select(text => text.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value]
                ? (Key: key.Replace('-', '_'), Value: value)
                : throw new InputException(new Place("--set"), $"\"{text}\" has no equals sign.", "Write it like --set fire_interval=80."))
            .GroupBy(pair => pair.Key, (key, pairs) => GivenValue.OfFlag(key, $"--set {key}", [.. pairs.SelectMany(pair => Items(pair.Value))]));
        return new(command, [.. file.Settings, .. replaced, .. flags], file);
    }

    /// <summary>The call with some of its study file's settings left out.</summary>
    public StudyCall Without(string[] keys)
    {
        GivenValue Find(string key) => File!.Settings.FirstOrDefault(value => value.Key == key.Replace('-', '_')) ?? throw new InputException(
            new Place("--unset"), $"the study does not set \"{key}\".", Text.Nearest(key, File.Settings.Select(value => value.Key)) is { } near ? $"Did you mean {near}?" : "Give a key that it has.");
        return this with { Given = [.. Given.Except(keys.Select(Find))] };
    }

    /// <summary>Writes the result folder, and says what is in it. If it is cancelled, any earlier result stays whole.</summary>
    public void Run(BatchRole role, Terminal terminal, CancellationToken cancellation)
    {
        // A shard writes no report and a merge solves nothing, so each would rehearse code that it does not run.
        if (role is { Shard: null, Finished.Count: 0 })
        {
            Command.WarmUp();
        }
        var (options, names) = Command.Outline(this);
        var folder = options.Folder;
        if (role.Finished.FirstOrDefault(finished => Formats.Tables.Folder.IsSame(finished.Path, folder.FullPath)) is { } source)
        {
            throw new InputException(new Place("--out"), $"this run reads {source.Path}, which its result would replace.", "Give another folder.");
        }
        string[] own = role.Shard is null ? [.. names, .. options.SkipsReport ? [] : new[] { ResultFolder.ReportName }] : [ShardFolder.RecordName, ShardFolder.PartsName];
        var leftovers = folder.Check([.. own, NoticeTable.Table.Name, ResultFolder.StudyName]);

        using var draft = new ResultDraft(folder, cancellation) { Leftovers = leftovers };
        var product = Command.Produce(this, role, draft, terminal, cancellation, publishes: true);
        string shown = options.Out!;
        terminal.Warn([.. product.Notices.Where(notice => !options.IsQuiet || notice.Kind == NoticeKind.Doubtful)], Path.Combine(shown, NoticeTable.Table.Name));
        string where = role.Shard is { } shard ? $"{(shard.Number > 0 ? $"Shard {shard}" : "Prepared")}: {shown}" : options.SkipsReport ? $"Tables: {shown}" : $"Report: {Path.Combine(shown, ResultFolder.ReportName)}";
        foreach (string line in options.IsQuiet ? [] : product.Answer.Append(where))
        {
            terminal.Say(line);
        }
    }

    /// <summary>A value may be written bare, or as in the study file: in quotes, or as a list in brackets.</summary>
    private static IEnumerable<string> Items(string value) =>
        (value is ['[', .. var list, ']'] ? ListItem().Matches(list).Select(item => item.Value.Trim()) : [value])
        .Select(item => item is ['"' or '\'', .. var inner, _] && item[0] == item[^1] ? inner : item);

    /// <summary>A comma in quotes parts nothing.</summary>
    [GeneratedRegex("""(?:"[^"]*"|'[^']*'|[^,\s])[^,]*""")]
    private static partial Regex ListItem();
}
