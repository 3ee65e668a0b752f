using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees.Equations;

/// <summary>
/// Top height of western hemlock (Flewelling 1994, as in ORGANON 9.1), in metres by t, the age less one year.
/// It speeds up until t = K and then slows exponentially.
/// </summary>
internal readonly struct FlewellingCurve<T>
    where T : struct, ILanes<T>
{
    private const double TimeScale = 52.7948;

    /// <summary>ORGANON's rounded factor, kept because its results contain it.</summary>
    private const double FeetPerMetre = 3.2808;

    private const int NewtonSteps = 3;

    private readonly T psi, turn, b, c, atStart, atTurn, bend, atAge491, oldGrowthFt;

    public FlewellingCurve(double siteIndexFt)
    {
        double z = (Units.MetresPerFoot * siteIndexFt - 32.25953) / 10;
        double p = 0.75 + (z <= 0
            ? z * (0.299720 + z * (0.116875 + z * (0.074866 + z * (0.032348 + z * (0.006984 + z * 0.000339)))))
            : z * (0.290737 + z * (0.129665 + z * (-0.058777 + z * (-0.000669 + z * (0.006003 - z * 0.001060))))));
        psi = p;
        turn = 128.326 * Math.Exp(-2.54871 * p);
        b = 0.2 + 0.8 / (1 + Math.Exp(5.33208 - 9.00622 * p));
        c = 2 + 1.2 * p;
        atStart = 1.3 + 0.5 * b * psi;
        bend = (1 - b) * psi * turn / c;
        atTurn = atStart + psi * turn - bend;
        atAge491 = LateM(490);
        oldGrowthFt = FeetPerMetre * (LateM(504) - LateM(499));
    }

    /// <summary>What a top-height tree of this height adds in one step. ORGANON rounds the tree's age down to 0.01 year.</summary>
    [MethodImpl(Compile.Inline)]
    public T PotentialFt(T heightFt)
    {
        T heightM = Units.MetresPerFoot * heightFt;
        T young = heightM < atTurn;
        T t = turn - TimeScale * T.Log(T.Max(0, 1 - (heightM - atTurn) / (TimeScale * psi)));
        if (T.Any(young))
        {
            t = T.Select(young, EarlyTime(T.Min(heightM, atTurn)), t);
        }

        T later = 0.01 * T.Floor(100 * T.Max(t, 0)) + Site.StepYears;
        T grownM = T.Any(later < turn) ? T.Select(later < turn, EarlyM(later), LateM(later)) : LateM(later);
        return T.Select(heightM > atAge491, oldGrowthFt, FeetPerMetre * grownM - heightFt);
    }

    [MethodImpl(Compile.Inline)]
    private T LateM(T t) => atTurn + TimeScale * psi * (1 - T.Exp((turn - t) * (1 / TimeScale)));

    [MethodImpl(Compile.Kernel)]
    private T EarlyM(T t) => atStart + psi * t + bend * (Lanes.Pow(T.Max(0, 1 - t / turn), c) - 1);

    /// <summary>Inverts the early curve. It is convex, so Newton's method falls straight to the root from the nearer of its two tangents.</summary>
    [MethodImpl(Compile.Kernel)]
    private T EarlyTime(T heightM)
    {
        T rise = heightM - atStart;
        T t = T.Min(rise / (b * psi), (rise + bend) / psi);
        for (int i = 0; i < NewtonSteps; i++)
        {
            T left = T.Max(0, 1 - t / turn);
            T power = Lanes.Pow(left, c - 1);
            t -= (psi * t + bend * (power * left - 1) - rise) / (psi * (1 - (1 - b) * power));
        }

        return t;
    }
}
