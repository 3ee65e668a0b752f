using System.Xml.Linq;
using Heartwood.Formats.Inventory;
using Heartwood.Tests.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Inventory;

/// <summary>Inputs that would otherwise give a wrong number with nothing said.</summary>
public class QuietMistakeTests : InventoryCase
{
    [Theory]
    [InlineData("# Trees", "4", "3", "no row was multiplied")]
    [InlineData("N", "4", "3", "no row was multiplied")]
    [InlineData("Condition", "Live", "Dead", "every tree was taken to be alive")]
    [InlineData("L/D", "L", "D", "every tree was taken to be alive")]
    [InlineData("Tract", "A", "B", "one stand")]
    [InlineData("Date", "6/1/2015", "2025-06-01", "added together")]
    [InlineData("GIS_Acres", "40", "40", "an area")]
    [InlineData("Avg Slope", "70", "70", "a slope")]
    [InlineData("Tree Number", "1", "2", null)]
    [InlineData("Date", "2024-12-30", "2025-01-02", null)]
    public void An_unused_column_that_looks_important_draws_a_warning(string heading, string first, string second, string? consequence)
    {
        var doubts = Read($"plot,species,DBH (in),Ht (ft),BAF,{heading}\n1,DF,20,120,40,{first}\n1,DF,22,125,40,{second}").Notices.Where(notice => notice.Kind == NoticeKind.Doubtful).ToList();
        Assert.Equal(consequence is null ? 0 : 1, doubts.Count);
        Assert.All(doubts, doubt => Assert.Contains(consequence, doubt.Message));
    }

    [Theory]
    [InlineData("96.5,6", "line 12: a tree 96.5 cm thick and 6 m tall")]
    [InlineData("3.1,27", "line 12: a tree 3.1 cm thick and 27 m tall")]
    [InlineData("96.5,", "One record, of 96.5 cm")]
    public void One_lost_decimal_point_is_pointed_out(string tree, string words) => AssertNotice(
        Read($"species,dbh_cm,height_m,tph\n{string.Concat(Enumerable.Repeat("DF,35,30,40\n", 10))}DF,{tree},40"), NoticeKind.Doubtful, words);

    [Theory]
    [InlineData("100", "DF", 93, 107)]
    [InlineData("50", "WH", 156.2, 156.3)]
    [InlineData("", "", 139.99, 140.01)]
    public void A_site_index_is_converted_from_its_stated_base_age_and_species(string baseAge, string species, double leastFt, double mostFt) => Assert.InRange(
        Read($"species,dbh_in,tpa,site index (ft),base age,site species\nDF,20,60,140,{baseAge},{species}").Stands[0].SiteIndexM / 0.3048, leastFt, mostFt);

    [Theory]
    [InlineData("forêt.")]
    [InlineData("FORÊT")]
    public void Stand_names_that_look_the_same_are_pointed_out(string other) =>
        AssertNotice(Read($"stand,species,dbh_cm,tph\nforêt,DF,30,500\n{other},DF,30,500"), NoticeKind.Doubtful, "They were read as different stands");

    [Fact]
    public void An_accent_written_as_its_own_character_makes_no_second_stand() =>
        Assert.Equal(2, Assert.Single(Read("stand,species,dbh_cm,tph\nforêt,DF,30,500\nfore\u0302t,DF,30,500").Stands).Trees.Count);

    [Fact]
    public void A_name_that_fits_several_species_suggests_them_all() =>
        AssertFault(() => Read("species,dbh_cm,tph\nhemlock,30,100"), "Did you mean western hemlock or mountain hemlock?");

    [Fact]
    public void A_summary_may_give_its_mean_diameter_in_place_of_basal_area() =>
        Near.Equal(500 * Math.PI * 0.15 * 0.15, Read("tph,qmd_cm\n500,30").Stands[0].Trees.Sum(tree => tree.BasalAreaM2Ha), 1e-9);

    [Fact]
    public void A_cell_merged_down_a_column_stands_for_each_of_its_rows()
    {
        string path = Scratch.Workbook(("Trees", "stand,species,dbh_cm,tph\nA,DF,30,100\n,DF,40,100\nB,DF,50,100"));
        MadeUpFiles.EditSheet(path, (sheet, names) =>
            sheet.Element(names + "sheetData").AddAfterSelf(new XElement(names + "mergeCells", new XElement(names + "mergeCell", new XAttribute("ref", "A2:A3")))));
        Assert.Equal([("A", 2), ("B", 1)], InventoryReader.Read(path, AnySite).Stands.Select(stand => (stand.Id, stand.Trees.Count)));
    }
}
