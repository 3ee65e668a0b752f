using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Estate;

/// <summary>Carbon in live trees, from merchantable volume, as in section 3.4 of Li and others (2006). A tree that dies is emitted at once, but for the wood that is taken.</summary>
internal sealed class FactorCarbon(EstateSetup setup) : EstateCarbon(setup)
{
    /// <summary>Dry tonnes in a cubic metre, and their share of carbon.</summary>
    public const double WoodTCM3 = 0.43 * 0.5;

    /// <summary>With the rest of the tree above ground, and its roots.</summary>
    public const double TreeTCM3 = 1.454 * 1.396 * WoodTCM3;

    /// <summary>The share of the trees that a fire consumes (section 4.4).</summary>
    private const double Combustion = 0.309;

    /// <summary>The IPCC's defaults for mixed boreal forest, as section 3.4 gives them: growth above ground times the conifers' factor for roots, and what a fire consumes.</summary>
    private const double IpccGrowthTCHaYear = 1.1 * 1.35 * 0.5, IpccFireTCHa = 52.8 * 0.5;

    public static double IpccSinkTC(double areaHa, int years, double burnedHa, double greenHarvestM3) => IpccGrowthTCHaYear * areaHa * years - IpccFireTCHa * burnedHa - TreeTCM3 * greenHarvestM3;

    public override CarbonAccount Account(History history, string name, CancellationToken cancellation)
    {
        var (estate, years) = (history.Estate, Setup.Model.PeriodYears);
        double Sum(int period, Func<Treatment, double> perHa) => history.Flows[period].Sum(flow => flow.AreaHa * perHa(flow.Treatment));
        double[] harvests = [.. history.Flows.Select((_, period) => Sum(period, treatment => TakenTCHa(estate, treatment, period)))];
        var products = Setup.Problem.Products.Run(Enumerable.Range(0, (harvests.Length - 1) * years + 1).Select(year => year > 0 && (year - 1) % years == 0 ? harvests[(year - 1) / years + 1] : 0));

        List<CarbonPeriod> periods = [];
        List<LedgerRow> rows = [];
        for (int period = 0; period < history.Next; period++)
        {
            double Growth(Treatment treatment) => UsualTCHa(estate, treatment.Source, period) - UsualTCHa(estate, treatment.Source, period - 1)
                + treatment.Results.Sum(result => result.Share * (UsualTCHa(estate, estate.Older(result.Class), period) - UsualTCHa(estate, result.Class, period)));

            double live = TreeTCM3 * history.Sum(Quantity.Stock, period), grown = Sum(period, Growth), stored = products[period * years].StoredTC;
            double killed = Sum(period, treatment => KilledTCHa(estate, treatment, period) - TakenTCHa(estate, treatment, period));
            periods.Add(new(live, stored, grown, Sum(period, treatment => treatment.IsFire ? Combustion * KilledTCHa(estate, treatment, period) : 0), harvests[period]));
            rows.Add(new(period * years, live, 0, stored, grown, killed + products.Take(period * years + 1).TakeLast(years).Sum(year => year.EmittedTC), history.Sum(Setup.Harvest, period)));
        }
        return new(periods, new(name, rows), null);
    }

    protected override double UsualTCHa(Estate estate, AreaClass land, int period) => TreeTCM3 * estate.VolumeM3Ha(land, period);

    protected override PoolValues Surplus(Estate estate, Treatment treatment, int period)
    {
        PoolValues surplus = default;
        surplus[(int)Pool.Products] = TakenTCHa(estate, treatment, period);
        return surplus;
    }

    private double TakenTCHa(Estate estate, Treatment treatment, int period) => WoodTCM3 * Setup.HarvestM3Ha(estate, treatment, period);

    private double KilledTCHa(Estate estate, Treatment treatment, int period) =>
        UsualTCHa(estate, treatment.Source, period) - treatment.Results.Sum(result => result.Share * UsualTCHa(estate, result.Class, period));
}
