namespace Heartwood.Planning.Estate;

/// <summary>A problem set against a model: what its names mean there, and what it leaves to be assumed.</summary>
internal sealed class EstateSetup
{
    private const int UsualPeriods = 10;

    public EstateSetup(EstateModel model, EstateProblem problem, CancellationToken cancellation)
    {
        (Model, Problem, Periods) = (model, problem, problem.Periods ?? model.Periods ?? UsualPeriods);
        if (problem.Periods is null && model.Periods is null)
        {
            Notices.Add(new(NoticeKind.Assumed, Text.Of($"The model states no horizon, so {Periods} periods are planned. Set periods for another.")));
        }
        Notices.AddRange(EstateChecks.Of(problem, model, Periods));
        VolumeYield = Model.VolumeYield(Problem.VolumeYield, Notices);
        HarvestActions = FindHarvests();
        Harvest = new() { Treated = HarvestM3Ha };
        OldForest = new() { Standing = (_, land, _) => land.Age * model.YearsPerAge > problem.OldAgeYears ? 1 : 0 };
        Carbon = problem.SpatialUnit is null ? new FactorCarbon(this) : new EngineCarbon(this, cancellation);
        var estate = NewEstate();
        var start = estate.Start();
        ChainDoubt = problem.Mode == EstateMode.Optimize ? FindChain(estate, start.Keys) : null;
        Notices.AddRange(ChainDoubt is null ? [] : [new(NoticeKind.Doubtful, ChainDoubt)]);
        if (start.Where(land => !land.Key.Type.Defines(VolumeYield)).ToList() is [var first, ..] bare)
        {
            Notices.Add(new(NoticeKind.Doubtful, Text.Of($"The yield {VolumeYield} is not defined for {bare.Sum(land => land.Value):#,0.#} ha, such as {model.Describe(first.Key.Type.Codes)}. That land counts as having no volume.")));
        }
    }

    public EstateModel Model { get; }

    public EstateProblem Problem { get; }

    public int Periods { get; }

    public int Years => Periods * Model.PeriodYears;

    public string VolumeYield { get; }

    public EstateAction[] HarvestActions { get; }

    /// <summary>In m³, with salvage.</summary>
    public Quantity Harvest { get; }

    public Quantity OldForest { get; }

    public EstateCarbon Carbon { get; }

    /// <summary>What to say if the model seems to want two actions on one hectare in one period.</summary>
    public string? ChainDoubt { get; }

    public List<Notice> Notices { get; } = [];

    public Estate NewEstate() => new(Model, Periods, VolumeYield, Problem.LifespanYears);

    public double BurntShare(double cycleYears) => 1 - Math.Exp(-Model.PeriodYears / cycleYears);

    public bool IsHarvest(Treatment treatment) => Array.IndexOf(HarvestActions, treatment.Action) >= 0;

    public bool CanBeHarvested(Estate estate, AreaClass land, int period) => Array.Exists(estate.Options(land, period), IsHarvest);

    /// <summary>The share of a treatment that is fire followed by salvage.</summary>
    public double Salvaged(Estate estate, Treatment treatment, int period) =>
        treatment.IsFire && (!Problem.SalvagesOperableOnly || CanBeHarvested(estate, treatment.Source, period)) ? Problem.SalvageShare : 0;

    public double HarvestM3Ha(Estate estate, Treatment treatment, int period) => treatment.Action is null
        ? Salvaged(estate, treatment, period) is > 0 and var share ? share * estate.VolumeM3Ha(treatment.Source, period) : 0
        : IsHarvest(treatment) ? estate.RemovedM3Ha(treatment, period) : 0;

    /// <summary>A figure at the end or on average, as the problem counts carbon.</summary>
    public double Counted(IReadOnlyList<EstatePeriod> periods, Func<EstatePeriod, double> figure) => Problem.CountsEndingCarbon ? figure(periods[^1]) : periods.Skip(1).Average(figure);

    /// <summary>Looks for an action that opens the way to another.</summary>
    private static string? FindChain(Estate estate, IEnumerable<AreaClass> start) => (
        from land in start
        from first in estate.Options(land, 1).Skip(1)
        from result in first.Results
        from second in estate.Options(result.Class, 1)
        where second.Action is not null && !Array.Exists(estate.Options(land, 1), option => option.Action == second.Action)
        select $"A hectare takes one action in a period here, so {second.Action!.Name} cannot follow {first.Action!.Name} until the next. A program that allows both at once can give another answer.").FirstOrDefault();

    private EstateAction[] FindHarvests()
    {
        if (Problem.HarvestActions.Count > 0)
        {
            return [.. Problem.HarvestActions.Select(name => Model.Actions.Find(action => action.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(new Place(nameof(Problem.HarvestActions)), $"the model has no action \"{name}\".", $"Give {Text.List(Model.Actions.Select(action => action.Name), "or", most: 12)}."))];
        }
        var cutting = Model.Actions.FindAll(action => action.ResetsAge || action.PartialYields.Count > 0);
        var found = cutting.FindAll(action => action.CountedYields.Contains(VolumeYield)) is { Count: > 0 } counted ? counted : cutting;
        if (Model.Actions.Count > 1 || found.Count < Model.Actions.Count)
        {
            Notices.Add(new(NoticeKind.Assumed, $"Of the model's actions, {Text.List(found.Select(action => action.Name).DefaultIfEmpty("none"))} {(found.Count > 1 ? "count" : "counts")} as harvest. Set harvest for others."));
        }
        return [.. found];
    }
}
