using Heartwood.Formats.Carbon;
using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Stands;
using Heartwood.Science.Products;

namespace Heartwood.Cli.Settings;

/// <summary>What becomes of harvested wood.</summary>
internal sealed record ProductSource
{
    /// <summary>Those that apply whatever is lost at the mill.</summary>
    public static SettingList<ProductSource> UseSettings { get; } = new()
    {
        { "products", Syntax.FilePath("FILE"), "A table of wood products: product, share and half_life_years.", s => s.Path, (s, v) => s with { Path = v }, nameof(WoodFate.ProductClasses) },
        {
            "landfill_share", Syntax.Number("SHARE"), "Share of the products leaving use that go to a landfill. The rest are emitted.",
            s => s.Model.LandfillShare, (s, v) => s with { Model = s.Model with { LandfillShare = v } }
        },
    };

    /// <summary>Those that change how much carbon is stored.</summary>
    public static SettingList<ProductSource> CarbonSettings { get; } = new()
    {
        { UseSettings, s => s, (_, s) => s },
        { "mill_loss", Syntax.Number("SHARE"), "Share of the wood that is emitted at the mill.", s => s.Model.MillLoss, (s, v) => s with { Model = s.Model with { MillLoss = v } } },
    };

    public static SettingList<ProductSource> Settings { get; } = new()
    {
        { CarbonSettings, s => s, (_, s) => s },
        { "methane_recovery", Syntax.Number("SHARE"), "Share of a landfill's methane that is caught and burnt.", s => s.Model.MethaneRecovery, (s, v) => s with { Model = s.Model with { MethaneRecovery = v } } },
    };

    public string? Path { get; init; }

    private ProductModel Model { get; init; } = new();

    public ProductModel Read(TableReader reader)
    {
        if (Model is { LandfillShare: 0, MethaneRecovery: > 0 })
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, "With no landfill_share, methane_recovery has no effect."));
        }
        return Path is null ? Model : Model with { Classes = reader.Gather(() => ProductTable.Read(reader, Path)) };
    }
}
