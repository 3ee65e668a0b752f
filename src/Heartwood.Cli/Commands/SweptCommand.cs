using System.Globalization;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

/// <summary>A study, and the settings to sweep over it.</summary>
internal sealed record Swept<TStudy>
    where TStudy : new()
{
    public TStudy Study { get; init; } = new();

    public IReadOnlyList<(SweepAxis Axis, ValueList Given)> Axes { get; init; } = [];
}

/// <summary>A study that has been read and checked, and is ready to be solved.</summary>
internal sealed record Prepared<TResult>(Reading Reading, Func<IProgress<double>?, IReadOnlyList<TResult>> Solve);

/// <summary>
/// A command that can be run again for each combination of one or two settings' values. It gains the setting <c>sweep</c>, the
/// tables sweep.csv and flips.csv, and the page that charts them. It adds how to solve one study, and what a result decides.
/// </summary>
/// <typeparam name="TStudy">Its settings.</typeparam>
/// <typeparam name="TResult">What it finds for one subject, such as a stand.</typeparam>
internal abstract class SweptCommand<TStudy, TResult>(string name, string summary) : StudyCommand<Swept<TStudy>>(name, summary)
    where TStudy : new()
{
    private const string Key = "sweep";
    private const int MostRuns = 10_000;

    /// <summary>The row that each result has in sweep.csv.</summary>
    protected abstract CsvTable<TResult> SummaryTable { get; }

    /// <summary>Settings whose results could not share a chart, or that would change which subjects there are.</summary>
    protected virtual IEnumerable<string> FixedKeys => [];

    private SettingList<TStudy> OwnSettings => field ??= DeclareOwnSettings();

    protected abstract SettingList<TStudy> DeclareOwnSettings();

    /// <summary>The tables of a run with no sweep.</summary>
    protected abstract IEnumerable<string> OwnTableNames(TStudy study);

    /// <summary>A run with no sweep.</summary>
    protected abstract Findings ComputeOne(TStudy study, RunContext run);

    /// <summary>Reads and checks one study of a sweep. All are prepared before any is solved.</summary>
    /// <param name="study">With the swept values in it.</param>
    /// <param name="swept">The keys of the swept settings.</param>
    /// <param name="run">The run.</param>
    protected abstract Prepared<TResult> Prepare(TStudy study, IReadOnlyCollection<string> swept, RunContext run);

    protected abstract Verdict VerdictOf(TResult result);

    protected virtual IEnumerable<Notice> NoticesOf(TResult result) => [];

    /// <summary>How the page is to speak of the results of all runs.</summary>
    protected abstract SweepTerms TermsOf(IReadOnlyList<TResult> results, UnitSystem units);

    protected sealed override SettingList<Swept<TStudy>> DeclareSettings() => new()
    {
        { OwnSettings, swept => swept.Study, (swept, study) => swept with { Study = study } },
        {
            Key,
            new Syntax<(SweepAxis Axis, ValueList Given)>("KEY=VALUES", ReadAxis, (axis, _) => Syntax.Quoted($"{axis.Axis.Key}={string.Join(',', axis.Given.Written)}")).List(splitsAtCommas: false),
            "Run for each of a setting's values, given as a list (KEY=10,20,40) or a range (KEY=0:1:0.25), and chart where the decision flips. Once or twice.",
            swept => swept.Axes,
            (swept, axes) => swept with { Axes = Checked(axes) },
            Key
        },
    };

    protected sealed override IEnumerable<string> TableNames(Swept<TStudy> study) => study.Axes.Count == 0 ? OwnTableNames(study.Study) : SweepTables.Names;

    protected sealed override Findings Compute(Swept<TStudy> study, RunContext run)
    {
        if (study.Axes.Count == 0)
        {
            return ComputeOne(study.Study, run);
        }
        SweepAxis[] axes = [.. study.Axes.Select(axis => axis.Axis)];
        var prepared = PrepareAll(study.Study, axes, run);
        var reading = Reading.Together([.. prepared.Select(one => one.Reading)]);
        Findings Described(List<IReadOnlyList<TResult>> results) => Describe(SweepOf(axes, results), results, reading, run);
        return HasParts ? run.Batch.Run(reading, _ => SolveAll(prepared, axes, run), Described) : Described(SolveAll(prepared, axes, run));
    }

    /// <summary>A setting and its values, as in KEY=10,20,40.</summary>
    protected SweepAxis AxisOf(string text) => ReadAxis(GivenValue.OfFlag(Key, Key, text)).Axis;

    protected Sweep Solve(TStudy study, IReadOnlyList<SweepAxis> axes, RunContext run) => SweepOf(axes, SolveAll(PrepareAll(study, axes, run), axes, run));

    private Findings Describe(Sweep sweep, List<IReadOnlyList<TResult>> results, Reading reading, RunContext run)
    {
        List<TResult> all = [.. results.SelectMany(one => one)];
        Notice[] notices =
        [
            .. sweep.Axes.Where((_, axis) => sweep.IsIdle(axis)).Select(axis =>
                new Notice(NoticeKind.Doubtful, $"Sweeping {axis.Key} changed no result. Check that it applies to this objective and model, and that the input does not give its own. {axis.Meaning}")),
            .. OnceEach(sweep.Axes, results),
        ];
        var terms = TermsOf(all, run.Options.Units);
        return new(
            reading,
            notices,
            [SweepTables.Runs(sweep.Axes, SummaryTable, results), SweepTables.Flips(sweep)],
            SweepAnswer.Lines(sweep, terms, run.Options.Units),
            context => SweepReport.Html(sweep, terms, notices, context));
    }

    private List<Prepared<TResult>> PrepareAll(TStudy study, IReadOnlyList<SweepAxis> axes, RunContext run)
    {
        string[] keys = [.. axes.Select(axis => axis.Key)];
        return [.. Sweep.Combinations(axes).Select(values => Prepare(OwnSettings.Bind(study, [.. keys.Zip(values, (key, value) => GivenValue.OfFlag(key, Key, value))]), keys, run))];
    }

    private static List<IReadOnlyList<TResult>> SolveAll(List<Prepared<TResult>> prepared, IReadOnlyList<SweepAxis> axes, RunContext run) =>
        [.. Sweep.Combinations(axes).Select((values, i) => Solved(prepared[i], axes.Select(axis => axis.Key).Zip(values), run.Progress.Part(i, prepared.Count)))];

    private Sweep SweepOf(IReadOnlyList<SweepAxis> axes, List<IReadOnlyList<TResult>> results)
    {
        var sweep = new Sweep(axes, [.. results.Select(one => (IReadOnlyList<Verdict>)[.. one.Select(VerdictOf)])]);
        return sweep.Runs.All(verdicts => verdicts.Select(verdict => verdict.Subject).SequenceEqual(sweep.Runs[0].Select(verdict => verdict.Subject)))
            ? sweep
            : throw new InputException(new Place(Key), "its values change which parts of the input can be used, so the runs cannot be compared.", "Run each value on its own.");
    }

    private static IReadOnlyList<TResult> Solved(Prepared<TResult> study, IEnumerable<(string Key, string Value)> settings, IProgress<double>? progress)
    {
        try
        {
            return study.Solve(progress);
        }
        catch (InfeasibleException error)
        {
            throw new InfeasibleException($"With {Text.List(settings.Select(setting => $"{setting.Key} = {setting.Value}"))}, the sweep has no answer. {error.Message}");
        }
    }

    private static IReadOnlyList<(SweepAxis Axis, ValueList Given)> Checked(IReadOnlyList<(SweepAxis Axis, ValueList Given)> axes) =>
        axes.Count > 2 || (axes.Count == 2 && axes[0].Axis.Key == axes[1].Axis.Key)
            ? throw new InputException(new Place(Key), $"it names {Text.List(axes.Select(axis => axis.Axis.Key))}.", "Sweep one setting, or two different ones.")
            : axes.Aggregate(1L, (runs, axis) => runs * axis.Axis.Values.Count) is > MostRuns and long runs
            ? throw new InputException(new Place(Key), Text.Of($"it asks for {runs:N0} runs."), Text.Of($"Take longer steps, for {MostRuns:N0} at most."))
            : axes;

    /// <summary>Each sort of notice once for each subject, saying which run it is from unless all have it alike.</summary>
    private IEnumerable<Notice> OnceEach(IReadOnlyList<SweepAxis> axes, List<IReadOnlyList<TResult>> runs) =>
        from run in Sweep.Combinations(axes).Zip(runs)
        from notice in run.Second.SelectMany(NoticesOf)
        group (Notice: notice, Values: run.First) by (notice.Stand, notice.Pattern) into alike
        let first = alike.First()
        let count = alike.DistinctBy(one => one.Values).Count()
        let setting = Text.List(axes.Zip(first.Values, (axis, value) => $"{axis.Key} = {value}"))
        select count == runs.Count && alike.All(one => one.Notice == first.Notice) ? first.Notice
            : first.Notice with { Message = $"{first.Notice.Message} That is with {setting}{(count > 1 ? Text.Of($"; {count:N0} runs have such a warning") : "")}." };

    private (SweepAxis Axis, ValueList Given) ReadAxis(GivenValue given)
    {
        if (given.Text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var written, var list])
        {
            throw new InputException(given.Place, $"\"{given.Text}\" has no equals sign.", "Write it like KEY=10,20,40 or KEY=0:1:0.25, with no spaces.");
        }
        string key = written.TrimStart('-').Replace('-', '_');
        var setting = OwnSettings.FirstOrDefault(setting => setting.Key == key);
        if (setting is null && !RunOptions.Settings.Any(common => common.Key == key))
        {
            throw new InputException(
                given.Place, $"there is no setting \"{written}\" to sweep.", Text.Nearest(key, OwnSettings.Select(setting => setting.Key)) is { } near ? $"Did you mean {near}?" : "The command's --help lists its settings.");
        }
        if (setting is null || setting.IsList || setting.IsPath || FixedKeys.Contains(key))
        {
            throw new InputException(given.Place, $"{key} cannot be swept.", "Run the command once for each of its values.");
        }
        var values = ValueList.Parse([list], given.Place);
        if (values.Values.Count < 2 || values.Values.Distinct().Count() < values.Values.Count)
        {
            throw new InputException(given.Place, $"{key} needs two or more values, all different.", "Write it like KEY=10,20,40 or KEY=0:1:0.25.");
        }
        foreach (string value in values.Values.Take(MostRuns))
        {
            try
            {
                setting.Apply(new(), given with { Texts = [value] });
            }
            catch (InputException error)
            {
                throw new InputException(given.Place, $"for {key}, {error.Faults[0].Problem}", error.Faults[0].Fix);
            }
        }

        // A flip lies between neighbours, so numbers go in rising order. A word such as "none" follows them.
        static double Order(string value) => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.PositiveInfinity;
        return (new(key, [.. values.Values.OrderBy(Order)]) { Meaning = setting.Help }, values);
    }
}
