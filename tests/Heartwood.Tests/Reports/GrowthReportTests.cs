using Heartwood.Planning.Stands;
using Heartwood.Reports;

namespace Heartwood.Tests.Reports;

public class GrowthReportTests
{
    [Fact]
    public void The_answer_starts_from_the_carbon_before_a_thinning_in_year_0()
    {
        var (whole, thinned) = (MadeUp.Grown(), MadeUp.Grown("A", new Thinning(0, 50)));
        var lines = GrowthAnswer.Lines([thinned], UnitSystem.Si);
        Assert.Equal(
            Text.Of($"With no fire, live trees in stand A go from {whole.Years[0].Totals.CarbonTHa:0.0} t C/ha to {thinned.Years[^1].Totals.CarbonTHa:0.0} t C/ha in 30 years."),
            lines[0]);
        Assert.Contains("  Thinning: from below, 50% of basal area now", lines);
    }

    [Fact]
    public void Many_stands_are_weighted_by_area()
    {
        var (whole, thinned) = (MadeUp.Grown(), MadeUp.Grown("B", new Thinning(10, 75)));
        double mean = 0.25 * whole.Years[^1].Totals.CarbonTHa + 0.75 * thinned.Years[^1].Totals.CarbonTHa;
        var lines = GrowthAnswer.Lines([whole with { Stand = whole.Stand with { AreaHa = 10 } }, thinned with { Stand = thinned.Stand with { AreaHa = 30 } }], UnitSystem.Si);
        Assert.EndsWith(Text.Of($"to {mean:0.0} t C/ha in 30 years."), lines[0]);
    }

    [Fact]
    public void A_run_of_no_years_describes_the_stand_as_it_is() => Assert.Contains(
        "<h1>Live trees in stand A (made up) hold ",
        GrowthReport.Html([StandGrower.Grow(MadeUp.Stand with { IsGenerated = true }, new GrowthProblem { Years = 0 })]));
}
