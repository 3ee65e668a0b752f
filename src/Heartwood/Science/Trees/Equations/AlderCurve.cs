using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>Height and natural thinning of red alder (Worthington, Johnson, Staebler and Lloyd 1960).</summary>
internal readonly struct AlderCurve
{
    private const double OldAge = 55;
    private const double Level = 0.60924;
    private const double Lag = 19.538;

    private readonly double siteIndexFt;

    /// <summary>The curve for one step, from the Douglas-fir site index and the height of the tallest alder.</summary>
    public AlderCurve(Site site, double tallestFt)
    {
        siteIndexFt = 9.73 + 0.64516 * (site.DouglasFirFt + Site.BreastHeightFt);
        double age = Lag * tallestFt / (siteIndexFt - Level * tallestFt);
        IsOld = age is < 0 or >= OldAge;
        if (age < 0)
        {
            siteIndexFt = (Level + Lag / OldAge) * tallestFt;
        }
    }

    /// <summary>The share of old alders that must die in a step: that of a normal yield table from age 55 to 60.</summary>
    public static double OldMortality => 1 - NormalDensity(OldAge + Site.StepYears) / NormalDensity(OldAge);

    public bool IsOld { get; }

    [MethodImpl(Compile.Inline)]
    public T GrowthFt<T>(T heightFt)
        where T : struct, ILanes<T>
    {
        T age = Lag * heightFt / (siteIndexFt - Level * heightFt);
        return T.Select(age > 0, siteIndexFt / (Level + Lag / (age + Site.StepYears)) - heightFt, 0);
    }

    [MethodImpl(Compile.Inline)]
    private static double NormalDensity(double age) =>
        (-26.1467 + 5.31482 * age - 0.037466 * age * age) / Math.Pow(3.313 + 0.18769 * age - 0.000198 * age * age, 2);
}
