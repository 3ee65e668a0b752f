using CsCheck;
using Heartwood.Planning.Landscape;
using Heartwood.Science.Carbon;
using Heartwood.Tests.Support;
using static Heartwood.Tests.Support.MadeUpLandscape;

namespace Heartwood.Tests.Planning.Landscape;

public sealed class HarvestTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Harvest_keeps_every_rule_and_conserves_area_and_carbon() => Gen.Select(Gen.Int[1, 1000], Gen.Int[500, 6000], Gen.Int[0, 12], Gen.Bool).ForEach(12, drawn =>
    {
        var (seed, cut, greenUp, isByRoad) = drawn;
        var land = new MadeUpLandscape(scratch) { Units = "analysis_unit,species,min_harvest_age,regeneration_delay,retained\npine,Jack pine,50,2,0.1" };
        land.Grid("zones.asc", (x, y) => 1 + x / 20 + 2 * (y / 20));
        var model = land.Read(options => options with
        {
            Harvestable = new(land.Grid("open.asc", (x, y) => (x + y) % 11 == 0 ? 0 : x < 5 ? 0.5 : 1)),
            Roads = new(land.Grid("roads.asc", (x, _) => x == 0 ? 1 : 0)),
            NetdownsPath = scratch.Write("n.csv", "name,layer,share,protected\npark,zones.asc=1,0.5,yes\nwet,,0.05,no"),
            ConstraintsPath = scratch.Write("c.csv", "name,layer,kind,age,share\nview,zones.asc=2|3,max_young,20,0.2\nold,zones.asc,min_old,100,0.3\nban,zones.asc=4,no_harvest,,"),
        });
        var scenario = Cutting(cut) with { GreenUpYears = greenUp, Preference = isByRoad ? HarvestPreference.NearestRoad : HarvestPreference.Oldest };
        var outcome = Run(model, new("28") { Years = 120, Seed = seed, Scenarios = [scenario] }).Outcomes[0];

        var (origins, cutBy) = (Array.ConvertAll(model.Ages, age => 1 - age), new Block[model.Grid.Cells]);
        Assert.NotEmpty(outcome.First.Blocks);
        foreach (var block in outcome.First.Blocks)
        {
            Assert.InRange(block.Cells.Length, 1, 20);
            Assert.All(block.Cells, cell => Assert.True(outcome.Base.Open(cell) > 0 && block.Year - origins[cell] >= 50 && (cell % 40 < 20 || cell / 40 < 20)));
            Assert.DoesNotContain(block.Cells.SelectMany(cell => Enumerable.Range(0, 8).Select(step => model.Grid.Neighbour(cell, step))), next => next >= 0 && block.Year - cutBy[next]?.Year < greenUp);
            Array.ForEach(block.Cells, cell => (origins[cell], cutBy[cell]) = (block.Year + 2, block));
        }

        // With no natural disturbance, a zone that is within its limit stays so, and one that is not never gets worse.
        Assert.Equal(7, outcome.Zones.Count);
        Assert.All(outcome.Zones, zone => Assert.All(Enumerable.Range(1, 120), year => Assert.True(
            zone.IsMet(year) || (!zone.IsMet(year - 1) && (zone.Kind == CoverKind.MinOld ? 1 : -1) * (zone.Shares[year] - zone.Shares[year - 1]) >= -1e-12))));
        Near.Equal(1600, outcome.Netdowns.Sum(step => step.AreasHa.Sum()), 1e-9);
        Assert.All(outcome.Carbon, year => Near.Equal(1600, year.AreaHa, 1e-9));
        Assert.InRange(outcome.Ledger.Imbalance, 0, 1e-9);
        Assert.All(outcome.First.Maps, map => Near.Equal(outcome.Carbon[map.Year][PoolSet.Ecosystem], map.CarbonTCHa.Sum(cell => (double)cell), 1e-6));
    });

    [Fact]
    public void A_regulated_forest_sustains_its_mean_increment()
    {
        var model = new MadeUpLandscape(scratch, 50) { Age = (_, y) => y + 1, Yields = "curve,age,volume_m3_ha\npine,49,0\npine,50,100" }.Read();
        double cut = Run(model, new("28") { Years = 10, Scenarios = [new("a") { LeastBlockHa = 1, MostBlockHa = 1 }] }).Outcomes[0].CutsM3Year[0];
        Assert.InRange(cut, 0.99 * 2500 * 100 / 50, 2500 * 100 / 50);
    }

    [Fact]
    public void Blocks_are_5_to_20_ha_while_there_is_room_and_the_oldest_go_first()
    {
        var model = new MadeUpLandscape(scratch) { Age = (x, _) => x < 20 ? 200 : 100 }.Read();
        var blocks = Run(model, new("28") { Years = 10, Scenarios = [Cutting(8000)] }).Outcomes[0].First.Blocks;
        Assert.All(blocks, block => Assert.True(block.AreaHa is >= 5 and <= 20 && block.Cells[0] % 40 < 20));
        Assert.InRange(blocks.Average(block => block.AreaHa), 9, 15);
    }

    [Fact]
    public void Roads_bring_far_land_into_reach_and_take_forest()
    {
        var land = new MadeUpLandscape(scratch, 80) { Age = (x, _) => 100 + x };
        var outcome = Run(land.Read(options => options with { Roads = new(land.Grid("r.asc", (x, _) => x == 0 ? 1 : 0)) }), new("28") { Years = 8, Scenarios = [Cutting(3000)] }).Outcomes[0];
        Assert.Equal([20, 40, 60], outcome.First.Blocks.Take(3).Select(block => block.Cells[0] % 80));
        Near.Equal(outcome.Total(year => year.RoadKm), outcome.Total(year => year.RoadHa), 1e-9);
        Assert.True(outcome.Groups[^1][(int)LandStatus.Road].AreaHa > 5);
    }

    [Fact]
    public void The_three_adjustments_lower_the_cut_alike_and_differ_in_carbon()
    {
        LandscapeOutcome With(string column, double value) => Run(
            new MadeUpLandscape(scratch, 4) { Age = (_, _) => 100, Units = $"analysis_unit,species,min_harvest_age,{column}\npine,Jack pine,50,{value}" }.Read(), new("28") { Years = 1, Scenarios = [Cutting(1e6)] }).Outcomes[0];
        var (less, left, uncounted) = (With("volume_factor", 0.8), With("retained", 0.2), With("uncounted", 0.2));
        Assert.All([less, left, uncounted], outcome => Near.Equal(16 * 160, outcome.Means[1].HarvestM3, 1e-9));
        Near.Equal(0.8 * uncounted.Carbon[1].HarvestTC, left.Carbon[1].HarvestTC, 1e-9);
        Near.Equal(0.2 * left.Carbon[0].BiomassTC, left.Groups[1][(int)LandStatus.NonContributing].BiomassTC, 1e-3);
        Assert.True(less.Carbon[0].BiomassTC < 0.9 * left.Carbon[0].BiomassTC);
    }

    [Fact]
    public void Old_growth_is_recruited_from_reserved_land_first_and_then_from_the_oldest()
    {
        var land = new MadeUpLandscape(scratch) { Age = (x, _) => 10 + x };
        var model = land.Read(options => options with { Harvestable = new(land.Grid("o.asc", (x, _) => x < 4 ? 0 : 1)), ConstraintsPath = scratch.Write("c.csv", "name,kind,age,share\nold,old_growth,250,0.25") });
        var reserved = new LandBase(model, new("a"), 1);
        Assert.Equal([0, 1, 2, 3, 34, 35, 36, 37, 38, 39], Enumerable.Range(0, 1600).Where(cell => reserved.Open(cell) == 0).Select(cell => cell % 40).Distinct().Order());
    }

    [Fact]
    public void Natural_disturbance_leaves_the_natural_share_old_and_strikes_scenarios_alike()
    {
        var model = new MadeUpLandscape(scratch, 100) { Age = (_, _) => 300 }.Read(options => options with { Ronv = 0.6 });
        var outcomes = Run(model, new("28") { Years = 250, Scenarios = [Cutting(0), Cutting(3000, "b")] }).Outcomes;
        Near.Equal(0.6, outcomes[0].First.Maps[^1].Ages.Average(age => age > 250 ? 1 : 0), 0.03);
        Assert.Equal(outcomes[0].Means.Select(year => year.BurnedHa), outcomes[1].Means.Select(year => year.BurnedHa));
    }

    [Theory]
    [InlineData("pine,140,280", 200)]
    [InlineData("pine,0,280\npine,300,280", 140)]
    public void A_constant_yield_rises_in_a_line_from_age_0(string rows, int youngest) =>
        Assert.Equal([20, 280], new MadeUpLandscape(scratch) { Yields = "curve,age,volume_m3_ha\n" + rows, Age = (x, _) => youngest + x }.Read().Units[0].Yield is var yield ? new[] { 10, 250 }.Select(age => yield.VolumeM3HaAt(age)) : []);
}
