namespace Heartwood.Science.Carbon;

/// <summary>The pools of CBM-CFS3, with its names and numbers (Kurz and others 2009). All hold tonnes of carbon.</summary>
public enum Pool
{
    /// <summary>The source of growth. It is 1 for each hectare, so its total is the area.</summary>
    Input,

    /// <summary>Stem wood and bark of merchantable softwood trees, without tops and stumps.</summary>
    SoftwoodMerch,

    /// <summary>Softwood foliage.</summary>
    SoftwoodFoliage,

    /// <summary>Softwood branches, tops, stumps and small trees.</summary>
    SoftwoodOther,

    /// <summary>Softwood coarse roots.</summary>
    SoftwoodCoarseRoots,

    /// <summary>Softwood fine roots.</summary>
    SoftwoodFineRoots,

    /// <summary>Stem wood and bark of merchantable hardwood trees, without tops and stumps.</summary>
    HardwoodMerch,

    /// <summary>Hardwood foliage.</summary>
    HardwoodFoliage,

    /// <summary>Hardwood branches, tops, stumps and small trees.</summary>
    HardwoodOther,

    /// <summary>Hardwood coarse roots.</summary>
    HardwoodCoarseRoots,

    /// <summary>Hardwood fine roots.</summary>
    HardwoodFineRoots,

    /// <summary>Leaf litter, and dead fine roots in the forest floor.</summary>
    AboveGroundVeryFastSoil,

    /// <summary>Dead fine roots in the mineral soil.</summary>
    BelowGroundVeryFastSoil,

    /// <summary>Fine and small woody debris, and dead coarse roots in the forest floor.</summary>
    AboveGroundFastSoil,

    /// <summary>Dead coarse roots in the mineral soil.</summary>
    BelowGroundFastSoil,

    /// <summary>Fallen stems.</summary>
    MediumSoil,

    /// <summary>Humus of the forest floor.</summary>
    AboveGroundSlowSoil,

    /// <summary>Humus in the mineral soil.</summary>
    BelowGroundSlowSoil,

    /// <summary>Standing dead softwood stems.</summary>
    SoftwoodStemSnag,

    /// <summary>The branches of those stems.</summary>
    SoftwoodBranchSnag,

    /// <summary>Standing dead hardwood stems.</summary>
    HardwoodStemSnag,

    /// <summary>The branches of those stems.</summary>
    HardwoodBranchSnag,

    /// <summary>Carbon emitted as carbon dioxide. This and the pools after it only add up, from the start of spin-up.</summary>
    CO2,

    /// <summary>Carbon emitted as methane.</summary>
    CH4,

    /// <summary>Carbon emitted as carbon monoxide.</summary>
    CO,

    /// <summary>No standard matrix sends anything here.</summary>
    NO2,

    /// <summary>Carbon taken out of the forest as wood.</summary>
    Products,
}
