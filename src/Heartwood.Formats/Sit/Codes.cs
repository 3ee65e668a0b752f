using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Sit;

/// <summary>What some codes of a project stand for. A spreadsheet may have turned the code 7 into 7.0, or 07 into 7.</summary>
/// <param name="kind">What a code is, as in "a value of the classifier Site".</param>
/// <param name="home">The table that defines them.</param>
internal sealed class Codes<T>(string kind, string home)
{
    private readonly Dictionary<string, T> exact = [];
    private readonly Dictionary<double, List<T>> numeric = [];

    /// <summary>False if the code is taken.</summary>
    public bool TryAdd(string code, T meaning)
    {
        if (NumberOf(code) is { } number && !exact.ContainsKey(code))
        {
            (numeric.TryGetValue(number, out var same) ? same : numeric[number] = []).Add(meaning);
        }
        return exact.TryAdd(code, meaning);
    }

    public bool TryFind(string code, out T meaning)
    {
        if (exact.TryGetValue(code, out meaning!))
        {
            return true;
        }
        if (NumberOf(code) is { } number && numeric.GetValueOrDefault(number) is [var only])
        {
            meaning = only;
            return true;
        }
        return false;
    }

    /// <summary>Looks a cell up, and faults it if it is unknown.</summary>
    public bool TryRead(SitTable table, Row row, Column column, out T meaning)
    {
        string code = row.Written(column);
        if (TryFind(code, out meaning))
        {
            return true;
        }
        table.FaultOnce(
            row,
            column,
            code == "" ? $"the cell is empty, and should be {kind}." : $"{Cell.Quote(code)} is not {kind}.",
            code.Length < 100 && exact.Count < 5000 && Text.Nearest(code, exact.Keys) is { } near ? $"Did you mean {Cell.Quote(near)}? If not, add it to the {home} table." : exact.Count == 0 ? $"Add it to the {home} table." : $"Give {Text.List(exact.Keys, "or", most: 6)}, or add it to the {home} table.");
        return false;
    }

    private static double? NumberOf(string code) => code is [>= '0' and <= '9' or '-', ..] && code.Length < 16 && !code.AsSpan().ContainsAny('e', 'E') ? Numeral.Parse(code.Replace(',', '.'), '.') : null;
}
