using Heartwood.Formats.Inventory.Fia;
using Heartwood.Formats.Inventory.Fvs;
using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory;

/// <summary>Reads tree lists in the forms that foresters keep them, telling the form from the content.</summary>
public static class InventoryReader
{
    /// <summary>
    /// Reads a tree table, a cruise sheet, a summary table, an FVS input database, FVS tree files or FIA tables.
    /// </summary>
    /// <param name="path">A file, or a folder of FVS tree files or of FIA tables.</param>
    /// <param name="options">What the inventory does not say for itself.</param>
    /// <exception cref="InputException">The input cannot be used. All the faults found are listed.</exception>
    public static StandInventory Read(string path, InventoryOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var survey = new Survey(path, options ?? new InventoryOptions());
        return survey.Reader.Gather(() =>
        {
            string form = Directory.Exists(path) ? ReadFolder(survey) : ReadFile(survey);
            if (survey.Options.StandsPath is { } standsPath)
            {
                StandsTable.ReadFile(survey, standsPath);
            }

            var stands = StandAssembly.Assemble(survey);
            return new StandInventory(stands, form, [.. survey.Reader.Files], [.. survey.Reader.Notices.Distinct()]);
        });
    }

    private static string ReadFolder(Survey survey)
    {
        string[] files = Folder.Files(survey.Path);
        return FiaFiles.ReadFolder(survey, files) ?? FvsTreeFiles.ReadFolder(survey, files) ?? throw new InputException(
            new Place(survey.Path),
            "the folder holds no FVS tree files and no FIA TREE table.",
            "Give the path of the inventory file itself.");
    }

    private static string ReadFile(Survey survey)
    {
        var sheets = survey.Reader.Open(survey.Path);
        if ((FvsDatabase.Read(survey, sheets) ?? FiaFiles.Read(survey, sheets)) is { } form)
        {
            // The other tables of these forms have stand columns too, so only the name marks a stands table.
            StandsTable.ReadAmong(survey, [.. sheets.Where(sheet => sheets.Count > 1 && StandsTable.IsNamedSo(sheet))]);
            return form;
        }

        return ReadOwnTables(survey, sheets)
            ?? (sheets is [TextSheet] ? FvsTreeFiles.ReadFile(survey) : null)
            ?? throw sheets[0].Splittings[0].TopFault ?? new InputException(
                new Place(survey.Path),
                "this is not an inventory in any form that Heartwood knows.",
                "Give a table headed species, dbh_cm and trees_per_ha; a summary headed trees_per_ha and basal_area_m2_ha; "
                    + "an FVS input database or tree file; or an FIA TREE table.");
    }

    /// <summary>The forms that users lay out themselves. One that lacks a column is still read as such, so that the fault names the column.</summary>
    private static string? ReadOwnTables(Survey survey, IReadOnlyList<Sheet> sheets)
    {
        var tables = sheets.Select(sheet => survey.Reader.Find(sheet, TreeTable.Columns)).ToList();
        var lists = tables.FindAll(table => table.Has(TreeTable.Dbh));
        var summaries = lists.Count > 0 ? [] : sheets.Select(sheet => survey.Reader.Find(sheet, SummaryTable.Columns)).Where(SummaryTable.IsOne).ToList();
        if (lists.Count + summaries.Count == 0)
        {
            lists.AddRange(tables.Where(TreeTable.LooksLikeOne).Take(1));
        }

        List<Table> read = [.. lists, .. summaries];
        string? form = null;
        foreach (var table in read)
        {
            string onlyStand = read.Count > 1 ? table.Sheet.Name : Path.GetFileNameWithoutExtension(survey.Path);
            form = lists.Count > 0 ? TreeTable.Read(survey, table, onlyStand) : SummaryTable.Read(survey, table, onlyStand);
        }

        if (form is not null)
        {
            StandsTable.ReadAmong(survey, [.. sheets.Where(sheet => !read.Exists(table => table.Sheet.Place == sheet.Place))]);
        }

        return form;
    }
}
