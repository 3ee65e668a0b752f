using System.Diagnostics;

namespace Heartwood.Tests.Support;

/// <summary>Other programs on the PATH.</summary>
internal static class Programs
{
    /// <summary>Null if none of the names is there.</summary>
    public static string Find(params string[] names) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => names.SelectMany(name => new[] { name, name + ".exe" }).Select(name => Path.Combine(folder, name)))
        .FirstOrDefault(File.Exists);

    /// <summary>Runs one that must succeed, and returns all that it printed. Skips the test where it is absent.</summary>
    public static string Run(string name, params string[] arguments)
    {
        Assert.SkipUnless(Find(name) is not null, $"{name} is not on the PATH.");
        using var process = Process.Start(new ProcessStartInfo(Find(name), arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output);
        return output;
    }
}
