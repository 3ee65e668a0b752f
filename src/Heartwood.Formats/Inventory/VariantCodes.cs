using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>The codes that settle which variant a stand belongs to.</summary>
internal static class VariantCodes
{
    private const int Oregon = 41;

    /// <summary>Heartwood's own names, and the FVS variants that cover the same ground.</summary>
    public static Variant? Named(string name) => name.ToUpperInvariant() switch
    {
        "SWO" or "OC" or "CA" or "NC" => Variant.Swo,
        "NWO" or "OP" or "PN" or "WC" => Variant.Nwo,
        _ => null,
    };

    /// <summary>The location codes of FVS and FIA's ADFORCD. The Umpqua forest (615) and Coos Bay district (712) straddle the border.</summary>
    public static (Variant, string)? OfForest(int? code) => code switch
    {
        // Rogue River and Siskiyou National Forests; BLM Roseburg and Medford.
        610 or 611 or 710 or 711 => (Variant.Swo, Text.Of($"location code {code}")),

        // Gifford Pinchot, Mt Baker-Snoqualmie, Mt Hood, Olympic, Siuslaw and Willamette; BLM Salem and Eugene.
        603 or 605 or 613 or 606 or 609 or 612 or 618 or 708 or 709 => (Variant.Nwo, Text.Of($"location code {code}")),
        _ => null,
    };

    /// <summary>By FIPS code: Jackson and Josephine counties lie wholly in southwest Oregon.</summary>
    public static (Variant, string)? OfCounty(int? state, int? county) =>
        state == Oregon && county is 29 or 33 ? (Variant.Swo, Text.Of($"county code {county}")) : null;
}
