using Heartwood.Science.Trees;

namespace Heartwood.Tests.Support;

/// <summary>The reference tree lists, built without the product's inventory readers.</summary>
internal static class ReferenceStands
{
    public static List<Stand> Real() => Read("stands/trees.csv", "stands/stands.csv");

    public static List<Stand> Coverage() => Read("growth/coverage_trees.csv", "growth/coverage_stands.csv");

    private static List<Stand> Read(string trees, string stands)
    {
        var lists = CsvRow.Reference(trees).ToLookup(
            row => row.Text("stand"),
            row => new TreeRecord(Species.FromFiaCode((int)row["species"]), row["dbh_cm"], row["trees_per_ha"])
            {
                HeightM = row.Optional("height_m"),
                CrownRatio = row.Optional("crown_ratio"),
            });
        return
        [
            .. CsvRow.Reference(stands).Select(row =>
                new Stand(row.Text("stand"), [.. lists[row.Text("stand")]], row["site_index_m"], Enum.Parse<Variant>(row.Text("variant"), ignoreCase: true))
                {
                    AgeYears = row.Optional("age"),
                }),
        ];
    }
}
