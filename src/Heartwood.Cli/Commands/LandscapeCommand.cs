using Heartwood.Cli.Settings;
using Heartwood.Formats.Landscape;
using Heartwood.Formats.Results;
using Heartwood.Formats.Sit;
using Heartwood.Formats.Studies;
using Heartwood.Planning.Landscape;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

internal sealed record LandscapeStudy
{
    public string? InventoryPath { get; init; }

    public LandscapeOptions Options { get; init; } = new();

    public LandscapeProblem Problem { get; init; } = new("");

    /// <summary>What every scenario starts from.</summary>
    public LandscapeScenario Shared { get; init; } = new("");

    public IReadOnlyList<string> Names { get; init; } = ["baseline"];

    /// <summary>Settings that one scenario has for itself.</summary>
    public IReadOnlyList<(string Scenario, GivenValue Value)> Changes { get; init; } = [];

    public CarbonSource Carbon { get; init; } = new();

    public ProductSource Products { get; init; } = new();

    public TableOptions Tables { get; init; } = new();

    /// <exception cref="InputException">A change names no scenario or no setting of one, or has a bad value.</exception>
    public List<LandscapeScenario> Scenarios()
    {
        if (Changes.FirstOrDefault(change => !Names.Contains(change.Scenario, StringComparer.OrdinalIgnoreCase)) is (string stray, var value))
        {
            throw new InputException(value.Place, $"the study has no scenario \"{stray}\".", $"Give {Text.List(Names, "or")}, or add it to the setting scenarios.");
        }
        if (Changes.FirstOrDefault(change => !LandscapeSettings.Scenario.Any(setting => setting.Key == change.Value.Key)).Value is { } shared)
        {
            throw new InputException(shared.Place, $"\"{shared.Key}\" is not a setting that scenarios can differ in.", $"Give {Text.List(LandscapeSettings.Scenario.Select(setting => setting.Key), "or")}. Netdowns and constraints have a scenario column.");
        }
        return [.. Names.Select(ScenarioOf)];
    }

    /// <summary>A cut for some management units leaves those of the others as they are.</summary>
    private LandscapeScenario ScenarioOf(string name)
    {
        List<GivenValue> own =
        [
            .. Changes.Where(change => change.Scenario.Equals(name, StringComparison.OrdinalIgnoreCase))
                .GroupBy(change => change.Value.Key, (_, alike) => alike.First().Value with { Texts = [.. alike.SelectMany(change => change.Value.Texts)] }),
        ];
        var scenario = LandscapeSettings.Scenario.Bind(Shared with { Name = name }, own);
        if (own.Find(value => value.Key == "cut") is not { } cut || scenario.Cuts.Any(unit => unit.ManagementUnit is null))
        {
            return scenario;
        }
        return Shared.Cuts.Any(unit => unit is { ManagementUnit: null, M3Year: > 0 and < double.PositiveInfinity })
            ? throw new InputException(cut.Place, $"the cut is one figure for all management units, so {name} cannot change the part of one.", "Give each unit's cut, as in cut = [\"North=5000\", \"South=3000\"].")
            : scenario with { Cuts = [.. scenario.Cuts.UnionBy(Shared.Cuts, unit => unit.ManagementUnit, StringComparer.OrdinalIgnoreCase)] };
    }
}

/// <summary><c>heartwood landscape</c>.</summary>
internal sealed class LandscapeCommand() : StudyCommand<LandscapeStudy>("landscape", "Run harvest, fire and insects over a map, with carbon in every cell.")
{
    private static readonly Syntax<(string Scenario, GivenValue Value)> Change = new(
        "SCENARIO:KEY=VALUE",
        given => given.Text.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var rest] && rest.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value]
            ? (name, given with { Key = key.Replace('-', '_'), Texts = [value] })
            : throw new InputException(given.Place, $"\"{given.Text}\" is not of the form SCENARIO:KEY=VALUE.", "Write it like project:cut=50000."),
        (change, _) => Syntax.Quoted($"{change.Scenario}:{change.Value.Key}={change.Value.Text}"));

    public override bool HasParts => true;

    public override bool Prepares => true;

    protected override SettingList<LandscapeStudy> DeclareSettings() => new()
    {
        { InputKey, Syntax.FilePath("INVENTORY"), "Polygons (shapefile, GeoPackage or GeoJSON), or a raster (GeoTIFF or Esri ASCII).", s => s.InventoryPath, (s, v) => s with { InventoryPath = v } },
        { LandscapeSettings.Model, s => s.Options, (s, v) => s with { Options = v } },
        { LandscapeSettings.Problem, s => s.Problem, (s, v) => s with { Problem = v } },
        { LandscapeSettings.Scenario, s => s.Shared, (s, v) => s with { Shared = v } },
        { "scenarios", Syntax.Words("NAME").List(), "Their names. Each is compared with the first.", s => s.Names, (s, v) => s with { Names = [.. v.OfType<string>()] }, nameof(LandscapeProblem.Scenarios) },
        { "vary", Change.List(splitsAtCommas: false), "A setting for one scenario alone, such as project:cut=50000.", s => s.Changes, (s, v) => s with { Changes = v } },
        { CarbonSource.Settings, s => s.Carbon, (s, v) => s with { Carbon = v } },
        { ProductSource.CarbonSettings, s => s.Products, (s, v) => s with { Products = v } },
        { TableOptions.Settings, s => s.Tables, (s, v) => s with { Tables = v } },
    };

    protected override IEnumerable<string> TableNames(LandscapeStudy study) => LandscapeTables.Names.Concat(
        from scenario in study.Names.Index()
        from name in LandscapeTables.ScenarioNames.Concat(LandscapeMaps.Names(study.Problem, scenario.Index > 0)).Concat(study.Problem.KeepsProject ? SitWriter.Names : [])
        select study.Names.Count > 1 ? $"scenarios/{scenario.Item}/{name}" : name);

    protected override Findings Compute(LandscapeStudy study, RunContext run)
    {
        if (study.Problem.SpatialUnit == "")
        {
            throw new InputException(new Place(nameof(LandscapeProblem.SpatialUnit)), "carbon depends on where the forest is.", "Give its province and ecozone, such as \"British Columbia, Pacific Maritime\", or a spatial unit's number.");
        }
        var reader = study.Tables.NewReader();
        var problem = study.Problem with
        {
            Scenarios = study.Scenarios(),
            Model = study.Carbon.Read(reader, study.Carbon.ReadParameters()),
            Products = study.Products.Read(reader),
            Seed = run.Options.Seed,
            Threads = run.Options.Threads,
        };
        reader.Notices.AddRange(problem.KeepsProject && CarbonSource.ExportDoubt(problem.Model) is { } doubt ? [new(NoticeKind.Doubtful, doubt)] : []);
        var input = LandscapeReader.Read(study.InventoryPath!, study.Options with { Encoding = study.Tables.Encoding, DecimalMark = study.Tables.DecimalMark });
        var reading = Reading.Together(Reading.Of(input.Form, input.Files, input.Notices), Reading.Of("", reader.Files, reader.Notices));
        return run.Batch.Run(reading, parts => LandscapeSimulator.Run(input.Model, problem, parts, run.Progress, run.Cancellation), result => Describe(result, input, reading, run.Options.Units));
    }

    private static Findings Describe(LandscapeResult result, LandscapeInput input, Reading reading, UnitSystem units)
    {
        var files =
            from outcome in result.Outcomes
            from file in LandscapeTables.Of(result, outcome).Concat(LandscapeMaps.Of(result, outcome, input.Crs)).Concat(outcome.Project is { } project ? new SitWriter(project).Files() : [])
            select result.Outcomes.Count > 1 ? file.Under($"scenarios/{outcome.Scenario.Name}") : file;
        return new(reading, result.Notices, LandscapeTables.Of(result).Concat(files), LandscapeAnswer.Lines(result, units), context => LandscapeReport.Html(result, context));
    }
}
