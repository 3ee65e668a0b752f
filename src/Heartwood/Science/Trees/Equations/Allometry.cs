using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>A tree's biomass (Jenkins, Chojnacky, Heath and Birdsey 2003) and its stem volume, which is this project's fit to ORGANON's.</summary>
/// <param name="mass">Coefficients of aboveground mass.</param>
/// <param name="stemWood">Those of the stem wood's share.</param>
/// <param name="volume">Those of volume.</param>
/// <param name="stemWoodCmPerUnit">1; or 2.54 to give the stem wood's equation inches where it wants centimetres, as Vanderberg (2011) does.</param>
internal readonly struct Allometry<T>(CoefficientRow mass, CoefficientRow stemWood, CoefficientRow volume, double stemWoodCmPerUnit)
    where T : struct, ILanes<T>
{
    public const double CarbonShare = 0.5;

    /// <summary>The smallest diameter that the component ratios were fitted to. Below it the foliage ratio soon passes 1.</summary>
    public const double LeastRatioDbhCm = 2.5;

    private readonly T b0 = mass["b0"], b1 = mass["b1"], r0 = stemWood["r0"], r1 = stemWoodCmPerUnit * stemWood["r1"];
    private readonly T v0 = volume["v0"], v1 = volume["v1"], v2 = volume["v2"];

    /// <summary>A component's mass over the aboveground mass.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Ratio(T r0, T r1, T dbhCm) => T.Exp(r0 + r1 / T.Max(dbhCm, LeastRatioDbhCm));

    [MethodImpl(Compile.Inline)]
    public T AbovegroundKg(T dbhCm) => T.Exp(b0 + b1 * T.Log(dbhCm));

    [MethodImpl(Compile.Inline)]
    public T CarbonT(T dbhIn) => CarbonShare / 1000 * AbovegroundKg(Units.CmPerInch * dbhIn);

    [MethodImpl(Compile.Inline)]
    public T StemWoodShare(T dbhIn) => Ratio(r0, r1, Units.CmPerInch * dbhIn);

    /// <summary>Total stem volume inside bark, stump and tip included.</summary>
    [MethodImpl(Compile.Inline)]
    public T VolumeM3(T dbhIn, T heightFt) => T.Exp(v0 + v1 * T.Log(Units.CmPerInch * dbhIn) + v2 * T.Log(Units.MetresPerFoot * heightFt));
}
