using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>The pools of eight stands, in t C/ha. In place of <see cref="Pool.Input"/> it has their areas.</summary>
[InlineArray(PoolSet.PoolCount)]
internal struct PoolLanes
{
    private Doubles first;
}

/// <summary>A value for each biomass pool of eight stands.</summary>
[InlineArray(2 * PoolSet.TreeParts)]
internal struct BiomassLanes
{
    private Doubles first;
}

/// <summary>A year of growth, turnover and decay, for eight stands at a time.</summary>
internal static class AnnualProcesses
{
    /// <summary>Where each kind of sum starts among those that <see cref="Run"/> keeps. Each is weighted by area.</summary>
    public const int Growth = 0, Shed = 10, Fallen = 20, Decayed = Fallen + AnnualRates.SnagRoutes, Stocks = Decayed + AnnualRates.DecayRoutes, SumCount = Stocks + PoolSet.PoolCount;

    /// <summary>A wood type that loses more than this in a year, in t C/ha, is in overmature decline.</summary>
    private const double DeclineThreshold = 1e-4;

    /// <param name="blocks">The stands.</param>
    /// <param name="increments">For each, the growth above ground that its curve asks for. They are overwritten.</param>
    /// <param name="rates">Those of their spatial unit.</param>
    /// <param name="sums">Gains what moved, and the stocks afterwards.</param>
    [MethodImpl(Compile.Kernel)]
    public static void Run(Span<PoolLanes> blocks, Span<BiomassLanes> increments, AnnualRates rates, Span<Doubles> sums)
    {
        for (int i = 0; i < blocks.Length; i++)
        {
            ref var pools = ref blocks[i];
            CompleteIncrements(pools, ref increments[i], rates.Unit);
            Move(ref pools, rates.SnagFall, sums[Fallen..]);
            GrowAndShed(ref pools, increments[i], rates.Turnover, sums);
            Move(ref pools, rates.Decomposition, sums[Decayed..]);
            AddStocks(pools, sums[Stocks..]);
        }
    }

    [MethodImpl(Compile.Kernel)]
    public static void AddStocks(in PoolLanes pools, Span<Doubles> sums)
    {
        var area = pools[0];
        sums[0] += area;
        for (int pool = 1; pool < PoolSet.PoolCount; pool++)
        {
            sums[pool] += area * pools[pool];
        }
    }

    /// <summary>No pool may go below 0, and roots follow what is above them even where nothing grows.</summary>
    [MethodImpl(Compile.Kernel)]
    private static void CompleteIncrements(in PoolLanes pools, ref BiomassLanes increments, SpatialUnit unit)
    {
        const int Hardwood = PoolSet.TreeParts;
        Doubles soft = 0, hard = 0, dryPerC = 1 / unit.CarbonFraction;
        for (int part = 0; part < 3; part++)
        {
            soft += pools[1 + part] + (increments[part] = Doubles.Max(increments[part], -pools[1 + part]));
            hard += pools[1 + Hardwood + part] + (increments[Hardwood + part] = Doubles.Max(increments[Hardwood + part], -pools[1 + Hardwood + part]));
        }
        Doubles softRoots = unit.Roots.SoftwoodRootsTHa(soft * dryPerC), hardRoots = Doubles.Any(hard > 0) ? unit.Roots.HardwoodRootsTHa(hard * dryPerC) : 0;
        Doubles fine = unit.CarbonFraction * unit.Roots.FineShare(softRoots + hardRoots), coarse = unit.CarbonFraction - fine;
        increments[3] = softRoots * coarse - pools[4];
        increments[4] = softRoots * fine - pools[5];
        increments[Hardwood + 3] = hardRoots * coarse - pools[Hardwood + 4];
        increments[Hardwood + 4] = hardRoots * fine - pools[Hardwood + 5];
    }

    /// <summary>
    /// Turnover and decline are taken from the pools as they are halfway through the year. They feed dead organic matter without
    /// lowering biomass, because the increments are already net of them.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    private static void GrowAndShed(ref PoolLanes pools, in BiomassLanes increments, Route[] turnover, Span<Doubles> sums)
    {
        ref var first = ref pools[0];
        var area = first;
        for (int start = 0; start < turnover.Length; start += PoolSet.TreeParts)
        {
            var declines = increments[start] + increments[start + 1] + increments[start + 2] + increments[start + 3] + increments[start + 4] < -DeclineThreshold;
            bool anyDeclines = Doubles.Any(declines);
            for (int part = start; part < start + PoolSet.TreeParts; part++)
            {
                ref readonly var route = ref turnover[part];
                Doubles before = pools[1 + part], change = increments[part], rate = route.Rate;
                if (anyDeclines)
                {
                    rate += Doubles.Select(declines, Doubles.Select(change < 0, -change / before, 0), 0);
                }
                Doubles shed = rate * (before + 0.5 * change);
                pools[1 + part] = before + change;
                Send(ref first, route, shed);
                sums[Growth + part] += area * change;
                sums[Shed + part] += area * shed;
            }
        }
    }

    [MethodImpl(Compile.Kernel)]
    private static void Move(ref PoolLanes pools, Route[] routes, Span<Doubles> sums)
    {
        ref var first = ref pools[0];
        ref var sum = ref MemoryMarshal.GetReference(sums[..routes.Length]);
        var area = first;
        foreach (ref readonly var route in routes.AsSpan())
        {
            ref var source = ref Unsafe.Add(ref first, (int)route.Source);
            Doubles moved = route.Rate * source;
            source -= moved;
            Send(ref first, route, moved);
            sum += area * moved;
            sum = ref Unsafe.Add(ref sum, 1);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void Send(ref Doubles pools, in Route route, Doubles amount)
    {
        Doubles part = route.FirstShare * amount;
        Unsafe.Add(ref pools, (int)route.First) += part;
        Unsafe.Add(ref pools, (int)route.Second) += amount - part;
    }
}
