using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory;

/// <summary>Settles the unit of a bare heading such as "dbh" from the table's other headings, and says so.</summary>
internal static class UnstatedUnits
{
    private static readonly Dictionary<Unit, Unit> UsCounterparts = new()
    {
        [Unit.Centimetre] = Unit.Inch,
        [Unit.Metre] = Unit.Foot,
        [Unit.Hectare] = Unit.Acre,
        [Unit.PerHectare] = Unit.PerAcre,
        [Unit.SquareMetrePerHectare] = Unit.SquareFootPerAcre,
    };

    /// <summary>Does nothing unless all the stated units are of one system; the table then faults the bare headings.</summary>
    public static void Settle(Survey survey, Table table, params Column[] columns)
    {
        if (table.Columns.Select(column => table.HeadingOf(column)!.Unit?.System).OfType<UnitSystem>().Distinct().ToList() is not [var system])
        {
            return;
        }

        foreach (var column in columns)
        {
            if (table.HeadingOf(column) is { Unit: null, Remark: null } heading)
            {
                var unit = system == UnitSystem.Metric ? column.Unit! : UsCounterparts[column.Unit!];
                table.Assume(column, unit);
                survey.Note(
                    NoticeKind.Assumed,
                    $"The heading {Cell.Quote(heading.Written)} in {table.Sheet.Place} gives no unit. It was read as \"{heading.Written} ({unit.Name})\", "
                        + $"because the other headings are in {(system == UnitSystem.Metric ? "metric" : "US")} units.");
            }
        }
    }
}
