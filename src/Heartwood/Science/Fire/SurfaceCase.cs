using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>What a surface fire depends on.</summary>
/// <param name="Fuel">The fuel model.</param>
/// <param name="Weather">The wind, the air and the fuel's moisture.</param>
/// <param name="SlopePct">The slope of the ground.</param>
/// <param name="WindAdjustmentFactor">The share of the open wind that reaches the flames: see <see cref="WindAdjustment"/>.</param>
public readonly record struct SurfaceCase(FuelModel Fuel, FireWeather Weather, double SlopePct, double WindAdjustmentFactor)
{
    /// <summary>Runs each case, several times faster than <see cref="SurfaceFire"/> does one by one. It stays on the calling thread and allocates nothing.</summary>
    /// <param name="cases">The cases, which need have nothing in common.</param>
    /// <param name="runs">Receives the result of each.</param>
    /// <exception cref="InputException">A slope or a factor is out of range.</exception>
    [MethodImpl(Compile.Kernel)]
    public static void RunAll(ReadOnlySpan<SurfaceCase> cases, Span<SurfaceRun> runs)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(runs.Length, cases.Length, nameof(runs));
        InlineArray8<FuelState<Scalar>> fuels = default;
        InlineArray8<FireSurroundings<Scalar>> places = default;
        InlineArray8<double> shelters = default;
        for (int start = 0; start < cases.Length; start += Doubles.Count)
        {
            for (int lane = 0; lane < Doubles.Count; lane++)
            {
                // Lanes past the end repeat the last case.
                ref readonly var one = ref cases[Math.Min(start + lane, cases.Length - 1)];
                fuels[lane] = new(one.Fuel, one.Weather);
                places[lane] = new(one.Weather, one.SlopePct);
                shelters[lane] = WindAdjustment.Checked(one.WindAdjustmentFactor);
            }
            Doubles.Gather(fuels, out FuelState<Doubles> fuel);
            Doubles.Gather(places, out FireSurroundings<Doubles> surroundings);
            Doubles.Gather(shelters, out Doubles shelter);
            Finish(new(new(fuel, surroundings), shelter), runs[start..Math.Min(start + Doubles.Count, cases.Length)]);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private static void Finish(in SurfaceFront<Doubles> front, Span<SurfaceRun> runs)
    {
        Doubles flame = Flames.SurfaceLength(front.IntensityKwM), shape = FireEllipse.AndersonShape(front.EffectiveWindKmH), backing = front.SpreadMMin * FireEllipse.BackOverHead(shape);
        for (int lane = 0; lane < runs.Length; lane++)
        {
            runs[lane] = new(front[lane], Lanes.At(in flame, lane), Lanes.At(in shape, lane), Lanes.At(in backing, lane));
        }
    }
}

/// <summary>A surface fire, with the values that <see cref="SurfaceFire"/> works out only when asked.</summary>
/// <param name="Fire">The fire's head.</param>
/// <param name="FlameLengthM">The length of its flames.</param>
/// <param name="LengthToWidth">Its shape, by Anderson's law.</param>
/// <param name="BackingSpreadMMin">The speed of its rear.</param>
public readonly record struct SurfaceRun(SurfaceFire Fire, double FlameLengthM, double LengthToWidth, double BackingSpreadMMin);
