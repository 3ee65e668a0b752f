using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>Top height by breast-height age for Douglas-fir and ponderosa pine in southwest Oregon (Hann and Scrivani 1987).</summary>
internal readonly struct HannScrivaniCurve<T>
    where T : struct, ILanes<T>
{
    private readonly T rate, shape, asymptote;

    private HannScrivaniCurve(double siteIndexFt, double e0, double e1, double e2)
    {
        double s = siteIndexFt - Site.BreastHeightFt;
        double k = Math.Exp(e0) * Math.Pow(s, e1);
        (rate, shape, asymptote) = (k, e2, s / (1 - Math.Exp(-k * Math.Pow(Site.BaseAge, e2))));
    }

    public static HannScrivaniCurve<T> Fir(double siteIndexFt) => new(siteIndexFt, -6.21693, 0.281176, 1.14354);

    public static HannScrivaniCurve<T> Pine(double siteIndexFt) => new(siteIndexFt, -6.54707, 0.288169, 1.21297);

    [MethodImpl(Compile.Inline)]
    public T HeightFt(T age) => Site.BreastHeightFt + asymptote * (1 - T.Exp(-rate * Lanes.Pow(age, shape)));

    /// <summary>What a top-height tree of this height adds in one step.</summary>
    [MethodImpl(Compile.Inline)]
    public T PotentialFt(T heightFt)
    {
        T left = 1 - (heightFt - Site.BreastHeightFt) / asymptote;
        T age = Lanes.Pow(T.Max(0, -T.Log(T.Max(left, 0)) / rate), 1 / shape);
        return T.Select(left > 0, HeightFt(age + Site.StepYears) - heightFt, 0);
    }
}
