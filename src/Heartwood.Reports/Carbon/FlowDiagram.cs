using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Reports;

/// <summary>The mean yearly flows between the air, the pools of the forest and its products, as a picture and a table.</summary>
internal sealed class FlowDiagram
{
    private const int Air = 0, Products = 1, Live = 2, Pitch = 200, BoxWidth = 170, BoxTop = 170, BoxBottom = 235, AirBottom = 45, MostWidth = 26;

    private static readonly (PoolSet Pools, Ink Ink)[] Nodes =
    [
        (PoolSet.Air, Ink.Sixth), (new("Wood products", Pool.Products), Ink.Products), (PoolSet.Biomass with { Name = "Live trees" }, Ink.Live),
        .. PoolSet.Ipcc.Zip(CarbonFigures.Inks).Skip(2),
    ];

    private readonly List<Arrow> arrows;
    private readonly double[] stocks;
    private readonly UnitFormat format;

    private FlowDiagram(IReadOnlyList<CarbonYear> years, IReadOnlyList<ProductYear> products, Flows annual, Flows disturbed, UnitFormat format)
    {
        double area = years[0].AreaHa, perHaYear = 1 / (area * (years.Count - 1));
        double Steady(int from, int to) => (from, to) switch
        {
            (Air, Live) => years.Sum(year => year.NppTC),
            (Products, Air) => products.Sum(year => year.EmittedTC),
            _ => annual.Between(Nodes[from].Pools.Members, Nodes[to].Pools.Members),
        };
        arrows =
        [
            .. from source in Enumerable.Range(0, Nodes.Length)
               from sink in Enumerable.Range(0, Nodes.Length)
               let arrow = new Arrow(source, sink, perHaYear * Steady(source, sink), perHaYear * disturbed.Between(Nodes[source].Pools.Members, Nodes[sink].Pools.Members))
               where source != sink && arrow.Total > 0
               select arrow,
        ];
        stocks = [.. Nodes.Select((node, i) => (i == Products ? products.Average(year => year.StoredTC) : years.Average(year => year[node.Pools])) / area)];
        this.format = format;
    }

    public static Markup Of(IReadOnlyList<CarbonYear> years, IReadOnlyList<ProductYear> products, Flows annual, Flows disturbed, UnitFormat format) =>
        new FlowDiagram(years, products, annual, disturbed, format).Html();

    private static int Middle(int node) => (node - 1) * Pitch + Pitch / 2;

    private static string Colour(int node) => $"color:var(--{Text.Word(Nodes[node].Ink)})";

    private Markup Html()
    {
        var table = new Table<Arrow>("Every flow", arrows, format)
            .Words("From", arrow => Nodes[arrow.From].Pools.Name)
            .Words("To", arrow => Nodes[arrow.To].Pools.Name)
            .Numbers("By growth and decay", Measure.FineCarbonRatePerArea, arrow => arrow.Steady)
            .Numbers("By disturbance", Measure.FineCarbonRatePerArea, arrow => arrow.Disturbed)
            .Numbers("Both", Measure.FineCarbonRatePerArea, arrow => arrow.Total);
        string caption = $"Mean flows in {format.UnitOf(Measure.CarbonRatePerArea).Label}, and mean stocks";
        return Markup.Of($"""
            <figure>
            <figcaption>{caption}</figcaption>
            <div class="scroll" tabindex="0"><svg class="flows" viewBox="0 0 {5 * Pitch} 420" role="img" aria-label="{caption}">
            {arrows.Where(arrow => format.Convert(Measure.CarbonRatePerArea, arrow.Total) >= 0.005).Select(Draw)}
            <g style="{Colour(Air)}"><rect x="15" y="5" width="{5 * Pitch - 30}" height="{AirBottom - 5}"/><text class="name" x="{5 * Pitch / 2}" y="31">Air</text></g>
            {Enumerable.Range(1, Nodes.Length - 1).Select(Box)}
            </svg></div>
            {Blocks.Note("An arrow has the colour of the pool that it leaves, and its width grows with the flow. The smallest are only in the table.")}
            </figure>
            {table.Html()}
            """);
    }

    private Markup Box(int node) => Markup.Of($"""
        <g style="{Colour(node)}"><rect x="{Middle(node) - BoxWidth / 2}" y="{BoxTop}" width="{BoxWidth}" height="{BoxBottom - BoxTop}"/>
        <text class="name" x="{Middle(node)}" y="{BoxTop + 27}">{Nodes[node].Pools.Name}</text><text x="{Middle(node)}" y="{BoxTop + 49}">{format.Amount(Measure.CarbonPerArea, stocks[node])}</text></g>
        """);

    /// <summary>Flows with the air are upright. Those between pools hang below the boxes, the longer ones deeper and further out.</summary>
    private Markup Draw(Arrow arrow)
    {
        int width = (int)Math.Ceiling(MostWidth * arrow.Total / arrows.Max(other => other.Total)) + 1, head = 7 + width / 2;
        int span = Math.Abs(arrow.To - arrow.From), side = Math.Sign(arrow.To - arrow.From), inset = 84 - 26 * span + (side < 0 && arrow.To != Products ? 13 : 0), depth = BoxBottom + 18 + 44 * span + (span == 2 && arrow.From != Live ? 24 : 0);
        bool isUpright = arrow.From == Air || arrow.To == Air;
        var (start, end) = arrow.From == Air ? (Middle(arrow.To) - 45, Middle(arrow.To) - 45)
            : arrow.To == Air ? (Middle(arrow.From) + (arrow.From == Live ? 45 : 0), Middle(arrow.From) + (arrow.From == Live ? 45 : 0))
            : (Middle(arrow.From) + side * inset, Middle(arrow.To) - side * inset);
        var (tip, back) = arrow.From == Air ? (BoxTop, BoxTop - head) : isUpright ? (AirBottom, AirBottom + head) : (BoxBottom, BoxBottom + head);
        string path = isUpright ? Text.Of($"M{start} {(arrow.From == Air ? AirBottom : BoxTop)}V{back}") : Text.Of($"M{start} {BoxBottom}V{depth}H{end}V{back}");
        var (labelX, labelY) = isUpright ? (start + width / 2 + 24, (AirBottom + BoxTop) / 2 + 5) : (span == 2 && arrow.From != Live ? end - side * 42 : start + side * 42, span == 2 && arrow.From != Live ? depth - 8 : depth + width / 2 + 16);
        return Markup.Of($"""
            <g style="{Colour(arrow.From)}"><path d="{path}" stroke-width="{width}"/><polygon points="{end},{tip} {end - head},{back} {end + head},{back}"/>
            <text x="{labelX}" y="{labelY}">{format.Number(Measure.CarbonRatePerArea, arrow.Total)}</text></g>
            """);
    }

    /// <summary>In t C/ha a year.</summary>
    private sealed record Arrow(int From, int To, double Steady, double Disturbed)
    {
        public double Total => Steady + Disturbed;
    }
}
