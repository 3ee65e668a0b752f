using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>How near a fire is to climbing into a canopy, and to running through it. At 1 it does.</summary>
/// <param name="Torching">Surface intensity over the critical intensity.</param>
/// <param name="Running">Active crown spread over the critical spread.</param>
/// <param name="FractionBurned">The share of the crowns consumed.</param>
internal readonly record struct CrownRatios(double Torching, double Running, double FractionBurned)
{
    public FireType Type => Torching < 1 ? (Running < 1 ? FireType.Surface : FireType.Conditional) : (Running < 1 ? FireType.Passive : FireType.Active);
}

/// <summary>When fire reaches a canopy and how fast it runs there, in one weather (Van Wagner 1977; Rothermel 1991; Scott and Reinhardt 2001).</summary>
internal sealed class Crowning
{
    /// <summary>Rothermel's crown fires ran this many times faster than fuel model 10 would, on the flat at <see cref="OpenFactor"/> of the wind.</summary>
    private const double SpreadMultiple = 3.34;
    private const double OpenFactor = 0.4;

    /// <summary>The flow of canopy fuel, in kg/m²/min, that keeps a solid flame going.</summary>
    private const double CriticalMassFlow = 3;

    private static readonly FuelModel TimberModel = FuelModel.Named("FM10");

    private readonly Fuelbed<Scalar> timber;
    private readonly double ignitionHeat;

    public Crowning(FireWeather weather)
    {
        timber = new(new FuelState<Scalar>(TimberModel, weather));
        ignitionHeat = 460 + 25.9 * Math.Max(weather.FoliarMoisturePct, 30);
        ActiveSpreadMMin = CalmSpreadMMin * (1 + timber.WindFactor(OpenFactor * weather.Wind6mKmH / FireUnits.KmHPerFtMin).Value);
    }

    public double ActiveSpreadMMin { get; }

    private double CalmSpreadMMin => SpreadMultiple * timber.CalmSpreadFtMin.Value * Units.MetresPerFoot;

    public static double CriticalSpreadMMin(double bulkDensityKgM3) => CriticalMassFlow / bulkDensityKgM3;

    [MethodImpl(Compile.Inline)]
    public double CriticalIntensityKwM(double baseHeightM)
    {
        double root = Math.Sqrt(0.01 * double.MaxNative(baseHeightM, 0.1) * ignitionHeat);
        return root * root * root;
    }

    /// <summary>The open wind at which crown fire would run; infinite where no wind would make it.</summary>
    public double CrowningIndexFtMin(double bulkDensityKgM3) =>
        CalmSpreadMMin > 0 && bulkDensityKgM3 > 0 ? timber.WindFor(CriticalSpreadMMin(bulkDensityKgM3) / CalmSpreadMMin - 1).Value / OpenFactor : double.PositiveInfinity;

    [MethodImpl(Compile.Kernel)]
    public CrownRatios Assess(in FireEnvironment<Scalar> surface, double windAdjustmentFactor, double surfaceIntensityKwM, in Canopy canopy)
    {
        double critical = CriticalIntensityKwM(canopy.BaseHeightM);
        double torching = surfaceIntensityKwM / critical, running = ActiveSpreadMMin * canopy.BulkDensityKgM3 / CriticalMassFlow;
        if (torching < 1 || running == 0)
        {
            return new(torching, running, 0);
        }

        // Behave lacks this rule, and can report no crowns burned in an active fire.
        if (running >= 1)
        {
            return new(torching, running, 1);
        }

        // Intensity is in proportion to spread, so this is Scott and Reinhardt's ratio of spread rates.
        // A wind limit on its far end would make the limit burn more crowns.
        double atCrowning = surface.IntensityKwM(surface.UnlimitedSpreadFtMin(surface.Push(windAdjustmentFactor * CrowningIndexFtMin(canopy.BulkDensityKgM3)))).Value;
        return new(torching, running, atCrowning > critical ? PiecewiseLinear.Ramp((surfaceIntensityKwM - critical) / (atCrowning - critical)) : 0);
    }
}
