using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>A fuel model at given moistures, in the feet, pounds and Btu of Rothermel's equations.</summary>
internal readonly struct FuelState<T>
    where T : struct, IArithmetic<T>
{
    private const double TenHourSav = 109;
    private const double HundredHourSav = 30;

    public readonly FuelParticle<T> OneHour, TenHour, HundredHour, CuredHerb, Herb, Woody;
    public readonly T DepthFt, DeadExtinction, DeadHeat, LiveHeat;

    [MethodImpl(Compile.Inline)]
    public FuelState(FuelModel fuel, FireWeather weather)
    {
        const double Load = 1 / FireUnits.KgM2PerLbFt2, Sav = Units.MetresPerFoot, Heat = 1 / FireUnits.KjKgPerBtuLb;

        // Cured herb is a particle of its own, with the herb's fineness and the one-hour moisture.
        double cured = fuel.IsDynamic ? CuredShare(weather.HerbMoisturePct) : 0;
        OneHour = new(Load * fuel.OneHourKgM2, Sav * fuel.OneHourSavM2M3, 0.01 * weather.OneHourMoisturePct);
        TenHour = new(Load * fuel.TenHourKgM2, TenHourSav, 0.01 * weather.TenHourMoisturePct);
        HundredHour = new(Load * fuel.HundredHourKgM2, HundredHourSav, 0.01 * weather.HundredHourMoisturePct);
        CuredHerb = new(Load * cured * fuel.HerbKgM2, Sav * fuel.HerbSavM2M3, 0.01 * weather.OneHourMoisturePct);
        Herb = new(Load * (1 - cured) * fuel.HerbKgM2, Sav * fuel.HerbSavM2M3, 0.01 * weather.HerbMoisturePct);
        Woody = new(Load * fuel.WoodyKgM2, Sav * fuel.WoodySavM2M3, 0.01 * weather.WoodyMoisturePct);
        DepthFt = fuel.DepthM * (1 / Units.MetresPerFoot);
        DeadExtinction = 0.01 * fuel.DeadExtinctionMoisturePct;
        DeadHeat = Heat * fuel.DeadHeatKjKg;
        LiveHeat = Heat * fuel.LiveHeatKjKg;
    }

    [MethodImpl(Compile.Inline)]
    private static double CuredShare(double herbMoisturePct) => herbMoisturePct < 30 ? 1 : herbMoisturePct > 120 ? 0 : 1.333 - 0.0111 * herbMoisturePct;
}
