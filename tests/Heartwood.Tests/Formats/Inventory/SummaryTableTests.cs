using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Inventory;

public class SummaryTableTests : InventoryCase
{
    [Fact]
    public void Density_and_basal_area_alone_give_a_list_that_is_labelled_as_generated()
    {
        var inventory = Read("TPA,BA ft2/ac,QMD (in)\n200,180,12.8");
        var stand = Assert.Single(inventory.Stands);
        Assert.True(stand.IsGenerated);
        Near.Equal(180 * 0.2295684, stand.Trees.Sum(tree => tree.BasalAreaM2Ha), 1e-6);
        AssertNotice(inventory, NoticeKind.Assumed, "generated, not measured");
        Assert.DoesNotContain(inventory.Notices, notice => notice.Kind == NoticeKind.Doubtful);
    }

    [Fact]
    public void A_QMD_that_disagrees_with_the_totals_is_doubted() => AssertNotice(Read("tph,ba_m2_ha,qmd_cm\n500,40,45"), NoticeKind.Doubtful, "imply 31.9 cm");

    [Fact]
    public void An_age_that_does_not_suit_the_diameters_is_doubted() => AssertNotice(Read("tph,ba_m2_ha,age\n2000,20,150"), NoticeKind.Doubtful, "top_height_m");

    [Theory]
    [InlineData("stand,tph,ba_m2_ha\nA,500,40\nA,100,5", "second row")]
    [InlineData("stand,ba_m2_ha\nA,40", "no density column")]
    [InlineData("tph,ba_m2_ha\n500,0", "line 2: the density and basal area imply")]
    [InlineData("tph,ba_m2_ha,weighted_dbh_cm\n500,40,20", "does not fit")]
    public void A_summary_that_no_stand_can_have_is_a_fault(string text, string words) => AssertFault(() => Read(text), words);

    [Fact]
    public void The_example_is_thirty_generated_stands_that_need_no_options()
    {
        var inventory = InventoryReader.Read(Path.Combine(Repository.Root, "examples", "stand", "stands.csv"));
        Assert.Equal([(Variant.Nwo, 400, 10), (Variant.Nwo, 80, 10), (Variant.Swo, 8, 10)], inventory.Stands
            .CountBy(stand => (stand.Variant, Years: stand.FireIntervalYears.Value))
            .Select(group => (group.Key.Variant, group.Key.Years, group.Value)));
        Assert.All(inventory.Notices, notice => Assert.Contains("generated", notice.Message));
    }
}
