using Heartwood.Cli.Settings;
using Heartwood.Formats.Results;
using Heartwood.Formats.Sit;
using Heartwood.Formats.Studies;
using Heartwood.Formats.Woodstock;
using Heartwood.Planning.Estate;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

internal sealed record EstateStudy
{
    public string? ModelPath { get; init; }

    public EstateOptions Options { get; init; } = new();

    /// <summary>If null, a schedule is replayed, and anything else optimised.</summary>
    public EstateMode? Mode { get; init; }

    public EstateProblem Problem { get; init; } = new();

    public CarbonSource Carbon { get; init; } = new();

    public ProductSource Products { get; init; } = new();

    public bool ExportsSit { get; init; }

    public TableOptions Tables { get; init; } = new();
}

/// <summary><c>heartwood estate</c>.</summary>
internal sealed class EstateCommand() : StudyCommand<EstateStudy>("estate", "Plan the harvest of a Woodstock model, with fire and carbon inside the problem.")
{
    private const string SequenceName = "schedule.seq";

    public override bool HasParts => true;

    protected override SettingList<EstateStudy> DeclareSettings() => new()
    {
        { InputKey, Syntax.FilePath("MODEL"), "A Woodstock primary file or folder, or with --yields a table of type, age and area_ha.", s => s.ModelPath, (s, v) => s with { ModelPath = v } },
        {
            "mode", Syntax.Choice(("grow", EstateMode.Grow), ("replay", EstateMode.Replay), ("oldest-first", EstateMode.OldestFirst), ("optimize", EstateMode.Optimize)).Optional(),
            "How actions are decided. If not given: replay with a schedule, and otherwise optimize.", s => s.Mode, (s, v) => s with { Mode = v }, nameof(EstateProblem.Mode)
        },
        { EstateSettings.Model, s => s.Options, (s, v) => s with { Options = v } },
        { EstateSettings.Problem, s => s.Problem, (s, v) => s with { Problem = v } },
        { CarbonSource.Settings, s => s.Carbon, (s, v) => s with { Carbon = v } },
        { ProductSource.CarbonSettings, s => s.Products, (s, v) => s with { Products = v } },
        { "export_sit", Syntax.Switch, "Write each plan to sit/ as a project of CBM-CFS3. It needs a spatial unit.", s => s.ExportsSit, (s, v) => s with { ExportsSit = v }, "export_sit" },
        { TableOptions.Settings, s => s.Tables, (s, v) => s with { Tables = v } },
    };

    protected override IEnumerable<string> TableNames(EstateStudy study) => EstateTables.Names.Concat(
        from plan in study.Problem.Cases.Take(EstateChecks.MostPlans)
        from name in (study.ExportsSit ? SitWriter.Names : []).Append(SequenceName)
        select FolderOf(study.Problem, plan.Name) is { } folder ? $"{folder}/{name}" : name);

    protected override Findings Compute(EstateStudy study, RunContext run)
    {
        if (study is { ExportsSit: true, Problem.SpatialUnit: null })
        {
            throw new InputException(new Place("export_sit"), "a project of CBM-CFS3 needs a place and species.", "Add --spatial-unit and --species.");
        }
        var mode = study.Mode ?? (study.Options.SchedulePath is null ? EstateMode.Optimize : EstateMode.Replay);
        var input = EstateReader.Read(study.ModelPath!, study.Options with { ReadsSchedule = mode == EstateMode.Replay, Encoding = study.Tables.Encoding, DecimalMark = study.Tables.DecimalMark });
        var reader = study.Tables.NewReader();
        var problem = study.Problem with
        {
            Mode = mode,
            Schedule = input.Schedule,
            Model = study.Problem.SpatialUnit is null ? new() : study.Carbon.Read(reader, study.Carbon.ReadParameters()),
            Products = study.Products.Read(reader),
            Seed = run.Options.Seed,
            Threads = run.Options.Threads,
        };
        var reading = Reading.Together(Reading.Of(input.Form, input.Files, input.Notices), Reading.Of("", reader.Files, [.. reader.Notices, .. Doubts(study, problem, input)]));
        return run.Batch.Run(reading, parts => EstatePlanner.Solve(input.Model, problem, parts, run.Progress, run.Cancellation), result => new(
            reading,
            result.Notices,
            EstateTables.Of(result).Concat(result.Scenarios.Where(plan => plan.History is not null).SelectMany(plan => FilesOf(result, plan, study.ExportsSit))),
            EstateAnswer.Lines(result, run.Options.Units),
            context => EstateReport.Html(result, context)));
    }

    private static string? FolderOf(EstateProblem problem, string scenario) => problem.Cases.Skip(1).Any() ? $"scenarios/{scenario}" : null;

    private static IEnumerable<ResultFile> FilesOf(EstateResult result, EstateScenario plan, bool exportsSit) =>
        from file in (exportsSit ? new SitWriter(plan.Budget!.Project).Files() : [])
            .Append(new(SequenceName, writer => ScheduleFile.Write(result.Model, EstateTables.Actions(result, plan), result.Problem.StatesFlow || result.Problem.Schedule?.IsForStatedFlow == true, writer)))
        select FolderOf(result.Problem, plan.Name) is { } folder ? file.Under(folder) : file;

    private static IEnumerable<Notice> Doubts(EstateStudy study, EstateProblem problem, EstateInput input)
    {
        string engine = CarbonSource.Settings.Changed(study.Carbon, new());
        string?[] doubts =
        [
            study.Mode is null && !problem.StatesFlow && input.OwnMode is { } own && own != problem.Mode && problem.Schedule is null
                ? $"The model's CONTROL section switches on its {(own == EstateMode.Replay ? "schedule" : "queue")}, but its OPTIMIZE section was run. For that, add --mode {(own == EstateMode.Replay ? "replay" : "oldest-first")}."
                : null,
            problem.SpatialUnit is null && engine != "" ? $"Without a spatial unit, the carbon engine is not run, so these have no effect: {engine}." : null,
            study.ExportsSit ? CarbonSource.ExportDoubt(problem.Model) : null,
        ];
        return doubts.OfType<string>().Select(doubt => new Notice(NoticeKind.Doubtful, doubt));
    }
}
