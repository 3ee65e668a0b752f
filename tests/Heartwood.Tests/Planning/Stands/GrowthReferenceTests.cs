using Heartwood.Numerics;
using Heartwood.Planning.Stands;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Planning.Stands;

/// <summary>Growth against the ORGANON 9.1 Fortran.</summary>
public class GrowthReferenceTests
{
    public static MatrixTheoryData<string, string> Runs => new(
        Enum.GetNames<VectorPath>(),
        ["expected_grow", "expected_thin30", "expected_thin_repeated", "expected_coverage_grow"]);

    public static TheoryData<string> Paths => [.. Enum.GetNames<VectorPath>()];

    [Theory]
    [MemberData(nameof(Runs))]
    public void Stand_totals_are_within_a_tenth_of_a_percent(string path, string table)
    {
        var problem = new GrowthProblem
        {
            Thinnings = table switch
            {
                "expected_thin30" => [new(20, 30)],
                "expected_thin_repeated" => [new(10, 15), new(20, 15), new(30, 15), new(40, 15)],
                _ => [],
            },
        };
        var grown = ReferenceStands.Real().Concat(ReferenceStands.Coverage())
            .ToDictionary(stand => stand.Id, stand => StandGrower.Grow(stand, problem, Enum.Parse<VectorPath>(path)));
        var agreement = new Agreement(relative: 0.001);
        foreach (var row in CsvRow.Reference($"growth/{table}.csv"))
        {
            var totals = grown[row.Text("stand")].Years.Single(year => year.Year == row["year"]).Totals;
            agreement.Check(row, "trees_per_ha", totals.TreesPerHa);
            agreement.Check(row, "basal_area_m2_ha", totals.BasalAreaM2Ha);
            agreement.Check(row, "qmd_cm", totals.QmdCm);
            agreement.Check(row, "top_height_m", totals.TopHeightM);
            agreement.Check(row, "aboveground_carbon_t_ha", totals.CarbonTHa);
        }

        agreement.Conclude();
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void Each_record_is_within_a_twentieth_of_a_percent_after_filling_in_and_one_step(string path)
    {
        var grown = ReferenceStands.Real().Concat(ReferenceStands.Coverage())
            .ToDictionary(stand => stand.Id, stand => StandGrower.Grow(stand, new GrowthProblem { Years = 5, KeepsTrees = true }, Enum.Parse<VectorPath>(path)));

        // The table prints five decimals, which leaves one nearly dead record (0.00015 trees/ha) two digits.
        var agreement = new Agreement(relative: 0.0005, absolute: 0.000005);
        foreach (var row in CsvRow.Reference("growth/expected_trees_one_step.csv"))
        {
            var tree = grown[row.Text("stand")].Years.Single(year => year.Year == row["year"]).Trees.Single(tree => tree.Record == row["record"]);
            agreement.Check(row, "dbh_cm", tree.DbhCm);
            agreement.Check(row, "height_m", tree.HeightM);
            agreement.Check(row, "crown_ratio", tree.CrownRatio);
            agreement.Check(row, "trees_per_ha", tree.TreesPerHa);
        }

        agreement.Conclude();
    }
}
