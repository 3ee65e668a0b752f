using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Heartwood.Cli.Batches;
using Heartwood.Cli.Commands;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;

namespace Heartwood.Cli;

/// <summary>Turns arguments into a call of one command. Flags and help come from the commands' settings.</summary>
internal static class CommandLine
{
    public static StudyCommand[] All() => [new StandCommand(), new GrowCommand(), .. FireCommand.All(), new BasalAreaCommand(), new BudgetCommand(), new RotationCommand(), new SelectionCommand(), new EstateCommand(), new LandscapeCommand(), new CreditsCommand()];

    public static void Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        var commands = All();
        var named = Array.Find(commands, command => args.AsSpan().StartsWith(command.Name.Split(' ')));
        named?.WarmUp();

        var root = Root(commands, command => command == named, terminal, cancellation);

        // A stand's name may start with @, which would otherwise name a file of arguments.
        var result = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (result.Action is not HelpAction)
        {
            Refuse(args, result);
        }

        result.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }

    /// <summary>Declaring every command's flags would slow the start of each, so only those that <paramref name="isWanted"/> have theirs.</summary>
    public static Command Root(StudyCommand[] commands, Func<StudyCommand, bool> isWanted, Terminal terminal, CancellationToken cancellation)
    {
        var root = new Command("heartwood", "Plans a forest for carbon under fire risk. To start: heartwood example stand demo");
        var version = new Option<bool>("--version") { Description = "Show the version." };
        root.Options.Add(new HelpOption());
        root.Options.Add(version);
        root.SetAction(parsed =>
        {
            if (parsed.GetValue(version))
            {
                terminal.Say(Application.Version);
            }
            else
            {
                AskForCommand(parsed, "heartwood");
            }
        });

        foreach (var command in commands)
        {
            var declared = isWanted(command) ? Declare(command, terminal, cancellation) : new(command.Name.Split(' ')[^1], command.Summary);
            (command.Name.Split(' ') is [var group, _] ? Group(root, group) : root).Subcommands.Add(declared);
        }

        root.Subcommands.Add(DeclareRun(terminal, cancellation));
        root.Subcommands.Add(DeclareMerge(terminal, cancellation));
        root.Subcommands.Add(DeclareSubmit(terminal, cancellation));
        root.Subcommands.Add(DeclareExample(terminal));
        root.Subcommands.Add(DeclareCompletion(terminal));
        return root;
    }

    private static void AskForCommand(ParseResult parsed, string invoked)
    {
        new HelpAction().Invoke(parsed);
        throw new InputException(new Place(invoked), "no command was given.", "Name one of the commands above.");
    }

    /// <summary>The only group is that of fire.</summary>
    private static Command Group(Command root, string name)
    {
        if (root.Subcommands.FirstOrDefault(command => command.Name == name) is not { } group)
        {
            root.Subcommands.Add(group = new(name, FireCommand.GroupSummary));
            group.SetAction(parsed => AskForCommand(parsed, $"heartwood {name}"));
        }
        return group;
    }

    private static Command Declare(StudyCommand study, Terminal terminal, CancellationToken cancellation)
    {
        var command = new Command(study.Name.Split(' ')[^1], study.Summary);
        var input = study.Input is { } setting ? new Argument<string?>(setting.Placeholder) { Description = setting.Help, Arity = study.NeedsInput ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne } : null;
        if (input is not null)
        {
            command.Arguments.Add(input);
        }
        var flags = AddFlags(command, study.Settings.Where(setting => setting.Setting != study.Input));
        command.SetAction(parsed => new StudyCall(
            study, input is not null && parsed.GetValue(input) is { } path ? [GivenValue.OfFlag(StudyCommand.InputKey, input.Name, path), .. flags(parsed)] : flags(parsed), null).Run(new(), terminal, cancellation));
        return command;
    }

    private static Command DeclareRun(Terminal terminal, CancellationToken cancellation)
    {
        var command = new Command("run", "Run a study file, or repeat the run that saved one.");
        var (call, shard) = (AddStudy(command, RunOptions.Settings), AddFlags(command, ShardOptions.Settings));
        command.SetAction(parsed => call(parsed).Run(ShardOptions.Settings.Bind(new(), shard(parsed)), terminal, cancellation));
        return command;
    }

    private static Command DeclareMerge(Terminal terminal, CancellationToken cancellation)
    {
        var folders = new Argument<string[]>("DIR") { Description = "The folder of each shard, or the folder that holds them all.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("merge", "Join the shards of a study into the result that one run would give.") { folders };
        var flags = AddFlags(command, RunOptions.Settings.Where(setting => !setting.IsSaved));
        command.SetAction(parsed =>
        {
            var shards = ShardFolder.ReadAll(parsed.GetRequiredValue(folders));
            StudyCall.Read(shards[0].StudyPath, [], flags(parsed)).Run(new() { Finished = shards }, terminal, cancellation);
        });
        return command;
    }

    private static Command DeclareSubmit(Terminal terminal, CancellationToken cancellation)
    {
        var command = new Command("submit", "Run a study's shards as a Slurm job array, and merge them. Give it again to run only those that did not finish.");
        var (call, slurm) = (AddStudy(command, RunOptions.Settings.Where(setting => setting.Key is not ("threads" or "quiet"))), AddFlags(command, SlurmRequest.Settings));
        command.SetAction(parsed => SubmitCommand.Run(call(parsed), slurm(parsed), terminal, cancellation));
        return command;
    }

    /// <summary>Adds a study file and the flags that change it, and returns the way to read them.</summary>
    private static Func<ParseResult, StudyCall> AddStudy(Command command, IEnumerable<Setting> settings)
    {
        var file = new Argument<string>("STUDY") { Description = "A TOML file with command = \"NAME\" and that command's settings, spelt with underscores." };
        var set = new Option<string[]>("--set") { HelpName = "KEY=VALUE", Description = "Replace a setting of the study. May be repeated.", AllowMultipleArgumentsPerToken = true };
        var unset = new Option<string[]>("--unset") { HelpName = "KEY", Description = "Leave out a setting of the study, so that it has its default.", AllowMultipleArgumentsPerToken = true };
        command.Arguments.Add(file);
        command.Options.Add(set);
        command.Options.Add(unset);
        var flags = AddFlags(command, settings);
        return parsed => StudyCall.Read(parsed.GetRequiredValue(file), parsed.GetValue(set) ?? [], flags(parsed)).Without(parsed.GetValue(unset) ?? []);
    }

    private static Func<ParseResult, List<GivenValue>> AddFlags(Command command, IEnumerable<Setting> settings) => AddFlags(command, settings.Select(setting => (setting, (string?)null)));

    private static Command DeclareExample(Terminal terminal)
    {
        var name = new Argument<string?>("NAME") { Description = "The example. With none, they are listed.", Arity = ArgumentArity.ZeroOrOne, HelpName = "NAME", CompletionSources = { _ => ExampleCommand.Names } };
        var folder = new Argument<string?>("DIR") { Description = "The folder to write its study.toml and inputs to.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("example", "List the examples, or write one out to run and change.") { name, folder };
        command.SetAction(parsed => ExampleCommand.Run(parsed.GetValue(name), parsed.GetValue(folder), terminal));
        return command;
    }

    private static Command DeclareCompletion(Terminal terminal)
    {
        var shell = new Argument<string>("SHELL") { Description = $"{Text.List(Completion.Shells, "or")}.", HelpName = "SHELL", CompletionSources = { Completion.Shells } };
        var command = new Command("completion", "Print a script with which a shell completes commands and flags.") { shell };
        command.SetAction(parsed => terminal.Output.Write($"{Completion.Script(parsed.GetRequiredValue(shell), Root(All(), _ => true, terminal, default)).ReplaceLineEndings("\n")}\n"));
        return command;
    }

    /// <summary>Adds a flag for each setting, and returns the way to collect those that were given. The settings themselves parse the text.</summary>
    private static Func<ParseResult, List<GivenValue>> AddFlags(Command command, IEnumerable<(Setting Setting, string? Default)> settings)
    {
        List<(Setting Setting, Option Option)> flags = [];
        foreach (var (setting, standard) in settings)
        {
            Option option = setting.Placeholder == "" ? new Option<bool>(setting.Flag)
                : new Option<string[]>(setting.Flag) { HelpName = setting.Placeholder, AllowMultipleArgumentsPerToken = setting.IsList };
            option.Description = standard is null or "" or "false" ? setting.Help : $"{setting.Help} [default: {standard}]";
            command.Options.Add(option);
            flags.Add((setting, option));
        }

        return parsed =>
        [
            .. from flag in flags
               let given = parsed.GetResult(flag.Option)
               where given is { Implicit: false }
               select GivenValue.OfFlag(flag.Setting.Key, flag.Setting.Flag, [.. given.Tokens.Select(token => token.Value).DefaultIfEmpty("true")]),
        ];
    }

    private static int Depth(SymbolResult result) => result.Parent is { } parent ? 1 + Depth(parent) : 0;

    /// <summary>The parser would take a misspelt flag for a value, and has no suggestions, so flags are checked first.</summary>
    private static void Refuse(string[] args, ParseResult result)
    {
        var command = result.CommandResult.Command;
        int depth = Depth(result.CommandResult);
        string invoked = string.Join(' ', args.Take(depth).Prepend("heartwood"));
        string[] known = [.. command.Options.Select(option => option.Name)];
        FaultList faults = new();
        if (command.Subcommands.Count > 0 && args.ElementAtOrDefault(depth) is { } word && !word.StartsWith('-'))
        {
            string[] names = [.. command.Subcommands.Select(other => other.Name)];
            throw new InputException(new Place(word), "there is no such command.", Text.Nearest(word, names) is { } near ? $"Did you mean {near}?" : $"Give {Text.List(names, "or")}.");
        }

        foreach (string flag in args.TakeWhile(arg => arg != "--").Where(arg => arg.StartsWith("--", StringComparison.Ordinal)).Select(arg => arg.Split('=')[0]).Except(known))
        {
            faults.Add(new Place(flag), $"{invoked} has no such setting.", Text.Nearest(flag, known) is { } near ? $"Did you mean {near}?"
                : known.Contains("--set") ? "Change a study's setting with --set KEY=VALUE."
                : $"See {invoked} --help.");
        }

        foreach (var missing in command.Arguments.Where(argument => argument.Arity.MinimumNumberOfValues > 0 && result.GetResult(argument) is not { Tokens.Count: > 0 }))
        {
            faults.Add(new Place(invoked), $"no {missing.Name} was given.", $"Put it before the settings: {invoked} {missing.Name} ...");
        }

        faults.ThrowIfAny();
        foreach (var error in result.Errors)
        {
            faults.Add(new Place(invoked), char.ToLowerInvariant(error.Message[0]) + error.Message[1..], $"See {invoked} --help.");
        }

        faults.ThrowIfAny();
    }
}
