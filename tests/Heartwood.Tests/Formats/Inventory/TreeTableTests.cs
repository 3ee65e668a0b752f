using CsCheck;
using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;
using Heartwood.Tests.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Inventory;

public class TreeTableTests : InventoryCase
{
    private const string Plain = "species,dbh_cm,height_m,trees_per_ha\n";

    [Fact]
    public void A_table_with_no_stand_column_is_one_stand_named_for_its_file()
    {
        var inventory = Read("Species,DBH (cm),Height [m],Crown ratio,Stems/ha,Site index (m),Variant\nDouglas fir,40,30,35%,200,33,swo\n263.0,20,NA,0,100,,");
        var stand = Assert.Single(inventory.Stands);
        Assert.Equal(("trees", 33, Variant.Swo), (stand.Id, stand.SiteIndexM, stand.Variant));
        Assert.Equal([new(Species.DouglasFir, 40, 200) { HeightM = 30, CrownRatio = 0.35 }, new(Species.FromFiaCode(263), 20, 100)], stand.Trees);
        Assert.Empty(inventory.Notices);
        Assert.Equal([Scratch["trees.csv"]], inventory.Files);
    }

    [Fact]
    public void Any_tree_is_the_same_in_metric_and_in_US_units() =>
        Gen.Select(Gen.Double[1, 200], Gen.Double[2, 80], Gen.Double[0.1, 2000]).ForEach(100, each =>
        {
            var (dbh, height, density) = each;
            var tree = Read(Text.Of($"spp,dbh_in,ht_ft,tpa\nDF,{dbh / 2.54},{height / 0.3048},{density * 0.40468564224}")).Stands[0].Trees[0];
            Near.Equal(dbh, tree.DbhCm, 1e-12);
            Near.Equal(height, tree.HeightM.Value, 1e-12);
            Near.Equal(density, tree.TreesPerHa, 1e-12);
        });

    [Fact]
    public void All_the_faults_of_a_table_are_listed_together_with_their_places()
    {
        var faults = Assert.Throws<InputException>(() => Read(Plain + "DF,big,,1\nDF,-3,,1\nDouglas fri,30,,1\nDF,30,,\nDF,30,,1", new())).Faults;
        Assert.Equal([(2, "dbh_cm"), (3, "dbh_cm"), (4, "species"), (5, "trees_per_ha"), (2, null)], faults.Select(fault => (fault.Place.Line.Value, fault.Place.Column)));
        Assert.Contains("\"Douglas-fir\"?", faults[2].Fix);
        Assert.Contains("--site-index", faults[4].Fix);
    }

    [Theory]
    [InlineData("species,trees_per_ha\nDF,1", "no dbh column")]
    [InlineData("species,dbh_cm,trees\nDF,1,1", "headed \"trees_per_ha\"")]
    [InlineData("dbh_cm,tph\n1,1", "no species column")]
    [InlineData("a,b\n1,2", "not an inventory")]
    [InlineData(Plain, "no rows")]
    [InlineData(Plain + "DF,30,,0", "no stand that was asked for has a live tree")]
    [InlineData(Plain + "DF,,20,5", "no diameter")]
    [InlineData(Plain + "DF,50,1.2,5", "cannot be only 1.2 m tall")]
    [InlineData("species,dbh,height_m,tpa\nDF,20,20,5", "gives no unit")]
    [InlineData("species,dbh_cm,tph,si_m\nDF,20,5,30\nDF,20,5,31", "differs from the site index")]
    [InlineData("species,dbh_cm,tph,year\nDF,20,5,2010\nDF,22,5,2020", "differs from the year")]
    [InlineData("species,dbh_cm,tph,status\nDF,20,5,1", "whether the tree is alive")]
    [InlineData("species,dbh_cm,tph,count\nDF,20,5,3", "both a density and a count")]
    [InlineData("stand,species,dbh_cm,tph\nTotal,DF,20,5", "sums up the others")]
    [InlineData("species,dbh_in,tpa,plots\nDF,20,5,4", "whole stand or for one plot")]
    [InlineData("species,dbh_in,baf\nDF,20,20", "on how many")]
    [InlineData("plot,species,dbh_in,tpa_on_plot,plots\n1,DF,20,5,1\n2,DF,20,5,1", "its rows name 2")]
    [InlineData("species,dbh_in,baf,plot_size_ac,plots\nDF,20,20,0.1,1", "both a basal area factor and a plot size")]
    [InlineData("species,dbh_in,plot_size_ac,plots\nDF,20,20,1", "out of range")]
    public void What_cannot_be_read_without_a_guess_is_a_fault(string text, string words) => AssertFault(() => Read(text), words);

    [Theory]
    [InlineData("species,dbh,tpa\nDF,20,100", NoticeKind.Assumed, "\"dbh (in)\"")]
    [InlineData("species,dbh_cm,tph,status\nDF,30,500,L\nDF,30,5,dead\nDF,0,50,L\nDF,30,0,L", NoticeKind.Skipped, "1 dead, 1 below breast height and 1 with a count of zero")]
    [InlineData("species,dbh_cm,tph,age\nDF,30,500,40\nDF,30,5,50", NoticeKind.Skipped, "ages differ")]
    [InlineData("plot,species,dbh_cm,tph\n1,DF,30,500\n2,DF,30,500", NoticeKind.Doubtful, "several plots")]
    [InlineData(Plain + "DF,16,30,300", NoticeKind.Doubtful, "very tall")]
    [InlineData(Plain + "DF,40,98,300", NoticeKind.Doubtful, "very tall")]
    [InlineData(Plain + "DF,40,9,300", NoticeKind.Doubtful, "very short")]
    [InlineData(Plain + "DF,16,,300", NoticeKind.Doubtful, "inches were not read as centimetres")]
    [InlineData(Plain + "DF,100,50,300", NoticeKind.Doubtful, "few forests reach")]
    [InlineData("species,dbh_cm,tph,cr_pct\nDF,30,500,0.4", NoticeKind.Doubtful, "crown ratio")]
    [InlineData("species,dbh_cm,tph,slope_pct\nDF,30,500,0.4", NoticeKind.Doubtful, "not a fraction")]
    [InlineData("species,dbh_cm,tph,si_m\nDF,30,500,60", NoticeKind.Doubtful, "not in feet")]
    public void What_was_assumed_skipped_or_doubted_is_said(string text, NoticeKind kind, string words) => AssertNotice(Read(text), kind, words);

    [Fact]
    public void A_cruise_averages_prism_and_fixed_plots_over_all_plots_even_empty_ones()
    {
        var inventory = Read("Plot,Species,DBH_in,Count,BAF,Plot size (ac)\n1,DF,20,2,40,\n1,WH,3,3,,0.01\n2,,,,,");
        AssertTreesPerAcre(inventory.Stands[0], 2 * 40 / (0.005454154 * 400) / 2, 3 * 100 / 2.0);
        AssertNotice(inventory, NoticeKind.Assumed, "over the 2 plots");
    }

    [Fact]
    public void A_stated_number_of_plots_is_the_divisor() => AssertTreesPerAcre(Read("Plot,Species,DBH_in,TPA_on_plot,Plots_in_stand\n1,DF,20,10,4").Stands[0], 2.5);

    [Fact]
    public void A_workbook_may_have_a_sheet_for_each_stand_and_a_sheet_of_stands()
    {
        var inventory = InventoryReader.Read(Scratch.Workbook(
            ("Notes", "made up"), ("North", Plain + "DF,30,25,400"), ("South", Plain + "RA,20,18,900"), ("Sites", "stand,site_index_m\nNorth,35\nSouth,25")));
        Assert.Equal([("North", 35), ("South", 25)], inventory.Stands.Select(stand => (stand.Id, stand.SiteIndexM)));
        AssertNotice(inventory, NoticeKind.Skipped, "\"Notes\"");
    }

    [Fact]
    public void A_copy_of_a_sheet_does_not_double_the_trees()
    {
        const string Trees = "stand,species,dbh_cm,tph\nA,DF,30,400";
        AssertFault(() => InventoryReader.Read(Scratch.Workbook(("Trees", Trees), ("Copy", Trees)), AnySite), "also has trees in \"Trees\"");
    }

    [Fact]
    public void A_missing_file_is_a_fault_at_the_path_as_given() => AssertFault(() => InventoryReader.Read("no/such.csv"), "no/such.csv: there is no such file");
}
