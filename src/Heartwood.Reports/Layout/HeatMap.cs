namespace Heartwood.Reports;

/// <summary>One quantity over a grid of two settings, as a table whose cells are shaded by their figures.</summary>
/// <param name="Caption">What it shows.</param>
/// <param name="Measure">Its kind of quantity.</param>
/// <param name="Rows">The title and the labels of the rows.</param>
/// <param name="Columns">The same for the columns.</param>
/// <param name="ValueAt">By row and column, in SI; null where there is none.</param>
internal sealed record HeatMap(string Caption, Measure Measure, (string Title, string[] Labels) Rows, (string Title, string[] Labels) Columns, Func<int, int, double?> ValueAt)
{
    private const int DarkestPct = 55;

    /// <summary>Whether 0 parts two colours, with a line drawn between them.</summary>
    public bool IsSigned { get; init; }

    public string Note { get; init; } = "";

    private IEnumerable<double> Values => Rows.Labels.SelectMany((_, row) => Columns.Labels.Select((_, column) => ValueAt(row, column))).OfType<double>();

    public Markup Html(UnitFormat format)
    {
        double[] values = [.. Values.DefaultIfEmpty()];
        double largest = values.Max(Math.Abs), least = IsSigned ? 0 : values.Min(), thousands = format.Convert(Measure, largest) >= 1000 ? 1000 : 1;
        int decimals = (format.Convert(Measure, largest / thousands) switch { >= 100 => 0, >= 10 => 1, _ => 2 }) - format.UnitOf(Measure).Decimals;
        Markup Cell(int row, int column)
        {
            if (ValueAt(row, column) is not { } value)
            {
                return Markup.Of($"<td>–</td>");
            }
            string Edge(string side, int otherRow, int otherColumn) => IsSigned && otherRow >= 0 && otherColumn >= 0 && ValueAt(otherRow, otherColumn) is { } other && other < 0 != value < 0 ? side : "";
            int shade = largest > least ? (int)(DarkestPct * (Math.Abs(value) - least) / (largest - least)) : DarkestPct / 2;
            return Markup.Of($"""<td class="{Edge("over ", row - 1, column)}{Edge("after", row, column - 1)}" style="background:color-mix(in srgb,var(--{(!IsSigned ? "first" : value < 0 ? "second" : "third")}) {shade}%,#fff)">{format.Number(Measure, value / thousands, decimals)}</td>""");
        }

        string unit = $"{(thousands > 1 ? "thousand " : "")}{format.UnitOf(Measure).Label}";
        return Markup.Of($"""
            <figure class="table heat">
            <figcaption>{Caption} <small>{unit}</small></figcaption>
            <div class="scroll" tabindex="0" role="region" aria-label="{Caption}"><table>
            <thead><tr><th scope="col" rowspan="2">{Rows.Title}</th><th scope="colgroup" colspan="{Columns.Labels.Length}">{Columns.Title}</th></tr><tr>{Columns.Labels.Select(label => Markup.Of($"""<th scope="col">{label}</th>"""))}</tr></thead>
            <tbody>{Rows.Labels.Select((label, row) => Markup.Of($"""<tr><th scope="row">{label}</th>{Columns.Labels.Select((_, column) => Cell(row, column))}</tr>"""))}</tbody>
            </table></div>
            {(Note == "" ? null : Blocks.Note(Note))}
            </figure>
            """);
    }
}
