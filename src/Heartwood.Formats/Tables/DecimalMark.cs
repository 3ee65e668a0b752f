namespace Heartwood.Formats.Tables;

/// <summary>The decimal mark of one table, and how it is known.</summary>
/// <param name="Mark">'.' or ','; null if every number in the table could be read either way.</param>
/// <param name="Reason">What shows it, to end a sentence.</param>
internal sealed record DecimalMark(char? Mark, string Reason)
{
    public static char? Check(char? mark, string name) => mark is null or '.' or ','
        ? mark
        : throw new InputException(new Place(name), $"{Cell.Quote($"{mark}")} is not a decimal mark.", "Give a point or a comma.");

    /// <summary>The first number that can be read only one way decides for the table. That is nearly always in the first row.</summary>
    public static DecimalMark Find(IEnumerable<SheetRow> rows, int[] numberColumns)
    {
        foreach (var row in rows)
        {
            foreach (var cell in numberColumns.Select(index => row[index]).Where(cell => cell.Number is null))
            {
                if (Numeral.MarkShownBy(cell.Text.AsSpan(0, Numeral.LengthBeforeUnit(cell.Text)).TrimStart('$')) is { } mark)
                {
                    return new DecimalMark(mark, Text.Of($"{Cell.Quote(cell.Text)} in row {row.Line} has"));
                }
            }
        }

        return new DecimalMark(null, "");
    }

    /// <summary>Why <paramref name="text"/>, which is a number under some mark, cannot be read under this one.</summary>
    public (string Problem, string Fix) Objection(string text) => Mark is null
        ? ($"the mark in {Cell.Quote(text)} may set off decimals or thousands, and no other number in the table shows which.",
            "Say which is the decimal mark with --decimal-mark point or --decimal-mark comma.")
        : ($"{Cell.Quote(text)} is not written with a decimal {(Mark == '.' ? "point" : "comma")}, which {Reason}.",
            "Use one decimal mark throughout the table.");
}
