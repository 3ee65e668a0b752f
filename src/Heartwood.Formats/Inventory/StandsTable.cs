using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory;

/// <summary>A table of facts about whole stands, which override those in the inventory.</summary>
internal static class StandsTable
{
    private const int MostNamed = 5;

    private static readonly Column[] Columns = [StandFacts.Id, .. StandFacts.Columns];

    /// <summary>Leaving these out keeps the results of the same trees the same in every form.</summary>
    public static string SlopeAndAreaNotice(string source) =>
        $"Any slope or area in the {source} data was not used. To use them, give slope_pct and area_ha columns with --stands FILE.";

    public static bool IsNamedSo(Sheet sheet) => Text.Key(sheet.Name) == "stands";

    public static void ReadFile(Survey survey, string path)
    {
        var sheets = survey.Reader.Open(path);
        Read(survey, Choose(survey, sheets) ?? survey.Reader.Find(sheets[0], Columns));
    }

    /// <summary>Reads the stands table among the spare sheets of an inventory, if there is one, and names the rest.</summary>
    public static void ReadAmong(Survey survey, IReadOnlyList<Sheet> sheets)
    {
        var table = Choose(survey, sheets);
        if (table is not null)
        {
            Read(survey, table);
        }

        if (sheets.Where(sheet => sheet.Place != table?.Sheet.Place).Select(sheet => Cell.Quote(sheet.Name)).ToList() is [_, ..] unread)
        {
            survey.Note(NoticeKind.Skipped, $"Sheets or tables not used, in {survey.Path}: {Text.List(unread, most: MostNamed)}.");
        }
    }

    private static Table? Choose(Survey survey, IReadOnlyList<Sheet> sheets)
    {
        var tables = sheets.Select(sheet => survey.Reader.Find(sheet, Columns)).ToList();
        var likely = tables.FindAll(table => table.Has(StandFacts.Id) && table.Columns.Count > 1);
        return tables.Find(table => IsNamedSo(table.Sheet)) ?? (likely.Count < 2 ? likely.FirstOrDefault() : throw new InputException(
            new Place(sheets[0].Place.Source),
            $"{Text.List(likely.Select(table => Cell.Quote(table.Sheet.Name)), most: MostNamed)} could each be the stands table.",
            "Name the right one \"stands\"."));
    }

    private static void Read(Survey survey, Table table)
    {
        UnstatedUnits.Settle(survey, table, StandFacts.SiteIndex, StandFacts.Area);
        Dictionary<StandDraft, StandFacts> given = [];
        List<string> strangers = [];
        foreach (var row in table.Rows(StandFacts.Id))
        {
            if (StandFacts.IdIn(row) is not { } id)
            {
                continue;
            }

            if ((survey.Stands.GetValueOrDefault(id) ?? survey.Stands.GetValueOrDefault(row.Code(StandFacts.Id)!)) is not { } stand)
            {
                strangers.Add(id);
            }
            else if (stand.IsSelected)
            {
                given[stand] = given.GetValueOrDefault(stand, new StandFacts()).With(StandFacts.In(row), row);
            }
        }

        foreach (var (stand, facts) in given)
        {
            stand.Facts = facts.Over(stand.Facts);
        }

        ReportUnmatched(survey, table, given.Count > 0, strangers, [.. survey.Stands.Values.Where(stand => stand.IsSelected && !given.ContainsKey(stand)).Select(stand => stand.Id)]);
    }

    private static void ReportUnmatched(Survey survey, Table table, bool anyMatch, List<string> strangers, List<string> absent)
    {
        static string Some(IEnumerable<string> ids) => Text.List(ids.Select(Cell.Quote), most: MostNamed);
        if (!anyMatch && absent.Count > 0 && survey.Options.StandIds.Count == 0)
        {
            survey.Reader.Faults.Add(
                table.PlaceOf(StandFacts.Id),
                $"no row is for a stand of the inventory{(strangers.Count > 0 ? $": they are for {Some(strangers)}" : "")}.",
                $"Name the stands as the inventory does: {Some(absent)}.");
        }

        if (strangers.Count > 0)
        {
            survey.Note(table.Has(StandFacts.Area) ? NoticeKind.Doubtful : NoticeKind.Skipped, $"Stands in {table.Sheet.Place} that are not in the inventory: {Some(strangers)}.");
        }

        if (absent.Count > 0)
        {
            survey.Note(NoticeKind.Doubtful, $"Stands that have no row in {table.Sheet.Place}: {Some(absent)}.");
        }
    }
}
