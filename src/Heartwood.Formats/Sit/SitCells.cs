using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;

namespace Heartwood.Formats.Sit;

/// <summary>Reads the kinds of cell that several of a project's tables have. Each gives null after a fault.</summary>
internal sealed class SitCells(SitTerms terms, SitTable table)
{
    public static readonly Bounds IdBounds = new(-1, 9e15);

    /// <summary>-1 is no limit, and tables have 999 or more for that too.</summary>
    public static readonly Bounds LimitBounds = new(-1, 2e9);

    private readonly Dictionary<string, Pattern> patterns = [];

    public Column UsesAgeClass { get; } = new("using_age_class");

    /// <summary>The least and the most for softwoods, and then for hardwoods.</summary>
    public Column[] AgeLimits { get; } = [Limit("min_softwood_age"), Limit("max_softwood_age"), Limit("min_hardwood_age"), Limit("max_hardwood_age")];

    /// <summary>The first row that limits the age of hardwoods alone, which has no effect.</summary>
    public Place? FirstHardwoodLimit { get; private set; }

    public static Column Limit(string name) => new(name) { Bounds = LimitBounds };

    /// <summary>A number that names something, or <paramref name="none"/> if the cell is empty.</summary>
    public static long Id(Row row, Column column, long none) => row.Number(column) is not { } number ? none
        : double.IsInteger(number) ? (long)number
        : (long?)row.Fault(column, $"{Cell.Quote(row.Written(column))} is not a whole number.", "Give a whole number.") ?? none;

    public bool? Truth(Row row, Column column)
    {
        string text = row.Written(column);
        bool? truth = Words.TruthOf(text) ?? (Numeral.Parse(text.Replace(',', '.'), '.') is { } number && double.IsInteger(number) ? number > 0 : null);
        if (truth is null)
        {
            table.FaultOnce(row, column, $"{Cell.Quote(text)} is neither true nor false.", "Give TRUE or FALSE.");
        }
        return truth;
    }

    public int? Disturbance(Row row, Column column) => terms.Disturbances.TryRead(table, row, column, out int type) ? type : null;

    /// <param name="row">The row.</param>
    /// <param name="columns">One for each classifier.</param>
    /// <param name="allowsAggregates">False where a pattern must have one value or the wildcard.</param>
    public Pattern? PatternOf(Row row, Column[] columns, bool allowsAggregates)
    {
        var (texts, allowed, isSound) = (new string[columns.Length], new int[]?[columns.Length], true);
        for (int i = 0; i < columns.Length; i++)
        {
            isSound &= terms.Selectors[i].TryRead(table, row, columns[i], out var found);
            (texts[i], allowed[i]) = found;
            if (!allowsAggregates && found.Allowed is not null && !terms.Values[i].TryFind(found.Code, out _))
            {
                table.FaultOnce(row, columns[i], $"{Cell.Quote(found.Code)} is an aggregate, which cannot stand here.", "Give one value, or ? for any.");
                isSound = false;
            }
        }
        string key = string.Join('\0', texts);
        return !isSound ? null : patterns.TryGetValue(key, out var known) ? known : patterns[key] = new(texts, allowed);
    }

    /// <summary>A stand has one age, so as in libcbm the limits for softwoods serve for all.</summary>
    public (int Least, int Most, bool ByClass)? Ages(Row row)
    {
        if (Truth(row, UsesAgeClass) is not { } byClass)
        {
            return null;
        }
        int? Age(int index) => !byClass || row.Written(AgeLimits[index]) is "-1" or "-1.0" ? SitTable.Whole(row, AgeLimits[index])
            : terms.Ages.TryRead(table, row, AgeLimits[index], out var ages) ? index % 2 == 0 ? ages.First : ages.Last
            : null;
        if ((Age(0), Age(1), Age(2), Age(3)) is not ({ } least, { } most, { } hardLeast, { } hardMost))
        {
            return null;
        }
        if ((least >= 0 && hardLeast >= 0 && least != hardLeast) || (most >= 0 && hardMost >= 0 && most != hardMost))
        {
            row.Fault(AgeLimits[least != hardLeast ? 2 : 3], "the age limits for softwoods and hardwoods differ, but a stand has only one age.", "Make them the same, or give each its own row by species.");
            return null;
        }
        FirstHardwoodLimit ??= (least < 0 && hardLeast > 0) || (most < 0 && hardMost >= 0) ? row.Place : null;
        return (least, most, byClass);
    }

    public IEnumerable<Notice> Notices() => FirstHardwoodLimit is { } place
        ? [new(NoticeKind.Doubtful, $"An age limit for hardwoods alone has no effect, as in libcbm. The first is at {place}. Put it in the softwood column too.")]
        : [];
}
