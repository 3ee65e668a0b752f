using CsCheck;
using Heartwood.Numerics;
using Heartwood.Planning.Estate;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Estate;

public class EstateTests
{
    private const string Curve = "*Y ?\nvol 1 0 10 40 90 150 200 235 255 265 268";

    private static readonly MadeUpEstate Mixed = new() { Areas = "*A pine 1 100 80 0 120 200 50 90 30 150\n*A birch 3 60 200 10 70", Yields = "*Y birch\nvol 1 10 50 110 150 160 140 100\n" + Curve };

    private static readonly EstateProblem Engine = new() { SpatialUnit = "28", Species = [new("birch", "White birch"), new(null, "Jack pine")], EvenFlowPct = 10, FireCyclesYears = [120] };

    [Fact]
    public void A_normal_forest_at_its_best_rotation_yields_its_mean_annual_increment()
    {
        var plan = new MadeUpEstate { Areas = "*A pine 1 10 10 10 10 10 10 10", Yields = Curve }.Solve(new() { CutsM3Year = [double.PositiveInfinity], Periods = 200 }).Scenarios[0];
        Assert.InRange(plan.CutM3Year.Value, 235, 235 * 1.02);
    }

    [Fact]
    public void With_fire_alone_the_ages_tend_to_a_negative_exponential()
    {
        var plan = new MadeUpEstate().Solve(new() { Mode = EstateMode.Grow, FireCyclesYears = [100], Periods = 200 }).Scenarios[0];
        Near.Equal(100 * (1 - Math.Exp(-0.1)), plan.Periods[1].BurnedHa, 1e-12);
        Near.Equal(10 / (1 - Math.Exp(-0.1)), plan.Periods[^1].MeanAgeYears, 1e-6);
        Near.Equal(100 * Math.Exp(-1.2), plan.Periods[^1].OldForestHa, 1e-6);
    }

    /// <summary>The equations of the state form, with a variable for every age and period and no reduction.</summary>
    [Fact]
    public void The_reduced_program_has_the_optimum_of_the_plain_state_form() => Gen.Select(Gen.Double[1, 100].Array[9], Gen.Double[30, 400], Gen.Double[0, 0.6], Gen.Double[0, 0.3]).ForEach(15, drawn =>
    {
        const int Periods = 8, Ages = 18;
        var (areas, cycle, salvage, band) = drawn;
        double burnt = 1 - Math.Exp(-10 / cycle);
        double Volume(int age) => new double[] { 0, 0, 10, 40, 90, 150, 200, 235, 255, 265, 268 }[Math.Min(age, 10)];
        var program = new LinearProgram();
        int[][] state = [.. Enumerable.Range(0, Periods).Select(t => Enumerable.Range(0, Ages + 1).Select(age => t == 0 && age is >= 1 and <= 9 ? areas[age - 1] : 0).Select(area => program.AddRow(area, area)).ToArray())];
        var flows = Enumerable.Range(1, Periods - 1).Select(t => (Period: t, Floor: program.AddRow(0, double.PositiveInfinity), Ceiling: program.AddRow(double.NegativeInfinity, 0))).ToList();
        foreach (var (t, age, cuts) in from t in Enumerable.Range(0, Periods) from age in Enumerable.Range(1, Ages - 1) from cuts in new[] { false, true } where !cuts || age >= 3 select (t, age, cuts))
        {
            double harvest = Volume(age) * (cuts ? 1 : salvage * burnt);
            program.AddColumn(harvest, 0);
            program.Add(state[t][age], 1);
            if (t + 1 < Periods)
            {
                program.Add(state[t + 1][1], cuts ? -1 : -burnt);
                program.Add(state[t + 1][age + 1], cuts ? 0 : burnt - 1);
            }
            foreach (var flow in flows.Where(flow => t == 0 || flow.Period == t))
            {
                program.Add(flow.Floor, t == 0 ? (band - 1) * harvest : harvest);
                program.Add(flow.Ceiling, t == 0 ? (-band - 1) * harvest : harvest);
            }
        }
        var plan = new MadeUpEstate { Areas = FormattableString.Invariant($"*A pine 1 {string.Join(' ', areas.Select(area => FormattableString.Invariant($"{area:R}")))}"), Yields = Curve }
            .Solve(new() { Periods = Periods, EvenFlowPct = 100 * band, FireCyclesYears = [cycle], SalvageShare = salvage }).Scenarios[0];
        Near.Equal(program.Solve(TestContext.Current.CancellationToken).Objective, plan.Objective.Value, 1e-8);
        Near.Equal(plan.Objective.Value, plan.Periods.Sum(period => period.HarvestM3), 1e-8);
    });

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.001)]
    [InlineData(-0.1)]
    public void Sifting_finds_what_solving_the_whole_program_does(double room)
    {
        var (program, homes, random) = (new LinearProgram(), new List<int>(), new RandomStream(1, "sifting"));
        int[] limits = [.. Enumerable.Range(0, 5).Select(_ => program.AddRow(double.NegativeInfinity, 300 * room))];
        foreach (int source in Enumerable.Range(0, 900).Select(_ => 2 * random.Next()).Select(supply => program.AddRow(supply, supply)).ToList())
        {
            foreach (int? limit in limits.Cast<int?>().Append(null))
            {
                program.AddColumn(limit is null ? 0 : random.Next(), 0);
                homes.Add(source);
                program.Add(source, 1);
                program.Add(limit ?? limits[0], limit is null ? 0 : random.Next());
            }
        }
        var (whole, sifted) = (program.Solve(TestContext.Current.CancellationToken), new Sifting(program, homes).Solve(TestContext.Current.CancellationToken));
        Assert.Equal((room > 0 ? ProgramStatus.Optimal : ProgramStatus.Infeasible, whole.Status), (whole.Status, sifted.Status));
        Near.Equal(whole.Objective, sifted.Objective, 1e-9);
    }

    [Fact]
    public void Shadow_prices_are_what_a_little_more_does()
    {
        var problem = new EstateProblem { EvenFlowPct = 5, EndingStockM3 = 100_000, FireCyclesYears = [150] };
        var plan = Mixed.Solve(problem).Scenarios[0];
        Near.Equal(Mixed.Solve(problem with { EndingStockM3 = 100_001 }).Scenarios[0].Objective.Value - plan.Objective.Value, plan.ShadowPrices[^1].Price, 1e-5);
        Near.Equal((Mixed with { Areas = Mixed.Areas + "\n*A pine 1 0.01" }).Solve(problem).Scenarios[0].Objective.Value - plan.Objective.Value, 0.01 * plan.LandValues.First().Value, 1e-5);
    }

    [Fact]
    public void Each_floor_is_kept()
    {
        var periods = Mixed.Solve(new() { IsNonDeclining = true, OldForestHa = 140, OldAgeYears = 80, EndingStockM3 = 90_000 }).Scenarios[0].Periods.Skip(1).ToList();
        Near.Equal(140, periods.Min(period => period.OldForestHa), 1e-9);
        Near.Equal(90_000, periods[^1].GrowingStockM3, 1e-9);
        Assert.All(periods.Zip(periods.Skip(1)), pair => Assert.True(pair.Second.HarvestM3 >= pair.First.HarvestM3 - 1e-6));
    }

    [Fact]
    public void A_conflict_names_its_constraints_and_how_far_each_must_give()
    {
        // In one period, 100 ha at 50 m³/ha can give the cut or leave 60 m³/ha standing. A hectare that is cut has 10 at the end.
        var problem = new EstateProblem { Periods = 1, CutsM3Year = [300], EndingStockM3 = 4000, OldForestHa = 0 };
        string message = Assert.Throws<InfeasibleException>(() => new MadeUpEstate().Solve(problem)).Message;
        Assert.Contains("the cut of 300 m³ a year must give by 100 m³ a year; the ending stock of 4,000 m³ must give by 1,000 m³", message);
        Assert.DoesNotContain("old-forest", message);
        Assert.Equal([EstateStatus.Infeasible, EstateStatus.Optimal], new MadeUpEstate().Solve(problem with { CutsM3Year = [300, 200] }).Scenarios.Select(plan => plan.Status));
    }

    [Fact]
    public void A_constraint_that_a_conflict_does_not_need_is_not_blamed() => Assert.StartsWith(
        "No plan meets the carbon floor of 1,000,000 t C on average. ", Assert.Throws<InfeasibleException>(() => Mixed.Solve(new() { EvenFlowPct = 0, EndingStockM3 = 1, CarbonFloorTC = 1e6 })).Message);

    [Fact]
    public void Salvage_beyond_a_cut_is_no_failure()
    {
        var plan = Mixed.Solve(new() { CutsM3Year = [100], FireCyclesYears = [50], SalvageShare = 0.5, Replicates = 5 }).Scenarios[0];
        Assert.True(plan.SuccessRate == 1 && plan.Periods[1].HarvestM3 > 1000);
    }

    [Fact]
    public void An_action_that_takes_no_wood_moves_no_carbon_in_the_engine()
    {
        var (marked, grow) = (new MadeUpEstate { Actions = "*ACTION mark N\n*OPERABLE mark\n? _AGE >= 1", Outputs = "" }, new EstateProblem { Mode = EstateMode.Grow, SpatialUnit = "28", Species = [new(null, "Jack pine")] });
        Near.Equal(marked.Solve(grow).Scenarios[0].Periods[^1].ForestTC, (marked with { Schedule = "pine 5 30 mark 1" }).Solve(grow).Scenarios[0].Periods[^1].ForestTC, 1e-12);
    }

    [Fact]
    public void Trees_that_die_leave_the_live_pools_even_where_advance_growth_follows()
    {
        var grow = new EstateProblem { Mode = EstateMode.Grow, Periods = 3, SpatialUnit = "28", Species = [new(null, "Jack pine")] };
        double Live(string age) => new MadeUpEstate { Lifespan = "? 6", Transitions = $"*CASE _DEATH\n*SOURCE ?\n*TARGET ? 100 _AGE {age}" }.Solve(grow).Scenarios[0].Ledger.Rows[^1].LiveTC;
        Assert.InRange(Live("1") / Live("0"), 0.3, 1.7);
    }

    [Fact]
    public void A_loop_counts_down_by_its_step() => Assert.Equal(9, new MadeUpEstate { Areas = "FOR i := 5 DOWNTO 1 STEP 2\n*A pine 5 i\nENDFOR" }.Read().Model.AreaHa);

    [Fact]
    public void A_theme_that_the_model_lacks_is_no_yield() =>
        Assert.Contains("_th9", Assert.Throws<InputException>(() => new MadeUpEstate { Actions = "*ACTION fell Y\n*OPERABLE fell\n? _TH9 >= 1" }.Solve(new() { EvenFlowPct = 5 })).Message, StringComparison.OrdinalIgnoreCase);

    [Fact]
    public void What_a_plan_leaves_out_is_said() => Assert.All(
        new (MadeUpEstate Model, EstateProblem Problem, string Words)[]
        {
            (Mixed with { Optimize = "*OBJECTIVE\n_MAX cut 1\n*CONSTRAINTS\nstock >= 1 12" }, new(), "asks of later ones is left out"),
            (Mixed with { Optimize = "*OBJECTIVE\n_MAX cut 1" }, new() { EvenFlowPct = 5 }, "are not kept"),
            (Mixed with { Yields = "*Y pine\nsaw 1 100\n*YC ?\nvol _SUM(saw)" }, new() { EvenFlowPct = 5 }, "not defined for 340 ha"),
        },
        one => Assert.Contains(one.Model.Solve(one.Problem).Notices, notice => notice.Message.Contains(one.Words)));

    [Fact]
    public void The_oldest_are_cut_first_and_a_missed_target_is_a_shortfall()
    {
        var plans = Mixed.Solve(new() { Mode = EstateMode.OldestFirst, CutsM3Year = [4000, 9000], Periods = 3 }).Scenarios;
        Near.Equal(150 + (40_000 - 150 * 265) / 255.0, plans[0].Periods[1].HarvestAreaHa, 1e-12);
        Assert.Equal([EstateStatus.Simulated, EstateStatus.Shortfall], plans.Select(plan => plan.Status));
    }

    [Theory]
    [InlineData(0.18, 1)]
    [InlineData(0.025, 0.4)]
    public void Random_fire_has_the_mean_and_the_variation_asked_for(double mean, double variation)
    {
        double[] shares = [.. Enumerable.Range(0, 2000).Select(i => PlanMaker.RandomShare(mean, variation, (i + 0.5) / 2000))];
        Near.Equal(mean, shares.Average(), 1e-3);
        Near.Equal(variation * mean, Math.Sqrt(shares.Average(share => (share - mean) * (share - mean))), 1e-2);
    }

    [Fact]
    public void With_no_variation_a_replicate_repeats_the_plan_and_with_some_the_largest_cut_is_a_gamble()
    {
        var problem = new EstateProblem { EvenFlowPct = 5, EndingStockM3 = 50_000, FireCyclesYears = [80], Replicates = 1, FireVariation = 0 };
        var plan = Mixed.Solve(problem).Scenarios[0];
        Near.Equal(plan.Objective.Value, plan.Replicates[0].Periods.Sum(period => period.HarvestM3), 1e-7);

        problem = new() { CutsM3Year = [500, double.PositiveInfinity], FireCyclesYears = [80], Replicates = 12, Threads = 1 };
        var (alone, shared) = (Mixed.Solve(problem).Scenarios, Mixed.Solve(problem with { Threads = 3 }).Scenarios);
        Assert.True(alone[0].SuccessRate == 1 && alone[1].SuccessRate < 0.5);
        Assert.Equal(alone.SelectMany(one => one.Replicates).SelectMany(run => run.Periods), shared.SelectMany(one => one.Replicates).SelectMany(run => run.Periods));
    }

    [Fact]
    public void The_factors_are_those_of_the_paper_and_their_ledger_closes()
    {
        var plan = (Mixed with { Lifespan = "birch 7" }).Solve(new() { EvenFlowPct = 5, FireCyclesYears = [60], SalvageShare = 0.2, Objective = EstateObjective.Carbon }).Scenarios[0];
        Assert.All(plan.Periods, period => Near.Equal(0.4364 * period.GrowingStockM3, period.ForestTC, 1e-4));
        Near.Equal(plan.Objective.Value, plan.Mean(period => period.ForestTC + period.ProductsTC).Value, 1e-9);
        Assert.InRange(plan.Ledger.Imbalance, 0, 1e-12);
        Near.Equal(0.309 * 0.4364 * 5000 * (1 - Math.Exp(-0.1)), new MadeUpEstate().Solve(new() { Mode = EstateMode.Grow, FireCyclesYears = [100] }).Scenarios[0].Periods[1].FireReleaseTC, 1e-4);
    }

    [Fact]
    public void The_value_objective_is_the_discounted_cash_of_the_plan()
    {
        var plan = Mixed.Solve(new() { Objective = EstateObjective.Value, TimberPricePerM3 = 20, CarbonPrice = 15, DiscountRate = 0.02, EvenFlowPct = 20 }).Scenarios[0];
        Near.Equal(plan.Periods.Sum(period => Math.Pow(1.02, -10 * period.Period) * (20 * period.HarvestM3 * Math.Pow(1.02, 10) + 15 * 44 / 12.0 * period.SinkWithProductsTC)), plan.Objective.Value, 1e-9);
    }

    [Fact]
    public void The_linear_carbon_is_exact_for_a_stand_that_is_disturbed_once_and_near_for_a_plan()
    {
        var once = (Mixed with { Transitions = "*CASE fell\n*SOURCE pine\n*TARGET birch 40\n*TARGET ? 60" }).Solve(Engine with { Periods = 2, FireCyclesYears = [], CarbonFloorTC = 0 }).Scenarios[0];
        Assert.All(once.Periods, period => Near.Equal(period.ForestTC + period.ProductsTC, period.LinearCarbonTC.Value, 1e-9));

        var plan = Mixed.Solve(Engine with { CarbonFloorTC = 0, SalvageShare = 0.2, LifespanYears = 90 }).Scenarios[0];
        Assert.All(plan.Periods, period => Near.Equal(period.ForestTC + period.ProductsTC, period.LinearCarbonTC.Value, 0.01));
        Assert.InRange(plan.Ledger.Imbalance, 0, 1e-9);
        Near.Equal(plan.Periods.Sum(period => period.HarvestAreaHa + period.BurnedHa + period.DiedHa), plan.Budget.Events.Sum(total => total.AreaHa), 1e-9);
    }

    [Fact]
    public void Along_the_frontier_carbon_rises_and_each_tonne_costs_more()
    {
        var steps = Mixed.Solve(new() { EvenFlowPct = 5, FrontierPoints = 5 }).Frontier;
        Near.Equal(Mixed.Solve(new() { EvenFlowPct = 5 }).Scenarios[0].Objective.Value, steps[0].Scenario.Objective.Value, 1e-8);
        Near.Equal(Mixed.Solve(new() { EvenFlowPct = 5, Objective = EstateObjective.Carbon }).Scenarios[0].Objective.Value, steps[^1].CarbonTC, 1e-6);
        Assert.Equal(steps.Skip(1).Select(step => step.CostPerTCO2.Value).Order(), steps.Skip(1).Select(step => step.CostPerTCO2.Value));
        Near.Equal((steps[1].Scenario.Objective - steps[2].Scenario.Objective).Value / (steps[2].CarbonTC - steps[1].CarbonTC) * 12 / 44, steps[2].CostPerTCO2.Value, 1e-12);
    }
}
