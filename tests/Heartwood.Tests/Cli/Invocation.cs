using Heartwood.Cli;

namespace Heartwood.Tests.Cli;

/// <summary>One run of the command line, inside the test's process.</summary>
internal sealed record Invocation(int ExitCode, string Output, string Error)
{
    /// <summary>Two made-up stands: one whose hemlock ladder is worth cutting, and an open one.</summary>
    public const string Trees = """
        stand,species,dbh_cm,height_m,crown_ratio,trees_per_ha,site_index_m,variant
        ladder,PSME,45,31,0.4,130,30,NWO
        ladder,PSME,60,35,0.4,110,30,NWO
        ladder,TSHE,4.5,4.8,0.75,1300,30,NWO
        ladder,TSHE,9,8.7,0.75,1200,30,NWO
        open,PIPO,60,30,0.5,80,25,SWO
        """;

    public static Invocation Of(params string[] args) => Under(args, TestContext.Current.CancellationToken);

    public static Invocation Under(string[] args, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        int code = Application.Run(args, new Terminal(output, error), cancellation);
        return new(code, output.ToString(), error.ToString());
    }

    public static Invocation Done(params string[] args)
    {
        var run = Of(args);
        Assert.True(run.ExitCode == 0, run.Error);
        return run;
    }

    /// <summary>The name and content of each file under a folder.</summary>
    public static SortedDictionary<string, string> Contents(string folder, string pattern = "*") =>
        new(Directory.EnumerateFiles(folder, pattern, SearchOption.AllDirectories).ToDictionary(path => Path.GetRelativePath(folder, path), File.ReadAllText));
}
