using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>Figures that a stand can have, but that more often come from a wrong unit. The thresholds are Heartwood's own.</summary>
internal static class LikelySlips
{
    private const double MostBasalAreaM2Ha = 150;
    private const double LeastBasalAreaM2Ha = 2;

    /// <summary>Inches read as centimetres divide basal area by 6.45, which brings most closed stands below this.</summary>
    private const double LeastBasalAreaWithoutHeightsM2Ha = 10;

    /// <summary>A prism gives the right basal area whatever the unit, so there the slip shows as a closed stand of poles: half of it in trees thinner than this.</summary>
    private const double LeastClosedDbhCm = 25;
    private const double ClosedBasalAreaM2Ha = 25;

    /// <summary>Height over diameter is 40 to 100 in most stands. A wrong unit multiplies or divides it by 2.54 or 3.28.</summary>
    private const double MostSlenderness = 125;
    private const double LeastSlenderness = 28;

    private const double MostHeightM = 100;
    private const double MostSiteIndexM = 52;

    /// <summary>A lost decimal point multiplies or divides slenderness by ten. Saplings vary too much to be judged.</summary>
    public static bool IsMisshapen(double dbhCm, double heightM) =>
        100 * (heightM - TreeRecord.BreastHeightM) / dbhCm is var slenderness && ((dbhCm > 20 && slenderness < 15) || (heightM > 10 && slenderness > 250));

    public static IEnumerable<string> In(Stand stand, bool hasChosenUnits)
    {
        double basalArea = stand.Trees.Sum(tree => tree.BasalAreaM2Ha);
        if (basalArea > MostBasalAreaM2Ha)
        {
            yield return Text.Of($"The basal area is {basalArea:N0} m2/ha, which few forests reach. Check the units, and that densities on plots were divided by the number of plots.");
        }

        if (stand.Trees.Count >= 10 && stand.Trees.OrderByDescending(tree => tree.DbhCm).Take(2).ToList() is [{ HeightM: null } thickest, var next]
            && thickest.DbhCm > 1.5 * next.DbhCm && thickest.BasalAreaM2Ha > basalArea / 4)
        {
            yield return Text.Of($"One record, of {thickest.DbhCm:0.#} cm, is far thicker than the rest and has {100 * thickest.BasalAreaM2Ha / basalArea:0}% of the basal area. Check its decimal point.");
        }

        if (stand.SiteIndexM > MostSiteIndexM)
        {
            yield return Text.Of($"A site index of {stand.SiteIndexM:0.#} m is above the best Douglas-fir sites. Check that it is not in feet, or for age 100.");
        }

        if (stand.SlopePct is > 0 and < 1)
        {
            yield return Text.Of($"The slope is {stand.SlopePct:0.###}%. Check that it is a percentage and not a fraction.");
        }

        foreach (string doubt in hasChosenUnits ? InTreeUnits(stand, basalArea) : [])
        {
            yield return doubt;
        }
    }

    private static IEnumerable<string> InTreeUnits(Stand stand, double basalArea)
    {
        var measured = stand.Trees.Where(tree => tree.HeightM is not null).ToList();
        double slenderness = measured.Sum(tree => tree.BasalAreaM2Ha * 100 * (tree.HeightM!.Value - TreeRecord.BreastHeightM) / tree.DbhCm)
            / measured.Sum(tree => tree.BasalAreaM2Ha);
        if (stand.IsGenerated && slenderness is > MostSlenderness or < LeastSlenderness)
        {
            yield return $"The generated trees are very {(slenderness > MostSlenderness ? "tall" : "short")} for their diameters. "
                + "Check the age and the units, or give a measured top_height_m.";
        }
        else if (slenderness > MostSlenderness || measured.Exists(tree => tree.HeightM > MostHeightM))
        {
            yield return "The trees are very tall for their diameters. Check that inches were not read as centimetres, or feet as metres.";
        }
        else if (slenderness < LeastSlenderness)
        {
            yield return "The trees are very short for their diameters. Check that centimetres were not read as inches, or metres as feet.";
        }

        if (basalArea < (measured.Count > 0 ? LeastBasalAreaM2Ha : LeastBasalAreaWithoutHeightsM2Ha))
        {
            yield return Text.Of($"The basal area is only {basalArea:0.##} m2/ha. Check that inches were not read as centimetres, or trees per acre as trees per hectare.");
        }

        if (measured.Count == 0 && basalArea > ClosedBasalAreaM2Ha && stand.Trees.Where(tree => tree.DbhCm < LeastClosedDbhCm).Sum(tree => tree.BasalAreaM2Ha) > basalArea / 2)
        {
            yield return Text.Of($"Most of the {basalArea:0} m2/ha is in trees under {LeastClosedDbhCm} cm, and no height bears them out. Check that inches were not read as centimetres.");
        }

        if (stand.Trees.Max(tree => tree.CrownRatio) < 0.1)
        {
            yield return "Every crown ratio is below 10%. Check that fractions or crown classes were not read as percentages.";
        }
    }
}
