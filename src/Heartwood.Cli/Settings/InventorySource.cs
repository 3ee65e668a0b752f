using Heartwood.Formats.Inventory;
using Heartwood.Formats.Studies;
using Heartwood.Science.Trees;

namespace Heartwood.Cli.Settings;

/// <summary>Where a command's stands come from, and the settings that say so.</summary>
internal sealed record InventorySource
{
    /// <summary>Made-up stands that between them reach most of the growth model's code.</summary>
    public static Stand[] Rehearsal =>
    [
        .. Enum.GetValues<Variant>().Select(variant =>
            new Stand("rehearsal", [new(Species.DouglasFir, 40, 600), new(Species.FromFiaCode(263), 5, 2000), new(Species.FromFiaCode(351), 30, 50)], 35, variant)),
    ];

    public string? Path { get; init; }

    public InventoryOptions Options { get; init; } = new();

    /// <summary>Metres, unless feet are spelt out.</summary>
    private static Syntax<double> SiteIndex => Syntax.Number("M") with
    {
        Read = given => given.Text.Trim() is [.. var feet, 'f', 't'] ? Syntax.ParseNumber(feet, given.Place) * Units.MetresPerFoot
            : Syntax.ParseNumber(given.Text.Trim().TrimEnd('m'), given.Place) is var metres && metres <= Stand.SiteIndexBounds.Most ? metres
            : throw new InputException(given.Place, $"{given.Text} is out of range.", Text.Of($"Give a value {Stand.SiteIndexBounds}, or for feet write {metres}ft.")),
    };

    public static SettingList<InventorySource> Settings(string inputKey) => new()
    {
        {
            inputKey, Syntax.FilePath("TREES"), "The inventory: a tree table, cruise sheet, FVS database or tree files, FIA tables, or stand summaries.",
            source => source.Path, (source, path) => source with { Path = path }
        },
        { OptionSettings(), source => source.Options, (source, options) => source with { Options = options } },
    };

    public StandInventory Read() => InventoryReader.Read(Path!, Options);

    private static SettingList<InventoryOptions> OptionSettings() => new()
    {
        { "stands", Syntax.FilePath("FILE"), "A table of each stand's site index, and any of variant, age, area, slope and fire interval.", o => o.StandsPath, (o, v) => o with { StandsPath = v } },
        { "stand", Syntax.Words("ID").List(splitsAtCommas: false), "Use only these stands. May be repeated.", o => o.StandIds, (o, v) => o with { StandIds = [.. v.OfType<string>()] } },
        { "site_index", SiteIndex.Optional(), "Douglas-fir top height at breast-height age 50, in metres or as 115ft, for every stand.", o => o.SiteIndexM, (o, v) => o with { SiteIndexM = v } },
        { "default_site_index", SiteIndex.Optional(), "The same, only for stands that have none.", o => o.DefaultSiteIndexM, (o, v) => o with { DefaultSiteIndexM = v } },
        { "variant", Syntax.Choice(("swo", Variant.Swo), ("nwo", Variant.Nwo)).Optional(), "Southwest or northwest Oregon growth equations, for every stand.", o => o.Variant, (o, v) => o with { Variant = v } },
        { TableOptions.Settings, o => new(o.Encoding, o.DecimalMark), (o, v) => o with { Encoding = v.Encoding, DecimalMark = v.DecimalMark } },
    };
}
