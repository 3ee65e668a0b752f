using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>
/// What a fuel model and its moisture fix about a surface fire, before wind and slope (Rothermel 1972, with the changes of
/// Albini 1976 and Scott and Burgan 2005). Units are feet, pounds, minutes and Btu.
/// </summary>
internal sealed class Fuelbed
{
    private const double ParticleDensity = 32;
    private const double TotalMinerals = 0.0555;
    private const double EffectiveMinerals = 0.01;
    private const double TenHourSav = 109;
    private const double HundredHourSav = 30;

    public Fuelbed(FuelModel fuel, FireWeather weather)
    {
        // Cured herb is a particle of its own, with the herb's fineness and the one-hour moisture.
        double cured = fuel.IsDynamic ? CuredShare(weather.HerbMoisturePct / 100) : 0;
        Particle[] dead =
        [
            Particle.Of(fuel.OneHourKgM2, fuel.OneHourSavM2M3, weather.OneHourMoisturePct),
            Particle.Of(fuel.TenHourKgM2, TenHourSav / Units.MetresPerFoot, weather.TenHourMoisturePct),
            Particle.Of(fuel.HundredHourKgM2, HundredHourSav / Units.MetresPerFoot, weather.HundredHourMoisturePct),
            Particle.Of(cured * fuel.HerbKgM2, fuel.HerbSavM2M3, weather.OneHourMoisturePct),
        ];
        Particle[] live =
        [
            Particle.Of((1 - cured) * fuel.HerbKgM2, fuel.HerbSavM2M3, weather.HerbMoisturePct),
            Particle.Of(fuel.WoodyKgM2, fuel.WoodySavM2M3, weather.WoodyMoisturePct),
        ];
        Category deadFuel = new(dead), liveFuel = new(live);
        if (deadFuel.Area + liveFuel.Area == 0)
        {
            return;
        }

        double deadShare = deadFuel.Area / (deadFuel.Area + liveFuel.Area);
        double sav = deadShare * deadFuel.Sav + (1 - deadShare) * liveFuel.Sav;
        double bulkDensity = (deadFuel.Load + liveFuel.Load) / (fuel.DepthM / Units.MetresPerFoot);
        double packing = bulkDensity / ParticleDensity;
        double relativePacking = packing / (3.348 * Math.Pow(sav, -0.8189));

        double deadExtinction = fuel.DeadExtinctionMoisturePct / 100;
        double heat = (fuel.DeadHeatKjKg * deadFuel.NetLoad * MoistureDamping(deadFuel.Moisture / deadExtinction)
            + fuel.LiveHeatKjKg * liveFuel.NetLoad * MoistureDamping(liveFuel.Moisture / LiveExtinction(dead, live, deadExtinction))) / FireUnits.KjKgPerBtuLb;
        ReactionIntensity = ReactionVelocity(sav, relativePacking) * 0.174 * Math.Pow(EffectiveMinerals, -0.19) * heat;

        double propagatingFlux = Math.Exp((0.792 + 0.681 * Math.Sqrt(sav)) * (packing + 0.1)) / (192 + 0.2595 * sav);
        double heatSink = bulkDensity * (deadShare * deadFuel.IgnitionHeat + (1 - deadShare) * liveFuel.IgnitionHeat);
        CalmSpreadFtMin = ReactionIntensity * propagatingFlux / heatSink;
        HeatPerArea = ReactionIntensity * 384 / sav;
        WindScale = 7.47 * Math.Exp(-0.133 * Math.Pow(sav, 0.55)) * Math.Pow(relativePacking, -0.715 * Math.Exp(-0.000359 * sav));
        WindPower = 0.02526 * Math.Pow(sav, 0.54);
        SlopeScale = 5.275 * Math.Pow(packing, -0.3);
    }

    /// <summary>IR, in Btu/ft²/min.</summary>
    public double ReactionIntensity { get; }

    /// <summary>R0: the spread rate with no wind and no slope.</summary>
    public double CalmSpreadFtMin { get; }

    /// <summary>In Btu/ft².</summary>
    public double HeatPerArea { get; }

    /// <summary>The effective wind beyond which Rothermel has spread stop rising.</summary>
    public double WindLimitFtMin => 0.9 * ReactionIntensity;

    /// <summary>C·(β/βop)^-E in the wind factor.</summary>
    public double WindScale { get; }

    /// <summary>B in the wind factor.</summary>
    public double WindPower { get; } = 1;

    private double SlopeScale { get; }

    /// <summary>φs. The cap is Behave's, and matters only close to extinction.</summary>
    public double SlopeFactor(double slopePct) => Math.Min(SlopeScale * slopePct * slopePct / 10_000, WindLimitFtMin);

    /// <summary>φw.</summary>
    [MethodImpl(Compile.Inline)]
    public double WindFactor(double midflameFtMin) => WindScale * Math.Pow(midflameFtMin, WindPower);

    /// <summary>The midflame wind that alone would give <paramref name="factor"/>; 0 where nothing burns.</summary>
    public double WindFor(double factor) => CalmSpreadFtMin > 0 && factor > 0 ? Math.Pow(factor / WindScale, 1 / WindPower) : 0;

    private static double CuredShare(double herbMoisture) => herbMoisture < 0.3 ? 1 : herbMoisture > 1.2 ? 0 : 1.333 - 1.11 * herbMoisture;

    private static double MoistureDamping(double r) => r >= 1 ? 0 : 1 - 2.59 * r + 5.11 * r * r - 3.52 * r * r * r;

    private static double ReactionVelocity(double sav, double relativePacking)
    {
        double a = 133 * Math.Pow(sav, -0.7913), fineness = Math.Pow(sav, 1.5);
        return fineness / (495 + 0.0594 * fineness) * Math.Pow(relativePacking, a) * Math.Exp(a * (1 - relativePacking));
    }

    private static double LiveExtinction(Particle[] dead, Particle[] live, double deadExtinction)
    {
        double fineDead = 0, fineWater = 0, fineLive = 0;
        foreach (var particle in dead)
        {
            fineDead += particle.Load * particle.HeatingNumber;
            fineWater += particle.Load * particle.HeatingNumber * particle.Moisture;
        }

        foreach (var particle in live)
        {
            fineLive += particle.Load * Math.Exp(-500 / particle.Sav);
        }

        return fineLive <= 1e-7 ? deadExtinction : Math.Max(deadExtinction, 2.9 * (fineDead - fineWater / deadExtinction) / fineLive - 0.226);
    }

    private readonly record struct Particle(double Load, double Sav, double Moisture)
    {
        public double Area => Load * Sav / ParticleDensity;

        public double HeatingNumber => Math.Exp(-138 / Sav);

        public int SizeClass => Sav switch { >= 1200 => 0, >= 192 => 1, >= 96 => 2, >= 48 => 3, _ => 4 };

        /// <summary>Rounding keeps a fineness that lies on a class boundary in feet from slipping below it on the way from SI.</summary>
        public static Particle Of(double loadKgM2, double savM2M3, double moisturePct) =>
            new(loadKgM2 / FireUnits.KgM2PerLbFt2, Math.Round(savM2M3 * Units.MetresPerFoot, 6), moisturePct / 100);
    }

    /// <summary>The dead or the live fuel, with each particle weighted by its surface area.</summary>
    private sealed class Category
    {
        public Category(Particle[] particles)
        {
            Span<double> areaOfClass = stackalloc double[5];
            foreach (var particle in particles)
            {
                Load += particle.Load;
                Area += particle.Area;
                areaOfClass[particle.SizeClass] += particle.Area;
            }

            foreach (var particle in Area > 0 ? particles : [])
            {
                double weight = particle.Area / Area;
                Sav += weight * particle.Sav;
                Moisture += weight * particle.Moisture;
                IgnitionHeat += weight * particle.HeatingNumber * (250 + 1116 * particle.Moisture);

                // Net load is weighted by size class, not by particle.
                NetLoad += areaOfClass[particle.SizeClass] / Area * particle.Load * (1 - TotalMinerals);
            }
        }

        public double Load { get; }

        public double Area { get; }

        public double Sav { get; }

        public double Moisture { get; }

        public double IgnitionHeat { get; }

        public double NetLoad { get; }
    }
}
