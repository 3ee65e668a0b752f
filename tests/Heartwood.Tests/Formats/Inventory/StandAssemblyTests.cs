using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Inventory;

public class StandAssemblyTests : InventoryCase
{
    private const string Trees = "stand,species,dbh_cm,tph,site_index_m,variant\nridge,DF,30,500,20,SWO\ncreek,DF,30,500,21,SWO\nflat,DF,30,500,,\nbare,DF,30,0,,";

    [Fact]
    public void The_stands_table_overrides_the_inventory_and_the_default_fills_gaps()
    {
        var inventory = Read(Trees, WithStands("stand,site_index_ft,variant,age,acres,slope (%),fire interval\nridge,100,nwo,40,10,35,none\ncreek,,,,,,80"));
        Assert.Equal([(30.48, Variant.Nwo), (21, Variant.Swo), (30, Variant.Nwo)], inventory.Stands.Select(stand => (Math.Round(stand.SiteIndexM, 9), stand.Variant)));
        var ridge = inventory.Stands[0];
        Assert.Equal((40, 35, double.PositiveInfinity, 80), (ridge.AgeYears, ridge.SlopePct, ridge.FireIntervalYears, inventory.Stands[1].FireIntervalYears));
        Near.Equal(4.0468564224, ridge.AreaHa.Value, 1e-12);
        Assert.Equal(2, inventory.Files.Count);
        AssertNotice(inventory, NoticeKind.Assumed, "default site index, 30 m, was used for stand \"flat\"");
        AssertNotice(inventory, NoticeKind.Assumed, "variant of stand \"flat\"");
        AssertNotice(inventory, NoticeKind.Doubtful, "no row in");
        Assert.Contains(inventory.Notices, notice => notice is { Stand: "bare", Kind: NoticeKind.Skipped });
    }

    [Fact]
    public void Options_replace_every_stands_own_values_and_say_so()
    {
        var inventory = Read(Trees, WithStands("stand,si_m\nridge,25") with { SiteIndexM = 40, Variant = Variant.Nwo });
        Assert.All(inventory.Stands, stand => Assert.Equal((40, Variant.Nwo), (stand.SiteIndexM, stand.Variant)));
        AssertNotice(inventory, NoticeKind.Assumed, "--default-site-index");
        AssertNotice(inventory, NoticeKind.Assumed, "NWO variant replaced");
    }

    [Fact]
    public void Only_the_selected_stands_need_a_site_index()
    {
        AssertFault(() => Read(Trees, new()), "no site index for stand \"flat\"");
        Assert.Equal("creek", Assert.Single(Read(Trees, new() { StandIds = ["creek"] }).Stands).Id);
    }

    [Fact]
    public void An_unknown_stand_is_a_fault_with_a_suggestion() => AssertFault(() => Read(Trees, new() { StandIds = ["rigde"] }), "Did you mean \"ridge\"?");

    [Theory]
    [InlineData("stand,si_m\nelsewhere,30", "no row is for a stand of the inventory")]
    [InlineData("stand,si_m\nridge,30\nridge,31", "differs")]
    [InlineData("stand,site_index\nridge,30", "gives no unit")]
    [InlineData("stand,si_m\nridge,120", "correct the unit")]
    [InlineData("stand,slope_deg\nridge,30", "\"deg\" is not a unit")]
    [InlineData("stand,variant\nridge,east", "not a variant")]
    [InlineData("unit,si_m\nridge,30", "no stand column")]
    public void A_stands_table_that_cannot_be_trusted_is_a_fault(string stands, string words) => AssertFault(() => Read(Trees, WithStands(stands)), words);

    [Fact]
    public void Options_cannot_be_built_invalid()
    {
        Assert.Throws<InputException>(() => new InventoryOptions { SiteIndexM = 120 });
        Assert.Throws<InputException>(() => new InventoryOptions { DecimalMark = ';' });
        Assert.Throws<InputException>(() => new InventoryOptions { Encoding = "klingon" });
    }

    private InventoryOptions WithStands(string text) => AnySite with { StandsPath = Scratch.Write("stands.csv", text) };
}
