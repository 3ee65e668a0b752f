namespace Heartwood.Benchmarks;

/// <summary>A temporary folder for one benchmark.</summary>
internal static class Workspace
{
    /// <summary>Writes an example, unless the folder has it, and gives the path of its study.</summary>
    public static string Example(string heartwood, string name, string folder)
    {
        if (!Directory.Exists(folder))
        {
            ProcessBenchmark.Measure(heartwood, ["example", name, folder]);
        }
        return Path.Combine(folder, "study.toml");
    }

    /// <param name="work">Is given the way to a name's path in it.</param>
    public static void Use(Action<Func<string, string>> work)
    {
        var folder = Directory.CreateTempSubdirectory("heartwood-benchmark-");
        try
        {
            work(name => Path.Combine(folder.FullName, name));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
