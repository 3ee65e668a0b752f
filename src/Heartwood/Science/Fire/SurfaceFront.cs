using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>The head of a surface fire under a given shelter, for one case or several at once.</summary>
internal readonly struct SurfaceFront<T>
    where T : struct, IArithmetic<T>
{
    public readonly T EffectiveWindKmH, SpreadMMin, IntensityKwM;

    private readonly T reactionKwM2, heatKjM2, windOverLimit, headingDeg, scorchHeightM;

    [MethodImpl(Compile.Kernel)]
    public SurfaceFront(in FireEnvironment<T> environment, T windAdjustmentFactor)
    {
        ref readonly var bed = ref environment.Bed;
        T midflame = environment.Surroundings.OpenWindFtMin * windAdjustmentFactor;
        var push = environment.Push(midflame);
        T effectiveWind = bed.WindFor(push.Factor), spread = environment.SpreadFtMin(push), heading = Angles.Of(push.Up, push.Across);
        reactionKwM2 = bed.ReactionIntensity * FireUnits.KwM2PerBtuFt2Min;
        heatKjM2 = bed.HeatPerArea * FireUnits.KjM2PerBtuFt2;
        EffectiveWindKmH = environment.LimitedWindKmH(effectiveWind);
        windOverLimit = effectiveWind - bed.WindLimitFtMin;

        // Behave reports a heading of under half a degree as 0.
        headingDeg = T.Select(heading < 0.5, 0, T.Select(heading > 360 - 1e-9, 0, heading));
        SpreadMMin = spread * Units.MetresPerFoot;
        IntensityKwM = environment.IntensityKwM(spread);
        scorchHeightM = environment.ScorchHeightFt(IntensityKwM, midflame) * Units.MetresPerFoot;
    }

    /// <summary>The fire in one lane.</summary>
    public SurfaceFire this[int lane]
    {
        [MethodImpl(Compile.Inline)]
        get => new(
            Lanes.At(in reactionKwM2, lane),
            Lanes.At(in heatKjM2, lane),
            Lanes.At(in EffectiveWindKmH, lane),
            Lanes.At(in windOverLimit, lane) > 0,
            Lanes.At(in headingDeg, lane),
            Lanes.At(in SpreadMMin, lane),
            Lanes.At(in IntensityKwM, lane),
            Lanes.At(in scorchHeightM, lane));
    }
}
