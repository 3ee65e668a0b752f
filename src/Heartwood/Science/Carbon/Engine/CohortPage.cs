using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>Cohorts that are in one spatial unit and count in the same totals. A page is small enough to stay in a core's cache while it is worked on.</summary>
internal sealed class CohortPage(AnnualRates rates, int group, bool isSimulated)
{
    public const int Capacity = 256;

    private const int Lanes = 8;

    private readonly double[] sums = new double[AnnualProcesses.SumCount];
    private PoolLanes[] blocks = [];
    private CohortState[] states = [];

    public SpatialUnit Unit { get; } = rates.Unit;

    public int Group => group;

    public bool IsSimulated => isSimulated;

    /// <summary>The slots that have been used. One that has been let go has no area and no curve.</summary>
    public int Count { get; private set; }

    public ref CohortState this[int slot] => ref states[slot];

    /// <summary>In t C/ha, or for <see cref="Pool.Input"/> the area.</summary>
    public ref double this[int slot, Pool pool]
    {
        [MethodImpl(Compile.Inline)]
        get => ref Unsafe.Add(ref Unsafe.As<PoolLanes, double>(ref blocks[(uint)slot / Lanes]), (int)pool * Lanes + (slot & (Lanes - 1)));
    }

    [MethodImpl(Compile.Inline)]
    public double Sum(int slot, Transfer[] terms)
    {
        ref double first = ref this[slot, Pool.Input];
        double sum = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            sum += terms[i].Share * Unsafe.Add(ref first, (int)terms[i].Source * Lanes);
        }
        return sum;
    }

    /// <summary>The first slot from <paramref name="slot"/> on whose <see cref="Sum"/>, or with no terms whose age, is not below a floor; or <see cref="Count"/> or more.</summary>
    [MethodImpl(Compile.Kernel)]
    public int SkipBelow(int slot, Transfer[]? terms, double floor)
    {
        while (slot < Count)
        {
            if (terms is not null && slot % Lanes == 0 && AreAllBelow(blocks[slot / Lanes], terms, floor))
            {
                slot += Lanes;
            }
            else if ((terms is null ? states[slot].Age : Sum(slot, terms)) < floor)
            {
                slot++;
            }
            else
            {
                break;
            }
        }
        return slot;
    }

    public int NewSlot()
    {
        if (Count == states.Length)
        {
            Array.Resize(ref blocks, Math.Clamp(4 * blocks.Length, 1, Capacity / Lanes));
            Array.Resize(ref states, blocks.Length * Lanes);
        }
        return Count++;
    }

    [MethodImpl(Compile.Kernel)]
    public void Read(int slot, out PoolValues pools)
    {
        Unsafe.SkipInit(out pools);
        for (var pool = Pool.Input; pool <= Pool.Products; pool++)
        {
            pools[(int)pool] = this[slot, pool];
        }
    }

    /// <summary>The area is left as it is.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Write(int slot, in PoolValues pools)
    {
        for (var pool = Pool.SoftwoodMerch; pool <= Pool.Products; pool++)
        {
            this[slot, pool] = pools[(int)pool];
        }
    }

    /// <summary>Runs a year, after any disturbance in it.</summary>
    public void Advance(Workspace space)
    {
        Age(space.Increments);
        if (!isSimulated)
        {
            Survey(space);
            return;
        }
        Array.Clear(space.Sums);
        AnnualProcesses.Run(blocks.AsSpan(0, (Count + Lanes - 1) / Lanes), space.Increments, rates, space.Sums);
        Keep(space.Sums);
    }

    /// <summary>Adds up the stocks as they are, with no flows.</summary>
    public void Survey(Workspace space)
    {
        Array.Clear(space.Sums);
        foreach (ref readonly var block in blocks.AsSpan())
        {
            AnnualProcesses.AddStocks(block, space.Sums.AsSpan(AnnualProcesses.Stocks));
        }
        Keep(space.Sums);
    }

    /// <summary>Adds what the last <see cref="Advance"/> or <see cref="Survey"/> found.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Book(double[] pools, Flows flows)
    {
        for (int pool = 0; pool < pools.Length; pool++)
        {
            pools[pool] += sums[AnnualProcesses.Stocks + pool];
        }
        for (int part = 0; part < rates.Turnover.Length; part++)
        {
            flows[Pool.Input, rates.Turnover[part].Source] += sums[AnnualProcesses.Growth + part];
            rates.Turnover[part].Book(sums[AnnualProcesses.Shed + part], flows);
        }
        for (int route = 0; route < AnnualRates.SnagRoutes; route++)
        {
            rates.SnagFall[route].Book(sums[AnnualProcesses.Fallen + route], flows);
        }
        for (int route = 0; route < AnnualRates.DecayRoutes; route++)
        {
            rates.Decomposition[route].Book(sums[AnnualProcesses.Decayed + route], flows);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static bool AreAllBelow(in PoolLanes pools, Transfer[] terms, double floor)
    {
        Doubles sum = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            sum += terms[i].Share * pools[(int)terms[i].Source];
        }
        return Doubles.All(sum < floor);
    }

    /// <summary>Fetches each cohort's increments, and moves its clocks on a year.</summary>
    [MethodImpl(Compile.Kernel)]
    private void Age(BiomassLanes[] increments)
    {
        const int Hardwood = PoolSet.TreeParts * Lanes;
        increments.AsSpan(0, (Count + Lanes - 1) / Lanes).Clear();
        for (int slot = 0; slot < Count; slot++)
        {
            ref var state = ref states[slot];
            if (state.LandClass.Next is { } next && state.YearsInLandClass >= state.LandClass.TransitionYears)
            {
                (state.LandClass, state.YearsInLandClass) = (next, 0);
            }
            state.Grew = state.Grows;
            if (state.Grew && state.Curve is { } curve)
            {
                var factors = state.LastDisturbance.GrowthFactors;
                var (soft, hard) = state.YearsSinceDisturbance < factors.Length ? factors[state.YearsSinceDisturbance] : (1, 1);
                ref double from = ref MemoryMarshal.GetReference(curve.Increments.AsSpan(Math.Min(state.Age, curve.LastAge) * CarbonCurve.Parts, CarbonCurve.Parts));
                ref double to = ref Unsafe.Add(ref Unsafe.As<BiomassLanes, double>(ref increments[(uint)slot / Lanes]), slot & (Lanes - 1));
                for (int part = 0; part < 3; part++)
                {
                    Unsafe.Add(ref to, part * Lanes) = soft * Unsafe.Add(ref from, part);
                    Unsafe.Add(ref to, Hardwood + part * Lanes) = hard * Unsafe.Add(ref from, 3 + part);
                }
            }
            state.Age += state.Grew ? 1 : 0;
            state.YearsSinceDisturbance++;
            state.YearsInLandClass += state.YearsInLandClass < 0 ? 0 : 1;
            state.RegenerationDelay -= state.RegenerationDelay > 0 ? 1 : 0;
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void Keep(Doubles[] lanes)
    {
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = Doubles.Sum(lanes[i]);
        }
    }

    /// <summary>What one thread needs to work on a page.</summary>
    internal sealed class Workspace
    {
        public BiomassLanes[] Increments { get; } = new BiomassLanes[Capacity / Lanes];

        public Doubles[] Sums { get; } = new Doubles[AnnualProcesses.SumCount];
    }
}
