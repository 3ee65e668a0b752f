using Heartwood.Formats.Studies;
using Heartwood.Planning.Credits;

namespace Heartwood.Cli.Settings;

/// <summary>The settings of a <see cref="CreditProblem"/>, but for its protocol.</summary>
internal static class CreditSettings
{
    private static readonly Syntax<double> Share = Syntax.Number("SHARE"), Tonnes = Syntax.Number("T_CO2E"), Dollars = Syntax.Number("DOLLARS");
    private static readonly Syntax<int?> Years = Syntax.Integer("YEARS").Optional();

    public static SettingList<CreditProblem> Problem { get; } = new()
    {
        { "region", Syntax.Named<BcRegion>().Optional(), "For bc-fcop, which needs it.", p => p.Region, (p, v) => p with { Region = v }, nameof(CreditProblem.Region) },
        {
            "mitigation", Syntax.Named<BcMitigation>().List() with { Placeholder = "NAME" }, $"For bc-fcop, what lowers the buffer: {Syntax.Named<BcMitigation>().Placeholder.Replace("|", ", ", StringComparison.Ordinal)}.",
            p => p.Mitigations, (p, v) => p with { Mitigations = v }
        },
        { "financial_risk", Syntax.Integer("POINTS"), "For bc-fcop: -2, 0 or 4.", p => p.FinancialRiskPoints, (p, v) => p with { FinancialRiskPoints = v } },
        { "management_risk", Syntax.Integer("POINTS"), "For bc-fcop: -1, 1 or 3; or 0 to leave it out.", p => p.ManagementRiskPoints, (p, v) => p with { ManagementRiskPoints = v } },
        { "crediting_years", Years, "If not given: 25 for bc-fcop, 100 for vcs-vm0010, and otherwise all.", p => p.CreditingYears, (p, v) => p with { CreditingYears = v } },
        { "monitoring_years", Years, "The years after those in which a loss is a reversal. If not given: 100 for bc-fcop, and otherwise all.", p => p.MonitoringYears, (p, v) => p with { MonitoringYears = v } },
        { "report_years", Syntax.Integer("YEARS"), "Where leakage depends on a lower harvest, compare the harvests of so many years at a time.", p => p.ReportYears, (p, v) => p with { ReportYears = v } },
        { "products", Syntax.Named<ProductRule>().Optional(), "How wood products count. If not given: lasting for bc-fcop or with a lasting_share, vm0010 with a wood_product, and otherwise ledger.", p => p.Products, (p, v) => p with { Products = v } },
        { "wood_density", Syntax.Number("T_M3").Optional(), "Dry tonnes in a cubic metre of logs. If not given: 0.43.", p => p.WoodDensityTM3, (p, v) => p with { WoodDensityTM3 = v } },
        { "lasting_share", Share.Optional(), "The share of the wood cut that lasts. If not given: British Columbia's 0.06.", p => p.LastingShare, (p, v) => p with { LastingShare = v } },
        { "wood_product", Syntax.Named<WoodProduct>().Optional(), "The class of product, for VM0010's rule.", p => p.WoodProduct, (p, v) => p with { WoodProduct = v }, nameof(CreditProblem.WoodProduct) },
        { "climate", Syntax.Choice(("temperate", false), ("boreal", true)), "For VM0010's rule.", p => p.IsBoreal, (p, v) => p with { IsBoreal = v } },
        { "mill_waste", Share, "For VM0010's rule, which has 0.24 outside developed countries.", p => p.MillWasteShare, (p, v) => p with { MillWasteShare = v } },
        { "project_emissions", Tonnes, "From fuel and the like, in each year of crediting.", p => p.ProjectEmissionsTCO2e, (p, v) => p with { ProjectEmissionsTCO2e = v } },
        { "baseline_emissions", Tonnes, "The same for the baseline.", p => p.BaselineEmissionsTCO2e, (p, v) => p with { BaselineEmissionsTCO2e = v } },
        { "activity_leakage", Tonnes, "Emitted elsewhere in each year of crediting, because the owner's activity moves there.", p => p.ActivityLeakageTCO2e, (p, v) => p with { ActivityLeakageTCO2e = v } },
        { "leakage", Share.Optional(), "Market leakage. If not given: the region's for bc-fcop, 0.4 for vcs-vm0010 if the project cuts less, and otherwise 0.", p => p.MarketLeakage, (p, v) => p with { MarketLeakage = v } },
        { "leakage_in", Syntax.Choice(("all-years", false), ("years-of-less-harvest", true)), "When custom takes it.", p => p.LeaksOnlyWithLessHarvest, (p, v) => p with { LeaksOnlyWithLessHarvest = v } },
        { "uncertainty", Share.Optional(), "The share deducted for uncertainty.", p => p.UncertaintyDeduction, (p, v) => p with { UncertaintyDeduction = v }, nameof(CreditProblem.UncertaintyDeduction) },
        { "half_width", Share.Optional(), "Or half of the 90% interval over the estimate, for the general rule of the VCS.", p => p.HalfWidth, (p, v) => p with { HalfWidth = v }, nameof(CreditProblem.HalfWidth) },
        { "baseline_uncertainty", Share, "Or the baseline's at 95%, for VM0010's rule.", p => p.BaselineUncertainty, (p, v) => p with { BaselineUncertainty = v } },
        { "project_uncertainty", Share, "And the project's.", p => p.ProjectUncertainty, (p, v) => p with { ProjectUncertainty = v } },
        { "buffer", Share.Optional(), "Held against reversals. If not given: the protocol's for bc-fcop, the least risk rating of 0.12 for vcs-vm0010, and otherwise 0.", p => p.Buffer, (p, v) => p with { Buffer = v }, nameof(CreditProblem.Buffer) },
        { "benefits_share", Share, "The share that goes to others under a benefits agreement.", p => p.BenefitsShare, (p, v) => p with { BenefitsShare = v }, nameof(CreditProblem.BenefitsShare) },
        { "average_years", Years, "Cap what is credited at the long-term average of the benefit over so many years.", p => p.AverageYears, (p, v) => p with { AverageYears = v }, nameof(CreditProblem.AverageYears) },
        { "baseline_draws", Syntax.Choice(("same", false), ("mean", true)), "Set each replicate against the baseline under the same fires, or against its mean.", p => p.FixesBaseline, (p, v) => p with { FixesBaseline = v } },
        { "carbon_price", Dollars.Optional(), "For a credit, which is a tonne of CO₂ equivalent.", p => p.CarbonPrice, (p, v) => p with { CarbonPrice = v } },
        { "timber_price", Syntax.Number("PER_M3").Optional(), "$ per m³, net of logging and hauling.", p => p.TimberPricePerM3, (p, v) => p with { TimberPricePerM3 = v } },
        { "setup_cost", Dollars, "Paid at the start.", p => p.SetupCost, (p, v) => p with { SetupCost = v } },
        { "annual_cost", Dollars, "Paid in each year of crediting and monitoring.", p => p.AnnualCost, (p, v) => p with { AnnualCost = v } },
        { "discount_rate", Syntax.Number("RATE"), "The real yearly discount rate, as a fraction.", p => p.DiscountRate, (p, v) => p with { DiscountRate = v } },
    };
}
