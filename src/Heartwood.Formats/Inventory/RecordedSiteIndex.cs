using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>A site index as FVS and FIA record it, which need not be for Douglas-fir or for age 50.</summary>
/// <param name="Feet">The index.</param>
/// <param name="SpeciesCode">Its species as written, or null if not recorded.</param>
/// <param name="BaseAge">The age that it is for, or null if the source does not settle it.</param>
internal sealed record RecordedSiteIndex(double Feet, string? SpeciesCode, int? BaseAge)
{
    public const int OwnBaseAge = 50;

    /// <summary>
    /// The index of Douglas-fir at 50 years in metres, or null if it cannot be had; and what the user must be told.
    /// </summary>
    public (double? Metres, List<(NoticeKind Kind, string Message)> Notes) Convert(Variant variant)
    {
        List<(NoticeKind, string)> notes = [];
        var species = SpeciesCode is null ? Species.DouglasFir : Species.Find(SpeciesCode);
        string name = species?.Name ?? Tables.Cell.Quote(SpeciesCode!);
        if (BaseAge is null && species != Species.DouglasFir)
        {
            return (null, [(NoticeKind.Doubtful, $"The recorded site index is for {name} at an unknown base age, and was not used.")]);
        }

        if (SpeciesCode is null)
        {
            notes.Add((NoticeKind.Assumed, "The site index names no species, and was taken to be for Douglas-fir."));
        }

        double feet = Feet;
        if (BaseAge is null)
        {
            notes.Add((NoticeKind.Doubtful, "The base age of the site index is not known, and was taken to be 50 years."));
        }
        else if (BaseAge != OwnBaseAge)
        {
            feet = SiteIndexFtThrough(variant, Feet, BaseAge.Value);
            notes.Add((NoticeKind.Assumed, Text.Of(
                $"The site index was converted from base age {BaseAge} to 50 on the Douglas-fir curve of {(variant == Variant.Swo ? "Hann and Scrivani (1987)" : "Bruce (1981)")}.")));
        }

        if (species != Species.DouglasFir)
        {
            (feet, string? source) = species?.FiaCode switch
            {
                OrganonSpecies.PonderosaPine => (SiteCurves.DouglasFirFromPineFt(feet), "Hann and Scrivani (1987)"),
                OrganonSpecies.WesternHemlock => (SiteCurves.DouglasFirFromHemlockFt(feet), "Nigh (1995)"),
                _ => (feet, null),
            };
            notes.Add(source is null
                ? (NoticeKind.Doubtful, $"The site index is for {name}, and was used as if it were for Douglas-fir. Give a better one with --stands FILE.")
                : (NoticeKind.Assumed, $"The site index was converted from {name} to Douglas-fir after {source}."));
        }

        double metres = feet * Units.MetresPerFoot;
        return Stand.SiteIndexBounds.Contains(metres)
            ? (metres, notes)
            : (null, [(NoticeKind.Doubtful, Text.Of($"The recorded site index, {Feet:0.#} ft, is beyond the site curves and was not used."))]);
    }

    /// <summary>The index whose curve passes through a height at a breast-height age; NaN if none within bounds does.</summary>
    private static double SiteIndexFtThrough(Variant variant, double heightFt, double age)
    {
        double low = Stand.SiteIndexBounds.Least / Units.MetresPerFoot;
        double high = Stand.SiteIndexBounds.Most / Units.MetresPerFoot;
        double Excess(double siteIndexFt) => SiteCurves.DouglasFirTopHeightFt(variant, siteIndexFt, age) - heightFt;
        return Excess(low) <= 0 && Excess(high) >= 0 ? Bisection.Root(Excess, low, high) : double.NaN;
    }
}
