using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory.Fia;

/// <summary>The columns that Heartwood reads from the TREE, COND and PLOT tables of the FIA database.</summary>
internal static class FiaColumns
{
    public static readonly Column Cn = new("CN");
    public static readonly Column PlotCn = new("PLT_CN");
    public static readonly Column State = Code("STATECD");
    public static readonly Column County = Code("COUNTYCD");
    public static readonly Column Plot = new("PLOT");
    public static readonly Column InventoryYear = Code("INVYR");
    public static readonly Column MeasuredYear = Code("MEASYEAR");
    public static readonly Column Condition = Code("CONDID");

    public static readonly Column ConditionStatus = Code("COND_STATUS_CD");
    public static readonly Column Forest = Code("ADFORCD");
    public static readonly Column Age = Code("STDAGE");
    public static readonly Column SiteIndex = new("SICOND") { Bounds = new(0, 1000) };
    public static readonly Column SiteBaseAge = Code("SIBASE");
    public static readonly Column SiteSpecies = new("SISP");
    public static readonly Column ConditionShare = Share("CONDPROP_UNADJ");
    public static readonly Column MicroplotShare = Share("MICRPROP_UNADJ");
    public static readonly Column SubplotShare = Share("SUBPPROP_UNADJ");
    public static readonly Column MacroplotShare = Share("MACRPROP_UNADJ");

    public static readonly Column TreeStatus = new("STATUSCD") { Bounds = new(0, 3) };
    public static readonly Column SpeciesCode = new("SPCD");
    public static readonly Column Dbh = new("DIA") { Unit = Unit.Centimetre, DefaultUnit = Unit.Inch, Bounds = TreeEntry.DbhBounds };
    public static readonly Column Height = new("HT") { Unit = Unit.Metre, DefaultUnit = Unit.Foot, Bounds = TreeEntry.HeightBounds };
    public static readonly Column CrownRatio = new("CR") { Unit = Unit.Fraction, DefaultUnit = Unit.Percent, Bounds = Bounds.Share };
    public static readonly Column TreesPerAcre = new("TPA_UNADJ") { Bounds = new(0, 100_000) };

    /// <summary>With PLT_CN absent, these together name one visit to one plot.</summary>
    public static Column[] VisitKey { get; } = [State, County, Plot, InventoryYear];

    public static Column[] OfTree { get; } = [PlotCn, .. VisitKey, Condition, TreeStatus, SpeciesCode, Dbh, Height, CrownRatio, TreesPerAcre];

    public static Column[] OfCond { get; } =
        [PlotCn, .. VisitKey, Condition, ConditionStatus, Forest, Age, SiteIndex, SiteBaseAge, SiteSpecies, ConditionShare, MicroplotShare, SubplotShare, MacroplotShare];

    public static Column[] OfPlot { get; } = [Cn, .. VisitKey, MeasuredYear];

    private static Column Code(string name) => new(name) { Bounds = new(0, 99_999) };

    /// <summary>Shares are stored to many places, and one of 1 may be a hair above.</summary>
    private static Column Share(string name) => new(name) { Bounds = new(0, 1.001) };
}
