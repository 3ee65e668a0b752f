namespace Heartwood.Formats.Tables;

/// <summary>One row of data. A cell that cannot be read adds a fault to the reader and comes back as null.</summary>
internal sealed class Row(Table table, SheetRow cells)
{
    public Table Table => table;

    public int Line => cells.Line;

    public Place Place => table.Sheet.Place with { Line = cells.Line };

    /// <summary>False once any cell of the row has been faulted.</summary>
    public bool IsSound { get; private set; } = true;

    public Place PlaceOf(Column column) => Place with { Column = table.HeadingOf(column)?.Written };

    /// <summary>The cell's text; null if the column is absent or the cell is empty or says NA.</summary>
    public string? Text(Column column) => table.HeadingOf(column) is { } heading ? Recorded(heading)?.Text : null;

    /// <summary>As <see cref="Text"/>, for a <see cref="Cell.Code"/>.</summary>
    public string? Code(Column column) => Text(column) is { } text ? new Cell(text).Code : null;

    /// <summary>The cell's number in the column's unit, within its bounds; null where <see cref="Text"/> is.</summary>
    public double? Number(Column column)
    {
        if (table.HeadingOf(column) is not { } heading || Recorded(heading) is not { } cell)
        {
            return null;
        }

        cell = cell.Text[0] == '$' && column.IsMoney ? new(cell.Text[1..].TrimStart()) : cell;
        int length = Numeral.LengthBeforeUnit(cell.Text);
        if ((cell.Number ?? Parse(column, cell.Text, length)) is not { } written)
        {
            return null;
        }

        var unit = heading.Unit ?? column.DefaultUnit;
        if (length < cell.Text.Length)
        {
            unit = column.Unit?.Sibling(cell.Text[length..]);
            if (unit is null || (heading.Unit ?? unit) != unit)
            {
                return NotANumber(column, cell.Text);
            }
        }

        double value = unit?.Convert(written, column.Unit!) ?? written;
        return column.Bounds!.Value.Contains(value) ? value : OutOfRange(column, cell.Text, unit);
    }

    /// <summary>As <see cref="Number"/>, for a count or a code.</summary>
    public int? Whole(Column column) => Number(column) is not { } value ? null
        : double.IsInteger(value) ? (int)value
        : (int?)Fault(column, $"{Cell.Quote(Text(column)!)} is not a whole number.", "Give a whole number.");

    /// <summary>The cell's date; null where <see cref="Text"/> is.</summary>
    public DateOnly? Date(Column column)
    {
        if (Text(column) is not { } text)
        {
            return null;
        }
        var (dayFirst, monthFirst) = (Dates.Parse(text, isDayFirst: true), Dates.Parse(text, isDayFirst: false));
        var date = dayFirst == monthFirst ? dayFirst : table.IsDayFirst(column) switch { true => dayFirst, false => monthFirst, null => null };
        if (date is null)
        {
            string why = Dates.IsDayNumber(text) ? "looks like a spreadsheet's number for a day, and not all spreadsheets count from the same year"
                : (dayFirst ?? monthFirst) is null ? "is not a date"
                : table.IsDayFirst(column) is null ? "may have the day or the month first, and no other date in the table shows which"
                : "has its day and month in the other order from the table's other dates";
            Fault(column, $"{Cell.Quote(text)} {why}.", "Write dates like 2024-07-15, with four digits for the year.");
        }
        return date;
    }

    /// <summary>What the cell's word stands for; the default if it is empty, or if <paramref name="lookUp"/> throws, which faults it.</summary>
    public T? Word<T>(Column column, Func<string, T> lookUp)
    {
        try
        {
            return Code(column) is { } word ? lookUp(word) : default;
        }
        catch (InputException error)
        {
            Fault(column, error.Faults[0].Problem, error.Faults[0].Fix);
            return default;
        }
    }

    /// <summary>The cell as it is, for a code that may well be NA. It is empty if the column is absent.</summary>
    public string Written(Column column) => table.HeadingOf(column) is { } heading ? cells[heading.Index].Text : "";

    /// <summary>The text at a place in the row, declared or not.</summary>
    public string TextAt(int index) => cells[index].Text;

    /// <summary>Faults each of <paramref name="columns"/> that has no value in this row, and says whether all have one.</summary>
    public bool Require(params ReadOnlySpan<Column> columns)
    {
        bool isFull = true;
        foreach (var column in columns)
        {
            if (Text(column) is null)
            {
                isFull = false;
                Fault(column, $"the row has no {column.Name}.", "Fill it in: nothing is carried down from the row above. Remove the row only if it holds no data.");
            }
        }

        return isFull;
    }

    /// <summary>Adds a fault at a cell. Returns null, to stand for the value that could not be had.</summary>
    public double? Fault(Column column, string problem, string fix)
    {
        IsSound = false;
        table.Reader.Faults.Add(PlaceOf(column), problem, fix);
        return null;
    }

    private Cell? Recorded(Heading heading)
    {
        var cell = cells[heading.Index];
        if (!cell.IsMissing)
        {
            return cell;
        }
        table.NoteUnrecorded(heading, Line, cell);
        return null;
    }

    private double? Parse(Column column, string text, int length)
    {
        var numeral = text.AsSpan(0, length);
        if (!numeral.ContainsAny('.', ','))
        {
            return Numeral.Parse(numeral, '.') ?? NotANumber(column, text);
        }

        // A program that parts cells with commas does not write a thousand as 1.000.
        char? mark = table.DecimalMark.Mark ?? (table.Sheet.Separator == ',' && !numeral.Contains(',') ? '.' : null);
        if (mark is not null && Numeral.Parse(numeral, mark.Value) is { } value)
        {
            return value;
        }

        if ((Numeral.Parse(numeral, '.') ?? Numeral.Parse(numeral, ',')) is null)
        {
            return NotANumber(column, text);
        }

        var (problem, fix) = table.DecimalMark.Objection(text);
        return Fault(column, problem, fix);
    }

    private double? NotANumber(Column column, string text) =>
        Fault(column, $"{Cell.Quote(text)} is not a number.", column.Unit is null ? "Give a number." : "Give a number alone, in the unit of the heading.");

    private double? OutOfRange(Column column, string text, Unit? unit)
    {
        var bounds = column.Bounds!.Value;
        if (unit is not null)
        {
            double AsWritten(double limit) => Math.Round(column.Unit!.Convert(limit, unit), limit < 1 ? 6 : 2);
            bounds = new Bounds(AsWritten(bounds.Least), AsWritten(bounds.Most), $"({unit.Name})");
        }

        string otherUnit = unit is null || unit.Quantity.Length == 1 ? ""
            : unit == Unit.Fraction ? $", or head the column \"{column.Name} (%)\" if it holds percentages (not class codes)"
            : ", or correct the unit in the heading";
        return Fault(column, $"{Cell.Quote(text)} is out of range.", $"Give a value {bounds}{otherUnit}.");
    }
}
