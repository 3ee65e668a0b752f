using CsCheck;
using Heartwood.Science.Carbon;
using Heartwood.Tests.Support;
using static Heartwood.Tests.Support.MadeUpProject;

namespace Heartwood.Tests.Planning.Budget;

public class EventTests
{
    private static readonly Gen<string> Inventories = Gen.Select(Gen.OneOf("PJ,good", "PJ,poor", "AT,good"), Gen.Int[0, 170], Gen.Double[0.5, 20], Stand).Array[5, 700].Select(string.Concat);

    private static readonly Gen<string> Schedules = Gen.Select(
        Gen.OneOf("?,?", "PJ,?", "AT,good"), Gen.OneOf(2, 3, 6, 7, 10, 11), Gen.OneOf('A', 'M'), Gen.Double[1, 300], Gen.OneOf("FIRE", "CUT", "THIN"), Gen.Int[1, 12],
        (stands, sort, kind, target, type, year) => Event(stands, sort, kind, target, type, year, leastAge: 20)).Array[25].Select(string.Concat);

    private static readonly string Replanting = Transition("PJ,?", "CUT", "AT,?", delay: 3, percent: 30) + Transition("PJ,?", "CUT", "?,poor", percent: 50);

    [Fact]
    public void An_event_takes_what_sorting_every_record_would_take() => Gen.Select(Inventories, Gen.OneOf(2, 3, 7, 8), Gen.OneOf("?", "poor"), Gen.Double[0, 0.6]).ForEach(25, drawn =>
    {
        var (inventory, sort, site, share) = drawn;
        var project = new MadeUpProject { Inventory = inventory };
        var before = project.Records(0);
        double Key(int record) => before[record].Pools is var pools && sort == 3 ? before[record].State.Age
            : sort == 2 ? pools[(int)Pool.SoftwoodMerch] + pools[(int)Pool.HardwoodMerch]
            : pools[(int)Pool.SoftwoodStemSnag] + (sort == 7 ? pools[(int)Pool.HardwoodStemSnag] : 0);
        double target = share * before.Sum(record => record.AreaHa), left = target;
        double[] expected = new double[before.Count];
        foreach (int record in Enumerable.Range(0, before.Count).Where(i => before[i].State.Age >= 30 && (site == "?" || before[i].Stratum[1] == 1)).OrderByDescending(Key).ThenByDescending(i => i))
        {
            left -= expected[record] = Math.Min(left, before[record].AreaHa);
        }

        var after = (project with { Events = Event($"?,{site}", sort, 'A', target, "FIRE", 1, leastAge: 30) }).Records(1);
        Assert.Equal(expected, after.Take(before.Count).Select((record, i) => record.State.Age == 1 && before[i].State.Age > 0 ? record.AreaHa : 0), (one, other) => Math.Abs(one - other) < 1e-8);
    });

    [Fact]
    public void Land_and_carbon_are_conserved_and_neither_threads_nor_groups_change_a_total() => Gen.Select(Inventories, Schedules).ForEach(8, drawn =>
    {
        var project = new MadeUpProject { Inventory = drawn.Item1, Events = drawn.Item2, Transitions = Replanting };
        var (one, many, grouped) = (project.Run(15, new() { Threads = 1, Products = new() { LandfillShare = 0.4 } }), project.Run(15, new() { Threads = 5 }), project.Run(15, new() { By = ["site", "SPECIES"] }));
        Assert.InRange(one.Ledger.Imbalance, 0, 1e-12);
        Assert.All(one.Years, year => Near.Equal(one.Years[0].AreaHa, year.AreaHa, 1e-12));
        Assert.Equal(one.Years.SelectMany(year => year.Pools.Concat(year.Fluxes)), many.Years.SelectMany(year => year.Pools.Concat(year.Fluxes)));
        Near.Equal(one.Years[^1].DeadTC, grouped.Groups.Sum(group => group.Years[^1].DeadTC), 1e-11);
        Near.Equal(one.Years.Sum(year => year.NbpTC), one.Years[^1][PoolSet.Ecosystem] - one.Years[0][PoolSet.Ecosystem], 1e-9);
    });

    [Fact]
    public void A_carbon_target_is_met_from_as_many_stands_as_its_efficiency_needs()
    {
        var project = new MadeUpProject { Inventory = Stand("PJ,good", 90, 4) + Stand("PJ,good", 60, 50), Events = Event("?,?", 2, 'M', 300, "CUT", 1, efficiency: 0.5) };
        Near.Equal(300, project.Run(1).Years[1].HarvestTC, 1e-12);
        Assert.Equal((2, 1), project.Records(1).Select(record => (record.AreaHa, record.State.Age)).First());
    }

    [Fact]
    public void A_carbon_target_with_no_eligible_stand_is_all_shortfall()
    {
        var result = new MadeUpProject { Events = Event("?,?", 2, 'M', 300, "CUT", 1, leastAge: 500) + Event("AT,?", 1, 'M', 50, "CUT", 1) + Event("?,?", 3, 'A', 14, "FIRE", 2) }.Run(2);
        Assert.Equal([new(1, "CUT", 0, 0, 350), new(2, "FIRE", 10, 4, 0)], result.Events);
        Assert.Contains(result.Notices, notice => notice.Kind == NoticeKind.Doubtful && notice.Message.Contains("3 events"));
    }

    [Fact]
    public void Events_run_in_the_order_of_their_types_and_take_no_land_twice() => Assert.Equal(
        [new(1, "FIRE", 7.5, 0, 0), new(1, "CUT", 2.5, 4.5, 0)], new MadeUpProject { Events = Event("?,?", 3, 'A', 7, "CUT", 1) + Event("?,?", 3, 'A', 7.5, "FIRE", 1) }.Run(1).Events);

    [Fact]
    public void A_random_sort_follows_the_seed_and_favours_no_record()
    {
        var project = new MadeUpProject { Inventory = string.Concat(Enumerable.Range(0, 2000).Select(i => Stand("PJ,good", 50 + i / 1000, 1))), Events = Event("?,?", 6, 'A', 600, "FIRE", 1) };
        int[] Burnt(int seed) => [.. project.Records(1, new() { Seed = seed }).Index().Where(record => record.Item.State.Age == 1).Select(record => record.Index)];
        Assert.Equal(Burnt(1), Burnt(1));
        Assert.InRange(Burnt(1).Intersect(Burnt(2)).Count(), 140, 220);
        Assert.InRange(Burnt(1).Count(record => record < 1000), 255, 345);
    }

    [Fact]
    public void A_divided_transition_keeps_the_record_and_appends_its_pieces() => Assert.Equal(
        [(3, "1,0", 0), (5, "0,1", 1), (2, "0,0", 1)],
        new MadeUpProject { Events = Event("?,?", 3, 'A', 10, "CUT", 1), Transitions = Replanting }.Records(1).Select(record => (record.AreaHa, string.Join(',', record.Stratum), record.State.Age)));

    [Fact]
    public void A_wildcard_rule_that_beats_a_particular_one_is_pointed_out()
    {
        var project = new MadeUpProject { Events = Event("?,?", 3, 'A', 10, "CUT", 1), Transitions = Transition("PJ,good", "CUT", "AT,?") + Transition("?,?", "CUT", "?,poor") };
        Assert.Equal([0, 1], project.Records(1)[0].Stratum);
        Assert.Contains(project.Run(1).Notices, notice => notice.Message.Contains("line 2 followed the more general one in row 3"));
    }

    [Fact]
    public void A_long_regeneration_delay_only_puts_growth_off()
    {
        var project = new MadeUpProject { Events = Event("?,?", 3, 'A', 10, "CUT", 1), Transitions = Transition("?,?", "CUT", "?,?") };
        var (prompt, late) = (project.Run(20), (project with { Transitions = Transition("?,?", "CUT", "?,?", delay: 7) }).Run(27));
        Assert.Equal([.. new double[7], .. prompt.Years.Skip(1).Select(year => year.BiomassTC)], late.Years.Skip(1).Select(year => year.BiomassTC));
        Assert.All(late.Years.SelectMany(year => year.Pools.Concat(year.Fluxes)), value => Assert.True(double.IsFinite(value)));
    }

    [Fact]
    public void A_transition_may_lead_to_a_stratum_that_only_a_wildcard_curve_covers()
    {
        var project = new MadeUpProject { Yield = $"PJ,good,PJ,{Pine}\n?,?,AT,{Aspen}", Events = Event("?,?", 3, 'A', 10, "CUT", 1), Transitions = Transition("?,?", "CUT", "?,poor") };
        var last = project.Run(40).Years[^1];
        Assert.Equal((0, true), (last[Pool.SoftwoodMerch], last[Pool.HardwoodMerch] > 100));
    }

    [Fact]
    public void A_stratum_with_no_curve_is_a_fault_only_if_land_reaches_it()
    {
        var project = new MadeUpProject { Yield = $"PJ,?,PJ,{Pine}", Events = Event("?,?", 3, 'A', 10, "CUT", 1), Transitions = Transition("?,?", "CUT", "AT,?", leastAge: 200) + Transition("?,?", "FIRE", "AT,?") };
        Assert.Equal(10, project.Run(5).Events[0].AreaHa);
        var fault = Assert.Single(Assert.Throws<InputException>(() => (project with { Events = Event("?,?", 3, 'A', 1, "FIRE", 4) }).Run(5)).Faults);
        Assert.Equal(("transitions.csv", 3, "stands of Species = AT, Site = good have no yield curve."), (Path.GetFileName(fault.Place.Source), fault.Place.Line, fault.Problem));
    }

    [Fact]
    public void Cleared_land_needs_no_curve_stops_growing_and_cannot_be_cleared_again()
    {
        var project = new MadeUpProject { Yield = $"PJ,?,PJ,{Pine}", Events = Event("?,?", 3, 'A', 10, "ROAD", 1), Transitions = Transition("?,?", "ROAD", "AT,?") };
        Assert.Equal(["UNFCCC_FL_R_OL", "UNFCCC_OL_R_OL"], [project.Records(20)[0].State.LandClass.Code, project.Records(21)[0].State.LandClass.Code]);
        Assert.Equal(0, project.Run(21).Years[^1].BiomassTC);
        Assert.Contains("events.csv, line 3", Assert.Throws<InputException>(() => (project with { Events = project.Events + Event("?,?", 3, 'A', 1, "ROAD", 2) }).Run(2)).Message);
    }
}
