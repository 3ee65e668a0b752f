using Heartwood.Formats.Tables;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Fire;

/// <summary>A user's table of crews and machines, in one set or in several named ones.</summary>
internal sealed class ResourceTable
{
    private static readonly Column Set = new("resource_set", "scenario"), Name = new("resource", "name", "description");
    private static readonly Column Arrival = new("arrival", "arrival_at_road", "arrival_time") { Bounds = FireResource.MinutesBounds, Unit = Unit.Minute };
    private static readonly Column Production = new("production", "production_rate", "line_production_rate") { Bounds = FireResource.ProductionBounds, Unit = Unit.MetrePerHour };
    private static readonly Column Duration = new("duration") { Bounds = FireResource.MinutesBounds, Unit = Unit.Minute };
    private static readonly Column FixedCost = new("fixed_cost", "base_cost") { Bounds = FireResource.CostBounds, Unit = Unit.Dollar, DefaultUnit = Unit.Dollar };
    private static readonly Column HourlyCost = new("hourly_cost", "variable_cost") { Bounds = FireResource.CostBounds, Unit = Unit.DollarPerHour, DefaultUnit = Unit.DollarPerHour };

    private readonly string path;
    private readonly Dictionary<string, Crews> sets = [];

    public ResourceTable(TableReader reader, string path)
    {
        this.path = path;
        var table = reader.OpenTable(path, [Set, Name, Arrival, Production, Duration, FixedCost, HourlyCost], "resources").WarningIfEmpty("every fire escapes");
        int withoutCost = 0;
        foreach (var row in table.Rows(Arrival, Production, Duration))
        {
            if (table.Has(Set) && !row.Require(Set))
            {
                continue;
            }
            string name = row.Code(Set) ?? "";
            var set = sets.TryGetValue(Text.Key(name), out var known) ? known : sets[Text.Key(name)] = new(name);

            // An incomplete row matters only if its set is used: the thesis's own table gives its air tankers no production.
            set.Gap ??= new[] { Arrival, Production, Duration }.Where(column => row.Text(column) is null).Select(column => (row.PlaceOf(column), column.Name)).Cast<(Place, string)?>().FirstOrDefault();
            withoutCost += row.Text(FixedCost) is null || row.Text(HourlyCost) is null ? 1 : 0;
            set.Resources.Add(new(row.Text(Name) ?? Text.Of($"Row {row.Line}"), row.Number(Arrival) ?? 0, row.Number(Production) ?? 0, row.Number(Duration) ?? 0)
            {
                FixedCost = row.Number(FixedCost) ?? 0,
                HourlyCost = row.Number(HourlyCost) ?? 0,
            });
        }
        if (withoutCost > 0)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"A fixed_cost or an hourly_cost is missing for {Text.Count(withoutCost, "resource")} in {path}, and counts as 0."));
        }
    }

    /// <summary>Whether a set must be named.</summary>
    public bool HasSeveralSets => sets.Count > 1;

    /// <summary>The resources of a set; with no name, those of the only one.</summary>
    /// <exception cref="InputException">There is no such set, or it has an incomplete row.</exception>
    public IReadOnlyList<FireResource> Of(string? name)
    {
        string known = sets.Count == 0 || sets.ContainsKey("") ? "Leave it out: the table has no resource_set column." : $"Give {Text.List(sets.Values.Select(set => set.Name), "or", most: 12)}.";
        var chosen = name is null && !HasSeveralSets ? sets.Values.FirstOrDefault() ?? new("")
            : name is null ? throw new InputException(new Place(Set.Name), $"{path} has several sets of resources, and none was chosen.", known)
            : sets.GetValueOrDefault(Text.Key(name)) ?? throw new InputException(new Place(Set.Name), $"{path} has no set {Cell.Quote(name)}.", known);
        return chosen.Gap is var (place, column) ? throw new InputException(new Place(Set.Name), $"a resource has no {column}, at {place}.", "Fill it in, or remove the row.") : chosen.Resources;
    }

    private sealed record Crews(string Name)
    {
        public List<FireResource> Resources { get; } = [];

        /// <summary>The first empty cell that is needed.</summary>
        public (Place Place, string Column)? Gap { get; set; }
    }
}
