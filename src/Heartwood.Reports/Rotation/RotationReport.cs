using Heartwood.Planning.Rotation;

namespace Heartwood.Reports;

/// <summary>The page for rotations, with the figures 6 to 8 of Asante (2011).</summary>
public static class RotationReport
{
    private const int MostPanels = 4, MostLines = 8, PathYears = 400;

    private static readonly Axis Age = new("Stand age", Measure.Year);

    /// <summary>One HTML page that needs no network.</summary>
    public static string Html(RotationResult result, ReportContext? context = null)
    {
        context ??= new();
        var (format, plans) = (new UnitFormat(context.Units), RotationAnswer.Leading(result));
        var dom = new Axis("Dead organic matter", Measure.CarbonPerArea, Math.Max(500, 100 * Math.Ceiling(1.2 * result.DomTCHa / 100)));
        var panels = Spread(plans, MostPanels);
        string about = $"With {RotationAnswer.TimberPrice(result, plans[0])}, counting {RotationAnswer.PoolsName(plans[0].Pools)}.";
        Section[] sections =
        [
            new("Rotations", Blocks.Grid(ByPrice(result).Html(format), ByDom(plans, dom, about).Html(format)), RotationAnswer.TableOf(result, format).Html(sortable: true)),
            new(
                "Value",
                Blocks.Paragraph($"Each line joins the ages and stocks of dead organic matter at which land, timber and carbon are together worth the same, as in the paper's figure 7. {about}"),
                Blocks.Grid(panels.Select(plan => Contours(result, plan, dom, format).Html(format)))),
            new(
                "Path",
                Blocks.Paragraph(Text.Of($"The stand from today over {PathYears} years, if it is cut as advised and no fire comes, as in the paper's figure 8.")),
                Blocks.Grid(panels.Select(plan => Path(result, plan, dom, format).Html(format)))),
            new("The stand", Blocks.Grid(Yield(result, format).Html(format), Carbon(result, format).Html(format))),
        ];
        return new Page("Rotation", RotationAnswer.Of(result, format), sections) { Notices = result.Notices, Limits = RotationAnswer.Limits }.Html(context);
    }

    private static List<T> Spread<T>(List<T> all, int most) => all.Count <= most ? all : [.. Enumerable.Range(0, most).Select(i => all[i * (all.Count - 1) / (most - 1)])];

    private static string Caption(RotationPlan plan) => $"At {UnitFormat.Dollars(plan.CarbonPrice)} a tonne of CO₂";

    private static Chart ByPrice(RotationResult result)
    {
        var lines = result.Plans.Chunk(result.Problem.CarbonPrices.Count).Select(line => line.OrderBy(plan => plan.CarbonPrice).ToArray()).ToList();
        string Name(RotationPlan plan) => $"{Text.Word(plan.Pools)}{(result.Problem.Timber.Prices.Count > 1 ? ", " + RotationAnswer.TimberPrice(result, plan) : "")}";
        var chart = Curves.Of(
            "Harvest age by carbon price", (new("Carbon price, a tonne of CO₂", Measure.Money), [.. lines[0].Select(plan => plan.CarbonPrice)]), Age with { Title = "Harvest age" },
            lines.ConvertAll(line => Name(line[0])), (line, point) => lines[line][point].RotationYears);
        return chart with { Note = $"A line stops where it is best never to harvest. {chart.Note}" };
    }

    private static Chart ByDom(List<RotationPlan> plans, Axis dom, string about) => new(
        "Harvest age by dead organic matter",
        Age with { Title = "Harvest age" },
        dom,
        [
            .. Spread(plans.FindAll(plan => plan.RotationYears is not null), MostLines)
                .Select((plan, i) => new Series(UnitFormat.Dollars(plan.CarbonPrice), Shape.Line, Ink.First + i, [plan.RotationYears!.Value, plan.RotationYears.Value], [0, dom.Most!.Value])),
        ])
    { Note = $"The paper's figure 6. Solved exactly, the age does not depend on dead organic matter. {about}", IsUpright = true };

    /// <summary>Value is linear in DOM, so each contour is a function of age, or upright where DOM has no price.</summary>
    private static Chart Contours(RotationResult result, RotationPlan plan, Axis dom, UnitFormat format)
    {
        int[] ages = [.. Enumerable.Range(1, result.Stand.OldestAge)];
        double most = dom.Most!.Value, low = ages.Min(age => plan.ValuePerHa(age, most)), high = ages.Max(age => plan.ValuePerHa(age, 0));
        double step = format.RoundStep(Measure.MoneyPerArea, Math.Max(high - low, 1) / MostLines);
        List<Series> series = [];
        for (int line = 0; line < MostLines && step * (Math.Floor(low / step) + 1 + line) is var level && level < high; line++)
        {
            double Gap(int age) => plan.ValuePerHa(age, 0) - level;
            double Height(int age) => plan.ValuePerDomTC < 0 ? Gap(age) / -plan.ValuePerDomTC : Gap(age) < 0 ? -1 : most + 1;
            int Side(int age) => Height(age) < 0 ? -1 : Height(age) > most ? 1 : 0;
            List<(double X, double Y)> piece = [];
            foreach (int age in ages)
            {
                if (Side(age) == 0 || (age > 1 && Side(age - 1) != Side(age)) || (age < ages[^1] && Side(age + 1) != Side(age)))
                {
                    piece.Add((age, Math.Clamp(Height(age), 0, most)));
                }
                if (piece.Count > 0 && (age == ages[^1] || piece[^1].X != age))
                {
                    series.Add(Series.Of(format.Amount(Measure.MoneyPerArea, level), Shape.Line, Ink.First + line, piece, point => point.X, point => point.Y));
                    piece = [];
                }
            }
        }
        return new(Caption(plan), Age with { Most = ages[^1] }, dom, series);
    }

    private static Chart Path(RotationResult result, RotationPlan plan, Axis dom, UnitFormat format)
    {
        var steps = plan.Path(result.Problem.Age, result.DomTCHa, PathYears).ToList();
        return new(Caption(plan), Age, dom with { Most = null, HasZero = false }, [
            Series.Of("Path", Shape.Line, Ink.Plan, steps, step => step.Age, step => step.DomTCHa),
            new("Today", Shape.Points, Ink.Second, [steps[0].Age], [steps[0].DomTCHa]) { Labels = ["Today"] },
        ])
        { Note = $"It settles at {format.Amount(Measure.CarbonPerArea, plan.EquilibriumDomTCHa)}{(plan.RotationYears is null ? "" : " just after each harvest")}." };
    }

    private static Series ByAge(string name, Shape shape, Ink ink, double[] values) => new(name, shape, ink, [.. values.Select((_, age) => (double)age)], values);

    private static Chart Yield(RotationResult result, UnitFormat format) => new("Merchantable volume", Age, new("Volume", Measure.VolumePerArea), [
        ByAge(result.Stand.YieldFit is null ? "Yield" : "Fitted curve", Shape.Line, Ink.Plan, result.Stand.VolumeM3Ha),
        .. result.Problem.YieldTable is { } table ? [Series.Of("Table", Shape.Points, Ink.Second, table, point => point.Age, point => point.Volume)] : Array.Empty<Series>(),
    ])
    {
        Note = result.Stand.YieldFit is var (curve, _, error, explained)
            ? Text.Of($"{curve.Asymptote:0.#} × (1 - exp(-{curve.Rate:0.####} × age))^{curve.Shape:0.##} m³/ha. Its root mean square error is {format.Amount(Measure.VolumePerArea, error)}, and R² is {explained:0.####}.")
            : "",
    };

    private static Chart Carbon(RotationResult result, UnitFormat format) => new("Carbon in a stand that is never cut", Age, new("Carbon", Measure.CarbonPerArea), [
        ByAge("Live trees", Shape.Line, Ink.Live, result.Stand.BiomassTCHa),
        ByAge("Dead organic matter", Shape.Line, Ink.Dead, result.Stand.UncutDom(result.Stand.EngineDomTCHa?[0] ?? result.DomTCHa)),
        .. result.Stand.EngineDomTCHa is { } engine ? [ByAge("The same in the carbon engine", Shape.Dashed, Ink.Baseline, engine)] : Array.Empty<Series>(),
    ])
    { Note = result.Stand.Unit is null ? "" : $"The two rates were fitted to the engine's curve, and miss it by {format.Amount(Measure.CarbonPerArea, result.Stand.DomError)} on average." };
}
