using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>The wind, slope and air around a fuel bed.</summary>
internal readonly struct FireSurroundings<T>
    where T : struct, IArithmetic<T>
{
    public readonly T OpenWindFtMin, WindHeadingDeg, SlopePct, AirTemperatureC;

    /// <summary>1 or 0.</summary>
    public readonly T AppliesWindLimit;

    [MethodImpl(Compile.Inline)]
    public FireSurroundings(FireWeather weather, double slopePct)
    {
        OpenWindFtMin = weather.Wind6mKmH * (1 / FireUnits.KmHPerFtMin);
        WindHeadingDeg = weather.WindHeadingDeg;
        SlopePct = Stand.SlopeBounds.Check(slopePct, nameof(slopePct));
        AirTemperatureC = weather.AirTemperatureC;
        AppliesWindLimit = weather.AppliesWindLimit ? 1 : 0;
    }
}

/// <summary>A fuel model in one weather on one slope: all of a fire that the trees above do not change, worked out once.</summary>
internal readonly struct FireEnvironment<T>
    where T : struct, IArithmetic<T>
{
    public readonly Fuelbed<T> Bed;
    public readonly FireSurroundings<T> Surroundings;
    private readonly T slopeFactor, windSin, windCos, mostWindFtMin, mostSpreadFtMin;

    public FireEnvironment(FuelModel fuel, FireWeather weather, double slopePct)
        : this(new FuelState<T>(fuel, weather), new FireSurroundings<T>(weather, slopePct))
    {
    }

    [MethodImpl(Compile.Kernel)]
    public FireEnvironment(in FuelState<T> fuel, in FireSurroundings<T> surroundings)
    {
        Bed = new(fuel);
        Surroundings = surroundings;
        slopeFactor = Bed.SlopeFactor(surroundings.SlopePct);
        (windSin, windCos) = Angles.SinCos(surroundings.WindHeadingDeg);
        T isLimited = surroundings.AppliesWindLimit > 0;
        mostWindFtMin = T.Select(isLimited, Bed.WindLimitFtMin, double.MaxValue);
        mostSpreadFtMin = T.Select(isLimited, Bed.CalmSpreadFtMin * (1 + Bed.WindFactor(Bed.WindLimitFtMin)), double.MaxValue);
    }

    /// <summary>The wind and slope factors added as vectors.</summary>
    [MethodImpl(Compile.Inline)]
    public FirePush<T> Push(T midflameFtMin)
    {
        T windFactor = Bed.WindFactor(midflameFtMin), up = slopeFactor + windFactor * windCos, across = windFactor * windSin;
        return new(up, across, T.Sqrt(up * up + across * across));
    }

    /// <summary>The head's rate of spread, after the wind limit if that applies.</summary>
    [MethodImpl(Compile.Inline)]
    public T SpreadFtMin(in FirePush<T> push) => T.Min(UnlimitedSpreadFtMin(push), mostSpreadFtMin);

    [MethodImpl(Compile.Inline)]
    public T UnlimitedSpreadFtMin(in FirePush<T> push) => Bed.CalmSpreadFtMin * (1 + push.Factor);

    /// <summary>An effective wind in km/h, after the wind limit if that applies.</summary>
    [MethodImpl(Compile.Inline)]
    public T LimitedWindKmH(T effectiveFtMin) => T.Min(effectiveFtMin, mostWindFtMin) * FireUnits.KmHPerFtMin;

    /// <summary>Byram's fireline intensity of the surface fuel at a rate of spread.</summary>
    [MethodImpl(Compile.Inline)]
    public T IntensityKwM(T spreadFtMin) => Bed.HeatPerArea * spreadFtMin * (FireUnits.KwMPerBtuFtS / 60);

    [MethodImpl(Compile.Inline)]
    public T ScorchHeightFt(T intensityKwM, T midflameFtMin) =>
        Flames.ScorchHeightFt(intensityKwM, midflameFtMin * (FireUnits.KmHPerFtMin / Units.KmPerMile), Surroundings.AirTemperatureC);
}

/// <summary>What wind and slope together add to a fire's spread, as a multiple of its spread without them.</summary>
/// <param name="Up">The part that is upslope.</param>
/// <param name="Across">The part that is across the slope, to the right.</param>
/// <param name="Factor">The whole.</param>
internal readonly record struct FirePush<T>(T Up, T Across, T Factor);
