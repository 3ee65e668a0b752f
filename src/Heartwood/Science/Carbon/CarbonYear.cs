using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>The carbon of some land: its pools at the end of a year, and its flows in that year. All are tonnes of carbon over the whole area.</summary>
public sealed class CarbonYear
{
    private static readonly int[] Production = Indices(
        "DeltaBiomass_AG", "DeltaBiomass_BG", "TurnoverMerchLitterInput", "TurnoverFolLitterInput", "TurnoverOthLitterInput", "TurnoverCoarseLitterInput", "TurnoverFineLitterInput");

    private static readonly int[] Growth = Indices("DeltaBiomass_AG", "DeltaBiomass_BG");
    private static readonly int[] Decay = Indices("DecayDOMCO2Emission");
    private static readonly int[] Methane = Indices("DisturbanceCH4Production");
    private static readonly int[] Harvest = Indices("DisturbanceSoftProduction", "DisturbanceHardProduction", "DisturbanceDOMProduction");

    internal CarbonYear()
    {
    }

    /// <summary>The names of the flux indicators, in the order of libcbm.</summary>
    public static IReadOnlyList<string> FluxNames { get; } = Array.ConvertAll(FluxIndicator.All, indicator => indicator.Name);

    /// <summary>The area.</summary>
    public double AreaHa => this[Pool.Input];

    /// <summary>In live trees, roots included.</summary>
    public double BiomassTC => this[PoolSet.Biomass];

    /// <summary>In dead wood, litter and soil.</summary>
    public double DeadTC => this[PoolSet.DeadOrganicMatter];

    /// <summary>Net primary production: net growth, and the turnover that was replaced.</summary>
    public double NppTC => Sum(Production);

    /// <summary>Heterotrophic respiration: what decay returns to the air.</summary>
    public double DecayTC => Sum(Decay);

    /// <summary>Net ecosystem production: net primary production less decay.</summary>
    public double NepTC => NppTC - DecayTC;

    /// <summary>What disturbances send to the air, as any gas. It includes the little that a matrix sends nowhere, where a row does not sum to 1.</summary>
    public double DisturbanceEmissionTC { get; internal set; }

    /// <summary>What disturbances take out of the forest as wood.</summary>
    public double HarvestTC => Sum(Harvest);

    /// <summary>Net biome production: the change in the ecosystem's carbon. Above 0, the land is a sink.</summary>
    public double NbpTC => NepTC - DisturbanceEmissionTC - HarvestTC;

    /// <summary>The merchantable volume of the stems in <see cref="HarvestTC"/>, by the yield curves.</summary>
    public double HarvestM3 { get; internal set; }

    /// <summary>The net growth of live trees.</summary>
    internal double GrowthTC => Sum(Growth);

    internal double MethaneTC => Sum(Methane);

    /// <summary>Carbon dioxide from disturbances that burn, which are those that also give methane.</summary>
    internal double BurntToCO2TC { get; set; }

    internal bool IsEmpty => !Pools.AsSpan().ContainsAnyExcept(0) && !Fluxes.AsSpan().ContainsAnyExcept(0);

    internal double[] Pools { get; } = new double[PoolSet.PoolCount];

    internal double[] Fluxes { get; } = new double[FluxIndicator.All.Length];

    /// <summary>The carbon in a pool.</summary>
    public double this[Pool pool] => Pools[(int)pool];

    internal double this[PoolSet pools]
    {
        get
        {
            double sum = 0;
            foreach (var pool in pools.Members)
            {
                sum += this[pool];
            }
            return sum;
        }
    }

    /// <summary>One of <see cref="FluxNames"/>.</summary>
    /// <exception cref="ArgumentException">There is no such indicator.</exception>
    public double Flux(string name) => FluxIndicator.IndexOf(name) is >= 0 and int index ? Fluxes[index] : throw new ArgumentException($"There is no flux indicator {name}.", nameof(name));

    internal static CarbonYear Total(IEnumerable<CarbonYear> parts)
    {
        var total = new CarbonYear();
        foreach (var part in parts)
        {
            total.Add(part, 1);
        }
        return total;
    }

    internal static CarbonYear Read(BinaryReader reader)
    {
        var year = new CarbonYear { DisturbanceEmissionTC = reader.ReadDouble(), HarvestM3 = reader.ReadDouble(), BurntToCO2TC = reader.ReadDouble() };
        reader.ReadAll<double>().CopyTo(year.Pools, 0);
        reader.ReadAll<double>().CopyTo(year.Fluxes, 0);
        return year;
    }

    internal void Write(BinaryWriter writer)
    {
        Array.ForEach([DisturbanceEmissionTC, HarvestM3, BurntToCO2TC], writer.Write);
        writer.WriteAll(Pools);
        writer.WriteAll(Fluxes);
    }

    internal void Add(CarbonYear other, double factor)
    {
        foreach (var (own, added) in new[] { (Pools, other.Pools), (Fluxes, other.Fluxes) })
        {
            for (int i = 0; i < own.Length; i++)
            {
                own[i] += factor * added[i];
            }
        }
        DisturbanceEmissionTC += factor * other.DisturbanceEmissionTC;
        BurntToCO2TC += factor * other.BurntToCO2TC;
        HarvestM3 += factor * other.HarvestM3;
    }

    private static int[] Indices(params string[] names) => Array.ConvertAll(names, FluxIndicator.IndexOf);

    private double Sum(int[] indicators)
    {
        double sum = 0;
        foreach (int index in indicators)
        {
            sum += Fluxes[index];
        }
        return sum;
    }
}
