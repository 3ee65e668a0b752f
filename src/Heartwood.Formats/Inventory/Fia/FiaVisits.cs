using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory.Fia;

/// <summary>
/// The visits to each plot, and the stands that the latest one gives. They come from COND where there is one, because a
/// plot that has been cleared has no row in TREE, and its earlier trees must not pass for the present.
/// </summary>
internal sealed class FiaVisits
{
    /// <summary>Below this share of a plot, a condition has less ground than one subplot.</summary>
    private const double LeastSoundShare = 0.2;

    /// <summary>The INVYR of plots that were measured outside the regular cycle.</summary>
    private const int OffCycleYear = 9999;

    private readonly Survey survey;
    private readonly bool hasConditions;
    private readonly Column[] link;
    private readonly OrderedDictionary<string, Visit> visits = [];

    public FiaVisits(Survey survey, Table trees, Table? conditions, Table? plots)
    {
        this.survey = survey;
        hasConditions = conditions is not null;
        var source = conditions ?? trees;
        link = trees.Has(FiaColumns.PlotCn) && source.Has(FiaColumns.PlotCn) ? [FiaColumns.PlotCn] : [];
        if (link.Length == 0 || !hasConditions)
        {
            link = [.. link, .. FiaColumns.VisitKey.Where(column => trees.Has(column) && source.Has(column))];
        }

        var name = link.Contains(FiaColumns.PlotCn) ? FiaColumns.PlotCn : FiaColumns.Plot;
        TreeColumns = [name, FiaColumns.SpeciesCode, FiaColumns.Dbh, FiaColumns.TreesPerAcre];
        foreach (var row in source.Rows(hasConditions ? [name, FiaColumns.Condition] : TreeColumns).Where(row => row.Require(name)))
        {
            Add(row);
        }

        if (plots is not null)
        {
            ReadMeasuredYears(plots);
        }

        MakeStands(source);
    }

    /// <summary>The columns that TREE must have.</summary>
    public Column[] TreeColumns { get; }

    /// <summary>The condition that a row of TREE is in, or null after a fault.</summary>
    public FiaCondition? ConditionOf(Row row)
    {
        if (row.Text(TreeColumns[0]) is null && !hasConditions)
        {
            return null;
        }

        string key = KeyOf(row, link);
        var conditions = visits.GetValueOrDefault(key)?.Conditions;
        int? number = hasConditions ? row.Whole(FiaColumns.Condition) : null;
        var condition = number is not null ? conditions?.GetValueOrDefault(number.Value) : conditions?.Count == 1 ? conditions.GetAt(0).Value : null;
        if (condition is null && row.IsSound)
        {
            row.Fault(
                conditions is null ? TreeColumns[0] : FiaColumns.Condition,
                conditions is null ? $"COND has no row for plot {Cell.Quote(key)}." : "the tree is in none of the conditions that COND lists for its plot.",
                "Use whole TREE and COND tables from one download, with their CONDID columns.");
        }

        return condition;
    }

    private static string KeyOf(Row row, Column[] columns) => columns is [var only] ? row.Code(only) ?? "" : string.Join('-', columns.Select(row.Code));

    private void Add(Row row)
    {
        string key = KeyOf(row, link);
        if (!visits.TryGetValue(key, out var visit))
        {
            string plot = row.Code(FiaColumns.Plot) ?? row.Code(FiaColumns.PlotCn)!;
            string fullName = string.Join('-', new[] { row.Code(FiaColumns.State), row.Code(FiaColumns.County), plot }.OfType<string>());
            visits[key] = visit = new Visit(plot, fullName, KeyOf(row, FiaColumns.VisitKey)) { Year = row.Whole(FiaColumns.InventoryYear) is { } year and not OffCycleYear ? year : null };
            if (row.Text(FiaColumns.PlotCn)?.Contains("E+", StringComparison.OrdinalIgnoreCase) == true)
            {
                row.Fault(FiaColumns.PlotCn, $"{Cell.Quote(row.Text(FiaColumns.PlotCn)!)} has been rounded, probably by a spreadsheet.", "Use the file as it was downloaded.");
            }
        }

        if (!hasConditions)
        {
            if (visit.Conditions.Count == 0)
            {
                visit.Conditions[1] = new FiaCondition(row);
            }
        }
        else if (row.Require(FiaColumns.Condition) && row.Whole(FiaColumns.Condition) is { } number && !visit.Conditions.TryAdd(number, new FiaCondition(row)))
        {
            row.Fault(
                FiaColumns.Condition,
                Text.Of($"this is a second row for condition {number} of plot {Cell.Quote(key)}."),
                "Remove it if it is a copy. Otherwise keep the PLT_CN column in both TREE and COND, with all its digits.");
        }
    }

    private void ReadMeasuredYears(Table plots)
    {
        var byKey = visits.Values.ToLookup(visit => visit.Key);
        foreach (var row in plots.Rows())
        {
            var visit = link is [var only] && only == FiaColumns.PlotCn && row.Code(FiaColumns.Cn) is { } cn
                ? visits.GetValueOrDefault(cn)
                : byKey[KeyOf(row, FiaColumns.VisitKey)].FirstOrDefault();
            visit?.Year = row.Whole(FiaColumns.MeasuredYear) ?? visit.Year;
        }
    }

    private void MakeStands(Table source)
    {
        var sampled = visits.Values.Where(visit => visit.Conditions.Values.Any(condition => condition.IsSampled)).ToList();
        var latest = sampled.GroupBy(visit => visit.FullName).Select(Latest).ToList();
        var sharedNumbers = latest.CountBy(visit => visit.Plot).Where(plot => plot.Value > 1).Select(plot => plot.Key).ToHashSet();
        foreach (var visit in latest)
        {
            var forest = visit.Conditions.Where(pair => pair.Value.IsForest).ToList();
            foreach (var (number, condition) in forest)
            {
                string id = (sharedNumbers.Contains(visit.Plot) ? visit.FullName : visit.Plot) + (forest.Count > 1 ? Text.Of($"-c{number}") : "");
                MakeStand(id, condition, isWholePlot: visit.Conditions.Count == 1);
            }
        }

        NoteSkipped(sampled.Count - latest.Count, "earlier plot visit");
        NoteSkipped(visits.Count - sampled.Count, "plot visit", " at which nothing was sampled");
        NoteSkipped(latest.Sum(visit => visit.Conditions.Values.Count(condition => !condition.IsForest)), "condition", " not sampled as forest");
        if (latest.Min(visit => visit.Year) is { } first && latest.Max(visit => visit.Year) is { } last && first < last)
        {
            survey.Note(NoticeKind.Assumed, Text.Of($"The plots were last measured from {first} to {last}. Each starts as it was then."));
        }

        if (!hasConditions)
        {
            survey.Note(
                NoticeKind.Assumed,
                "No COND table goes with this TREE table (as OR_COND.csv goes with OR_TREE.csv), so each plot was taken as one stand that covers the whole plot."
                    + (source.Has(FiaColumns.InventoryYear) ? "" : " There is no INVYR column, so each was taken to have been visited once."));
        }
    }

    private Visit Latest(IGrouping<string, Visit> plot)
    {
        var latest = plot.MaxBy(visit => visit.Year ?? 0)!;
        if (plot.Count(visit => visit.Year == latest.Year) > 1)
        {
            survey.Reader.Faults.Add(
                latest.Conditions.GetAt(0).Value.Place,
                $"nothing shows which of the visits to plot {Cell.Quote(plot.Key)} is the latest.",
                "Keep the STATECD, COUNTYCD, PLOT and INVYR columns, or keep one visit.");
        }

        return latest;
    }

    private void MakeStand(string id, FiaCondition condition, bool isWholePlot)
    {
        var stand = condition.Stand = survey.StandNamed(id, condition.Place);
        (stand.Facts, stand.Location, stand.RecordedSite) = (condition.Facts, condition.Location, condition.Site);
        if (stand.IsSelected && !(condition.Share > 0) && !isWholePlot)
        {
            survey.Reader.Faults.Add(
                condition.Place with { Column = FiaColumns.ConditionShare.Name },
                "the plot has several conditions, and this one's share of it is not given.",
                "Use the whole COND table, or choose other stands with --stand ID.");
        }
        else if (stand.IsSelected && condition.Share is > 0 and < LeastSoundShare)
        {
            survey.Note(NoticeKind.Doubtful, "The condition covers less than a fifth of its plot, so its densities rest on very few trees.", stand);
        }
    }

    private void NoteSkipped(int count, string noun, string rest = "")
    {
        if (count > 0)
        {
            survey.Note(NoticeKind.Skipped, $"Left out of the FIA data: {Text.Count(count, noun)}{rest}.");
        }
    }

    /// <summary>A plot's number is unique only within its county, so <c>FullName</c> has the state and county before it.</summary>
    private sealed class Visit(string plot, string fullName, string key)
    {
        public string Plot => plot;

        public string FullName => fullName;

        public string Key => key;

        public int? Year { get; set; }

        public OrderedDictionary<int, FiaCondition> Conditions { get; } = [];
    }
}
