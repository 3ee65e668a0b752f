using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Rotation;

/// <summary>
/// A year's money at one pair of prices. Timber is paid at once, and the change in carbon a year later. A fire is counted at the moment
/// when it comes, which makes the value of timber that of Reed (1984) exactly.
/// </summary>
internal readonly struct Payoffs
{
    private readonly double margin, fixedCost, productValue;

    /// <param name="problem">The problem.</param>
    /// <param name="stand">Its stand.</param>
    /// <param name="prices">The carbon price for a tonne of CO₂, the timber's price, and what is counted.</param>
    /// <param name="productShare">The present value of a tonne sent to products, as a share of the carbon price.</param>
    public Payoffs(RotationProblem problem, TwoPoolStand stand, (double Carbon, double Timber, CountedPools Pools) prices, double productShare)
    {
        double interest = Math.Log(1 + problem.DiscountRate), hazard = 1 / problem.Fire.IntervalYears;
        (Stand, Planting, margin, fixedCost) = (stand, problem.Timber.PlantingCostPerHa, problem.Timber.MarginPerM3(prices.Timber), problem.Timber.FixedCostPerHa);
        PerTC = prices.Carbon * WarmingPotentials.CO2PerC;
        (PerDomTC, productValue) = (prices.Pools == CountedPools.Ecosystem ? PerTC : 0, PerTC * productShare);
        Survives = Math.Exp(-interest - hazard);
        Burns = hazard / (interest + hazard) * (1 - Survives);
    }

    public TwoPoolStand Stand { get; }

    public double Planting { get; }

    /// <summary>The price of a tonne of carbon in biomass, and in DOM.</summary>
    public double PerTC { get; }

    public double PerDomTC { get; }

    /// <summary>What a dollar is worth now if it comes at the year's end and there has been no fire.</summary>
    public double Survives { get; }

    /// <summary>What a dollar is worth now if it comes with a fire in the year.</summary>
    public double Burns { get; }

    /// <summary>What a harvest brings at once: the timber and its products' carbon, less logging and replanting.</summary>
    public double Sale(int age) => margin * Stand.VolumeM3Ha[age] - fixedCost - Planting + productValue * Stand.RemovedTCHa(age);
}
