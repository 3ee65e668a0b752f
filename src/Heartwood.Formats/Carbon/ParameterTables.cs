using Heartwood.Formats.Tables;
using Heartwood.Science.Carbon;

namespace Heartwood.Formats.Carbon;

/// <summary>The tables of a parameter database, each read when it is first asked for.</summary>
internal sealed class ParameterTables(string path)
{
    private readonly Dictionary<string, List<ParameterRow>> tables = [];
    private readonly Dictionary<string, Dictionary<int, ParameterRow>> byId = [];
    private readonly List<Sheet> sheets = DatabaseSheet.ListAll(path);

    public List<ParameterRow> this[string name] => tables.TryGetValue(name, out var rows) ? rows : tables[name] = Read(name);

    public static InputException Unfit(Place place, string problem) => new(place, problem, "Give an unchanged cbm_defaults.db of version 1.2.9300 or later.");

    public ParameterRow Only(string name) => this[name].FirstOrDefault() ?? throw Unfit(new(path) { Table = name }, "the table is empty.");

    public Dictionary<int, ParameterRow> ById(string name) =>
        byId.TryGetValue(name, out var rows) ? rows : byId[name] = this[name].DistinctBy(row => (int)row.Number("id")).ToDictionary(row => (int)row.Number("id"));

    /// <summary>The row of a table that another row names in a column of that table's name.</summary>
    public ParameterRow Linked(ParameterRow row, string name) => ById(name).GetValueOrDefault(row.Id(name)) ?? throw Unfit(row.Place, Text.Of($"there is no {name} {row.Id(name)}."));

    private List<ParameterRow> Read(string name)
    {
        var sheet = sheets.Find(sheet => sheet.Name == name) as DatabaseSheet ?? throw Unfit(new(path), $"the database has no table {name}.");
        using var rows = sheet.Values().GetEnumerator();
        rows.MoveNext();
        var columns = rows.Current.Index().ToDictionary(column => (string)column.Item, column => column.Index);
        List<ParameterRow> all = [];
        while (rows.MoveNext())
        {
            all.Add(new(sheet.Place, all.Count + 1, columns, rows.Current));
        }
        return all;
    }
}

/// <summary>A row of a parameter database.</summary>
internal sealed class ParameterRow(Place table, int line, Dictionary<string, int> columns, object[] values)
{
    public Place Place => table with { Line = line };

    public IReadOnlyCollection<string> Columns => columns.Keys;

    public bool Has(string column) => ValueOf(column) is not DBNull;

    public string Text(string column) => ValueOf(column) as string ?? throw Unreadable(column);

    public double Number(string column) => ValueOf(column) switch { long whole => whole, double number when double.IsFinite(number) => number, _ => throw Unreadable(column) };

    /// <summary>The number in the column that links to a table.</summary>
    public int Id(string name) => (int)Number(name + "_id");

    public Pool Pool(string name) => (Pool)Id(name) is > Science.Carbon.Pool.Input and <= Science.Carbon.Pool.Products and var pool ? pool : throw Unreadable(name + "_id");

    private object ValueOf(string column) => columns.TryGetValue(column, out int index) ? values[index] : throw ParameterTables.Unfit(table, $"the table has no column {column}.");

    private InputException Unreadable(string column) => ParameterTables.Unfit(Place with { Column = column }, "the value is missing, or is not of the kind expected.");
}
