using System.Text.RegularExpressions;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>What a model's ages are counted in.</summary>
public enum AgeUnit
{
    /// <summary>As Woodstock has them.</summary>
    Periods,

    /// <summary>As in many models written for ws3. Rows of yields still have a value for each period.</summary>
    Years,
}

/// <summary>What an estate's own files may leave unsaid.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record EstateOptions
{
    /// <summary>The years in a period, which no Woodstock file states. If null, 10.</summary>
    public int? PeriodYears { get; init => field = (int?)EstateModel.PeriodYearBounds.Check(value); }

    /// <summary>If null, it is told from the ages, or asked for where they leave doubt.</summary>
    public AgeUnit? AgesIn { get; init; }

    /// <summary>A folder under the model's Scenarios, whose files replace whole sections.</summary>
    public string? Scenario { get; init; }

    /// <summary>Whether to read the model's own schedule, if no other is given.</summary>
    public bool ReadsSchedule { get; init; }

    /// <summary>A Woodstock sequence file.</summary>
    public string? SchedulePath { get; init; }

    /// <summary>A table of yields. With it, the model is a table of areas.</summary>
    public string? YieldsPath { get; init; }

    /// <summary>For a model of tables: the least age at which a type is cut, unless its yields give their own.</summary>
    public int? MinHarvestAgeYears { get; init => field = (int?)EstateModel.AgeBounds.Check(value); }

    /// <summary>The encoding of text files that are not Unicode; null to work it out.</summary>
    public string? Encoding { get; init => field = TextFile.CheckEncoding(value); }

    /// <summary>For a model of tables, '.' or ','; null to work it out.</summary>
    public char? DecimalMark { get; init => field = Tables.DecimalMark.Check(value, nameof(DecimalMark)); }
}

/// <summary>An estate as it was read.</summary>
/// <param name="Model">The model.</param>
/// <param name="Schedule">A schedule, if one was asked for and there is one.</param>
/// <param name="Form">What the input was taken to be.</param>
/// <param name="Files">The full path of each file that was read.</param>
/// <param name="Notices">What was skipped or assumed.</param>
public sealed record EstateInput(EstateModel Model, EstateSchedule? Schedule, string Form, IReadOnlyList<string> Files, IReadOnlyList<Notice> Notices)
{
    /// <summary>The way of running it that its CONTROL section switches on, if any.</summary>
    internal EstateMode? OwnMode { get; init; }
}

/// <summary>Reads a Woodstock model, or two plain tables of areas and yields.</summary>
public static partial class EstateReader
{
    private const int UsualPeriodYears = 10;

    /// <summary>Few forests have much land older than the first, and none that is managed has much older than the second.</summary>
    private const int OldYears = 600, AncientYears = 1000, LatestHarvestYears = 250;

    /// <param name="path">A primary file, a folder of section files, or a table of areas.</param>
    /// <param name="options">What the files may leave unsaid.</param>
    /// <exception cref="InputException">With every fault found, each at its file and line.</exception>
    public static EstateInput Read(string path, EstateOptions? options = null)
    {
        options ??= new();
        var reader = new TableReader(options.Encoding, options.DecimalMark);
        var draft = new ModelDraft(new() { PeriodYears = options.PeriodYears ?? UsualPeriodYears, Place = new(path) }, reader);
        return reader.Gather(() =>
        {
            var files = options.YieldsPath is null ? new ModelFiles(path, options.Scenario, reader) : null;
            var mode = files is null ? PlainEstate.Read(draft, path, options) : ReadSections(draft, files, options);
            reader.Faults.ThrowIfAny();
            string? sequence = options.SchedulePath ?? (options.ReadsSchedule ? files?[Section.Schedule] : null);
            return new EstateInput(draft.Model, sequence is null ? null : ScheduleFile.Read(draft, sequence), files is null ? "tables of areas and yields" : "a Woodstock model", reader.Files, reader.Notices) { OwnMode = mode };
        });
    }

    private static EstateMode? ReadSections(ModelDraft draft, ModelFiles files, EstateOptions options)
    {
        IEnumerable<SourceLine> Lines(Section section) => files[section] is { } path ? new SourceText(draft).Lines(path, section) : [];

        LandSections.ReadConstants(draft, Lines(Section.Constants));
        var mode = LandSections.ReadControl(draft, Lines(Section.Control));
        LandSections.ReadLandscape(draft, Lines(Section.Landscape), new(files[Section.Landscape]));
        draft.Reader.Faults.ThrowIfAny();
        var undeclared = LandSections.ReadAreas(draft, Lines(Section.Areas), new(files[Section.Areas]));
        List<SourceLine> actions = [.. Lines(Section.Actions)];
        draft.Model.AgeStep = (options.AgesIn ?? AgesOf(draft, actions, new(files[Section.Areas]))) == AgeUnit.Years ? draft.Model.PeriodYears : 1;
        new YieldSection(draft).Read(Lines(Section.Yields));
        ActionSections.ReadActions(draft, actions);
        ActionSections.ReadTransitions(draft, Lines(Section.Transitions));
        LandSections.ReadLifespans(draft, Lines(Section.Lifespan));
        new OutputSection(draft).Read([.. Lines(Section.Outputs)]);
        draft.Model.Program = draft.Deferred("OPTIMIZE", () => OptimizeSection.Read(draft, [.. Lines(Section.Optimize)]));
        draft.Model.Queue = draft.Deferred("QUEUE", () => QueueSection.Read(draft, Lines(Section.Queue)));
        draft.Finish(undeclared);
        if (options.PeriodYears is null)
        {
            draft.Reader.Notices.Add(new(NoticeKind.Assumed, Text.Of($"No Woodstock file says how long a period is, so it is taken as {UsualPeriodYears} years. Set period_years for another.")));
        }
        if (options.MinHarvestAgeYears is not null)
        {
            draft.Reader.Notices.Add(new(NoticeKind.Doubtful, "A Woodstock model says itself what may be cut, so min_harvest_age has no effect."));
        }
        return mode;
    }

    /// <summary>Goes by how old the land and its first harvest would be if ages were periods.</summary>
    private static AgeUnit AgesOf(ModelDraft draft, List<SourceLine> actions, Place place)
    {
        var (model, older) = (draft.Model, 0.0);
        double area = model.AreaHa;
        int old = model.Areas.OrderByDescending(record => record.Age).FirstOrDefault(record => (older += record.AreaHa) > 0.02 * area)?.Age ?? 0;
        int first = actions.SelectMany(line => LeastAge().Matches(line.Text)).Select(match => int.Parse(match.Groups[1].ValueSpan, null)).Where(age => age > 1).DefaultIfEmpty().Min();
        if (model.PeriodYears == 1 || (old * model.PeriodYears <= OldYears && first * model.PeriodYears <= LatestHarvestYears))
        {
            return AgeUnit.Periods;
        }
        string why = Text.Of($"As periods of {model.PeriodYears} years, the oldest fiftieth of the land would be at least {old * model.PeriodYears:N0} years old{(first > 0 ? Text.Of($", and nothing treated before {first * model.PeriodYears:N0}") : "")}");
        draft.Reader.Notices.Add(new(NoticeKind.Assumed, $"Ages are taken to be in years. {why}. Set ages_in to say which."));
        return old * model.PeriodYears > AncientYears && (first == 0 || first * model.PeriodYears > LatestHarvestYears) ? AgeUnit.Years
            : throw new InputException(place, $"the ages may be in periods or in years. {why}.", "Say which, with --ages-in periods or --ages-in years.");
    }

    [GeneratedRegex(@"_AGE\s*>=?\s*([0-9]{1,3})(?![0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LeastAge();
}
