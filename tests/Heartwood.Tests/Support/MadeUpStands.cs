using CsCheck;
using Heartwood.Science.Trees;

namespace Heartwood.Tests.Support;

/// <summary>Made-up tree lists, for tests that must run without the reference data.</summary>
internal static class MadeUpStands
{
    /// <summary>Any species on any site, from seedlings to old growth, with heights and crowns sometimes missing.</summary>
    public static Gen<Stand> Any { get; } = Gen.Select(Gen.Double[12, 48], Gen.Enum<Variant>(), Gen.Double[8, 120], Gen.Double[8, 90], Gen.Int[1, 40])
        .SelectMany((siteIndex, variant, largestCm, basalArea, records) => Tree(largestCm, basalArea / records).Array[records]
            .Select(trees => new Stand("made up", trees, siteIndex, variant)));

    /// <summary>A crowded Douglas-fir stand with a hemlock ladder under it, which thinning protects from fire.</summary>
    public static Stand Laddered { get; } = new(
        "laddered",
        [
            .. Enumerable.Range(0, 8).Select(i => Measured(Species.DouglasFir, 38 + 4 * i, 28 + 1.2 * i, 0.4, 30)),
            .. Enumerable.Range(0, 6).Select(i => Measured(Species.Find("TSHE"), 3 + 1.5 * i, 3.5 + 1.3 * i, 0.75, 420)),
            Measured(Species.Find("ACMA3"), 25, 19, 0.5, 20),
        ],
        30,
        Variant.Nwo);

    public static TreeRecord Measured(Species species, double dbhCm, double heightM, double crownRatio, double perHa) =>
        new(species, dbhCm, perHa) { HeightM = heightM, CrownRatio = crownRatio };

    /// <summary>The same stand with every height and crown known.</summary>
    public static Stand Completed(this Stand stand) => stand with
    {
        Trees = [.. stand.Trees.Zip(FillingIn.Complete(stand), (tree, filled) => tree with { HeightM = filled.HeightFt * 0.3048, CrownRatio = filled.CrownRatio })],
    };

    private static Gen<TreeRecord> Tree(double largestCm, double basalAreaM2) => Gen.Select(
        Gen.Frequency((1, Gen.Const(Species.DouglasFir)), (1, Gen.OneOf(Species.All.ToArray()))),
        Gen.Int[10, (int)(10 * largestCm)].Select(mm => mm / 10.0),
        Gen.Double[0.6, 1.3],
        Gen.Int[5, 95],
        Gen.Int[0, 5],
        (species, dbh, slenderness, crownPct, missing) => new TreeRecord(species, dbh, Math.Min(600, basalAreaM2 / (Math.PI / 40_000 * dbh * dbh)))
        {
            HeightM = missing is 0 or 1 ? null : 1.4 + slenderness * 55 * (1 - Math.Exp(-0.018 * dbh)),
            CrownRatio = missing is 1 or 2 ? null : crownPct / 100.0,
        });
}
