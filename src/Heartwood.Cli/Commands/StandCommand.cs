using Heartwood.Cli.Settings;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning;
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

    public StandProblem Problem { get; init; } = new() { Replicates = 500 };

    public ProductSource Products { get; init; } = new();

    public SuppressionSource Suppression { get; init; } = new();
}

/// <summary><c>heartwood stand</c>.</summary>
internal sealed class StandCommand() : SweptCommand<StandStudy, StandPlan>("stand", "Find whether, when and how hard to thin stands under fire risk.")
{
    private const string IntervalKey = "fire_interval";

    /// <summary>The runs of a sweep share one reading of the inventory, unless they differ in how to read it.</summary>
    private readonly Dictionary<InventorySource, (IReadOnlyList<Stand> Stands, Reading Reading)> inventories = [];

    public override bool HasParts => true;

    protected override CsvTable<StandPlan> SummaryTable => StandTables.Summary;

    protected override IEnumerable<string> FixedKeys => ["objective", SuppressionSource.CompareKey];

    protected override SettingList<StandStudy> DeclareOwnSettings() => new()
    {
        { InventorySource.Settings(InputKey), study => study.Trees, (study, trees) => study with { Trees = trees } },
        {
            IntervalKey, FireSettings.Interval.Optional(), "Mean years between fires, or none. Required unless every stand has its own, which comes first except in a sweep of this.",
            study => study.FireIntervalYears, (study, years) => study with { FireIntervalYears = years }
        },
        {
            "override_fire_interval", Syntax.Switch, "Use fire_interval even for stands that have their own.",
            study => study.OverridesFireIntervals, (study, overrides) => study with { OverridesFireIntervals = overrides }
        },
        { StandProblemSettings.Declare(), study => study.Problem, (study, problem) => study with { Problem = problem } },
        { ProductSource.UseSettings, study => study.Products, (study, products) => study with { Products = products } },
        { SuppressionSource.Settings, study => study.Suppression, (study, suppression) => study with { Suppression = suppression } },
    };

    protected override IEnumerable<string> OwnTableNames(StandStudy study) => StandTables.Names.Concat(study.Suppression.IsOn ? SuppressionTables.Names(study.Suppression.ComparesRoads) : []);

    protected override void Rehearse()
    {
        var plans = StandOptimizer.SolveAll(InventorySource.Rehearsal, new() { Years = 20, Replicates = 2, Fire = FireRegime.Every(80), Threads = 1 });
        StandReport.Html([plans[0]]);
        foreach (var table in StandTables.Of(plans))
        {
            table.Write(Stream.Null);
        }
    }

    protected override Findings ComputeOne(StandStudy study, RunContext run)
    {
        var (stands, problem, reading) = Read(study, run.Options);
        int solves = study.Suppression.ComparesRoads ? 1 + RoadComparison.Solves : 1;
        return run.Batch.Run(
            reading,
            parts => (
                Plans: StandOptimizer.SolveAll(stands, problem, parts, run.Progress.Part(0, solves), run.Cancellation),
                Roads: solves > 1 ? RoadComparison.OfAll(stands, problem with { Replicates = 0 }, parts, run.Progress.Part(1, solves, solves - 1), run.Cancellation) : null),
            found => new(
                reading,
                found.Plans.SelectMany(plan => plan.Notices),
                StandTables.Of(found.Plans).Concat(study.Suppression.IsOn ? SuppressionTables.Of(found.Plans, found.Roads) : []),
                StandAnswer.Lines(found.Plans, run.Options.Units, found.Roads),
                context => StandReport.Html(found.Plans, found.Roads ?? [], context)));
    }

    protected override Prepared<StandPlan> Prepare(StandStudy study, IReadOnlyCollection<string> swept, RunContext run)
    {
        if (study.Suppression.ComparesRoads)
        {
            throw new InputException(new Place(SuppressionSource.CompareKey), "it cannot be used in a sweep.", "Leave it out. To sweep the road, sweep road and road_distance.");
        }

        // Sweeping an interval that every stand then ignored would show nothing.
        var (stands, problem, reading) = Read(study with { OverridesFireIntervals = study.OverridesFireIntervals || swept.Contains(IntervalKey) }, run.Options);
        StandOptimizer.Check(stands, problem);
        return new(reading, progress => StandOptimizer.SolveAll(stands, problem with { Replicates = 0 }, run.Batch.Parts!, progress, run.Cancellation));
    }

    protected override Verdict VerdictOf(StandPlan result) => StandSweep.VerdictOf(result);

    protected override IEnumerable<Notice> NoticesOf(StandPlan result) => result.Notices;

    protected override SweepTerms TermsOf(IReadOnlyList<StandPlan> results, UnitSystem units) => StandSweep.Terms(results, units);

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

    private (IReadOnlyList<Stand> Stands, StandProblem Problem, Reading Reading) Read(StandStudy study, RunOptions options)
    {
        if (!inventories.TryGetValue(study.Trees, out var inventory))
        {
            var read = study.Trees.Read();
            inventories[study.Trees] = inventory = (read.Stands, Reading.Of(read.Form, read.Files, read.Notices));
        }
        var stands = study.OverridesFireIntervals ? [.. inventory.Stands.Select(stand => stand with { FireIntervalYears = null })] : inventory.Stands;
        var reader = new TableOptions(study.Trees.Options.Encoding, study.Trees.Options.DecimalMark).NewReader();
        reader.Notices.AddRange(CheckIntervals(study.FireIntervalYears, stands));
        var products = study.Products.Read(reader);
        var problem = study.Problem with
        {
            Wood = study.Problem.Wood with { ProductClasses = study.Products.Path is null ? null : products.Classes, LandfillShare = products.LandfillShare },
            Fire = study.Problem.Fire with { IntervalYears = study.FireIntervalYears ?? double.PositiveInfinity, Suppression = study.Suppression.Read(reader, stands) },
            Seed = options.Seed,
            Threads = options.Threads,
        };
        return (stands, problem, Reading.Together(inventory.Reading with { Notices = reader.Notices }, inventory.Reading, Reading.Of("", reader.Files, [])));
    }
}
