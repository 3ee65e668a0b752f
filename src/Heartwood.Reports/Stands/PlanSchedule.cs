using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;

namespace Heartwood.Reports;

/// <summary>What to cut while no fire has come, and what to do after the first.</summary>
internal static class PlanSchedule
{
    private const string PlanAgain = "After a second fire, measure the stand and plan again.";

    public static Section Section(StandPlan plan, UnitFormat format)
    {
        if (!plan.EverThins)
        {
            return new("Schedule", Blocks.Paragraph(plan.HasFire ? $"Do not thin, either before or after a first fire. {PlanAgain}" : "Do not thin in any year."));
        }

        var policy = Markup.Of($"{Cuts(plan, format)}{(plan.HasFire ? AfterFire(plan, format) : null)}");
        return plan.IsWorthwhile
            ? new("Schedule", policy)
            : new(
                "Schedule",
                Blocks.Paragraph($"Do not thin. {StandAnswer.WhyNot(plan, format)}{(plan.HasFire ? $" {PlanAgain}" : "")}"),
                Markup.Of($"<details><summary>That policy, for the record (not advised)</summary>{policy}</details>"));
    }

    /// <summary>Runs of first fires, of one severity and in adjoining stages, after which the same thing is to be done.</summary>
    public static List<List<FireResponse>> Runs(StandPlan plan)
    {
        List<List<FireResponse>> runs = [];
        foreach (var response in plan.Responses.OrderBy(response => (int)response.Severity))
        {
            if (runs is [.., [.., var last] run] && last.Severity == response.Severity && last.ToYear == response.FromYear && Action(plan, last) == Action(plan, response))
            {
                run.Add(response);
            }
            else
            {
                runs.Add([response]);
            }
        }

        return runs;
    }

    public static string Action(StandPlan plan, FireResponse response) => response.Thinnings.Count == 0 ? "No thinning after it"
        : response.Thinnings.SequenceEqual(plan.Thinnings.Where(thinning => thinning.Year >= response.ToYear)) ? "Keep to the schedule"
        : $"Remove {StandWords.Cuts(response.Thinnings)}";

    private static Markup Cuts(StandPlan plan, UnitFormat format)
    {
        if (plan.Thinnings.Count == 0)
        {
            return Blocks.Paragraph("Do not thin while no fire has come.");
        }

        var table = new Table<ScheduleStep>(plan.HasFire ? "Thin from below, while no fire has come" : "Thin from below", [.. plan.Schedule.Where(step => step.ThinPct > 0)], format)
            .Words("Year", step => step.Year == 0 ? "Now" : Text.Of($"{step.Year}"))
            .Figures("Basal area to cut", step => UnitFormat.GivenPercent(step.ThinPct / 100))
            .Numbers("Diameter limit", Measure.Diameter, step => step.Harvest.LargestDbhCm)
            .Numbers("Basal area before", Measure.BasalArea, step => step.Before.BasalAreaM2Ha)
            .Numbers("Basal area left", Measure.BasalArea, step => step.Before.BasalAreaM2Ha - step.Harvest.BasalAreaM2Ha)
            .Numbers("Trees cut", Measure.Density, step => step.Harvest.TreesPerHa)
            .Numbers("Trees left", Measure.Density, step => step.Before.TreesPerHa - step.Harvest.TreesPerHa)
            .Numbers("Volume cut", Measure.VolumePerArea, step => step.Harvest.VolumeM3Ha);
        if (plan.HasFire)
        {
            table.Shares("Chance of no fire yet", step => step.NoFireChance);
        }

        return Markup.Of($"{table.Html()}{Blocks.Note("Mark every tree thinner than the diameter limit at breast height, and enough of that size to reach the basal area to be left. Limits for later years come from projected growth, so cruise before marking. Volume is whole stems of every size, not merchantable volume.")}");
    }

    private static Markup AfterFire(StandPlan plan, UnitFormat format)
    {
        if (plan.Responses.All(response => response.Thinnings.Count == 0))
        {
            return Blocks.Paragraph(plan.Thinnings.Count > 0
                ? $"After a first fire, drop the rest of the schedule and do not thin. {PlanAgain}"
                : $"Do not thin after a first fire either: the policy thins only after repeated fires. {PlanAgain}");
        }

        var table = new Table<List<FireResponse>>("After a first fire, in place of the schedule", Runs(plan), format)
            .Words("First fire", run => Text.Of($"{(run[0].Severity == Severity.Severe ? "Severe" : "Moderate")}, years {run[0].FromYear}–{run[^1].ToYear}"))
            .Words("What to do", run => Action(plan, run[0]))
            .Shares("Chance", run => run.Sum(response => response.Chance))
            .Figures("Basal area killed", run => Text.Range(
                UnitFormat.Percent(run.Min(response => response.BasalAreaKilledShare)), UnitFormat.Percent(run.Max(response => response.BasalAreaKilledShare))));
        return Markup.Of($"{table.Html()}{Blocks.Note($"Years count from now, not from the fire. Moderate and severe describe the weather, not the damage. The model burns the stand as it is at the end of each stage; an earlier fire meets smaller trees and may kill more. The expected gain includes these responses, and others to later fires. {PlanAgain}")}");
    }
}
