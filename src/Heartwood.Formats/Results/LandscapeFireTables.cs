using Heartwood.Numerics;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Results;

/// <summary>The tables of a scenario's fires, and of the risk that they bring.</summary>
internal static class LandscapeFireTables
{
    private const string FiresName = "fires.csv", ZonesName = "fire_cycles.csv", SizesName = "fire_sizes.csv", BandName = "carbon_band.csv", AgeName = "sink_by_age.csv";

    public static string[] Names => [FiresName, ZonesName, SizesName, BandName, AgeName];

    public static IEnumerable<ResultFile> Of(LandscapeResult result, LandscapeOutcome outcome)
    {
        yield return Fires(outcome);
        if (outcome.Replicates.Count > 1)
        {
            yield return Band(outcome);
        }
        if (result.Model.Fire is not { } map)
        {
            yield break;
        }
        yield return new CsvTable<(int Index, FireZoneOutcome Zone)>(ZonesName)
        {
            { "fire_zone", row => row.Zone.Name },
            { "forest_ha", row => row.Zone.ForestHa },
            { "target_years", row => row.Zone.TargetCycleYears },
            { "achieved_years", row => row.Zone.CycleYears },
            { "standard_error_years", row => row.Zone.CycleYears * row.Zone.RelativeError },
            { "ignitions_per_100_km2", row => result.Ignitions[row.Index] },
        }.Of(outcome.FireZones.Index());
        var observed = map.ObservedHa.Length > 0 ? new FireSizes().Add(map.ObservedHa) : null;
        yield return new CsvTable<int>(SizesName)
        {
            { "from_ha", size => FireSizes.StartsHa[size] },
            { "fires", size => outcome.FireSizes.Counts[size] },
            { "area_ha", size => outcome.FireSizes.AreasHa[size] },
            { "observed_fires", size => observed?.Counts[size] },
            { "observed_area_ha", size => observed?.AreasHa[size] },
        }.Of(Enumerable.Range(0, FireSizes.StartsHa.Length));
        yield return new CsvTable<AgeSink>(AgeName)
        {
            { "mean_age_years", row => row.MeanAgeYears },
            { "years", row => row.Years },
            { "sequestration_t_c_ha", row => row.SequestrationTC / result.Model.ForestHa },
            { "release_t_c_ha", row => row.ReleaseTC / result.Model.ForestHa },
            { "sink_t_c_ha", row => row.SinkTC / result.Model.ForestHa },
        }.Of(outcome.Risk.ByAge);
    }

    /// <summary>What burnt without spreading has one row for its year, with no place.</summary>
    private static ResultFile Fires(LandscapeOutcome outcome) => new CsvTable<(int Replicate, LandscapeFire Fire, bool HasSpread)>(FiresName)
    {
        { "replicate", row => row.Replicate },
        { "year", row => row.Fire.Year },
        { "kind", row => row.HasSpread ? "spread" : "non_spatial" },
        { "area_ha", row => row.Fire.AreaHa },
        { "forest_ha", row => row.Fire.ForestHa },
        { "x", row => row.HasSpread ? row.Fire.X : null },
        { "y", row => row.HasSpread ? row.Fire.Y : null },
        { "fire_zone", row => row.HasSpread ? outcome.FireZones[row.Fire.Zone].Name : null },
        { "days", row => row.HasSpread ? row.Fire.Days : null },
        { "ended_by", row => !row.HasSpread ? null : row.Fire.WasRainedOut ? "rain" : "no_spread" },
    }.Of(
        from replicate in outcome.Replicates.Index()
        let fires = replicate.Item.Fires.ToLookup(fire => fire.Year)
        from year in replicate.Item.Years.Index()
        let rest = year.Item.BurnedHa - fires[year.Index].Sum(fire => fire.ForestHa)
        from fire in fires[year.Index].Concat(rest > 1e-9 * year.Item.BurnedHa ? [new(year.Index, 0, 0, rest, rest, 0, false)] : [])
        select (replicate.Index + 1, fire, fire.Days > 0));

    private static ResultFile Band(LandscapeOutcome outcome)
    {
        var (forest, stored) = (Quantiles.Bands(outcome.ByYear(year => year.ForestTC)), Quantiles.Bands(outcome.ByYear(year => year.StoredTC)));
        return new CsvTable<int>(BandName)
        {
            { "year", year => year },
            { "forest_t_c", year => outcome.Means[year].ForestTC },
            { "forest_p5_t_c", year => forest[year].Low },
            { "forest_p95_t_c", year => forest[year].High },
            { "with_products_t_c", year => outcome.Means[year].StoredTC },
            { "with_products_p5_t_c", year => stored[year].Low },
            { "with_products_p95_t_c", year => stored[year].High },
            { "chance_source_in_year", year => outcome.Risk.SourceInYear[year] },
            { "chance_source_since_start", year => outcome.Risk.SourceSinceStart[year] },
        }.Of(Enumerable.Range(0, outcome.Means.Count));
    }
}
