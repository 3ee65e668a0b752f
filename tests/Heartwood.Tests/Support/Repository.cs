namespace Heartwood.Tests.Support;

/// <summary>The checkout that the tests were built from, and the reference data beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The path of a reference file. Skips the test where the reference data is absent.</summary>
    public static string Reference(string path)
    {
        string folder = Path.GetFullPath(Path.Combine(Root, "..", "shared", "reference"));
        Assert.SkipUnless(Directory.Exists(folder), "The reference data (../shared/reference) is not beside the repository.");
        return Path.Combine(folder, path);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Heartwood.slnx")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}
