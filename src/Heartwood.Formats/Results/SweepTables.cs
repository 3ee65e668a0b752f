using Heartwood.Planning;

namespace Heartwood.Formats.Results;

/// <summary>The tables of a sweep, under any command.</summary>
internal static class SweepTables
{
    public const string RunsName = "sweep.csv";

    private static readonly CsvTable<(Sweep Sweep, Flip Flip)> FlipTable = Flips();

    public static IEnumerable<string> Names => [RunsName, FlipsName];

    public static string FlipsName => FlipTable.Name;

    /// <summary>The swept settings, and then the command's own summary of each result.</summary>
    public static ResultFile Runs<TResult>(IReadOnlyList<SweepAxis> axes, CsvTable<TResult> summary, IReadOnlyList<IReadOnlyList<TResult>> runs)
    {
        var table = new CsvTable<(string[] Values, TResult Result)>(RunsName);
        foreach (var (index, axis) in axes.Index())
        {
            table.AddCopied(axis.Key, row => row.Values[index]);
        }
        table.Add(summary, row => row.Result);
        return table.Of(Sweep.Combinations(axes).Zip(runs).SelectMany(run => run.Second.Select(result => (run.First, result))));
    }

    public static ResultFile Flips(params IEnumerable<Sweep> sweeps) =>
        FlipTable.Of(sweeps.SelectMany(sweep => Enumerable.Range(0, sweep.Subjects).SelectMany(sweep.Flips).Select(flip => (sweep, flip))));

    private static CsvTable<(Sweep Sweep, Flip Flip)> Flips()
    {
        static SweepAxis? Other((Sweep Sweep, Flip Flip) row) => row.Sweep.Axes.ElementAtOrDefault(1 - row.Flip.Axis);

        var table = new CsvTable<(Sweep Sweep, Flip Flip)>("flips.csv") { { "subject", row => row.Flip.Before.Subject }, { "setting", row => row.Sweep.Axes[row.Flip.Axis].Key } };
        table.AddCopied("from_value", row => row.Sweep.Axes[row.Flip.Axis].Values[row.Flip.Step]);
        table.AddCopied("to_value", row => row.Sweep.Axes[row.Flip.Axis].Values[row.Flip.Step + 1]);
        table.Add("from_decision", row => row.Flip.Before.Decision);
        table.Add("to_decision", row => row.Flip.After.Decision);
        table.Add("from_gain", row => row.Flip.Before.Gain);
        table.Add("to_gain", row => row.Flip.After.Gain);
        table.Add("other_setting", row => Other(row)?.Key);
        table.AddCopied("other_value", row => Other(row)?.Values[row.Flip.Other] ?? "");
        return table;
    }
}
