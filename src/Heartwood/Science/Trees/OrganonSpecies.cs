using System.Collections.Concurrent;
using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>The rows of ORGANON's coefficient tables that a species grows with in one variant.</summary>
internal sealed class OrganonSpecies
{
    public const int DouglasFir = 202;
    public const int TrueFir = 17;
    public const int PonderosaPine = 122;
    public const int WesternHemlock = 263;
    public const int RedAlder = 351;

    private static readonly ConcurrentDictionary<string, CoefficientRow[]> Tables = new();
    private static readonly ConcurrentDictionary<int, OrganonSpecies> Known = new();

    private readonly string variant;

    private OrganonSpecies(int code, Variant variant)
    {
        this.variant = variant == Variant.Swo ? "SWO" : "NWO";
        Code = code;
        var heightGrowth = Find("height_growth", Code, null);
        IsMajor = heightGrowth is not null;

        // A minor species shares vectors with major ones, so it needs figures there that give finite numbers.
        HeightGrowth = heightGrowth ?? Find("height_growth", DouglasFir, null)!;
        CrownWidth = Row("crown_width");
        DiameterGrowth = Row("diameter_growth");
        Mortality = Row("mortality");
        CrownBaseLimit = Row("crown_base_limit");
        (CrownBase, FillingCrownBase) = (Row("crown_base", "growth"), Row("crown_base", "impute"));
        (HeightDiameter, FillingHeight) = (Row("height_diameter", "growth"), new(Row("height_diameter", "impute")));
    }

    /// <summary>The FIA code of the species that the equations were fitted to.</summary>
    public int Code { get; }

    /// <summary>Major species have height-growth equations of their own.</summary>
    public bool IsMajor { get; }

    public CoefficientRow CrownWidth { get; }

    public CoefficientRow DiameterGrowth { get; }

    public CoefficientRow HeightGrowth { get; }

    public CoefficientRow HeightDiameter { get; }

    public CoefficientRow Mortality { get; }

    public CoefficientRow CrownBase { get; }

    public CoefficientRow CrownBaseLimit { get; }

    /// <summary>For estimating a missing crown. In southwest Oregon it was fitted to all trees, and the growth row to undamaged ones.</summary>
    public CoefficientRow FillingCrownBase { get; }

    /// <summary>For estimating a missing height.</summary>
    public HeightDiameter<Scalar> FillingHeight { get; }

    public static OrganonSpecies Of(Species species, Variant variant) =>
        Known.GetOrAdd(2 * species.GrowsAs(variant).FiaCode + (int)variant, key => new OrganonSpecies(key / 2, (Variant)(key % 2)));

    private CoefficientRow Row(string table, string? use = null) =>
        Find(table, Code, use) ?? throw new InvalidOperationException($"The table {table} lacks species {Code} of {variant}.");

    private CoefficientRow? Find(string table, int code, string? use) => Array.Find(
        Tables.GetOrAdd("organon_" + table, CoefficientRow.Load),
        row => row["species"] == code && row.Text("variant") == variant && (use is null || row.Text("use") == use));
}
