using Heartwood.Numerics;
using Heartwood.Planning.Landscape;
using Heartwood.Science.Carbon;

namespace Heartwood.Reports;

/// <summary>The scenarios of a landscape in plain words.</summary>
internal sealed class LandscapeAnswer(LandscapeResult result, UnitFormat format)
{
    private readonly LandscapeProblem problem = result.Problem;
    private readonly LandscapeOutcome first = result.Outcomes[0];

    public Answer Answer => new(
        result.Outcomes.Count == 1 ? OfOne() : OfSeveral(),
        [.. Reasons().OfType<string>()],
        [result.Model.IsMadeUp ? "This landscape is made up, and describes no real place." : null, .. result.Outcomes.Select(Shortfall), .. result.Outcomes.Select(Breach)],
        [.. Assumptions().OfType<Fact>()]);

    public IReadOnlyList<Fact> Limits =>
    [
        new("A simulation", "Blocks follow rules, and nothing is optimised. A largest cut is even, is found to 1%, and holds for the luck of the replicates that it was tried in."),
        new("Roads and blocks", "Roads are straight, and know nothing of slope or cost. Every harvest is a clearcut. The maps show one way that the rules could play out, and are no operational plan."),
        new("Retained trees", "The share that is retained, or not harvestable, is a part of its cell that is never cut, with its own age and carbon."),
        .. result.Model.Fire is null ? [] : (Fact[])[new("Fire", "No fire comes from beyond the map or jumps a gap, so edges burn less. The climate is that of the weather given, for ever. The burn map shows a pattern, and is no forecast.")],
        .. CarbonWords.Limits,
    ];

    private string Span => Text.Count(problem.Years, "year");

    public static List<string> Lines(LandscapeResult result, UnitSystem units) => new LandscapeAnswer(result, new(units)) is var words ? words.Answer.Lines(result.Outcomes.Count > 1 ? words.Scenarios().Lines() : null) : [];

    public Table<LandscapeOutcome> Scenarios() => new Table<LandscapeOutcome>("Each scenario", result.Outcomes, format)
        .Words("Scenario", outcome => outcome.Scenario.Name)
        .Numbers("Harvestable", Measure.WholeArea, outcome => Harvestable(outcome))
        .Numbers("Cut aimed for", Measure.Volume, outcome => outcome.CutsM3Year.Sum())
        .Numbers("Harvest a year", Measure.Volume, outcome => YearlyHarvest(outcome))
        .Numbers("Burnt a year", Measure.WholeArea, outcome => outcome.Total(year => year.BurnedHa) / problem.Years)
        .Numbers("Forest at the end", Measure.Carbon, outcome => outcome.Carbon[^1][PoolSet.Ecosystem])
        .Numbers("Products", Measure.Carbon, outcome => outcome.Products[^1].StoredTC)
        .Numbers("Change in both", Measure.Carbon, outcome => Change(outcome));

    private static double Harvestable(LandscapeOutcome outcome) => outcome.Netdowns[^1].AreasHa.Sum();

    private static double Change(LandscapeOutcome outcome) => outcome.Ledger.Rows[^1].StockTC - outcome.Ledger.Rows[0].StockTC;

    private double YearlyHarvest(LandscapeOutcome outcome) => outcome.Total(year => year.HarvestM3) / problem.Years;

    /// <summary>Unlike the harvest, it leaves out what the last blocks take beyond the cut.</summary>
    private double CutMet(LandscapeOutcome outcome) => outcome.CutsM3Year.Sum() - outcome.Total(year => year.ShortfallM3) / problem.Years;

    private string Carbon(double tonnes) => format.Rounded(Measure.Carbon, Math.Abs(tonnes));

    private string Yearly(double volume) => $"{format.Rounded(Measure.Volume, volume)} a year";

    private string In(LandscapeOutcome outcome) => result.Outcomes.Count > 1 ? $" in {outcome.Scenario.Name}" : "";

    /// <summary>A figure of the first few scenarios, or one if it is the same in all.</summary>
    private string Each(Func<LandscapeOutcome, string> figure) =>
        result.Outcomes.Select(figure).Distinct().Count() == 1 ? figure(first) : Text.List(result.Outcomes.Take(4).Select(outcome => figure(outcome) + In(outcome)));

    private string OfOne()
    {
        string carbon = $"the forest and its products {(Change(first) >= 0 ? "gain" : "lose")} {Carbon(Change(first))} in {Span}";
        double cut = first.CutsM3Year.Sum();
        return cut == 0 ? $"With no harvest, {carbon.Replace(" and its products gain", " gains", StringComparison.Ordinal).Replace(" and its products lose", " loses", StringComparison.Ordinal)}."
            : first.Scenario.FireEmulation > 0 ? $"A harvest that emulates fire yields {Yearly(cut)}, and {carbon}."
            : first.WasSearched.All(searched => searched) ? $"The largest cut that holds is {Yearly(cut)}, and with it {carbon}."
            : first.Total(year => year.ShortfallM3) > 0 ? $"A cut of {Yearly(cut)} does not {(first.ReplicatesShort < problem.Replicates ? "always " : "")}hold. At a mean of {Yearly(YearlyHarvest(first))}, {carbon}."
            : $"A cut of {Yearly(cut)} holds, and {carbon}.";
    }

    private string OfSeveral()
    {
        var best = result.Outcomes.Skip(1).MaxBy(Change)!;
        var (gain, timber) = (Change(best) - Change(first), CutMet(best) - CutMet(first));
        return gain == 0 && timber == 0 ? $"There is no difference between {best.Scenario.Name} and {first.Scenario.Name}."
            : $"After {Span}, {best.Scenario.Name} holds {Carbon(gain)} {(gain >= 0 ? "more" : "less")} than {first.Scenario.Name}{(Math.Abs(timber) <= 0.002 * YearlyHarvest(first) ? "" : $", and cuts {format.Rounded(Measure.Volume, Math.Abs(timber))} {(timber < 0 ? "less" : "more")} a year")}.";
    }

    private IEnumerable<string?> Reasons()
    {
        yield return $"Of {format.Amount(Measure.WholeArea, result.Model.ForestHa)} of forest, the share that may be cut is {Each(outcome => UnitFormat.Percent(Harvestable(outcome) / result.Model.ForestHa))}.";
        yield return $"The forest itself starts with {Carbon(first.Carbon[0][PoolSet.Ecosystem])}. It ends with {Each(outcome => Carbon(outcome.Carbon[^1][PoolSet.Ecosystem]))}.";
        if (result.Outcomes.Count > 1 && result.Outcomes.Skip(1).MaxBy(Change) is { } best && Change(best) != Change(first))
        {
            double[] gains = [.. best.Beyond(first)[^1].Select(gain => gain * WarmingPotentials.CO2PerC).Order()];
            yield return $"The difference, with wood products counted, is {format.Rounded(Measure.CO2e, (Change(best) - Change(first)) * WarmingPotentials.CO2PerC)}. It is not a number of credits."
                + (gains.Length > 1 ? $" In 9 of 10 replicates it is from {format.Range(Measure.CO2e, Quantiles.Of(gains, 0.05), Quantiles.Of(gains, 0.95))}." : "");
        }
        if (result.Model.Fire is not null)
        {
            string Cycle(LandscapeOutcome outcome) =>
                outcome.FireZones.Sum(zone => zone.ForestHa / zone.CycleYears) is > 0 and double burnt ? $"a fire cycle of {format.Amount(Measure.Year, result.Model.ForestHa / burnt)}" : "no fire";
            yield return $"The runs come to {Each(Cycle)}."
                + (problem.Replicates > 1 ? $" The chance that the forest itself ends with less carbon than it starts with is {Each(outcome => UnitFormat.Percent(outcome.Risk.SourceSinceStart[^1]))}." : "");
        }
        yield return (result.Model.Fire is not null || result.Model.Outbreaks.Count > 0) && result.Outcomes.Any(outcome => outcome.CutsM3Year.Sum() > 0)
            ? $"After any salvage, the timber lost on harvestable land is {Each(outcome => Yearly(outcome.Total(year => year.KilledM3 - year.SalvageM3) / problem.Years))}."
            : null;
    }

    private string? Shortfall(LandscapeOutcome outcome) => Enumerable.Range(1, problem.Years).Where(year => outcome.Means[year].IsShort).ToList() is [var start, ..] missed
        ? Text.Of($"The cut{In(outcome)} is missed in {(problem.Replicates > 1 ? Text.Of($"{outcome.ReplicatesShort:N0} of {problem.Replicates:N0} replicates") : Text.Count(missed.Count, "year"))}, first in year {start}. ")
            + $"In all, {UnitFormat.Percent(outcome.Scenario.FireEmulation > 0 ? outcome.Total(year => year.ShortfallHa) / outcome.Total(year => year.ShortfallHa + year.HarvestHa) : outcome.Total(year => year.ShortfallM3) / problem.Years / outcome.CutsM3Year.Sum())} of it is not found."
        : null;

    private string? Breach(LandscapeOutcome outcome) => outcome.Zones.Count(zone => Enumerable.Range(0, problem.Years + 1).Any(year => !zone.IsMet(year))) is > 0 and int count
        ? Text.Of($"Of {Text.Count(outcome.Zones.Count, "constrained zone")}{In(outcome)}, {count} {(count == 1 ? "is" : "are")} past the limit in some year: from the start, or by natural disturbance, and never by harvest.")
        : null;

    private IEnumerable<Fact?> Assumptions()
    {
        var (model, searched) = (result.Model, result.Outcomes.Where(outcome => outcome.WasSearched.Contains(true)).ToList());
        yield return new("Cut", searched.Count == 0 ? "as given" : Text.Of($"the largest even flow that holds for {Math.Max(problem.Years, problem.FlowYears)} years{(problem.TestedReplicates > 1 ? Text.Of($" in {problem.TestedReplicates} replicates") : "")}{(model.ManagementUnits.Count > 1 ? " in each management unit" : "")}{(result.Outcomes.Any(outcome => outcome.WasSearched.Contains(false)) ? ", where none is given" : "")}"));
        yield return new("Cells", $"{format.Given(Measure.Area, model.Grid.CellHa)} each, in {Text.Count(model.Units.Length, "analysis unit")}");
        yield return model.Fire is null ? null : new("Fire", problem.Scenarios.Any(scenario => scenario.Fire == FireMode.Spread)
            ? Text.Of($"it spreads for {problem.Spread.BurnHours:0.#} hours a day, by a model whose constants are not fitted to any real fires, and kills all that it burns")
            : "it does not spread");
        yield return model is { Ecosystems: null } and ({ Fire: not null } or { Outbreaks.Count: > 0 }) ? null : new("Natural disturbance", model.Ecosystems?.Rates.Where(rate => rate > 0).ToList() is { Count: > 0 } rates
            ? $"stands are killed every {format.Range(Measure.Year, 1 / rates.Max(), 1 / rates.Min())} on average{(problem.SparesHarvestable ? ", but not on harvestable land" : "")}, and emit as in a wildfire"
            : "none");
        yield return model.Outbreaks.Count > 0 ? new("Insects", $"{Text.Count(model.Outbreaks.Count, "outbreak")}, which kill whole stands") : null;
        yield return problem.Replicates > 1 ? new("Replicates", Text.Of($"{problem.Replicates:N0}, of which figures are means")) : null;
        foreach (var fact in CarbonWords.Assumptions(problem.Model, [result.Unit]))
        {
            yield return fact;
        }
        yield return result.Outcomes.Any(outcome => outcome.Products[^1].StoredTC > 0) ? CarbonWords.Products(problem.Products) : null;
    }
}
