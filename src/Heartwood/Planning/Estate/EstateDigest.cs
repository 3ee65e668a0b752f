namespace Heartwood.Planning.Estate;

/// <summary>Turns a history into the figures of a result.</summary>
internal sealed class EstateDigest(EstateSetup setup, History history)
{
    private readonly EstateModel model = setup.Model;

    public EstatePeriod[] Periods(CarbonAccount carbon, double[]? linear) => [.. carbon.Periods.Select((now, period) => PeriodOf(period, now, carbon.Periods[Math.Max(0, period - 1)]) with { LinearCarbonTC = linear?[period] })];

    /// <summary>An output that cannot be worked out adds a notice in place of its values.</summary>
    public List<OutputSeries> Outputs(IReadOnlyDictionary<Variable, double>? levels, List<Notice> notices)
    {
        var (reader, all) = (new OutputReader(history, levels), new List<OutputSeries>());
        foreach (var (name, output) in model.Outputs.Where(output => output.Value.Formula is not Unreadable))
        {
            try
            {
                all.AddRange([
                    .. from code in output.Themes.SelectMany(theme => model.Themes[theme].Codes).Distinct().Prepend(null)
                       let formula = new Reference(name, output.Place) { Code = code }
                       select new OutputSeries(output.Name, code ?? "", [.. Enumerable.Range(0, history.Next).Select(period => reader.Value(formula, period))]),
                ]);
            }
            catch (InputException error)
            {
                notices.Add(new(NoticeKind.Doubtful, $"The output {output.Name} is left out. {error.Faults[0]}"));
            }
        }
        return all;
    }

    public IEnumerable<Notice> Notices(CarbonAccount carbon)
    {
        var flows = history.Flows.SelectMany((flows, period) => flows.Where(flow => flow.Treatment.IsFire || flow.Treatment.Action is not null).Select(flow => (flow.Treatment, flow.AreaHa, Period: period))).ToList();
        if (flows.Find(flow => flow.Treatment is { HasTransition: false, Action.Transitions.Count: > 0 }).Treatment is { } stray)
        {
            yield return new(NoticeKind.Assumed, $"No transition of {stray.Action!.Name} matches some of the land that it treats, such as {model.Describe(stray.Source.Type.Codes)}. That land keeps its type.");
        }
        if (flows.FindAll(flow => flow.Treatment.Action is { ResetsAge: true } action && action != model.Death && !setup.IsHarvest(flow.Treatment)) is { Count: > 0 } others)
        {
            yield return new(NoticeKind.Doubtful, Text.Of(
                $"The plan also starts {others.Sum(flow => flow.AreaHa):#,0.#} ha again by {Text.List(others.Select(flow => flow.Treatment.Action!.Name).Distinct())}, which is not counted as harvest. Any trees there are lost."));
        }
        double Salvage((Treatment Treatment, double AreaHa, int Period) flow) => flow.Treatment.IsFire ? flow.AreaHa * setup.HarvestM3Ha(history.Estate, flow.Treatment, flow.Period) : 0;
        if (flows.Where(flow => !setup.CanBeHarvested(history.Estate, flow.Treatment.Source, flow.Period)).Sum(Salvage) / flows.Sum(Salvage) is > 0.005 and var share)
        {
            yield return new(NoticeKind.Doubtful, Text.Of($"{100 * share:0}% of the salvage is from stands that could not have been harvested. To leave those, set salvage_from to operable."));
        }
        if (carbon.Budget is { Project: var project, Notices: var own })
        {
            var meanings = project.DisturbanceTypes.Zip(project.Mapping.Disturbances, (type, mapped) => $"{type.Name[..type.Name.LastIndexOf(' ')]} is \"{mapped!.Name}\"").Skip(1).Distinct().Order(StringComparer.Ordinal);
            yield return new(NoticeKind.Assumed, $"In the carbon engine, every stand began with a wildfire{string.Concat(meanings.Select(meaning => $"; {meaning}"))}. Set disturbance to change what an action is.");
            foreach (var notice in own.Where(notice => notice.Message.StartsWith(Budget.CurveFinder.Subject, StringComparison.Ordinal)))
            {
                yield return notice;
            }
            if (own.Any(notice => notice.Message.StartsWith(Budget.BudgetRun.OddReset, StringComparison.Ordinal)))
            {
                yield return new(NoticeKind.Doubtful, "A transition sets an age that does not fit the trees that its action leaves, so in the carbon engine such land holds more or less than its yield implies.");
            }
            if (history.Land[0].Keys.Any(land => Math.Abs(land.Type.Yield(setup.VolumeYield, land.Age, 1) - land.Type.Yield(setup.VolumeYield, land.Age, setup.Periods)) > 1e-6))
            {
                yield return new(NoticeKind.Doubtful, $"The yield {setup.VolumeYield} changes with the period. Timber follows that, but the carbon engine grows every stand by the yields of period 1.");
            }
        }
    }

    private EstatePeriod PeriodOf(int period, CarbonPeriod now, CarbonPeriod before)
    {
        var (estate, area) = (history.Estate, history.Land[0].Values.Sum());
        double Treated(Func<Treatment, bool> counts, Func<Treatment, double>? perHa = null) => history.Flows[period].Sum(flow => counts(flow.Treatment) ? flow.AreaHa * (perHa?.Invoke(flow.Treatment) ?? 1) : 0);
        double Mean(Func<AreaClass, double> perHa) => history.Land[period].Sum(land => land.Value * perHa(land.Key)) / area;

        double harvest = history.Sum(setup.Harvest, period), burned = Treated(treatment => treatment.IsFire), salvage = Treated(treatment => treatment.IsFire, treatment => setup.HarvestM3Ha(estate, treatment, period));
        return new(period)
        {
            HarvestAreaHa = Treated(setup.IsHarvest),
            HarvestM3 = harvest,
            SalvageM3 = salvage,
            GrowingStockM3 = history.Sum(Quantity.Stock, period),
            BurnedHa = burned,
            DiedHa = Treated(treatment => treatment.Action == model.Death),
            MeanAgeYears = Mean(land => land.Age * model.YearsPerAge),
            MaiM3HaYear = Mean(land => land.Age == 0 ? 0 : estate.VolumeM3Ha(land, period) / (land.Age * model.YearsPerAge)),
            OldForestHa = history.Sum(setup.OldForest, period),
            ForestTC = now.ForestTC,
            ProductsTC = now.ProductsTC,
            SequesteredTC = now.SequesteredTC,
            FireReleaseTC = now.FireReleaseTC,
            HarvestTC = now.HarvestTC,
            SinkTC = now.ForestTC - before.ForestTC,
            SinkWithProductsTC = now.ForestTC + now.ProductsTC - before.ForestTC - before.ProductsTC,
            IpccSinkTC = period == 0 ? 0 : FactorCarbon.IpccSinkTC(area, model.PeriodYears, burned, harvest - salvage),
        };
    }
}
