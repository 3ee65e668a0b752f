using Heartwood.Numerics;
using Heartwood.Planning.Stands;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Stands;

public class StandGrowerTests
{
    private static readonly GrowthProblem Thinned = new() { Thinnings = [new(0, 20), new(30, 35)], KeepsTrees = true };

    /// <summary>Worked from Zumrawi and Hann (1993) and ORGANON's mortality fit, for 20 in trees at 50 an acre under 30 in trees at 10.</summary>
    [Fact]
    public void One_step_follows_the_published_equations()
    {
        const double Acre = 0.40468564224, Crown = 0.5, Site = 120, Bal = 0.005454154 * 900 * 10, BasalArea = Bal + 0.005454154 * 400 * 50;
        var stand = new Stand(
            "a",
            [MadeUpStands.Measured(Species.DouglasFir, 50.8, 36, Crown, 50 / Acre), MadeUpStands.Measured(Species.DouglasFir, 76.2, 45, Crown, 10 / Acre)],
            Site * 0.3048,
            Variant.Nwo);
        double growthIn = 0.7011014 * Math.Exp(-4.69624 + 0.339513 * Math.Log(21) - 0.000428261 * 400 + 1.19952 * Math.Log((Crown + 0.2) / 1.2)
            + 1.15612 * Math.Log(Site - 4.5) - 4.46327e-05 * Bal * Bal / Math.Log(25) - 0.0237003 * Math.Sqrt(BasalArea));
        double logit = -4.13142 - 1.13736 * Math.Sqrt(20) - 0.823305 * Math.Pow(Crown, 0.25) + 0.0307749 * Site + 0.00991005 * Bal;

        var tree = StandGrower.Grow(stand, new() { Years = 5, KeepsTrees = true }).Years[1].Trees[0];
        Near.Equal(growthIn, tree.DbhCm / 2.54 - 20, 1e-5);
        Near.Equal(50 / (1 + Math.Exp(logit)), tree.TreesPerHa * Acre, 1e-6);
    }

    [Fact]
    public void Thinning_from_below_removes_the_smallest_trees_first_and_the_earlier_of_equals()
    {
        // Basal areas are as 16 : 1 : 4 : 4, and 12% of them is all of the second and half of the third.
        TreeRecord[] trees = [.. new[] { 40.0, 10, 20, 20 }.Select(dbh => new TreeRecord(Species.DouglasFir, dbh, 100))];
        var start = StandGrower.Grow(new("a", trees, 30, Variant.Swo), new() { Years = 0, Thinnings = [new(0, 12)], KeepsTrees = true }).Years[0];
        Assert.Equal([(1, 100), (3, 50), (4, 100)], start.Trees.Select(tree => (tree.Record, Math.Round(tree.TreesPerHa, 1))));
        Near.Equal(20, start.Harvest.LargestDbhCm, 1e-5);
        Near.Equal(150, start.Harvest.TreesPerHa, 1e-4);
        Near.Equal((100 * Biomass.Of(Species.DouglasFir, 10).StemWoodKg + 50 * Biomass.Of(Species.DouglasFir, 20).StemWoodKg) / 2000, start.Harvest.StemWoodCarbonTHa, 1e-4);
        Near.Equal(0.12, start.Harvest.BasalAreaM2Ha / (start.Harvest.BasalAreaM2Ha + start.Totals.BasalAreaM2Ha), 1e-6);
    }

    [Fact]
    public void Every_vector_path_gives_the_plain_result() => MadeUpStands.Any.ForEach(150, stand =>
    {
        var plain = StandGrower.Grow(stand, Thinned, VectorPath.Plain).Years[^1].Totals;
        foreach (var path in new[] { VectorPath.Portable, VectorPath.Avx2, VectorPath.Avx512 })
        {
            AssertAlike(plain, StandGrower.Grow(stand, Thinned, path).Years[^1].Totals);
        }
    });

    [Fact]
    public void Splitting_every_record_changes_nothing() => MadeUpStands.Any.ForEach(100, made =>
    {
        var stand = made.Completed();
        var split = stand with { Trees = [.. stand.Trees.SelectMany(tree => new[] { 0.25, 0.75 }.Select(part => tree with { TreesPerHa = part * tree.TreesPerHa }))] };
        AssertAlike(StandGrower.Grow(stand, Thinned).Years[^1].Totals, StandGrower.Grow(split, Thinned).Years[^1].Totals);
    });

    [Fact]
    public void Trees_thicken_and_die_and_their_crown_bases_never_come_down() => MadeUpStands.Any.ForEach(150, stand =>
    {
        var years = StandGrower.Grow(stand, Thinned with { Years = 300 }).Years;
        foreach (var (before, after) in years.Zip(years.Skip(1)).SelectMany(pair => pair.First.Trees.Join(pair.Second.Trees, tree => tree.Record, tree => tree.Record, ValueTuple.Create)))
        {
            Assert.InRange(after.DbhCm, before.DbhCm, 1000);
            Assert.InRange(after.HeightM, 0.99 * before.HeightM, before.HeightM + 30);
            Assert.InRange(after.TreesPerHa, 0, before.TreesPerHa);
            Assert.InRange(after.HeightM * (1 - after.CrownRatio), before.HeightM * (1 - before.CrownRatio) - 1e-4, after.HeightM);
        }
    });

    [Fact]
    public void A_crowded_stand_thins_itself_along_the_size_density_line()
    {
        // Hemlock with long crowns on a poor site hardly dies of itself. Its line lies 1.43% above Douglas-fir's intercept.
        var stand = new Stand("a", [.. Enumerable.Range(0, 10).Select(i => MadeUpStands.Measured(Species.Find("TSHE"), 26 + i, 24, 0.6, 90))], 30, Variant.Nwo);
        var crowding = StandGrower.Grow(stand, new()).Years
            .Select(year => Math.Log(year.Totals.QmdCm / 2.54) + 0.62305 * Math.Log(year.Totals.TreesPerHa * 0.40468564224) - 6.19958 * 1.014293245).ToList();
        Assert.InRange(crowding[0], -0.2, -0.02);
        Assert.InRange(crowding.Max(), -0.02, 0);
    }

    [Fact]
    public void What_is_filled_in_borrowed_or_out_of_range_is_said()
    {
        var stand = new Stand("a", [new(Species.Find("Sitka spruce"), 30, 10), new(Species.Find("red alder"), 30, 300) { HeightM = 20 }], 20, Variant.Nwo) { AgeYears = 60 };
        string said = string.Join('\n', StandGrower.Grow(stand, new()).Notices.Select(notice => $"{notice.Kind}: {notice.Message}"));
        Assert.Contains("OutOfRange: The site index, 20.0 m, is outside the 27.4 to 43.3 m", said);
        Assert.Contains("from age 60 to 160", said);
        Assert.Contains("This one has 3%", said);
        Assert.Contains("Assumed: ORGANON NWO has no equations for Sitka spruce, so it grows as Douglas-fir.", said);
        Assert.Contains("over twice the usual height for their diameter in 1 record", string.Concat(
            StandGrower.Grow(stand with { Trees = [new(Species.Find("Pacific yew"), 3, 10) { HeightM = 9 }] }, new()).Notices));
        Assert.Contains("FilledIn: Of 2 records, 1 had no height and 2 no crown ratio.", said);
    }

    private static void AssertAlike(StandTotals expected, StandTotals actual)
    {
        Near.Equal(expected.CarbonTHa, actual.CarbonTHa, 0.001, 0.001, "carbon");
        Near.Equal(expected.VolumeM3Ha, actual.VolumeM3Ha, 0.001, 0.001, "volume");
        Near.Equal(expected.TreesPerHa, actual.TreesPerHa, 0.001, 0.001, "trees");
    }
}
