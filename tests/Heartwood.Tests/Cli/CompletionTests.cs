using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

public sealed class CompletionTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static MatrixTheoryData<string, string> Cases => new(
        ["bash", "zsh", "fish"],
        ["cre>credits", "fire su>surface", "fire surface --fuel-models>--fuel-models", "credits x --protocol bc>bc-fcop", "example land-u>land-use-plan", "run a.toml --sha>--shard"]);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_shell_completes_commands_flags_and_choices(string shell, string typedAndWanted)
    {
        var (typed, wanted, script) = (typedAndWanted.Split('>')[0], typedAndWanted.Split('>')[1], scratch.Write("script", Invocation.Done("completion", shell).Output));

        // zsh runs a function of bash under its emulation of sh, as here.
        string call = $"COMP_WORDS=(heartwood {typed}); COMP_CWORD={typed.Split(' ').Length}; _heartwood; echo \"${{COMPREPLY[@]}}\"";
        string command = shell switch
        {
            "fish" => $"source '{script}'; complete -C 'heartwood {typed}'",
            "zsh" => $"ZDOTDIR='{scratch.Folder}'; source '{script}'; emulate sh; {call}",
            _ => $"source '{script}'; {call}",
        };
        Assert.Equal(wanted, Programs.Run(shell, "-c", command).Trim());
    }
}
