namespace Heartwood.Planning.Credits;

/// <summary>The rules by which a benefit becomes credits.</summary>
public enum Protocol
{
    /// <summary>British Columbia's Forest Carbon Offset Protocol, version 2 (April 2024).</summary>
    BcFcop,

    /// <summary>Verra's VM0010, version 1.4, for logged forest that is protected.</summary>
    VcsVm0010,

    /// <summary>Every factor is the caller's.</summary>
    Custom,
}

/// <summary>How carbon in wood products is counted.</summary>
public enum ProductRule
{
    /// <summary>The change in the ledger's own stock.</summary>
    Ledger,

    /// <summary>A share of the wood cut lasts, and the rest is emitted at once, as in British Columbia.</summary>
    Lasting,

    /// <summary>VM0010's: some is emitted at once, some evenly over 20 years, and the rest lasts.</summary>
    Vm0010,

    /// <summary>All is emitted at once.</summary>
    None,
}

/// <summary>How to turn two ledgers into credits. A factor that is null is the protocol's own. Shares are fractions.</summary>
/// <param name="Protocol">The rules.</param>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record CreditProblem(Protocol Protocol)
{
    private static readonly Bounds YearBounds = new(1, 2000, "years"), Tonnes = Bounds.Amount("t CO₂e a year"), Dollars = Bounds.Amount("dollars");

    /// <summary>British Columbia's protocol needs it.</summary>
    public BcRegion? Region { get; init; }

    /// <summary>Those that earn a lower buffer in British Columbia.</summary>
    public IReadOnlyList<BcMitigation> Mitigations { get; init; } = [];

    /// <summary>British Columbia's financial score: -2, 0 or 4.</summary>
    public int FinancialRiskPoints { get; init => field = OneOf(value, [-2, 0, 4], nameof(FinancialRiskPoints)); }

    /// <summary>British Columbia's management score: -1, 1 or 3; or 0 to leave it out.</summary>
    public int ManagementRiskPoints { get; init => field = OneOf(value, [-1, 0, 1, 3], nameof(ManagementRiskPoints)); }

    /// <summary>The years from the start in which credits are issued.</summary>
    public int? CreditingYears { get; init => field = (int?)YearBounds.Check(value); }

    /// <summary>The years after those in which a loss is still a reversal.</summary>
    public int? MonitoringYears { get; init => field = (int?)(YearBounds with { Least = 0 }).Check(value); }

    /// <summary>The years of a report period. Where leakage depends on a lower harvest, the harvests of a whole period are compared.</summary>
    public int ReportYears { get; init => field = YearBounds.Check(value); } = 1;

    /// <summary>How products count.</summary>
    public ProductRule? Products { get; init; }

    /// <summary>Dry tonnes in a cubic metre of logs.</summary>
    public double? WoodDensityTM3 { get; init => field = new Bounds(0.1, 1.3, "t/m³").Check(value); }

    /// <summary>For <see cref="ProductRule.Lasting"/>.</summary>
    public double? LastingShare { get; init => field = Bounds.Share.Check(value); }

    /// <summary>For <see cref="ProductRule.Vm0010"/>, which it chooses unless <see cref="Products"/> or British Columbia's protocol does.</summary>
    public WoodProduct? WoodProduct { get; init; }

    /// <summary>For the same: whether the forest is boreal, and not temperate.</summary>
    public bool IsBoreal { get; init; }

    /// <summary>For the same. The default is that for developed countries; elsewhere it is 0.24.</summary>
    public double MillWasteShare { get; init => field = Bounds.Share.Check(value); } = Vcs.MillWaste;

    /// <summary>What the project itself emits in a year, from fuel and the like.</summary>
    public double ProjectEmissionsTCO2e { get; init => field = Tonnes.Check(value); }

    /// <summary>The same for the baseline, which the project avoids.</summary>
    public double BaselineEmissionsTCO2e { get; init => field = Tonnes.Check(value); }

    /// <summary>What is emitted elsewhere in a year because the owner's activity moves there.</summary>
    public double ActivityLeakageTCO2e { get; init => field = Tonnes.Check(value); }

    /// <summary>The share of a benefit that is lost because others cut more.</summary>
    public double? MarketLeakage { get; init => field = Bounds.Share.Check(value); }

    /// <summary>For a custom protocol: whether that is taken only in years in which the project cuts less than the baseline.</summary>
    public bool LeaksOnlyWithLessHarvest { get; init; }

    /// <summary>The share that is taken off for uncertainty, given outright.</summary>
    public double? UncertaintyDeduction { get; init => field = Bounds.Share.Check(value); }

    /// <summary>Or half of the 90% interval over the estimate, for the rule of the VCS Methodology Requirements.</summary>
    public double? HalfWidth { get; init => field = new Bounds(0, 5, Bounds.Share.Unit).Check(value); }

    /// <summary>Or that of the baseline at 95%, for equation 42 of VM0010.</summary>
    public double BaselineUncertainty { get; init => field = Bounds.Share.Check(value); }

    /// <summary>And that of the project.</summary>
    public double ProjectUncertainty { get; init => field = Bounds.Share.Check(value); }

    /// <summary>The share that is held against reversals.</summary>
    public double? Buffer { get; init => field = Bounds.Share.Check(value); }

    /// <summary>The share of the net benefit that goes to others under a benefits agreement.</summary>
    public double BenefitsShare { get; init => field = Bounds.Share.Check(value); }

    /// <summary>If given, no more is credited than the mean of the net benefit so far, over so many years. It is the long-term average of the VCS.</summary>
    public int? AverageYears { get; init => field = (int?)YearBounds.Check(value); }

    /// <summary>Whether each replicate of the project is set against the baseline's mean, and not against the baseline under the same fires.</summary>
    public bool FixesBaseline { get; init; }

    /// <summary>Dollars for a credit.</summary>
    public double? CarbonPrice { get; init => field = new Bounds(0, 10_000, "$/t CO₂e").Check(value); }

    /// <summary>Dollars for a cubic metre, net of logging and hauling.</summary>
    public double? TimberPricePerM3 { get; init => field = new Bounds(-1000, 10_000, "$/m³").Check(value); }

    /// <summary>Paid at the start.</summary>
    public double SetupCost { get; init => field = Dollars.Check(value); }

    /// <summary>Paid at the end of each year of crediting and monitoring.</summary>
    public double AnnualCost { get; init => field = Dollars.Check(value); }

    /// <summary>Real, for a year.</summary>
    public double DiscountRate { get; init => field = (Bounds.Share with { Most = 0.5 }).Check(value); } = 0.04;

    internal bool LeakageNeedsLessHarvest => Protocol == Protocol.BcFcop || (Protocol == Protocol.Custom && LeaksOnlyWithLessHarvest);

    private static int OneOf(int value, int[] scores, string name) =>
        scores.Contains(value) ? value : throw new InputException(new Place(name), Text.Of($"{value} is not one of the protocol's scores."), $"Give {Text.List(scores.Select(score => Text.Of($"{score}")), "or")}.");
}
