using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>How crowded a stand is, and how much of it is thicker than each record.</summary>
internal sealed class Competition(StandLayout layout)
{
    /// <summary>ORGANON leaves thinner records out of basal area and crown competition.</summary>
    private const double LeastPerAcre = 0.0001;
    private const double OldGrowthTrees = 5;

    private readonly float[] basalArea = new float[layout.Slots];
    private readonly float[] crownArea = new float[layout.Slots];
    private readonly float[] diameterClass = new float[layout.Slots];
    private readonly float[] sortedDbh = new float[layout.Slots];

    /// <summary>By slot: basal area in ft²/acre of the records in higher diameter classes.</summary>
    public float[] Bal { get; } = new float[layout.Slots];

    /// <summary>By slot: crown competition factor of the records in higher diameter classes.</summary>
    public float[] Ccfl { get; } = new float[layout.Slots];

    public double BasalAreaFt2 { get; private set; }

    /// <summary>Mean diameter times mean height of the five thickest major-species trees an acre, over 10,000.</summary>
    public double OldGrowth { get; private set; }

    public void Measure<T>(TreeList trees, TreeEquations<T>[] equations)
        where T : struct, ILanes<T>
    {
        Weigh(trees, equations);
        trees.Sort(sortedDbh);
        SumFromThickest(trees);
        OldGrowth = layout.UsesOldGrowth ? OldGrowthIndex(trees) : 0;
    }

    [MethodImpl(Compile.Kernel)]
    private void Weigh<T>(TreeList trees, TreeEquations<T>[] equations)
        where T : struct, ILanes<T>
    {
        foreach (int i in trees.Blocks<T>())
        {
            T dbh = T.Load(trees.DbhIn, i), count = T.Load(trees.PerAcre, i);
            count = T.Select(count < LeastPerAcre, 0, count);
            T width = equations[i / T.Count].CrownWidth.OpenGrownFt(dbh);
            T.Store(TreeList.BasalAreaFactor * dbh * dbh * count, basalArea, i);
            T.Store(CrownWidth<T>.PercentOfAcre * width * width * count, crownArea, i);

            // Tenths of an inch up to 50, then whole inches; all above 100 in share the top class.
            T wholeInches = 500 + T.Select(dbh > 100, 52, T.Floor(dbh - 49));
            T.Store(T.Select(dbh > 50, wholeInches, T.Floor(10 * dbh + 0.5)), diameterClass, i);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void SumFromThickest(TreeList trees)
    {
        float[] bal = Bal, ccfl = Ccfl, stems = basalArea, crowns = crownArea, classes = diameterClass;
        float stemsSoFar = 0, crownsSoFar = 0, stemsAbove = 0, crownsAbove = 0, lastClass = float.MaxValue;
        foreach (int slot in trees.ThickestFirst)
        {
            if (classes[slot] < lastClass)
            {
                (stemsAbove, crownsAbove, lastClass) = (stemsSoFar, crownsSoFar, classes[slot]);
            }

            (bal[slot], ccfl[slot]) = (stemsAbove, crownsAbove);
            stemsSoFar += stems[slot];
            crownsSoFar += crowns[slot];
        }

        BasalAreaFt2 = stemsSoFar;
    }

    /// <summary>Trees are pooled by whole inches, and the last class needed gives only the trees still wanted, at its own means.</summary>
    [MethodImpl(Compile.Kernel)]
    private double OldGrowthIndex(TreeList trees)
    {
        double count = 0, dbh = 0, height = 0, countAbove = 0, dbhAbove = 0, heightAbove = 0;
        float lastClass = float.MaxValue;
        foreach (int slot in trees.ThickestFirst)
        {
            if (!layout.IsMajor[slot])
            {
                continue;
            }

            float inches = float.MinNative(MathF.Floor(trees.DbhIn[slot]), 99);
            if (inches < lastClass)
            {
                if (count >= OldGrowthTrees)
                {
                    break;
                }

                (countAbove, dbhAbove, heightAbove, lastClass) = (count, dbh, height, inches);
            }

            count += trees.PerAcre[slot];
            dbh += trees.PerAcre[slot] * trees.DbhIn[slot];
            height += trees.PerAcre[slot] * trees.HeightFt[slot];
        }

        if (count > OldGrowthTrees)
        {
            double wanted = (OldGrowthTrees - countAbove) / (count - countAbove);
            (count, dbh, height) = (OldGrowthTrees, dbhAbove + wanted * (dbh - dbhAbove), heightAbove + wanted * (height - heightAbove));
        }

        return count > 0 ? dbh * height / (count * count * 10_000) : 0;
    }
}
