using CsCheck;
using Heartwood.Science.Fire;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Science.Fire;

public class ContainmentTests
{
    private static readonly FireResource Crew = new("Crew", ArrivalMin: 20, ProductionMH: 720, DurationMin: 10_000) { FixedCost = 500, HourlyCost = 120 };

    /// <summary>A line built at p times a round fire's speed is a logarithmic spiral: the radius grows as exp(u/√(p² - 1)).</summary>
    [Theory]
    [InlineData(Tactic.Head)]
    [InlineData(Tactic.Rear)]
    public void A_round_fire_is_enclosed_by_two_logarithmic_spirals(Tactic tactic)
    {
        var outcome = Containment.Of(new(new(HeadSpreadMMin: 2, LengthToWidth: 1), Math.PI * 30 * 30 / 10_000, tactic, [Crew]));
        double first = 30 + 2 * 20, k = 1 / Math.Sqrt(3 * 3 - 1), last = first * Math.Exp(k * Math.PI), worked = (last - first) / 2;
        Assert.Equal((AttackEnd.Contained, 20, 1), (outcome.End, outcome.AttackTimeMin, outcome.ResourcesUsed));
        Near.Equal(20 + worked, outcome.TimeMin, 1e-5);
        Near.Equal((last * last - first * first) / (2 * k) / 10_000, outcome.AreaHa, 1e-4);
        Near.Equal(12 * worked, outcome.LineM, 1e-4);
        Near.Equal(500 + 2 * worked, outcome.Cost, 1e-5);
    }

    [Fact]
    public void A_fire_that_does_not_spread_takes_its_own_perimeter_of_line()
    {
        var outcome = Containment.Of(new(new(0, 1), Math.PI * 50 * 50 / 10_000, Tactic.Head, [Crew]) { OffsetM = 10 });
        Near.Equal(2 * Math.PI * 60, outcome.LineM, 1e-4);
        Near.Equal(20 + 2 * Math.PI * 60 / 12, outcome.TimeMin, 1e-4);
    }

    [Fact]
    public void A_head_attack_that_is_overrun_starts_again_with_the_next_stronger_force()
    {
        var attack = new InitialAttack(new(7, 2), 0.2, Tactic.Head, [Crew]);
        Assert.Equal((AttackEnd.Overrun, 0), (Containment.Of(attack).End, Containment.Of(attack).LineM));
        var helped = Containment.Of(attack with { Resources = [Crew, Crew with { ArrivalMin = 60 }] });
        var together = Containment.Of(attack with { Resources = [Crew with { ArrivalMin = 60, ProductionMH = 1440 }] });
        Assert.Equal((60, together.AreaHa), (helped.AttackTimeMin, helped.AreaHa));
        Near.Equal(together.Cost + 500 + 2 * (helped.TimeMin - 20), helped.Cost, 1e-12);
    }

    [Fact]
    public void A_fire_escapes_at_the_size_limit_or_when_the_last_shift_ends()
    {
        var attack = new InitialAttack(new(5, 2), 1, Tactic.Rear, [Crew]);
        var limited = Containment.Of(attack with { EscapeSizeHa = 8 });
        Assert.Equal(AttackEnd.SizeLimit, limited.End);
        Near.Equal(8, limited.AreaHa, 1e-4);
        var tired = Containment.Of(attack with { Resources = [Crew with { DurationMin = 30 }] });
        Assert.Equal((AttackEnd.Exhausted, 50, 560), (tired.End, tired.TimeMin, tired.Cost));
        Near.Equal(360, tired.LineM, 1e-4);
        Assert.Equal(new(AttackEnd.SizeLimit, null, 0, 1, 0, 0, 0), Containment.Of(attack with { EscapeSizeHa = 0.5 }) is var early ? early with { AreaHa = Math.Round(early.AreaHa, 9) } : null);
    }

    [Fact]
    public void Any_attack_ends_with_finite_figures_and_the_line_that_was_paid_for() => Gen.Select(
        Gen.OneOf(0, 0.01, 1, 6, 30, 5000.0), Gen.OneOf(1, 1.01, 3, 8, 50.0), Gen.OneOf(0, 0.01, 50.0), Gen.Enum<Tactic>(), Gen.OneOf(0, 25.0),
        Gen.Select(Gen.Int[0, 200], Gen.OneOf(0, 60, 700, 1e6), Gen.OneOf(0, 45, 1e5), (arrival, rate, duration) => new FireResource("", arrival, rate, duration)).Array[0, 4],
        (spread, shape, size, tactic, offset, resources) => new InitialAttack(new(spread, shape), size, tactic, resources) { OffsetM = offset }).ForEach(1500, attack =>
    {
        var outcome = Containment.Of(attack);
        Assert.All([outcome.TimeMin, outcome.AreaHa, outcome.LineM], value => Assert.InRange(value, 0, 1e15));
        if (outcome.IsContained && attack.OffsetM == 0)
        {
            double built = attack.Resources.Sum(one => one.ProductionMH / 60 * Math.Max(0, Math.Min(outcome.TimeMin, one.ArrivalMin + one.DurationMin) - Math.Max(one.ArrivalMin, outcome.AttackTimeMin.Value)));
            Near.Equal(built, outcome.LineM, 2e-3, 1e-4);
            Assert.InRange(outcome.AreaHa, 0.999 * attack.ReportSizeHa, double.MaxValue);
        }
    });

    [Fact]
    public void The_solvers_table_is_close_to_a_simulation_of_each_fire() => Gen.Select(Gen.Double[0.05, 3.5], Gen.Double[1.1, 3.5], Gen.Bool).ForEach(200, fire =>
    {
        var (spread, shape, runsUpslope) = fire;
        var exact = Suppression.Conservative.Fight(new(spread, shape), runsUpslope);
        var read = new AttackTable(Suppression.Conservative).At(spread, shape, runsUpslope);
        double ShareAt(double factor) => Suppression.Conservative.Fight(new(factor * spread, shape), runsUpslope).BurnedShare;

        // Within one step of a jump, as where a head attack is first overrun, the table lies between its two sides.
        var (least, most) = ShareAt(1.021) < 1.2 * ShareAt(0.98) ? (exact.BurnedShare, exact.BurnedShare) : (ShareAt(0.98), ShareAt(1.021));
        Assert.InRange(read.BurnedShare, 0.99 * least, 1.01 * most);

        // The cost jumps where one more resource arrives in time, by at most its fixed cost.
        Near.Equal(exact.Cost, read.CostPerHa * Suppression.Conservative.StandAreaHa, 0, 1300);
    });
}
