using Heartwood.Formats.Woodstock;
using Heartwood.Planning.Estate;

namespace Heartwood.Tests.Support;

/// <summary>A small Woodstock model. As it stands it is 100 ha of pine at age 5, which holds 10 m³/ha for each period of age.</summary>
internal sealed record MadeUpEstate
{
    public string Landscape { get; init; } = "*THEME cover\npine\nbirch\nthinned\n*AGGREGATE wild\npine birch";

    public string Areas { get; init; } = "*A pine 5 100";

    public string Yields { get; init; } = "*Y ?\n_AGE vol\n0 0\n100 1000";

    public string Actions { get; init; } = "*ACTION fell Y\n*OPERABLE fell\n? _AGE >= 3";

    public string Transitions { get; init; } = "";

    public string Lifespan { get; init; } = "";

    public string Outputs { get; init; } = "*OUTPUT cut\n*SOURCE fell vol\n*OUTPUT stock\n*SOURCE _INVENT vol";

    public string Optimize { get; init; } = "";

    public string Constants { get; init; } = "";

    public string Schedule { get; init; } = "";

    /// <summary>Writes a folder of sections, and returns its path.</summary>
    public string Write(Scratch scratch)
    {
        foreach (var (extension, text) in new[] { ("lan", Landscape), ("are", Areas), ("yld", Yields), ("act", Actions), ("trn", Transitions), ("lif", Lifespan), ("out", Outputs), ("opt", Optimize), ("con", Constants), ("seq", Schedule) })
        {
            scratch.Write($"model/m.{extension}", text);
        }
        return scratch["model"];
    }

    public EstateInput Read(EstateOptions options = null)
    {
        using var scratch = new Scratch();
        return EstateReader.Read(Write(scratch), (options ?? new()) with { ReadsSchedule = Schedule != "" });
    }

    /// <summary>With a schedule, it is replayed.</summary>
    public EstateResult Solve(EstateProblem problem) => Read() is var input
        ? EstatePlanner.Solve(input.Model, Schedule == "" ? problem : problem with { Mode = EstateMode.Replay, Schedule = input.Schedule }, null, TestContext.Current.CancellationToken)
        : null;

    public EstateScenario Plan(int periods, EstateMode mode = EstateMode.Optimize) => Solve(new() { Periods = periods, Mode = mode, VolumeYield = "vol" }).Scenarios[0];
}
