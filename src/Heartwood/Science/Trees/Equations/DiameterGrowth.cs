using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>Five-year diameter growth (Hann and Hanus 2002; Zumrawi and Hann 1993), before the short-crown factor.</summary>
internal readonly struct DiameterGrowth<T>(CoefficientRow row, Site site)
    where T : struct, ILanes<T>
{
    private readonly T intercept = row["b0"] + Math.Log(row["scale"]) + row["b4"] * Math.Log(site.IndexFt(row) - Site.BreastHeightFt);
    private readonly T b1 = row["b1"], b3 = row["b3"], b6 = row["b6"], k1 = row["k1"], k4 = row["k4"], thinningGain = row["thin_gain"];

    // b2·D^k2 and b5·BAL^k3, as polynomials: the powers are 1, 2 or 4.
    private readonly T b2Linear = row["k2"] == 1 ? row["b2"] : 0, b2Square = row["k2"] == 2 ? row["b2"] : 0, b2Fourth = row["k2"] == 4 ? row["b2"] : 0;
    private readonly T b5Linear = row["k3"] == 1 ? row["b5"] : 0, b5Square = row["k3"] == 2 ? row["b5"] : 0;

    [MethodImpl(Compile.Inline)]
    public T Inches(T dbhIn, T crownRatio, T bal, T rootBasalArea, T thinningEffect) => (1 + thinningGain * thinningEffect) * T.Exp(
        intercept
        + b1 * T.Log(dbhIn + k1)
        + (b2Linear + (b2Square + b2Fourth * dbhIn * dbhIn) * dbhIn) * dbhIn
        + b3 * T.Log((crownRatio + 0.2) * (1 / 1.2))
        + (b5Linear + b5Square * bal) * bal / T.Log(dbhIn + k4)
        + b6 * rootBasalArea);
}
