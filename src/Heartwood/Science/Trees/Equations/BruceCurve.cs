using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>Top height by breast-height age for Douglas-fir in northwest Oregon (Bruce 1981).</summary>
internal readonly struct BruceCurve<T>
    where T : struct, ILanes<T>
{
    private const double AgeAboveCurve = 500;

    private readonly T lnSiteIndex, power, yearsToBreastHeight, scale, atBaseAge;

    public BruceCurve(double siteIndexFt)
    {
        double s = siteIndexFt / 100;
        double e = -0.447762 - 0.894427 * s + 0.793548 * s * s - 0.171666 * s * s * s;
        double x = 13.25 - siteIndexFt / 20;
        double atBase = Math.Pow(x + Site.BaseAge, e);
        (lnSiteIndex, power, yearsToBreastHeight, atBaseAge) = (Math.Log(siteIndexFt), e, x, atBase);
        scale = Math.Log(Site.BreastHeightFt / siteIndexFt) / (Math.Pow(x, e) - atBase);
    }

    [MethodImpl(Compile.Inline)]
    public T HeightFt(T age) => T.Exp(lnSiteIndex + scale * (Lanes.Pow(age + yearsToBreastHeight, power) - atBaseAge));

    /// <summary>What a top-height tree of this height adds in one step. Negative for a tree above the whole curve.</summary>
    [MethodImpl(Compile.Inline)]
    public T PotentialFt(T heightFt)
    {
        T u = (T.Log(heightFt) - lnSiteIndex) / scale + atBaseAge;
        T age = T.Select(u > 0, Lanes.Pow(T.Max(u, 0), 1 / power) - yearsToBreastHeight, AgeAboveCurve);
        return HeightFt(age + Site.StepYears) - heightFt;
    }
}
