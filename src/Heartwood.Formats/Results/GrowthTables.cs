using Heartwood.Planning.Stands;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>grow</c>.</summary>
internal static class GrowthTables
{
    private static readonly CsvTable<(string Stand, ProjectionYear Year)> Growth = new("growth.csv")
    {
        { "stand", row => row.Stand },
        { "year", row => row.Year.Year },
        { "trees_per_ha", row => row.Year.Totals.TreesPerHa },
        { "basal_area_m2_ha", row => row.Year.Totals.BasalAreaM2Ha },
        { "qmd_cm", row => row.Year.Totals.QmdCm },
        { "top_height_m", row => row.Year.Totals.TopHeightM },
        { "aboveground_carbon_t_ha", row => row.Year.Totals.CarbonTHa },
        { "volume_m3_ha", row => row.Year.Totals.VolumeM3Ha },
        { "mortality_carbon_t_ha", row => row.Year.MortalityCarbonTHa },
        { "cut_trees_per_ha", row => row.Year.Harvest.TreesPerHa },
        { "cut_basal_area_m2_ha", row => row.Year.Harvest.BasalAreaM2Ha },
        { "cut_carbon_t_ha", row => row.Year.Harvest.CarbonTHa },
        { "cut_volume_m3_ha", row => row.Year.Harvest.VolumeM3Ha },
    };

    private static readonly CsvTable<(string Stand, int Year, LiveTree Tree)> TreeLists = new("tree_lists.csv")
    {
        { "stand", row => row.Stand },
        { "record", row => row.Tree.Record },
        { "species", row => row.Tree.Species.FiaCode },
        { "year", row => row.Year },
        { "dbh_cm", row => row.Tree.DbhCm },
        { "height_m", row => row.Tree.HeightM },
        { "crown_ratio", row => row.Tree.CrownRatio },
        { "trees_per_ha", row => row.Tree.TreesPerHa },
    };

    public static IEnumerable<string> Names(GrowthProblem problem) => problem.KeepsTrees ? [Growth.Name, TreeLists.Name] : [Growth.Name];

    public static IEnumerable<ResultFile> Of(IReadOnlyList<Projection> projections)
    {
        var years = projections.SelectMany(projection => projection.Years.Select(year => (Stand: projection.Stand.Id, Year: year)));
        yield return Growth.Of(years);
        if (projections[0].Problem.KeepsTrees)
        {
            yield return TreeLists.Of(years.SelectMany(row => row.Year.Trees.Select(tree => (row.Stand, row.Year.Year, tree))));
        }
    }
}
