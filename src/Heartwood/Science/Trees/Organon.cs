using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>The carbon that moved in one step, in t/ha.</summary>
/// <param name="Gained">What the survivors added.</param>
/// <param name="Died">What the trees that died held at the start of the step.</param>
/// <param name="Live">What is alive at its end.</param>
internal readonly record struct StepCarbon(double Gained, double Died, double Live);

/// <summary>
/// The ORGANON 9.1 growth model (Hann and co-workers, Oregon State University), southwest and northwest Oregon variants,
/// unfertilised and with no ingrowth. It holds working space, so each thread needs its own.
/// </summary>
internal sealed class Organon<T>(StandLayout layout, TreeEquations<T>[] equations)
    where T : struct, ILanes<T>
{
    private readonly Competition competition = new(layout);
    private readonly Increments<T> increments = new(layout, equations);
    private readonly Survival<T> survival = new(layout, equations);
    private readonly float[] baseFt = new float[layout.Slots];
    private readonly float[] usualBaseFt = new float[layout.Slots];

    /// <summary>Grows the trees five years.</summary>
    /// <param name="trees">The stand.</param>
    /// <param name="continues">True if this model's last step was of these trees and nothing has touched them since.</param>
    [MethodImpl(Compile.Kernel)]
    public StepCarbon Step(TreeList trees, bool continues)
    {
        if (!continues)
        {
            competition.Measure(trees, equations);
        }

        StepCarbon carbon = default;
        if (trees.Records > 0)
        {
            bool isAlderOld = increments.Find(trees, competition);
            survival.Decide(trees, competition, increments, isAlderOld);
            NoteCrownBases(trees);
            carbon = Apply(trees);
            competition.Measure(trees, equations);
            RaiseCrownBases(trees);
        }

        trees.Year += Site.StepYears;
        return carbon;
    }

    [MethodImpl(Compile.Kernel)]
    private void NoteCrownBases(TreeList trees)
    {
        T lnBasalArea = Scalar.Log(competition.BasalAreaFt2).Value, oldGrowth = competition.OldGrowth;
        foreach (int i in trees.Blocks<T>())
        {
            T height = T.Load(trees.HeightFt, i);
            T.Store((1 - T.Load(trees.CrownRatio, i)) * height, baseFt, i);
            T.Store(equations[i / T.Count].CrownBase.HeightFt(T.Load(trees.DbhIn, i), height, T.Load(competition.Ccfl, i), lnBasalArea, oldGrowth), usualBaseFt, i);
        }
    }

    /// <summary>Carbon is totalled block by block in double precision, so that the ledger closes for a list of any length.</summary>
    [MethodImpl(Compile.Kernel)]
    private StepCarbon Apply(TreeList trees)
    {
        double gained = 0, died = 0, live = 0;
        foreach (int i in trees.Blocks<T>())
        {
            T before = T.Load(trees.PerAcre, i), after = survival.PerAcre(i), alive = after > 0;
            T dbh = T.Load(trees.DbhIn, i) + T.Select(alive, T.Load(increments.DbhIn, i), 0);
            T oldCarbon = T.Load(trees.CarbonT, i), carbon = equations[i / T.Count].Allometry.CarbonT(dbh);
            T.Store(dbh, trees.DbhIn, i);
            T.Store(T.Load(trees.HeightFt, i) + T.Select(alive, T.Load(increments.HeightFt, i), 0), trees.HeightFt, i);
            T.Store(after, trees.PerAcre, i);
            T.Store(carbon, trees.CarbonT, i);
            gained += T.Sum(after * (carbon - oldCarbon));
            died += T.Sum((before - after) * oldCarbon);
            live += T.Sum(after * carbon);
        }

        return new(gained / Units.HectaresPerAcre, died / Units.HectaresPerAcre, live / Units.HectaresPerAcre);
    }

    /// <summary>A crown base rises as far as the usual one did, but not past its limit, and never comes down.</summary>
    [MethodImpl(Compile.Kernel)]
    private void RaiseCrownBases(TreeList trees)
    {
        T lnBasalArea = Scalar.Log(competition.BasalAreaFt2).Value, oldGrowth = competition.OldGrowth;
        foreach (int i in trees.Blocks<T>())
        {
            ref readonly var block = ref equations[i / T.Count];
            T height = T.Load(trees.HeightFt, i), ccfl = T.Load(competition.Ccfl, i), oldBase = T.Load(baseFt, i);
            T rise = block.CrownBase.HeightFt(T.Load(trees.DbhIn, i), height, ccfl, lnBasalArea, oldGrowth) - T.Load(usualBaseFt, i);
            T newBase = T.Max(oldBase, T.Min(block.CrownBaseLimit.HeightFt(height, ccfl), oldBase + rise));
            T.Store(T.Select(T.Load(trees.PerAcre, i) > 0, 1 - newBase / height, T.Load(trees.CrownRatio, i)), trees.CrownRatio, i);
        }
    }
}
