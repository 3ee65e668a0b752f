using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees;

/// <summary>
/// A stand as it grows: a column for each quantity, in ORGANON's units. A record keeps its slot for life, so that its
/// coefficients stay beside it. The inventory fills the last slots in order of diameter and regeneration works down
/// from there. A slot with no trees holds harmless figures, so kernels need not treat it apart.
/// </summary>
internal sealed class TreeList(int slots)
{
    /// <summary>Basal area in ft² of a tree of one inch.</summary>
    public const double BasalAreaFactor = 0.005454154;

    public SizeDensityLimit Limit;
    public ThinningHistory Thinnings;

    public float[] DbhIn { get; private set; } = new float[slots];

    public float[] HeightFt { get; private set; } = new float[slots];

    public float[] CrownRatio { get; private set; } = new float[slots];

    public float[] PerAcre { get; private set; } = new float[slots];

    /// <summary>Aboveground carbon of one tree.</summary>
    public float[] CarbonT { get; private set; } = new float[slots];

    /// <summary>Slots from the thickest to the thinnest, the later record first among equals. It may still list emptied slots.</summary>
    public int[] Order { get; private set; } = new int[slots];

    /// <summary>How much of <see cref="Order"/> is in use.</summary>
    public int Records { get; set; }

    /// <summary>The lowest slot that has ever held trees.</summary>
    public int FirstSlot { get; private set; } = slots;

    /// <summary>The columns are longer than this if the list once held a larger stand.</summary>
    public int Slots { get; private set; } = slots;

    public int Year { get; set; }

    public ReadOnlySpan<int> ThickestFirst => Order.AsSpan(0, Records);

    [MethodImpl(Compile.Inline)]
    public double BasalAreaFt2(int slot) => BasalAreaFactor * DbhIn[slot] * DbhIn[slot] * PerAcre[slot];

    /// <summary>The first slot of each vector that holds any trees.</summary>
    [MethodImpl(Compile.Inline)]
    public LiveBlocks<T> Blocks<T>()
        where T : struct, ILanes<T> => new(PerAcre, FirstSlot, Slots);

    /// <summary>Gives every slot the size of a sapling, as a list needs before its first <see cref="Add"/>.</summary>
    public void FillWithPlaceholders()
    {
        Array.Fill(DbhIn, 1);
        Array.Fill(HeightFt, 10);
        Array.Fill(CrownRatio, 0.5f);
    }

    /// <summary>Puts a record in the next slot down.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Add(in CompleteTree tree, double carbonT)
    {
        int slot = --FirstSlot;
        (DbhIn[slot], HeightFt[slot], CrownRatio[slot]) = ((float)tree.DbhIn, (float)tree.HeightFt, (float)tree.CrownRatio);
        (PerAcre[slot], CarbonT[slot]) = ((float)tree.PerAcre, (float)carbonT);
        int place = Records++;
        for (; place > 0 && DbhIn[Order[place - 1]] < DbhIn[slot]; place--)
        {
            Order[place] = Order[place - 1];
        }

        Order[place] = slot;
    }

    /// <summary>Drops emptied slots from <see cref="Order"/> and repairs it. One step's growth moves few records, and not far.</summary>
    /// <param name="dbh">Room for the diameters in order.</param>
    [MethodImpl(Compile.Kernel)]
    public void Sort(float[] dbh)
    {
        int[] order = Order;
        int sorted = 0;
        foreach (int slot in ThickestFirst)
        {
            if (PerAcre[slot] > 0)
            {
                float key = DbhIn[slot];
                int place = sorted++;
                for (; place > 0 && dbh[place - 1] < key; place--)
                {
                    (dbh[place], order[place]) = (dbh[place - 1], order[place - 1]);
                }

                (dbh[place], order[place]) = (key, slot);
            }
        }

        Records = sorted;
    }

    /// <summary>Makes this list the same as another, of any stand.</summary>
    [MethodImpl(Compile.Kernel)]
    public void CopyFrom(TreeList other)
    {
        int count = Slots = other.Slots;
        if (Order.Length < count)
        {
            (DbhIn, HeightFt, CrownRatio, PerAcre, CarbonT, Order) = (new float[count], new float[count], new float[count], new float[count], new float[count], new int[count]);
        }

        other.DbhIn.AsSpan(0, count).CopyTo(DbhIn);
        other.HeightFt.AsSpan(0, count).CopyTo(HeightFt);
        other.CrownRatio.AsSpan(0, count).CopyTo(CrownRatio);
        other.PerAcre.AsSpan(0, count).CopyTo(PerAcre);
        other.CarbonT.AsSpan(0, count).CopyTo(CarbonT);
        other.ThickestFirst.CopyTo(Order);
        (Records, FirstSlot, Year) = (other.Records, other.FirstSlot, other.Year);
        Limit = other.Limit;
        Thinnings = other.Thinnings;
    }
}
