using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Reports;

/// <summary>The charts and tables of any run of the carbon engine.</summary>
internal static class CarbonFigures
{
    /// <summary>Older forest is one class, so that a few very old stands do not flatten the chart.</summary>
    private const int MostAgeClasses = 30;

    /// <summary>For each of <see cref="PoolSet.Ipcc"/>.</summary>
    public static Ink[] Inks { get; } = [Ink.Live, Ink.Conifer, Ink.Dead, Ink.Hardwood, Ink.Soil];

    public static Markup Stocks(IReadOnlyList<CarbonYear> years, IReadOnlyList<ProductYear> products, UnitFormat format)
    {
        var parts = Parts(years, products);
        Series Of(string name, Shape shape, Ink ink, Func<int, double> stock) => Over(name, shape, ink, 0, years.Count, stock);
        return Blocks.Grid(
            new Chart("Carbon stocks", Axis.Time, new("Carbon", Measure.Carbon), [.. parts.OrderBy(part => part.Ink == Ink.Products ? 1 : -parts.IndexOf(part)).Select(part => Of(part.Name, Shape.Area, part.Ink, part.Stock))]).Html(format),
            new Chart("Change since year 0", Axis.Time, new("Carbon", Measure.Carbon), [
                Of("All", Shape.Dashed, Ink.Baseline, year => parts.Sum(part => part.Stock(year) - part.Stock(0))),
                .. parts.Select(part => Of(part.Name, Shape.Line, part.Ink, year => part.Stock(year) - part.Stock(0))),
            ]).Html(format));
    }

    public static Markup StockTable(IReadOnlyList<CarbonYear> years, IReadOnlyList<ProductYear> products, UnitFormat format)
    {
        var parts = Parts(years, products);
        var (last, area) = (years.Count - 1, years[0].AreaHa);
        var table = new Table<Part>("The five pools of the IPCC", [.. parts, new("All", Ink.Baseline, year => parts.Sum(part => part.Stock(year)))], format)
            .Words("Pool", part => part.Name)
            .Numbers("Year 0", Measure.Carbon, part => part.Stock(0))
            .Numbers("Year 0", Measure.CarbonPerArea, part => part.Stock(0) / area);
        return (last == 0 ? table : table
            .Numbers(Text.Of($"Year {last}"), Measure.Carbon, part => part.Stock(last))
            .Numbers(Text.Of($"Year {last}"), Measure.CarbonPerArea, part => part.Stock(last) / area)
            .Numbers("Change", Measure.Carbon, part => part.Stock(last) - part.Stock(0))).Html();
    }

    public static Markup Balance(IReadOnlyList<CarbonYear> years, Func<int, Emissions> emissionsIn, UnitFormat format)
    {
        Series Flow(string name, Shape shape, Ink ink, Func<CarbonYear, double> flow) => Over(name, shape, ink, 1, years.Count, year => flow(years[year]));
        Series Gas(string name, Shape shape, Ink ink, Func<Emissions, double> gas)
        {
            double sum = 0;
            return Over(name, shape, ink, 0, years.Count, year => sum += gas(emissionsIn(year)));
        }

        var rate = new Axis("Carbon", Measure.CarbonRate);
        return Blocks.Grid(
            new Chart("Net biome production", Axis.Time, rate, [Flow("Sink", Shape.Stacked, Ink.Live, year => Math.Max(0, year.NbpTC)), Flow("Source", Shape.Stacked, Ink.Second, year => Math.Min(0, year.NbpTC))])
            {
                Note = "Each year's change in the forest's own carbon. Wood that is cut counts as a loss here.",
            }.Html(format),
            new Chart("What comes in and what goes out", Axis.Time, rate, [
                Flow("Decay", Shape.Area, Ink.Dead, year => year.DecayTC),
                Flow("Burnt", Shape.Area, Ink.Second, year => year.DisturbanceEmissionTC),
                Flow("Harvested", Shape.Area, Ink.Products, year => year.HarvestTC),
                Flow("Taken up (NPP)", Shape.Line, Ink.Conifer, year => year.NppTC),
            ])
            { Note = "The forest is a sink where the line is above the stack." }.Html(format),
            new Chart("Net emissions since year 0, with those of products", Axis.Time, new("Emissions", Measure.CO2e), [
                Gas("All gases", Shape.Dashed, Ink.Baseline, gases => gases.TotalTCO2e),
                Gas("Carbon dioxide", Shape.Line, Ink.First, gases => gases.CarbonDioxideT),
                Gas("Methane", Shape.Line, Ink.Second, gases => gases.MethaneTCO2e),
                Gas("Nitrous oxide", Shape.Line, Ink.Fourth, gases => gases.NitrousOxideTCO2e),
            ])
            { Note = "Below 0 is a removal from the air." }.Html(format));
    }

    public static Markup Ages(IReadOnlyList<AgeStructure> surveys, UnitFormat format)
    {
        int classes = Math.Min(MostAgeClasses + 1, surveys.Max(survey => survey.AreasHa.Count));
        double Area(AgeStructure survey, int index) => index < MostAgeClasses ? survey.AreasHa.ElementAtOrDefault(index) : survey.AreasHa.Skip(index).Sum();
        Series Bars(string name, Ink ink, AgeStructure survey) => Over(name, Shape.Bars, ink, 0, classes, index => Area(survey, index));

        string[] labels = [.. Enumerable.Range(0, classes).Select(index => Text.Of($"{index * AgeStructure.ClassYears}{(index < MostAgeClasses ? Text.Of($"–{(index + 1) * AgeStructure.ClassYears - 1}") : "+")}"))];
        var later = surveys.Skip(1).Reverse().Where((_, i) => i % (surveys.Count / 40 + 1) == 0).Reverse().ToList();
        var chart = new Chart(
            "Area of forest by age",
            Curves.Places("Age in years", labels).Axis,
            new("Area", Measure.Area, surveys.Max(survey => Enumerable.Range(0, classes).Max(index => Area(survey, index)))),
            [Bars("Year 0", later.Count == 0 ? Ink.Live : Ink.Idle, surveys[0]), .. later.Select((survey, frame) => Bars("The chosen year", Ink.Live, survey) with { Frame = frame })]);
        return later.Count == 0 ? chart.Html(format) : Blocks.Stepper([.. later.Select(survey => Text.Of($"{survey.Year}"))], chart.Html(format));
    }

    private static Series Over(string name, Shape shape, Ink ink, int first, int end, Func<int, double> value) =>
        Series.Of(name, shape, ink, [.. Enumerable.Range(first, end - first)], index => index, value);

    private static List<Part> Parts(IReadOnlyList<CarbonYear> years, IReadOnlyList<ProductYear> products) =>
    [
        .. PoolSet.Ipcc.Select((pools, i) => new Part(pools.Name, Inks[i], year => years[year][pools])),
        .. products.Any(year => year.StoredTC > 0) ? [new("Wood products", Ink.Products, year => products[year].StoredTC)] : Array.Empty<Part>(),
    ];

    private sealed record Part(string Name, Ink Ink, Func<int, double> Stock);
}
