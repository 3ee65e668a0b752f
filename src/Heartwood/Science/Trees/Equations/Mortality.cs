using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>Five-year mortality of single trees (Hann and Hanus 2001; Hann, Marshall and Hanus 2003).</summary>
internal readonly struct Mortality<T>(CoefficientRow row, Site site)
    where T : struct, ILanes<T>
{
    private readonly T intercept = row["z0"] + row["z_site"] * site.IndexFt(row);
    private readonly T zDbh = row["z_d"], zDbhSquare = row["z_d2"], zDbhRoot = row["z_sqrt_d"];
    private readonly T zCrown = row["z_cr"], zCrownQuarter = row["z_cr_quarter"];
    private readonly T zBal = row["z_bal"], zBalOverDbh = row["z_bal_over_d"], zLnBal = row["z_ln_bal"];
    private readonly T zBalOldGrowth = row["z_bal_og"], oldGrowthRate = row["og_rate"];

    /// <summary>The odds of dying, exp(z). A share 1 / (1 + odds) survives, before the short-crown factor.</summary>
    [MethodImpl(Compile.Inline)]
    public T Odds(T dbhIn, T crownRatio, T bal, T oldGrowth)
    {
        T z = intercept
            + (zDbh + zDbhSquare * dbhIn) * dbhIn + zDbhRoot * T.Sqrt(dbhIn)
            + zCrown * crownRatio + zCrownQuarter * T.Sqrt(T.Sqrt(crownRatio))
            + (zBal + zBalOverDbh / dbhIn + zBalOldGrowth * T.Exp(oldGrowthRate * oldGrowth)) * bal;
        return T.Exp(T.Any(zLnBal > 0) ? z + zLnBal * T.Log(bal + 5) : z);
    }
}
