using Heartwood.Numerics;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Landscape;

/// <summary>
/// Writes a run as a project of CBM-CFS3, as in section 2.5 of Fall (2011). Its strata are the management unit, the status and the
/// analysis unit, and each event is an area of one stratum at one age.
/// </summary>
internal sealed class LandscapeProject(LandscapeModel model, LandBase land, LandscapeTerms terms)
{
    private const int Any = Strata.AnyValue;

    private static readonly Place Run = new("the landscape");

    private readonly Dictionary<(int Year, int Group, int Unit, int Age, int Since, int Last, Cause Cause), double> events = [];

    private Classifier[] Classifiers => field ??=
    [
        new("management_unit", [.. model.Management.Names.Select((name, i) => (Text.Of($"m{i + 1}"), name))], []),
        new("status", [.. Enum.GetValues<LandStatus>().Select(status => (Text.Word(status), Text.Word(status)))], []),
        new("analysis_unit", [.. model.Units.Select((unit, i) => (Text.Of($"u{i + 1}"), unit.Name))], []),
    ];

    /// <summary>Stands that wait to regenerate are all of age 0, and are told apart by the years since they were disturbed. Those of one age are told apart by what ended the stand before.</summary>
    public void Add(int year, int group, int unit, in CohortState state, Cause cause, double areaHa) =>
        events.AddTo((year, group, unit, state.Age, state.Age == 0 ? state.YearsSinceDisturbance : -1, state.LastEvent > 0 ? state.LastEvent : (int)model.Units[unit].Origin + 1, cause), areaHa);

    public BudgetProject Project()
    {
        var (strata, patterns, start) = (new Strata(), new Strata(), new Dictionary<(int Stratum, int Age), double>());
        for (int part = 0; part < land.AreasHa.Length; part++)
        {
            if (land.AreasHa[part] > 0)
            {
                start.AddTo((strata.NumberOf([model.Management.Cells[part / 2], (int)land.Statuses[part], model.CellUnits[part / 2]]), model.Ages[part / 2]), land.AreasHa[part]);
            }
        }
        List<Pattern> made = [];
        Pattern Of(params int[] values)
        {
            made.AddRange(patterns.NumberOf(values) == made.Count ? [Pattern.Of(Classifiers, values)] : []);
            return made[patterns.NumberOf(values)];
        }
        TransitionRule After(int unit, Cause cause) => model.Units[unit].After(cause) is var next && cause == Cause.Road
            ? new(Of(Any, Any, unit), new(), (int)cause, -1, [new(Of(Any, (int)LandStatus.Road, Any), 100, Run)])
            : new(Of(Any, Any, unit), new(), (int)cause, -1, [new(Of(Any, Any, next), 100, Run) { RegenerationDelay = model.Units[next].RegenerationDelay }]);

        return new()
        {
            Classifiers = Classifiers,
            DisturbanceTypes = [.. Enum.GetValues<Cause>().Select(cause => new DisturbanceType(Text.Of($"{(int)cause + 1}"), Text.Word(cause), (int)cause + 1))],
            AgeClasses = [.. terms.Ages.Select((age, i) => (Text.Of($"age{i}"), (int)age))],
            Strata = strata,
            Inventory = [.. start.Select(one => new InventoryRecord(one.Key.Stratum, one.Key.Age, one.Value, (int)Cause.Fire, (int)model.Units[strata[one.Key.Stratum][2]].Origin))],
            Yields = [.. terms.Yields.Select((yield, unit) => new YieldRow(Of(Any, Any, unit), unit, yield, Run))],
            Events =
            [
                .. events.Select(one => new BudgetEvent(
                    one.Key.Year, (int)one.Key.Cause, Of(one.Key.Group / CellCarbon.Statuses, one.Key.Group % CellCarbon.Statuses, one.Key.Unit),
                    new() { LeastAge = one.Key.Age, MostAge = one.Key.Age, LeastYearsSinceDisturbance = one.Key.Since, MostYearsSinceDisturbance = one.Key.Since, LastDisturbance = one.Key.Last },
                    EventSort.Age, TargetKind.Area, one.Value, Run)),
            ],
            Transitions = [.. model.Units.SelectMany((_, unit) => Enum.GetValues<Cause>().Select(cause => After(unit, cause)))],
            Mapping = new()
            {
                Species = new(2, [.. model.Units.Select(unit => new MappedName(terms.Site.SpeciesNamed(unit.Species, unit.Place).Name, Run))]),
                Unit = (terms.Site.Unit.Id, Run),
                Disturbances = [.. terms.Disturbances.Select(disturbance => new MappedName(disturbance.Name, Run))],
            },
        };
    }
}
