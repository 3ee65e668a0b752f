using static Heartwood.Science.Carbon.Pool;

namespace Heartwood.Science.Carbon;

/// <summary>Some pools that are counted together.</summary>
internal sealed record PoolSet(string Name, params Pool[] Members)
{
    /// <summary>How many pools there are.</summary>
    public const int PoolCount = (int)Pool.Products + 1;

    /// <summary>The pools of one wood type, from merchantable stems to fine roots.</summary>
    public const int TreeParts = 5;

    public static PoolSet Biomass { get; } = Between("Biomass", SoftwoodMerch, HardwoodFineRoots);

    public static PoolSet DeadOrganicMatter { get; } = Between("Dead organic matter", AboveGroundVeryFastSoil, HardwoodBranchSnag);

    public static PoolSet Ecosystem { get; } = Between("Ecosystem", SoftwoodMerch, HardwoodBranchSnag);

    public static PoolSet Air { get; } = Between("Air", CO2, NO2);

    /// <summary>The five pools of the IPCC, as CBM-CFS3 fills them.</summary>
    public static PoolSet[] Ipcc { get; } =
    [
        new("Aboveground biomass", SoftwoodMerch, SoftwoodFoliage, SoftwoodOther, HardwoodMerch, HardwoodFoliage, HardwoodOther),
        new("Belowground biomass", SoftwoodCoarseRoots, SoftwoodFineRoots, HardwoodCoarseRoots, HardwoodFineRoots),
        new("Dead wood", BelowGroundFastSoil, MediumSoil, SoftwoodStemSnag, SoftwoodBranchSnag, HardwoodStemSnag, HardwoodBranchSnag),
        new("Litter", AboveGroundVeryFastSoil, AboveGroundFastSoil, AboveGroundSlowSoil),
        new("Soil", BelowGroundVeryFastSoil, BelowGroundSlowSoil),
    ];

    public static PoolSet Between(string name, Pool first, Pool last)
    {
        var members = new Pool[last - first + 1];
        for (int i = 0; i < members.Length; i++)
        {
            members[i] = first + i;
        }
        return new(name, members);
    }
}
