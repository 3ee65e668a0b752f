using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;
using Heartwood.Tests.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Inventory;

public class FvsDatabaseTests : InventoryCase
{
    private const string Design = "Stand_ID,Basal_Area_Factor,Inv_Plot_Size,Brk_DBH,Num_Plots,NonStk_Plots,Stk_Pcnt\nA,";
    private const string Site = "Stand_ID,Variant,Location,Site_Species,Site_Index\nA,";
    private const string TwoTrees = "Stand_ID,Plot_ID,Tree_Count,Species,DBH\nA,1,,DF,10\nA,2,3,WH,2";

    /// <summary>FVS's own constant: a tree of diameter D stands for BAF × this / D² trees an acre.</summary>
    private const double Prism = 183.3465;

    [Theory]
    [InlineData("20,100,5,4,,", 20 * Prism / 100 / 4, 3 * 100 / 4.0)]
    [InlineData("20,100,10,4,,", 20 * Prism / 100 / 4, 3 * 100 / 4.0)]
    [InlineData("-5,100,5,4,,", 5 / 4.0, 3 * 100 / 4.0)]
    [InlineData("0,1,999,4,0,", 1 / 4.0, 3 / 4.0)]
    [InlineData("0,1,999,4,1,", 1 / 3.0, 3 / 3.0)]
    [InlineData("0,1,999,4,1,50", 1 / 2.0, 3 / 2.0)]
    [InlineData("0,1,999,1,,", 1, 3)]
    [InlineData(",,,,,", 40 * Prism / 100 / 2, 3 * 300 / 2.0)]
    public void Tallies_are_expanded_as_FVS_expands_them(string design, double large, double small) =>
        AssertTreesPerAcre(ReadDatabase(Design + design, TwoTrees).Stands[0], large, small);

    [Fact]
    public void A_workbook_gives_the_same_trees_as_a_database() =>
        Assert.Equal(
            ReadDatabase(Design + "20,100,5,4,,", TwoTrees).Stands[0].Trees,
            InventoryReader.Read(Scratch.Workbook(("FVS_TreeInit", TwoTrees), ("fvs_standinit", Design + "20,100,5,4,,")), AnySite).Stands[0].Trees);

    [Fact]
    public void Codes_mean_what_they_mean_to_FVS()
    {
        var inventory = ReadDatabase(Design + "0,1,999,1,,", """
            Stand_ID,History,Species,Diameter,Ht,CrRatio,Damage1,Severity1
            A,1,DF,10,0,4,28,1
            A,5,202,10,60,45,,
            A,6,DF,10,,,,
            A,1,DF,30,150,,28,3
            A,1,DF,0.1,,,,
            A,1,DF,,3,,,
            """);
        Assert.Equal([(null, 0.35), (60 * 0.3048, 0.45)], inventory.Stands[0].Trees.Select(tree => (tree.HeightM, tree.CrownRatio)));
        AssertNotice(inventory, NoticeKind.Skipped, "1 dead, 1 for site trees off the plots and 2 below breast height");
        AssertNotice(inventory, NoticeKind.Skipped, "slope or area");
    }

    [Theory]
    [InlineData("oc,,DF,100", Variant.Swo, 100)]
    [InlineData("pn,,WH,100", Variant.Nwo, 100.432 / 0.899)]
    [InlineData("oc,,PIPO,100", Variant.Swo, 100 / 0.940792)]
    [InlineData(",711,DF,100", Variant.Swo, 100)]
    public void The_site_is_that_of_Douglas_fir_in_the_variant_that_the_codes_give(string site, Variant variant, double feet)
    {
        var stand = ReadDatabase(Site + site, TwoTrees).Stands[0];
        Assert.Equal(variant, stand.Variant);
        Near.Equal(feet * 0.3048, stand.SiteIndexM, 1e-9);
    }

    [Fact]
    public void Trees_of_an_unlisted_stand_are_left_out_with_a_warning() =>
        AssertNotice(ReadDatabase("Stand_ID\nA", TwoTrees + "\nB,1,1,DF,9"), NoticeKind.Doubtful, "no row in FVS_StandInit: \"B\"");

    [Fact]
    public void A_Westside_Cascades_site_index_is_for_age_100() =>
        Near.Equal(140, SiteCurves.DouglasFirTopHeightFt(Variant.Nwo, ReadDatabase(Site + "WC,,DF,140", TwoTrees).Stands[0].SiteIndexM / 0.3048, 100), 1e-6);

    [Theory]
    [InlineData(Site + "pn,,RA,60", TwoTrees, "red alder at an unknown base age")]
    [InlineData(Site + "ca,,DF,3", TwoTrees, "beyond the site curves")]
    [InlineData(Site + "bc,,DF,30", TwoTrees, "metric")]
    [InlineData(Design + "20,100,5,2,,", TwoTrees + "\nA,3,1,DF,9", "its trees are on 3")]
    [InlineData(Design + "20,100,5,2,2,", TwoTrees, "stockable")]
    [InlineData("Stand_ID\nA\nA", TwoTrees, "second row")]
    [InlineData("Stand_ID\nA", "Stand_ID,Species,DBH,CrRatio\nA,DF,10,0.4", "means nothing to FVS")]
    [InlineData("Stand_ID\nA", "Stand_ID,Species,DBH\nA,DF,-1", "table \"FVS_TreeInit\", row 1, column \"DBH\"")]
    public void What_FVS_would_misread_or_refuse_is_a_fault(string stands, string trees, string words) => AssertFault(() => ReadDatabase(stands, trees, new()), words);

    private StandInventory ReadDatabase(string stands, string trees, InventoryOptions options = null) =>
        InventoryReader.Read(Scratch.Database(("FVS_StandInit", stands), ("FVS_TreeInit", trees)), options ?? AnySite);
}
