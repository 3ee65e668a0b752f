using System.Text.RegularExpressions;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads arithmetic and conditions. As it stands, its names are yields.</summary>
internal partial class FormulaReader(Scanner scanner)
{
    private const int Deepest = 60;

    /// <summary>Each with the least and the most arguments that it takes.</summary>
    private static readonly Dictionary<string, (Operator Kind, int Least, int Most)> Functions = new()
    {
        ["_equation"] = (Operator.Sum, 1, 1),
        ["_sum"] = (Operator.Sum, 1, int.MaxValue),
        ["_subtract"] = (Operator.Negate, 2, int.MaxValue),
        ["_multiply"] = (Operator.Multiply, 1, int.MaxValue),
        ["_divide"] = (Operator.Divide, 2, int.MaxValue),
        ["_min"] = (Operator.Min, 2, int.MaxValue),
        ["_max"] = (Operator.Max, 2, int.MaxValue),
        ["_range"] = (Operator.Range, 3, int.MaxValue),
        ["_mai"] = (Operator.Mai, 1, 2),
        ["_cai"] = (Operator.Cai, 1, 2),
        ["_ytp"] = (Operator.TimeToPeak, 1, 1),
        ["_shift"] = (Operator.Shift, 2, 2),
        ["_delta"] = (Operator.Delta, 2, 2),
        ["exp"] = (Operator.Exp, 1, 1),
        ["ln"] = (Operator.Ln, 1, 1),
        ["log"] = (Operator.Log, 1, 1),
        ["sqrt"] = (Operator.Sqrt, 1, 1),
        ["abs"] = (Operator.Abs, 1, 1),
    };

    private static readonly (string Sign, Operator Kind)[] Comparisons = [(">=", Operator.AtLeast), ("=>", Operator.AtLeast), ("<=", Operator.AtMost), ("=<", Operator.AtMost), ("=", Operator.Equal), (">", Operator.More), ("<", Operator.Less)];

    private int depth, calls;

    /// <summary>The names that it has met which are no yield so far.</summary>
    public List<Reference> Unknown { get; } = [];

    protected Scanner Scanner => scanner;

    /// <summary>Whether what is being read is a divisor.</summary>
    protected bool IsDividing { get; private set; }

    /// <summary>Comparisons joined by AND and OR, of which AND binds the tighter. Its yields must be known.</summary>
    public Formula Condition() => Known(Either());

    /// <summary>Any @AGE(a..b) and @YLD(name, a..b) that come next, together.</summary>
    public Formula? Narrowing()
    {
        List<Formula> limits = [];
        for (var place = scanner.Place; scanner.Rest is ['@', ..];)
        {
            bool isAge = scanner.TakeWord("@AGE") || (scanner.TakeWord("@YLD") ? false : throw scanner.Unsupported(scanner.Name("")));
            scanner.Expect("(");
            var value = isAge ? new Reference(Reference.Age, place) : (Named(scanner.Name("a yield").ToLowerInvariant(), place), scanner.Expect(",")).Item1;
            string[] ends = scanner.Item("a range such as 4..9").Split("..", 2);
            Formula End(string word) => word.Equals("_MAXAGE", StringComparison.OrdinalIgnoreCase) ? double.MaxValue : scanner.NumbersOf(word) is [var number] ? number : throw scanner.Fault($"{Cell.Quote(word)} is not a number.", "Write a range like 4..9.");
            limits.AddRange([value, End(ends[0]), End(ends[^1] == "" ? scanner.Item("the end of the range") : ends[^1])]);
            scanner.Expect(")");
        }
        return limits.Count == 0 ? null : Known(new Operation(Operator.Range, [.. limits], scanner.Place));
    }

    public Formula Known(Formula formula) => Unknown is not [var first, ..] ? formula : throw (first.Name.StartsWith('_')
        ? scanner.Unsupported(first.Name.ToUpperInvariant())
        : new InputException(first.Place, $"there is no yield {Cell.Quote(first.Name)}.", Text.Nearest(first.Name, scanner.Draft.Model.Yields.Keys) is { } near ? $"Did you mean {near}?" : "Define it in YIELDS."));

    public Formula Sum()
    {
        var (place, parts) = (scanner.Place, new List<Formula> { Product() });
        while (scanner.Rest is ['+' or '-', ..] || ContinuesSum)
        {
            scanner.Take("+");
            parts.Add(Product());
        }
        return parts is [var only] ? only : new Operation(Operator.Sum, [.. parts], place);
    }

    public Operator? Comparison() => Array.Find(Comparisons, comparison => scanner.Take(comparison.Sign)) is (not null, var kind) ? kind : null;

    /// <summary>A share, from a number and a percent sign.</summary>
    public double Percent() => scanner.Item("a percentage") is var word && scanner.NumbersOf(word.TrimEnd('%')) is [>= 0 and var percent] && (word.EndsWith('%') || scanner.Take("%") || percent == 0)
        ? percent / 100
        : throw scanner.Fault($"{Cell.Quote(word)} is not a percentage.", "Write it like 5%.");

    /// <summary>Whether a further part follows with no sign.</summary>
    protected virtual bool ContinuesSum => false;

    protected virtual Formula Primary()
    {
        var place = scanner.Place;
        if (scanner.Take("("))
        {
            return (Either(), scanner.Expect(")")).Item1;
        }
        if ((calls > 0 ? PlainNumber() : GroupedNumber()).Match(scanner.Rest[..Math.Min(60, scanner.Rest.Length)].ToString()) is { Success: true } number)
        {
            return (scanner.NumbersOf(number.Value)?[0] ?? throw scanner.Expected("a number"), scanner.Skip(number.Length)).Item1;
        }
        string name = scanner.Name("a name or a number").ToLowerInvariant();
        if (name.StartsWith('#') && scanner.NumbersOf(name) is { } values)
        {
            scanner.Draft.Model.IsTimed |= values.Length > 1;
            return scanner.Take("[") ? (new Constant(values).In(scanner.WholeOf(scanner.Item("a period"))), scanner.Expect("]")).Item1 : new Constant(values);
        }
        return Named(name, place);
    }

    protected virtual Formula Named(string name, Place place)
    {
        if (scanner.Take("("))
        {
            return name == "_discountfactor" ? Discount(place) : Call(name, place);
        }
        scanner.Draft.Model.IsTimed |= name == Reference.Period;
        var reference = new Reference(name, place);
        Unknown.AddRange(scanner.Draft.IsYield(name) ? [] : [reference]);
        return reference;
    }

    /// <summary>What stands between a function's brackets, where a comma parts arguments and not thousands.</summary>
    protected Formula Argument()
    {
        calls++;
        return (Sum(), calls--).Item1;
    }

    [GeneratedRegex(@"^([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?(?![\w.$%])")]
    private static partial Regex PlainNumber();

    [GeneratedRegex(@"^([1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?|([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?)(?![\w.$%])")]
    private static partial Regex GroupedNumber();

    private Formula Either() => Joined("OR", Operator.Or, () => Joined("AND", Operator.And, () => (scanner.Place, Sum()) is var (place, left) && Comparison() is { } kind ? new Operation(kind, [left, Sum()], place) : left));

    private Formula Joined(string word, Operator kind, Func<Formula> part)
    {
        var (place, parts) = (scanner.Place, new List<Formula> { part() });
        while (scanner.TakeWord(word))
        {
            parts.Add(part());
        }
        return parts is [var only] ? only : new Operation(kind, [.. parts], place);
    }

    private Formula Product()
    {
        IsDividing = false;
        var (place, product) = (scanner.Place, Signed());
        for (int factors = 0; scanner.Rest is ['*' or '/', ..]; factors++)
        {
            bool divides = IsDividing = scanner.Take("/") || !scanner.Take("*");
            product = factors < Deepest ? new Operation(divides ? Operator.Divide : Operator.Multiply, [product, Signed()], place) : throw scanner.Fault("this has too many factors.", "Split it up.");
        }
        return product;
    }

    private Formula Signed()
    {
        var place = ++depth <= Deepest ? scanner.Place : throw scanner.Fault("this is nested too deeply.", "Split it up.");
        var value = scanner.Take("-") ? new Operation(Operator.Negate, [Signed()], place) : Primary();
        return (scanner.Take("^") ? new Operation(Operator.Power, [value, Signed()], place) : value, depth--).Item1;
    }

    private Operation Call(string name, Place place)
    {
        var (kind, least, most) = Functions.TryGetValue(name, out var function) ? function : throw scanner.Unsupported($"the function {name.ToUpperInvariant()}");
        List<Formula> arguments = [Argument()];
        while (scanner.Take(","))
        {
            arguments.Add(Argument());
        }
        scanner.Expect(")");
        if (kind == Operator.Delta)
        {
            scanner.Draft.NoteOnce(NoticeKind.Assumed, $"_DELTA, as at {place}, is taken as the size of a yield's change over so many periods at one age. That was not confirmed against Woodstock.");
        }
        return arguments.Count < least || arguments.Count > most || (kind == Operator.Range && arguments.Count % 3 != 0) ? throw scanner.Fault($"{name.ToUpperInvariant()} cannot have {Text.Count(arguments.Count, "argument")}.", "Correct the line.")
            : kind == Operator.Negate ? new(Operator.Sum, [arguments[0], .. arguments.Skip(1).Select(argument => new Operation(kind, [argument], place))], place)
            : new(kind, [.. arguments], place);
    }

    /// <summary>To the start of the period, its middle or its end.</summary>
    private Operation Discount(Place place)
    {
        double rate = scanner.NumbersOf(scanner.PeekName().TrimEnd('%')) is [< 1] && !scanner.Rest[..Math.Max(0, scanner.Rest.IndexOf(','))].Contains('%') ? scanner.NumbersOf(scanner.Name("a rate"))![0] : Percent();
        var years = (scanner.Expect(","), Argument(), scanner.Expect(",")).Item2;
        double early = scanner.TakeWord("NONE") ? 1 : scanner.TakeWord("HALF") ? 0.5 : scanner.TakeWord("FULL") ? 0 : throw scanner.Expected("NONE, HALF or FULL");
        scanner.Draft.Model.IsTimed = scanner.Expect(")");
        return new(Operator.Power, [1 / (1 + rate), new Operation(Operator.Multiply, [years, new Operation(Operator.Sum, [new Reference(Reference.Period, place), -early], place)], place)], place);
    }
}
