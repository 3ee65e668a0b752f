using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>
/// What a fuel model and its moisture fix about a surface fire, before wind and slope (Rothermel 1972, with the changes of
/// Albini 1976 and Scott and Burgan 2005). Units are feet, pounds, minutes and Btu.
/// </summary>
internal readonly struct Fuelbed<T>
    where T : struct, IArithmetic<T>
{
    /// <summary>0.174 × 0.01^-0.19, for the effective mineral content of 1% that all fuel is taken to have.</summary>
    private static readonly double MineralDamping = 0.174 * Math.Pow(0.01, -0.19);

    /// <summary>IR, in Btu/ft²/min.</summary>
    public readonly T ReactionIntensity;

    /// <summary>R0: the spread rate with no wind and no slope.</summary>
    public readonly T CalmSpreadFtMin;

    /// <summary>In Btu/ft².</summary>
    public readonly T HeatPerArea;

    private readonly T windScale, windPower, slopeScale;

    [MethodImpl(Compile.Kernel)]
    public Fuelbed(in FuelState<T> fuel)
    {
        FuelCategory<T> dead = new([fuel.OneHour, fuel.TenHour, fuel.HundredHour, fuel.CuredHerb]), live = new([fuel.Herb, fuel.Woody]);

        // Ground with no fuel is given a harmless bed, whose net load of 0 makes every rate 0.
        T hasFuel = dead.Area + live.Area > 0, deadShare = dead.Area / T.Select(hasFuel, dead.Area + live.Area, 1);
        T sav = T.Select(hasFuel, deadShare * dead.Sav + (1 - deadShare) * live.Sav, 1000), lnSav = T.Log(sav);
        T bulkDensity = T.Select(hasFuel, (dead.Load + live.Load) / fuel.DepthFt, 1);
        T packing = bulkDensity * (1 / FuelParticle<T>.DensityLbFt3), lnPacking = T.Log(packing);
        T lnRelativePacking = lnPacking - Math.Log(3.348) + 0.8189 * lnSav;

        ReactionIntensity = ReactionVelocity(sav, lnSav, lnRelativePacking) * MineralDamping * DampedHeat(fuel, dead, live);
        T propagatingFlux = T.Exp((0.792 + 0.681 * T.Sqrt(sav)) * (packing + 0.1)) / (192 + 0.2595 * sav);
        T heatSink = bulkDensity * T.Select(hasFuel, deadShare * dead.IgnitionHeat + (1 - deadShare) * live.IgnitionHeat, 1);
        CalmSpreadFtMin = ReactionIntensity * propagatingFlux / heatSink;
        HeatPerArea = ReactionIntensity * 384 / sav;

        // C (β/βop)^-E and B.
        windScale = 7.47 * T.Exp(-0.133 * T.Exp(0.55 * lnSav) - 0.715 * T.Exp(-0.000359 * sav) * lnRelativePacking);
        windPower = 0.02526 * T.Exp(0.54 * lnSav);
        slopeScale = 5.275 * T.Exp(-0.3 * lnPacking);
    }

    /// <summary>The effective wind beyond which Rothermel has spread stop rising.</summary>
    public T WindLimitFtMin
    {
        [MethodImpl(Compile.Inline)]
        get => 0.9 * ReactionIntensity;
    }

    /// <summary>φs. The cap is Behave's, and matters only close to extinction.</summary>
    [MethodImpl(Compile.Inline)]
    public T SlopeFactor(T slopePct) => T.Min(slopeScale * slopePct * slopePct * 1e-4, WindLimitFtMin);

    /// <summary>φw.</summary>
    [MethodImpl(Compile.Inline)]
    public T WindFactor(T midflameFtMin) => windScale * Lanes.PowOrZero(midflameFtMin, windPower);

    /// <summary>The midflame wind that alone would give <paramref name="factor"/>; 0 where nothing burns.</summary>
    [MethodImpl(Compile.Inline)]
    public T WindFor(T factor) => T.Select(CalmSpreadFtMin > 0, Lanes.PowOrZero(factor / windScale, 1 / windPower), 0);

    [MethodImpl(Compile.Inline)]
    private static T ReactionVelocity(T sav, T lnSav, T lnRelativePacking)
    {
        T a = 133 * T.Exp(-0.7913 * lnSav), fineness = sav * T.Sqrt(sav);
        return fineness / (495 + 0.0594 * fineness) * T.Exp(a * (lnRelativePacking + 1 - T.Exp(lnRelativePacking)));
    }

    /// <summary>The heat of the net load in Btu/ft², less what its moisture takes.</summary>
    [MethodImpl(Compile.Kernel)]
    private static T DampedHeat(in FuelState<T> fuel, in FuelCategory<T> dead, in FuelCategory<T> live)
    {
        T fineLive = fuel.Herb.Load * T.Exp(-500 / fuel.Herb.Sav) + fuel.Woody.Load * T.Exp(-500 / fuel.Woody.Sav), hasLive = fineLive > 1e-7;
        T liveExtinction = T.Max(
            fuel.DeadExtinction, T.Select(hasLive, 2.9 * (dead.FineLoad - dead.FineWater / fuel.DeadExtinction) / T.Select(hasLive, fineLive, 1) - 0.226, 0));
        return fuel.DeadHeat * dead.NetLoad * MoistureDamping(dead.Moisture / fuel.DeadExtinction) + fuel.LiveHeat * live.NetLoad * MoistureDamping(live.Moisture / liveExtinction);
    }

    /// <summary>Fuel exactly at its moisture of extinction must not burn because of rounding.</summary>
    [MethodImpl(Compile.Inline)]
    private static T MoistureDamping(T r) => T.Select(r < 1 - 1e-12, 1 + r * (-2.59 + r * (5.11 - 3.52 * r)), 0);
}
