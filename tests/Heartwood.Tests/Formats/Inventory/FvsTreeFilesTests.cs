using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;

namespace Heartwood.Tests.Formats.Inventory;

public class FvsTreeFilesTests : InventoryCase
{
    internal const string PerAcre = "     7  1    122 DF  200   110       4\n     7  2     02 DF  600\n     7  3     58 WH  100\n";
    private const string Tallies = "* made up\n   1001     21DF  200   110       4\n   2001      1WH  2.0\n-999\n";
    private const string Design = "DESIGN           20.      100.                  4.\n";

    [Fact]
    public void A_folder_gives_a_stand_for_each_tree_file_with_the_keywords_beside_it()
    {
        Scratch.Write("a.txt", PerAcre);
        Scratch.Write("a.STD", "STDINFO          611    CHS133        35");
        Scratch.Write("b.tre", Tallies);
        Scratch.Write("b.key", Design + "PROCESS\nDESIGN           80.");
        Scratch.Write("notes.txt", "Made up.");
        var inventory = InventoryReader.Read(Scratch.Folder, AnySite);

        Assert.Equal([("a", Variant.Swo, 35), ("b", Variant.Nwo, null)], inventory.Stands.Select(stand => (stand.Id, stand.Variant, stand.AgeYears)));
        Assert.All(inventory.Stands, stand => Assert.Equal((50.8, 110 * 0.3048, 0.35), (stand.Trees[0].DbhCm, stand.Trees[0].HeightM, stand.Trees[0].CrownRatio)));
        AssertTreesPerAcre(inventory.Stands[0], 12);
        AssertTreesPerAcre(inventory.Stands[1], 2 * 20 * 183.3465 / 400 / 4, 100 / 4.0);
        Assert.Equal(4, inventory.Files.Count);
        AssertNotice(inventory, NoticeKind.Skipped, "notes.txt");
    }

    [Fact]
    public void A_TREEFMT_keyword_gives_the_layout()
    {
        Scratch.Write("a.key", "DESIGN           -5.\nTREEFMT\n(T10,2(I1),T1,F2.0,I1,\n1X,A2,F3.1)\n");
        var stand = InventoryReader.Read(Scratch.Write("a.tre", " 31 DF12511"), AnySite).Stands[0];
        Assert.Equal(12.5 * 2.54, stand.Trees[0].DbhCm);
        AssertTreesPerAcre(stand, 15);
    }

    [Theory]
    [InlineData(Tallies, "", "nothing gives the sampling design")]
    [InlineData(Tallies + Tallies, Design, "follow the -999")]
    [InlineData(Tallies, "DESIGN 20 100", "not in their columns")]
    [InlineData(Tallies, "TREEFMT\n(9(9(9(9(9(I1))))))\n", "not a format")]
    [InlineData(PerAcre + "     7  4    122 DF  2o0", "", "line 4, column \"Dbh, characters 20 to 24\"")]
    [InlineData("1 2 3 DF 20.0", "", "TREEFMT")]
    public void A_file_that_cannot_be_read_surely_is_a_fault(string trees, string keywords, string words)
    {
        Scratch.Write("a.key", keywords);
        AssertFault(() => InventoryReader.Read(Scratch.Write("a.tre", trees), AnySite), words);
    }

    [Fact]
    public void A_folder_with_no_inventory_is_a_fault() => AssertFault(() => InventoryReader.Read(Scratch.Folder), "holds no FVS tree files");
}
