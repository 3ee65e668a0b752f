using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory.Fia;

/// <summary>The part of a plot that has one land use, owner and forest type at one visit. A forest condition becomes a stand.</summary>
internal sealed class FiaCondition
{
    private const int ForestStatus = 1;
    private const int NotSampledStatus = 5;

    /// <summary>What one tree stands for on the four microplots, subplots or macroplots of the national design.</summary>
    private const double MicroplotTreesPerAcre = 74.965282, SubplotTreesPerAcre = 6.018046, MacroplotTreesPerAcre = 0.999188;

    private readonly int? status;
    private readonly double? microplotShare, subplotShare, macroplotShare;

    /// <summary>Reads a row of COND. Given a row of TREE, which has none of its columns, it makes a whole plot of forest.</summary>
    public FiaCondition(Row row)
    {
        Place = row.Place;
        status = row.Whole(FiaColumns.ConditionStatus);
        Share = row.Number(FiaColumns.ConditionShare);
        microplotShare = row.Number(FiaColumns.MicroplotShare);
        subplotShare = row.Number(FiaColumns.SubplotShare);
        macroplotShare = row.Number(FiaColumns.MacroplotShare);

        // An age of 0 is unstocked land; 999 and above are codes for "not known".
        Facts = new StandFacts { AgeYears = row.Number(FiaColumns.Age) is > 0 and < 998 and var age ? age : null };
        Location = VariantCodes.OfForest(row.Whole(FiaColumns.Forest)) ?? VariantCodes.OfCounty(row.Whole(FiaColumns.State), row.Whole(FiaColumns.County));
        if (row.Number(FiaColumns.SiteIndex) is > 0 and var feet)
        {
            Site = new RecordedSiteIndex(feet, row.Code(FiaColumns.SiteSpecies), row.Whole(FiaColumns.SiteBaseAge) is > 0 and var baseAge ? baseAge : null);
        }
    }

    public Place Place { get; }

    public bool IsForest => status is null or ForestStatus;

    public bool IsSampled => status != NotSampledStatus;

    /// <summary>The share of the plot that it covers.</summary>
    public double? Share { get; }

    public StandFacts Facts { get; }

    public (Science.Trees.Variant, string)? Location { get; }

    public RecordedSiteIndex? Site { get; }

    /// <summary>Set for a forest condition at a plot's latest visit.</summary>
    public StandDraft? Stand { get; set; }

    /// <summary>
    /// TPA_UNADJ spreads a tree over the whole plot. Within its condition it counts for more, by the condition's share
    /// of the size of plot that the tree was tallied on, which TPA_UNADJ itself shows.
    /// </summary>
    public double TreesPerAcreWithin(double treesPerAcreOfPlot)
    {
        bool IsOn(double design) => Math.Abs((treesPerAcreOfPlot / design) - 1) < 0.005;
        double? ownShare = IsOn(MicroplotTreesPerAcre) ? microplotShare : IsOn(SubplotTreesPerAcre) ? subplotShare : IsOn(MacroplotTreesPerAcre) ? macroplotShare : null;
        return treesPerAcreOfPlot / (ownShare > 0 ? ownShare.Value : Share > 0 ? Share.Value : 1);
    }
}
