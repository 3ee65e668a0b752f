using Heartwood.Planning.Selection;

namespace Heartwood.Reports;

/// <summary>The page for a selective cutting rate.</summary>
public static class SelectionReport
{
    private const int MostSpecies = 8;

    private static readonly Axis Rate = new("Trees cut each year", Measure.FineShare);

    /// <summary>One HTML page that needs no network.</summary>
    public static string Html(SelectionPlan plan, ReportContext? context = null)
    {
        context ??= new();
        var format = new UnitFormat(context.Units);
        var optima = plan.LocalOptima.Select(optimum => (Name: $"A peak of {(optimum.Objective == SelectionObjective.Carbon ? "carbon" : "total value")}", optimum.Outcome));
        var table = new Table<(string Name, RateOutcome Outcome)>("Today, the choice, and every local optimum", [("Today", plan.Current), ("The best allowed", plan.Best), .. optima], format)
            .Words("Rate", row => row.Name)
            .Figures("Cut", row => SelectionAnswer.Rate(row.Outcome))
            .Numbers("Felling cycle", Measure.Year, row => row.Outcome.FellingCycleYears)
            .Numbers("Carbon", Measure.Carbon, row => row.Outcome.CarbonTC)
            .Numbers("Timber a year", Measure.Volume, row => row.Outcome.HarvestM3)
            .Numbers("Value a year", Measure.Money, row => row.Outcome.TotalValue)
            .Words("Floors broken", row => row.Outcome.IsFeasible ? "none" : Text.List(row.Outcome.BrokenFloors));
        Section[] sections =
        [
            new(
                "Each rate",
                Blocks.Grid(
                    Objective(plan, "Total value in a year", new("Value", Measure.Money), outcome => outcome.TotalValue, outcome => outcome.ValueBand).Html(format),
                    Objective(plan, "Carbon in trees, soil and products", new("Carbon", Measure.Carbon), outcome => outcome.CarbonTC, outcome => outcome.CarbonBandTC).Html(format),
                    Parts(plan).Html(format),
                    Floors(plan).Html(format)),
                table.Html()),
            new("Getting there", Blocks.Grid(Harvests(plan).Html(format), Stocks(plan).Html(format))),
            new("The trees", Growth(plan).Html(format)),
        ];
        return new Page("Selective cutting", SelectionAnswer.Of(plan, format), sections) { Notices = [.. plan.Notices], Limits = SelectionAnswer.Limits }.Html(context);
    }

    private static Series ByRate(SelectionPlan plan, string name, Shape shape, Ink ink, Func<RateOutcome, double> value) => Series.Of(name, shape, ink, plan.Rates, outcome => outcome.Rate, value);

    private static Chart Objective(SelectionPlan plan, string caption, Axis y, Func<RateOutcome, double> value, Func<RateOutcome, (double Low, double High)> band) => new(caption, Rate, y with { HasZero = false }, [
        ByRate(plan, "Nine draws in ten", Shape.Band, Ink.Plan, outcome => band(outcome).High) with { Low = [.. plan.Rates.Select(outcome => band(outcome).Low)] },
        ByRate(plan, "Mean", Shape.Line, Ink.Plan, value),
        new("Today", Shape.Points, Ink.Baseline, [plan.Current.Rate], [value(plan.Current)]),
        new("The best allowed", Shape.Points, Ink.Second, [plan.Best.Rate], [value(plan.Best)]),
    ])
    { Note = "The band is for the loss in processing alone." };

    private static Chart Parts(SelectionPlan plan) => new("What that value is made of", Rate, new("Value", Measure.Money), [
        ByRate(plan, "Carbon", Shape.Area, Ink.Live, outcome => outcome.CarbonValue),
        ByRate(plan, "Water and soil", Shape.Area, Ink.Sixth, outcome => outcome.WaterValue + outcome.SoilValue),
        ByRate(plan, "Timber", Shape.Area, Ink.Dead, outcome => outcome.EconomicValue),
        ByRate(plan, "Jobs", Shape.Area, Ink.Products, outcome => outcome.EmploymentValue),
        ByRate(plan, "Recreation", Shape.Area, Ink.Hardwood, outcome => outcome.RecreationValue),
    ]);

    private static Chart Floors(SelectionPlan plan) => new("Each value and its floor", Rate, new("Value", Measure.Money), [
        .. ValueFloors.Names.SelectMany((name, i) => new[]
        {
            ByRate(plan, name, Shape.Line, Ink.First + i, outcome => outcome.Values[i]),
            ByRate(plan, "", Shape.Dashed, Ink.First + i, _ => plan.Problem.Floors.Shares[i] * plan.Current.Values[i]),
        }),
    ])
    { Note = "A rate is allowed where each line is at or above the dashed one of its colour." };

    private static Chart Harvests(SelectionPlan plan) => new("Timber cut", Axis.Time, new("Volume a year", Measure.Volume), [
        Series.Of("Today's rate", Shape.Dashed, Ink.Baseline, [.. plan.Staying.Ledger.Rows.Skip(1)], row => row.Year, row => row.HarvestM3),
        Series.Of("The best rate", Shape.Line, Ink.Plan, [.. plan.Changing.Ledger.Rows.Skip(1)], row => row.Year, row => row.HarvestM3),
        Series.Of("Shortfall", Shape.Stacked, Ink.Second, [.. plan.Changing.Ledger.Rows.Skip(1)], row => row.Year, row => plan.ShortfallM3(row.Year)),
    ]);

    private static Chart Stocks(SelectionPlan plan) => new("Carbon in trees, soil and new products", Axis.Time, new("Carbon", Measure.Carbon) { HasZero = false }, [
        Series.Of("Nine draws in ten", Shape.Band, Ink.Plan, plan.Changing.Ledger.Rows, row => row.Year, row => plan.Changing.CarbonBandTC[row.Year].High) with { Low = [.. plan.Changing.CarbonBandTC.Select(band => band.Low)] },
        Series.Of("The best rate", Shape.Line, Ink.Plan, plan.Changing.Ledger.Rows, row => row.Year, row => row.StockTC),
        Series.Of("Today's rate", Shape.Dashed, Ink.Baseline, plan.Staying.Ledger.Rows, row => row.Year, row => row.StockTC),
    ])
    { Note = "Products made before today are left out, so both lines rise as new ones build up." };

    private static Chart Growth(SelectionPlan plan)
    {
        var species = plan.Problem.Species.Take(MostSpecies).ToList();
        double oldest = Math.Min(1000, species.Max(one => Math.Max(one.Fit?.Points.Max(point => point.Age) ?? one.FellingAge, (5 - Math.Log(one.Growth.InitialRatio)) / one.Growth.Rate)));
        double[] ages = [.. Enumerable.Range(0, 101).Select(step => step * oldest / 100)];
        return new("The volume of one tree", new("Age", Measure.Year), new("Volume", Measure.TreeVolume), [
            .. species.Select((one, i) => Series.Of(Text.Printable(one.Name), Shape.Line, Ink.First + i, ages, age => age, one.Growth.At)),
            .. species.SelectMany((one, i) => one.Fit is { } fit ? [Series.Of("", Shape.Points, Ink.First + i, fit.Points, point => point.Age, point => point.Volume)] : Array.Empty<Series>()),
        ])
        { Note = $"{(species.Exists(one => one.Fit is not null) ? "Points are the volumes that a curve was fitted to. " : "")}The curves are at a growth factor of 1." };
    }
}
