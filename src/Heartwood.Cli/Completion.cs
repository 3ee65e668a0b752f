using System.CommandLine;

namespace Heartwood.Cli;

/// <summary>Scripts with which a shell completes commands, flags and choices. They hold all the words, so pressing Tab starts no program.</summary>
internal static class Completion
{
    public static readonly string[] Shells = ["bash", "zsh", "fish", "powershell"];

    /// <param name="shell">One of <see cref="Shells"/>.</param>
    /// <param name="root">With every flag of every command declared.</param>
    public static string Script(string shell, Command root)
    {
        var entries = Entries(root, "heartwood").ToList();
        return shell switch
        {
            "bash" => Bash(entries),
            "zsh" => $"autoload -Uz compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n{Bash(entries)}",
            "fish" => Fish(entries),
            "powershell" => PowerShell(entries),
            _ => throw new InputException(new Place(shell), "there is no script for this shell.", $"Give {Text.List(Shells, "or")}."),
        };
    }

    /// <summary>What may follow: the command itself, the command and a dash, and the command and a flag that has choices.</summary>
    private static IEnumerable<(string After, string[] Words)> Entries(Command command, string path) =>
    [
        (path, [.. command.Subcommands.Select(inner => inner.Name), .. command.Arguments.Take(1).SelectMany(argument => argument.GetCompletions(System.CommandLine.Completions.CompletionContext.Empty)).Select(item => item.Label)]),
        ($"{path} -", [.. command.Options.Select(option => option.Name).Append("--help").Distinct()]),
        .. command.Options.Where(option => option.HelpName?.Contains('|', StringComparison.Ordinal) == true)
            .Select(option => ($"{path} {option.Name}", option.HelpName!.Split('|').Where(word => word.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) || letter is '-' or '_')).ToArray())),
        .. command.Subcommands.SelectMany(inner => Entries(inner, $"{path} {inner.Name}")),
    ];

    private static string Lines(List<(string After, string[] Words)> entries, Func<string, string, string> line) =>
        string.Join('\n', entries.Where(entry => entry.Words.Length > 0).Select(entry => line(entry.After, string.Join(' ', entry.Words))));

    private static string Bash(List<(string, string[])> entries) => $$"""
        _heartwood_words() {
          case "$1" in
        {{Lines(entries, (after, words) => $"    '{after}') echo '{words}' ;;")}}
          esac
        }
        _heartwood() {
          local now="${COMP_WORDS[COMP_CWORD]}" before="${COMP_WORDS[COMP_CWORD-1]}" after=heartwood i
          for ((i = 1; i < COMP_CWORD; i++)); do
            if [ -n "$(_heartwood_words "$after ${COMP_WORDS[i]} -")" ]; then after="$after ${COMP_WORDS[i]}"; else break; fi
          done
          case "$now" in
            -*) after="$after -" ;;
            *) if [ "$i" != "$COMP_CWORD" ]; then after="$after $before"; fi ;;
          esac
          COMPREPLY=()
          for i in $(_heartwood_words "$after"); do
            case "$i" in "$now"*) COMPREPLY+=("$i") ;; esac
          done
        }
        complete -o default -F _heartwood heartwood
        """;

    private static string Fish(List<(string, string[])> entries) => $$"""
        function __heartwood_words
            switch $argv[1]
        {{Lines(entries, (after, words) => $"        case '{after}'; printf '%s\\n' {words}")}}
            end
        end
        function __heartwood
            set -l typed (commandline -opc)[2..]
            set -l after heartwood
            while set -q typed[1]; and count (__heartwood_words "$after $typed[1] -") >/dev/null
                set after "$after $typed[1]"
                set -e typed[1]
            end
            if string match -q -- '-*' (commandline -ct)
                set after "$after -"
            else if set -q typed[1]
                set after "$after $typed[-1]"
            end
            __heartwood_words $after
        end
        complete -c heartwood -a '(__heartwood)'
        """;

    private static string PowerShell(List<(string, string[])> entries) => $$"""
        Register-ArgumentCompleter -Native -CommandName heartwood -ScriptBlock {
          param($now, $line, $cursor)
          $words = @{
        {{Lines(entries, (after, words) => $"    '{after}' = '{words}'")}}
          }
          $typed = @($line.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | Select-Object -Skip 1 | ForEach-Object { "$_" })
          $after = 'heartwood'
          $i = 0
          while ($i -lt $typed.Count -and $words.ContainsKey("$after $($typed[$i]) -")) { $after = "$after $($typed[$i])"; $i++ }
          if ($now -like '-*') { $after = "$after -" } elseif ($i -lt $typed.Count) { $after = "$after $($typed[-1])" }
          "$($words[$after])".Split(' ') | Where-Object { $_ -and $_.StartsWith($now) }
        }
        """;
}
