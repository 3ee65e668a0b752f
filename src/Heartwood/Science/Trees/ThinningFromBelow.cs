using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees;

/// <summary>Removes a share of basal area, the thinnest trees first. It holds working space, so each thread needs its own.</summary>
internal sealed class ThinningFromBelow<T>(StandLayout layout, TreeEquations<T>[] equations)
    where T : struct, ILanes<T>
{
    private readonly float[] cut = new float[layout.Slots];

    [MethodImpl(Compile.Kernel)]
    public Harvest Cut(TreeList trees, double share)
    {
        double before = 0;
        foreach (int slot in trees.ThickestFirst)
        {
            before += trees.BasalAreaFt2(slot);
        }

        if (share * before <= 0)
        {
            return default;
        }

        Array.Clear(cut);
        double wanted = share * before, largestIn = 0;
        for (int rank = trees.Records - 1; rank >= 0 && wanted > 0; rank--)
        {
            int slot = trees.Order[rank];
            double basalArea = trees.BasalAreaFt2(slot);
            if (basalArea > 0)
            {
                (cut[slot], largestIn) = ((float)(trees.PerAcre[slot] * double.MinNative(1, wanted / basalArea)), trees.DbhIn[slot]);
                wanted -= basalArea;
                if (layout.IsMajor[slot])
                {
                    trees.Limit.SpeciesMixChanged();
                }
            }
        }

        trees.Thinnings.Add(trees.Year, share * before, before);
        return Remove(trees) with { BasalAreaM2Ha = share * before * Units.M2HaPerFt2Acre, LargestDbhCm = largestIn * Units.CmPerInch };
    }

    [MethodImpl(Compile.Kernel)]
    private Harvest Remove(TreeList trees)
    {
        double count = 0, volume = 0, carbon = 0, stemWood = 0;
        foreach (int i in trees.Blocks<T>())
        {
            T n = T.Load(cut, i);
            if (T.Any(n > 0))
            {
                ref readonly var allometry = ref equations[i / T.Count].Allometry;
                T dbh = T.Load(trees.DbhIn, i), held = n * T.Load(trees.CarbonT, i);
                T.Store(T.Load(trees.PerAcre, i) - n, trees.PerAcre, i);
                count += T.Sum(n);
                volume += T.Sum(n * allometry.VolumeM3(dbh, T.Load(trees.HeightFt, i)));
                carbon += T.Sum(held);
                stemWood += T.Sum(held * allometry.StemWoodShare(dbh));
            }
        }

        const double PerHa = 1 / Units.HectaresPerAcre;
        return new(count * PerHa, 0, volume * PerHa, carbon * PerHa, stemWood * PerHa, 0);
    }
}
