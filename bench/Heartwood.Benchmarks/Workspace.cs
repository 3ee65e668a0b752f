namespace Heartwood.Benchmarks;

/// <summary>A temporary folder for one benchmark.</summary>
internal static class Workspace
{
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
