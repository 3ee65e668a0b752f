using Heartwood.Numerics;

namespace Heartwood.Planning.Credits;

/// <summary>What one future comes to, in tonnes of CO₂ equivalent.</summary>
/// <param name="Replicate">Its number.</param>
/// <param name="Creditable">The benefit that is credited, buffer and all.</param>
/// <param name="Buffer">What the protocol holds back of that.</param>
/// <param name="Credits">What could be issued.</param>
/// <param name="Reversal">The most of the credited benefit that is gone at any one time.</param>
public readonly record struct CreditFuture(int Replicate, double Creditable, double Buffer, double Credits, double Reversal)
{
    /// <summary>The share of the credited benefit that would have to be held back to cover its reversal.</summary>
    public double BufferNeeded => Creditable > 0 ? Reversal / Creditable : 0;

    internal static CreditFuture Of(int replicate, CreditYear[] years) =>
        new(replicate, years.Sum(year => year.Creditable), years.Sum(year => year.Buffer), years.Sum(year => year.Credits), years.Max(year => year.Outstanding));
}

/// <summary>How credits and reversals vary among the replicates.</summary>
public sealed class CreditRisk
{
    internal CreditRisk(IReadOnlyList<CreditFuture> futures, double[][] benefitSoFar) => (Futures, BenefitBands) = (futures, Quantiles.Bands(benefitSoFar));

    /// <summary>One for each replicate.</summary>
    public IReadOnlyList<CreditFuture> Futures { get; }

    /// <summary>It tends to be more than the expected ledgers earn, since each replicate is credited up to its own peak.</summary>
    public double MeanCredits => Futures.Average(future => future.Credits);

    /// <summary>The share of replicates that lose some of what was credited.</summary>
    public double ReversalChance => Futures.Average(future => future.Reversal > 0 ? 1 : 0);

    /// <summary>The mean reversal of those; 0 if there are none.</summary>
    public double MeanReversal => Futures.Where(future => future.Reversal > 0).Select(future => future.Reversal).DefaultIfEmpty().Average();

    /// <summary>The share of replicates whose reversal is more than their own buffer.</summary>
    public double ShortfallChance => Futures.Average(future => future.Reversal > future.Buffer ? 1 : 0);

    /// <summary>The share of the credited benefit that the protocol holds back, over all replicates.</summary>
    public double BufferHeld => Pooled(future => future.Buffer);

    /// <summary>The share that a pool of many such projects, which did not burn together, would need.</summary>
    public double PooledBuffer => Pooled(future => future.Reversal);

    /// <summary>For each year, the range of the net benefit so far that holds 9 replicates in 10.</summary>
    internal IReadOnlyList<(double Low, double High)> BenefitBands { get; }

    /// <summary>The least share of the credited benefit that covers the reversal in at least a share <paramref name="chance"/> of the replicates.</summary>
    public double BufferCovering(double chance) => Futures.Select(future => future.BufferNeeded).Order().ElementAt(Math.Max(0, (int)Math.Ceiling(Bounds.Share.Check(chance) * Futures.Count - 1e-9) - 1));

    /// <summary>A quantile of the replicates' total credits.</summary>
    public double Credits(double share) => Quantiles.Of([.. Futures.Select(future => future.Credits).Order()], Bounds.Share.Check(share));

    private double Pooled(Func<CreditFuture, double> part) => Futures.Sum(future => future.Creditable) is > 0 and var all ? Futures.Sum(part) / all : 0;
}
