using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory.Fvs;

/// <summary>The sampling design of a stand, and FVS's rules for expanding tallies by it (subroutines INITRE and NOTRE). Null is a blank field.</summary>
/// <param name="BasalAreaFactor">For large trees, in ft²/acre; if negative, the inverse of a fixed plot's size in acres.</param>
/// <param name="InversePlotSize">For small trees, the inverse of the plot's size in acres.</param>
/// <param name="BreakDbhIn">The least diameter of a large tree.</param>
/// <param name="Plots">How many plots were measured.</param>
/// <param name="NonStockablePlots">How many of them fell on ground that cannot carry trees.</param>
/// <param name="Stockable">The share of the stand that can carry trees, as a fraction or a percentage. It overrides the count.</param>
internal sealed record FvsDesign(double? BasalAreaFactor, double? InversePlotSize, double? BreakDbhIn, double? Plots, double? NonStockablePlots, double? Stockable)
{
    private const double DefaultBasalAreaFactor = 40;
    private const double DefaultInversePlotSize = 300;
    private const double DefaultBreakDbhIn = 5;

    /// <summary>Adds a stand's records to it, as trees per hectare of stockable ground.</summary>
    public void Expand(Survey survey, StandDraft stand, List<FvsTree> trees)
    {
        int named = trees.Where(tree => !tree.IsOffPlot).DistinctBy(tree => tree.Plot).Count();
        double plots = Math.Max(1, Plots ?? named);
        double stockable = Stockable > 0 ? Stockable.Value / (Stockable > 1 ? 100 : 1) : 1 - ((NonStockablePlots ?? trees.Count(tree => tree.MarksNonStockablePlot)) / plots);
        if ((plots > 1 && named > plots) || stockable is <= 0 or > 1)
        {
            survey.Reader.Faults.Add(
                stand.Place,
                Text.Of($"stand {Cell.Quote(stand.Id)} is said to have {Text.Count((long)plots, "plot")}, but ")
                    + (stockable is <= 0 or > 1 ? "its stockable share is not above 0 and at most 100%." : Text.Of($"its trees are on {named}.")),
                "Correct the number of plots, or of non-stockable plots.");
            return;
        }

        SortedSet<string> defaults = new(StringComparer.Ordinal);
        foreach (var tree in trees)
        {
            tree.AddTo(survey, stand, dbhIn => (tree.Count > 0 ? tree.Count.Value : Default(1, tree.Count == 0 ? "one tree for a count of 0" : null))
                * TreesPerAcreOnPlot(dbhIn) / plots / stockable);
        }

        Report(survey, stand, defaults, named, stockable);

        double TreesPerAcreOnPlot(double dbhIn)
        {
            if (dbhIn < (BreakDbhIn ?? Default(DefaultBreakDbhIn, "a break diameter of 5 in")) || dbhIn <= 0)
            {
                return InversePlotSize ?? Default(DefaultInversePlotSize, "a 1/300-acre plot for small trees");
            }

            double factor = BasalAreaFactor ?? Default(DefaultBasalAreaFactor, "a basal area factor of 40");
            return factor > 0 ? factor / (Math.PI / 4 * dbhIn * dbhIn / 144) : -factor;
        }

        double Default(double value, string? phrase)
        {
            defaults.UnionWith(phrase is null ? [] : [phrase]);
            return value;
        }
    }

    private void Report(Survey survey, StandDraft stand, SortedSet<string> defaults, int namedPlots, double stockable)
    {
        if (defaults.Count > 0)
        {
            survey.Note(NoticeKind.Assumed, $"FVS's defaults filled the gaps in the sampling design: {Text.List(defaults)}.", stand);
        }

        if (Plots is null)
        {
            survey.Note(NoticeKind.Assumed, $"The number of plots is not given, so densities were averaged over the {Text.Count(namedPlots, "plot")} that the records name.", stand);
        }
        else if (Plots <= 1 && namedPlots > 1)
        {
            survey.Note(NoticeKind.Doubtful, Text.Of($"The design says one plot, but the records name {namedPlots}. As in FVS, they were added up as one."), stand);
        }

        if (stockable < 1)
        {
            survey.Note(
                NoticeKind.Assumed,
                Text.Of($"Only {100 * stockable:0.#}% of the stand is stockable. Densities and results are for that part, so give only its area."),
                stand);
        }
    }
}
