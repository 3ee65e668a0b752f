using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>What the growth model filled in, and where a stand lies outside the limits at which ORGANON itself warns.</summary>
internal static class GrowthNotices
{
    private const int FewRecords = 50;
    private const double LeastAge = 10;

    /// <summary>Madrone, chinkapin and black oak, which count beside the major species in southwest Oregon.</summary>
    private static readonly int[] SouthwestHardwoods = [361, 431, 818];

    public static List<Notice> For(Stand stand, StandLayout layout, int years)
    {
        List<Notice> notices = [];
        void Add(NoticeKind kind, FormattableString message) => notices.Add(new(kind, Text.Of(message), stand.Id));

        bool southwest = stand.Variant == Variant.Swo;
        string variant = southwest ? "SWO" : "NWO";
        var trees = layout.Start();
        int[] slots = [.. trees.ThickestFirst];

        var (leastFt, mostFt, mostAge, leastShare) = southwest ? (40.0, 150.0, 500, 0.2) : (90.0, 142.0, 120, 0.5);
        var (second, secondName, secondLeastFt, secondMostFt) = southwest
            ? (OrganonSpecies.PonderosaPine, "ponderosa pine", 50.0, 140.0)
            : (OrganonSpecies.WesternHemlock, "western hemlock", 90.0, 142.0);
        if (layout.Site.DouglasFirFt < leastFt || layout.Site.DouglasFirFt > mostFt)
        {
            Add(NoticeKind.OutOfRange, $"The site index, {stand.SiteIndexM:0.0} m, is outside the {Metres(leastFt, mostFt)} that ORGANON {variant} was fitted to.");
        }
        else if (layout.GrowsAs.Contains(second) && (layout.Site.SecondFt < secondLeastFt || layout.Site.SecondFt > secondMostFt))
        {
            Add(NoticeKind.OutOfRange, $"The site index derived for {secondName}, {layout.Site.SecondFt * Units.MetresPerFoot:0.0} m, is outside the {Metres(secondLeastFt, secondMostFt)} that ORGANON {variant} was fitted to.");
        }

        if (stand.AgeYears < LeastAge || stand.AgeYears + years > mostAge)
        {
            Add(NoticeKind.OutOfRange, $"The run takes the stand from age {stand.AgeYears:0} to {stand.AgeYears + years:0}; ORGANON {variant} was fitted to ages {LeastAge} to {mostAge}.");
        }
        else if (stand.AgeYears is null && years + LeastAge > 0.5 * mostAge)
        {
            Add(NoticeKind.OutOfRange, $"No age was given, and a run of {years} years may take the stand past {mostAge}, the oldest that ORGANON {variant} was fitted to.");
        }

        double share = slots.Where(slot => layout.IsMajor[slot] || (southwest && SouthwestHardwoods.Contains(layout.GrowsAs[slot]))).Sum(trees.BasalAreaFt2)
            / slots.Sum(trees.BasalAreaFt2);
        if (share < leastShare || !slots.Any(slot => layout.IsMajor[slot]))
        {
            Add(NoticeKind.OutOfRange, $"ORGANON {variant} is meant for stands that have its major conifers, and {100 * leastShare:0}% or more of their basal area in its main species. This one has {100 * share:0}%.");
        }

        double siteLimitFt = SiteCurves.DouglasFirTopHeightFt(stand.Variant, layout.Site.DouglasFirFt, 500);
        int tooTall = slots.Count(slot => layout.IsMajor[slot]
            && trees.HeightFt[slot] > Math.Min(siteLimitFt, Site.BreastHeightFt + layout.EquationsAt(slot).HeightGrowth.SlendernessLimitFt(trees.DbhIn[slot]).Value));
        if (tooTall > 0)
        {
            Add(NoticeKind.OutOfRange, $"Trees are taller than their diameter or the site allows in {Text.Count(tooTall, "record")}. They add little or no height.");
        }

        int lanky = slots.Count(slot => !layout.IsMajor[slot] && layout.GrowsAs[slot] != OrganonSpecies.RedAlder
            && trees.HeightFt[slot] > 2 * layout.EquationsAt(slot).HeightDiameter.HeightFt(trees.DbhIn[slot]).Value);
        if (lanky > 0)
        {
            Add(NoticeKind.OutOfRange, $"Trees of minor species have over twice the usual height for their diameter in {Text.Count(lanky, "record")}. ORGANON keeps that ratio, so they can grow impossibly tall.");
        }

        if (stand.Trees.Count < FewRecords && !stand.IsGenerated)
        {
            Add(NoticeKind.OutOfRange, $"The stand has {Text.Count(stand.Trees.Count, "tree record")}; ORGANON advises at least {FewRecords}.");
        }

        foreach (var species in stand.Trees.Select(tree => tree.Species).Distinct().Where(species => !species.HasOwnEquations(stand.Variant)))
        {
            string unlisted = species.IsListed ? "" : $", and has the biomass and bark of an unnamed {(species.IsConifer ? "conifer" : "hardwood")}";
            Add(NoticeKind.Assumed, $"ORGANON {variant} has no equations for {species}, so it grows as {species.GrowsAs(stand.Variant)}{unlisted}.");
        }

        int heights = stand.Trees.Count(tree => tree.HeightM is null), crowns = stand.Trees.Count(tree => tree.CrownRatio is null);
        if (heights + crowns > 0 && !stand.IsGenerated)
        {
            Add(NoticeKind.FilledIn, $"Of {Text.Count(stand.Trees.Count, "record")}, {heights} had no height and {crowns} no crown ratio. They were estimated from ORGANON's equations, scaled to any measured trees.");
        }

        return notices;
    }

    private static string Metres(double leastFt, double mostFt) => Text.Of($"{leastFt * Units.MetresPerFoot:0.0} to {mostFt * Units.MetresPerFoot:0.0} m");
}
