using Heartwood.Formats.Carbon;
using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;
using Heartwood.Science.Carbon;

namespace Heartwood.Cli.Settings;

/// <summary>The parameters of the carbon engine, and a study's changes to them.</summary>
internal sealed record CarbonSource
{
    private static readonly Syntax<RateOverride> Override = new(
        "[UNIT:]RATE=VALUE",
        given => given.Text.Split('=', StringSplitOptions.TrimEntries) is [var name, var value] && name.Split(':', StringSplitOptions.TrimEntries) is { Length: <= 2 } parts
            ? new(parts[^1], Syntax.ParseNumber(value, given.Place), parts.Length == 2 ? Syntax.ParseInteger(parts[0], given.Place) : null)
            : throw new InputException(given.Place, $"\"{given.Text}\" is not of the form RATE=VALUE.", "Write it like stem_turnover=0.005, or for one spatial unit 42:mean_annual_temperature=3."),
        (rate, _) => Syntax.Quoted(Text.Of($"{(rate.SpatialUnit is { } unit ? Text.Of($"{unit}:") : "")}{rate.Name}={Syntax.Toml(rate.Value)}")));

    public static SettingList<CarbonSource> Settings { get; } = new()
    {
        { "parameters", Syntax.FilePath("FILE"), "The official cbm_defaults.db. If not given: the built-in set, which has five spatial units.", s => s.DatabasePath, (s, v) => s with { DatabasePath = v } },
        {
            "override", Override.List(splitsAtCommas: false), "Your own value for a rate or a temperature, such as mean_annual_temperature=3 or MediumSoil.base_decay_rate=0.05.",
            s => s.Model.Rates, (s, v) => s with { Model = s.Model with { Rates = v } }, nameof(CarbonModel.Rates)
        },
        { "matrices", Syntax.FilePath("FILE"), "A table of your own rows for disturbance matrices: disturbance, source, sink and proportion.", s => s.MatricesPath, (s, v) => s with { MatricesPath = v } },
        { "warming", Syntax.Number("C"), "Degrees added to the mean annual temperature after spin-up. It speeds decay alone.", s => s.Model.WarmingC, (s, v) => s with { Model = s.Model with { WarmingC = v } } },
    };

    public string? DatabasePath { get; init; }

    private string? MatricesPath { get; init; }

    private CarbonModel Model { get; init; } = new();

    /// <summary>What to say of an export that was run with a model; null if there is nothing.</summary>
    public static string? ExportDoubt(CarbonModel model) => model is { Rates.Count: > 0 } or { Matrices.Count: > 0 } or { WarmingC: not 0 }
        ? "The tables in sit/ cannot hold this study's own rates, matrices or warming, so another program will not repeat this run from them."
        : null;

    public CarbonParameters ReadParameters() => DatabasePath is null ? CarbonParameters.BuiltIn : ParameterDatabase.Read(DatabasePath);

    /// <param name="reader">Gathers the files and notices.</param>
    /// <param name="parameters">What <see cref="ReadParameters"/> gave.</param>
    public CarbonModel Read(TableReader reader, CarbonParameters parameters)
    {
        if (DatabasePath is not null)
        {
            reader.AddFile(DatabasePath);
        }
        return Model with { Parameters = parameters, Matrices = MatricesPath is null ? [] : reader.Gather(() => MatrixTable.Read(reader, MatricesPath)) };
    }
}
