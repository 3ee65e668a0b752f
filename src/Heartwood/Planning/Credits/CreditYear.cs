namespace Heartwood.Planning.Credits;

/// <summary>One year's way from the stocks to credits, in tonnes of CO₂ equivalent. Gains are above 0, and so are deductions.</summary>
/// <param name="Year">As the ledgers number it.</param>
public record struct CreditYear(int Year)
{
    /// <summary>The change in the project's live and dead carbon.</summary>
    public double ProjectForest { get; internal set; }

    /// <summary>The same for the baseline.</summary>
    public double BaselineForest { get; internal set; }

    /// <summary>What the project adds to wood products, by the rule that was chosen.</summary>
    public double ProjectProducts { get; internal set; }

    /// <summary>The same for the baseline.</summary>
    public double BaselineProducts { get; internal set; }

    /// <summary>The baseline's emissions from fuel and the like, less the project's.</summary>
    public double EmissionsAvoided { get; internal set; }

    /// <summary>Deducted for the owner's activity that moves elsewhere.</summary>
    public double ActivityLeakage { get; internal set; }

    /// <summary>Deducted for what others cut instead.</summary>
    public double MarketLeakage { get; internal set; }

    /// <summary>Deducted for uncertainty.</summary>
    public double Uncertainty { get; internal set; }

    /// <summary>The part of <see cref="Net"/> that takes the benefit so far above its earlier peak, within the crediting period and any cap.</summary>
    public double Creditable { get; internal set; }

    /// <summary>The part of that which is held against reversals.</summary>
    public double Buffer { get; internal set; }

    /// <summary>The part that goes to others under a benefits agreement.</summary>
    public double Benefits { get; internal set; }

    /// <summary>The benefit that has been credited and is gone at the end of the year; 0 once monitoring has ended.</summary>
    public double Outstanding { get; internal set; }

    /// <summary>What that grew by in the year.</summary>
    public double Reversal { get; internal set; }

    /// <summary>The baseline's harvest less the project's, in cubic metres.</summary>
    public double ForgoneM3 { get; internal set; }

    /// <summary>The project's gain in the forest and in products, beyond the baseline's.</summary>
    public readonly double StockGain => ProjectForest - BaselineForest + (ProjectProducts - BaselineProducts);

    /// <summary>The benefit before any deduction.</summary>
    public readonly double Gross => StockGain + EmissionsAvoided;

    /// <summary>The benefit after leakage and uncertainty. Below 0 is a loss.</summary>
    public readonly double Net => Gross - ActivityLeakage - MarketLeakage - Uncertainty;

    /// <summary>What could be issued.</summary>
    public readonly double Credits => Math.Max(0, Creditable - Buffer - Benefits);
}
