using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Rotation;

/// <summary>The stand in one year of its path.</summary>
/// <param name="Year">From now.</param>
/// <param name="Age">Its age.</param>
/// <param name="BiomassTCHa">Live carbon, before any harvest in that year.</param>
/// <param name="DomTCHa">Dead organic matter, likewise.</param>
/// <param name="IsCut">Whether it is harvested then.</param>
public readonly record struct PathStep(int Year, int Age, double BiomassTCHa, double DomTCHa, bool IsCut);

/// <summary>
/// The best policy at one pair of prices. Decay is proportional to dead organic matter (DOM), so value is linear in it and the decision
/// depends on age alone. Each rotation's value then has a closed form, and the best is found exactly by trying every age.
/// </summary>
public sealed class RotationPlan
{
    private readonly Payoffs payoffs;
    private readonly double bare;

    internal RotationPlan(Payoffs payoffs, (double Carbon, double Timber, CountedPools Pools) prices, double marginPerM3, RotationPlan? timberOnly)
    {
        (this.payoffs, (CarbonPrice, TimberPrice, Pools), MarginPerM3) = (payoffs, prices, marginPerM3);
        double kept = (1 - Stand.DecayRate) * (payoffs.Survives + payoffs.Burns * (1 - Stand.DomBurnt));
        ValuePerDomTC = payoffs.PerDomTC * (kept - payoffs.Survives - payoffs.Burns) / (1 - kept);
        (bare, RotationYears) = BestRotation();
        TimberOnly = timberOnly ?? this;
    }

    /// <summary>For a tonne of CO₂.</summary>
    public double CarbonPrice { get; }

    /// <summary>The lumber price, or the stumpage.</summary>
    public double TimberPrice { get; }

    /// <summary>What is paid for.</summary>
    public CountedPools Pools { get; }

    /// <summary>What a cubic metre earns, before the costs that go by the hectare.</summary>
    public double MarginPerM3 { get; }

    /// <summary>The age at which a new stand is cut; null for never.</summary>
    public int? RotationYears { get; }

    /// <summary>What each tonne of DOM adds to the value. It is never above 0, since its decay is charged for.</summary>
    public double ValuePerDomTC { get; }

    /// <summary>The value of bare land with today's DOM, less the cost of planting it.</summary>
    public double LandValuePerHa => bare - payoffs.Planting + ValuePerDomTC * Stand.DomTCHa;

    /// <summary>The value of the stand as it is now.</summary>
    public double StandValuePerHa => Stand.Age == 0 ? LandValuePerHa : ValuePerHa(Stand.Age, Stand.DomTCHa);

    /// <summary>What joining the carbon market adds to that.</summary>
    public double MarketGainPerHa => StandValuePerHa - TimberOnly.StandValuePerHa;

    /// <summary>The plan at the same timber price with no carbon market.</summary>
    public RotationPlan TimberOnly { get; }

    /// <summary>The DOM below which bare land is worth more in the market than out of it; null where DOM is not priced. At 0 or less, joining never pays.</summary>
    public double? BreakEvenDomTCHa => ValuePerDomTC < 0 ? (bare - TimberOnly.bare) / -ValuePerDomTC : null;

    /// <summary>The DOM that endless rotations without fire settle at: just after a harvest, at age 1, or in the end if there is none.</summary>
    public double EquilibriumDomTCHa => RotationYears is { } years
        ? Stand.DomAfter(Enumerable.Range(1, years - 1).Aggregate(0.0, (dom, age) => Stand.DomAfter(dom, age, isCut: false)), years, isCut: true) / (1 - Math.Pow(1 - Stand.DecayRate, years))
        : Stand.LitterfallRate * Stand.BiomassTCHa[^1] / Stand.DecayRate;

    private TwoPoolStand Stand => payoffs.Stand;

    /// <summary>What a tonne that becomes DOM earns, less all that its decay will cost.</summary>
    private double PerNewDomTC => payoffs.PerDomTC + ValuePerDomTC;

    private (double Value, bool IsCut)[] ByAge => field ??= WorkBack();

    /// <summary>The value of land, timber and carbon. At age 0 it is net of planting.</summary>
    public double ValuePerHa(int age, double domTCHa) => ByAge[Math.Min(age, Stand.OldestAge)].Value - (age == 0 ? payoffs.Planting : 0) + ValuePerDomTC * domTCHa;

    /// <summary>Whether a stand of an age should be cut now.</summary>
    public bool Cuts(int age) => ByAge[Math.Min(age, Stand.OldestAge)].IsCut;

    /// <summary>The stand under this policy if no fire comes.</summary>
    public IEnumerable<PathStep> Path(int age, double domTCHa, int years)
    {
        for (int year = 0; year <= years; year++)
        {
            int held = Math.Min(age, Stand.OldestAge);
            yield return new(year, age, Stand.BiomassTCHa[held], domTCHa, Cuts(age));
            (domTCHa, age) = (Stand.DomAfter(domTCHa, held, Cuts(age)), Cuts(age) ? 1 : age + 1);
        }
    }

    /// <summary>A year of growth, apart from the value of what stands at its end.</summary>
    [MethodImpl(Compile.Inline)]
    private double Keeping(int age)
    {
        double biomass = Stand.BiomassTCHa[age], litter = Stand.LitterfallRate * biomass;
        double grown = payoffs.PerTC * (Stand.BiomassTCHa[Math.Min(age + 1, Stand.OldestAge)] - biomass) + PerNewDomTC * litter;
        return payoffs.Survives * grown + payoffs.Burns * (PerNewDomTC * (litter + (1 - Stand.BiomassBurnt) * biomass) - payoffs.PerTC * biomass - payoffs.Planting);
    }

    /// <summary>A harvest, apart from the value of the planted land that it leaves.</summary>
    [MethodImpl(Compile.Inline)]
    private double Cutting(int age) => payoffs.Sale(age) + (payoffs.Survives + payoffs.Burns) * (PerNewDomTC * Stand.DomAfter(0, age, isCut: true) - payoffs.PerTC * Stand.BiomassTCHa[age]);

    /// <summary>Planted land is worth what one rotation earns, over 1 less the discount to the start of the next.</summary>
    [MethodImpl(Compile.Kernel)]
    private (double Value, int? Years) BestRotation()
    {
        var (best, years, earned, reach, restarts) = (double.NegativeInfinity, 0, 0.0, 1.0, 0.0);
        for (int age = 1; age <= Stand.OldestAge; age++)
        {
            (earned, restarts, reach) = (earned + reach * Keeping(age - 1), restarts + reach * payoffs.Burns, reach * payoffs.Survives);
            if ((earned + reach * Cutting(age)) / (1 - restarts - reach) is var value && value > best)
            {
                (best, years) = (value, age);
            }
        }
        double forever = reach / (1 - payoffs.Survives), never = (earned + forever * Keeping(Stand.OldestAge)) / (1 - restarts - forever * payoffs.Burns);
        return never >= best ? (never, null) : (best, years);
    }

    private (double, bool)[] WorkBack()
    {
        var byAge = new (double Value, bool)[Stand.OldestAge + 1];
        for (int age = Stand.OldestAge; age >= 0; age--)
        {
            double year = Keeping(age) + payoffs.Burns * bare, kept = age == Stand.OldestAge ? year / (1 - payoffs.Survives) : year + payoffs.Survives * byAge[age + 1].Value;
            byAge[age] = age > 0 && Cutting(age) + bare > kept ? (Cutting(age) + bare, true) : (kept, false);
        }
        return byAge;
    }
}
