using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>The head of a surface fire under a given shelter, for one case or several at once.</summary>
internal readonly struct SurfaceFront<T>
    where T : struct, IArithmetic<T>
{
    private readonly T reactionKwM2, heatKjM2, effectiveWindKmH, windOverLimit, up, across, spreadMMin, intensityKwM, scorchHeightM;

    [MethodImpl(Compile.Kernel)]
    public SurfaceFront(in FireEnvironment<T> environment, T windAdjustmentFactor)
    {
        ref readonly var bed = ref environment.Bed;
        T midflame = environment.Surroundings.OpenWindFtMin * windAdjustmentFactor;
        var push = environment.Push(midflame);
        T effectiveWind = bed.WindFor(push.Factor), spread = environment.SpreadFtMin(push);
        reactionKwM2 = bed.ReactionIntensity * FireUnits.KwM2PerBtuFt2Min;
        heatKjM2 = bed.HeatPerArea * FireUnits.KjM2PerBtuFt2;
        effectiveWindKmH = environment.LimitedWindKmH(effectiveWind);
        windOverLimit = effectiveWind - bed.WindLimitFtMin;
        up = T.Select(bed.HeatPerArea > 0, push.Up, 0);
        across = T.Select(bed.HeatPerArea > 0, push.Across, 0);
        spreadMMin = spread * Units.MetresPerFoot;
        intensityKwM = environment.IntensityKwM(spread);
        scorchHeightM = environment.ScorchHeightFt(intensityKwM, midflame) * Units.MetresPerFoot;
    }

    /// <summary>The fire in one lane.</summary>
    public SurfaceFire this[int lane]
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            // Behave reports a heading of under half a degree as 0.
            double x = Lanes.At(in up, lane), y = Lanes.At(in across, lane), heading = y == 0 && x >= 0 ? 0 : double.RadiansToDegrees(Math.Atan2(y, x));
            heading += heading < 0 ? 360 : 0;
            return new(
                Lanes.At(in reactionKwM2, lane),
                Lanes.At(in heatKjM2, lane),
                Lanes.At(in effectiveWindKmH, lane),
                Lanes.At(in windOverLimit, lane) > 0,
                heading is < 0.5 or 360 ? 0 : heading,
                Lanes.At(in spreadMMin, lane),
                Lanes.At(in intensityKwM, lane),
                Lanes.At(in scorchHeightM, lane));
        }
    }
}
