using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>
/// Who survives a step: single-tree mortality, raised for old alder and then until the stand is within the size-density limit.
/// ORGANON adds a shift k to each logit; here the odds are multiplied by e^k.
/// </summary>
internal sealed class Survival<T>(StandLayout layout, TreeEquations<T>[] equations)
    where T : struct, ILanes<T>
{
    /// <summary>Single-precision sums make a root no better than this.</summary>
    private const double Noise = 1e-7;
    private const double LeastPerAcre = 0.00001;

    private readonly float[] odds = new float[layout.Slots];
    private readonly float[] vigorous = new float[layout.Slots];
    private readonly float[] grownSquare = new float[layout.Slots];
    private double oddsFactor;

    /// <summary>Works out the step's mortality, and moves the stand's size-density limit on.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Decide(TreeList trees, Competition competition, Increments<T> increments, bool isAlderOld)
    {
        FindOdds(trees, competition, increments);
        if (isAlderOld)
        {
            KillOldAlder(trees);
        }

        var unlimited = Survivors(trees, 1);
        oddsFactor = trees.Limit.ChooseCeiling(trees, layout, Stocking.Of<T>(trees), unlimited) && trees.Limit.Excess(unlimited) is > 0 and var excess
            ? Roots.AboveOne(new Overcrowding(this, trees), excess, Noise)
            : 1;
    }

    /// <summary>Trees an acre at the end of the step, for the block that starts at slot <paramref name="i"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public T PerAcre(int i)
    {
        T left = Left(i, oddsFactor);
        return T.Select(left < LeastPerAcre, 0, left);
    }

    [MethodImpl(Compile.Inline)]
    private T Left(int i, T factor) => T.Load(vigorous, i) / (1 + factor * T.Load(odds, i));

    [MethodImpl(Compile.Kernel)]
    private void FindOdds(TreeList trees, Competition competition, Increments<T> increments)
    {
        T oldGrowth = competition.OldGrowth;
        foreach (int i in trees.Blocks<T>())
        {
            T dbh = T.Load(trees.DbhIn, i), grown = dbh + T.Load(increments.DbhIn, i);
            T.Store(equations[i / T.Count].Mortality.Odds(dbh, T.Load(trees.CrownRatio, i), T.Load(competition.Bal, i), oldGrowth), odds, i);
            T.Store(T.Load(trees.PerAcre, i) * T.Load(increments.ShortCrownFactor, i), vigorous, i);
            T.Store(grown * grown, grownSquare, i);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private Stocking Survivors(TreeList trees, double factor)
    {
        T count = 0, squares = 0;
        foreach (int i in trees.Blocks<T>())
        {
            T left = Left(i, factor);
            count += left;
            squares += left * T.Load(grownSquare, i);
        }

        return new(T.Sum(count), T.Sum(squares));
    }

    [MethodImpl(Compile.Kernel)]
    private void KillOldAlder(TreeList trees)
    {
        var shortfall = new AlderShortfall(this, trees);
        if (shortfall.At(1) is > 0 and var atOne)
        {
            T factor = Roots.AboveOne(shortfall, atOne, Noise);
            foreach (int i in trees.Blocks<T>())
            {
                T.Store(T.Load(odds, i) * T.Select(equations[i / T.Count].IsAlder > 0, factor, 1), odds, i);
            }
        }
    }

    [MethodImpl(Compile.Kernel)]
    private double AlderMortality(TreeList trees, double factor)
    {
        T all = 0, left = 0;
        foreach (int i in trees.Blocks<T>())
        {
            T alder = T.Load(trees.PerAcre, i) * equations[i / T.Count].IsAlder;
            all += alder;
            left += alder / (1 + factor * T.Load(odds, i));
        }

        return 1 - T.Sum(left) / T.Sum(all);
    }

    private readonly struct Overcrowding(Survival<T> survival, TreeList trees) : IFunction
    {
        [MethodImpl(Compile.Inline)]
        public double At(double x) => trees.Limit.Excess(survival.Survivors(trees, x));
    }

    private readonly struct AlderShortfall(Survival<T> survival, TreeList trees) : IFunction
    {
        [MethodImpl(Compile.Inline)]
        public double At(double x) => AlderCurve.OldMortality - survival.AlderMortality(trees, x);
    }
}
