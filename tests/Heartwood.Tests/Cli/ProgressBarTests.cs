using Heartwood.Cli;

namespace Heartwood.Tests.Cli;

public class ProgressBarTests
{
    [Theory]
    [InlineData(true, 0.5, "^$")]
    [InlineData(true, 3, @"^\[#{7}\.{23}\] 25% done, about 9 s left\r +\r$")]
    [InlineData(false, 3, "^$")]
    [InlineData(false, 60, @"^25% done, about 3 min left\r?\n$")]
    public void Only_long_work_shows_progress_as_a_bar_that_is_wiped_or_a_line_in_a_log(bool isScreen, double seconds, string pattern)
    {
        using var error = new StringWriter();
        var clock = new SetClock();
        using (var bar = new ProgressBar(new Terminal(TextWriter.Null, error, isScreen), clock))
        {
            clock.Ticks = (long)(seconds * clock.TimestampFrequency);
            bar.Report(0.25);
            bar.Report(0.26);
        }

        Assert.Matches(pattern, error.ToString());
    }

    private sealed class SetClock : TimeProvider
    {
        public long Ticks { get; set; }

        public override long GetTimestamp() => Ticks;
    }
}
