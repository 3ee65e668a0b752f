using static Heartwood.Science.Carbon.Pool;

namespace Heartwood.Science.Carbon;

/// <summary>A yearly share of one pool that goes to one or two others.</summary>
/// <param name="Source">The pool.</param>
/// <param name="Rate">The share of it that moves.</param>
/// <param name="First">Where <paramref name="FirstShare"/> of that goes.</param>
/// <param name="FirstShare">A fraction.</param>
/// <param name="Second">Where the rest goes.</param>
internal readonly record struct Route(Pool Source, double Rate, Pool First, double FirstShare, Pool Second)
{
    public Route(Pool source, double rate, Pool sink)
        : this(source, rate, sink, 1, sink)
    {
    }

    public void Book(double amountTC, Flows flows)
    {
        flows[Source, First] += FirstShare * amountTC;
        flows[Source, Second] += (1 - FirstShare) * amountTC;
    }
}

/// <summary>Turnover and decay in one spatial unit at one temperature (Kurz and others 2009, tables 3 and 4).</summary>
internal sealed class AnnualRates
{
    public const int SnagRoutes = 4, DecayRoutes = 12;

    public AnnualRates(SpatialUnit unit, double temperatureC)
    {
        Unit = unit;
        var rate = unit.Rates;
        Route[] Shed(string type, Pool merch, Pool stemSnag, Pool branchSnag) =>
        [
            new(merch, rate["stem_turnover"], stemSnag),
            new(merch + 1, rate[$"{type}_foliage"], AboveGroundVeryFastSoil),
            new(merch + 2, rate[$"{type}_branch"], branchSnag, rate["branch_snag_split"], AboveGroundFastSoil),
            new(merch + 3, rate["coarse_root"], AboveGroundFastSoil, rate["coarse_ag_split"], BelowGroundFastSoil),
            new(merch + 4, rate["fine_root"], AboveGroundVeryFastSoil, rate["fine_ag_split"], BelowGroundVeryFastSoil),
        ];
        Route Decay(Pool pool, Pool humus)
        {
            double Figure(string name) => rate[RateNames.OfDecay(pool, name)];
            return new(pool, DecayRate(Figure("base_decay_rate"), Figure("q10"), temperatureC - Figure("reference_temp"), Figure("max_rate")), CO2, Figure("prop_to_atmosphere"), humus);
        }

        Turnover = [.. Shed("sw", SoftwoodMerch, SoftwoodStemSnag, SoftwoodBranchSnag), .. Shed("hw", HardwoodMerch, HardwoodStemSnag, HardwoodBranchSnag)];
        SnagFall =
        [
            new(SoftwoodStemSnag, rate["sw_stem_snag"], MediumSoil), new(SoftwoodBranchSnag, rate["sw_branch_snag"], AboveGroundFastSoil),
            new(HardwoodStemSnag, rate["hw_stem_snag"], MediumSoil), new(HardwoodBranchSnag, rate["hw_branch_snag"], AboveGroundFastSoil),
        ];
        Decomposition =
        [
            Decay(AboveGroundVeryFastSoil, AboveGroundSlowSoil), Decay(BelowGroundVeryFastSoil, BelowGroundSlowSoil),
            Decay(AboveGroundFastSoil, AboveGroundSlowSoil), Decay(BelowGroundFastSoil, BelowGroundSlowSoil), Decay(MediumSoil, AboveGroundSlowSoil),
            Decay(SoftwoodStemSnag, AboveGroundSlowSoil), Decay(SoftwoodBranchSnag, AboveGroundSlowSoil), Decay(HardwoodStemSnag, AboveGroundSlowSoil), Decay(HardwoodBranchSnag, AboveGroundSlowSoil),
            Decay(AboveGroundSlowSoil, AboveGroundSlowSoil), Decay(BelowGroundSlowSoil, BelowGroundSlowSoil),
            new(AboveGroundSlowSoil, rate[RateNames.SlowMixing], BelowGroundSlowSoil),
        ];
    }

    public SpatialUnit Unit { get; }

    /// <summary>For each biomass pool, in order.</summary>
    public Route[] Turnover { get; }

    public Route[] SnagFall { get; }

    /// <summary>In the order in which they act: the faster pools, then the two slow ones that they feed, then mixing into the mineral soil.</summary>
    public Route[] Decomposition { get; }

    /// <summary>The share of a pool that decays in a year (Kurz and others 2009, equations 6 and 7).</summary>
    public static double DecayRate(double baseRate, double q10, double degreesAboveReference, double mostRate) => Math.Min(baseRate * Math.Pow(q10, degreesAboveReference / 10), mostRate);
}
