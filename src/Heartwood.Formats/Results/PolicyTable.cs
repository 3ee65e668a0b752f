using Heartwood.Planning.Stands;

namespace Heartwood.Formats.Results;

/// <summary>policy.csv: what to do with no fire, after the likeliest first fires that call for a thinning, and after any other.</summary>
internal static class PolicyTable
{
    private const int MostFires = 20;

    private static readonly CsvTable<Line> Table = new("policy.csv")
    {
        { "stand", line => line.Stand },
        { "first_fire", line => line.FirstFire },
        { "from_year", line => line.Fire?.FromYear },
        { "to_year", line => line.Fire?.ToYear },
        { "chance", line => line.Chance },
        { "basal_area_killed_pct", line => 100 * line.Fire?.BasalAreaKilledShare },
        { "next_thin_year", line => line.Next?.Year },
        { "next_thin_pct", line => line.Next?.BasalAreaPct },
        { "what_to_do", line => line.WhatToDo },
    };

    public static string Name => Table.Name;

    public static ResultFile Of(IReadOnlyList<StandPlan> plans) => Table.Of(plans.SelectMany(Lines));

    private static IEnumerable<Line> Lines(StandPlan plan)
    {
        Line Follow(string firstFire, FireResponse? fire, double chance, IReadOnlyList<Thinning> thinnings) =>
            new(plan.Stand.Id, firstFire, fire, chance, thinnings.Count > 0 ? thinnings[0] : null, InWords(thinnings, plan.Advice));

        double burns = plan.Problem.FireChance;
        yield return Follow("none", null, 1 - burns, plan.Thinnings);

        var answered = plan.Responses.Where(fire => fire.Thinnings.Count > 0).ToList();
        var shown = answered.Intersect(answered.OrderByDescending(fire => fire.Chance).Take(MostFires)).ToList();
        foreach (var fire in shown)
        {
            yield return Follow(Text.Word(fire.Severity), fire, fire.Chance, fire.Thinnings);
        }

        if (burns > 0)
        {
            var rest = Follow(shown.Count == 0 ? "any" : "any other", null, Math.Max(0, burns - shown.Sum(fire => fire.Chance)), []);
            yield return shown.Count == answered.Count ? rest with { WhatToDo = "Do not thin after it." } : rest with { WhatToDo = "Measure the stand and plan again." };
        }
    }

    private static string InWords(IReadOnlyList<Thinning> thinnings, Advice advice)
    {
        string cuts = Text.List(thinnings.Select(thinning => Text.Of($"{thinning.BasalAreaPct:0.##}% in year {thinning.Year}")));
        return thinnings.Count == 0 ? "Do not thin."
            : advice == Advice.DoNotThin ? $"No need to thin: the best policy removes {cuts}, but its whole gain is too small to be worthwhile."
            : $"Thin from below, removing this share of basal area: {cuts}.";
    }

    private sealed record Line(string Stand, string FirstFire, FireResponse? Fire, double Chance, Thinning? Next, string WhatToDo);
}
