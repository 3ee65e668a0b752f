using Heartwood.Planning.Stands;
using Heartwood.Reports;
using Heartwood.Science.Fire;

namespace Heartwood.Tests.Reports;

public class StandAnswerTests
{
    private static readonly StandPlan Thin = MadeUp.Plan(25, new(0, 15), new(20, 30));

    [Fact]
    public void A_worthwhile_plan_gives_its_cuts_its_gain_and_its_risk() => Assert.Equal(
        [
            "Thin stand A: remove 15% of basal area now and 30% in year 20.",
            "This policy is expected to store 225.0 t C/ha at year 30, which is 25.0 t C/ha more than never thinning.",
            "Fire takes 18% of the year-30 carbon on average, and 45% or more in one future out of twenty (never thinned: 20% and 50%). Trees that it kills count as stored until they decay. Of live trees alone, 90% is at risk.",
        ],
        Lines(Thin).Take(3));

    [Fact]
    public void A_stand_that_gains_nothing_is_told_plainly_not_to_thin() => Assert.Equal(
        ["Do not thin stand A.", "Left alone, it is expected to store 200.0 t C/ha at year 30. No thinning policy was found that does better."],
        Lines(MadeUp.Plan(0)).Take(2));

    [Fact]
    public void A_gain_that_comes_only_after_fire_says_so() => Assert.Equal("Thin stand A only after a fire.", Lines(MadeUp.Plan(5))[0]);

    [Theory]
    [InlineData(0.4, "only 0.4 t C/ha, less than the 1.0 t C/ha set as worthwhile.")]
    [InlineData(0.98, "only 0.98 t C/ha, less than the 1.00 t C/ha set as worthwhile.")]
    [InlineData(1e-9, "next to nothing")]
    public void A_small_gain_is_explained_and_never_reads_as_the_threshold(double gain, string words)
    {
        var lines = Lines(MadeUp.Plan(gain, new Thinning(0, 15)));
        Assert.Equal("Do not thin stand A.", lines[0]);
        Assert.Contains($"The best policy found does thin, but it gains {words}", lines[1]);
    }

    [Fact]
    public void A_gain_within_its_sampling_error_is_not_advised_and_its_risk_is_that_of_never_thinning()
    {
        var lines = Lines(Thin with { GainStandardError = 13 });
        Assert.EndsWith("within two standard errors (13.0 t C/ha each) of no gain.", lines[1]);
        Assert.StartsWith("Fire takes 20% of the year-30 carbon on average, and 50% or more in one future out of twenty.", lines[2]);
    }

    [Fact]
    public void A_plan_that_first_loses_carbon_says_how_much_and_for_how_long() => Assert.Contains(
        "The gain takes time: the policy first holds up to 12.0 t C/ha less, and is ahead only from year 20.",
        Lines(Thin with { Optimum = MadeUp.Outcome(25, earlyLoss: 12) }));

    [Fact]
    public void A_plan_for_money_says_what_it_does_to_carbon_and_that_its_prices_are_placeholders()
    {
        var plan = Thin with
        {
            Problem = Thin.Problem with { Objective = Objective.Npv },
            NeverThin = Thin.NeverThin with { Value = 10_000 },
            Optimum = MadeUp.Outcome(-40) with { Value = 12_500 },
        };
        var lines = Lines(plan);
        Assert.Equal("This policy has an expected net present value of $12,500/ha, which is $2,500/ha more than never thinning.", lines[1]);
        Assert.Equal("It is expected to store 160.0 t C/ha at year 30, which is 40.0 t C/ha less than never thinning.", lines[2]);
        Assert.Contains(lines, line => line.StartsWith("The built-in prices are placeholders", StringComparison.Ordinal));
    }

    [Fact]
    public void Every_answer_gives_the_fire_interval_the_severe_share_and_the_conditional_share()
    {
        var problem = MadeUp.Problem with { Fire = new() { IntervalYears = 30, SevereShare = 0.025, SevereConditionalShare = 0.5 } };
        var plan = Thin with { Problem = problem };
        Assert.All([Lines(plan), Lines(MadeUp.Plan(0) with { Problem = problem }), Lines(plan, plan.Named("B"))], lines =>
        {
            Assert.Contains("  Fire interval: 30 years on average; the chance of fire within 30 years is 63%", lines);
            Assert.Contains("  Severe fires: 2.5% of fires, in a wind of 32 km/h", lines);
            Assert.Contains("  Conditional crown fire: burns 50% of a dense canopy in severe weather, 0% in moderate", lines);
        });
    }

    [Fact]
    public void Leaving_fire_out_is_not_reported_as_safety() =>
        Assert.Contains(StandAnswer.NoFire, Lines(Thin with { Problem = MadeUp.Problem with { Fire = FireRegime.None } }));

    [Fact]
    public void US_units_reach_the_sentences() => Assert.Contains("100.4 short tons C/acre at year 30", StandAnswer.Lines([Thin], UnitSystem.Us)[1]);

    [Fact]
    public void A_generated_tree_list_is_labelled_alone_and_among_others()
    {
        var generated = Thin with { Stand = Thin.Stand with { IsGenerated = true } };
        Assert.StartsWith("Thin stand A (made up):", Lines(generated)[0]);
        Assert.Contains(Lines(generated, Thin.Named("B")), line => line.StartsWith("A (made up)  ", StringComparison.Ordinal));
    }

    [Fact]
    public void A_name_cannot_send_codes_to_the_terminal() =>
        Assert.Equal("Do not thin stand \uFFFD[2Ja\uFFFDb\uFFFD.", Lines(MadeUp.Plan(0).Named("\e[2Ja\nb\u202E"))[0]);

    [Fact]
    public void Many_stands_are_weighted_by_area_and_only_advised_gains_count() => Assert.Equal(
        [
            "Thin 1 of the 3 stands, and 1 more only after a fire. Do not thin the other one.",
            "Never thinned, the stands are expected to store a mean of 200.0 t C/ha at year 30.",
            "Where thinning is advised, it adds a mean of 10.0 t C/ha: 400 t C on 40.0 ha.",
        ],
        Lines(MadeUp.Plan(0.9).Named("small", 1000), MadeUp.Plan(5).Named("after", 30), Thin.Named("thin", 10)).Take(3));

    [Fact]
    public void A_stand_without_an_area_among_others_is_pointed_out() => Assert.Contains(
        "No area was given for 1 of the 2 stands. Each of those counts as 1.0 ha in means and totals.", Lines(Thin, Thin.Named("B", 40)));

    [Fact]
    public void The_terminal_table_is_aligned_short_and_has_worthwhile_gains_first()
    {
        var table = Lines([.. Enumerable.Range(1, 24).Select(i => MadeUp.Plan(0).Named($"s{i}")), Thin]).SkipWhile(line => line != "").Skip(1).TakeWhile(line => line != "").ToList();
        Assert.Equal("A      Thin 15% now, and later       200.0       25.0      45%", table[2]);
        Assert.Equal("s1     Do not thin                   200.0        0.0      50%", table[3]);
        Assert.Equal(["and 15 more"], table[12..]);
    }

    [Fact]
    public void Plans_that_cannot_be_added_up_are_refused()
    {
        Assert.ThrowsAny<ArgumentException>(() => Lines());
        Assert.Throws<ArgumentException>(() => Lines(Thin, Thin with { Problem = Thin.Problem with { Objective = Objective.Npv } }));
    }

    private static IReadOnlyList<string> Lines(params StandPlan[] plans) => StandAnswer.Lines(plans, UnitSystem.Si);
}
