namespace Heartwood;

/// <summary>Where in an input something stands. Any part may be absent.</summary>
/// <param name="Source">A file, a flag or a setting, as the user named it.</param>
public sealed record Place(string? Source)
{
    /// <summary>The sheet of a workbook or the table of a database.</summary>
    public string? Table { get; init; }

    /// <summary>The line of a text file, or the row of a sheet or table, counted from 1.</summary>
    public int? Line { get; init; }

    /// <summary>The column's heading, as written.</summary>
    public string? Column { get; init; }

    /// <summary>The key in a study file.</summary>
    public string? Key { get; init; }

    /// <summary>The place in words, such as <c>trees.csv, line 4, column "dbh_cm"</c>.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Source,
            Table is null ? null : $"table \"{Table}\"",
            Line is null ? null : Text.Of($"{(Table is null ? "line" : "row")} {Line}"),
            Column is null ? null : $"column \"{Column}\"",
            Key,
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
