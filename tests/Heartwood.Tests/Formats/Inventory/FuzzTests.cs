using Heartwood.Formats.Inventory;
using Heartwood.Tests.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Inventory;

public class FuzzTests : InventoryCase
{
    private static readonly int Rounds = Fuzz.Rounds(300);

    private const string Plain = "stand,species,dbh (cm),height_m,cr,tph,si_ft,age\nA,DF,30.5,25,0.4,400,100,50\nB,263,12,,,90,110,\n";

    [Theory]
    [InlineData("a.csv", Plain, "other", "")]
    [InlineData("a.csv", "plot;spp;dbh_in;count;baf;plot size ac;plots;status\n1;DF;20,5;2;40;;2;L\n2;WH;3;1;;0,01;2;L\n", "other", "")]
    [InlineData("a.csv", "stand,tph,ba_m2_ha,weighted_dbh_cm,age,top_height_m\nA,500,40,40,60,\nB,90,30,,,40\n", "other", "")]
    [InlineData("a.tre", FvsTreeFilesTests.PerAcre, "a.key", "STDINFO          612\nDESIGN           20.\nTREEFMT\n(I6,I3,F6.0,I1,A3,\nF5.1,F3.1,2(F3.0))\n")]
    [InlineData("TREE.csv", "PLT_CN,PLOT,CONDID,STATUSCD,SPCD,DIA,TPA_UNADJ\n1,5,1,1,202,12,6\n1,5,2,1,17,9,6\n", "COND.csv", "PLT_CN,PLOT,CONDID,CONDPROP_UNADJ,SICOND,SIBASE\n1,5,1,.5,120,100\n1,5,2,.5,90,50\n")]
    public void Damaged_text_gives_a_result_or_a_fault(string name, string text, string neighbour, string neighbourText)
    {
        var random = new Random(1);
        AssertBothOutcomesAndNoOther(() =>
        {
            Scratch.Write(neighbour, Fuzz.Damaged(neighbourText, random));
            return Scratch.Write(name, Fuzz.Damaged(text, random));
        });
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_damaged_workbook_or_database_gives_a_result_or_a_fault(bool isWorkbook)
    {
        var random = new Random(1);
        (string, string)[] tables = [("FVS_StandInit", "Stand_ID,Variant,Site_Index\nA,oc,100"), ("FVS_TreeInit", "Stand_ID,Species,DBH\nA,DF,10\nA,WH,2")];
        byte[] whole = File.ReadAllBytes(isWorkbook ? Scratch.Workbook(tables) : Scratch.Database(tables));
        AssertBothOutcomesAndNoOther(() => Scratch.Write("damaged", Fuzz.Damaged(whole, random)));
    }

    private static void AssertBothOutcomesAndNoOther(Func<string> nextFile)
    {
        var outcomes = Enumerable.Range(0, Rounds).Select(_ => Record.Exception(() => InventoryReader.Read(nextFile(), AnySite))).ToList();
        Assert.All(outcomes, error => Assert.True(error is null or InputException, error?.ToString()));
        Assert.InRange(outcomes.Count(error => error is null), 1, Rounds - 1);
    }
}
