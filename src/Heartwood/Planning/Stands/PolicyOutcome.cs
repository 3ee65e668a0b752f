namespace Heartwood.Planning.Stands;

/// <summary>What following a policy gives on one hectare, over all the histories of fire.</summary>
/// <param name="Value">The expected value of the objective: t C/ha or $/ha.</param>
/// <param name="StandardError">Of that value: 0 when every history was walked.</param>
/// <param name="Ledger">Expected stocks and flows at the end of each stage, after any fire and before the next thinning.</param>
/// <param name="Spread">The range of total carbon that fire causes, for the same years.</param>
/// <param name="LiveShareAtRisk">As <see cref="ShareAtRisk"/>, for live trees alone. It shows a late fire, whose dead wood has not yet decayed.</param>
public sealed record PolicyOutcome(double Value, double StandardError, Ledger Ledger, IReadOnlyList<CarbonSpread> Spread, double LiveShareAtRisk)
{
    /// <summary>The expected fires, area burned and cost of suppression.</summary>
    public FireToll Toll { get; init; }

    /// <summary>The expected carbon at the horizon.</summary>
    public double FinalCarbonTHa => Ledger.Rows[^1].StockTC;

    /// <summary>The share of the no-fire carbon at the horizon that is missing at the 5th percentile: the loss passed in one future out of twenty.</summary>
    public double ShareAtRisk => Shortfall(Spread[^1].P5TCHa, Spread[^1].NoFireTCHa);

    /// <summary>The share of the no-fire carbon at the horizon that fire takes on average, which a large pool of such stands would lose. Negative where fire adds carbon.</summary>
    public double ExpectedLossShare => Spread[^1].NoFireTCHa > 0 ? 1 - FinalCarbonTHa / Spread[^1].NoFireTCHa : 0;

    internal static double Shortfall(double carbon, double withNoFire) => carbon < withNoFire ? 1 - carbon / withNoFire : 0;
}

/// <summary>Carbon in live trees, dead wood and products in one year, across the histories of fire.</summary>
/// <param name="Year">Years from the start.</param>
/// <param name="NoFireTCHa">If no fire comes.</param>
/// <param name="P5TCHa">The 5th percentile.</param>
/// <param name="P50TCHa">The median.</param>
/// <param name="P95TCHa">The 95th percentile.</param>
public readonly record struct CarbonSpread(int Year, double NoFireTCHa, double P5TCHa, double P50TCHa, double P95TCHa);
