using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Inventory;

/// <summary>What the tests of the inventory forms share. All the data that they write is made up.</summary>
public abstract class InventoryCase : IDisposable
{
    protected static InventoryOptions AnySite { get; } = new() { DefaultSiteIndexM = 30 };

    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static void AssertNotice(StandInventory inventory, NoticeKind kind, string words) =>
        Assert.Contains(inventory.Notices, notice => notice.Kind == kind && notice.Message.Contains(words, StringComparison.Ordinal));

    protected static void AssertFault(Func<StandInventory> read, string words) => Assert.Contains(words, Assert.Throws<InputException>(read).Message);

    protected static void AssertTreesPerAcre(Stand stand, params double[] expected) =>
        Assert.Equal(expected, stand.Trees.Select(tree => tree.TreesPerHa * 0.40468564224), (a, b) => Math.Abs((a / b) - 1) < 1e-5);

    protected StandInventory Read(string text, InventoryOptions options = null) => InventoryReader.Read(Scratch.Write("trees.csv", text), options ?? AnySite);
}
