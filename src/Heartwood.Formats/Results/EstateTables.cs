using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Results;

/// <summary>The tables of <c>estate</c>.</summary>
internal static class EstateTables
{
    private const string SummaryName = "summary.csv", PeriodsName = "periods.csv", ScheduleName = "schedule.csv", ThemesName = "themes.csv", OutputsName = "outputs.csv";
    private const string PricesName = "shadow_prices.csv", LandName = "land_values.csv", ReplicatesName = "replicates.csv", FrontierName = "frontier.csv";

    private static readonly CsvTable<EstatePeriod> Period = new("")
    {
        { "period", period => period.Period },
        { "harvest_area", period => period.HarvestAreaHa },
        { "harvest_volume", period => period.HarvestM3 },
        { "growing_stock", period => period.GrowingStockM3 },
        { "salvage_m3", period => period.SalvageM3 },
        { "burned_ha", period => period.BurnedHa },
        { "died_ha", period => period.DiedHa },
        { "mean_age_years", period => period.MeanAgeYears },
        { "mai_m3_ha_year", period => period.MaiM3HaYear },
        { "old_forest_ha", period => period.OldForestHa },
        { "forest_t_c", period => period.ForestTC },
        { "products_t_c", period => period.ProductsTC },
        { "linear_carbon_t_c", period => period.LinearCarbonTC },
        { "sequestered_t_c", period => period.SequesteredTC },
        { "fire_release_t_c", period => period.FireReleaseTC },
        { "to_products_t_c", period => period.HarvestTC },
    };

    public static IEnumerable<string> Names => [SummaryName, PeriodsName, ScheduleName, ThemesName, OutputsName, PricesName, LandName, ReplicatesName, FrontierName, .. LedgerTable.Names];

    /// <summary>What was chosen, which leaves out fire and death.</summary>
    public static IEnumerable<(int Period, Flow Flow)> Actions(EstateResult result, EstateScenario scenario) =>
        from period in scenario.History?.Flows.Index() ?? []
        from flow in period.Item
        where flow.Treatment.Action is { } action && action != result.Model.Death
        select (period.Index, flow);

    public static IEnumerable<ResultFile> Of(EstateResult result)
    {
        var (model, plans) = (result.Model, result.Scenarios.Where(scenario => scenario.History is not null).ToList());
        ResultFile ForEach<TRow>(CsvTable<TRow> table, Func<EstateScenario, IEnumerable<TRow>> rows) =>
            new CsvTable<(EstateScenario Scenario, TRow Row)>(table.Name) { { "scenario", line => line.Scenario.Name }, { table, line => line.Row } }.Of(plans.SelectMany(plan => rows(plan).Select(row => (plan, row))));

        var land = new CsvTable<AreaClass>("");
        for (int i = 0; i < model.Themes.Count; i++)
        {
            int theme = i;
            land.Add(Text.Of($"theme_{theme + 1}"), one => model.Themes[theme].Codes[one.Type.Codes[theme]]);
        }
        land.Add("age_years", one => one.Age * model.YearsPerAge);
        var periods = new CsvTable<(EstatePeriod Period, List<Flow> Flows)>(PeriodsName) { { Period, row => row.Period } };
        model.Actions.ForEach(action => periods.Add($"area_{action.Name.ToLowerInvariant()}", row => row.Flows.Sum(flow => flow.Treatment.Action == action ? flow.AreaHa : 0)));

        yield return Summary(result).Of(result.Scenarios);
        yield return ForEach(periods, plan => plan.Periods.Zip(plan.History!.Flows));
        yield return ForEach(
            new CsvTable<(int Period, Flow Flow, Estate Estate)>(ScheduleName)
            {
                { "period", row => row.Period }, { "action", row => row.Flow.Treatment.Action!.Name }, { land, row => row.Flow.Treatment.Source }, { "area_ha", row => row.Flow.AreaHa },
                { "harvest_m3", row => row.Flow.AreaHa * result.Setup.HarvestM3Ha(row.Estate, row.Flow.Treatment, row.Period) },
            },
            plan => Actions(result, plan).Select(action => (action.Period, action.Flow, plan.History!.Estate)));
        yield return ForEach(
            new CsvTable<(int Period, int Theme, string Code, double AreaHa, double StockM3)>(ThemesName)
            {
                { "period", row => row.Period }, { "theme", row => row.Theme }, { "code", row => row.Code }, { "area", row => row.AreaHa }, { "growing_stock", row => row.StockM3 },
            },
            plan => ByTheme(plan.History!));
        yield return ForEach(
            new CsvTable<(OutputSeries Series, int Period)>(OutputsName) { { "output", row => row.Series.Output }, { "code", row => row.Series.Code }, { "period", row => row.Period }, { "value", row => row.Series.ByPeriod[row.Period] } },
            plan => plan.Outputs.SelectMany(series => series.ByPeriod.Select((_, period) => (series, period))));
        yield return LedgerTable.Of([.. plans.Select(plan => plan.Ledger!)]);
        if (result.Problem.Mode == EstateMode.Optimize)
        {
            yield return ForEach(
                new CsvTable<ShadowPrice>(PricesName) { { "constraint", row => row.Constraint }, { "period", row => row.Period }, { "side", row => row.Side }, { "shadow_price", row => row.Price } }, plan => plan.ShadowPrices);
            yield return ForEach(new CsvTable<KeyValuePair<AreaClass, double>>(LandName) { { land, row => row.Key }, { "shadow_price_per_ha", row => row.Value } }, plan => plan.LandValues);
        }
        if (result.Problem.Replicates > 0)
        {
            yield return ForEach(
                new CsvTable<(int Number, EstateReplicate Run, EstatePeriod Period)>(ReplicatesName) { { "replicate", row => row.Number }, { "failed_in_period", row => row.Run.FailedInPeriod }, { Period, row => row.Period } },
                plan => plan.Replicates.SelectMany((run, i) => run.Periods.Select(period => (i + 1, run, period))));
        }
        foreach (var file in LedgerTable.OfReplicates(
            result.Scenarios.Max(plan => plan.Replicates.Count), () => plans.SelectMany(plan => plan.Replicates).Where(run => run.FailedInPeriod is null).Select(run => run.Ledger!)))
        {
            yield return file;
        }
        if (result.Frontier.Count > 0)
        {
            yield return new CsvTable<FrontierStep>(FrontierName)
            {
                { "scenario", step => step.Scenario.Name }, { "objective", step => step.Scenario.Objective }, { "harvest_m3", step => step.Scenario.Periods.Sum(period => period.HarvestM3) },
                { "carbon_t_c", step => step.CarbonTC }, { "linear_carbon_t_c", step => step.LinearCarbonTC }, { "cost_per_t_co2", step => step.CostPerTCO2 }, { "dollars_per_t_co2", result.Dollars },
            }.Of(result.Frontier);
        }
    }

    private static CsvTable<EstateScenario> Summary(EstateResult result)
    {
        int years = result.Model.PeriodYears;
        return new(SummaryName)
        {
            { "scenario", plan => plan.Name },
            { "fire_cycle_years", plan => double.IsFinite(plan.FireCycleYears) ? plan.FireCycleYears : null },
            { "cut_m3_year", plan => plan.CutM3Year },
            { "status", plan => Text.Word(plan.Status) },
            { "objective", plan => plan.Objective },
            { "replicates", plan => plan.Replicates.Count },
            { "success_rate", plan => plan.SuccessRate },
            { "harvest_m3_year", plan => plan.Mean(period => period.HarvestM3) / years },
            { "burned_ha_year", plan => plan.Mean(period => period.BurnedHa) / years },
            { "mean_age_years", plan => plan.Mean(period => period.MeanAgeYears) },
            { "growing_stock_m3", plan => plan.Mean(period => period.GrowingStockM3) },
            { "mai_m3_ha_year", plan => plan.Mean(period => period.MaiM3HaYear) },
            { "old_forest_ha", plan => plan.Mean(period => period.OldForestHa) },
            { "forest_t_c", plan => plan.Mean(period => period.ForestTC) },
            { "products_t_c", plan => plan.Mean(period => period.ProductsTC) },
            { "linear_carbon_t_c", plan => plan.Mean(period => period.LinearCarbonTC) },
            { "sequestered_t_c_year", plan => plan.Mean(period => period.SequesteredTC) / years },
            { "fire_release_t_c_year", plan => plan.Mean(period => period.FireReleaseTC) / years },
            { "to_products_t_c_year", plan => plan.Mean(period => period.HarvestTC) / years },
            { "sink_t_c_year", plan => plan.Mean(period => period.SinkTC) / years },
            { "sink_with_products_t_c_year", plan => plan.Mean(period => period.SinkWithProductsTC) / years },
            { "sink_keeping_harvest_t_c_year", plan => plan.Mean(period => period.SinkTC + period.HarvestTC) / years },
            { "ipcc_sink_t_c_year", plan => plan.Mean(period => period.IpccSinkTC) / years },
        };
    }

    private static IEnumerable<(int, int, string, double, double)> ByTheme(History history) =>
        from period in history.Land.Index()
        let types = period.Item.GroupBy(land => land.Key.Type)
            .Select(type => (type.Key.Codes, AreaHa: type.Sum(land => land.Value), StockM3: type.Sum(land => land.Value * history.Estate.VolumeM3Ha(land.Key, period.Index)))).ToList()
        from theme in history.Estate.Model.Themes.Index()
        from code in types.GroupBy(type => type.Codes[theme.Index]).OrderBy(code => code.Key)
        select (period.Index, theme.Index + 1, theme.Item.Codes[code.Key], code.Sum(type => type.AreaHa), code.Sum(type => type.StockM3));
}
