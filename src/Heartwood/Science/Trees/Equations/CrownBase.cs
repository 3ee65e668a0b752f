using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>The usual height to the crown base (Hanus, Hann and Marshall 2000).</summary>
internal readonly struct CrownBase<T>(CoefficientRow row, Site site)
    where T : struct, ILanes<T>
{
    private readonly T intercept = row["c0"] + row["c_site"] * (site.IndexFt(row) - Site.BreastHeightFt);
    private readonly T cHeight = row["c_height"], cCcfl = row["c_ccfl"], cLnBasalArea = row["c_ln_ba"];
    private readonly T cTaper = row["c_d_over_h"], cOldGrowth = row["c_og2"];

    [MethodImpl(Compile.Inline)]
    public T HeightFt(T dbhIn, T heightFt, T ccfl, T lnBasalArea, T oldGrowth) => heightFt / (1 + T.Exp(
        intercept + cHeight * heightFt + cCcfl * ccfl + cLnBasalArea * lnBasalArea + cTaper * dbhIn / heightFt + cOldGrowth * oldGrowth * oldGrowth));
}
