using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;
using Heartwood.Tests.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Inventory;

public class FiaTests : InventoryCase
{
    // Plot 7 was visited twice and now has two forest conditions and a road. Plot 8 has been cleared. Two counties have a plot 9.
    private const string Cond = """
        PLT_CN,INVYR,STATECD,COUNTYCD,PLOT,CONDID,COND_STATUS_CD,CONDPROP_UNADJ,MICRPROP_UNADJ,SUBPPROP_UNADJ,MACRPROP_UNADJ,SICOND,SIBASE,SISP
        71,2005,41,29,7,1,1,1,1,1,1,90,50,202
        72,2015,41,29,7,1,1,0.5,0.25,0.4,0.5,100,50,202
        72,2015,41,29,7,2,1,0.3,0.5,0.3,0.3,140,100,202
        72,2015,41,29,7,3,2,0.2,0.25,0.3,0.2,,,
        81,2005,41,3,8,1,1,1,1,1,1,90,50,202
        82,2015,41,3,8,1,1,1,1,1,1,90,50,202
        91,2012,41,3,9,1,1,1,1,1,1,80,50,17
        92,2022,41,3,9,1,5,1,1,1,1,,,
        93,2012,41,5,9,1,1,1,1,1,1,80,50,202
        """;

    private const string Tree = """
        PLT_CN,CONDID,STATUSCD,SPCD,DIA,HT,CR,TPA_UNADJ
        71,1,1,202,10,60,40,6.018046
        72,1,1,202,2,15,40,74.965282
        72,1,1,202,12,70,40,6.018046
        72,1,1,202,40,170,40,0.999188
        72,1,2,202,12,70,,6.018046
        72,1,3,202,,,,
        72,2,1,263,12,70,40,6.018046
        72,3,1,202,12,70,40,6.018046
        81,1,1,202,30,150,40,6.018046
        91,1,1,17,12,70,40,6.018046
        93,1,1,202,12,70,40,6.018046
        """;

    [Fact]
    public void Each_forest_condition_at_the_latest_sampled_visit_is_a_stand()
    {
        var inventory = ReadFiles(Tree, Cond);
        Assert.Equal(["7-c1", "7-c2", "41-3-9", "41-5-9"], inventory.Stands.Select(stand => stand.Id));
        Assert.Contains(inventory.Notices, notice => notice.Stand == "8" && notice.Message.Contains("no live tree"));
        AssertNotice(inventory, NoticeKind.Skipped, "2 earlier plot visits");
        AssertNotice(inventory, NoticeKind.Skipped, "1 condition not sampled as forest");
        AssertNotice(inventory, NoticeKind.Skipped, "1 dead and 1 cut");
    }

    [Fact]
    public void A_tree_is_spread_over_its_conditions_share_of_the_plot_that_it_was_tallied_on() =>
        AssertTreesPerAcre(ReadFiles(Tree, Cond).Stands[0], 74.965282 / 0.25, 6.018046 / 0.4, 0.999188 / 0.5);

    [Fact]
    public void A_site_index_for_another_age_or_species_is_converted_or_doubted()
    {
        var inventory = ReadFiles(Tree, Cond);
        Near.Equal(30.48, inventory.Stands[0].SiteIndexM, 1e-12);
        Assert.Equal(Variant.Swo, inventory.Stands[1].Variant);
        Near.Equal(140, SiteCurves.DouglasFirTopHeightFt(Variant.Swo, inventory.Stands[1].SiteIndexM / 0.3048, 100), 1e-6);
        AssertNotice(inventory, NoticeKind.Assumed, "from base age 100");
        AssertNotice(inventory, NoticeKind.Doubtful, "for grand fir");
    }

    [Fact]
    public void A_folder_a_workbook_and_a_database_give_the_same_trees()
    {
        var expected = ReadFiles(Tree, Cond).Stands.SelectMany(stand => stand.Trees).ToList();
        (string, string)[] tables = [("SEEDLING", "PLT_CN,SPCD,TPA_UNADJ\n72,202,75"), ("COND", Cond), ("TREE", Tree)];
        Assert.All(
            [Scratch.Folder, Scratch.Workbook(tables), Scratch.Database(tables)],
            path => Assert.Equal(expected, InventoryReader.Read(path).Stands.SelectMany(stand => stand.Trees)));
    }

    [Fact]
    public void The_year_of_measurement_in_PLOT_orders_a_visit_that_was_off_the_cycle()
    {
        Scratch.Write("OR_PLOT.csv", "CN,MEASYEAR\n81,2018\n82,2015");
        Assert.Contains(ReadFiles(Tree, Cond.Replace("81,2005", "81,9999")).Stands, stand => stand.Id == "8");
    }

    [Fact]
    public void TREE_alone_gives_each_plots_latest_visit() =>
        Assert.Equal(12 * 2.54, Assert.Single(Read("PLOT,INVYR,SPCD,DIA,TPA_UNADJ\n1,2015,202,12,6\n1,2005,202,10,6").Stands[0].Trees).DbhCm, 1e-9);

    [Theory]
    [InlineData("PLT_CN,CONDID,STATUSCD,SPCD,DIA\n71,1,1,202,10", Cond, "no TPA_UNADJ column")]
    [InlineData(Tree + "\n99,1,1,202,12,70,40,6", Cond, "COND has no row for plot \"99\"")]
    [InlineData(Tree + "\n72,4,1,202,12,70,40,6", Cond, "none of the conditions")]
    [InlineData(Tree, Cond + "\n93,2012,41,5,9,1,1,1,1,1,1,80,50,202", "second row")]
    [InlineData(Tree, Cond + "\n94,2012,41,5,9,1,1,1,1,1,1,80,50,202", "which of the visits")]
    [InlineData(Tree, Cond + "\n93,2012,41,5,9,2,1,,,,,80,50,202", "share of it is not given")]
    [InlineData(Tree, Cond + "\n1.2E+14,2012,41,5,10,1,1,1,1,1,1,80,50,202", "rounded")]
    public void Tables_that_do_not_fit_together_are_a_fault(string tree, string cond, string words) => AssertFault(() => ReadFiles(tree, cond), words);

    private StandInventory ReadFiles(string tree, string cond)
    {
        Scratch.Write("or_cond.csv", cond);
        return InventoryReader.Read(Scratch.Write("OR_TREE.csv", tree));
    }
}
