using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Sit;

/// <summary>Reads a project's transition rules.</summary>
internal sealed class TransitionTable(SitTerms terms, SitTable table, EligibilityTable eligibilities, TableReader reader)
{
    private static readonly Column Type = new("disturbance_type"), Reference = new("spatial_reference") { Bounds = SitCells.IdBounds };
    private static readonly Column Delay = new("regeneration_delay") { Bounds = YieldCurve.AgeBounds }, Reset = new("reset_age") { Bounds = YieldCurve.AgeBounds with { Least = -1 } };
    private static readonly Column Percent = new("percent") { Bounds = Bounds.Percent with { Most = 100 + TransitionRule.PercentTolerance } };

    private readonly SitCells cells = new(terms, table);

    /// <param name="isExternal">Whether one eligibility's number stands for the ages and the disturbance; null to work that out.</param>
    public List<TransitionRule> Read(bool? isExternal)
    {
        var (from, to) = (terms.ClassifierColumns(), terms.ClassifierColumns("new "));
        bool byNumber = isExternal ?? table.Width < 2 * from.Length + 6;
        Column[] columns = [.. from, .. byNumber ? [EligibilityTable.Number] : (Column[])[cells.UsesAgeClass, .. cells.AgeLimits, Type], .. to, Delay, Reset, Percent];
        List<(TransitionRule Source, TransitionOutcome Outcome, bool UsesClasses)> rows = [];
        foreach (var row in table.Rows(columns, [Reference], row => terms.HasSelectors(row, 0) || SitTable.IsNumber(row, columns.Length - 1)))
        {
            var pattern = cells.PatternOf(row, from, allowsAggregates: true);
            var ages = byNumber ? null : cells.Ages(row);
            var eligibility = byNumber ? eligibilities.Named(table, row) : ages is var (least, most, _) ? new Eligibility { LeastAge = least, MostAge = most } : null;
            int? type = byNumber ? null : cells.Disturbance(row, Type);
            var (target, delay, reset, percent) = (cells.PatternOf(row, to, allowsAggregates: false), SitTable.Whole(row, Delay), SitTable.Whole(row, Reset), PercentOf(row));
            if (pattern is not null && eligibility is not null && (byNumber || type is not null) && target is not null && delay is not null && reset is not null && percent is not null)
            {
                var outcome = new TransitionOutcome(target, percent.Value, row.Place) { RegenerationDelay = delay.Value, ResetAge = reset < 0 ? null : reset };
                rows.Add((new(pattern, eligibility, type, SitCells.Id(row, Reference, -1), []), outcome, ages?.ByClass == true));
            }
        }
        List<TransitionRule> rules = [.. rows.OrderBy(row => row.UsesClasses).GroupBy(row => row.Source, row => row.Outcome).Select(same => same.Key with { Outcomes = [.. same] })];
        foreach (var rule in rules.Where(rule => rule.Outcomes.Sum(outcome => outcome.Percent) > 100 + TransitionRule.PercentTolerance))
        {
            reader.Faults.Add(
                rule.Outcomes[^1].Place,
                Text.Of($"rows {Text.List(rule.Outcomes.Select(outcome => Text.Of($"{outcome.Place.Line}")), most: 8)} are for the same stands, and their percentages sum to {rule.Outcomes.Sum(outcome => outcome.Percent):G10}."),
                "Make them sum to 100 at most.");
        }
        reader.Notices.AddRange(cells.Notices());
        if (rows.Count > 0 && rows.TrueForAll(row => row.Outcome.Percent <= 1))
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"No share in {table.Place} is above 1. They are read as percentages: if they are fractions, multiply them by 100."));
        }
        return rules;
    }

    /// <summary>A spreadsheet may show the sign.</summary>
    private static double? PercentOf(Row row) =>
        row.Written(Percent) is [.. var number, '%'] && Numeral.Parse(number.TrimEnd().Replace(',', '.'), '.') is { } value && Percent.Bounds!.Value.Contains(value) ? value : SitTable.Number(row, Percent);
}
