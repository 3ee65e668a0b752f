using Heartwood.Numerics;
using Heartwood.Planning.Budget;

namespace Heartwood.Planning.Estate;

/// <summary>A model's rules at work: what each class of land may have done to it, and what it becomes. It is for one thread.</summary>
/// <param name="model">The model.</param>
/// <param name="periods">The horizon.</param>
/// <param name="volumeYield">The yield that is merchantable volume.</param>
/// <param name="lifespanYears">For types that the model gives none.</param>
internal sealed class Estate(EstateModel model, int periods, string volumeYield, int? lifespanYears)
{
    private const int MostClasses = 3_000_000;

    private readonly Strata numbers = new();
    private readonly List<ForestType> types = [];
    private int classCount;

    public EstateModel Model => model;

    public int Periods => periods;

    /// <summary>The land at the start, in the order of the model's areas.</summary>
    public Dictionary<AreaClass, double> Start()
    {
        Dictionary<AreaClass, double> land = [];
        model.Areas.FindAll(record => record.AreaHa > 0).ForEach(record => land.AddTo(ClassOf(record.Codes, record.Age, record.Lock), record.AreaHa));
        return land;
    }

    public ForestType TypeOf(int[] codes)
    {
        if (numbers.NumberOf(codes) is var number && number == types.Count)
        {
            types.Add(new(model, numbers[number]));
        }
        return types[number];
    }

    public AreaClass ClassOf(int[] codes, int age, int periodsLocked) => ClassOf(TypeOf(codes), age, periodsLocked);

    /// <summary>The same land a period later.</summary>
    public AreaClass Older(AreaClass land) => land.Known.Older ??= ClassOf(land.Type, land.Age + model.AgeStep, Math.Max(0, land.Lock - 1));

    public double VolumeM3Ha(AreaClass land, int period) => (land.Known.Volumes ??= new double?[Slot(periods) + 1])[Slot(period)] ??= land.Type.Yield(volumeYield, land.Age, period);

    public double RemovedM3Ha(Treatment treatment, int period) => treatment.Action?.PartialYields.Count > 0 ? treatment.Removed(volumeYield, period) : VolumeM3Ha(treatment.Source, period);

    /// <summary>First what happens if nothing is chosen, which at its lifespan is death. Then each action that it is operable for.</summary>
    public Treatment[] Options(AreaClass land, int period) => (land.Known.Options ??= new Treatment[]?[Slot(periods) + 1])[Slot(period)] ??= NewOptions(land, period);

    /// <summary>Burnt land keeps its type, and starts again.</summary>
    public Treatment Burning(AreaClass land) => land.Known.Burning ??= new(land, null, [(ClassOf(land.Type, 0, 0), 1)]) { IsFire = true };

    /// <summary>Adds a treatment of some land to a period's flows, and what it leaves to the land of the next.</summary>
    public void Treat(Treatment treatment, double areaHa, List<Flow> flows, Dictionary<AreaClass, double> next)
    {
        if (areaHa > 0)
        {
            flows.Add(new(treatment, areaHa));
            foreach (var (land, share) in treatment.Results)
            {
                next.AddTo(Older(land), share * areaHa);
            }
        }
    }

    private int Slot(int period) => model.IsTimed ? period : 0;

    private AreaClass ClassOf(ForestType type, int age, int periodsLocked) => type.Classes.TryGetValue((age, periodsLocked), out var known) ? known
        : ++classCount <= MostClasses ? type.Classes[(age, periodsLocked)] = new(type, age, periodsLocked)
        : throw new InputException(model.Place, Text.Of($"the model reaches more than {MostClasses:N0} classes of type and age."), "Merge types or ages, or plan fewer periods.");

    private Treatment[] NewOptions(AreaClass land, int period)
    {
        bool Holds(Pattern mask, Formula? condition) => mask.Matches(land.Type.Codes) && (condition is null || land.Type.Value(condition, land.Age, period) != 0);
        bool Allows(EstateAction action) => action.Operable.Exists(rule => Holds(rule.Mask, rule.Condition));
        Treatment By(EstateAction action) => action.Transitions.Find(rule => Holds(rule.Mask, rule.Condition)) is { } transition
            ? new(land, action, [.. transition.Targets.Where(target => target.Share > 0).Select(target => (After(land, action, target, period), target.Share))]) { HasTransition = true }
            : new(land, action, [(ClassOf(land.Type, action.ResetsAge ? 0 : land.Age, action == model.Death ? 0 : land.Lock), 1)]);

        int lifespan = model.Lifespans.FindIndex(rule => Holds(rule.Mask, null));
        bool dies = (lifespan >= 0 ? land.Age >= model.Lifespans[lifespan].Age : land.Age * model.YearsPerAge >= lifespanYears) || Allows(model.Death);
        List<Treatment> options = [dies ? By(model.Death) : new(land, null, [(land, 1)])];
        if (!model.Exclusions.Exists(rule => Holds(rule.Mask, null) && rule.Periods.Contains(period, periods)))
        {
            foreach (var action in model.Actions)
            {
                if ((land.Lock == 0 || action.IgnoresLocks) && Allows(action))
                {
                    options.Add(By(action));
                }
            }
        }
        return [.. options];
    }

    private AreaClass After(AreaClass land, EstateAction action, Target target, int period)
    {
        int[] codes = [.. land.Type.Codes];
        for (int theme = 0; theme < codes.Length; theme++)
        {
            codes[theme] = target.Codes.Values[theme] == Strata.AnyValue ? codes[theme] : target.Codes.Values[theme];
        }
        foreach (var (theme, parts) in target.Computed)
        {
            string code = string.Concat(parts.Select(part => Spelt(part, land, period)));
            codes[theme] = model.Themes[theme].CodeOf(code) ?? throw new InputException(target.Place, Text.Of($"this makes the code \"{code}\", which theme {theme + 1} does not have."), "Declare it in LANDSCAPE.");
        }
        var type = TypeOf(codes);
        int age = target.AgeWhere is not { } condition ? target.Age ?? (action.ResetsAge ? 0 : land.Age)
            : Enumerable.Range(0, (int)EstateModel.AgeBounds.Most).Cast<int?>().FirstOrDefault(age => type.Value(condition, age!.Value, period) != 0)
            ?? throw new InputException(target.Place, $"{model.Describe(codes)} never reaches this yield.", "Give a value that it does.");

        // An action that ignores a lock does not lift it.
        return ClassOf(type, age, target.Lock > 0 || action == model.Death ? target.Lock : land.Lock);
    }

    /// <summary>A theme's code, a word that is no yield, or else a number.</summary>
    private string Spelt(Formula part, AreaClass land, int period) => part switch
    {
        Reference { Name: ['_', 't', 'h', .. var digits] } when int.TryParse(digits, out int theme) && theme >= 1 && theme <= model.Themes.Count => model.Themes[theme - 1].Codes[land.Type.Codes[theme - 1]],
        Reference { Name: not (Reference.Age or Reference.Period) } word when !land.Type.Defines(word.Name) => word.Name,
        _ => Text.Of($"{land.Type.Value(part, land.Age, period):0.######}"),
    };
}

/// <summary>The area that has one treatment in a period.</summary>
internal readonly record struct Flow(Treatment Treatment, double AreaHa);
