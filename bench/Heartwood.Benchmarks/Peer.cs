using System.Diagnostics;
using System.Globalization;

namespace Heartwood.Benchmarks;

/// <summary>Another program that times itself. It is called with a file of input and a number of seconds, and prints a number a line.</summary>
internal static class Peer
{
    public static double[] Time(string peer, IEnumerable<string> lines, double seconds)
    {
        string file = Path.GetTempFileName();
        try
        {
            File.WriteAllLines(file, lines);
            using var process = Process.Start(new ProcessStartInfo(peer, [file, $"{seconds}"]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? [.. output.Split('\n').Select(line => double.TryParse(line, CultureInfo.InvariantCulture, out double number) ? number : (double?)null).OfType<double>()]
                : throw new InvalidOperationException($"The peer failed: {errors.Result}");
        }
        finally
        {
            File.Delete(file);
        }
    }
}
