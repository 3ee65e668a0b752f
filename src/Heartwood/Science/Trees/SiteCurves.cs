using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>Site indices and the top height that they imply.</summary>
internal static class SiteCurves
{
    /// <summary>The second index follows from the first: Hann and Scrivani (1987) for pine, Nigh (1995) for hemlock.</summary>
    public static Site SiteOf(Stand stand)
    {
        double firFt = Math.Round(stand.SiteIndexM / Units.MetresPerFoot, 4);
        return new Site(firFt, stand.Variant == Variant.Swo ? 0.940792 * firFt : 0.899 * firFt - 0.432);
    }

    public static double DouglasFirTopHeightFt(Variant variant, double siteIndexFt, double breastHeightAge) => variant == Variant.Swo
        ? HannScrivaniCurve<Scalar>.Fir(siteIndexFt).HeightFt(breastHeightAge).Value
        : new BruceCurve<Scalar>(siteIndexFt).HeightFt(breastHeightAge).Value;
}
