using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Heartwood.Formats.Results;

/// <summary>
/// The hidden files that a run keeps while it makes a result folder. They lie in the nearest folder that exists, so that moving from them is a rename
/// on one file system. Their names say which result and which process they belong to, so that what a killed run left can be found.
/// </summary>
/// <param name="result">The full path of the result folder.</param>
internal sealed class Staging(string result)
{
    /// <summary>Ends the name of the folder that an earlier result is moved to while it is replaced.</summary>
    public const string Aside = "-earlier";

    private readonly string start = $"{Manifest.Name}-{Tag(result)}";

    /// <summary>Where the finished pieces of a batch are kept.</summary>
    public string PartsPath => Around.Select(folder => Path.Combine(folder, $"{start}.parts")).ToList() is var paths && paths.Find(File.Exists) is { } left ? left : paths[0];

    public string Nearest => Around.First();

    private string OnThisMachine => $"{start}-{Tag(Environment.MachineName)}-";

    /// <summary>The result's own path and those above it, as far as they exist.</summary>
    private IEnumerable<string> Around
    {
        get
        {
            for (string? path = result; path is not null; path = Path.GetDirectoryName(path))
            {
                if (Path.Exists(path) || Path.GetDirectoryName(path) is null)
                {
                    yield return path;
                }
            }
        }
    }

    public static string Tag(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..12];

    public string NewFolder() => Directory.CreateDirectory(Path.Combine(Nearest, Text.Of($"{OnThisMachine}{Environment.ProcessId}-{Guid.NewGuid():N}"))).FullName;

    /// <summary>Clears away the drafts of runs that were killed. If one was replacing an earlier result, that is undone, or finished if it had gone too far.</summary>
    public void Recover()
    {
        string[] left = [.. Directory.Exists(Nearest) ? Directory.GetDirectories(Nearest, $"{OnThisMachine}*").Where(IsAbandoned) : []];
        foreach (string aside in left.Where(folder => folder.EndsWith(Aside, StringComparison.Ordinal)))
        {
            string draft = aside[..^Aside.Length], source = File.Exists(Path.Combine(draft, Manifest.Name)) ? aside : draft;
            foreach (string file in (Directory.Exists(source) ? Directory.GetFiles(source, "*", SearchOption.AllDirectories) : []).OrderBy(file => Path.GetFileName(file) == ResultFolder.StudyName))
            {
                string home = Path.Combine(result, Path.GetRelativePath(source, file));
                Directory.CreateDirectory(Path.GetDirectoryName(home)!);
                File.Move(file, home);
            }
        }
        Array.ForEach([.. left.OrderDescending(StringComparer.Ordinal)], folder => Directory.Delete(folder, recursive: true));
    }

    private bool IsAbandoned(string folder)
    {
        try
        {
            using var owner = int.TryParse(Path.GetFileName(folder)[OnThisMachine.Length..].Split('-')[0], CultureInfo.InvariantCulture, out int id) ? Process.GetProcessById(id) : null;
            return false;
        }
        catch (ArgumentException)
        {
            return true;
        }
    }
}
