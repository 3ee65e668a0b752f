using Heartwood.Cli.Settings;
using Heartwood.Formats.Carbon;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning.Credits;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

internal sealed record CreditStudy
{
    /// <summary>For whichever of the two has no path of its own.</summary>
    public string? BothPath { get; init; }

    public (string? Path, string? Scenario) Baseline { get; init; }

    public (string? Path, string? Scenario) Project { get; init; }

    /// <summary>It has no default, since they give very different answers.</summary>
    public Protocol? Protocol { get; init; }

    public CreditProblem Problem { get; init; } = new(Planning.Credits.Protocol.Custom);

    public TableOptions Tables { get; init; } = new();
}

/// <summary><c>heartwood credits</c>.</summary>
internal sealed class CreditsCommand() : StudyCommand<CreditStudy>("credits", "Estimate the offset credits of a project against its baseline, and their risk and worth.")
{
    private const string BaselineKey = "baseline", ProjectKey = "project", SourceFolder = "source";

    public override bool NeedsInput => false;

    protected override SettingList<CreditStudy> DeclareSettings() => new()
    {
        { InputKey, Syntax.FilePath("RESULT"), "A result folder or ledger that has both scenarios, or a study file, which is run first.", s => s.BothPath, (s, v) => s with { BothPath = v }, InputKey },
        { BaselineKey, Syntax.FilePath("LEDGER"), "The baseline's own result folder or ledger.", s => s.Baseline.Path, (s, v) => s with { Baseline = (v, s.Baseline.Scenario) }, BaselineKey },
        { ProjectKey, Syntax.FilePath("LEDGER"), "The project's.", s => s.Project.Path, (s, v) => s with { Project = (v, s.Project.Scenario) }, ProjectKey },
        { "baseline_scenario", Syntax.Words("NAME"), "Which of several it is. If not given: the one named baseline, or the first of two in RESULT.", s => s.Baseline.Scenario, (s, v) => s with { Baseline = (s.Baseline.Path, v) }, "baseline_scenario" },
        { "project_scenario", Syntax.Words("NAME"), "If not given: the one named project, or the other of two in RESULT.", s => s.Project.Scenario, (s, v) => s with { Project = (s.Project.Path, v) }, "project_scenario" },
        { "protocol", Syntax.Named<Protocol>().Optional(), "British Columbia's, Verra's, or your own factors. Required.", s => s.Protocol, (s, v) => s with { Protocol = v }, nameof(Protocol) },
        { CreditSettings.Problem, s => s.Problem, (s, v) => s with { Problem = v } },
        { TableOptions.Settings, s => s.Tables, (s, v) => s with { Tables = v } },
    };

    protected override IEnumerable<string> TableNames(CreditStudy study) => CreditTables.Names;

    protected override void Rehearse()
    {
        ScenarioLedgers Growing(double rate) => new(new("", [default, new(1, rate, 0, 0, rate, 0, 0)]));
        var estimate = CreditEstimate.Of(Growing(1), Growing(2), new(Protocol.Custom));
        CreditTables.Of(estimate, [""], [], []).ToList().ForEach(file => file.Bytes());
        CreditReport.Html(estimate);
    }

    protected override Findings Compute(CreditStudy study, RunContext run)
    {
        var problem = study.Problem with { Protocol = study.Protocol ?? throw new InputException(new Place(nameof(Protocol)), "no protocol was given.", "Give bc-fcop, vcs-vm0010 or custom.") };
        if (study is { BothPath: not null, Baseline.Path: not null, Project.Path: not null })
        {
            throw new InputException(new Place(InputKey), "the baseline and the project each have a ledger of their own, so this one would not be used.", "Leave it out.");
        }
        CreditTerms.Check(problem);
        Dictionary<string, (LedgerInput Ledgers, Reading Reading)> read = [];
        IReadOnlyList<ScenarioLedgers> ScenariosOf(string key, string? own)
        {
            string path = own ?? study.BothPath ?? throw new InputException(new Place(key), $"there is no ledger for the {key}.", "Give --baseline and --project, or one result that has both scenarios.");
            return (read.TryGetValue(path, out var known) ? known : read[path] = Read(path, own is null ? SourceFolder : $"{SourceFolder}-{key}", study.Tables, run)).Ledgers.Scenarios;
        }
        var (baselines, projects) = (ScenariosOf(BaselineKey, study.Baseline.Path), ScenariosOf(ProjectKey, study.Project.Path));
        var (baseline, project) = (Named(baselines, BaselineKey, study.Baseline.Scenario), Named(projects, ProjectKey, study.Project.Scenario));
        if (study is { Baseline.Path: null, Project.Path: null } && baselines.Count == 2)
        {
            baseline ??= baselines.First(scenario => scenario != project);
            project ??= projects.First(scenario => scenario != baseline);
        }
        if (baseline is not null && baseline == project && study is { Baseline.Path: null } or { Project.Path: null })
        {
            throw new InputException(new Place(InputKey), $"{baseline!.Expected.Scenario} would be both the baseline and the project.", baselines.Count > 1 ? "Name two scenarios." : "This result has one scenario. Give two results, as --baseline and --project.");
        }
        var estimate = CreditEstimate.Of(baseline ?? throw Unnamed(baselines, BaselineKey), project ?? throw Unnamed(projects, ProjectKey), problem, run.Cancellation);
        var reading = Reading.Together([.. read.Values.Select(one => one.Reading)]);
        var (before, after) = (LedgerOrigin.Of((study.Baseline.Path ?? study.BothPath)!, estimate.Baseline), LedgerOrigin.Of((study.Project.Path ?? study.BothPath)!, estimate.Project));
        reading = reading with { Notices = [.. reading.Notices, .. before.Differences(after)] };
        var answer = new CreditAnswer(estimate, new(run.Options.Units)).Answer.Lines();
        return new(reading, estimate.Notices, CreditTables.Of(estimate, answer, reading.Notices.Concat(estimate.Notices), reading.Inputs), answer, context => CreditReport.Html(estimate, context));
    }

    /// <summary>The result of a study becomes a folder of this one.</summary>
    private static (LedgerInput, Reading) Read(string path, string folder, TableOptions tables, RunContext run)
    {
        if (!Path.GetExtension(path).Equals(".toml", StringComparison.OrdinalIgnoreCase))
        {
            var input = LedgerReader.Read(path, new() { Encoding = tables.Encoding, DecimalMark = tables.DecimalMark });
            return (input, Reading.Of("ledgers", input.Files, [.. input.Notices, .. LedgerOrigin.NoticesOf(path)]));
        }
        GivenValue Passed(string key, object value) => GivenValue.OfFlag(key, Setting.FlagOf(key), Text.Of($"{value}"));
        var call = StudyCall.Read(path, [], [Passed("threads", run.Options.Threads), Passed("quiet", run.Options.IsQuiet), Passed("no_report", run.Options.SkipsReport)]);
        if (!call.Command.Outline(call).Tables.Contains(LedgerTable.Name))
        {
            throw new InputException(call.File!.Command.Place, "this study gives no ledger.", "Give one of stand, selection, budget, estate or landscape, with no sweep.");
        }
        var (product, written) = run.Draft.Within(folder, () => call.Command.Produce(call, new(), run.Draft, run.Terminal, run.Cancellation));
        Notice[] notices =
        [
            .. LedgerOrigin.NoticesOf(written),
            new(NoticeKind.Assumed, $"The ledgers are those of {Path.GetFileName(path)}, which was run with its own seed. Its result, with all that it rests on, is in the folder {folder}."),
        ];
        return (LedgerReader.Read(written), new($"a study of {call.Command.Name}", [HashedFile.Of(Path.GetFullPath(path)), .. product.Inputs], notices));
    }

    /// <summary>Null if there are several, and nothing says which.</summary>
    private static ScenarioLedgers? Named(IReadOnlyList<ScenarioLedgers> scenarios, string key, string? name) =>
        scenarios.FirstOrDefault(scenario => scenario.Expected.Scenario == name) ?? scenarios.FirstOrDefault(scenario => scenario.Expected.Scenario.Equals(name ?? key, StringComparison.OrdinalIgnoreCase))
        ?? (name is not null ? throw new InputException(new Place($"{key}_scenario"), $"the ledger has no scenario \"{name}\".", Choices(scenarios)) : scenarios.Count == 1 ? scenarios[0] : null);

    private static InputException Unnamed(IReadOnlyList<ScenarioLedgers> scenarios, string key) =>
        new(new Place($"{key}_scenario"), $"the ledger has {Text.Count(scenarios.Count, "scenario")}, and nothing says which is the {key}.", Choices(scenarios));

    private static string Choices(IReadOnlyList<ScenarioLedgers> scenarios) => $"Give {Text.List(scenarios.Select(scenario => scenario.Expected.Scenario), "or", most: 12)}.";
}
