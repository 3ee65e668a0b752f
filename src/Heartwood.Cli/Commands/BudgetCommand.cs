using Heartwood.Cli.Settings;
using Heartwood.Formats.Results;
using Heartwood.Formats.Sit;
using Heartwood.Formats.Studies;
using Heartwood.Planning;
using Heartwood.Planning.Budget;
using Heartwood.Reports;
using Heartwood.Science.Carbon;

namespace Heartwood.Cli.Commands;

internal sealed record BudgetStudy
{
    public string? ProjectPath { get; init; }

    public string? MappingPath { get; init; }

    public string? SpatialUnit { get; init; }

    public BudgetProblem Problem { get; init; } = new();

    public CarbonSource Carbon { get; init; } = new();

    public ProductSource Products { get; init; } = new();

    public bool WritesDetail { get; init; }

    public int DetailEvery { get; init => field = new Bounds(1, 2000, "years").Check(value); } = 1;

    public bool ExportsSit { get; init; }

    public TableOptions Tables { get; init; } = new();
}

/// <summary><c>heartwood budget</c>.</summary>
internal sealed class BudgetCommand() : SweptCommand<BudgetStudy, BudgetResult>("budget", "Run the carbon budget of a CBM-CFS3 project.")
{
    /// <summary>The runs of a sweep share one reading of the project, unless they differ in how to read it.</summary>
    private readonly Dictionary<(string?, TableOptions), (BudgetProject Project, CarbonParameters Parameters, Reading Reading)> projects = [];

    protected override CsvTable<BudgetResult> SummaryTable => BudgetTables.Summary;

    protected override IEnumerable<string> FixedKeys => ["detail", "detail_every", "export_sit"];

    protected override SettingList<BudgetStudy> DeclareOwnSettings() => new()
    {
        { InputKey, Syntax.FilePath("PROJECT"), "libcbm's sit_config.json, or a folder or workbook of Standard Import Tool tables.", s => s.ProjectPath, (s, v) => s with { ProjectPath = v } },
        { "years", Syntax.Integer("N"), "The years to run after spin-up.", s => s.Problem.Years, (s, v) => s with { Problem = s.Problem with { Years = v } } },
        { "mapping", Syntax.FilePath("FILE"), "A JSON file that says what the project's species, disturbances and regions are. It wins over the project's own.", s => s.MappingPath, (s, v) => s with { MappingPath = v } },
        {
            "spatial_unit", Syntax.Words("UNIT"), "One spatial unit for the whole project: its number, or \"province, ecozone\".",
            s => s.SpatialUnit, (s, v) => s with { SpatialUnit = v }, nameof(SitOptions.SpatialUnit)
        },
        { CarbonSource.Settings, s => s.Carbon, (s, v) => s with { Carbon = v } },
        { ProductSource.Settings, s => s.Products, (s, v) => s with { Products = v } },
        { Potentials(), s => s.Problem.Potentials, (s, v) => s with { Problem = s.Problem with { Potentials = v } } },
        {
            "by", Syntax.Words("CLASSIFIER").List(), "Classifiers to keep totals by, to totals.csv.",
            s => s.Problem.By, (s, v) => s with { Problem = s.Problem with { By = [.. v.OfType<string>()] } }, nameof(BudgetProblem.By)
        },
        { "detail", Syntax.Switch, "Write each record's state and pools to records.parquet.", s => s.WritesDetail, (s, v) => s with { WritesDetail = v } },
        { "detail_every", Syntax.Integer("YEARS"), "How often to write them. The last year is always written.", s => s.DetailEvery, (s, v) => s with { DetailEvery = v } },
        { "export_sit", Syntax.Switch, "Write the project as it was read to sit/, for libcbm.", s => s.ExportsSit, (s, v) => s with { ExportsSit = v } },
        { TableOptions.Settings, s => s.Tables, (s, v) => s with { Tables = v } },
    };

    protected override IEnumerable<string> OwnTableNames(BudgetStudy study) =>
        [.. BudgetTables.Names(study.Problem.By.Count > 0), .. study.WritesDetail ? [RecordDetail.Name] : Array.Empty<string>(), .. study.ExportsSit ? SitWriter.Names : []];

    protected override void Rehearse()
    {
        var result = CarbonBudget.Run(BudgetRehearsal.Project(), new() { Years = 2, Threads = 1 });
        BudgetReport.Html(result);
        foreach (var table in BudgetTables.Of(result))
        {
            table.Write(Stream.Null);
        }
    }

    protected override Findings ComputeOne(BudgetStudy study, RunContext run)
    {
        var (project, problem, reading) = Read(study, run);
        var result = study.WritesDetail ? RunWithDetail(project, problem, study.DetailEvery, run) : CarbonBudget.Run(project, problem, run.Progress, run.Cancellation);
        Notice[] notices = study.ExportsSit && CarbonSource.ExportDoubt(problem.Model) is { } doubt ? [new(NoticeKind.Doubtful, doubt)] : [];
        return new(
            reading with { Notices = [.. reading.Notices, .. notices] },
            result.Notices,
            BudgetTables.Of(result).Concat(study.ExportsSit ? new SitWriter(project).Files() : []),
            BudgetAnswer.Lines(result, run.Options.Units),
            context => BudgetReport.Html(result, context));
    }

    protected override Prepared<BudgetResult> Prepare(BudgetStudy study, IReadOnlyCollection<string> swept, RunContext run)
    {
        if (study.WritesDetail || study.ExportsSit || study.Problem.By.Count > 0)
        {
            throw new InputException(new Place("sweep"), "a sweep writes only its summary, so detail, export_sit and by cannot be used in it.", "Leave those out, or run each value on its own.");
        }
        var (project, problem, reading) = Read(study, run);
        CarbonBudget.Check(project, problem, new());
        return new(reading, progress => [CarbonBudget.Run(project, problem, progress, run.Cancellation)]);
    }

    protected override Verdict VerdictOf(BudgetResult result) => BudgetAnswer.VerdictOf(result);

    protected override IEnumerable<Notice> NoticesOf(BudgetResult result) => result.Notices;

    protected override SweepTerms TermsOf(IReadOnlyList<BudgetResult> results, UnitSystem units) => BudgetAnswer.Terms(results, units);

    private static SettingList<WarmingPotentials> Potentials() => new()
    {
        { "gwp_methane", Syntax.Number("N"), "Tonnes of CO₂ that a tonne of methane counts for.", p => p.Methane, (p, v) => p with { Methane = v } },
        { "gwp_nitrous_oxide", Syntax.Number("N"), "Tonnes of CO₂ that a tonne of nitrous oxide counts for.", p => p.NitrousOxide, (p, v) => p with { NitrousOxide = v } },
    };

    private static BudgetResult RunWithDetail(BudgetProject project, BudgetProblem problem, int every, RunContext run)
    {
        BudgetResult result = null!;
        run.Draft.Add(ResultFile.Binary(RecordDetail.Name, stream =>
        {
            using var detail = new RecordDetail(project, stream);
            void Observe(int year, BudgetRun state)
            {
                if (year % every == 0 || year == problem.Years)
                {
                    detail.Write(year, state);
                }
            }
            result = CarbonBudget.Run(project, problem, Observe, run.Progress, run.Cancellation);
        }));
        return result;
    }

    /// <summary>Beside the result folder, which appears only whole. A file that is there already is never written over.</summary>
    private static string SaveMapping(string folder, string text)
    {
        for (int attempt = 1; ; attempt++)
        {
            string path = Text.Of($"{folder}-mapping{(attempt == 1 ? "" : Text.Of($"-{attempt}"))}.json");
            if (!Path.Exists(path))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllText(path, text);
            }
            if (File.Exists(path) && File.ReadAllText(path) == text)
            {
                return path;
            }
        }
    }

    private (BudgetProject Project, BudgetProblem Problem, Reading Reading) Read(BudgetStudy study, RunContext run)
    {
        if (!projects.TryGetValue((study.SpatialUnit, study.Tables), out var read))
        {
            var parameters = Task.Run(study.Carbon.ReadParameters).GetAwaiter();
            var how = new SitOptions { MappingPath = study.MappingPath, SpatialUnit = study.SpatialUnit, Encoding = study.Tables.Encoding, DecimalMark = study.Tables.DecimalMark };
            var input = SitReader.Read(study.ProjectPath!, how, parameters.GetResult, text => SaveMapping(run.Draft.Outermost.FullPath, text));
            projects[(study.SpatialUnit, study.Tables)] = read = (input.Project, parameters.GetResult(), Reading.Of(input.Form, input.Files, input.Notices));
        }
        var reader = study.Tables.NewReader();
        if (study is { WritesDetail: false, DetailEvery: not 1 })
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, "Without detail, detail_every has no effect."));
        }
        var problem = study.Problem with { Model = study.Carbon.Read(reader, read.Parameters), Products = study.Products.Read(reader), Seed = run.Options.Seed, Threads = run.Options.Threads };
        return (read.Project, problem, Reading.Together(read.Reading, Reading.Of("", reader.Files, reader.Notices)));
    }
}
