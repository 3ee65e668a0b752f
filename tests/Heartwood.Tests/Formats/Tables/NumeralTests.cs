using System.Globalization;
using CsCheck;
using Heartwood.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Tables;

public class NumeralTests
{
    [Theory]
    [InlineData("1,234.5", '.', 1234.5)]
    [InlineData("1.234,5", ',', 1234.5)]
    [InlineData("1\u202F234\u202F567,5", ',', 1234567.5)]
    [InlineData("1'234.5", '.', 1234.5)]
    [InlineData("\u22122,5E-1", ',', -0.25)]
    [InlineData("+.5", '.', 0.5)]
    public void A_number_is_read_with_its_marks(string text, char mark, double value) => Assert.Equal(value, Numeral.Parse(text, mark));

    [Theory]
    [InlineData("1,5")]
    [InlineData("0,123")]
    [InlineData("1234,567")]
    [InlineData("12 34")]
    [InlineData("1,234 567")]
    [InlineData("1.2.3")]
    [InlineData("10-15")]
    [InlineData("--1")]
    [InlineData("(5)")]
    [InlineData("1e999")]
    [InlineData("Infinity")]
    public void What_is_not_a_number_with_a_decimal_point_is_refused(string text) => Assert.Null(Numeral.Parse(text, '.'));

    [Fact]
    public void Any_grouped_number_comes_back_and_never_points_to_the_wrong_mark() =>
        Gen.Select(Gen.Long[-9_999_999_999, 9_999_999_999], Gen.Int[0, 5], Gen.Int[0, 3].Select(i => new[] { ".,", ",.", ", ", ".'" }[i])).ForEach(2000, each =>
        {
            var (digits, places, marks) = each;
            double value = digits / Math.Pow(10, places);
            string text = value.ToString($"N{places}", new NumberFormatInfo { NumberDecimalSeparator = marks[..1], NumberGroupSeparator = marks[1..] });
            Assert.Equal(value, Numeral.Parse(text, marks[0]));
            Assert.Equal(marks[0], Numeral.MarkShownBy(text) ?? marks[0]);
        });
}
