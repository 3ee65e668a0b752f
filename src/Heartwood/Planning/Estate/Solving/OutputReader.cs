using System.Runtime.CompilerServices;

namespace Heartwood.Planning.Estate;

/// <summary>Works out outputs. Periods that have been run give numbers, and later ones unknowns.</summary>
/// <param name="history">What has been run.</param>
/// <param name="levels">The values of levels, if they have been solved for.</param>
internal sealed class OutputReader(History history, IReadOnlyDictionary<Variable, double>? levels = null)
{
    private const int DeepestOutput = 100, MostSteps = 2_000_000;

    private readonly EstateModel model = history.Estate.Model;
    private readonly Dictionary<Reading, double> sums = [];
    private int steps;

    /// <summary>The periods that a total or a mean is over, unless it has its own.</summary>
    public Interval Periods { get; set; } = Interval.All;

    /// <summary>Null where it has no value, as after a division by 0 or for a level that was not solved for.</summary>
    public double? Value(Formula formula, int period) => Read(formula, period) is { IsConstant: true } sum && double.IsFinite(sum.Constant) ? sum.Constant : null;

    public Linear Read(Formula formula, int period)
    {
        steps = 0;
        return Read(formula, new Scope(period, 0, null, "", 0));
    }

    private Linear Read(Formula formula, Scope scope) => formula switch
    {
        Constant constant => new(constant.In(scope.Period)),
        Quantity quantity => Of(new Reading(quantity, scope.Period, scope.Theme, scope.Codes)),
        Reference name => Named(name, scope with { Period = Interval.Resolved(name.FixedPeriod ?? scope.Period, history.Estate.Periods), Depth = scope.Depth + 1 }),
        Operation operation when ++steps > MostSteps || !RuntimeHelpers.TryEnsureSufficientExecutionStack() => throw operation.TooInvolved(MostSteps),
        Operation operation => Apply(operation, scope),
        _ => throw ((Unreadable)formula).Error,
    };

    private Linear Of(Reading reading) => reading.Period >= history.Next ? Linear.Of(reading) : new(sums.TryGetValue(reading, out double known) ? known : sums[reading] = history.Sum(reading));

    private Linear Named(Reference name, Scope scope)
    {
        if (scope.Depth > DeepestOutput || scope.Period > history.Estate.Periods || scope.Period < 0)
        {
            throw scope.Depth > DeepestOutput ? new InputException(name.Place, $"the output \"{name.Name}\" is defined by way of itself.", "Break the circle.")
                : new InputException(name.Place, Text.Of($"period {scope.Period} is outside the horizon of {history.Estate.Periods}."), "Plan more periods.");
        }
        if (!model.Outputs.TryGetValue(name.Name, out var output))
        {
            return new(name.Name == Reference.Period ? scope.Period : Everywhere(name, scope.Period));
        }
        if (name.Code is { } code)
        {
            int theme = output.Themes.FirstOrDefault(theme => model.Themes[theme].Members(code) is not null, -1);
            scope = theme >= 0 ? scope with { Theme = theme, Codes = model.Themes[theme].Members(code), Code = code.ToLowerInvariant() }
                : throw new InputException(name.Place, $"\"{output.Name}\" is not broken down by a theme that has \"{code}\".", $"Declare it as {output.Name}(_THn), and check the code.");
        }
        if (output.Formula is not null)
        {
            return Read(output.Formula, scope);
        }
        var level = new Variable(output.Name, scope.Period, output.Themes.Length > 0 ? scope.Code : "");
        return levels?.TryGetValue(level, out double value) == true ? new(value) : Linear.Of(level);
    }

    /// <summary>A yield can scale a whole output only if it is the same for all land.</summary>
    private double Everywhere(Reference name, int period)
    {
        double[] values = model.Yields.ContainsKey(name.Name) ? [.. history.Land[0].Keys.SelectMany(land => new[] { land.Age, land.Age + model.AgeStep }.Select(age => land.Type.Yield(name.Name, age, period))).Distinct().Take(2)] : [];
        return values is [var only] ? only
            : values.Length > 0 ? throw new InputException(name.Place, $"the yield \"{name.Name}\" differs from class to class, so it cannot scale a whole output.", "Put it in a term, after an action or _INVENT.")
            : throw new InputException(name.Place, $"there is no output \"{name.Name}\".", Text.Nearest(name.Name, model.Outputs.Values.Select(output => output.Name)) is { } near ? $"Did you mean {near}?" : "Declare it in OUTPUTS.");
    }

    private Linear Apply(Operation operation, Scope scope)
    {
        Linear Nonlinear() => history.Next > history.Estate.Periods ? new(double.NaN)
            : throw new InputException(operation.Place, "this is not linear, so it can be reported but not optimised or limited.", "Multiply and divide outputs by numbers alone. To limit a ratio, write a - 0.5 * b >= 0.");
        Linear Over(int[] periods, double factor) => periods.Aggregate(new Linear(), (sum, period) => sum.Add(Read(operation.Arguments[0], scope with { Period = period }), factor));

        var parts = operation.Arguments.Select(argument => Read(argument, scope));
        return operation.Kind switch
        {
            Operator.Sum => parts.Aggregate(new Linear(), (sum, part) => sum.Add(part)),
            Operator.Negate => parts.Single().Times(-1),
            Operator.Multiply => parts.Aggregate((product, part) => part.IsConstant ? product.Times(part.Constant) : product.IsConstant ? part.Times(product.Constant) : Nonlinear()),
            Operator.Divide => parts.Aggregate((quotient, part) => part.IsConstant ? quotient.Times(1 / part.Constant) : Nonlinear()),
            Operator.Power => parts.Aggregate((root, power) => root.IsConstant && power.IsConstant ? new(Math.Pow(root.Constant, power.Constant)) : Nonlinear()),
            Operator.Total or Operator.Mean when (operation.Periods ?? Periods).Within(history.Estate.Periods) is var periods => Over(periods, operation.Kind == Operator.Mean ? 1.0 / periods.Length : 1),
            Operator.Penalty => operation.Arguments.OfType<Reference>().Aggregate(new Linear(), (sum, goal) => sum.Add(new Penalty(goal.Name, goal.Place), 1)),
            _ => throw new InputException(operation.Place, "this function is for yields, and cannot be applied to an output.", "Define a complex yield with it."),
        };
    }

    private readonly record struct Scope(int Period, int Theme, int[]? Codes, string Code, int Depth);
}
