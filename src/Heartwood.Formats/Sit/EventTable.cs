using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;

namespace Heartwood.Formats.Sit;

/// <summary>Reads a project's disturbance events.</summary>
internal sealed class EventTable(SitTerms terms, SitTable table, EligibilityTable eligibilities, TableReader reader)
{
    private static readonly Column Id = new("event_id") { Bounds = SitCells.LimitBounds }, Reference = new("spatial_reference") { Bounds = SitCells.IdBounds };
    private static readonly Column LeastSince = SitCells.Limit("MinYearsSinceDist"), MostSince = SitCells.Limit("MaxYearsSinceDist"), LastType = new("LastDistTypeID");
    private static readonly Column[] PoolLimits = [.. Eligibility.PoolSums.SelectMany(sum => new[] { SitCells.Limit($"Min{sum.Name}"), SitCells.Limit($"Max{sum.Name}") })];
    private static readonly Column Efficiency = new("efficiency") { Bounds = Bounds.Share }, Sort = new("sort_type") { Bounds = new(0, 100) }, Kind = new("target_type");
    private static readonly Column Target = new("target") { Bounds = Bounds.Amount("") }, Type = new("disturbance_type"), Year = new("timestep") { Bounds = new(1, 100_000) };

    private readonly SitCells cells = new(terms, table);

    /// <summary>The headings between the ages and the efficiency.</summary>
    public static IEnumerable<string> CriteriaNames => new[] { LeastSince, MostSince, LastType }.Concat(PoolLimits).Select(column => column.Name);

    /// <param name="hasIds">Whether the first column is libcbm's id; null to work that out.</param>
    /// <param name="isExternal">Whether one eligibility's number stands for the criteria; null to work that out.</param>
    public List<BudgetEvent> Read(bool? hasIds, bool? isExternal)
    {
        var classifiers = terms.ClassifierColumns();
        bool byNumber = isExternal ?? table.Width < classifiers.Length + 12;
        Column[] plain = [.. classifiers, .. byNumber ? [EligibilityTable.Number] : (Column[])[cells.UsesAgeClass, .. cells.AgeLimits, LeastSince, MostSince, LastType, .. PoolLimits], Efficiency, Sort, Kind, Target, Type, Year];
        int start = hasIds ?? table.Top.Any(row => row.ElementAtOrDefault(plain.Length - 3) is "A" or "P" or "M" && SitTable.IsNumber(row, plain.Length - 2) && SitTable.IsNumber(row, plain.Length)) ? 1 : 0;
        List<BudgetEvent> byYears = [], byClass = [];
        foreach (var row in table.Rows(start == 1 ? [Id, .. plain] : plain, [Reference], row => terms.HasSelectors(row, start) || SitTable.IsNumber(row, start + plain.Length - 1)))
        {
            var pattern = cells.PatternOf(row, classifiers, allowsAggregates: true);
            var (eligibility, usesClasses) = byNumber ? (eligibilities.Named(table, row), false) : Criteria(row);
            var (efficiency, sort, kind, target) = (SitTable.Number(row, Efficiency), SortOf(row), KindOf(row), SitTable.Number(row, Target));
            var (type, year) = (cells.Disturbance(row, Type), SitTable.Whole(row, Year));
            if (pattern is not null && eligibility is not null && efficiency is not null && sort is not null && kind is not null && target is not null && type is not null && year is not null)
            {
                var one = new BudgetEvent(year.Value, type.Value, pattern, eligibility, sort.Value, kind.Value, target.Value, row.Place)
                {
                    Efficiency = efficiency.Value,
                    SpatialReference = SitCells.Id(row, Reference, -1),
                    Id = (int)SitCells.Id(row, Id, 0),
                };
                CheckTarget(row, one);
                (usesClasses ? byClass : byYears).Add(one);
            }
        }

        // libcbm puts the rows that use age classes last, which decides who gets a record that two events want.
        byYears.AddRange(byClass);
        reader.Notices.AddRange(cells.Notices());
        if (byYears.Find(one => one.Efficiency < 1 && one.Kind != TargetKind.Carbon) is { } idle)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"As in libcbm, an efficiency below 1 acts only on a carbon target (M). It has no effect at {idle.Place}, or in rows like it."));
        }
        return byYears;
    }

    private static void CheckTarget(Row row, BudgetEvent one)
    {
        if (one.Kind == TargetKind.Proportion && one.Sort is not (EventSort.Proportional or EventSort.SpatialReference))
        {
            row.Fault(Sort, "a proportion (target type P) is taken from every eligible record, so it cannot be sorted.", "Give sort type 1, or an area target.");
        }
        if (one is { Kind: TargetKind.Proportion, Sort: EventSort.Proportional, Target: > 1 })
        {
            row.Fault(Target, Text.Of($"a proportion of {one.Target:G10} is more than the whole."), "Give a fraction from 0 to 1, not a percentage.");
        }
    }

    private EventSort? SortOf(Row row)
    {
        var sort = (EventSort?)SitTable.Whole(row, Sort);
        if (sort is { } given && !Enum.IsDefined(given))
        {
            table.FaultOnce(row, Sort, Text.Of($"there is no sort type {(int)given}."), "Give 1, 2, 3, or 5 to 12.");
            return null;
        }
        return sort;
    }

    private TargetKind? KindOf(Row row)
    {
        if (row.Written(Kind).ToUpperInvariant() is [var letter and ('A' or 'P' or 'M')])
        {
            return (TargetKind)letter;
        }
        table.FaultOnce(row, Kind, $"{Cell.Quote(row.Written(Kind))} is not a target type.", "Give A for hectares, P for a proportion or M for tonnes of merchantable carbon.");
        return null;
    }

    private (Eligibility?, bool UsesClasses) Criteria(Row row)
    {
        var (ages, least, most) = (cells.Ages(row), SitTable.Whole(row, LeastSince), SitTable.Whole(row, MostSince));
        bool limitsType = row.Written(LastType) is not ("-1" or "-1.0" or "-1,0");
        int? type = limitsType ? cells.Disturbance(row, LastType) : null;
        List<PoolLimit> limits = [];
        for (int sum = 0; sum < Eligibility.PoolSums.Length; sum++)
        {
            var limit = new PoolLimit(sum, SitTable.Number(row, PoolLimits[2 * sum]) ?? -1, SitTable.Number(row, PoolLimits[2 * sum + 1]) ?? -1);
            if (limit.Least >= 0 || limit.Most >= 0)
            {
                limits.Add(limit);
            }
        }
        return ages is not var (youngest, oldest, usesClasses) || least is null || most is null || (limitsType && type is null) ? (null, false) : (new()
        {
            LeastAge = youngest,
            MostAge = oldest,
            LeastYearsSinceDisturbance = least.Value,
            MostYearsSinceDisturbance = most.Value,
            LastDisturbance = type is { } index ? terms.DisturbanceTypes[index].Number : null,
            PoolLimits = [.. limits],
        }, usesClasses);
    }
}
