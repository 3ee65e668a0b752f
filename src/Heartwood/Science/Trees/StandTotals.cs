using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees;

/// <summary>The live trees of a hectare, however small, in sum.</summary>
/// <param name="TreesPerHa">Their number.</param>
/// <param name="BasalAreaM2Ha">Their cross-section at breast height.</param>
/// <param name="QmdCm">The diameter of the tree of mean basal area.</param>
/// <param name="TopHeightM">The mean height of the 100 thickest.</param>
/// <param name="CarbonTHa">Half of their aboveground biomass.</param>
/// <param name="VolumeM3Ha">Their total stem volume inside bark.</param>
/// <param name="DensityIndex">Reineke's stand density index, in trees an acre at 10 in, as it is usually quoted.</param>
public readonly record struct StandTotals(
    double TreesPerHa, double BasalAreaM2Ha, double QmdCm, double TopHeightM, double CarbonTHa, double VolumeM3Ha, double DensityIndex)
{
    private const double TopTreesPerAcre = 100 * Units.HectaresPerAcre;

    internal static StandTotals Of<T>(TreeList trees, TreeEquations<T>[] equations)
        where T : struct, ILanes<T>
    {
        var stocking = Stocking.Of<T>(trees);
        return new(
            stocking.PerAcre / Units.HectaresPerAcre,
            TreeList.BasalAreaFactor * stocking.SquaredDbhIn2 * Units.M2HaPerFt2Acre,
            stocking.QmdIn * Units.CmPerInch,
            TopHeightFt(trees) * Units.MetresPerFoot,
            Carbon<T>(trees),
            Volume(trees, equations),
            stocking.DensityIndex);
    }

    [MethodImpl(Compile.Kernel)]
    internal static double Carbon<T>(TreeList trees)
        where T : struct, ILanes<T>
    {
        double carbon = 0;
        foreach (int i in trees.Blocks<T>())
        {
            carbon += T.Sum(T.Load(trees.PerAcre, i) * T.Load(trees.CarbonT, i));
        }

        return carbon / Units.HectaresPerAcre;
    }

    [MethodImpl(Compile.Kernel)]
    internal static double Volume<T>(TreeList trees, TreeEquations<T>[] equations)
        where T : struct, ILanes<T>
    {
        T volume = 0;
        foreach (int i in trees.Blocks<T>())
        {
            volume += T.Load(trees.PerAcre, i) * equations[i / T.Count].Allometry.VolumeM3(T.Load(trees.DbhIn, i), T.Load(trees.HeightFt, i));
        }

        return T.Sum(volume) / Units.HectaresPerAcre;
    }

    /// <summary>Equal diameters are taken in the inventory's order, which is the reverse of the list's.</summary>
    [MethodImpl(Compile.Kernel)]
    private static double TopHeightFt(TreeList trees)
    {
        var order = trees.ThickestFirst;
        double count = 0, heights = 0;
        for (int start = 0, end = 0; start < order.Length && count < TopTreesPerAcre; start = end)
        {
            while (end < order.Length && trees.DbhIn[order[end]] == trees.DbhIn[order[start]])
            {
                end++;
            }

            for (int rank = end - 1; rank >= start; rank--)
            {
                double taken = double.MinNative(trees.PerAcre[order[rank]], TopTreesPerAcre - count);
                count += taken;
                heights += taken * trees.HeightFt[order[rank]];
            }
        }

        return count > 0 ? heights / count : 0;
    }
}
