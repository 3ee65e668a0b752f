using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>The Douglas-fir that follows a fire promptly, as if planted. It is an assumption, not a fitted model.</summary>
internal static class Regeneration
{
    public const int RecordsPerFire = 3;

    /// <summary>Under survivors of this density index, nothing regenerates.</summary>
    private const double ShadingIndex = 105;
    private const double LeastPerAcre = 0.001;

    private static readonly CompleteTree[] Saplings =
    [
        new(0, Species.DouglasFir, DbhIn: 0.8, HeightFt: 8, CrownRatio: 0.8, 0),
        new(0, Species.DouglasFir, DbhIn: 0.5, HeightFt: 6.5, CrownRatio: 0.8, 0),
        new(0, Species.DouglasFir, DbhIn: 0.3, HeightFt: 5.5, CrownRatio: 0.8, 0),
    ];

    private static readonly double[] CarbonT = Array.ConvertAll(Saplings, sapling => Biomass.AllometryOf(sapling.Species).CarbonT(sapling.DbhIn).Value);

    /// <summary>Adds saplings in proportion to the basal area killed and the room left, and returns their carbon in t/ha.</summary>
    [MethodImpl(Compile.Kernel)]
    public static double Follow(TreeList trees, double mostPerHa, double killedShare, Stocking survivors)
    {
        double room = survivors.IsAtLeast(ShadingIndex) ? 0 : 1 - survivors.DensityIndex / ShadingIndex;
        double perAcre = mostPerHa * Units.HectaresPerAcre / RecordsPerFire * killedShare * room, carbon = 0;
        for (int i = 0; i < RecordsPerFire && perAcre >= LeastPerAcre; i++)
        {
            trees.Add(Saplings[i] with { PerAcre = perAcre }, CarbonT[i]);
            carbon += perAcre * CarbonT[i];
        }

        return carbon / Units.HectaresPerAcre;
    }
}
