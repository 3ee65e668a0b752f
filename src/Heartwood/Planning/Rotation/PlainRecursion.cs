using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Rotation;

/// <summary>Asante's own method: backward recursion over every age and class of DOM. It is here to check the exact solver, and to be timed against it.</summary>
internal static class PlainRecursion
{
    public const int DomClasses = 501, Stages = 500;

    /// <summary>The value and the decision at each age and whole tonne of DOM. Age 0 is planted land.</summary>
    /// <param name="payoffs">The money.</param>
    /// <param name="roundsDom">Whether next year's DOM goes to its nearest class, as in the paper. If not, it is shared between two.</param>
    [MethodImpl(Compile.Kernel)]
    public static (double[,] Value, bool[,] Cuts) Solve(Payoffs payoffs, bool roundsDom)
    {
        var stand = payoffs.Stand;
        var (later, now, cuts) = (new double[stand.OldestAge + 1, DomClasses], new double[stand.OldestAge + 1, DomClasses], new bool[stand.OldestAge + 1, DomClasses]);
        double Outcome(int age, int dom, int nextAge, double nextDom)
        {
            double place = Math.Min(roundsDom ? Math.Round(nextDom) : nextDom, DomClasses - 1);
            int below = Math.Min((int)place, DomClasses - 2);
            return payoffs.PerTC * (stand.BiomassTCHa[nextAge] - stand.BiomassTCHa[age]) + payoffs.PerDomTC * (nextDom - dom) + double.Lerp(later[nextAge, below], later[nextAge, below + 1], place - below);
        }
        double Year(int age, int dom, bool isCut)
        {
            double next = stand.DomAfter(dom, age, isCut), unburnt = payoffs.Survives * Outcome(age, dom, isCut ? 1 : Math.Min(age + 1, stand.OldestAge), next);
            return payoffs.Burns == 0 ? unburnt
                : unburnt + payoffs.Burns * (Outcome(age, dom, 0, next - stand.DomBurnt * (1 - stand.DecayRate) * dom + (isCut ? 0 : (1 - stand.BiomassBurnt) * stand.BiomassTCHa[age])) - payoffs.Planting);
        }

        for (int stage = 0; stage < Stages; stage++)
        {
            for (int age = 0; age <= stand.OldestAge; age++)
            {
                for (int dom = 0; dom < DomClasses; dom++)
                {
                    double kept = Year(age, dom, isCut: false), cut = age == 0 ? double.NegativeInfinity : payoffs.Sale(age) + Year(age, dom, isCut: true);
                    (now[age, dom], cuts[age, dom]) = (Math.Max(kept, cut), cut > kept);
                }
            }
            (later, now) = (now, later);
        }
        return (later, cuts);
    }
}
