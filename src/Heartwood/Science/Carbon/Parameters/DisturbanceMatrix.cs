using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>The share of one pool that a disturbance sends to another, or leaves in it.</summary>
internal readonly record struct Transfer(Pool Source, Pool Sink, double Share);

/// <summary>Where a disturbance sends the carbon of each pool. Rows that do not sum to 1 are used as they are, as CBM-CFS3 uses them.</summary>
internal sealed class DisturbanceMatrix
{
    private readonly Transfer[] transfers;

    /// <param name="given">A pool that is the source of none keeps its carbon.</param>
    public DisturbanceMatrix(IEnumerable<Transfer> given)
    {
        List<Transfer> all = [.. given];
        double[] sums = new double[PoolSet.PoolCount];
        all.ForEach(transfer => sums[(int)transfer.Source] += transfer.Share);
        for (var pool = Pool.Input; pool <= Pool.Products; pool++)
        {
            if (all.Exists(transfer => transfer.Source == pool))
            {
                Unassigned[(int)pool] = 1 - sums[(int)pool];
            }
            else
            {
                all.Add(new(pool, pool, 1));
            }
        }
        transfers = [.. all];
        ReplacesStand = !all.Exists(transfer => IsBiomass(transfer.Source) && IsBiomass(transfer.Sink) && transfer.Share > 0);
        Burns = all.Exists(transfer => transfer is { Source: < Pool.CO2, Sink: Pool.CH4, Share: > 0 });
        Production = [.. all.FindAll(transfer => transfer is { Source: < Pool.CO2, Sink: Pool.Products, Share: > 0 })];
    }

    /// <summary>Whether nothing stays alive, which sets the age to 0.</summary>
    public bool ReplacesStand { get; }

    public bool Burns { get; }

    /// <summary>What it sends to products.</summary>
    public Transfer[] Production { get; }

    /// <summary>By pool, what its row falls short of 1.</summary>
    public double[] Unassigned { get; } = new double[PoolSet.PoolCount];

    /// <summary>This matrix with the whole row of each of some sources replaced.</summary>
    public DisturbanceMatrix With(IReadOnlyList<Transfer> rows) => new([.. transfers.Where(old => !rows.Any(row => row.Source == old.Source)), .. rows]);

    [MethodImpl(Compile.Kernel)]
    public void Apply(ref PoolValues pools)
    {
        PoolValues after = default;
        foreach (var (source, sink, share) in transfers)
        {
            after[(int)sink] += share * pools[(int)source];
        }
        pools = after;
    }

    /// <summary>Adds what it moves out of some pools to <paramref name="flows"/>, and returns what it sends nowhere.</summary>
    public double Book(ReadOnlySpan<double> poolsTC, Flows flows)
    {
        foreach (var (source, sink, share) in transfers)
        {
            flows[source, sink] += source == sink ? 0 : share * poolsTC[(int)source];
        }
        double lost = 0;
        for (int pool = 0; pool < poolsTC.Length; pool++)
        {
            lost += Unassigned[pool] * poolsTC[pool];
        }
        return lost;
    }

    private static bool IsBiomass(Pool pool) => pool is >= Pool.SoftwoodMerch and <= Pool.HardwoodFineRoots;
}

/// <summary>A value for each pool, in t C/ha.</summary>
[InlineArray(PoolSet.PoolCount)]
internal struct PoolValues
{
    private double first;
}
