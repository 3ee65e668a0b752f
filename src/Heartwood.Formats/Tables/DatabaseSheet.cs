using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Heartwood.Formats.Tables;

/// <summary>A table of a SQLite database, which is opened for reading only. Views are left alone: one can run for ever.</summary>
internal sealed class DatabaseSheet(Place place) : Sheet(place)
{
    /// <summary>A computed column can make a small file yield a cell of any size.</summary>
    private const int MostCellBytes = 200_000_000;

    protected override int TopCount => 1;

    public static bool IsDatabase(ReadOnlySpan<byte> start) => start.StartsWith("SQLite format 3\0"u8);

    public static List<Sheet> ListAll(string path) =>
    [
        .. Query(new Place(path), @"SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite\_%' ESCAPE '\'")
            .Skip(1)
            .Select(row => new DatabaseSheet(new Place(path) { Table = Cell.Of(row[0]).Text })),
    ];

    public override IEnumerable<SheetRow> Rows() => Values().Select((values, line) => new SheetRow(line, values.Length, index => Cell.Of(values[index])));

    /// <summary>The column names, and then the rows as they are stored.</summary>
    public IEnumerable<object[]> Values() => Query(Place, $"SELECT * FROM \"{Name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"");

    private static IEnumerable<object[]> Query(Place place, string sql)
    {
        // A full path cannot be taken for a "file:" address, and without pooling the file is let go at once.
        var settings = new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(place.Source!), Mode = SqliteOpenMode.ReadOnly, Pooling = false };
        using var connection = new SqliteConnection(settings.ToString());
        using var command = new SqliteCommand(sql, connection) { CommandTimeout = 5 };
        using var rows = Guarded(() =>
        {
            connection.Open();
            raw.sqlite3_limit(connection.Handle, raw.SQLITE_LIMIT_LENGTH, MostCellBytes);
            return command.ExecuteReader();
        });
        yield return [.. Enumerable.Range(0, rows.FieldCount).Select(rows.GetName)];

        Func<bool> read = rows.Read;
        while (Guarded(read))
        {
            object[] values = new object[rows.FieldCount];
            rows.GetValues(values);
            yield return values;
        }

        T Guarded<T>(Func<T> step)
        {
            try
            {
                return step();
            }
            catch (SqliteException error) when (error.SqliteErrorCode == raw.SQLITE_TOOBIG)
            {
                throw new InputException(place, Text.Of($"a cell holds more than {MostCellBytes / 1_000_000} MB."), "Remove that column, or if it is a shape, split it.");
            }
            catch (SqliteException error)
            {
                throw new InputException(place, $"the database cannot be read ({error.Message.TrimEnd('.')}).", "Close any program that is writing to it, or export it again.");
            }
        }
    }
}
