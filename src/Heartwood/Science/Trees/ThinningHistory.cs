using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Trees;

/// <summary>The direct effect of the five latest thinnings on growth, which fades with time (Hann, Marshall and Hanus 2003).</summary>
internal struct ThinningHistory
{
    private const int Remembered = 5;
    private const double DiameterRate = -0.264408532;
    private const double HeightLoss = 0.3197415492;
    private const double HeightRate = -0.2268800162;
    private const double HeightPower = 0.7528887377;
    private const double MostShare = 0.75;

    private Five years, removed;
    private int count;
    private float diameterEffect, heightEffect;

    [MethodImpl(Compile.Kernel)]
    public void Add(int year, double removedFt2, double beforeFt2)
    {
        count = Math.Min(count + 1, Remembered);
        for (int i = count - 1; i > 0; i--)
        {
            (years[i], removed[i]) = (years[i - 1], removed[i - 1]);
        }

        (years[0], removed[0]) = (year, (float)removedFt2);
        diameterEffect = (float)Share(DiameterRate, beforeFt2);
        heightEffect = (float)(HeightLoss * Math.Pow(Share(HeightRate / HeightPower, beforeFt2), HeightPower));
    }

    /// <summary>Diameter growth is multiplied by 1 plus this times the species' gain.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly double DiameterEffect(int year) => count == 0 ? 0 : diameterEffect * Math.Exp(DiameterRate * (year - years[0]));

    /// <summary>The multiplier of Douglas-fir height growth.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly double HeightFactor(int year) => count == 0 ? 1 : 1 - heightEffect * Math.Exp(HeightRate * (year - years[0]));

    /// <summary>The share of basal area removed, with earlier thinnings discounted at <paramref name="rate"/>.</summary>
    [MethodImpl(Compile.Inline)]
    private readonly double Share(double rate, double beforeFt2)
    {
        double earlier = 0;
        for (int i = 1; i < count; i++)
        {
            earlier += removed[i] * Math.Exp(rate * (years[0] - years[i]));
        }

        return Math.Min(MostShare, (removed[0] + earlier) / (beforeFt2 + earlier));
    }

    [InlineArray(Remembered)]
    private struct Five
    {
        private float first;
    }
}
