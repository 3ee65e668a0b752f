using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>Site indices and the top height that they imply.</summary>
internal static class SiteCurves
{
    /// <summary>Ponderosa pine's index over Douglas-fir's (Hann and Scrivani 1987).</summary>
    private const double PineRatio = 0.940792;

    /// <summary>Western hemlock's index as a line in Douglas-fir's (Nigh 1995).</summary>
    private const double HemlockSlope = 0.899, HemlockOffsetFt = -0.432;

    public static Site SiteOf(Stand stand)
    {
        double firFt = Math.Round(stand.SiteIndexM / Units.MetresPerFoot, 4);
        return new Site(firFt, stand.Variant == Variant.Swo ? PineRatio * firFt : HemlockSlope * firFt + HemlockOffsetFt);
    }

    public static double DouglasFirFromPineFt(double siteIndexFt) => siteIndexFt / PineRatio;

    public static double DouglasFirFromHemlockFt(double siteIndexFt) => (siteIndexFt - HemlockOffsetFt) / HemlockSlope;

    public static double DouglasFirTopHeightFt(Variant variant, double siteIndexFt, double breastHeightAge) => variant == Variant.Swo
        ? HannScrivaniCurve<Scalar>.Fir(siteIndexFt).HeightFt(breastHeightAge).Value
        : new BruceCurve<Scalar>(siteIndexFt).HeightFt(breastHeightAge).Value;
}
