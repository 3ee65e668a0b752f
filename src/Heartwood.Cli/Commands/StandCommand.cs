using Heartwood.Cli.Settings;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning.Stands;
using Heartwood.Reports;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Cli.Commands;

internal sealed record StandStudy
{
    public InventorySource Trees { get; init; } = new();

    /// <summary>It has no default, because neither "no fire" nor any interval is a safe guess.</summary>
    public double? FireIntervalYears { get; init => field = Stand.CheckFireInterval(value); }

    public bool OverridesFireIntervals { get; init; }

    public StandProblem Problem { get; init; } = new();
}

/// <summary><c>heartwood stand</c>.</summary>
internal sealed class StandCommand() : StudyCommand<StandStudy>("stand", "Find whether, when and how hard to thin stands under fire risk.")
{
    private const string NoFire = "none";

    private static Syntax<double> Interval => new(
        $"YEARS|{NoFire}",
        given => given.Text.Equals(NoFire, StringComparison.OrdinalIgnoreCase) ? double.PositiveInfinity
            : given.Text.Any(char.IsDigit) ? Syntax.ParseNumber(given.Text, given.Place)
            : throw new InputException(given.Place, $"\"{given.Text}\" is not an interval.", $"Give a number of years, or {NoFire}."),
        (years, _) => double.IsFinite(years) ? Syntax.Toml(years) : Syntax.Quoted(NoFire));

    protected override SettingList<StandStudy> DeclareSettings() => new()
    {
        { InventorySource.Settings(InputKey), study => study.Trees, (study, trees) => study with { Trees = trees } },
        {
            "fire_interval", Interval.Optional(), "Mean years between fires, or none. Required unless every stand has its own, which comes first.",
            study => study.FireIntervalYears, (study, years) => study with { FireIntervalYears = years }
        },
        {
            "override_fire_interval", Syntax.Switch, "Use fire_interval even for stands that have their own.",
            study => study.OverridesFireIntervals, (study, overrides) => study with { OverridesFireIntervals = overrides }
        },
        { StandProblemSettings.Declare(), study => study.Problem, (study, problem) => study with { Problem = problem } },
    };

    protected override IEnumerable<string> TableNames(StandStudy study) => StandTables.Names;

    protected override void Rehearse()
    {
        var plans = StandOptimizer.SolveAll(InventorySource.Rehearsal, new() { Years = 20, Fire = FireRegime.Every(80), Threads = 1 });
        StandReport.Html([plans[0]]);
        foreach (var table in StandTables.Of(plans))
        {
            table.Write(TextWriter.Null);
        }
    }

    protected override Findings Compute(StandStudy study, RunOptions options, IProgress<double>? progress, CancellationToken cancellation)
    {
        var inventory = study.Trees.Read();
        var stands = study.OverridesFireIntervals ? [.. inventory.Stands.Select(stand => stand with { FireIntervalYears = null })] : inventory.Stands;
        var reading = new Reading(inventory.Form, inventory.Files, [.. CheckIntervals(study.FireIntervalYears, stands), .. inventory.Notices]);
        var problem = study.Problem with
        {
            Fire = study.Problem.Fire with { IntervalYears = study.FireIntervalYears ?? double.PositiveInfinity },
            Seed = options.Seed,
            Threads = options.Threads,
        };
        var plans = StandOptimizer.SolveAll(stands, problem, progress, cancellation);
        return new(
            reading,
            plans.SelectMany(plan => plan.Notices),
            StandTables.Of(plans),
            StandAnswer.Lines(plans, options.Units),
            context => StandReport.Html(plans, context));
    }

    private static Notice[] CheckIntervals(double? setting, IReadOnlyList<Stand> stands)
    {
        string[] lacking = [.. stands.Where(stand => stand.FireIntervalYears is null).Select(stand => stand.Id)];
        if (setting is null && lacking.Length > 0)
        {
            throw new InputException(
                new Place("--fire-interval"),
                $"no fire interval was given for {Text.List(lacking, most: 3)}.",
                "Add --fire-interval YEARS or --fire-interval none, or a fire_interval_years column to the stands table.");
        }

        int differing = stands.Count(stand => setting is not null && stand.FireIntervalYears is { } own && own != setting);
        return differing == 0 ? [] : [new(NoticeKind.Doubtful, $"The fire interval setting was not used for {Text.Count(differing, "stand")} with an interval in the input. To use it for all, add --override-fire-interval.")];
    }
}
