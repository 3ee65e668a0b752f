using Heartwood.Cli;

namespace Heartwood.Tests.Cli;

public class TerminalTests
{
    [Fact]
    public void Repeats_are_abridged_but_one_doubt_never_hides_another_and_names_cannot_move_the_cursor()
    {
        using var error = new StringWriter { NewLine = "\n" };
        new Terminal(TextWriter.Null, error).Warn(
            [
                new(NoticeKind.FilledIn, "Heights were estimated.", "a"),
                new(NoticeKind.Doubtful, "The slope is 0.3%.", "a"),
                new(NoticeKind.Doubtful, "The slope is 0.4%.", "b"),
                new(NoticeKind.Doubtful, "One record is huge.", "c\u001b[2J"),
            ],
            "warnings.csv");
        Assert.Equal(
            """
            warning: 2 stands need checking. For example a: The slope is 0.3%.
            warning: c [2J: One record is huge.
            note: a: Heights were estimated.
            All warnings are in warnings.csv.

            """,
            error.ToString());
    }
}
