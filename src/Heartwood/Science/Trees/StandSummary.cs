namespace Heartwood.Science.Trees;

/// <summary>A stand known only by its totals, from which a tree list can be made up.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record StandSummary(double TreesPerHa, double BasalAreaM2Ha)
{
    internal static readonly Bounds BasalAreaBounds = new(0, 500, "m2/ha");

    /// <summary>Top height is the mean height of this many of the thickest trees: 40 an acre.</summary>
    private const double TopTreesPerHa = 40 / Units.HectaresPerAcre;

    /// <summary>What Douglas-fir takes to reach breast height on a middling site.</summary>
    private const double YearsToBreastHeight = 7;

    private static readonly Bounds DensityBounds = TreeRecord.TreesPerHaBounds with { Least = 1 };

    /// <summary>Within these, the classes of the usual shape are all diameters that a tree can have.</summary>
    private static readonly Bounds MeanDbhBounds = new(3.5, 200, "cm");

    /// <summary>The number of live trees.</summary>
    public double TreesPerHa { get; init => field = DensityBounds.Check(value); } = DensityBounds.Check(TreesPerHa, nameof(TreesPerHa));

    /// <summary>Their cross-section at breast height.</summary>
    public double BasalAreaM2Ha { get; init => field = BasalAreaBounds.Check(value); } = BasalAreaBounds.Check(BasalAreaM2Ha, nameof(BasalAreaM2Ha));

    /// <summary>The species of all the trees.</summary>
    public Species Species { get; init; } = Species.DouglasFir;

    /// <summary>Total age. For Douglas-fir with no <see cref="TopHeightM"/>, the site curve at this age gives the top height.</summary>
    public double? AgeYears { get; init => field = Stand.AgeBounds.Check(value); }

    /// <summary>The mean height of the 40 thickest trees an acre (99 a hectare).</summary>
    public double? TopHeightM { get; init => field = TreeRecord.HeightBounds.Check(value); }

    /// <summary>The mean diameter weighted by basal area, which sets how widely the diameters spread.</summary>
    public double? WeightedDbhCm { get; init => field = TreeRecord.DbhBounds.Check(value); }

    /// <summary>The diameter of the tree of mean basal area.</summary>
    public double QuadraticMeanDbhCm => TreeRecord.QuadraticMeanDbhCm(BasalAreaM2Ha, TreesPerHa);

    private bool HasHeightByAge => TopHeightM is null && Species == Species.DouglasFir && AgeYears >= YearsToBreastHeight + 1;

    /// <summary>
    /// Makes up 30 records from a Weibull distribution of diameters. They match the density, the basal area, and the
    /// weighted diameter and top height if given. Crowns are left to be filled in, as are heights with nothing to set them.
    /// </summary>
    /// <exception cref="InputException">No such list has these totals.</exception>
    public Stand Generate(string id, double siteIndexM, Variant variant)
    {
        List<TreeRecord> trees =
            [.. WeibullDiameters.Classes(Shape()).Select(each => new TreeRecord(Species, each.Diameter * QuadraticMeanDbhCm, each.Share * TreesPerHa))];
        var stand = new Stand(id, trees, siteIndexM, variant) { AgeYears = AgeYears, IsGenerated = true };
        double? topHeightM = HasHeightByAge
            ? SiteCurves.DouglasFirTopHeightFt(variant, siteIndexM / Units.MetresPerFoot, AgeYears!.Value - YearsToBreastHeight) * Units.MetresPerFoot
            : TopHeightM;
        return topHeightM is null ? stand : stand with { Trees = WithHeights(trees, topHeightM.Value, variant) };
    }

    /// <summary>The notice that must go with any result from the generated trees of the stand <paramref name="id"/>.</summary>
    public Notice Label(string id) => new(
        NoticeKind.Assumed,
        $"The trees were generated, not measured: all {Species.Name}, with Weibull diameters that match the density and basal area"
            + (WeightedDbhCm is null ? " and have a typical spread" : " and the weighted diameter")
            + (TopHeightM is not null ? ", and heights that match the top height." : HasHeightByAge ? ", and heights from the age and site index." : "."),
        id);

    private double Shape()
    {
        if (!MeanDbhBounds.Contains(QuadraticMeanDbhCm))
        {
            throw new InputException(
                new Place(nameof(BasalAreaM2Ha)),
                Text.Of($"the density and basal area imply a mean diameter of {QuadraticMeanDbhCm:0.##} cm."),
                $"Check both, and their units: a tree list can be generated for a mean {MeanDbhBounds}.");
        }

        var (least, most, _) = WeibullDiameters.WeightedMeanBounds;
        return WeightedDbhCm / QuadraticMeanDbhCm is not { } ratio ? WeibullDiameters.UsualShape
            : ratio >= least && ratio <= most ? WeibullDiameters.ShapeFor(ratio)
            : throw new InputException(
                new Place(nameof(WeightedDbhCm)),
                Text.Of($"a weighted diameter of {WeightedDbhCm:0.##} cm does not fit the density and basal area."),
                Text.Of($"Give one from {least * QuadraticMeanDbhCm:0.##} to {most * QuadraticMeanDbhCm:0.##} cm, or none."));
    }

    /// <summary>Stretches the regional height-diameter curve, above breast height, to give the top height.</summary>
    private List<TreeRecord> WithHeights(List<TreeRecord> thinnestFirst, double topHeightM, Variant variant)
    {
        var curve = OrganonSpecies.Of(Species, variant).FillingHeight;
        double UsualRiseM(TreeRecord tree) => (curve.HeightFt(tree.DbhCm / Units.CmPerInch).Value * Units.MetresPerFoot) - TreeRecord.BreastHeightM;

        double counted = 0, riseSum = 0;
        foreach (var tree in Enumerable.Reverse(thinnestFirst))
        {
            double taken = Math.Clamp(TopTreesPerHa - counted, 0, tree.TreesPerHa);
            (counted, riseSum) = (counted + taken, riseSum + (taken * UsualRiseM(tree)));
        }

        double stretch = (topHeightM - TreeRecord.BreastHeightM) / (riseSum / counted);
        return [.. thinnestFirst.Select(tree => tree with { HeightM = Math.Max(TreeRecord.HeightBounds.Least, TreeRecord.BreastHeightM + (stretch * UsualRiseM(tree))) })];
    }
}
