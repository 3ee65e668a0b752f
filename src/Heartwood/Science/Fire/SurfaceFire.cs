using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>The head of a fire in surface fuel (Rothermel 1972).</summary>
/// <param name="ReactionIntensityKwM2">Heat released by the flaming front.</param>
/// <param name="HeatPerAreaKjM2">Heat released while the front passes.</param>
/// <param name="EffectiveWindKmH">The midflame wind that would do what wind and slope do together, after any limit.</param>
/// <param name="ExceedsWindLimit">Whether the wind passes Rothermel's limit, applied or not.</param>
/// <param name="HeadingDeg">The direction of fastest spread, clockwise from upslope.</param>
/// <param name="SpreadMMin">The rate of spread in that direction.</param>
/// <param name="IntensityKwM">Byram's fireline intensity.</param>
/// <param name="ScorchHeightM">The height to which foliage is killed.</param>
public readonly record struct SurfaceFire(
    double ReactionIntensityKwM2,
    double HeatPerAreaKjM2,
    double EffectiveWindKmH,
    bool ExceedsWindLimit,
    double HeadingDeg,
    double SpreadMMin,
    double IntensityKwM,
    double ScorchHeightM)
{
    /// <summary>The length of the flames.</summary>
    public double FlameLengthM => Flames.SurfaceLengthM(IntensityKwM);

    /// <summary>The fire's shape and size, by Anderson's law.</summary>
    public FireEllipse Ellipse => new(SpreadMMin, FireEllipse.AndersonLengthToWidth(EffectiveWindKmH));

    /// <summary>The fire in a fuel model. <see cref="WindAdjustment"/> gives the factor.</summary>
    /// <exception cref="InputException">The slope or the factor is out of range.</exception>
    public static SurfaceFire Of(FuelModel fuel, FireWeather weather, double slopePct, double windAdjustmentFactor) =>
        Of(new FireEnvironment<Scalar>(fuel, weather, slopePct), windAdjustmentFactor);

    /// <summary>The fire of each case, several times faster than one by one. It runs on the calling thread and allocates nothing.</summary>
    /// <param name="cases">The cases, which need have nothing in common.</param>
    /// <param name="fires">Receives a fire for each.</param>
    /// <exception cref="InputException">A slope or a factor is out of range.</exception>
    [MethodImpl(Compile.Kernel)]
    public static void OfAll(ReadOnlySpan<SurfaceCase> cases, Span<SurfaceFire> fires)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(fires.Length, cases.Length, nameof(fires));
        FuelState<Doubles> fuel = default;
        FireSurroundings<Doubles> surroundings = default;
        Doubles shelter = default;
        for (int start = 0; start < cases.Length; start += Doubles.Count)
        {
            for (int lane = 0; lane < Doubles.Count; lane++)
            {
                // Lanes past the end repeat the last case.
                ref readonly var one = ref cases[Math.Min(start + lane, cases.Length - 1)];
                Doubles.Put(new FuelState<Scalar>(one.Fuel, one.Weather), ref fuel, lane);
                Doubles.Put(new FireSurroundings<Scalar>(one.Weather, one.SlopePct), ref surroundings, lane);
                Doubles.Put(Checked(one.WindAdjustmentFactor), ref shelter, lane);
            }
            var fronts = new SurfaceFront<Doubles>(new(fuel, surroundings), shelter);
            for (int lane = 0; lane < Math.Min(Doubles.Count, cases.Length - start); lane++)
            {
                fires[start + lane] = fronts[lane];
            }
        }
    }

    internal static SurfaceFire Of(in FireEnvironment<Scalar> environment, double windAdjustmentFactor) => new SurfaceFront<Scalar>(environment, Checked(windAdjustmentFactor))[0];

    [MethodImpl(Compile.Inline)]
    private static double Checked(double windAdjustmentFactor) => WindAdjustment.FactorBounds.Check(windAdjustmentFactor, nameof(windAdjustmentFactor));
}
