using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;
using Heartwood.Planning;

namespace Heartwood.Formats.Cases;

/// <summary>Something that a case is given: as a column of a table, or as a flag or study key of the same name.</summary>
/// <param name="key">That name, which ends in the SI unit.</param>
/// <param name="column">What a table may call it, and its range. Without a range it holds words.</param>
/// <param name="help">What it means.</param>
internal sealed class CaseInput(string key, Column column, string help)
{
    public string Key => key;

    public Column Column => column;

    public string Help => Default.IsEmpty ? help : Text.Of($"{help} If not given: {(object?)Default.Number ?? Default.Word}.");

    /// <summary>What a case that needs it takes if it is not given. Empty where no guess is safe.</summary>
    public Datum Default { get; init; }

    public bool IsDate { get; init; }

    /// <summary>False for a name that only a table's rows can have.</summary>
    public bool HasFlag { get; init; } = true;

    /// <summary>A number whose key is its column's name and then <paramref name="suffix"/>.</summary>
    public static CaseInput Number(string suffix, Column column, string help, double? standard = null) =>
        new(suffix == "" ? column.Name : $"{column.Name}_{suffix}", column, help) { Default = standard };

    public static CaseInput Word(Column column, string help, string? standard = null) => new(column.Name, column, help) { Default = standard };

    /// <summary>A column that names or groups rows.</summary>
    public static CaseInput Label(params string[] names) => new(names[0], new(names), "") { HasFlag = false };

    /// <summary>Returns a flag's values, unless one of them is bad.</summary>
    public ValueList Checked(ValueList list)
    {
        foreach (string value in list.Values)
        {
            Parse(value);
        }
        return list;
    }

    /// <summary>One value of a flag.</summary>
    /// <exception cref="InputException">It is not of the right kind, or is out of range.</exception>
    public Datum Parse(string text) => column.Bounds is { } bounds ? bounds.Check(Syntax.ParseNumber(text, new(key)), key)
        : !IsDate ? (Datum)text
        : Dates.Parse(text, isDayFirst: true) is { } date && date == Dates.Parse(text, isDayFirst: false) ? date
        : throw new InputException(new Place(key), $"\"{text}\" is not a date that can be read only one way.", "Write it like 2024-07-15.");

    /// <summary>One cell. It is empty if the cell is, or has been faulted.</summary>
    public Datum Read(Row row) => column.Bounds is not null ? row.Number(column) : !IsDate ? row.Code(column) : row.Date(column) is { } date ? date : default(Datum);
}
