using Heartwood.Formats.Tables;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>How the rows of one stand in a tree table become trees per hectare: given outright, or averaged over plots.</summary>
internal sealed class CruiseExpansion
{
    public static readonly Column Density = new("density", "expansion factor", "expansion", "expf", "stem density", "tree density")
    {
        Unit = Unit.PerHectare,
        Bounds = TreeEntry.TreesPerHaBounds,
        NamesImplyingUnit = [("tph", Unit.PerHectare), ("sph", Unit.PerHectare), ("tpa", Unit.PerAcre)],
        NamesNeedingUnit = ["trees", "stems"],
        Example = "trees_per_ha",
        FixIfAbsent = "Add one headed \"trees_per_ha\", or \"tpa\" for trees per acre. For a tally on plots, add \"baf\" or \"plot_size_ac\" instead, with \"plot\".",
    };

    public static readonly Column Plot = new("plot", "plot id", "plot no", "plot number", "plt", "point");

    public static readonly Column BasalAreaFactor = new("baf", "basal area factor") { Unit = Unit.SquareMetrePerHectare, Bounds = new(0, 100) };

    private static readonly Column DensityOnPlot = new("density on plot")
    {
        Unit = Unit.PerHectare,
        Bounds = TreeEntry.TreesPerHaBounds,
        NamesImplyingUnit =
        [
            ("tpa on plot", Unit.PerAcre), ("plot tpa", Unit.PerAcre), ("trees per acre on plot", Unit.PerAcre),
            ("tph on plot", Unit.PerHectare), ("plot tph", Unit.PerHectare), ("trees per ha on plot", Unit.PerHectare),
        ],
    };

    /// <summary>The upper bound catches a size of 1/20 acre written as 20.</summary>
    private static readonly Column PlotSize = new("plot size", "plot area") { Unit = Unit.Hectare, Bounds = new(0, 2) };

    private static readonly Column Count = new("count", "tree count", "tally", "number of trees", "no of trees", "num trees")
    {
        Bounds = TreeEntry.CountBounds,
        Lookalike = new("no row was multiplied by it", "trees", "stems", "qty", "quantity", "freq", "frequency", "tc", "cnt") { Headings = ["n", "number"] },
    };

    private static readonly Column Plots = new("plots in stand", "plots", "num plots", "number of plots", "n plots") { Bounds = new(1, 100_000) };

    private static readonly Column[] ByPlot = [DensityOnPlot, BasalAreaFactor, PlotSize];

    private readonly HashSet<string> plotIds = [];
    private int? statedPlots;
    private bool hasBlankCount;

    public static Column[] Columns { get; } = [Density, Plot, Count, Plots, .. ByPlot];

    /// <summary>Whether densities are those on one plot. Beside a column of densities, a BAF or plot size only describes the design.</summary>
    public static bool IsByPlot(Table table) => table.Has(DensityOnPlot) || (!table.Has(Density) && ByPlot.Any(table.Has));

    public static void CheckColumns(Table table)
    {
        if (table.Has(Density) && (table.Has(Plots) || table.Has(DensityOnPlot)))
        {
            throw new InputException(
                table.PlaceOf(Density),
                "the table does not show whether this density is for the whole stand or for one plot.",
                "If for one plot, head it tpa_on_plot or tph_on_plot. If for the stand, remove the columns that give the number of plots or a density on a plot.");
        }

        if (IsByPlot(table) && !table.Has(Plots) && !table.Has(Plot))
        {
            throw new InputException(table.Place, "the trees were tallied on plots, but the table does not say on how many.", "Add a column headed \"plots_in_stand\", or one headed \"plot\" that names each tree's plot.");
        }
    }

    public void CountPlot(Row row)
    {
        if (row.Code(Plot) is { } id)
        {
            plotIds.Add(id);
        }
        else if (IsByPlot(row.Table) && !row.Table.Has(Plots))
        {
            row.Require(Plot);
        }

        int? plots = row.Whole(Plots);
        StandFacts.Agree(row, Plots, statedPlots, plots);
        statedPlots ??= plots;
    }

    /// <summary>What the row stands for before plots are averaged; null after a fault.</summary>
    public double? TreesPerHa(Row row, double? dbhCm)
    {
        double? count = row.Number(Count);
        if ((row.Table.Has(Density) ? Density : row.Table.Has(DensityOnPlot) ? DensityOnPlot : null) is { } given)
        {
            double? density = row.Require(given) ? row.Number(given) : null;
            return count is null or 1 || density is null or 0 ? density : row.Fault(
                Count,
                $"the row has both a density and a count of {row.Text(Count)}, and the density may or may not allow for it.",
                "Make the density that of all the row's trees, and remove the count column.");
        }

        hasBlankCount |= count is null && row.Table.Has(Count);
        var column = row.Table.Has(BasalAreaFactor) ? BasalAreaFactor : PlotSize;
        return (count ?? 1) * (row.Number(BasalAreaFactor), row.Number(PlotSize)) switch
        {
            _ when !row.IsSound => null,
            ( > 0, > 0) => row.Fault(column, "the row has both a basal area factor and a plot size.", "Keep the one by which this tree was tallied, and empty the other."),

            // A tree without a diameter is skipped or faulted later, whatever its density.
            ( > 0 and var factor, _) => dbhCm is > 0 and var dbh ? factor / TreeRecord.StemAreaM2(dbh) : 1,
            (_, > 0 and var areaHa) => 1 / areaHa,
            _ => row.Fault(column, "the row has no basal area factor and no plot size.", "Give the one by which this tree was tallied."),
        };
    }

    /// <summary>What to divide the stand's densities by, once all its rows are in.</summary>
    public int PlotsToAverage(Survey survey, Table table, StandDraft stand)
    {
        if (!IsByPlot(table))
        {
            if (plotIds.Count > 1)
            {
                survey.Note(
                    NoticeKind.Doubtful,
                    "The trees are from several plots, and their densities were added up as given. If each is for one plot alone, head the column tpa_on_plot or tph_on_plot.",
                    stand);
            }

            return 1;
        }

        if (hasBlankCount)
        {
            survey.Note(NoticeKind.Doubtful, "A row with no count was taken as one tree.", stand);
        }

        if (statedPlots < plotIds.Count || (statedPlots is null && plotIds.Count == 0))
        {
            survey.Reader.Faults.Add(
                stand.Place with { Column = table.HeadingOf(Plots)?.Written },
                statedPlots is null
                    ? $"stand {Cell.Quote(stand.Id)} has no number of plots."
                    : Text.Of($"stand {Cell.Quote(stand.Id)} is said to have {Text.Count(statedPlots.Value, "plot")}, but its rows name {plotIds.Count}."),
                "Give the number of plots that were measured, empty ones included.");
        }
        else if (statedPlots is null)
        {
            survey.Note(
                NoticeKind.Assumed,
                $"Densities were averaged over the {Text.Count(plotIds.Count, "plot")} that the rows name. If other plots had no trees, add a plots_in_stand column.",
                stand);
        }

        return statedPlots ?? Math.Max(1, plotIds.Count);
    }
}
