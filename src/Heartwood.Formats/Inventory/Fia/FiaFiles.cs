using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory.Fia;

/// <summary>Finds the TREE table, and the COND and PLOT tables that go with it, in one file or in neighbouring files.</summary>
internal static class FiaFiles
{
    private const string Tree = "TREE";

    /// <summary>Reads the tables and returns the name of the form; null if no sheet is a TREE table.</summary>
    public static string? Read(Survey survey, IReadOnlyList<Sheet> sheets) => Choose(survey, TreeTables(survey, sheets)) is { } trees ? Read(survey, trees, sheets) : null;

    /// <summary>As <see cref="Read(Survey, IReadOnlyList{Sheet})"/>, for a folder. A state's download has gigabytes of other tables, so only likely names are opened.</summary>
    public static string? ReadFolder(Survey survey, string[] files)
    {
        var named = files.Where(file => Path.GetFileName(file).Contains(Tree, StringComparison.OrdinalIgnoreCase)).ToList();
        var paired = named.FindAll(file => files.Named(Renamed(Path.GetFileName(file), "COND")) is not null);
        var tables = (paired.Count > 0 ? paired : named).SelectMany(file => TreeTables(survey, SheetsOrNone(survey, file, mustOpen: paired.Count > 0))).ToList();
        return Choose(survey, tables) is { } trees ? Read(survey, trees, []) : null;
    }

    private static IReadOnlyList<Sheet> SheetsOrNone(Survey survey, string file, bool mustOpen)
    {
        try
        {
            return survey.Reader.Open(file);
        }
        catch (InputException) when (!mustOpen)
        {
            return [];
        }
    }

    /// <summary>
    /// SEEDLING has TPA_UNADJ but no diameters, and SITETREE has diameters but no STATUSCD. A TREE table that lacks one
    /// column is still known by the others, so that the fault names the column.
    /// </summary>
    private static List<Table> TreeTables(Survey survey, IReadOnlyList<Sheet> sheets) =>
    [
        .. sheets.Select(sheet => survey.Reader.Find(sheet, FiaColumns.OfTree))
            .Where(table => (table.Has(FiaColumns.Dbh) || table.Has(FiaColumns.Height))
                && (table.Has(FiaColumns.TreesPerAcre) || (sheets.Count == 1 && table.Has(FiaColumns.PlotCn) && table.Has(FiaColumns.TreeStatus)))),
    ];

    private static Table? Choose(Survey survey, List<Table> tables) => tables.Count < 2 ? tables.FirstOrDefault()
        : tables.Find(table => Text.Key(table.Sheet.Name) == "tree") ?? throw new InputException(
            new Place(survey.Path),
            $"{Text.List(tables.Select(table => Cell.Quote(table.Sheet.Name)), most: 5)} are each an FIA TREE table.",
            "Give one TREE file at a time, or name the right sheet TREE.");

    private static string Read(Survey survey, Table trees, IReadOnlyList<Sheet> sheets)
    {
        var conditions = Companion(survey, trees, sheets, "COND", FiaColumns.OfCond, FiaColumns.ConditionShare);
        var plots = conditions is null ? null : Companion(survey, trees, sheets, "PLOT", FiaColumns.OfPlot, FiaColumns.MeasuredYear);
        FiaTrees.Read(survey, trees, new FiaVisits(survey, trees, conditions, plots));
        survey.Note(NoticeKind.Skipped, StandsTable.SlopeAndAreaNotice("FIA"));
        return conditions is null ? "FIA TREE table" : "FIA tables";
    }

    /// <summary>The table whose name is the TREE table's with <paramref name="name"/> for TREE, or else the one sheet with its telling column.</summary>
    private static Table? Companion(Survey survey, Table trees, IReadOnlyList<Sheet> sheets, string name, Column[] columns, Column telling)
    {
        var others = sheets.Where(sheet => sheet.Place != trees.Sheet.Place).Select(sheet => survey.Reader.Find(sheet, columns)).ToList();
        var inSameFile = others.Find(table => Text.Key(table.Sheet.Name) == Text.Key(Renamed(trees.Sheet.Name, name)))
            ?? (others.FindAll(table => table.Has(telling)) is [var only] ? only : null);
        string path = trees.Sheet.Place.Source!;
        return inSameFile ?? (Folder.FilesBeside(path).Named(Renamed(Path.GetFileName(path), name)) is { } beside
            ? survey.Reader.Find(survey.Reader.Open(beside)[0], columns)
            : null);
    }

    /// <summary>OR_TREE.csv gives OR_COND.csv. Empty if the name has no TREE in it.</summary>
    private static string Renamed(string name, string table) => name.LastIndexOf(Tree, StringComparison.OrdinalIgnoreCase) is >= 0 and int at
        ? name[..at] + table + name[(at + Tree.Length)..]
        : "";
}
