using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees;

/// <summary>
/// ORGANON's maximum size-density line, ln Q = A - 0.62305 ln N (Reineke 1933), and the curve by which a stand approaches it.
/// The default value is that of a stand before its first step.
/// </summary>
internal struct SizeDensityLimit
{
    private const double Slope = 0.62305;
    private const double CurvePower = 14.39533971;

    /// <summary>ln 0.6: below that relative density no tree dies of crowding.</summary>
    private const double LnOnset = -0.5108256237659907;

    private const double TrueFirFactor = 1.03481817;

    private double intercept, highestIntercept, lnStartDensity;
    private bool started, isInterceptCurrent, beganOverfull, hasStartDensity, followsLine;

    /// <summary>ln Q + 0.62305 ln N, which the limit caps.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Crowding(Stocking stocking, out double lnDensity)
    {
        lnDensity = Math.Log(stocking.PerAcre);
        return 0.5 * Math.Log(stocking.SquaredDbhIn2) + (Slope - 0.5) * lnDensity;
    }

    /// <summary>Has the intercept worked out again at the next step, as cutting a major species requires.</summary>
    public void SpeciesMixChanged() => isInterceptCurrent = false;

    /// <summary>Chooses this step's ceiling, and says whether the stand is dense enough for one to apply.</summary>
    /// <param name="trees">The stand at the start of the step.</param>
    /// <param name="layout">Its species.</param>
    /// <param name="start">Its stocking.</param>
    /// <param name="unlimited">The stocking at the end of the step if only single-tree mortality acts.</param>
    [MethodImpl(Compile.Kernel)]
    public bool ChooseCeiling(TreeList trees, StandLayout layout, Stocking start, Stocking unlimited)
    {
        if (!isInterceptCurrent)
        {
            (intercept, isInterceptCurrent) = (Intercept(trees, layout), true);
        }

        double crowding = Crowding(start, out double lnDensity);
        double lnRelativeDensity = (crowding - intercept) / Slope;
        bool isLaterStep = started;
        if (!started)
        {
            (highestIntercept, beganOverfull, started) = (intercept, lnRelativeDensity >= 0, true);
        }

        followsLine = (beganOverfull && isLaterStep) || (lnRelativeDensity >= 0 && !hasStartDensity);
        if (followsLine)
        {
            double soFar = beganOverfull && isLaterStep ? highestIntercept : crowding;
            highestIntercept = Math.Max(intercept, Math.Min(soFar, Crowding(unlimited, out _)));
        }
        else if (lnRelativeDensity > LnOnset && !hasStartDensity)
        {
            (lnStartDensity, hasStartDensity) = (lnDensity - Math.Log(lnRelativeDensity / LnOnset) / CurvePower, true);
        }

        return lnRelativeDensity > LnOnset;
    }

    /// <summary>How far <paramref name="survivors"/> stand above the ceiling; negative below it.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly double Excess(Stocking survivors)
    {
        const double Emptied = -100;
        return survivors.PerAcre <= 0 ? Emptied : Crowding(survivors, out double lnDensity)
            - (followsLine ? highestIntercept : intercept + Slope * LnOnset * Math.Exp(CurvePower * (lnDensity - lnStartDensity)));
    }

    /// <summary>A, from the basal areas of Douglas-fir, true fir and a third species. Its base is a density index of 530 or 520.</summary>
    [MethodImpl(Compile.Kernel)]
    private static double Intercept(TreeList trees, StandLayout layout)
    {
        var (basis, thirdSpecies, thirdFactor, thirdRules) = layout.Variant == Variant.Swo
            ? (6.21113, OrganonSpecies.PonderosaPine, 0.9943501, 2.0 / 3)
            : (6.19958, OrganonSpecies.WesternHemlock, 1.014293245, 0.5);
        double douglasFir = 0, trueFir = 0, third = 0;
        foreach (int slot in trees.ThickestFirst)
        {
            int species = layout.GrowsAs[slot];
            double basalArea = trees.BasalAreaFt2(slot);
            douglasFir += species == OrganonSpecies.DouglasFir ? basalArea : 0;
            trueFir += species == OrganonSpecies.TrueFir ? basalArea : 0;
            third += species == thirdSpecies ? basalArea : 0;
        }

        double all = douglasFir + trueFir + third;
        return basis * (douglasFir >= 0.5 * all ? 1
            : third >= thirdRules * all ? thirdFactor
            : trueFir >= 2.0 / 3 * all ? TrueFirFactor
            : (douglasFir + TrueFirFactor * trueFir + thirdFactor * third) / all);
    }
}
