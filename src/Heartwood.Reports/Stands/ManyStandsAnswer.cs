using Heartwood.Planning.Stands;
using Heartwood.Science.Trees;

namespace Heartwood.Reports;

/// <summary>Which of several stands to thin, in plain words. Its gains are those of following the advice.</summary>
internal static class ManyStandsAnswer
{
    public static List<string> Lines(IReadOnlyList<StandPlan> ranked, UnitFormat format, IReadOnlyList<RoadComparison> roads)
    {
        var measure = ranked[0].ValueMeasure;
        var table = new Table<StandPlan>("", ranked, format)
            .Words("Stand", plan => StandWords.Name(plan.Stand))
            .Words("Advice", Verdict)
            .Numbers(PlanTerms.NeverThinName, measure, plan => plan.NeverThin.Value)
            .Numbers("Best gain", measure, plan => plan.Gain)
            .Shares("At risk", plan => plan.HasFire ? plan.Advised.ShareAtRisk : null);
        return Of(ranked, format, roads).Lines(table.Lines());
    }

    public static Answer Of(IReadOnlyList<StandPlan> plans, UnitFormat format, IReadOnlyList<RoadComparison> roads)
    {
        List<Stand> stands = [.. plans.Select(plan => plan.Stand)];
        return new(
            Headline(plans),
            [.. Gain(plans, format), Risk(plans), .. SuppressionFigures.Sentences(plans, roads, format)],
            [.. PlanAssumptions.Cautions(plans), StandWords.MissingAreas(stands, format)],
            PlanAssumptions.Of(plans, format));
    }

    /// <summary>The advice in a few words, with the first cut.</summary>
    public static string Verdict(StandPlan plan) => plan.Advice switch
    {
        Advice.DoNotThin => "Do not thin",
        Advice.ThinOnlyAfterFire => "Thin only after fire",
        _ => $"Thin {UnitFormat.GivenPercent(plan.Thinnings[0].BasalAreaPct / 100)} {StandWords.When(plan.Thinnings[0].Year)}{(plan.Thinnings.Count > 1 ? ", and later" : "")}",
    };

    private static string Headline(IReadOnlyList<StandPlan> plans)
    {
        int all = plans.Count, thin = plans.Count(plan => plan.Advice == Advice.Thin), afterFire = plans.Count(plan => plan.Advice == Advice.ThinOnlyAfterFire);
        int rest = all - thin - afterFire;
        string left = rest == 0 ? "" : rest == 1 ? " Do not thin the other one." : Text.Of($" Do not thin the other {rest:N0}.");
        return rest == all ? Text.Of($"Do not thin any of the {all:N0} stands.")
            : thin == 0 ? Text.Of($"Thin {afterFire:N0} of the {all:N0} stands, and only after a fire.{left}")
            : afterFire == 0 ? Text.Of($"Thin {thin:N0} of the {all:N0} stands.{left}")
            : Text.Of($"Thin {thin:N0} of the {all:N0} stands, and {afterFire:N0} more only after a fire.{left}");
    }

    private static IEnumerable<string> Gain(IReadOnlyList<StandPlan> plans, UnitFormat format)
    {
        var (first, years) = (plans[0], plans[0].Problem.Years);
        string baseline = format.Amount(first.ValueMeasure, PlanTerms.Mean(plans, plan => plan.NeverThin.Value));
        yield return first.IsForCarbon
            ? Text.Of($"Never thinned, the stands are expected to store a mean of {baseline} at year {years}.")
            : $"Never thinned, the stands have a mean expected net present value of {baseline}.";

        List<StandPlan> thinned = [.. plans.Where(plan => plan.IsWorthwhile)];
        if (thinned.Count == 0)
        {
            yield return "No thinning policy was found with a worthwhile gain.";
            yield break;
        }

        double gain = PlanTerms.Mean(thinned, plan => plan.Gain), area = PlanTerms.AreaHa(thinned);
        string total = thinned.All(plan => plan.Stand.AreaHa is not null)
            ? $": {format.Amount(first.IsForCarbon ? Measure.Carbon : Measure.Money, gain * area)} on {format.Amount(Measure.Area, area)}"
            : "";
        yield return $"Where thinning is advised, it adds a mean of {format.Amount(first.ValueMeasure, gain)}{total}.";
        if (!first.IsForCarbon)
        {
            double change = PlanTerms.Mean(thinned, plan => plan.Optimum.FinalCarbonTHa - plan.NeverThin.FinalCarbonTHa);
            yield return Text.Of($"Those stands are expected to store {StandAnswer.Difference(change, format)} at year {years} than if never thinned.");
        }
    }

    private static string Risk(IReadOnlyList<StandPlan> plans)
    {
        List<StandPlan> burning = [.. plans.Where(plan => plan.HasFire)];
        if (burning.Count == 0)
        {
            return StandAnswer.NoFire;
        }

        double loss = 1 - PlanTerms.Mean(plans, plan => plan.Advised.FinalCarbonTHa) / Math.Max(1e-9, PlanTerms.Mean(plans, plan => plan.Advised.Spread[^1].NoFireTCHa));
        string atRisk = Text.Range(UnitFormat.Percent(burning.Min(plan => plan.Advised.ShareAtRisk)), UnitFormat.Percent(burning.Max(plan => plan.Advised.ShareAtRisk)));
        return Text.Of($"With this advice, fire {StandAnswer.AverageLoss(loss, plans[0].Problem.Years)}. {StandAnswer.KilledTreesCount(plans[0])} A stand's share at risk, lost in one future out of twenty, is {atRisk}.");
    }
}
