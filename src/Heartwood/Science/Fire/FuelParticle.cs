using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>One size of fuel in a bed.</summary>
/// <param name="Load">In lb/ft².</param>
/// <param name="Sav">Surface area over volume, in 1/ft.</param>
/// <param name="Moisture">A fraction of dry weight.</param>
internal readonly record struct FuelParticle<T>(T Load, T Sav, T Moisture)
    where T : struct, IArithmetic<T>
{
    public const double DensityLbFt3 = 32;

    public T Area
    {
        [MethodImpl(Compile.Inline)]
        get => Load * Sav * (1 / DensityLbFt3);
    }

    /// <summary>From 0 for the coarsest fuel. The allowance keeps a fineness on a boundary in feet from slipping below it on the way from SI.</summary>
    public T SizeClass
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            T sav = Sav + 5e-7;
            return T.Select(sav > 1200, 4, T.Select(sav > 192, 3, T.Select(sav > 96, 2, T.Select(sav > 48, 1, 0))));
        }
    }
}

/// <summary>The dead or the live fuel of a bed, with each particle weighted by its surface area.</summary>
internal readonly struct FuelCategory<T>
    where T : struct, IArithmetic<T>
{
    private const double TotalMinerals = 0.0555;

    public readonly T Load, Area, Sav, Moisture, IgnitionHeat, NetLoad;

    /// <summary>The load that is heated through as the flames pass, and the water in it.</summary>
    public readonly T FineLoad, FineWater;

    [MethodImpl(Compile.Kernel)]
    public FuelCategory(ReadOnlySpan<FuelParticle<T>> particles)
    {
        T load = 0, area = 0, sav = 0, moisture = 0, ignition = 0, net = 0, fine = 0, water = 0;
        InlineArray4<T> classes = default;
        for (int i = 0; i < particles.Length; i++)
        {
            classes[i] = particles[i].SizeClass;
        }
        for (int i = 0; i < particles.Length; i++)
        {
            ref readonly var particle = ref particles[i];
            T heatingNumber = T.Exp(-138 / particle.Sav), own = particle.Area, areaOfClass = 0;
            for (int other = 0; other < particles.Length; other++)
            {
                T apart = classes[other] - classes[i];
                areaOfClass += T.Select(apart * apart < 1, particles[other].Area, 0);
            }
            load += particle.Load;
            area += own;
            sav += own * particle.Sav;
            moisture += own * particle.Moisture;
            ignition += own * heatingNumber * (250 + 1116 * particle.Moisture);

            // Net load is weighted by size class, not by particle.
            net += areaOfClass * particle.Load;
            fine += particle.Load * heatingNumber;
            water += particle.Load * heatingNumber * particle.Moisture;
        }
        T perArea = 1 / T.Select(area > 0, area, 1);
        (Load, Area, FineLoad, FineWater) = (load, area, fine, water);
        (Sav, Moisture, IgnitionHeat, NetLoad) = (sav * perArea, moisture * perArea, ignition * perArea, net * perArea * (1 - TotalMinerals));
    }
}
