using Heartwood.Numerics;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Estate;

/// <summary>
/// Writes a history as a project of CBM-CFS3. Each period's treatments are area targets in its first year, for stands of just one type
/// and age. A project's transitions know no period, so each different outcome has a disturbance type of its own.
/// </summary>
internal sealed class EstateProject
{
    /// <summary>A square millimetre or less is left out.</summary>
    private const double LeastHa = 1e-10;

    private static readonly Place Plan = new("the plan");

    private readonly History history;
    private readonly EngineTerms terms;
    private readonly EstateModel model;
    private readonly List<Classifier> classifiers;
    private readonly List<YieldRow> yields = [];
    private readonly List<TransitionRule> transitions = [];

    /// <summary>Each type's codes, and then its leading species.</summary>
    private readonly Dictionary<ForestType, Pattern> patterns = [];

    private readonly OrderedDictionary<(string Cause, Disturbance Disturbance, string Target, int? ResetAge), int> kinds = [];

    public EstateProject(History history, EngineTerms terms)
    {
        (this.history, this.terms, model) = (history, terms, history.Estate.Model);
        var parts = history.Land.SelectMany(land => land.Keys).Select(land => land.Type).Distinct().ToDictionary(type => type, terms.Parts);
        List<string> species = [.. parts.Values.SelectMany(own => own.Select(part => part.Species)).Distinct()];
        classifiers =
        [
            .. model.Themes.Select((theme, i) => new Classifier(Text.Of($"theme{i + 1}"), theme.Codes.ConvertAll(code => (code, code)), [])),
            new("species", [.. species.Select((name, i) => (Text.Of($"species{i + 1}"), name))], []),
        ];
        foreach (var (type, own) in parts)
        {
            patterns[type] = Pattern.Of(classifiers, [.. type.Codes, species.IndexOf(own[0].Species)]);
            yields.AddRange(own.Select(part => new YieldRow(patterns[type], species.IndexOf(part.Species), part.Yield, new(model.Describe(type.Codes)))));
        }
        kinds[("history", terms.Historic, "", null)] = 0;
    }

    public BudgetProject Project()
    {
        List<BudgetEvent> events = [.. Enumerable.Range(1, history.Next - 1).SelectMany(EventsOf)];
        var strata = new Strata();
        return new()
        {
            Classifiers = classifiers,
            DisturbanceTypes = [.. kinds.Keys.Select((kind, i) => new DisturbanceType(Text.Of($"{i + 1}"), Text.Of($"{kind.Cause} {i + 1}"), i + 1))],
            AgeClasses = [.. terms.Ages.Select((age, i) => (Text.Of($"age{i}"), (int)age))],
            Strata = strata,
            Inventory = [.. history.Land[0].Select(land => new InventoryRecord(strata.NumberOf(patterns[land.Key.Type].Values), land.Key.Age * model.YearsPerAge, land.Value, 0, 0))],
            Yields = yields,
            Events = events,
            Transitions = transitions,
            Mapping = new()
            {
                Species = new(model.Themes.Count, [.. classifiers[^1].Values.Select(value => new MappedName(value.Description, new(nameof(EstateProblem.Species))))]),
                Unit = (terms.Site.Unit.Id, Plan),
                Disturbances = [.. kinds.Keys.Select(kind => new MappedName(kind.Disturbance.Name, Plan))],
            },
        };
    }

    private IEnumerable<BudgetEvent> EventsOf(int period)
    {
        Dictionary<(ForestType Type, int Years, int Kind), double> areas = [];
        foreach (var (treatment, area) in history.Flows[period].Where(flow => flow.Treatment.IsFire || flow.Treatment.Action is not null))
        {
            foreach (var (cause, disturbance, share) in terms.Of(history.Estate, treatment, period))
            {
                foreach (var (result, part) in treatment.Results)
                {
                    areas.AddTo((treatment.Source.Type, treatment.Source.Age * model.YearsPerAge, KindOf(cause, disturbance, treatment.Source, result)), area * share * part);
                }
            }
        }
        return areas.Where(one => one.Value > LeastHa).Select(one => new BudgetEvent(
            (period - 1) * model.PeriodYears + 1, one.Key.Kind, patterns[one.Key.Type], new() { LeastAge = one.Key.Years, MostAge = one.Key.Years }, EventSort.Age, TargetKind.Area, one.Value, Plan));
    }

    private int KindOf(string cause, Disturbance disturbance, AreaClass source, AreaClass result)
    {
        int[]? target = source.Type == result.Type ? null : [.. patterns[source.Type].Values.Zip(patterns[result.Type].Values, (before, after) => before == after ? Strata.AnyValue : after)];
        int? reset = result.Age == (disturbance.MatrixIn(terms.Site.Unit)!.ReplacesStand ? 0 : source.Age) ? null : result.Age * model.YearsPerAge;
        var key = (cause, disturbance, string.Join(' ', target ?? []), reset);
        if (kinds.TryAdd(key, kinds.Count) && (target is not null || reset is not null))
        {
            var any = Pattern.Of(classifiers, [.. classifiers.Select(_ => Strata.AnyValue)]);
            transitions.Add(new(any, new(), kinds[key], -1, [new(target is null ? any : Pattern.Of(classifiers, target), 100, Plan) { ResetAge = reset }]));
        }
        return kinds[key];
    }
}
