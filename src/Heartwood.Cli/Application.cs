using System.Reflection;

namespace Heartwood.Cli;

/// <summary>Runs one command line, and turns whatever happens into a message and an exit code.</summary>
internal static class Application
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int Infeasible = 3;
    public const int Cancelled = 130;

    /// <summary>The version, without the commit that the build appends.</summary>
    public static string Version { get; } =
        typeof(Application).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            CommandLine.Run(args, terminal, cancellation);
            return Done;
        }
        catch (InputException error)
        {
            foreach (var fault in error.Faults)
            {
                terminal.Complain($"error: {fault}");
            }

            if (error.Unlisted > 0)
            {
                terminal.Complain($"... and {Text.Count(error.Unlisted, "more error")}.");
            }

            return BadInput;
        }
        catch (InfeasibleException error)
        {
            terminal.Complain($"error: {error.Message}");
            return Infeasible;
        }
        catch (OperationCanceledException)
        {
            terminal.Complain("Cancelled. Nothing was written.");
            return Cancelled;
        }
        catch (Exception error)
        {
            terminal.Complain(error is IOException or UnauthorizedAccessException or OutOfMemoryException
                ? $"error: the system refused: {error.Message.TrimEnd('.')}. Check the free space, memory and permissions. Any earlier result is as it was."
                : $"error: Heartwood {Version} met a fault of its own and wrote nothing. {error.GetType().Name}: {error.Message} Set HEARTWOOD_TRACE=1 for details to report.");
            if (Environment.GetEnvironmentVariable("HEARTWOOD_TRACE") == "1")
            {
                terminal.Error.WriteLine(error);
            }

            return Failed;
        }
    }
}
