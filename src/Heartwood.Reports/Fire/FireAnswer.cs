using Heartwood.Planning;

namespace Heartwood.Reports;

/// <summary>What one case, or a table of them, comes to in plain words.</summary>
internal static class FireAnswer
{
    /// <summary>Inputs with one of these words in their keys share a line.</summary>
    private static readonly string[] Topics = ["moisture", "wind", "canopy", "previous"];

    public static List<string> Lines(FireKind kind, CaseDigest cases, UnitSystem units)
    {
        var (view, format) = (FireView.Of(kind), new UnitFormat(units));
        return Of(kind, cases, format).Lines(cases.Count == 1 ? FireTables.OneCase(view, cases, format).Lines(most: int.MaxValue) : FireTables.Cases(view, cases, format).Lines());
    }

    public static Answer Of(FireKind kind, CaseDigest cases, UnitFormat format)
    {
        var view = FireView.Of(kind);
        string?[] reasons = [cases.Count > 1 ? Classes(view, cases) : null, cases.Count > 1 ? Peak(kind, cases) : null, Control(cases)];
        List<(string Key, string Value)> fixedInputs =
        [
            .. cases.Inputs.Where(input => !input.Varies && !input.First[0].IsEmpty && input.Key != "case").Select(input => (input.Key, FireQuantities.Given(input.Key, input.First[0], format))),
            .. cases.Defaults.Select(taken => (taken.Key, $"{FireQuantities.Given(taken.Key, taken.Value, format)} (a default)")),
        ];
        Fact[] assumptions =
        [
            .. fixedInputs.GroupBy(input => input.Key == "apply_wind_limit" ? input.Key : Topics.FirstOrDefault(topic => input.Key.Contains(topic, StringComparison.Ordinal), input.Key)).Select(Together),
            new("Equations", view.Source),
        ];
        return new(cases.Count == 1 ? FireView.Headline(kind, cases, format) : Headline(kind, view, cases, format), [.. reasons.OfType<string>()], [Escapes(cases)], assumptions);
    }

    private static string? Escapes(CaseDigest cases) => cases.Find("escape_reason") is { Words.Count: > 0 }
        ? "An escaped fire's area, line and cost are those when the attack is given up. The fire goes on, and its final size and cost are not known."
        : null;

    private static Fact Together(IGrouping<string, (string Key, string Value)> topic) => topic.Count() == 1
        ? new(FireQuantities.TitleOf(topic.First().Key), topic.First().Value)
        : new(FireQuantities.TitleOf(topic.Key), string.Join("; ", topic.Select(input =>
            $"{FireQuantities.TitleOf(input.Key).Replace(topic.Key, "", StringComparison.OrdinalIgnoreCase).Replace("  ", " ", StringComparison.Ordinal).Trim()} {input.Value}")));

    private static string Headline(FireKind kind, FireView view, CaseDigest cases, UnitFormat format)
    {
        var lead = cases.Find(view.Main[0])!;
        string range = format.Range(FireQuantities.MeasureOf(lead.Key), lead.Least, lead.Most), all = Text.Count(cases.Count, "case");
        return kind switch
        {
            FireKind.Contain => Text.Of($"Crews contain {cases.Find("status")!.Words.GetValueOrDefault("contained"):N0} of the {cases.Count:N0} fires."),
            FireKind.Mortality => $"Over {all}, the chance of death is {range} by the species' equation, and {format.Range(Measure.Percent, cases.Find("mortality_pct")!.Least, cases.Find("mortality_pct")!.Most)} as BehavePlus 5 gives it.",
            FireKind.Fwi => $"Over {(cases.Ranges.Count == 0 ? Text.Count(cases.Count, "day") : all)}, the Fire Weather Index is {range}.",
            _ => $"Over {all}, the fire spreads at {range}.",
        };
    }

    private static string? Classes(FireView view, CaseDigest cases)
    {
        var column = cases.Find(view.Class == "status" ? "escape_reason" : view.Class ?? "");
        return column is { Words.Count: > 0 }
            ? $"{FireQuantities.TitleOf(column.Key)}: {Text.List(column.Words.OrderByDescending(word => word.Value).Select(word => Text.Of($"{word.Key.Replace('_', ' ')} in {word.Value:N0}")))}."
            : null;
    }

    private static string? Peak(FireKind kind, CaseDigest cases)
    {
        if (kind != FireKind.Fwi)
        {
            return null;
        }
        var index = cases.Find("fwi")!;
        int day = index.First.Index().FirstOrDefault(one => one.Item.Number == index.Most, (-1, default)).Index;
        string peak = day >= 0 && (cases.Find("date") ?? cases.Find("day")) is { Varies: true } ? Text.Of($"It peaks on {FireView.DateOf(cases, day):yyyy-MM-dd}. ") : "";
        return Text.Of($"{peak}The mean Daily Severity Rating is {cases.Find("dsr")!.Mean:0.0}.");
    }

    private static string? Control(CaseDigest cases) => cases.Find("flame_length_m") is not { Most: > 0 } flames ? null
        : FireView.Control(flames.Least) == FireView.Control(flames.Most) ? $"With such flames, {FireView.Control(flames.Most)}."
        : $"With the shortest flames, {FireView.Control(flames.Least)}. With the longest, {FireView.Control(flames.Most)}.";
}
