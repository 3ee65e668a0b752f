using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;

namespace Heartwood.Formats.Sit;

/// <summary>libcbm's table of expressions that events and transitions can name in place of their own criteria.</summary>
internal sealed class EligibilityTable
{
    private static readonly Column Kind = new("expression_type"), Expression = new("expression");

    private readonly Dictionary<int, Eligibility> byNumber = [];

    /// <param name="table">Null if the project has none.</param>
    public EligibilityTable(SitTable? table)
    {
        Column[] parameters = [.. Enumerable.Range(1, Math.Max(0, (table?.Width ?? 0) - 4)).Select(i => new Column(Text.Of($"p{i}")) { Bounds = new(-1e15, 1e15) })];
        foreach (var row in table?.Rows([Number, new("description"), Kind, Expression], parameters, cells => SitTable.IsNumber(cells, 0)) ?? [])
        {
            if (SitTable.Whole(row, Number) is { } id)
            {
                var known = byNumber.GetValueOrDefault(id) ?? new() { Id = id };
                byNumber[id] = ConditionOf(row, parameters) is { } condition ? known with { Conditions = [.. known.Conditions, condition] } : known;
            }
        }
    }

    public static Column Number { get; } = new("eligibility_id") { Bounds = SitCells.LimitBounds };

    /// <summary>The one that a row of another table names; null after a fault.</summary>
    public Eligibility? Named(SitTable table, Row row)
    {
        int? id = SitTable.Whole(row, Number);
        if (id is not null && !byNumber.ContainsKey(id.Value))
        {
            table.FaultOnce(row, Number, Text.Of($"there is no eligibility {id}."), "Add it to the eligibilities table.");
        }
        return id is null ? null : byNumber.GetValueOrDefault(id.Value);
    }

    /// <summary>Null for a row with no expression, which allows every stand, and after a fault.</summary>
    private static Condition? ConditionOf(Row row, Column[] parameters)
    {
        string kind = row.Written(Kind).ToLowerInvariant(), text = row.Written(Expression);
        if (text != "" && kind is not ("pool" or "state"))
        {
            row.Fault(Kind, $"{Cell.Quote(row.Written(Kind))} is not a type of expression.", "Give pool or state.");
        }
        foreach (var column in parameters)
        {
            text = row.Number(column) is { } value ? text.Replace($"{{{column.Name}}}", Syntax.Toml(value), StringComparison.Ordinal) : text;
        }
        try
        {
            return text == "" || !row.IsSound ? null : new(kind, text, ExpressionParser.Parse(text));
        }
        catch (InputException error)
        {
            row.Fault(Expression, error.Faults[0].Problem, error.Faults[0].Fix);
            return null;
        }
    }
}
