using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Inventory;

public class ReferenceFormsTests : InventoryCase
{
    [Theory]
    [InlineData("trees.csv", "", true, "tree table")]
    [InlineData("cruise/roseburg_cruise.csv", "blm-", true, "cruise sheet")]
    [InlineData("fvs/FVS_Data.db", "blm-", false, "FVS input database")]
    [InlineData("fvs/treefiles", "idb-", true, "FVS tree files")]
    [InlineData("fia/OR_TREE.csv", "idb-", false, "FIA tables")]
    [InlineData("fia", "idb-", false, "FIA tables")]
    public void Each_form_gives_the_trees_and_sites_of_the_plain_form(string path, string prefix, bool needsStands, string form)
    {
        var expected = ReferenceStands.Real().FindAll(stand => stand.Id.StartsWith(prefix, StringComparison.Ordinal));
        string stands = File.ReadAllText(Repository.Reference("stands/stands.csv")).Replace("\n" + prefix, "\n");
        var inventory = InventoryReader.Read(Repository.Reference("stands/" + path), new() { StandsPath = needsStands ? Scratch.Write("stands.csv", stands) : null });

        Assert.Equal(form, inventory.Form);
        Assert.DoesNotContain(inventory.Notices, notice => notice.Kind == NoticeKind.Doubtful);
        Assert.Equal(expected.Select(stand => stand.Id).Order(), inventory.Stands.Select(stand => prefix + stand.Id).Order());
        foreach (var stand in inventory.Stands)
        {
            var plain = expected.Find(each => each.Id == prefix + stand.Id);
            Assert.Equal((plain.Variant, plain.AgeYears, null, null), (stand.Variant, stand.AgeYears, stand.SlopePct, stand.AreaHa));
            Near.Equal(plain.SiteIndexM, stand.SiteIndexM, 1e-12);
            Assert.Equal(plain.Trees, stand.Trees, AreAlike);
        }
    }

    [Fact]
    public void The_five_column_extract_is_ten_plots_with_stated_assumptions()
    {
        var inventory = InventoryReader.Read(Repository.Reference("stands/fia/oregon_fia_tree_extract.csv"), AnySite);
        Assert.Equal(10, inventory.Stands.Count);
        Assert.Single(inventory.Files);
        AssertNotice(inventory, NoticeKind.Assumed, "no STATUSCD");
        AssertNotice(inventory, NoticeKind.Assumed, "No COND table");
    }

    [Fact]
    public void The_thesis_table_is_read_as_printed_and_has_the_totals_of_the_example()
    {
        var printed = InventoryReader.Read(Repository.Reference("stands/thesis_stands.csv"));
        var example = InventoryReader.Read(Path.Combine(Repository.Root, "examples", "stand", "stands.csv"));
        static (string, double, double, double?) Totals(Stand stand) =>
            (stand.Id, Math.Round(stand.Trees.Sum(tree => tree.BasalAreaM2Ha), 6), stand.SiteIndexM, stand.FireIntervalYears);
        Assert.Equal(printed.Stands.Select(Totals), example.Stands.Select(Totals));
        AssertNotice(printed, NoticeKind.Doubtful, "QMD is given as 58.2 cm");
    }

    /// <summary>The plain form gives densities to five decimals.</summary>
    private static bool AreAlike(TreeRecord a, TreeRecord b) =>
        a.Species == b.Species
        && Math.Abs(a.DbhCm - b.DbhCm) < 1e-9
        && Math.Abs((a.HeightM ?? 0) - (b.HeightM ?? 0)) < 1e-9
        && Math.Abs((a.CrownRatio ?? 0) - (b.CrownRatio ?? 0)) < 1e-9
        && Math.Abs(a.TreesPerHa - b.TreesPerHa) < 1e-5 + (1e-6 * a.TreesPerHa);
}
