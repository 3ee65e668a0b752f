namespace Heartwood.Planning.Estate;

/// <summary>Finds the settings of a problem that do not fit together, and those that would do nothing.</summary>
internal static class EstateChecks
{
    public const int MostPlans = 2000;

    public static IEnumerable<Notice> Of(EstateProblem problem, EstateModel model, int periods)
    {
        bool optimizes = problem.Mode == EstateMode.Optimize, burns = problem.FireCyclesYears.Any(double.IsFinite), hasCut = problem.CutsM3Year.Count > 0;
        (bool Holds, string Setting, string Problem, string Fix)[] faults =
        [
            (problem.Mode == EstateMode.Replay && problem.Schedule is null, nameof(problem.Schedule), "there is no schedule to replay.", "Give one with --schedule FILE."),
            (problem.Schedule is not null && problem.Mode != EstateMode.Replay, nameof(problem.Schedule), "a schedule is used only in a replay.", "Add --mode replay, or leave it out."),
            (problem.Schedule is { } schedule && schedule.Model != model, nameof(problem.Schedule), "the schedule was read with another model.", "Read the two together."),
            (problem.Mode == EstateMode.Replay && problem.Replicates > 0, nameof(problem.Replicates), "a schedule cannot be kept to once random fire has burnt its stands.", "Optimise, so that each period is planned again."),
            (hasCut && problem.Mode is EstateMode.Grow or EstateMode.Replay, nameof(problem.CutsM3Year), "this mode does not decide what to cut.", "Use --mode optimize or oldest-first."),
            (hasCut && (problem.EvenFlowPct is not null || problem.IsNonDeclining), nameof(problem.CutsM3Year), "a cut is the same in every period, so it leaves no flow to limit.", "Give a cut, or a rule for the flow."),
            (problem.Mode == EstateMode.OldestFirst && !problem.CutsM3Year.All(double.IsFinite), nameof(problem.CutsM3Year), "only the optimiser finds the largest cut.", "Give a number, or use --mode optimize."),
            (problem.Mode == EstateMode.OldestFirst && !hasCut && model.Queue is null, nameof(problem.CutsM3Year), "there is no target to cut to, and the model has no queue.", "Add --cut M3_A_YEAR."),
            (optimizes && !problem.StatesFlow && model.Program is null && problem.Objective == EstateObjective.Timber, nameof(problem.Mode),
                "the model has no objective to optimise.", "State a problem with --even-flow 5 or --cut max, or choose --mode grow."),
            (optimizes && problem is { Objective: EstateObjective.Value, TimberPricePerM3: null }, nameof(problem.TimberPricePerM3), "value needs a price for timber.", "Add --timber-price, in dollars for a standing m³."),
            (problem.FrontierPoints > 0 && (!optimizes || hasCut || problem.FireCyclesYears.Count > 1 || problem.Objective == EstateObjective.Carbon || problem.CarbonFloorTC is not null), nameof(problem.FrontierPoints),
                "a frontier trades one objective for carbon, at one fire cycle.", "Optimise with a rule such as --even-flow 5, and with no cut, carbon objective or carbon floor."),
            (problem.Species.Count + problem.Disturbances.Count > 0 && problem.SpatialUnit is null, nameof(problem.SpatialUnit), "the carbon engine needs a place.", "Give a spatial unit's number, or its province and ecozone."),
            (problem.Cases.Skip(MostPlans).Any(), nameof(problem.CutsM3Year), Text.Of($"the cuts and fire cycles make more than {MostPlans:N0} plans."), "Take longer steps."),
            (periods * model.PeriodYears > Budget.BudgetProblem.YearBounds.Most, nameof(problem.Periods), Text.Of($"the horizon is {periods * model.PeriodYears:N0} years."), $"Plan {Budget.BudgetProblem.YearBounds}."),
        ];
        FaultList found = new();
        Array.ForEach(Array.FindAll(faults, fault => fault.Holds), fault => found.Add(new(fault.Setting), fault.Problem, fault.Fix));
        found.ThrowIfAny();

        (bool Holds, string Message)[] doubts =
        [
            (problem.Mode is EstateMode.Grow or EstateMode.OldestFirst
                && ((problem.EndingStockM3 ?? problem.OldForestHa ?? problem.CarbonFloorTC ?? problem.EvenFlowPct) is not null || problem.IsNonDeclining || problem.Objective != EstateObjective.Timber),
                "An objective, floors and rules for the flow are for the optimiser, so this run ignores them."),
            (!burns && (problem.Replicates > 0 || problem.SalvageShare > 0), "With no fire cycle, replicates and salvage have no effect."),
            (problem.CarbonPrice > 0 && problem.Objective != EstateObjective.Value, "The carbon price has no effect unless the objective is value."),
            (problem.EvenFlowPct is > 0 and < 1, "The even flow is a percentage, and is below 1%. For 5%, give 5."),
            (problem.EndingStockM3 is > 0 and <= 100 || problem.CarbonFloorTC is > 0 and <= 100 || (problem.OldForestHa is > 0 and <= 100 && problem.OldForestHa < 0.01 * model.AreaHa),
                "A floor is so low that it can hardly bind. ending_stock, old_forest and carbon_floor are totals in m³, hectares and tonnes, and not shares or amounts per hectare."),
            (problem.OldAgeYears <= 30, "Forest counts as old from a very young age. Check that old_age is in years, and not periods."),
            (problem.CutsM3Year.Count is 2 or 3 && problem.CutsM3Year.All(cut => cut < 1000) && problem.CutsM3Year.Skip(1).All(cut => cut >= 100),
                $"A comma parts the cuts, so they are {Text.List(problem.CutsM3Year.Select(cut => Text.Of($"{cut}")))} m³ a year. For one larger cut, leave out the comma."),
            (optimizes && burns && problem is { SalvageShare: > 0, StatesFlow: false }, "The model's own outputs do not count salvage, so its objective and constraints leave that out."),
            (optimizes && problem.StatesFlow && model.Program is not null, "The stated flow takes the place of the model's whole OPTIMIZE section, so its constraints and exclusions are not kept."),
            (burns && problem is { SalvageShare: > 0, Replicates: > 0 }, "A period's green cut is set for the mean salvage. In a replicate the harvest then varies with the fire, and that is not counted as a failure."),
            (problem.LifespanYears is not null && model.Lifespans.Count > 0, "The model has lifespans of its own, which win over the setting wherever they apply."),
        ];
        return doubts.Where(doubt => doubt.Holds).Select(doubt => new Notice(NoticeKind.Doubtful, doubt.Message));
    }
}
