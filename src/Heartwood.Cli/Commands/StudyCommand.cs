using System.Globalization;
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

    /// <param name="given">The values that the user gave; of two for one setting, the later wins.</param>
    /// <param name="file">The study file that they came from, if any.</param>
    /// <param name="terminal">Where to speak.</param>
    /// <param name="cancellation">Stops the run, leaving any earlier result whole.</param>
    public abstract void Run(IReadOnlyList<GivenValue> given, StudyFile? file, Terminal terminal, CancellationToken cancellation);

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

    public override void Run(IReadOnlyList<GivenValue> given, StudyFile? file, Terminal terminal, CancellationToken cancellation)
    {
        var whole = AllSettings.Bind(new(), given);
        var options = whole.Options;
        if (file is not null && NeedsInput && !given.Any(value => value.Key == InputKey))
        {
            throw new InputException(new Place(file.Path), "the study names no input.", $"Add a line such as {InputKey} = \"trees.csv\".");
        }

        string shown = options.Out ?? throw new InputException(new Place("--out"), "no result folder was given.", "Add --out DIR.");
        var folder = new ResultFolder(shown);
        var leftovers = folder.Check([.. TableNames(whole.Study), NoticeTable.Table.Name, ResultFolder.StudyName, .. options.SkipsReport ? [] : new[] { ResultFolder.ReportName }]);

        using var draft = new ResultDraft(folder, cancellation);
        var findings = Find(whole, given, terminal, draft, cancellation);
        var inputs = findings.Reading.Inputs;
        Notice[] inputNotices = [.. file?.NoticesFor(inputs, Application.Version) ?? [], .. leftovers, .. UnitReminders(whole, given), .. findings.Reading.Notices];
        Notice[] notices = [.. inputNotices.Concat(findings.Notices).OrderBy(notice => notice.Kind)];
        List<ResultFile> files =
        [
            .. findings.Tables,
            NoticeTable.Table.Of(notices),
            ResultFile.Of(ResultFolder.StudyName, StudyWriter.Toml(Name, Application.Version, AllSettings, whole, inputs, folder.FullPath)),
        ];
        if (!options.SkipsReport)
        {
            files.Add(new(ResultFolder.ReportName, writer => writer.Write(findings.Report(ContextOf(whole, findings.Reading.Form, inputs, inputNotices)))));
        }

        files.ForEach(draft.Add);
        draft.Publish(inputs);
        terminal.Warn([.. notices.Where(notice => !options.IsQuiet || notice.Kind == NoticeKind.Doubtful)], Path.Combine(shown, NoticeTable.Table.Name));
        string where = options.SkipsReport ? $"Tables: {shown}" : $"Report: {Path.Combine(shown, ResultFolder.ReportName)}";
        foreach (string line in options.IsQuiet ? [] : findings.Answer.Append(where))
        {
            terminal.Say(line);
        }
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

    private Findings Find(Whole whole, IReadOnlyList<GivenValue> given, Terminal terminal, ResultDraft draft, CancellationToken cancellation)
    {
        using var progress = whole.Options.IsQuiet ? null : new ProgressBar(terminal, TimeProvider.System);
        try
        {
            return Compute(whole.Study, new(whole.Options, progress, draft, cancellation));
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
