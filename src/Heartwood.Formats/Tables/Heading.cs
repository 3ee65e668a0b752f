namespace Heartwood.Formats.Tables;

/// <summary>A heading as written, and the declared column that it names.</summary>
/// <param name="Index">Its position in the row.</param>
/// <param name="Written">Its text.</param>
/// <param name="Column">The column that it names.</param>
/// <param name="Unit">The unit that it states, if any.</param>
/// <param name="Remark">What follows the name and is not a unit of the column. Such a heading serves only if there is no better.</param>
internal sealed record Heading(int Index, string Written, Column Column, Unit? Unit, string? Remark = null)
{
    private const int MostChars = 200;

    /// <summary>Units that Heartwood does not convert, which must not pass for part of some other column's name.</summary>
    private static readonly string[] ForeignUnits =
        ["dm", "km", "km2", "yd", "yds", "yards", "mi", "miles", "sqmi", "ch", "chains", "deg", "degrees", "rad", "days", "months", "decades"];

    /// <summary>The form in which headings and units are compared.</summary>
    public static string Key(string text) => Text.Key(text.Replace("%", "pct", StringComparison.Ordinal).Replace("$", "usd", StringComparison.Ordinal).Replace('²', '2').Replace('³', '3'));

    /// <summary>What <paramref name="written"/> names among <paramref name="columns"/>, or null.</summary>
    public static Heading? Match(int index, string written, IReadOnlyList<Column> columns)
    {
        string key = written.Length <= MostChars ? Key(written) : "";
        return columns
            .SelectMany(column => column.Keys
                .Where(name => key.StartsWith(name.Key, StringComparison.Ordinal))
                .Select(name => (name.Key.Length, Heading: Read(new Heading(index, written, column, name.Implied), name.Key, name.NeedsUnit))))
            .Where(match => match.Heading is not null)
            .OrderBy(match => match.Heading!.Remark is not null)
            .ThenByDescending(match => match.Length)
            .Select(match => match.Heading)
            .FirstOrDefault();
    }

    /// <summary>Judges what follows the name.</summary>
    private static Heading? Read(Heading heading, string name, bool needsUnit)
    {
        string rest = heading.Written[Enumerable.Range(1, heading.Written.Length).First(end => Key(heading.Written[..end]).Length >= name.Length)..];
        string restKey = Key(rest);
        if (restKey.Length == 0)
        {
            // An inch or foot mark is a unit too, though it has no letters.
            return needsUnit ? null : rest.AsSpan().ContainsAny("\"'″′°") && heading.Column.Unit != Unit.Degree ? heading with { Remark = rest.Trim() } : heading;
        }

        // "DBHcm" is a name and a unit, but "sim" is not "si" in metres.
        bool isApart = !char.IsLetterOrDigit(rest[0]);
        if ((isApart || name.Length > 2) && heading.Column.Unit?.Sibling(rest) is { } unit && (heading.Unit ?? unit) == unit)
        {
            return heading with { Unit = unit };
        }

        bool isBracketed = rest.TrimStart(' ', '_', '\n') is ['(' or '[', ..];
        bool isOtherUnit = isApart && heading.Column.Unit is not null && (Unit.IsSpelling(restKey) || ForeignUnits.Contains(restKey));
        return !needsUnit && (isBracketed || isOtherUnit) ? heading with { Remark = rest.Trim(' ', '_', '\n', '(', ')', '[', ']') } : null;
    }
}
