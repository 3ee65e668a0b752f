using Heartwood.Reports;

namespace Heartwood.Tests.Reports;

public class UnitFormatTests
{
    private static readonly UnitFormat Si = new(UnitSystem.Si);
    private static readonly UnitFormat Us = new(UnitSystem.Us);

    [Fact]
    public void US_amounts_match_the_published_factors()
    {
        Assert.Equal("10.0 in", Us.Amount(Measure.Diameter, 25.4));
        Assert.Equal("100 ft", Us.Amount(Measure.Length, 30.48));
        Assert.Equal("247.1 acres", Us.Amount(Measure.Area, 100));
        Assert.Equal("62 mph", Us.Amount(Measure.Speed, 100));
        Assert.Equal("405 trees/acre", Us.Amount(Measure.Density, 1000));
        Assert.Equal("436 ft²/acre", Us.Amount(Measure.BasalArea, 100));
        Assert.Equal("1,429 ft³/acre", Us.Amount(Measure.VolumePerArea, 100));
        Assert.Equal("1,102 short tons C", Us.Amount(Measure.Carbon, 1000));
        Assert.Equal("446.1 short tons C/acre", Us.Amount(Measure.CarbonPerArea, 1000));
        Assert.Equal("0.0624 lb/ft³", Us.Amount(Measure.BulkDensity, 1));
        Assert.Equal("$405/acre", Us.Amount(Measure.MoneyPerArea, 1000));
        Assert.Equal("$2.83/ft³", Us.Amount(Measure.TimberPrice, 100));
        Assert.Equal("$90.72/short ton C", Us.Amount(Measure.CarbonPrice, 100));
    }

    [Theory]
    [InlineData(-1234.4, "-$1,234/ha")]
    [InlineData(-0.2, "$0/ha")]
    public void A_minus_sign_comes_before_the_dollar_and_never_before_zero(double value, string text) => Assert.Equal(text, Si.Amount(Measure.MoneyPerArea, value));

    [Theory]
    [InlineData(0, "0%")]
    [InlineData(0.002, "<1%")]
    [InlineData(0.456, "46%")]
    [InlineData(0.998, ">99%")]
    [InlineData(1, "100%")]
    public void A_share_is_not_rounded_to_none_or_to_all(double share, string text) => Assert.Equal(text, UnitFormat.Percent(share));

    [Fact]
    public void A_round_step_is_round_in_the_readers_unit()
    {
        Assert.Equal(5, Si.RoundStep(Measure.Diameter, 3.1), 9);
        Assert.Equal(2 * 2.54, Us.RoundStep(Measure.Diameter, 3.1), 9);
    }
}
