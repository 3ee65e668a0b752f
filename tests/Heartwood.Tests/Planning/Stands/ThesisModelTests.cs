using CsCheck;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Stands;

public class ThesisModelTests
{
    private static readonly StandProblem Thesis = new() { Model = StandModel.Thesis };

    /// <summary>100 trees an acre of 10 in and 60 ft, on a site of 100 ft.</summary>
    private static readonly Stand Open = new("open", [MadeUpStands.Measured(Species.DouglasFir, 25.4, 60 * 0.3048, 0.5, 100 / 0.40468564224)], 30.48, Variant.Nwo);

    [Fact]
    public void One_stage_of_one_record_follows_the_appendix()
    {
        double own = 0.005454 * 100 * 100, ratio = 1 - 1 / (1 + Math.Exp(1.94093 - 0.0065029 * 60 - 0.261573 * Math.Log(own) + 1.08785 * 10 / 60));
        double dbh = 10 + 2.01 * Math.Exp(-4.69624 + 0.339513 * Math.Log(11) - 0.042826 + 1.19952 * Math.Log((ratio + 0.2) / 1.2) + 1.15612 * Math.Log(95.5) - 0.0237003 * Math.Sqrt(own));
        double dying = 0.019 / (1 + Math.Exp(0.149558 + 2.03923 + 7.32001 * ratio - 1.33533));
        var end = Solve(Open, Thesis with { Years = 10 }).NeverThin.Ledger.Rows[1];
        Near.Equal(Carbon(dbh, 100 * (1 - dying)) + Carbon(2, 20 * (1 - 100 / 525.0)), end.LiveTC, 1e-6);
        Near.Equal(0.71 * Carbon(10, 100 * dying), end.DeadTC, 0, 1e-5);
    }

    [Fact]
    public void A_fire_kills_the_share_of_Table_3_5_and_its_wood_vanishes_at_the_next_stage()
    {
        var small = Open with { Trees = [MadeUpStands.Measured(Species.DouglasFir, 8, 8, 0.5, 400)] };
        var plan = Solve(small, Thesis with { Years = 20, Fire = FireRegime.Every(10), ActionsPct = [] });
        Near.Equal(0.98, plan.Responses[0].BasalAreaKilledShare, 1e-6);
        Near.Equal(Math.Exp(-1), plan.Responses[0].Chance, 1e-12);
        var rows = plan.NeverThin.Ledger.Rows;
        Near.Equal(Math.Exp(-1) * 0.98 * 0.952 * rows[0].LiveTC, rows[1].DeadTC, 1e-3);
        Assert.InRange(rows[2].EmittedTC, rows[1].DeadTC, double.MaxValue);
    }

    [Fact]
    public void Products_are_credited_as_in_the_appendix()
    {
        var prices = new Prices { CarbonPerTC = 0, EntryCostPerHa = 0, DiscountRate = 0.5 };
        var plan = Solve(Open, Thesis with { Years = 40, ActionsPct = [75], MinimumDensityIndex = 99, Objective = Objective.Npv, Prices = prices });
        Assert.Equal([new Thinning(0, 75)], plan.Thinnings.Take(1));
        Near.Equal(Carbon(10, 75) * Math.Exp(-0.3737 - 1.8055 / 10) * (0.495 * 0.9 + 0.165), plan.Optimum.Ledger.Rows[1].ProductsTC, 1e-5);
    }

    [Fact]
    public void The_fast_solver_is_within_0_2_percent_of_enumeration() => Gen.Select(MadeUpStands.Any, Gen.OneOf(8, 80.0)).ForEach(30, one =>
    {
        var problem = Thesis with { Years = 50, Fire = FireRegime.Every(one.Item2) };
        Near.Equal(Solve(one.Item1, problem with { Solver = Solver.Exact }).Optimum.Value, Solve(one.Item1, problem).Optimum.Value, 0.002);
    });

    [Fact]
    public void It_warns_that_it_overstates_carbon_and_of_settings_that_it_ignores()
    {
        var notices = Solve(MadeUpStands.Laddered, Thesis with { Years = 10, Fire = FireRegime.Every(80) with { SevereShare = 0.9 } }).Notices.Select(notice => notice.Message);
        Assert.All(["overstate carbon", "severe weather have no effect", "7 records of other species"], words => Assert.Contains(notices, message => message.Contains(words)));
        Assert.Throws<InputException>(() => Solve(Open, Thesis with { StageYears = 5 }));
        Assert.Throws<InputException>(() => Solve(Open, new() { CapsThesisDensity = false }));
    }

    [Fact]
    public void Chapter_2_gives_thin_thin_leave_and_an_advantage_of_15_1()
    {
        var plan = BasalAreaPlan.Solve(new());
        Assert.Equal("thin, thin, leave", plan.Decisions);
        Assert.Equal([6.43, 5.91, 0], plan.Schedule.Select(step => Math.Round(step.CutM2Ha, 2)));
        Assert.Equal((15.09, 5.28, 0.334), (Math.Round(plan.GainTCHa, 2), Math.Round(plan.OptimumTCHa - plan.InitialTCHa, 2), Math.Round(plan.Problem.FireChance, 3)));
    }

    [Fact]
    public void Chapter_2s_recursion_equals_a_search_of_its_whole_network() => Gen.Select(Gen.Double[0, 1].Array[4], Gen.Double[1, 200], Gen.Int[1, 6]).ForEach(300, one =>
    {
        var (shares, interval, stages) = one;
        var p = new BasalAreaProblem { ThinnedShare = shares[0], UntreatedMortality = shares[1], TreatedMortality = shares[2], Utilisation = shares[3], FireIntervalYears = interval, Stages = stages };
        double Best(double basalArea, int left)
        {
            double After(double kept, double mortality) => left == 1 ? 2.85 * 1.15 * kept : (1 - p.FireChance) * Best(1.15 * kept, left - 1) + p.FireChance * Best(1.15 * kept * (1 - mortality), left - 1);
            double cut = p.ThinnedShare * basalArea, years = 30 * (left - 1), used = p.Utilisation;
            double stored = 2.85 * cut * (used * 0.75 * Math.Max(0, 1 - 0.01 * years) + (1 - used) * Math.Max(0, 1 - 0.029 * years) + used * 0.25);
            return Math.Max(After(basalArea, p.UntreatedMortality), cut > 0 ? stored + After(basalArea - cut, p.TreatedMortality) : 0);
        }

        Near.Equal(Best(32.13, stages), BasalAreaPlan.Solve(p).OptimumTCHa, 1e-10);
    });

    /// <summary>In t/ha, of so many Douglas-fir an acre.</summary>
    private static double Carbon(double dbhIn, double perAcre) => 0.0005 * Math.Exp(-2.2304 + 2.4435 * Math.Log(2.54 * dbhIn)) * perAcre / 0.40468564224;

    private static StandPlan Solve(Stand stand, StandProblem problem) => StandOptimizer.Solve(stand, problem, null, TestContext.Current.CancellationToken);
}
