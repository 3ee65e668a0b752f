using System.Globalization;
using System.Text;
using CsCheck;
using Heartwood.Formats.Results;
using Heartwood.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Results;

public class CsvTests
{
    [Fact]
    public void A_number_is_written_as_the_runtime_writes_ten_digits() => Gen.Select(
        Gen.OneOf(Gen.Double[-10, 10], Gen.Int[-1000, 1000].Select(n => n / 100.0), Gen.OneOf(1, 9.9999999995, 9.99999999949, 1.0000000005)), Gen.Int[-7, 11]).ForEach(50_000, one =>
    {
        double value = one.Item1 * Math.Pow(10, one.Item2);
        var text = new StringBuilder();
        Csv.Append(text, value, "x");
        Assert.Equal((value + 0.0).ToString("G10", CultureInfo.InvariantCulture), text.ToString());
    });

    [Fact]
    public void A_short_number_is_read_as_the_runtime_reads_it() => Gen.Select(Gen.Long[0, 99_999_999_999_999], Gen.Int[0, 14]).ForEach(20_000, one =>
    {
        string digits = $"{one.Item1}", text = digits.Insert(Math.Min(one.Item2, digits.Length), ".");
        Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Numeral.Parse(text, '.'));
    });
}
