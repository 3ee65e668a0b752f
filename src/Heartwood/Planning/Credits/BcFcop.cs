namespace Heartwood.Planning.Credits;

/// <summary>The regions of British Columbia's protocol.</summary>
public enum BcRegion
{
    /// <summary>The Coast.</summary>
    Coast,

    /// <summary>The Southern Interior.</summary>
    SouthernInterior,

    /// <summary>The Northern Interior.</summary>
    NorthernInterior,
}

/// <summary>What lowers the natural risk in British Columbia's protocol, which says when each is met.</summary>
public enum BcMitigation
{
    /// <summary>A FireSmart area.</summary>
    Firesmart,

    /// <summary>Indigenous stewardship.</summary>
    IndigenousStewardship,

    /// <summary>An annual fire plan.</summary>
    FirePlan,

    /// <summary>Fire lines.</summary>
    FireLines,

    /// <summary>Suppression equipment.</summary>
    Equipment,

    /// <summary>Burns that reduce fuel.</summary>
    FuelBurns,

    /// <summary>A diversity of species.</summary>
    SpeciesDiversity,

    /// <summary>Improved genotypes.</summary>
    Genotypes,

    /// <summary>Access by road.</summary>
    RoadAccess,

    /// <summary>Adequate moisture.</summary>
    Moisture,

    /// <summary>A slope under 10%.</summary>
    GentleSlope,

    /// <summary>Over 5 km from a railway.</summary>
    FarFromRailway,
}

/// <summary>The figures of the BC Greenhouse Gas Offset Protocol: Forest Carbon, version 2 (2024). Each list goes by region.</summary>
internal static class BcFcop
{
    public const int CreditingYears = 25, MonitoringYears = 100;

    /// <summary>Of the wood cut, what is deemed to last 100 years (equations 7 to 9).</summary>
    public const double LastingShare = 0.06;

    private static readonly double[] MarketLeakages = [0.4737, 0.6918, 0.7189], NaturalRisks = [0.18, 0.37, 0.27];

    private static readonly Dictionary<BcMitigation, int[]> MitigationPct = new()
    {
        [BcMitigation.Firesmart] = [5, 10, 10],
        [BcMitigation.IndigenousStewardship] = [20, 20, 20],
        [BcMitigation.FirePlan] = [3, 6, 6],
        [BcMitigation.FireLines] = [2, 3, 3],
        [BcMitigation.Equipment] = [1, 3, 3],
        [BcMitigation.FuelBurns] = [0, 1, 1],
        [BcMitigation.SpeciesDiversity] = [10, 10, 10],
        [BcMitigation.Genotypes] = [10, 10, 15],
        [BcMitigation.RoadAccess] = [10, 8, 8],
        [BcMitigation.Moisture] = [0, 2, 2],
        [BcMitigation.GentleSlope] = [5, 2, 2],
        [BcMitigation.FarFromRailway] = [0, 2, 2],
    };

    public static double MarketLeakage(BcRegion region) => MarketLeakages[(int)region];

    /// <summary>The share for the contingency account (equations 39 to 41). The two scores together cannot lower it.</summary>
    public static double Buffer(BcRegion region, IEnumerable<BcMitigation> mitigations, int points) =>
        NaturalRisks[(int)region] * (1 - mitigations.Distinct().Sum(mitigation => MitigationPct[Bounds.Named(mitigation)][(int)region]) / 100.0) + Math.Max(0, points) / 100.0;
}
