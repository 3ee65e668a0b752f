using Heartwood.Numerics;

namespace Heartwood.Science.Trees;

/// <summary>A record as the growth model has it at some time.</summary>
/// <param name="Record">Its place in the stand's tree list, from 1; 0 for regeneration.</param>
/// <param name="Species">The species.</param>
/// <param name="DbhCm">Diameter at breast height.</param>
/// <param name="HeightM">Total height.</param>
/// <param name="CrownRatio">Crown length over height.</param>
/// <param name="CrownWidthM">The crown's width where it is widest.</param>
/// <param name="TreesPerHa">The trees that it stands for.</param>
public sealed record LiveTree(int Record, Species Species, double DbhCm, double HeightM, double CrownRatio, double CrownWidthM, double TreesPerHa)
{
    /// <summary>The records that still have trees, in the inventory's order.</summary>
    internal static List<LiveTree> AllOf(TreeList trees, StandLayout layout)
    {
        List<LiveTree> live = [];
        foreach (int slot in trees.ThickestFirst)
        {
            if (trees.PerAcre[slot] > 0)
            {
                Scalar widthFt = layout.EquationsAt(slot).CrownWidth.LargestFt(trees.DbhIn[slot], trees.HeightFt[slot], trees.CrownRatio[slot]);
                live.Add(new(
                    layout.RecordNumber[slot],
                    layout.SpeciesAt(slot),
                    trees.DbhIn[slot] * Units.CmPerInch,
                    trees.HeightFt[slot] * Units.MetresPerFoot,
                    trees.CrownRatio[slot],
                    widthFt.Value * Units.MetresPerFoot,
                    trees.PerAcre[slot] / Units.HectaresPerAcre));
            }
        }

        return [.. live.OrderBy(tree => tree.Record)];
    }
}
