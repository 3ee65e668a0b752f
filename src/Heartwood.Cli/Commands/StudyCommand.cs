using System.Globalization;
using Heartwood.Cli.Batches;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

/// <summary>A command that takes settings, as flags or from a study file, and writes a result folder.</summary>
/// <param name="name">One word, or two for one of a group such as "fire surface".</param>
/// <param name="summary">What it does, for help.</param>
internal abstract class StudyCommand(string name, string summary)
{
    public const string InputKey = "input";

    private static bool isWarm;

    public string Name => name;

    public string Summary => summary;

    /// <summary>Each setting, with its default as help shows it.</summary>
    public abstract IEnumerable<(Setting Setting, string? Default)> Settings { get; }

    /// <summary>The setting that the command line gives without a flag, if there is one.</summary>
    public Setting? Input => field ??= Settings.FirstOrDefault(entry => entry.Setting.Key == InputKey).Setting;

    /// <summary>False for a command that can run on its settings alone.</summary>
    public virtual bool NeedsInput => Input is not null;

    /// <summary>Whether its work comes in parts, which shards can share.</summary>
    public virtual bool HasParts => false;

    /// <summary>Whether so much comes before the parts that it is worth a job of its own.</summary>
    public virtual bool Prepares => false;

    /// <summary>Checks the settings, and gives those that every command has and the tables that will be written.</summary>
    public abstract (RunOptions Options, IEnumerable<string> Tables) Outline(StudyCall call);

    /// <summary>Reads, computes, and adds every file of the result to a draft, which is put in its place if the call <paramref name="publishes"/>.</summary>
    public abstract Product Produce(StudyCall call, BatchRole role, ResultDraft draft, Terminal terminal, CancellationToken cancellation, bool publishes = false);

    /// <summary>
    /// Half of a short run is the runtime compiling code. So, once in a process, an idle core runs a tiny made-up case
    /// while the settings and the input are being read.
    /// </summary>
    public void WarmUp()
    {
        if (Environment.ProcessorCount > 1 && !Interlocked.Exchange(ref isWarm, true))
        {
            Task.Factory.StartNew(Rehearse, TaskCreationOptions.LongRunning);
        }
    }

    /// <summary>Runs through the command's code on a tiny case, and keeps nothing.</summary>
    protected virtual void Rehearse()
    {
    }
}

/// <summary>The steps that every such command shares. A command adds its settings and one call that reads and computes.</summary>
internal abstract class StudyCommand<TStudy>(string name, string summary) : StudyCommand(name, summary)
    where TStudy : new()
{
    public override IEnumerable<(Setting Setting, string? Default)> Settings => AllSettings.Select(setting => ((Setting)setting, Shown(setting, Whole.Defaults)));

    private SettingList<Whole> AllSettings => field ??= new()
    {
        { DeclareSettings(), whole => whole.Study, (whole, study) => whole with { Study = study } },
        { RunOptions.Settings, whole => whole.Options, (whole, options) => whole with { Options = options } },
    };

    public override (RunOptions Options, IEnumerable<string> Tables) Outline(StudyCall call) => Bind(call) is var whole ? (whole.Options, TableNames(whole.Study)) : default;

    public override Product Produce(StudyCall call, BatchRole role, ResultDraft draft, Terminal terminal, CancellationToken cancellation, bool publishes = false)
    {
        if (!HasParts && (role.OnlyReads || role.Shard is not null || role.Finished.Count > 0))
        {
            throw new InputException(call.File!.Command.Place, $"{Name} cannot be split into shards; only stand, estate and landscape can.", "Run it whole, with heartwood run.");
        }
        var whole = Bind(call);
        using var batch = new Batch(role, () => IdentityOf(whole), draft.Folder, terminal, cancellation);
        var findings = Find(whole, call.Given, new(whole.Options, null, draft, batch, terminal, cancellation));
        var inputs = findings.Reading.Inputs;
        Notice[] inputNotices = [.. call.File?.NoticesFor(inputs, Application.Version) ?? [], .. draft.Leftovers, .. UnitReminders(whole, call.Given), .. findings.Reading.Notices];
        Notice[] notices = [.. inputNotices.Concat(findings.Notices).OrderBy(notice => notice.Kind)];
        List<ResultFile> files =
        [
            .. findings.Tables,
            NoticeTable.Table.Of(notices),
            ResultFile.Of(ResultFolder.StudyName, StudyWriter.Toml(Name, Application.Version, AllSettings, whole, inputs, draft.Folder.FullPath)),
        ];
        if (!whole.Options.SkipsReport && findings.Report is { } report)
        {
            files.Add(new(ResultFolder.ReportName, writer => writer.Write(report(ContextOf(whole, findings.Reading.Form, inputs, inputNotices)))));
        }
        batch.IsWriting = true;
        files.ForEach(draft.Add);
        if (publishes)
        {
            draft.Publish(inputs);
        }
        batch.IsWriting = false;
        return new(inputs, notices, findings.Answer, batch.Identity);
    }

    /// <summary>The command's own settings. That of its main input, if any, has the key <see cref="StudyCommand.InputKey"/>.</summary>
    protected abstract SettingList<TStudy> DeclareSettings();

    /// <summary>The tables that <see cref="Compute"/> will give.</summary>
    protected abstract IEnumerable<string> TableNames(TStudy study);

    protected abstract Findings Compute(TStudy study, RunContext run);

    /// <summary>A value for people: no quotes or brackets, and no more digits than anyone needs.</summary>
    private static string? Shown(Setting<Whole> setting, Whole whole) => setting.Write(whole, null) is not { } toml ? null
        : double.TryParse(toml, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? Text.Of($"{number:0.#####}")
        : toml.Trim('[', ']').Replace("\"", "", StringComparison.Ordinal);

    private static bool IsDefault(Setting<Whole> setting, Whole whole) => setting.Write(whole, null) == setting.Write(Whole.Defaults, null);

    /// <summary>Someone who reads US units may well type them. A site index is left out, as feet there are refused or warned of.</summary>
    private IEnumerable<Notice> UnitReminders(Whole whole, IReadOnlyList<GivenValue> given) =>
        from setting in whole.Options.Units == UnitSystem.Us ? AllSettings : []
        where setting.HasMetricUnit && given.Any(value => value.Key == setting.Key) && !IsDefault(setting, whole)
        select new Notice(NoticeKind.Doubtful, $"Settings are metric even when results are in US units. Check {setting.Key} = {Shown(setting, whole)}. {setting.Help}");

    private Whole Bind(StudyCall call) => AllSettings.Bind(new(), call.Given) is var whole && call.File is { } file && NeedsInput && !call.Given.Any(value => value.Key == InputKey)
        ? throw new InputException(new Place(file.Path), "the study names no input.", $"Add a line such as {InputKey} = \"trees.csv\".")
        : whole;

    /// <summary>Parts are laid out as in memory, so only the build that made them may read them.</summary>
    private IEnumerable<string> IdentityOf(Whole whole) =>
    [
        $"command = {Name}",
        $"the build of Heartwood = {Application.Version} {typeof(Notice).Module.ModuleVersionId} {typeof(StudyFile).Module.ModuleVersionId}",
        .. AllSettings.Where(setting => setting.IsSaved).Select(setting => $"{setting.Key} = {setting.Write(whole, null)}"),
    ];

    private Findings Find(Whole whole, IReadOnlyList<GivenValue> given, RunContext run)
    {
        using var progress = whole.Options.IsQuiet ? null : new ProgressBar(run.Terminal, TimeProvider.System);
        try
        {
            return Compute(whole.Study, run with { Progress = progress });
        }
        catch (InputException error)
        {
            throw AllSettings.Placed(error, given);
        }
    }

    private ReportContext ContextOf(Whole whole, string form, HashedFile[] inputs, Notice[] notices) => new()
    {
        Units = whole.Options.Units,
        Version = Application.Version,
        InputForm = form,
        Inputs = [.. inputs.Select(input => new ReportInput(Path.GetFileName(input.Path), input.Sha256))],
        Notices = notices,
        Settings =
        [
            .. from setting in AllSettings
               let value = Shown(setting, whole)
               where setting.IsSaved && !string.IsNullOrEmpty(value)
               select new ReportSetting(setting.Key, value, setting.Help, IsDefault(setting, whole)),
        ],
    };

    private sealed record Whole
    {
        public static Whole Defaults { get; } = new();

        public TStudy Study { get; init; } = new();

        public RunOptions Options { get; init; } = new();
    }
}
