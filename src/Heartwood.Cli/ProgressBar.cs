namespace Heartwood.Cli;

/// <summary>Progress on standard error, for long work only: a bar on a screen, or an occasional line in a log.</summary>
internal sealed class ProgressBar(Terminal terminal, TimeProvider time) : IProgress<double>, IDisposable
{
    private const int Width = 30;

    private readonly Lock gate = new();
    private readonly long started = time.GetTimestamp();
    private TimeSpan due = TimeSpan.FromSeconds(terminal.IsInteractive ? 1 : 10);
    private double shown;
    private int drawn;

    public void Report(double value)
    {
        lock (gate)
        {
            var elapsed = time.GetElapsedTime(started);
            if (elapsed < due || value <= shown)
            {
                return;
            }

            (shown, due) = (value, elapsed + TimeSpan.FromSeconds(terminal.IsInteractive ? 0.1 : 10));
            double left = elapsed.TotalSeconds * (1 - value) / value;
            string text = Text.Of($"{Math.Floor(100 * value)}% done, about {(left < 90 ? Text.Of($"{Math.Ceiling(left)} s") : Text.Of($"{left / 60:0} min"))} left");
            if (terminal.IsInteractive)
            {
                Draw($"[{new string('#', (int)(Width * value)).PadRight(Width, '.')}] {text}");
            }
            else
            {
                terminal.Complain(text);
            }
        }
    }

    public void Dispose()
    {
        if (drawn > 0)
        {
            Draw("");
        }
    }

    private void Draw(string line)
    {
        terminal.Error.Write($"{line.PadRight(drawn)}\r");
        drawn = line.Length;
    }
}
