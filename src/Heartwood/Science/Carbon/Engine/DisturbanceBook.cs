using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>A year's disturbances. A matrix is linear, so the carbon that met it is added up first, and its flows are worked out once.</summary>
internal sealed class DisturbanceBook
{
    private readonly Dictionary<int, List<Entry>> byGroup = [];

    /// <summary>The merchantable volume that a matrix takes from a hectare. Snags have the density of the stand's stems; but where they outweigh those, they are of the stand before, and have that at the curve's peak.</summary>
    public static double HarvestM3Ha(DisturbanceMatrix matrix, in PoolValues pools, in CohortState state)
    {
        double volume = 0;
        foreach (var (source, _, share) in matrix.Production)
        {
            if (source is Pool.SoftwoodMerch or Pool.SoftwoodStemSnag or Pool.HardwoodMerch or Pool.HardwoodStemSnag && state.Curve is { } curve)
            {
                bool isSoftwood = source is Pool.SoftwoodMerch or Pool.SoftwoodStemSnag;
                volume += share * pools[(int)source] * curve.CubicMetresPerTC(pools[(int)source] > pools[(int)(isSoftwood ? Pool.SoftwoodMerch : Pool.HardwoodMerch)] ? 0 : state.Age, isSoftwood);
            }
        }
        return volume;
    }

    public Entry EntryFor(int group, DisturbanceMatrix matrix)
    {
        var entries = CollectionsMarshal.GetValueRefOrAddDefault(byGroup, group, out _) ??= [];
        foreach (var entry in entries)
        {
            if (entry.Matrix == matrix)
            {
                return entry;
            }
        }
        entries.Add(new(matrix));
        return entries[^1];
    }

    /// <summary>Books a group's disturbances, and forgets them.</summary>
    public void Settle(int group, CarbonYear year, Flows flows)
    {
        double ToCO2() => flows.Between(PoolSet.Ecosystem.Members, [Pool.CO2]);
        if (byGroup.Remove(group, out var entries))
        {
            foreach (var entry in entries)
            {
                double earlier = ToCO2();
                year.DisturbanceEmissionTC += entry.Matrix.Book(entry.PoolsTC, flows);
                year.BurntToCO2TC += entry.Matrix.Burns ? ToCO2() - earlier : 0;
                year.HarvestM3 += entry.VolumeM3;
            }
            year.DisturbanceEmissionTC += flows.Between(PoolSet.Ecosystem.Members, PoolSet.Air.Members);
        }
    }

    /// <summary>All the carbon that met one matrix in one group.</summary>
    internal sealed class Entry(DisturbanceMatrix matrix)
    {
        public DisturbanceMatrix Matrix => matrix;

        public double[] PoolsTC { get; } = new double[PoolSet.PoolCount];

        public double VolumeM3 { get; private set; }

        [MethodImpl(Compile.Kernel)]
        public void Add(in PoolValues poolsTCHa, double areaHa, double volumeM3Ha)
        {
            for (int pool = (int)Pool.SoftwoodMerch; pool < (int)Pool.CO2; pool++)
            {
                PoolsTC[pool] += areaHa * poolsTCHa[pool];
            }
            VolumeM3 += areaHa * volumeM3Ha;
        }
    }
}
