using System.Text;
using Heartwood.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Tables;

public sealed class TextFileTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly List<Notice> notices = [];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Unicode_is_recognised_and_every_line_end_becomes_a_line_feed(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal("forêt\na\nb\n\nc", Read([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("forêt\r\na\rb\n\r\nc")]));
        Assert.Empty(notices);
    }

    [Fact]
    public void Other_bytes_are_read_as_Windows_1252_with_a_notice()
    {
        Assert.Equal("a\né€", Read([(byte)'a', 10, 0xE9, 0x80]));
        Assert.Contains("line 2", Assert.Single(notices).Message);
    }

    [Fact]
    public void A_stray_byte_in_UTF_8_is_a_fault_and_does_not_change_the_encoding() =>
        Assert.Equal(2, Assert.Throws<InputException>(() => Read([.. "forêt dénudée\n"u8, 0xE9])).Faults[0].Place.Line);

    [Fact]
    public void A_named_encoding_is_followed() => Assert.Equal("ř", Read([0xF8], "windows-1250"));

    [Fact]
    public void Bytes_that_a_named_encoding_forbids_are_a_fault_on_their_line() =>
        Assert.Equal(3, Assert.Throws<InputException>(() => Read([10, 13, 0xE9], "utf-8")).Faults[0].Place.Line);

    [Fact]
    public void A_line_end_that_straddles_two_blocks_counts_once() =>
        Assert.Equal("x" + new string('\n', 100_000), Read(Encoding.ASCII.GetBytes("x" + string.Concat(Enumerable.Repeat("\r\n", 100_000)))));

    [Fact]
    public void An_unknown_encoding_is_a_fault() => Assert.Contains("--encoding", Assert.Throws<InputException>(() => Read([65], "klingon")).Message);

    private string Read(byte[] bytes, string encoding = null) => TextFile.ReadAll(scratch.Write("text", bytes), encoding, notices);
}
