namespace Heartwood.Tests.Support;

/// <summary>Compares values with a reference table, and prints the worst error so that the docs can quote it.</summary>
internal sealed class Agreement(double relative, double absolute = 0)
{
    private readonly List<string> misses = [];
    private int count;
    private double worstRelative, worstAbsolute;

    /// <summary>An empty cell is not checked.</summary>
    public void Check(CsvRow row, string column, double actual)
    {
        if (row.Optional(column) is not { } expected)
        {
            return;
        }

        count++;
        double error = Math.Abs(actual - expected);
        worstAbsolute = Math.Max(worstAbsolute, error);
        worstRelative = Math.Max(worstRelative, relative * Math.Abs(expected) > absolute ? error / Math.Abs(expected) : 0);
        if (!(error <= Math.Max(absolute, relative * Math.Abs(expected))))
        {
            misses.Add($"{string.Join(' ', row.Columns.Take(4).Select(row.Text))}: {column} is {actual}, expected {expected}");
        }
    }

    public void Conclude()
    {
        TestContext.Current.TestOutputHelper.WriteLine($"{count} values; worst error {(relative > 0 ? $"{worstRelative:E1} relative" : $"{worstAbsolute:E1} absolute")}");
        Assert.NotEqual(0, count);
        Assert.True(misses.Count == 0, $"{misses.Count} of {count} values miss:\n{string.Join('\n', misses.Take(20))}");
    }
}
