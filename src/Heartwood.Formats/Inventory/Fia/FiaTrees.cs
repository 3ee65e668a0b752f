using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory.Fia;

/// <summary>Streams the TREE table into the stands that its visits give.</summary>
internal static class FiaTrees
{
    private const int Live = 1;
    private const int Dead = 2;

    public static void Read(Survey survey, Table table, FiaVisits visits)
    {
        if (!table.Has(FiaColumns.TreeStatus))
        {
            survey.Note(NoticeKind.Assumed, "The TREE table has no STATUSCD column, so every tree was taken to be alive.");
        }

        foreach (var row in table.Rows(visits.TreeColumns))
        {
            if (visits.ConditionOf(row) is not { Stand: { IsSelected: true } stand } condition)
            {
                continue;
            }

            int? status = !table.Has(FiaColumns.TreeStatus) ? Live : row.Require(FiaColumns.TreeStatus) ? row.Whole(FiaColumns.TreeStatus) : null;
            if (status != Live)
            {
                stand.Skip(status == Dead ? TreeEntry.Dead : "cut or no longer in the sample");
                continue;
            }

            var species = survey.SpeciesIn(row, FiaColumns.SpeciesCode);
            var tree = new TreeEntry(row.PlaceOf(FiaColumns.Dbh), species!, row.Number(FiaColumns.Dbh), row.Number(FiaColumns.Height), row.Number(FiaColumns.CrownRatio));

            // FIA leaves the expansion empty for a tree that is not part of the sample.
            double treesPerAcre = condition.TreesPerAcreWithin(row.Number(FiaColumns.TreesPerAcre) ?? 0);
            if (species is not null && row.IsSound)
            {
                tree.AddTo(stand, treesPerAcre / Units.HectaresPerAcre, survey.Reader.Faults);
            }
        }
    }
}
