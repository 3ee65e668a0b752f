using System.Runtime.CompilerServices;

namespace Heartwood.Planning.Estate;

/// <summary>A development type: the land that has one code of each theme. It works out a model's formulas for a hectare of itself.</summary>
internal sealed class ForestType(EstateModel model, int[] codes)
{
    private const int DeepestYield = 60, LatestPeakYears = 1000, MostSteps = 1_000_000;

    private readonly Dictionary<string, Formula?> yields = [];
    private readonly Dictionary<string, bool> defined = [];
    private int steps;

    public int[] Codes => codes;

    public Dictionary<(int Age, int Lock), AreaClass> Classes { get; } = [];

    /// <summary>A sum of yields that this type has none of is not defined for it either.</summary>
    public bool Defines(string yield, int depth = 0) => defined.TryGetValue(yield, out bool known) ? known : defined[yield] = Named(yield) is { } formula
        && (depth > DeepestYield || formula is not Operation { Kind: Operator.Sum } sum || Array.Exists(sum.Arguments, part => part is not Reference name || name.Name.StartsWith('_') || Defines(name.Name, depth + 1)));

    /// <summary>A yield that is not defined for this type is 0.</summary>
    public double Yield(string name, int age, int period) => Named(name) is { } formula ? Value(formula, age, period) : 0;

    public double Value(Formula formula, int age, int period)
    {
        steps = 0;
        return Value(formula, age, period, 0);
    }

    private double Value(Formula formula, int age, int period, int depth) => formula switch
    {
        Constant constant => constant.In(period),
        Curve curve => curve.At(curve.IsByPeriod ? period : age),
        Reference { Name: Reference.Age } => age,
        Reference { Name: Reference.Period } => period,
        Reference name when depth > DeepestYield => throw new InputException(name.Place, $"the yield \"{name.Name}\" is defined by way of itself.", "Break the circle."),
        Reference name => Named(name.Name) is { } named ? Value(named, age, period, depth + 1) : 0,
        Operation operation when ++steps > MostSteps || !RuntimeHelpers.TryEnsureSufficientExecutionStack() => throw operation.TooInvolved(MostSteps),
        Operation operation => Apply(operation, age, period, depth) is var value && double.IsFinite(value) ? value
            : throw new InputException(operation.Place, Text.Of($"this gives no number for {model.Describe(codes)} at age {age}."), "Keep logarithms and roots to values above 0."),
        _ => throw ((Unreadable)formula).Error,
    };

    private static double Truth(bool holds) => holds ? 1 : 0;

    private Formula? Named(string name) => yields.TryGetValue(name, out var known) ? known : yields[name] = Find(name);

    private Formula? Find(string name)
    {
        if (model.Yields.GetValueOrDefault(name)?.Find(one => one.Mask.Matches(codes)).Formula is { } own)
        {
            return own;
        }
        foreach (var (index, theme) in model.Themes.Index())
        {
            if (theme.Indexes.TryGetValue((codes[index], name), out double value) || (name == Text.Of($"_th{index + 1}") && double.TryParse(theme.Codes[codes[index]], System.Globalization.CultureInfo.InvariantCulture, out value)))
            {
                return value;
            }
        }
        return null;
    }

    private double Apply(Operation operation, int age, int period, int depth)
    {
        var (arguments, step) = (operation.Arguments, model.AgeStep);
        double Of(int index, int older = 0, int later = 0) => age + older * step < 0 ? 0 : Value(arguments[index], age + older * step, Math.Max(0, period + later), depth);
        double Folded(Func<double, double, double> join)
        {
            double result = Of(0);
            for (int i = 1; i < arguments.Length; i++)
            {
                result = join(result, Of(i));
            }
            return result;
        }

        // Interpolation can leave a yield a hair short of the limit that it equals.
        double Gap() => Math.Round(Of(0) - Of(1), 9);
        double Step() => arguments.Length > 1 ? Of(1) : step;
        return operation.Kind switch
        {
            Operator.Sum => Folded((sum, next) => sum + next),
            Operator.Negate => -Of(0),
            Operator.Multiply => Folded((product, next) => product * next),
            Operator.Divide => Folded((quotient, next) => next == 0 ? 0 : quotient / next),
            Operator.Power => Math.Pow(Of(0), Of(1)),
            Operator.Less => Truth(Gap() < 0),
            Operator.AtMost => Truth(Gap() <= 0),
            Operator.Equal => Truth(Gap() == 0),
            Operator.AtLeast => Truth(Gap() >= 0),
            Operator.More => Truth(Gap() > 0),
            Operator.And => Folded((all, next) => Truth(all != 0 && next != 0)),
            Operator.Or => Folded((any, next) => Truth(any != 0 || next != 0)),
            Operator.Exp => Math.Exp(Of(0)),
            Operator.Ln => Math.Log(Of(0)),
            Operator.Log => Math.Log10(Of(0)),
            Operator.Sqrt => Math.Sqrt(Of(0)),
            Operator.Abs => Math.Abs(Of(0)),
            Operator.Min => Folded(Math.Min),
            Operator.Max => Folded(Math.Max),
            Operator.Mai => age == 0 ? 0 : Of(0) / (Step() * age / step),
            Operator.Cai => (Of(0) - Of(0, -1)) / Step(),
            Operator.Shift => Of(0, (int)Of(1), (int)Of(1)),
            Operator.Delta => Math.Abs(Of(0, 0, (int)Of(1)) - Of(0)),
            _ => Searched(operation, age, period, depth),
        };
    }

    private double Searched(Operation operation, int age, int period, int depth) => operation.Kind switch
    {
        Operator.Range => Truth(operation.Arguments.Chunk(3).All(limit => Value(limit[0], age, period, depth) is var value && value >= Value(limit[1], age, period, depth) && value <= Value(limit[2], age, period, depth))),
        Operator.TimeToPeak => Enumerable.Range(0, LatestPeakYears / model.YearsPerAge).MaxBy(other => Value(operation.Arguments[0], other, period, depth)) - age,
        _ => throw new InputException(operation.Place, "this is for constraints, and cannot be a yield.", "Use a yield's own functions."),
    };
}
