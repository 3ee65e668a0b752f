using System.Collections.Immutable;
using Heartwood.Cli.Settings;
using Heartwood.Formats.Cases;
using Heartwood.Formats.Fire;
using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;
using Heartwood.Planning;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

internal sealed record FireStudy
{
    public string? CasesPath { get; init; }

    public string? FuelModelsPath { get; init; }

    public string? ResourcesPath { get; init; }

    /// <summary>The inputs that are given as settings, by key.</summary>
    public ImmutableDictionary<string, ValueList> Values { get; init; } = [];

    public TableOptions Tables { get; init; } = new();
}

/// <summary><c>heartwood fire KIND</c>: one of the fire models, run case by case.</summary>
internal sealed class FireCommand(FireKind kind, string summary, Func<CaseInput[]> inputs, Func<TableReader, FireStudy, CaseModel> model)
    : StudyCommand<FireStudy>($"fire {Text.Word(kind)}", summary)
{
    public const string GroupSummary = "Fire behaviour, tree mortality, containment and the Canadian fire systems, for one case or a table of them.";

    private const string ResourcesKey = "resources";

    public override bool NeedsInput => false;

    public static FireCommand[] All() =>
    [
        new(FireKind.Surface, "Spread, intensity, flames and size of a surface fire (Rothermel).", () => SurfaceCases.Inputs, (reader, study) => new SurfaceCases(new(reader, study.FuelModelsPath))),
        new(FireKind.Crown, "Whether a fire climbs into a canopy and runs through it (Scott and Reinhardt).", () => CrownCases.Inputs, (reader, study) => new CrownCases(new(reader, study.FuelModelsPath))),
        new(FireKind.Mortality, "A tree's chance of dying from scorch.", () => MortalityCases.Inputs, (reader, study) => new MortalityCases(new(reader, study.FuelModelsPath))),
        new(FireKind.Contain, "Whether crews contain a fire, and at what size and cost (Fried and Fried).", () => ContainCases.Inputs, (reader, study) => new ContainCases(
            new(reader, study.FuelModelsPath),
            new(reader, study.ResourcesPath ?? throw new InputException(new Place(ResourcesKey), "no table of crews and machines was given.", "Add --resources FILE. The example fire-contain has one to start from.")))),
        new(FireKind.Fwi, "The Canadian Fire Weather Index System, over a daily weather series.", () => FwiCases.Inputs, (_, _) => new FwiCases()),
        new(FireKind.Fbp, "The Canadian Fire Behavior Prediction System, for its 17 fuel types.", () => FbpCases.Inputs, (_, _) => new FbpCases()),
    ];

    protected override SettingList<FireStudy> DeclareSettings()
    {
        var settings = new SettingList<FireStudy>
        {
            {
                InputKey, Syntax.FilePath("CASES"), "A table with a row for each case, and columns named like the flags. A flag serves every row, and may be a list (5,10,20) or a range (0:40:5).",
                study => study.CasesPath, (study, path) => study with { CasesPath = path }
            },
        };
        if (kind == FireKind.Contain)
        {
            settings.Add(ResourcesKey, Syntax.FilePath("FILE"), "A table of crews and machines: arrival, production, duration and costs.", study => study.ResourcesPath, (study, path) => study with { ResourcesPath = path }, ResourcesKey);
        }
        foreach (var input in inputs().Where(input => input.HasFlag))
        {
            settings.Add(
                input.Key,
                ValueList.SyntaxOf(input.Column.Bounds is not null ? "N" : input.IsDate ? "DATE" : "WORD"),
                input.Help,
                study => study.Values.GetValueOrDefault(input.Key),
                (study, list) => study with { Values = study.Values.SetItem(input.Key, input.Checked(list!)) },
                input.Key);
        }
        if (inputs().Contains(SurfaceInputs.Fuel))
        {
            settings.Add("fuel_models", Syntax.FilePath("FILE"), "A table of custom fuel models.", study => study.FuelModelsPath, (study, path) => study with { FuelModelsPath = path });
        }
        settings.Add(TableOptions.Settings, study => study.Tables, (study, tables) => study with { Tables = tables });
        return settings;
    }

    protected override IEnumerable<string> TableNames(FireStudy study) => [CaseModel.TableName];

    protected override Findings Compute(FireStudy study, RunContext run)
    {
        var reader = study.Tables.NewReader();
        var (cases, source) = reader.Gather(() => (model(reader, study), new CaseSource(reader, study.CasesPath, inputs(), study.Values)));
        var reading = Reading.Of(study.CasesPath is null ? "" : "a table of cases", reader.Files, reader.Notices);
        CaseDigest digest = null!;
        run.Draft.Add(new(CaseModel.TableName, writer => digest = reader.Gather(() => cases.Write(source, writer, run.Options.Threads, run.Progress, run.Cancellation))));
        Notice[] notices = [.. CaseNotices.For(source, digest), .. cases.NoticesFor(source, digest)];
        return new(reading, notices, [], FireAnswer.Lines(kind, digest, run.Options.Units), context => FireReport.Html(kind, digest, notices, context));
    }
}
