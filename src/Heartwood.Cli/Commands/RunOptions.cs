using System.Globalization;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Numerics;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

/// <summary>The settings that every command has.</summary>
internal sealed record RunOptions
{
    public static SettingList<RunOptions> Settings { get; } = new()
    {
        { "out", Syntax.FilePath("DIR"), "The result folder. An earlier result there is replaced; your own files are left alone.", o => o.Out, (o, v) => o with { Out = v }, null, false },
        { "units", Syntax.Choice(("si", UnitSystem.Si), ("us", UnitSystem.Us)), "Units of the report and the answer. Settings and tables are always SI.", o => o.Units, (o, v) => o with { Units = v } },
        { "seed", Syntax.Integer("N"), "Decides any random draws.", o => o.Seed, (o, v) => o with { Seed = v } },
        { "threads", Syntax.Integer("N"), "The most threads to use. It changes no result.", o => o.Threads, (o, v) => o with { Threads = Workers.ThreadBounds.Check(v) }, null, false },
        { "quiet", Syntax.Switch, "Print only errors, and warnings that something looks wrong.", o => o.IsQuiet, (o, v) => o with { IsQuiet = v }, null, false },
        { "no_report", Syntax.Switch, "Write the tables but no report.html.", o => o.SkipsReport, (o, v) => o with { SkipsReport = v }, null, false },
    };

    public string? Out { get; init; }

    public ResultFolder Folder => new(Out ?? throw new InputException(new Place("--out"), "no result folder was given.", "Add --out DIR."));

    public UnitSystem Units { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>A task of Slurm may see every core of its node, though it was given only some.</summary>
    public int Threads { get; init; } = int.TryParse(Environment.GetEnvironmentVariable("SLURM_CPUS_ON_NODE"), CultureInfo.InvariantCulture, out int given)
        ? Math.Clamp(given, 1, Environment.ProcessorCount) : Environment.ProcessorCount;

    public bool IsQuiet { get; init; }

    public bool SkipsReport { get; init; }
}
