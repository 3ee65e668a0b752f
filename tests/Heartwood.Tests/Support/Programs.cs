using System.Diagnostics;

namespace Heartwood.Tests.Support;

/// <summary>Other programs on the PATH.</summary>
internal static class Programs
{
    /// <summary>The command as a program of its own, for tests that must kill it or set its environment.</summary>
    public static string Heartwood { get; } = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "Heartwood.Cli.exe" : "Heartwood.Cli");

    public static Process Start(string path, params string[] arguments) => Process.Start(new ProcessStartInfo(path, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });

    /// <summary>Waits for one to end, and returns all that it printed.</summary>
    public static string Finish(Process process)
    {
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        return output;
    }

    /// <summary>The limit only keeps a broken test from hanging.</summary>
    public static void WaitUntil(Func<bool> isSo)
    {
        for (var clock = Stopwatch.StartNew(); !isSo(); Thread.Sleep(50))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(5), "It did not happen in five minutes.");
        }
    }

    /// <summary>Null if none of the names is there.</summary>
    public static string Find(params string[] names) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => names.SelectMany(name => new[] { name, name + ".exe" }).Select(name => Path.Combine(folder, name)))
        .FirstOrDefault(File.Exists);

    /// <summary>Runs one that must succeed, and returns all that it printed. Skips the test where it is absent.</summary>
    public static string Run(string name, params string[] arguments)
    {
        Assert.SkipUnless(Find(name) is not null, $"{name} is not on the PATH.");
        using var process = Start(Find(name), arguments);
        string output = Finish(process);
        Assert.True(process.ExitCode == 0, output);
        return output;
    }
}
