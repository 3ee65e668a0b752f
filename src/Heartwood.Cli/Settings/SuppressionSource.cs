using Heartwood.Formats.Fire;
using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Cli.Settings;

/// <summary>
/// A scenario of suppression and the user's changes to it. A change that was not made stays unset in a saved study, so that
/// choosing another scenario there brings in all of that one's figures.
/// </summary>
internal sealed record SuppressionSource
{
    public const string ScenarioKey = "suppression", CompareKey = "compare_roads";

    private const string ResourcesKey = "resources";

    private static readonly SettingList<SuppressionSource> Details = new()
    {
        { "resource_set", Syntax.Words("NAME"), "Which set of that table to use, if it has several.", s => s.ResourceSet, (s, v) => s with { ResourceSet = v }, "resource_set" },
        { "report_time", Number("MINUTES"), "How long a fire burns before it is reported. If not given: the scenario's.", s => s.ReportTimeMin, (s, v) => s with { ReportTimeMin = Suppression.ReportBounds.Check(v) } },
        { "travel_speed", Number("KM_H"), "The speed of resources from the road to the fire, in km/h. If not given: the scenario's.", s => s.TravelKmH, (s, v) => s with { TravelKmH = Suppression.TravelBounds.Check(v) } },
        {
            "road", Syntax.Choice(("above", RoadSide.Above), ("below", RoadSide.Below)).Optional(), "Where the road is. From above, crews meet the head of a fire that runs upslope. If not given: above.",
            s => s.Road, (s, v) => s with { Road = v }
        },
        {
            "road_distance", Number("METRES"), "Metres from the road to where fires start. If not given: half of the stand's length.",
            s => s.RoadDistanceM, (s, v) => s with { RoadDistanceM = Suppression.DistanceBounds.Check(v) }, nameof(Suppression.RoadDistanceM)
        },
        { "stand_size", Number("HA"), "The hectares that a fire can burn, for stands with no area of their own. If not given: the thesis's 103.6.", s => s.StandAreaHa, (s, v) => s with { StandAreaHa = Stand.AreaBounds.Check(v) } },
        {
            "slope_length", Number("METRES"), "A stand's length up the slope, in metres. If not given: 2.5 times its width.",
            s => s.SlopeLengthM, (s, v) => s with { SlopeLengthM = new Suppression { SlopeLengthM = v }.SlopeLengthM }
        },
        {
            "escape_rule", Syntax.Choice(("stand", EscapeRule.Stand), ("thesis", EscapeRule.Thesis)).Optional(),
            "What an escaped fire burns: the whole stand, or as in the thesis an ellipse up to its end. If not given: the stand.", s => s.Escape, (s, v) => s with { Escape = v }
        },
    };

    private enum Scenario
    {
        None,
        Conservative,
        ImmediateAction,
        ZeroMortality,
    }

    public static SettingList<SuppressionSource> Settings { get; } = new()
    {
        {
            ScenarioKey,
            Syntax.Choice(("none", Scenario.None), ("conservative", Scenario.Conservative), ("immediate-action", Scenario.ImmediateAction), ("zero-mortality", Scenario.ZeroMortality)).Optional(),
            "Fight fires as in one of the thesis's scenarios. Containment then sets the share of a stand that burns.",
            s => s.Chosen, (s, v) => s with { Chosen = v }, ScenarioKey
        },
        { ResourcesKey, Syntax.FilePath("FILE"), "A table of crews and machines, in place of the scenario's. Arrivals are at the road.", s => s.ResourcesPath, (s, v) => s with { ResourcesPath = v }, ResourcesKey },
        { Details, s => s, (_, s) => s },
        { CompareKey, Syntax.Switch, "Also solve the thesis's eight road positions and no suppression, to roads.csv.", s => s.ComparesRoads, (s, v) => s with { ComparesRoads = v }, CompareKey },
    };

    public bool ComparesRoads { get; init; }

    public bool IsOn => Chosen is null ? ResourcesPath is not null : Chosen != Scenario.None;

    public double? StandAreaHa { get; init; }

    private Scenario? Chosen { get; init; }

    private string? ResourcesPath { get; init; }

    private string? ResourceSet { get; init; }

    private double? ReportTimeMin { get; init; }

    private double? TravelKmH { get; init; }

    private RoadSide? Road { get; init; }

    private double? RoadDistanceM { get; init; }

    private double? SlopeLengthM { get; init; }

    private EscapeRule? Escape { get; init; }

    /// <summary>The suppression that is asked for, or null for none.</summary>
    public Suppression? Read(TableReader reader, IReadOnlyList<Stand> stands)
    {
        Check();
        if (!IsOn)
        {
            string unused = Text.List(Details.Where(setting => setting.Write(this, null) is not null).Select(setting => setting.Key).Concat(ResourcesPath is null ? [] : [ResourcesKey]));
            reader.Notices.AddRange(unused == "" ? [] : [new Notice(NoticeKind.Skipped, $"With no suppression, these settings have no effect: {unused}.")]);
            return null;
        }
        var scenario = Chosen switch { Scenario.ImmediateAction => Suppression.ImmediateAction, Scenario.ZeroMortality => Suppression.ZeroMortality, _ => Suppression.Conservative };
        var crews = scenario with
        {
            Resources = ResourcesPath is null ? scenario.Resources : reader.Gather(() => new ResourceTable(reader, ResourcesPath)).Of(ResourceSet),
            ReportTimeMin = ReportTimeMin ?? scenario.ReportTimeMin,
            TravelKmH = TravelKmH ?? scenario.TravelKmH,
            Road = Road ?? scenario.Road,
            RoadDistanceM = RoadDistanceM,
            StandAreaHa = StandAreaHa ?? scenario.StandAreaHa,
            SlopeLengthM = SlopeLengthM,
            Escape = Escape ?? scenario.Escape,
        };
        reader.Notices.AddRange(crews.IsPerfect ? [] : Notices(crews, stands));
        return crews;
    }

    private static Syntax<double?> Number(string placeholder) => Syntax.Number(placeholder).Optional();

    private void Check()
    {
        string[] idle = [.. Details.Where(setting => Chosen is null && setting.Write(this, null) is not null).Select(setting => setting.Key), .. ComparesRoads ? [CompareKey] : Array.Empty<string>()];
        if (!IsOn && idle.Length > 0)
        {
            throw new InputException(new Place(ScenarioKey), $"{Text.List(idle)} can have no effect, because nobody fights fire.", $"Choose a scenario, such as --suppression conservative, or give --resources FILE. Or unset {(idle.Length == 1 ? "it" : "them")}.");
        }
        if (IsOn && ResourceSet is not null && ResourcesPath is null)
        {
            throw new InputException(new Place(ResourcesKey), "a set of resources is named, but there is no table of them.", "Give one.");
        }
        if (Chosen == Scenario.ZeroMortality && ResourcesPath is not null)
        {
            throw new InputException(new Place(ResourcesKey), "the zero-mortality scenario puts out every fire, whatever the resources.", "Leave one of the two out.");
        }
    }

    private IEnumerable<Notice> Notices(Suppression crews, IReadOnlyList<Stand> stands)
    {
        int withArea = stands.Count(stand => stand.AreaHa is not null);
        string?[] assumed =
        [
            StandAreaHa is null && withArea < stands.Count ? Text.Of($"stand_size = {crews.StandAreaHa:0.#} ha") : null,
            Road is null ? "road = above" : null,
            RoadDistanceM is null ? "road_distance = half of the stand's length" : null,
            Chosen is null && ReportTimeMin is null ? Text.Of($"report_time = {crews.ReportTimeMin} minutes") : null,
            Chosen is null && TravelKmH is null ? Text.Of($"travel_speed = {crews.TravelKmH:0.#} km/h") : null,
        ];
        if (Text.List(assumed.OfType<string>()) is { Length: > 0 } list)
        {
            yield return new(NoticeKind.Assumed, $"For suppression, these were not given and are the thesis's: {list}.");
        }
        if (StandAreaHa is not null && withArea > 0)
        {
            yield return new(NoticeKind.Doubtful, $"The stand_size setting was not used for {Text.Count(withArea, "stand")} with an area in the input.");
        }
    }
}
