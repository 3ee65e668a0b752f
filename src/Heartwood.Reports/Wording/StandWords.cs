using Heartwood.Planning.Stands;
using Heartwood.Science.Trees;

namespace Heartwood.Reports;

/// <summary>The phrases that every answer about stands uses.</summary>
internal static class StandWords
{
    public static string Name(Stand stand) => Text.Printable(stand.Id) + (stand.IsGenerated ? " (made up)" : "");

    /// <summary>The caution that goes with an answer for generated tree lists, or null if all were measured.</summary>
    public static string? MadeUp(IReadOnlyList<Stand> stands) => stands.Count(stand => stand.IsGenerated) switch
    {
        0 => null,
        _ when stands.Count == 1 => "The tree list is made up to match a summary, not measured. Cruise the stand before acting on this.",
        int count => Text.Of($"The tree list is made up to match a summary, not measured, in {count:N0} of the {stands.Count:N0} stands. Cruise before acting on this."),
    };

    /// <summary>How means over stands are weighted, or null if every stand has an area.</summary>
    public static string? MissingAreas(IReadOnlyList<Stand> stands, UnitFormat format) => stands.Count(stand => stand.AreaHa is null) switch
    {
        0 => null,
        int count when count == stands.Count => "No areas were given, so every stand counts equally in the means.",
        int count => Text.Of($"No area was given for {count:N0} of the {stands.Count:N0} stands. Each of those counts as {format.Amount(Measure.Area, 1)} in means and totals."),
    };

    public static string When(int year) => year == 0 ? "now" : Text.Of($"in year {year}");

    /// <summary>"15% of basal area now and 30% in year 20".</summary>
    public static string Cuts(IEnumerable<Thinning> thinnings) => Text.List(thinnings.Select(
        (thinning, i) => $"{UnitFormat.GivenPercent(thinning.BasalAreaPct / 100)}{(i == 0 ? " of basal area" : "")} {When(thinning.Year)}"));

    /// <summary>The growth model and the sites that it was run on.</summary>
    public static string Growth(IReadOnlyList<Stand> stands, UnitFormat format)
    {
        string variants = Text.List(stands.Select(stand => stand.Variant == Variant.Swo ? "southwest" : "northwest").Distinct());
        string sites = Text.Range(format.Number(Measure.Length, stands.Min(stand => stand.SiteIndexM)), format.Number(Measure.Length, stands.Max(stand => stand.SiteIndexM)));
        return $"ORGANON for {variants} Oregon, at a 50-year site index of {sites} {format.UnitOf(Measure.Length).Label}";
    }
}
