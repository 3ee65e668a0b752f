using Heartwood.Formats.Tables;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>A table with one row for each stand, which gives its density and basal area but no trees.</summary>
internal static class SummaryTable
{
    /// <summary>Rounding the three figures for print moves them less than this apart.</summary>
    private const double QmdTolerance = 0.03;

    private static readonly Column BasalArea = new("basal area", "ba")
    {
        Unit = Unit.SquareMetrePerHectare,
        Bounds = StandSummary.BasalAreaBounds,
        Example = "basal_area_m2_ha",
    };

    private static readonly Column Qmd = new("qmd", "quadratic mean diameter") { Unit = Unit.Centimetre, Bounds = TreeRecord.DbhBounds };

    private static readonly Column WeightedDbh = new("weighted dbh", "basal area weighted dbh", "basal area weighted diameter") { Unit = Unit.Centimetre, Bounds = TreeRecord.DbhBounds };

    private static readonly Column TopHeight = new("top height", "dominant height") { Unit = Unit.Metre, Bounds = TreeRecord.HeightBounds };

    /// <summary>With <see cref="Sample"/>, names the stands of a published table that has no stand column.</summary>
    private static readonly Column ForestType = new("forest type");

    private static readonly Column Sample = new("sample", "sample no");

    public static Column[] Columns { get; } =
        [StandFacts.Id, ForestType, Sample, TreeTable.SpeciesName, CruiseExpansion.Density, BasalArea, Qmd, WeightedDbh, TopHeight, .. StandFacts.Columns];

    public static bool IsOne(Table table) => table.Has(BasalArea) || table.Has(Qmd);

    /// <summary>Reads the table, and returns the name of its form. <paramref name="onlyStand"/> serves if nothing names the stands.</summary>
    public static string Read(Survey survey, Table table, string onlyStand)
    {
        UnstatedUnits.Settle(survey, table, CruiseExpansion.Density, BasalArea, Qmd, WeightedDbh, TopHeight, StandFacts.SiteIndex, StandFacts.Area);
        foreach (var row in table.Rows(CruiseExpansion.Density, SizeIn(table)))
        {
            string? id = table.Has(StandFacts.Id) ? StandFacts.IdIn(row)
                : table.Has(ForestType) && table.Has(Sample) ? row.Require(ForestType, Sample) ? $"{row.Text(ForestType)}-{row.Code(Sample)}" : null
                : onlyStand;
            if (id is not null && survey.Stands.ContainsKey(id))
            {
                row.Fault(StandFacts.Id, $"this is a second row for stand {Cell.Quote(id)}.", "Give each stand one row, with its own name in a column headed \"stand\".");
            }
            else if (id is not null && survey.StandNamed(id, row.Place) is { IsSelected: true } stand)
            {
                stand.HasChosenUnits = true;
                stand.Facts = StandFacts.In(row);
                ReadSummary(survey, row, stand);
            }
        }

        return "summary table";
    }

    /// <summary>With the density, either of the two gives the other.</summary>
    private static Column SizeIn(Table table) => table.Has(BasalArea) ? BasalArea : Qmd;

    private static void ReadSummary(Survey survey, Row row, StandDraft stand)
    {
        row.Require(CruiseExpansion.Density, SizeIn(row.Table));
        var species = row.Text(TreeTable.SpeciesName) is null ? Species.DouglasFir : survey.SpeciesIn(row, TreeTable.SpeciesName);
        var (weightedDbhCm, topHeightM, qmdCm) = (row.Number(WeightedDbh), row.Number(TopHeight), row.Number(Qmd));
        double? density = row.Number(CruiseExpansion.Density);
        double? impliedBasalArea = qmdCm is { } qmd ? density * TreeRecord.StemAreaM2(qmd) : null;
        if ((density, row.Number(BasalArea) ?? impliedBasalArea) is not ({ } treesPerHa, { } basalArea) || species is null || !row.IsSound)
        {
            return;
        }

        if (treesPerHa == 0 && basalArea == 0)
        {
            return;
        }

        try
        {
            stand.Summary = new StandSummary(treesPerHa, basalArea) { Species = species, WeightedDbhCm = weightedDbhCm, TopHeightM = topHeightM };
        }
        catch (InputException error)
        {
            survey.Reader.Faults.Add(error, row.Place);
            return;
        }

        if (Math.Abs((qmdCm / stand.Summary.QuadraticMeanDbhCm ?? 1) - 1) > QmdTolerance)
        {
            survey.Note(
                NoticeKind.Doubtful,
                Text.Of($"The QMD is given as {qmdCm:0.#} cm, but density and basal area imply {stand.Summary.QuadraticMeanDbhCm:0.#} cm, and they were followed. ")
                    + "If it is the mean diameter weighted by basal area, head it weighted_dbh.",
                stand);
        }
    }
}
